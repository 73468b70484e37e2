import { spotForBlocks, type Line, type Place, type Spot } from '../insert/spot';
import { remembered } from '../model/collections';
import { replaced, valueOf, type Kept } from '../model/kept/nodes';
import { append, create, createAll, ensureProperty, insertAfter, insertBefore } from '../ooxml/elements';
import { distinctMedia, type Fragment } from '../ooxml/fragment';
import { keptFragment } from '../ooxml/kept';
import { NS } from '../ooxml/namespaces';
import { paragraph } from '../ooxml/paragraph';
import type { MainDocument } from '../ooxml/read/document';
import { ancestor, attribute, child, descendants, isWord, outermost } from '../ooxml/read/nodes';
import { sectionBreakOf } from '../ooxml/read/sections';
import { defaultParagraphStyle, styleNamed, styleWithId } from '../ooxml/read/styles';
import type { Position, Survey } from '../ooxml/read/survey';
import { distinctStyles, styleDefinition, styleIdOf, styleName, type UsedStyle } from '../ooxml/styles';
import type { Xml } from '../ooxml/xml';
import { blockAfter, blockBefore, holdsOnlyPageBreak, isBlank, outerEdge } from './blocks';
import type { DocxPackage } from './docxPackage';
import { markAsInserted } from './revisions';

/** An open document with a cursor, and the edits that every kind of insertion shares. */
export class Editor {
  readonly listeners = new Set<() => void>();
  /** The paragraphs of each table. A new one tells readers that what they have kept is out of date. */
  private edition = new WeakMap<Element, Element[]>();
  private lastSurvey: Survey | undefined;

  constructor(
    readonly files: DocxPackage,
    readonly main: MainDocument,
    public cursor: Position,
  ) {}

  /** The same object until the document changes or the cursor moves. */
  survey(cursor = this.cursor): Survey {
    if (this.lastSurvey?.cursor === cursor && this.lastSurvey.edition === this.edition)
      return this.lastSurvey;
    const { files, edition } = this;
    const { body, ...main } = this.main;
    const paragraphs: Element[] = [];
    const sections: Survey['sections'] = [];
    let section = 0;
    for (const block of outermost(body, 'p', 'tbl')) {
      const own = block.localName === 'p' ? [block] : remembered(edition, block, () => outermost(block, 'p'));
      for (const each of own) paragraphs.push(each);
      if (own.includes(cursor.paragraph)) section = sections.length;
      const end = sectionBreakOf(own[0] === block ? block : undefined);
      if (end) sections.push(end);
    }
    sections.push(child(body, 'sectPr'));
    return (this.lastSurvey = { ...main, files, paragraphs, cursor, sections, section, edition });
  }

  /** Call after each edit. */
  changed(): void {
    this.edition = new WeakMap();
    this.added();
  }

  /** In place of `changed`, where blocks went in beside the cursor and no paragraph's content changed. */
  added(): void {
    this.lastSurvey = undefined;
    for (let table = ancestor(this.cursor.paragraph, 'tbl'); table; table = ancestor(table, 'tbl'))
      this.edition.delete(table);
    this.files.edit(this.main.name);
    for (const listener of this.listeners) listener();
  }

  moveTo(target: Element | undefined): void {
    if (target) this.cursor = { paragraph: target, atStart: true };
  }

  tracked(content: Element): Element {
    if (this.main.settings.trackingChanges) markAsInserted(content);
    return content;
  }

  create(markup: Xml): Element {
    return this.tracked(create(this.main.body, markup));
  }

