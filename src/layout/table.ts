import type { FirstNumber } from '../model/captions/caption';
import { UserError } from '../model/errors';
import { twips, type Twips } from '../model/length';
import { firstPageOf, textArea, type Page } from '../model/page';
import type { Picture } from '../model/picture';
import type { Settings } from '../model/settings';
import { leastCaptionHeight, oneLineCaptionHeight } from './captionHeight';
import { cellSize, firstPageRowHeight, heightForRows, pageFor, PARAGRAPH_ROOM } from './cellSize';
import { besideHeadings, linesOf, type Line } from './groups';
import { logPlanner } from './log';
import { findMisfit } from './misfit';
import type { RowPlan, TablePlan } from './plan';
import {
  longestCaption,
  planRow,
  type Departures,
  type NumberedPicture,
  type RowPlanner,
  type RowRoom,
} from './row';

const CELL_MARGIN = 72;

export interface TableContext {
  page: Page;
  captionPoints?: number;
  firstNumber: FirstNumber;
  departures?: Departures;
}

/** A row's height if its captions and fields turn out as low as they can. */
function leastHeight({ height, statedHeight = height, exactHeight, cells, heading }: RowPlan): number {
  const longest = longestCaption(cells);
  const own = exactHeight
    ? Math.max(statedHeight, 0.6 * height)
    : height - longest + leastCaptionHeight(longest);
  return own + (heading?.height ?? 0);
}

/** Each row's page or text column, and the height that is taken above it there. */
function placeRows(heights: number[], page: Page, grid: boolean): { page: number; top: number }[] {
  const pageHeight = heightForRows(page, grid);
  let [index, used] = [0, pageHeight - heightForRows(firstPageOf(page), grid)];
  return heights.map((height) => {
    if (used + height > pageHeight && used > 0) [index, used] = [index + 1, 0];
    const place = { page: index, top: used };
    // A row that is taller than a page runs on.
    for (used += height; used > pageHeight; used -= pageHeight) index++;
    return place;
  });
}

function numbered(lines: Line[], { firstNumber, departures }: TableContext): NumberedPicture[][] {
  let counted = 0;
  return lines.map(({ pictures }) =>
    pictures.map((picture) => {
      const restart = firstNumber.restart && counted === 0;
      const number = { ...firstNumber, value: firstNumber.value + counted, restart };
      if (departures?.takesNumber(picture) ?? true) counted++;
      return { picture, number };
    }),
  );
}

function gridPlanner(settings: Settings, room: RowRoom): RowPlanner {
  const { columns, rowHeight } = settings;
  const { box, departures } = room;
  const cellMargin = departures?.cellMargin ?? twips(Math.min(CELL_MARGIN, box.width / 8));
  const columnWidths = departures?.columnWidths ?? Array<Twips>(columns).fill(box.width);
  const width = twips(Math.max(Math.min(...columnWidths) - 2 * cellMargin, 1));
  const exactHeight = rowHeight !== 'auto';
  return {
    look: { columnWidths, cellMargin },
    row(items, height, share) {
      const own = { ...room, share, box: { width, height: twips(height) } };
      const { cells, contentHeight } = planRow(items, columns, settings, own);
      return { cells, height: twips(Math.max(contentHeight, exactHeight ? height : 0)), exactHeight };
    },
  };
}

/** Throws a `UserError` where the table cannot fit the page. */
export function planTable(
  pictures: readonly Picture[],
  settings: Settings,
  context: TableContext,
): TablePlan {
  const { captionPoints, departures } = context;
  const page = pageFor(context.page, settings);
  const misfit = findMisfit(page, settings, captionPoints);
  if (misfit) throw new UserError(misfit);

  const { grid } = settings;
  const isLog = settings.layout === 'log';
  const lines = linesOf(pictures, isLog ? 1 : settings.columns, settings, page);
  const items = numbered(lines, context);
  const pageHeight = heightForRows(page, grid);
  const whole = cellSize(page, settings);
  const size = {
    ...whole,
    height: twips(besideHeadings(whole.height, lines, settings, textArea(page).height)),
  };
  const cell: RowRoom = {
    box: size,
    enlarge: settings.rowHeight !== 'auto' || settings.columnWidth !== 'auto',
    // A heading shares a page with its first row.
    pageHeight: pageHeight - lines.reduce((most, { heading }) => Math.max(most, heading?.height ?? 0), 0),
    captionPoints,
    rightToLeft: page.rightToLeft,
    departures,
  };
  const planner = isLog
    ? logPlanner(pictures, settings, cell, textArea(page).width)
    : gridPlanner(settings, cell);
  const rowAt = (index: number, height: number): Omit<RowPlan, 'page'> => ({
    ...planner.row(items[index] ?? [], height, shareOf(index)),
    heading: lines[index]?.heading,
  });

  // Only a plain grid has empty rows to fill later.
  const rowCount = Math.max(isLog || settings.groupBy !== 'none' ? 0 : settings.rows, lines.length);
  const firstHeight = firstPageRowHeight(page, settings, captionPoints) - (whole.height - size.height);
  const shareOf = (index: number): number => (index < settings.rows ? firstHeight : size.height);
  const sized = Array.from({ length: rowCount }, (_, index) => rowAt(index, shareOf(index)));
  // A long caption takes what the rows around it leave free, before it takes from its pictures.
  for (const [index, row] of sized.entries()) {
    const furtherLines = longestCaption(row.cells) - oneLineCaptionHeight(captionPoints);
    if (row.exactHeight || furtherLines <= 0) continue;
    const share = shareOf(index);
    const spare = spareHeight(sized, index, settings.rows, settings.rows * share);
    const height = Math.min(share + furtherLines, row.height + spare);
    if (height > Math.max(share, row.height)) sized[index] = rowAt(index, height);
  }

  const heights = sized.map(({ height, heading }) => height + (heading?.height ?? 0));
  const places = placeRows(heights, page, grid);
  // The last row of a full page yields what the paragraphs after the table need.
  const paragraphs = settings.afterInserting === 'down2' && !settings.newSection ? 2 : 1;
  // The text above the table takes nothing from a typed height.
  const own =
    typeof settings.rowHeight === 'number' ? placeRows(heights, { ...page, start: undefined }, grid) : places;
  const above = (own.at(-1)?.top ?? 0) + (lines.at(-1)?.heading?.height ?? 0);
  const room = heightForRows(page, false) - paragraphs * PARAGRAPH_ROOM - above;
  const rows = sized.map((row, index): RowPlan => {
    const yields =
      index === rowCount - 1 && (row.statedHeight ?? row.height) > room && room >= size.height / 2;
    return { ...(yields ? rowAt(index, room) : row), page: places[index]?.page ?? 0 };
  });

  const countPages = (placed: { page: number }[]): number =>
    Math.ceil(((placed.at(-1)?.page ?? 0) + 1) / page.columns.count);
  return {
    ...planner.look,
    grid,
    rightToLeft: page.rightToLeft,
    rows,
    pageCount: countPages(rows),
    leastPageCount: countPages(placeRows(rows.map(leastHeight), page, grid)),
  };
}

/** How much one row can grow, so that every run of `count` rows that holds it stays within `room`. */
function spareHeight(
  rows: readonly { height: number }[],
  index: number,
  count: number,
  room: number,
): number {
  let tallestRun = 0;
  for (let first = Math.max(0, index - count + 1); first <= Math.min(index, rows.length - count); first++) {
    const run = rows.slice(first, first + count).reduce((sum, { height }) => sum + height, 0);
    tallestRun = Math.max(tallestRun, run);
  }
  return room - tallestRun;
}
