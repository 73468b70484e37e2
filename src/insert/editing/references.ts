import { parseFieldCode, switchOf } from '../../model/captions/fieldCode';
import { isSameLabel } from '../../model/captions/foundCaptions';
import { UserError } from '../../model/errors';
import { keptText, labelNodes } from '../../model/kept/caption';
import { nodesOf, type KeptCaption } from '../../model/kept/carried';
import { bookmarkNames, findAll, textOf, valueOf } from '../../model/kept/nodes';
import { t } from '../../model/language/translate';
import type { Picture } from '../../model/picture';
import { oneLine } from '../../model/words';
import { NS } from '../../ooxml/namespaces';
import { referenceParagraph } from '../../ooxml/paragraph';
import { Keeper } from '../../ooxml/read/keep';
import { ancestor, attribute, descendants } from '../../ooxml/read/nodes';
import { readParagraph } from '../../ooxml/read/paragraphs';
import type { Survey } from '../../ooxml/read/survey';
import { cutCaption, hasCaptionStyle, labelOf, type Label } from '../../ooxml/read/table/labels';
import { refuseIfBlocked } from '../destination';
import type { DocumentPort } from '../port';

interface Target {
  /** Its place in `Survey.paragraphs`. */
  paragraph: number;
  label: Label;
  caption: KeptCaption;
}

/** In lower case. A table of figures does not count, as it is made afresh. */
export function referencedBookmarks({ paragraphs, files, name }: Survey): Set<string> {
  const notes = (['footnotes', 'endnotes'] as const).flatMap(
    (kind) => files.root(files.related(name, kind)) ?? [],
  );
  const names = [...paragraphs, ...notes.flatMap((root) => descendants(root, 'p'))].flatMap((paragraph) => [
    ...readParagraph(paragraph).fields.map(({ code: text }) => {
      const code = parseFieldCode(text);
      return code.type === 'HYPERLINK'
        ? switchOf(code, 'l')
        : /^(PAGE|NOTE)?REF$/.test(code.type)
          ? code.names[0]
          : undefined;
    }),
    ...descendants(paragraph, 'hyperlink').map((link) => attribute(link, 'anchor')),
  ]);
  return new Set(names.flatMap((each) => (each && !/^_Toc/i.test(each) ? each.toLowerCase() : [])));
}

/**
 * The table's pictures that this list has dropped although the text refers to them. Ask before updating.
 * `newlyReferenced` holds the places of those that have gained a reference since the table was loaded.
 */
export function removedButReferenced(
  loaded: { pictures: Picture[]; referenced: Set<string> },
  list: readonly Picture[],
  newlyReferenced?: ReadonlySet<number | undefined>,
): Picture[] {
  const left = new Set(list.map(({ carried }) => carried?.index));
  return loaded.pictures.filter(
    ({ carried }) =>
      carried &&
      !left.has(carried.index) &&
      (newlyReferenced?.has(carried.index) === true ||
        bookmarkNames(nodesOf(carried)).some((name) => loaded.referenced.has(name.toLowerCase()))),
  );
}

function targetsIn({ paragraphs, styles }: Survey): Target[] {
  const keeper = new Keeper({ styles, numbering: undefined }, new Map());
  return paragraphs.flatMap((element, paragraph) => {
    const { text, fields } = readParagraph(element);
    const [node] = fields.length > 0 || /^\D{0,40}\d/.test(text) ? keeper.keep([element]) : [];
    const label = node && labelOf(node);
    return label && (label.code || hasCaptionStyle(node))
      ? { paragraph, label, caption: cutCaption(node, label) }
      : [];
  });
}

/** The one that Word's Cross-reference makes for "Only label and number", where the caption has it. */
function labelBookmark({ lead, number, trail }: KeptCaption): string | undefined {
  const ends = findAll(trail.length > 0 ? trail : number, 'w:bookmarkEnd').map((end) => valueOf(end, 'w:id'));
  const nodes = [...lead, ...number];
  const start = nodes.find(
    (node, at) =>
      node.name === 'w:bookmarkStart' &&
      ends.includes(valueOf(node, 'w:id')) &&
      textOf(nodes.slice(0, at)) === '' &&
      !/^_Toc/.test(valueOf(node, 'w:name') ?? ''),
  );
  return valueOf(start, 'w:name');
}

