import { twips, type Twips } from '../model/length';
import { firstPageOf, textArea, type Band, type Box, type Page } from '../model/page';
import type { Settings } from '../model/settings';
import { oneLineCaptionHeight } from './captionHeight';
import { CELL_SPACING, GRID_LINE } from './plan';

/** A paragraph always follows a table. Without room for it, a full page is followed by a blank one. */
export const PARAGRAPH_ROOM = 560;
/** A line is never lower than its font, so a smaller picture saves no room. */
export const LEAST_PICTURE_HEIGHT = 240;

export const LEAST_FIELDS_WIDTH = 1440;
/** What a log's first cell holds besides the picture: margins, and a caption of one line. */
const LOG_SURROUND = { width: 240, height: 580 };
/** A picture stands on the baseline, and the font's descent hangs below it. */
export const DESCENT = 70;

/** What a row needs besides its picture and caption. */
export function rowOverhead(grid: boolean): number {
  return 2 * CELL_SPACING + DESCENT + (grid ? GRID_LINE : 0);
}

/** The height that rows can take: the table's closing grid line needs room too. */
export function heightForRows(page: Page, grid: boolean): number {
  return textArea(page).height - (grid ? GRID_LINE : 0);
}

/** What a 4:3 picture with its caption takes at this height, within the shares that leave a log in balance. */
export function logPictureWidth(textWidth: number, rowHeight: number): Twips {
  const fitting = ((rowHeight - LOG_SURROUND.height) * 4) / 3 + LOG_SURROUND.width;
  return twips(Math.min(Math.max(fitting, 0.3 * textWidth), 0.64 * textWidth));
}

/** The widest that a picture's column can be. */
export function widestColumn(textWidth: number, { layout, columns }: Settings): Twips {
  return twips(Math.floor(layout === 'log' ? textWidth - LEAST_FIELDS_WIDTH : textWidth / columns));
}

/** On a line grid the paragraph after a table may take two lines, and LibreOffice gives a page only whole lines. */
function roomBelowRows({ linePitch = 0 }: Page): number {
  return Math.max(PARAGRAPH_ROOM, 3 * Math.min(linePitch, PARAGRAPH_ROOM));
}

/** The exact sizes that fill this page with this geometry. */
export function pageFillingSize(page: Page, settings: Pick<Settings, 'rows' | 'columns' | 'layout'>): Box {
  const { rows, columns, layout } = settings;
  const { width, height } = textArea(page);
  // With very low rows, the room for the paragraph must not let in one more.
  const rowHeight = Math.max(
    Math.floor((height - roomBelowRows(page)) / rows),
    Math.floor(height / (rows + 1)) + 1,
  );
  const cellWidth = layout === 'log' ? logPictureWidth(width, rowHeight) : width / columns;
  return { width: twips(Math.floor(cellWidth)), height: twips(rowHeight) };
}

/** Word adds a grid line to a row's height and LibreOffice does not. This height gives both the same pages. */
function unambiguousHeight(height: number, page: Page, grid: boolean): number {
  const mostRows = Math.floor(textArea(page).height / Math.max(height - (grid ? GRID_LINE : 0), 1));
  return Math.min(height, Math.floor(heightForRows(page, grid) / mostRows));
}

/** With a typed height, headers count at their lower estimate, so that a guess neither changes nor refuses that height. */
export function pageFor(page: Page, { rowHeight }: Pick<Settings, 'rowHeight'>): Page {
  if (typeof rowHeight !== 'number' || !page.bands) return page;
  const least = (band: Band): Band => ({ ...band, reach: band.leastReach });
  return { ...page, bands: { header: least(page.bands.header), footer: least(page.bands.footer) } };
}

/** The size of each cell. With automatic height, it is a row's share of the page. */
export function cellSize(measured: Page, settings: Settings): Box {
  const page = pageFor(measured, settings);
  const { columnWidth, rowHeight, rows, grid } = settings;
  const filling = pageFillingSize(page, settings);
  const tallest = Math.floor(heightForRows(page, grid) / rows);
  return {
    width:
      typeof columnWidth === 'number'
        ? twips(Math.min(columnWidth, widestColumn(textArea(page).width, settings)))
        : filling.width,
    height: twips(
      Math.min(
        typeof rowHeight === 'number' ? unambiguousHeight(rowHeight, page, grid) : filling.height,
        tallest,
      ),
    ),
  };
}

export function leastRowHeight({ grid, captions }: Settings, captionPoints?: number): number {
  return rowOverhead(grid) + LEAST_PICTURE_HEIGHT + (captions ? oneLineCaptionHeight(captionPoints) : 0);
}

/** The rows of the first page share what its own header and the text above leave. A typed height never changes. */
export function firstPageRowHeight(page: Page, settings: Settings, captionPoints?: number): number {
  const usual = cellSize(page, settings).height;
  if (typeof settings.rowHeight === 'number') return usual;
  const first = firstPageOf(page);
  const own = cellSize(first, settings).height;
  if (own <= usual) return own >= leastRowHeight(settings, captionPoints) ? own : usual;
  // A title page with no letterhead has more room, which must not let in one more row.
  return (settings.rows + 0.5) * usual < textArea(first).height ? own : usual;
}
