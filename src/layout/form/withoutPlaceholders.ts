// Fills the cells that are shaped like the cursor's, and repeats their block when they run out.
import { buildCaption, plainFormat, type FirstNumber } from '../../model/captions/caption';
import { UserError } from '../../model/errors';
import { PICTURE_SLOT } from '../../model/kept/carried';
import {
  contentOf,
  continuesRowAbove,
  givenHeight,
  sequencesIn,
  visibleCells,
  type Form,
  type FormPlace,
  type PlacedCell,
} from '../../model/kept/form';
import {
  findAll,
  isBookmarkEdge,
  keptNode,
  named,
  textOf,
  propertiesOf,
  type Kept,
} from '../../model/kept/nodes';
import { t } from '../../model/language/translate';
import { twips } from '../../model/length';
import type { Picture } from '../../model/picture';
import type { Settings } from '../../model/settings';
import { captionHeight } from '../captionHeight';
import { CELL_SPACING, type CaptionBlock } from '../plan';
import type { TableContext } from '../table';
import { asItIs, type DraftPicture, type DraftRow, type Filled, type Part } from './draft';
import { blockCopier, labelledBlock } from './labelledBlock';
import { captionCellOf, findPictureCells, isBefore, isSameWidth } from './pictureCells';

const noBlock = (): string =>
  t(
    'The rows that belong to one picture cannot be identified in this table, so it is left as it is. Type placeholders in it: {picture} where the picture goes, and {caption} or {number} where its caption does. Or choose to fill all empty cells.',
    { picture: '{picture}', caption: '{caption}', number: '{number}' },
  );
const rowsAboveStay = (): string =>
  t(
    'The rows above the picture are not repeated. If they belong to each picture, give the form a second block, or use placeholders such as {picture} and {number}.',
    { picture: '{picture}', number: '{number}' },
  );

/** A low cell under this width is for a tick or a number. */
const NARROWEST = 1000;

const isSamePlace = (a: FormPlace, b: FormPlace | undefined): boolean =>
  a.row === b?.row && a.column === b.column;

/** Whether filling all empty cells comes to the same, so that the table need not be replaced. */
export function isPlainGrid(form: Form, cursor: FormPlace, count: number, settings: Settings): boolean {
  const cells = visibleCells(form.rows);
  const own = cells.findLast((cell) => !isBefore(cursor, cell));
  const next = cells.find((cell) => !isBefore(cell, cursor) && contentOf(cell) === 'nothing');
  // Text in a cell of an even grid is no label, and the picture goes beside it.
  const isEven = !!own && cells.every((cell) => isSameWidth(cell, own) && !/[:：]/.test(textIn(cell)));
  const isBesideText = !!own && contentOf(own) === 'text';
  if (isBesideText && (!isEven || (!next && form.rows.length > 1 && !cells.some(hasPicture)))) return false;
  if (isBesideText && !next) return true;

  const { all, free } = findPictureCells(
    form,
    isBesideText && next ? next : cursor,
    settings.fillCells === 'column',
  );
  const wanted = count - Number(isBesideText);
  const empty = cells
    .filter((cell) => !isBefore(cell, cursor) && contentOf(cell) === 'nothing')
    .slice(0, wanted);
  const block = labelledBlock(form, all);
  const lastRow = cells.filter(({ row }) => row === form.rows.length - 1);
  const addsPlainRows =
    block?.to === form.rows.length && lastRow.every((cell) => all.some((each) => isSamePlace(each, cell)));
  return (
    empty.every((cell, index) => isSamePlace(cell, free[index]) && !captionCellOf(form.rows, cell)) &&
    (block ? block.to - block.from === 1 : empty.length === wanted) &&
    (empty.length === wanted || (addsPlainRows && free.length === empty.length))
  );
}

const hasPicture = (cell: PlacedCell): boolean => contentOf(cell) === 'picture';
const textIn = ({ paragraphs }: PlacedCell): string => textOf(paragraphs);

/** The first cell that would get a picture, or else the place where the block would be repeated. */
export function firstFreePlace(form: Form, cursor: FormPlace, { fillCells }: Settings): FormPlace {
  const { all, free } = findPictureCells(form, cursor, fillCells === 'column');
  return free[0] ?? { row: labelledBlock(form, all)?.to ?? form.rows.length, column: 0 };
}

/** The first paragraph with the picture, and with the bookmarks and empty controls of them all. */
export function pictureIn(paragraphs: Kept, picture: Picture): DraftPicture {
  const own = propertiesOf(paragraphs[0]);
  const centred = named(own, 'w:jc') ? own : [...own, keptNode('w:jc', { 'w:val': 'center' })];
  const marks = findAll(paragraphs, 'w:bookmarkStart', 'w:bookmarkEnd');
  const content = [keptNode('w:pPr', {}, centred), ...marks, keptNode('w:r', {}, [keptNode(PICTURE_SLOT)])];
  return { kind: 'picture', picture, paragraph: keptNode('w:p', {}, content) };
}

