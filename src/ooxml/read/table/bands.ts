import { areInLine, isHeaderRow } from '../../../model/kept/form';
import { t } from '../../../model/language/translate';
import { looksNumbered } from './labels';
import { refusal } from './obstacles';
import type { ReadCell, ReadRow } from './rows';

/** A row of pictures with the rows of text that go with it. A row that this band lacks is undefined. */
interface Band {
  rows: (ReadRow | undefined)[];
  pictureRow: ReadRow;
}

export interface Structure {
  above: ReadRow[];
  bands: Band[];
  below: ReadRow[];
}

const STRAY_TEXT = [
  () => t('The table contains text that belongs to no single picture.'),
  () => t('Move the text into the cell of its picture or out of the table, then try again.'),
] as const;

const has = ({ cells }: ReadRow, content: ReadCell['holds']): boolean =>
  cells.some(({ holds }) => holds === content);

/** The cells of a row that stand above or below a picture's. */
export function cellsInLine(picture: ReadCell, row: ReadRow | undefined): ReadCell[] {
  return row?.cells.filter((cell) => areInLine(cell, picture)) ?? [];
}

function strayText(row: ReadRow, pictureRow: ReadRow): ReadCell | undefined {
  const picturesBy = (cell: ReadCell): number =>
    cellsInLine(cell, pictureRow).filter(({ holds }) => holds === 'picture').length;
  return row.cells.find((cell) => cell.holds === 'text' && picturesBy(cell) !== 1);
}

function isNumbered(row: ReadRow | undefined): boolean {
  return row?.cells.some(({ paragraphs }) => paragraphs.some(looksNumbered)) ?? false;
}

/** How many rows of text each row of pictures has above and below it. `gaps` are the runs of such rows. */
function bandShape(gaps: ReadRow[][], pictureRows: ReadRow[]): { above: number; below: number } {
  const fitting = (rows: ReadRow[], pictures: ReadRow | undefined): ReadRow[] => {
    const end = rows.findIndex((row) => !pictures || strayText(row, pictures));
    return end < 0 ? rows : rows.slice(0, end);
  };
  const before = fitting(gaps[0]?.toReversed() ?? [], pictureRows[0]);
  const after = fitting(gaps.at(-1) ?? [], pictureRows.at(-1));
  const between = Math.max(0, ...gaps.slice(1, -1).map(({ length }) => length));
  const isAbove = isNumbered(before[0])
    ? !isNumbered(after[0])
    : between > 0 && after.length === 0 && before.length > 0;
  const least = Number(isAbove || isNumbered(after[0]));
  const count = pictureRows.length === 1 ? Number(isAbove) + after.length : Math.max(between, least);
  const [near, far] = isAbove ? [before, after] : [after, before];
  const onFarSide = Math.min(far.length, count - Math.min(count, Math.max(near.length, 1)));
  return isAbove
    ? { above: count - onFarSide, below: onFarSide }
    : { above: onFarSide, below: count - onFarSide };
}

/** Tells header rows from caption rows. Empty rows are left out. Throws where text belongs to no picture. */
export function structureOf(rows: ReadRow[]): Structure {
  const headerCount = rows.findIndex((row) => !isHeaderRow(row));
  // A header row may show a logo. But where no other row has a picture, it is one of the table's own.
  const start = rows.slice(headerCount).some((row) => has(row, 'picture')) ? Math.max(headerCount, 0) : 0;
  const pictureRows: ReadRow[] = [];
  const gaps: ReadRow[][] = [[]];
  for (const row of rows.slice(start)) {
    if (has(row, 'picture')) {
      pictureRows.push(row);
      gaps.push([]);
    } else if (has(row, 'text')) gaps.at(-1)?.push(row);
  }

  const shape = bandShape(gaps, pictureRows);
  const bands = pictureRows.map((pictureRow, index): Band => {
    const [before = [], after = []] = [gaps[index], gaps[index + 1]];
    const take = (row: ReadRow | undefined, from: ReadRow[]): ReadRow | undefined =>
      row && !strayText(row, pictureRow) ? from.splice(from.indexOf(row), 1)[0] : undefined;
    const above = Array.from({ length: shape.above }, () => take(before.at(-1), before)).reverse();
    const below = Array.from({ length: shape.below }, () => take(after[0], after));
    const [left] = index > 0 ? before : [];
    const stray =
      (left &&
        (strayText(left, pictureRows[index - 1] ?? pictureRow) ??
          left.cells.find(({ holds }) => holds === 'text'))) ??
      pictureRow.cells.find(({ holds }) => holds === 'text');
    if (stray) throw refusal(stray, STRAY_TEXT);
    return { rows: [...above, pictureRow, ...below], pictureRow };
  });
  return { above: [...rows.slice(0, start), ...(gaps[0] ?? [])], bands, below: gaps.at(-1) ?? [] };
}
