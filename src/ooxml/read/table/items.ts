import { listStyleOf } from '../../../model/kept/caption';
import { PICTURE_SLOT, type CellPart } from '../../../model/kept/carried';
import {
  findAll,
  isBookmarkEdge,
  keptNode,
  PICTURE_NODES,
  replaced,
  textOf,
  valueOf,
  propertiesOf,
  type Kept,
  type KeptNode,
} from '../../../model/kept/nodes';
import { t } from '../../../model/language/translate';
import { cellsInLine, type Structure } from './bands';
import { readPicture, type ReadPicture } from './drawing';
import { hasCaptionStyle, looksNumbered } from './labels';
import { deleteBookmark, MISSING_PICTURE, refusal } from './obstacles';
import type { ReadCell, ReadRow } from './rows';
import { atomsOf, fieldsOpened, nodesOfAtoms, type Atom } from './runs';

/** A picture with all the paragraphs that go with it. */
export interface ReadItem {
  picture: ReadPicture;
  pictureParagraph: KeptNode;
  caption: KeptNode | undefined;
  parts: CellPart[][];
  /** Its first cell in each row of its band. */
  cells: (ReadCell | undefined)[];
  pictureCell: ReadCell;
}

/** Word makes these when text is copied, and nothing refers to them. */
const LEFTOVER_BOOKMARK = /^(_Hl[kt]|OLE_LINK)\d+$/;

const picturesOf = (nodes: Kept): KeptNode[] => findAll(nodes, ...PICTURE_NODES);
const marksOf = (nodes: Kept): KeptNode[] => findAll(nodes, 'w:bookmarkStart', 'w:bookmarkEnd');

/** Text in the picture's own paragraph, as after a line break, becomes a paragraph of its own. */
function apartFromText(paragraph: KeptNode): KeptNode[] {
  if (picturesOf([paragraph]).length !== 1 || textOf([paragraph]).trim() === '') return [paragraph];
  const atoms = atomsOf(paragraph);
  const at = atoms.findIndex(({ nodes }) => picturesOf(nodes).length > 0);
  const [before = [], after = []] = [atoms.slice(0, at), atoms.slice(at + 1)];
  const hasText = (side: Atom[]): boolean => side.some(({ text }) => text.trim() !== '');
  const withoutBreak = (side: Atom[], edge: Atom | undefined): Atom[] =>
    side.filter((atom) => atom !== edge || atom.text !== '\n');
  const groups = [
    hasText(before)
      ? withoutBreak(
          before,
          before.findLast(({ text }) => text),
        )
      : [],
    atoms.slice(hasText(before) ? at : 0, hasText(after) ? at + 1 : undefined),
    hasText(after)
      ? withoutBreak(
          after,
          after.find(({ text }) => text),
        )
      : [],
  ];
  const properties = paragraph.children.filter(({ name }) => name === 'w:pPr');
  return groups
    .filter(({ length }) => length > 0)
    .map((group) => keptNode('w:p', {}, [...properties, ...nodesOfAtoms(group)]));
}

/** A caption style that numbers itself shows a label even with no text. */
function showsText(paragraph: KeptNode): boolean {
  const properties = propertiesOf(paragraph);
  return textOf([paragraph]).trim() !== '' || !!listStyleOf(properties);
}

function captionAmong(paragraphs: KeptNode[], picture: KeptNode): KeptNode | undefined {
  const at = paragraphs.indexOf(picture);
  const nearestFirst = [...paragraphs.slice(at + 1), ...paragraphs.slice(0, at).reverse()];
  // A field that runs on into the next paragraph would break if the text were typed over.
  const texts = nearestFirst.filter(
    (each) => showsText(each) && picturesOf([each]).length === 0 && fieldsOpened([each]) === 0,
  );
  return texts.find(looksNumbered) ?? texts.find(hasCaptionStyle) ?? texts[0];
}