export function captionFor(
  picture: Picture,
  number: FirstNumber,
  width: number,
  settings: Settings,
  context: TableContext,
): CaptionBlock[] {
  const caption = buildCaption(picture, settings, number);
  if (!caption) return [];
  const format = {
    alignment: settings.alignment,
    before: CELL_SPACING,
    after: CELL_SPACING,
    rightToLeft: context.page.rightToLeft,
  };
  const height = twips(captionHeight(caption, twips(width), context.captionPoints) + CELL_SPACING);
  return [{ kind: 'caption', format, caption, height }];
}

/** Throws a `UserError` where the cells run out and no block can be made out. */
export function fillAlike(
  form: Form,
  cursor: FormPlace,
  pictures: readonly Picture[],
  settings: Settings,
  context: TableContext,
): Filled {
  const { model, all, free } = findPictureCells(form, cursor, settings.fillCells === 'column');
  const block = labelledBlock(form, all);
  const missing = pictures.length - free.length;
  if (!model || model.width < NARROWEST || (missing > 0 && !block)) throw new UserError(noBlock());

  const { from = 0, to = form.rows.length, above = 0 } = block ?? {};
  const length = to - from;
  const inBlock = all.filter(({ row }) => row >= from && row < to);
  const copy = block && blockCopier(form, block, all);
  const copies = Array.from(
    { length: Math.max(Math.ceil(missing / inBlock.length), 0) },
    (_, index) => copy?.(index + 1) ?? [],
  );
  const rows = [...form.rows.slice(0, to), ...copies.flat(), ...form.rows.slice(to)];
  const places = [
    ...free,
    ...copies.flatMap((_, index) =>
      inBlock.map(({ row, column }) => ({ row: row + (index + 1) * length, column })),
    ),
  ];

  // A block that numbers itself would count each picture twice.
  const { sequence } = context.firstNumber.format ?? plainFormat(settings);
  const isNumbered = sequencesIn(copy?.(1) ?? []).includes(sequence);
  const captioning: Settings = isNumbered ? { ...settings, prefix: '', numbering: 'none' } : settings;

  const draft = rows.map(asItIs);
  const starts = [...new Set([...all, ...places].map(({ row }) => row))];
  for (const [index, picture] of pictures.entries()) {
    const place = places[index];
    const [source, cell] = place
      ? [rows[place.row]?.cells[place.column], draft[place.row]?.cells[place.column]]
      : [];
    if (!place || !source || !cell) continue;
    const placed = { ...source, row: place.row, column: place.column };
    const under = captionCellOf(rows, placed);
    const holder = (under && draft[under.row]?.cells[under.column]) ?? cell;
    const { firstNumber } = context;
    const number = {
      ...firstNumber,
      value: firstNumber.value + index,
      restart: firstNumber.restart && index === 0,
    };
    const caption = captionFor(picture, number, holder.width - holder.margins.across, captioning, context);
    const shown = pictureIn(source.paragraphs, picture);
    const beside = holder === cell ? caption : [];
    cell.parts = settings.placement === 'above' ? [...beside, shown] : [shown, ...beside];
    cell.givenHeight = givenHeight(rows, placed);
    if (holder !== cell && caption.length > 0)
      holder.parts = [...holder.parts.filter(showsOrMarks), ...caption];

    const next = starts[starts.indexOf(place.row) + 1];
    const own = Math.max(place.row + source.rowSpan, under ? under.row + 1 : 0);
    const end = !block
      ? own
      : Math.max(own, Math.min(next ? next - above : Infinity, place.row - above + length));
    keepTogether(draft.slice(Math.max(place.row - above, 0), end));
    for (const row of draft.slice(place.row, own)) row.isFilled = true;
  }
  for (const [index, row] of draft.entries())
    row.keepWithNext ||= row.isWhole && continuesRowAbove(rows[index + 1]);
  const leavesFields =
    copies.length > 0 &&
    block?.count === 1 &&
    visibleCells(form.rows.slice(0, from)).some(
      (cell) => contentOf(cell) === 'nothing' && !all.some((each) => isSamePlace(each, cell)),
    );
  return { rows: draft, notices: leavesFields ? [rowsAboveStay()] : [] };
}

/** An empty paragraph gives way to a caption, unless it holds a bookmark. */
function showsOrMarks(part: Part): boolean {
  return (
    part.kind !== 'kept' ||
    contentOf({ paragraphs: part.kept }) !== 'nothing' ||
    part.kept.some(({ children }) => children.some(isBookmarkEdge))
  );
}

function keepTogether(rows: DraftRow[]): void {
  for (const [index, row] of rows.entries())
    Object.assign(row, { isWhole: true, keepWithNext: row.keepWithNext === true || index < rows.length - 1 });
}