  /** The fragment's blocks, not yet placed, with their pictures and styles added to the document. */
  async import({ blocks, media, styles, links, definitions = [] }: Fragment): Promise<Element[]> {
    const pictures = await Promise.all(
      distinctMedia(media).map(async (each) => ({
        media: each,
        bytes: new Uint8Array(await each.data.arrayBuffer()),
      })),
    );
    this.files.addRelated(this.main.name, pictures, links);
    this.addMissingStyles(definitions);
    const ids = new Map<string | undefined, string>(
      distinctStyles(styles).map((style) => [styleIdOf(style), this.styleId(style)]),
    );
    const elements = createAll(this.main.body, blocks);
    for (const reference of elements.flatMap((each) => descendants(each, 'pStyle'))) {
      const id = ids.get(attribute(reference));
      if (id !== undefined) reference.setAttributeNS(NS.w, 'w:val', id);
    }
    return elements.map((each) => this.tracked(each));
  }

  /** The next paragraph. It is made where a table or the end comes first. */
  paragraphAfter(block: Element): Element {
    const next = blockAfter(block);
    if (next && isWord(next, 'p')) return next;
    const added = this.create(paragraph());
    insertAfter(outerEdge(block, 'nextSibling'), added);
    return added;
  }

  place(): Place {
    const { paragraph: own, atStart } = this.cursor;
    const line = (block: Element): Line => {
      const before = blockBefore(block);
      return {
        isBlank: isBlank(block),
        // A deletion would have to be tracked, and the blank page would stay until it is accepted.
        isOnlyPageBreak: holdsOnlyPageBreak(block) && !this.main.settings.trackingChanges,
        startsSection: !before || sectionBreakOf(before) !== undefined,
        endsSection: sectionBreakOf(block) !== undefined,
      };
    };
    const [previous, next] = [blockBefore(own), blockAfter(own)];
    return {
      side: isBlank(own) ? 'blank' : atStart ? 'start' : 'inside',
      own: line(own),
      previous: previous && (isWord(previous, 'p') ? line(previous) : 'table'),
      next: next && isWord(next, 'p') ? line(next) : undefined,
    };
  }

  /** The paragraph that new blocks go in front of. It is made where there is none. */
  anchor({ anchor }: Spot = spotForBlocks(this.place())): Element {
    const current = this.cursor.paragraph;
    if (anchor === 'own') return current;
    if (anchor === 'previous') return blockBefore(current) ?? current;
    if (anchor === 'nextSection')
      return this.paragraphAfter(sectionBreakOf(current) ? current : (blockAfter(current) ?? current));
    const sectionBreak = sectionBreakOf(current);
    if (!sectionBreak) return this.paragraphAfter(current);
    // Not tracked, as rejecting it would take the user's section break with it.
    const holder = create(current, paragraph());
    ensureProperty(holder, 'pPr').appendChild(sectionBreak);
    insertAfter(current, holder);
    return holder;
  }

  placeBefore(anchor: Element, ...blocks: Element[]): void {
    insertBefore(outerEdge(anchor, 'previousSibling'), ...blocks);
  }

  /** Those of a form that was kept in another document. The document's own win, as in Word. */
  private addMissingStyles(definitions: Kept): void {
    for (const style of definitions.filter(({ name }) => name === 'w:style')) {
      const isNormal = valueOf(style, 'w:default') !== undefined;
      if (isNormal || styleWithId(this.main.styles, valueOf(style, 'w:styleId'))) continue;
      const styles = this.editStyles();
      const alone = replaced([style], ({ name }) => (name === 'w:numPr' ? [] : undefined));
      for (const markup of keptFragment(alone).blocks) append(styles, markup);
    }
  }

  /** A paragraph may name a style that is only now added. */
  private editStyles(): Element {
    this.edition = new WeakMap();
    return (this.main.styles = this.files.editStyles(this.main.name));
  }

  private styleId(style: UsedStyle): string {
    const existing = attribute(styleNamed(this.main.styles, styleName(style)), 'styleId');
    if (existing !== undefined) return existing;
    const styles = this.editStyles();
    let own = styleIdOf(style);
    while (styleWithId(styles, own)) own += '1';
    append(
      styles,
      styleDefinition(style, { own, normal: attribute(defaultParagraphStyle(styles), 'styleId') }),
    );
    return own;
  }
}