function readItem(
  pictureCell: ReadCell,
  inLine: ReadCell[][],
  paragraphsOf: (cell: ReadCell) => KeptNode[],
): ReadItem {
  const cells = inLine.map((row) =>
    row
      .filter(({ holds }) => holds !== 'nothing')
      .flatMap(paragraphsOf)
      .flatMap(apartFromText),
  );
  const paragraph = cells.flat().find((each) => picturesOf([each]).length > 0);
  const [node] = picturesOf(cells.flat());
  const picture = node && readPicture(node);
  if (!paragraph || !picture) throw refusal(pictureCell, MISSING_PICTURE);
  const caption = captionAmong(cells.flat(), paragraph);
  const children = replaced(paragraph.children, (each) =>
    each === node ? [keptNode(PICTURE_SLOT)] : undefined,
  );
  return {
    picture,
    pictureParagraph: { ...paragraph, children },
    caption,
    parts: cells.map((row) =>
      row.map((each) => (each === paragraph ? 'picture' : each === caption ? 'caption' : each)),
    ),
    cells: inLine.map(([first]) => first),
    pictureCell,
  };
}

/**
 * Each cell's paragraphs with the bookmarks that they will carry. One in an empty cell goes to the picture before
 * it. Throws for one that reaches from one owner to another, since they may part.
 */
function settleBookmarks(
  rows: ReadRow[],
  owners: Map<ReadCell, unknown>,
  firstPicture: ReadCell | undefined,
): (cell: ReadCell) => KeptNode[] {
  const adopted = new Map<ReadCell | undefined, KeptNode[]>();
  const open = new Map<string | undefined, { start: KeptNode; cell: ReadCell; owner: unknown }>();
  const dropped = new Set<string | undefined>();
  function reject(start: KeptNode, cell: ReadCell): void {
    const name = valueOf(start, 'w:name');
    if (name && LEFTOVER_BOOKMARK.test(name)) return void dropped.add(valueOf(start, 'w:id'));
    const what = (): string =>
      name
        ? t('The table contains the start of the bookmark "{name}", which ends after that picture.', { name })
        : t('The table contains the end of a bookmark that starts above it.');
    throw refusal(cell, [what, deleteBookmark]);
  }
  let lastPicture = firstPicture;
  for (const cell of rows.flatMap(({ cells }) => cells)) {
    if (cell.holds === 'picture' && owners.get(cell) === cell) lastPicture = cell;
    const owner = owners.get(cell) ?? lastPicture;
    for (const mark of marksOf(cell.paragraphs)) {
      const id = valueOf(mark, 'w:id');
      const begun = open.get(id);
      if (!owners.has(cell)) adopted.set(lastPicture, [...(adopted.get(lastPicture) ?? []), mark]);
      if (mark.name === 'w:bookmarkStart') open.set(id, { start: mark, cell, owner });
      else if (!open.delete(id) || begun?.owner !== owner) reject(begun?.start ?? mark, begun?.cell ?? cell);
    }
  }
  for (const { start, cell } of open.values()) reject(start, cell);

  return (cell) => {
    const more = adopted.get(cell);
    const paragraphs = cell.paragraphs.map((each, index, { length }) =>
      more && index === length - 1 ? { ...each, children: [...each.children, ...more] } : each,
    );
    if (dropped.size === 0) return paragraphs;
    return [
      ...replaced(paragraphs, (node) =>
        isBookmarkEdge(node) && dropped.has(valueOf(node, 'w:id')) ? [] : undefined,
      ),
    ];
  };
}

/** The items in reading order, and what the other rows' cells hold. */
export function readItems(
  rows: ReadRow[],
  { above, bands, below }: Structure,
  fieldCells: Map<ReadCell, ReadCell>,
): { items: ReadItem[]; paragraphsOf: (cell: ReadCell) => KeptNode[] } {
  const places = bands.flatMap(({ rows: own, pictureRow }) =>
    pictureRow.cells
      .filter(({ holds }) => holds === 'picture')
      .map((cell) => ({
        cell,
        inLine: own.map((row) => (row === pictureRow ? [cell] : cellsInLine(cell, row))),
      })),
  );
  const owners = new Map<ReadCell, unknown>();
  for (const fixed of [above, below])
    for (const cell of fixed.flatMap(({ cells }) => cells)) owners.set(cell, fixed);
  for (const { cell, inLine } of places)
    for (const each of inLine.flat()) if (each.holds !== 'nothing') owners.set(each, cell);
  for (const [cell, beside] of fieldCells) owners.set(beside, cell);
  const paragraphsOf = settleBookmarks(rows, owners, places[0]?.cell);
  return { items: places.map(({ cell, inLine }) => readItem(cell, inLine, paragraphsOf)), paragraphsOf };
}
