import { parseXml } from '#dom';
import { flatOpc } from '../ooxml/flatOpc';
import type { Fragment } from '../ooxml/fragment';
import { NS } from '../ooxml/namespaces';
import { paragraph } from '../ooxml/paragraph';
import { combinedKind, contentKindOf, holdsAtMost, type ContentKind } from '../ooxml/read/contentKind';
import { attribute, descendants, isWord, outermost } from '../ooxml/read/nodes';
import { styleNamed } from '../ooxml/read/styles';
import { continuesMergedCell } from '../ooxml/read/tables';
import { distinctStyles, styleIdOf, styleName } from '../ooxml/styles';
import { valued } from '../ooxml/xml';
import { supports } from './requirements';
import { succeeds, type Context } from './run';

/** How a bookmark can lie to a range whose deletion leaves it whole. */
export const CLEAR_OF_BOOKMARK: string[] = ['Contains', 'AdjacentBefore', 'AdjacentAfter'];

/**
 * A package's last paragraph loses its style, so an empty one goes last. Word either merges that with
 * the paragraph written to or keeps both, and whoever writes removes the surplus.
 */
export function packageOf(fragment: Fragment, documentStyles: Element | undefined): Promise<string> {
  const { blocks, styles } = withLocalStyleIds(fragment, documentStyles);
  return flatOpc({ ...fragment, styles, blocks: [...blocks, paragraph()] });
}

/** Whether Word matches a package's styles by name or by id is unknown, so both are the document's. */
function withLocalStyleIds(fragment: Fragment, documentStyles: Element | undefined): Fragment {
  let { blocks } = fragment;
  const styles = distinctStyles(fragment.styles).map((style) => {
    const [name, own] = [styleName(style), styleIdOf(style)];
    const id = attribute(styleNamed(documentStyles, name.toLowerCase()), 'styleId') ?? own;
    if (id === own) return style;
    const [ours, theirs] = [valued('w:pStyle', own).markup, valued('w:pStyle', id).markup];
    blocks = blocks.map(({ markup }) => ({ markup: markup.replaceAll(ours, () => theirs) }));
    return { id, name };
  });
  return { ...fragment, blocks, styles };
}

/** Where a paragraph's cell is in its row. */
export interface Column {
  index: number;
  count: number;
}

/**
 * The paragraph that `getOoxml` was called on. For a cell's last one, Word for Mac gives the whole row
 * (OfficeDev/office-js#6751), and without the column it cannot be told which is meant.
 */
export function paragraphIn(ooxml: string, column?: Column): Element | undefined {
  const body = /<w:document[ >].*<\/w:document>/s.exec(ooxml)?.[0];
  const [first] = outermost(body === undefined ? undefined : parseXml(body).documentElement, 'p', 'tbl');
  if (!isWord(first, 'tbl')) return first;
  const cells = outermost(first, 'tc').filter((cell) => !continuesMergedCell(cell));
  const cell =
    cells.length === 1 ? cells[0] : cells.length === column?.count ? cells[column.index] : undefined;
  return outermost(cell, 'p').at(-1);
}

/** Of its drawings and its pictures in the old format, in order. */
export function altTextsIn(element: Element | undefined): string[] {
  return outermost(element, 'drawing', 'pict', 'object').map((picture) => {
    const [frame] = [...descendants(picture, 'docPr', NS.wp), ...descendants(picture, 'shape', NS.v)];
    return frame?.getAttribute('descr') ?? frame?.getAttribute('alt') ?? '';
  });
}

/**
 * A paragraph's text shows no floating picture, bookmark, hidden text or tracked deletion, but its OOXML does.
 * Each is undefined where it cannot be told. Some documents give no OOXML, and then other queued loads fail too.
 */
export async function readContentKinds(
  context: Context,
  paragraphs: { paragraph: Word.Paragraph; column?: Column }[],
): Promise<(ContentKind | undefined)[] | undefined> {
  const asked = paragraphs.map(({ paragraph, column }) => {
    const range = paragraph.getRange('Whole');
    const bookmarks = supports('WordApi', '1.4') ? range.getBookmarks(true, false) : undefined;
    return { column, range, bookmarks, ooxml: paragraph.getOoxml() };
  });
  if (!(await succeeds(context.sync()))) return undefined;
  // The OOXML can lack a bookmark with one end here (OfficeDev/office-js#5014). One that only encloses it is safe.
  const found = asked.map(({ column, range, bookmarks, ooxml }) => {
    const element = paragraphIn(ooxml.value, column);
    const contentKind = element && contentKindOf(element);
    const names = contentKind && holdsAtMost(contentKind, 'pageBreak') ? (bookmarks?.value ?? []) : [];
    const relations = names
      .filter((name) => name !== '_GoBack')
      .map((name) => context.document.getBookmarkRange(name).compareLocationWith(range));
    return { contentKind, relations };
  });
  if (!(await succeeds(context.sync()))) return undefined;
  return found.map(({ contentKind, relations }) => {
    const isMarked = relations.some(({ value }) => !CLEAR_OF_BOOKMARK.includes(value));
    return contentKind && combinedKind([contentKind, isMarked ? 'marks' : 'nothing']);
  });
}
