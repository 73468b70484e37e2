// The cells of a form without placeholders that are meant for pictures, and those meant for their captions.
import {
  areInLine,
  contentOf,
  givenHeight,
  statedHeight,
  TEXT_ROW_HEIGHT,
  visibleCells,
  type Form,
  type FormPlace,
  type FormRow,
  type PlacedCell,
} from '../../model/kept/form';
import { findAll, textOf } from '../../model/kept/nodes';

/** A row this low is a gap, and holds no line of text. */
const GAP_HEIGHT = 180;

export interface PictureCells {
  /** The cell that they are shaped like. Undefined where the form has none for a picture. */
  model: PlacedCell | undefined;
  /** Empty or holding a picture, in reading order. */
  all: PlacedCell[];
  /** The empty ones that the cursor leads to. */
  free: PlacedCell[];
}

export function isSameWidth(a: Pick<PlacedCell, 'width'>, b: Pick<PlacedCell, 'width'>): boolean {
  return Math.abs(a.width - b.width) <= 0.05 * Math.max(a.width, b.width);
}

export function isBefore(a: FormPlace, b: FormPlace): boolean {
  return a.row < b.row || (a.row === b.row && a.column < b.column);
}

/** A label without its number, or what follows its colon. */
export function labelIn({ paragraphs }: Pick<PlacedCell, 'paragraphs'>): string {
  return textOf(paragraphs).replace(/(?<=[:：]).*|[\p{N}\s]/gsu, '');
}

/** Where rows have no heights, only their labels tell a picture's from one for a place or a name. */
function rowLabels(rows: readonly FormRow[]): string[] {
  let above = '';
  return rows.map(({ cells }) => {
    const shown = cells.filter(({ rowSpan }) => rowSpan > 0);
    const end = shown.findIndex((cell) => contentOf(cell) !== 'text');
    const own = shown
      .slice(0, end < 0 ? undefined : end)
      .map(labelIn)
      .join('\t');
    if (end < 0) above = own;
    return own || above;
  });
}

/** The cursor's cell, unless that is for text and the form has a tall one. */
function modelOf({ rows }: Form, cells: PlacedCell[], own: PlacedCell): PlacedCell | undefined {
  const isTall = (cell: PlacedCell): boolean => givenHeight(rows, cell) > TEXT_ROW_HEIGHT;
  const usable = cells.filter((cell) => contentOf(cell) !== 'text');
  const area = (cell: PlacedCell): number => cell.width * givenHeight(rows, cell);
  const roomiest = (some: PlacedCell[]): PlacedCell | undefined =>
    some.reduce<PlacedCell | undefined>(
      (most, cell) => (most && area(most) >= area(cell) ? most : cell),
      undefined,
    );
  if (contentOf(own) === 'picture' || (contentOf(own) === 'nothing' && isTall(own))) return own;
  const tall = usable.filter(isTall);
  const pictured = tall.filter((cell) => contentOf(cell) === 'picture');
  return roomiest(pictured.length > 1 ? pictured : tall) ?? (contentOf(own) === 'nothing' ? own : undefined);
}

export function findPictureCells(form: Form, cursor: FormPlace, keepsToColumn: boolean): PictureCells {
  const { rows } = form;
  const cells = visibleCells(rows);
  const own = cells.findLast((cell) => !isBefore(cursor, cell));
  const model = own && modelOf(form, cells, own);
  if (!own || !model) return { model, all: [], free: [] };

  const labels = rowLabels(rows);
  const height = givenHeight(rows, model);
  const contents = new Set(cells.map(contentOf));
  // In a table of ours, the first and the last page may have lower rows.
  const leastShare = contents.has('picture') && !contents.has('text') ? 0.5 : 0.8;
  function isAlike(cell: PlacedCell, like: PlacedCell): boolean {
    const [content, its] = [contentOf(cell), givenHeight(rows, cell)];
    if (content === 'text' || !isSameWidth(cell, like) || (keepsToColumn && !areInLine(cell, like)))
      return false;
    if (Math.max(its, height) > TEXT_ROW_HEIGHT)
      return (
        Math.min(its, height) >= leastShare * Math.max(its, height) || (content === 'picture' && its === 0)
      );
    const [label = '', wanted = ''] = [labels[cell.row], labels[like.row]];
    const isName = keepsToColumn && !/[:：]/.test(label + wanted);
    return cell.rowSpan === like.rowSpan && (content === 'picture' || label === wanted || isName);
  }
  const all = cells.filter((cell) => isAlike(cell, model));
  const lastFilled = all.findLast((cell) => contentOf(cell) === 'picture' && isBefore(cell, own));
  const isAhead = (cell: PlacedCell): boolean =>
    all.includes(own) ? !isBefore(cell, own) : !lastFilled || isBefore(lastFilled, cell);
  return { model, all, free: all.filter((cell) => contentOf(cell) === 'nothing' && isAhead(cell)) };
}

/** The cell in a row of low empty ones straight below a tall one. Those under other pictures may be in use. */
export function captionCellOf(rows: readonly FormRow[], cell: PlacedCell): FormPlace | undefined {
  const [row, height] = [cell.row + cell.rowSpan, givenHeight(rows, cell)];
  const below = rows[row];
  if (!below || height <= TEXT_ROW_HEIGHT) return undefined;
  const own = statedHeight(below);
  if (own > Math.max(TEXT_ROW_HEIGHT, height / 3) || (own > 0 && own < GAP_HEIGHT)) return undefined;
  const filled =
    rows[cell.row]?.cells.filter((each) => contentOf(each) === 'picture' && each.left !== cell.left) ?? [];
  const isOwn = (each: FormRow['cells'][number]): boolean => each.rowSpan > 0 && areInLine(each, cell);
  // Under a picture that is in place, text is its caption, unless it is one of several cells or reads as a field.
  const holdsCaption = (each: FormRow['cells'][number]): boolean =>
    contentOf(cell) === 'picture' &&
    below.cells.filter(isOwn).length === 1 &&
    (!/[:：]/.test(textOf(each.paragraphs)) ||
      findAll(each.paragraphs, 'w:fldChar', 'w:fldSimple').length > 0);
  const isFree = below.cells.every(
    (each) =>
      contentOf(each) === 'nothing' ||
      (isOwn(each) && holdsCaption(each)) ||
      filled.some((picture) => areInLine(picture, each)),
  );
  const column = below.cells.findIndex(isOwn);
  return isFree && column >= 0 ? { row, column } : undefined;
}