async function write(
  document: DocumentPort,
  { paragraph, caption }: Target,
  place: 'paragraph' | 'inline',
): Promise<string> {
  const text = textOf(labelNodes(caption));
  let name = labelBookmark(caption);
  if (!name) {
    name = `_Ref${Math.floor(1e8 + Math.random() * 9e8)}`;
    await document.editing.addBookmark({ paragraph, text }, name);
  }
  const reference = referenceParagraph(name, text);
  await (place === 'inline'
    ? document.editing.insertInline(reference)
    : document.insertParagraphs(reference));
  return text;
}

/** Writes a paragraph with a cross-reference to the nth caption with this prefix. Returns what it shows. */
export async function insertReferenceTo(
  document: DocumentPort,
  prefix: string,
  number: number,
): Promise<string> {
  const { cursor, survey } = await document.read('write');
  refuseIfBlocked(cursor);
  const hasPrefix = ({ label }: Target): boolean =>
    isSameLabel(label.word, prefix) || isSameLabel(label.lead + label.trail, prefix);
  const targets = targetsIn(survey).filter(hasPrefix);
  const target = targets[number - 1];
  if (target) return write(document, target, 'paragraph');
  throw new UserError(
    t(
      'The document has {count, plural, one {# caption} other {# captions}} with the prefix "{prefix}", so no caption {number}. Use a lower number, or another "caption prefix".',
      { count: targets.length, prefix, number },
    ),
  );
}

/** Pages of one PDF, and files from several folders, share a name. Their texts tell them apart, else their order. */
function amongNamesakes(named: Target[], picture: Picture, list: readonly Picture[]): Target | undefined {
  const text = oneLine(picture.text).trim();
  const namesakes = list.filter(({ file }) => file.name === picture.file.name);
  const withText = text ? named.filter(({ caption }) => keptText(caption) === text) : [];
  const [targets, rows] =
    withText.length > 0
      ? [withText, namesakes.filter((each) => each.text === picture.text)]
      : [named, namesakes];
  if (targets.length > 0 && targets.length < rows.length)
    throw new UserError(
      t(
        'Several pictures are named {name}, and the caption of this one cannot be told from the others. Edit its table, and insert the reference from the row there.',
        { name: picture.file.name },
      ),
    );
  // Counted from the end, as the list may have gone in more than once.
  return targets.at(rows.findIndex(({ id }) => id === picture.id) - rows.length);
}

/** A loaded row is known by the caption that it has in the document, and any row by its picture's name. */
function targetOf(picture: Picture, list: readonly Picture[], survey: Survey): Target | undefined {
  const { carried, file } = picture;
  const own = carried?.caption;
  const isNamed = ({ paragraph }: Target): boolean => {
    const cell = survey.paragraphs[paragraph] && ancestor(survey.paragraphs[paragraph], 'tc');
    return (
      !!cell && descendants(cell, 'cNvPr', NS.pic).some((each) => each.getAttribute('name') === file.name)
    );
  };
  const all = targetsIn(survey);
  if (!own) return carried ? undefined : amongNamesakes(all.filter(isNamed), picture, list);
  const alike = all.filter(
    ({ caption }) => keptText(caption) === keptText(own) && textOf(caption.lead) === textOf(own.lead),
  );
  const named = alike.some(isNamed) ? alike.filter(isNamed) : alike;
  return named.length === 1 ? named[0] : named.find(({ label }) => label.number === textOf(own.number));
}

/**
 * Writes a live cross-reference to a row's caption at the cursor. Returns what it shows, such as "Figure 12".
 * `inserted` are the list's rows that went in, in the order in which they did.
 */
export async function insertReference(
  document: DocumentPort,
  picture: Picture,
  inserted: readonly Picture[] = [picture],
): Promise<string> {
  const { cursor, survey } = await document.read('write');
  refuseIfBlocked(cursor);
  const target = targetOf(picture, inserted, survey);
  if (target) return write(document, target, 'inline');
  throw new UserError(
    t(
      '{name} has no numbered caption in the document to refer to. Insert it or update the table, then try again.',
      { name: picture.file.name },
    ),
  );
}
