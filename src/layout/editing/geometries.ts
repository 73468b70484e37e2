// The geometries that could have given a table its column width and row heights.
import type { Placed } from '../../model/kept/carried';
import type { KeptTable } from '../../model/kept/table';
import { twips, type Twips } from '../../model/length';
import type { Picture } from '../../model/picture';
import { MAX_ROWS, type CellSize, type Settings } from '../../model/settings';
import { cellSize, firstPageRowHeight } from '../cellSize';
import { findMisfit } from '../misfit';
import { GRID_LINE } from '../plan';
import type { TableContext } from '../table';
import { roomOf } from './keptTable';

export type PlacedPicture = Picture & { placed: Placed };

/** Other programs round sizes when they save. */
const ROUNDING = 5;

export const near = (a: number, b: number): boolean => Math.abs(a - b) <= ROUNDING;
const distinct = <T>(...values: T[]): T[] => [...new Set(values)];

/** In order of preference: the user's present values, then those that fill the page, then the most rows. */
export function candidates(
  pictures: PlacedPicture[],
  table: KeptTable,
  rowHeights: Twips[],
  context: TableContext,
): KeptTable[] {
  const { settings: current, columnWidths } = table;
  const [width = twips(0)] = columnWidths;
  // A long caption makes a row higher, and the last row of a page may have given way.
  const stated = distinct(
    ...rowHeights.filter(Boolean).map((height) => twips(height + (current.grid ? GRID_LINE : 0))),
  );
  const lowest = stated
    .toSorted((a, b) => a - b)
    .slice(0, 3)
    .reverse();
  const counts = Array.from(
    { length: Math.min(rowHeights.length, MAX_ROWS) },
    (_, index) => index + 1,
  ).reverse();
  const hasEmptyRows = rowHeights.length > Math.ceil(pictures.length / columnWidths.length);
  const rowChoices = (size: CellSize): number[] =>
    distinct(
      ...(hasEmptyRows ? counts.slice(0, 1) : []),
      ...(size === current.rowHeight ? [Math.min(current.rows, rowHeights.length)] : []),
      ...counts,
    );
  const isCropped = pictures.some(({ placed: { crop } }) => crop.left + crop.top > 0);
  const heights =
    stated.length > 0
      ? distinct<CellSize>(current.rowHeight, 'page', ...lowest).filter((each) => each !== 'auto')
      : ['auto' as const];

  function gives(candidate: KeptTable): boolean {
    const [{ settings }, { page, captionPoints }] = [candidate, roomOf(context, candidate, true)];
    const size = cellSize(page, settings);
    const heights = [size.height, firstPageRowHeight(page, settings, captionPoints)];
    const isHeight =
      stated.length === 0 ||
      rowHeights.length <= 2 ||
      settings.rowHeight === current.rowHeight ||
      heights.some((each) => lowest.some((height) => near(each, height)));
    return near(size.width, width) && isHeight && !findMisfit(page, settings, captionPoints);
  }

  return heights
    .flatMap((each) => rowChoices(each).map((rows) => ({ ...current, rows, rowHeight: each })))
    .flatMap((each) =>
      distinct<CellSize>(current.columnWidth, 'auto', 'page', width).map((columnWidth) => ({
        ...each,
        columnWidth,
      })),
    )
    .flatMap((each) =>
      distinct<Settings['fit']>(current.fit, 'contain', isCropped ? 'fill' : 'contain').map((fit) => ({
        ...each,
        fit,
      })),
    )
    .flatMap((settings) =>
      [false, true].map((countsMarginsOnly) => ({ ...table, settings, countsMarginsOnly })),
    )
    .filter(gives);
}
