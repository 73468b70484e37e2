import { UserError } from '../model/errors';
import { twips, type Twips } from '../model/length';
import type { FirstNumber } from '../model/numbering';
import { firstPageOf, type Page } from '../model/page';
import type { Picture } from '../model/picture';
import type { Settings } from '../model/settings';
import { leastCaptionHeight, oneLineCaptionHeight } from './captionHeight';
import { cellSize, findMisfit, firstPageRowHeight, heightForRows, pageFor, PARAGRAPH_ROOM } from './cellSize';
import type { RowPlan, TablePlan } from './plan';
import { longestCaption, planRow, type Departures } from './row';
import { spareHeight } from './spareHeight';

const CELL_MARGIN = 72;

export interface TableContext {
  page: Page;
  captionPoints?: number;
  firstNumber: FirstNumber;
  departures?: Departures;
}

/** An automatic row's height if its captions turn out as low as they can. */
function leastHeight({ height, cells }: RowPlan): number {
  const longest = longestCaption(cells);
  return height - longest + leastCaptionHeight(longest);
}

/** Each row's page or text column, and the height that is taken above it there. */
function placeRows(heights: number[], page: Page, grid: boolean): { page: number; top: number }[] {
  const pageHeight = heightForRows(page, grid);
  let [index, used] = [0, pageHeight - heightForRows(firstPageOf(page), grid)];
  return heights.map((height) => {
    if (used + height > pageHeight) [index, used] = [index + 1, 0];
    const place = { page: index, top: used };
    used += height;
    return place;
  });
}

/** Throws a `UserError` where the table cannot fit the page. */
export function planTable(
  pictures: readonly Picture[],
  settings: Settings,
  context: TableContext,
): TablePlan {
  const { captionPoints, firstNumber, departures } = context;
  const page = pageFor(context.page, settings);
  const misfit = findMisfit(page, settings, captionPoints);
  if (misfit) throw new UserError(misfit);

  const { columns, grid } = settings;
  const size = cellSize(page, settings);
  const cellMargin = departures?.cellMargin ?? twips(Math.min(CELL_MARGIN, size.width / 8));
  const columnWidths = departures?.columnWidths ?? Array<Twips>(columns).fill(size.width);
  const exactHeight = settings.rowHeight !== 'auto';
  const enlarge = exactHeight || settings.columnWidth !== 'auto';
  const pageHeight = heightForRows(page, grid);

  let counted = 0;
  const items = pictures.map((picture) => {
    const number = {
      ...firstNumber,
      value: firstNumber.value + counted,
      restart: firstNumber.restart && counted === 0,
    };
    if (departures?.takesNumber(picture) ?? true) counted++;
    return { picture, number };
  });

  function rowAt(index: number, height: number): Omit<RowPlan, 'page'> {
    const numbered = items.slice(index * columns, (index + 1) * columns);
    const box = {
      width: twips(Math.max(Math.min(...columnWidths) - 2 * cellMargin, 1)),
      height: twips(height),
    };
    const { cells, contentHeight } = planRow(numbered, columns, settings, {
      box,
      share: shareOf(index),
      enlarge,
      pageHeight,
      captionPoints,
      rightToLeft: page.rightToLeft,
      departures,
    });
    return {
      cells,
      height: twips(Math.max(contentHeight, exactHeight ? height : 0)),
      exactHeight,
    };
  }

  const rowCount = Math.max(settings.rows, Math.ceil(pictures.length / columns));
  const firstHeight = firstPageRowHeight(page, settings, captionPoints);
  const shareOf = (index: number): number => (index < settings.rows ? firstHeight : size.height);
  const sized = Array.from({ length: rowCount }, (_, index) => rowAt(index, shareOf(index)));
  // A long caption takes what the rows around it leave free, before it takes from its pictures.
  for (const [index, row] of sized.entries()) {
    const furtherLines = longestCaption(row.cells) - oneLineCaptionHeight(captionPoints);
    if (exactHeight || furtherLines <= 0) continue;
    const share = shareOf(index);
    const spare = spareHeight(sized, index, settings.rows, settings.rows * share);
    const height = Math.min(share + furtherLines, row.height + spare);
    if (height > Math.max(share, row.height)) sized[index] = rowAt(index, height);
  }

  const heights = sized.map(({ height }) => height);
  const places = placeRows(heights, page, grid);
  // The last row of a full page yields what the paragraphs after the table need.
  const paragraphs = settings.afterInserting === 'down2' && !settings.newSection ? 2 : 1;
  // The text above the table takes nothing from a typed height.
  const own =
    typeof settings.rowHeight === 'number' ? placeRows(heights, { ...page, start: undefined }, grid) : places;
  const room = heightForRows(page, false) - paragraphs * PARAGRAPH_ROOM - (own.at(-1)?.top ?? 0);
  const rows = sized.map((row, index): RowPlan => {
    const yields = index === rowCount - 1 && row.height > room && room >= size.height / 2;
    return { ...(yields ? rowAt(index, room) : row), page: places[index]?.page ?? 0 };
  });

  const countPages = (placed: { page: number }[]): number =>
    Math.ceil(((placed.at(-1)?.page ?? 0) + 1) / page.columns.count);
  return {
    columnWidths,
    cellMargin,
    grid,
    rightToLeft: page.rightToLeft,
    rows,
    pageCount: countPages(rows),
    leastPageCount: countPages(exactHeight ? rows : placeRows(rows.map(leastHeight), page, grid)),
  };
}
