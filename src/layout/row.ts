import { altTextOf, buildCaption, type FirstNumber } from '../model/captions/caption';
import { UserError } from '../model/errors';
import { t } from '../model/language/translate';
import { emu, EMU_PER_INCH, EMU_PER_TWIP, twips, type Twips } from '../model/length';
import type { Box } from '../model/page';
import { shownPart, type Picture } from '../model/picture';
import type { Settings } from '../model/settings';
import { captionHeight, oneLineCaptionHeight } from './captionHeight';
import { LEAST_PICTURE_HEIGHT, rowOverhead } from './cellSize';
import {
  CELL_SPACING,
  OUTLINE,
  type Block,
  type CaptionBlock,
  type CellPlan,
  type PictureBlock,
  type RowPlan,
  type TablePlan,
  type TextBlock,
} from './plan';

const EMU_PER_PIXEL = EMU_PER_INCH / 96;
/** Past this, a long caption makes its row taller instead of its picture smaller. */
const LEAST_PICTURE_SHARE = 0.25;

const NOTICEABLE_SHARE = 0.9;
/** Heights that differ by less look equal. */
const LEVEL_SHARE = 0.98;

export interface NumberedPicture {
  picture: Picture;
  number: FirstNumber;
}

type Sized = Pick<PictureBlock, 'width' | 'height' | 'crop'>;

/** Where a table departs from the plain grid. */
export interface Departures {
  columnWidths?: Twips[];
  cellMargin?: Twips;
  takesNumber(picture: Picture): boolean;
  caption(picture: Picture, number: FirstNumber): Pick<CaptionBlock, 'caption' | 'kept'> | undefined;
  /** The room for whatever else goes above or below the picture. */
  furtherHeight(picture: Picture, width: Twips): number;
  /** In a log, what goes in the cell beside the picture, in place of the planned paragraphs. */
  fields(picture: Picture, planned: TextBlock[]): Block[];
  /** Undefined to fit it to its cell. `most` is what the page allows. */
  size(picture: Picture, column: number, most: Box): Sized | undefined;
}

export interface RowRoom {
  departures?: Departures;
  /** Each cell's width inside its margins, and the row's height. */
  box: Box;
  /** The row's height before a long caption added to it. */
  share?: number;
  /** Whether a small picture grows past 96 pixels an inch. */
  enlarge: boolean;
  pageHeight: number;
  captionPoints?: number;
  rightToLeft?: boolean;
}

/** What sets one layout apart from another. */
export interface RowPlanner {
  look: Pick<TablePlan, 'columnWidths' | 'cellMargin' | 'lineColour'>;
  row(items: NumberedPicture[], height: number, share: number): Omit<RowPlan, 'page'>;
}

export function fitPicture(picture: Picture, box: Box, fit: Settings['fit'], enlarge: boolean): Sized {
  const { crop, ...pixels } = shownPart(picture);
  const [width, height] = [box.width * EMU_PER_TWIP, box.height * EMU_PER_TWIP];
  const toBox = (fit === 'fill' ? Math.max : Math.min)(width / pixels.width, height / pixels.height);
  const scale = enlarge ? toBox : Math.min(toBox, EMU_PER_PIXEL);
  const whole = { width: pixels.width * scale, height: pixels.height * scale };
  const shown = { width: Math.min(whole.width, width), height: Math.min(whole.height, height) };
  const x = ((1 - shown.width / whole.width) * (1 - crop.left - crop.right)) / 2;
  const y = ((1 - shown.height / whole.height) * (1 - crop.top - crop.bottom)) / 2;
  return {
    width: emu(Math.max(shown.width, EMU_PER_TWIP)),
    height: emu(Math.max(shown.height, EMU_PER_TWIP)),
    crop: { left: crop.left + x, top: crop.top + y, right: crop.right + x, bottom: crop.bottom + y },
  };
}

function captionHeightIn({ blocks }: Pick<CellPlan, 'blocks'>): number {
  return blocks.find((block) => block.kind === 'caption')?.height ?? 0;
}

export function longestCaption(cells: Pick<CellPlan, 'blocks'>[]): number {
  return Math.max(0, ...cells.map(captionHeightIn));
}

function captionBlock(
  { picture, number }: NumberedPicture,
  settings: Settings,
  { box, captionPoints, rightToLeft, departures }: RowRoom,
): CaptionBlock | undefined {
  const { caption, kept } = departures
    ? (departures.caption(picture, number) ?? {})
    : { caption: buildCaption(picture, settings, number), kept: undefined };
  // The wider space is on the far side, so that a caption sits nearest to its own picture.
  const [before, after] =
    settings.placement === 'above' ? [2 * CELL_SPACING, 0] : [CELL_SPACING, CELL_SPACING];
  const format = { alignment: settings.alignment, before, after, rightToLeft };
  return (
    caption && {
      kind: 'caption',
      format,
      caption,
      kept,
      height: captionHeight(caption, box.width, captionPoints),
    }
  );
}

/**
 * Lines up the edges where pictures meet their captions. Where both differ in height no alignment of the cell
 * does that, so the lower pictures get space on their far side. That holds however many lines the captions take.
 * So they do in a row with height to spare, where the pictures would otherwise sink below those of other rows.
 */
function lineUp(
  heights: number[],
  { hasLongCaption, hasSpareHeight }: { hasLongCaption: boolean; hasSpareHeight: boolean },
  settings: Settings,
): { alignment: CellPlan['verticalAlignment']; padded?: 'before' | 'after' } {
  if (!settings.captions) return { alignment: 'center' };
  const areLevel = Math.min(...heights) > LEVEL_SHARE * Math.max(...heights);
  if (settings.placement === 'above')
    return hasLongCaption ? { alignment: 'bottom', padded: 'after' } : { alignment: 'top' };
  if (areLevel) return { alignment: 'top' };
  return hasLongCaption || hasSpareHeight ? { alignment: 'top', padded: 'before' } : { alignment: 'bottom' };
}

/** The pictures of one row get the same room, which its longest caption decides. Further columns stay empty. */
export function planRow(
  pictures: NumberedPicture[],
  columns: number,
  settings: Settings,
  room: RowRoom,
): { cells: CellPlan[]; contentHeight: Twips } {
  const { box, enlarge, pageHeight, departures } = room;
  const captions = pictures.map((each) => captionBlock(each, settings, room));
  const captionHeights = captions.map((caption): number => caption?.height ?? 0);
  const texts = pictures.map(
    ({ picture }, column) =>
      (captionHeights[column] ?? 0) + (departures?.furtherHeight(picture, box.width) ?? 0),
  );
  const overhead = rowOverhead(settings.grid) + Math.max(0, ...texts);
  const most = { width: box.width, height: twips(Math.max(pageHeight - overhead - 1, LEAST_PICTURE_HEIGHT)) };
  const height = twips(
    Math.max(box.height - overhead, box.height * LEAST_PICTURE_SHARE, LEAST_PICTURE_HEIGHT),
  );
  const sized = pictures.map(({ picture }, column): PictureBlock => {
    const after = captions[column] && settings.placement === 'below' ? 0 : CELL_SPACING;
    return {
      kind: 'picture',
      // The outline takes its room from the space above, so that it changes no size.
      format: { alignment: 'center', before: CELL_SPACING - (settings.outline ? 2 * OUTLINE : 0), after },
      outline: settings.outline || undefined,
      picture,
      ...(departures?.size(picture, column, most) ??
        fitPicture(picture, { width: box.width, height }, settings.fit, enlarge)),
      altText: altTextOf(picture, settings),
    };
  });
  const heights = sized.map((block) => block.height / EMU_PER_TWIP);
  const contentHeight = twips(Math.max(LEAST_PICTURE_HEIGHT, ...heights) + overhead);
  // Word clips a row that cannot split and is taller than the page.
  if (contentHeight > pageHeight) {
    const name = pictures[texts.indexOf(Math.max(...texts))]?.picture.file.name ?? '';
    throw new UserError(
      t('The caption of {name} is too long for one page. Shorten it, or use wider columns.', { name }),
    );
  }
  const further = Math.max(0, ...captionHeights) - oneLineCaptionHeight(room.captionPoints);
  const hasLongCaption = pictures.length > 1 && further > 0;
  const hasSpareHeight = settings.rowHeight !== 'auto' && Math.max(...heights) < LEVEL_SHARE * height;
  const { alignment, padded } = lineUp(heights, { hasLongCaption, hasSpareHeight }, settings);
  const unhindered = {
    width: box.width,
    height: twips(Math.min(box.height, room.share ?? Infinity) - overhead + further),
  };
  for (const [column, block] of sized.entries()) {
    if (padded) block.format[padded] += Math.floor(Math.max(...heights) - block.height / EMU_PER_TWIP);
    if (
      further <= 0 ||
      captionHeights[column] !== Math.max(...captionHeights) ||
      departures?.size(block.picture, column, most)
    )
      continue;
    const share = block.height / fitPicture(block.picture, unhindered, settings.fit, enlarge).height;
    if (share < NOTICEABLE_SHARE) block.shrunkTo = share;
  }
  const cells = Array.from({ length: columns }, (_, column): CellPlan => {
    const [picture, caption] = [sized[column], captions[column]];
    const blocks: (Block | undefined)[] =
      settings.placement === 'above' ? [caption, picture] : [picture, caption];
    return {
      span: 1,
      verticalAlignment: alignment,
      blocks: blocks.filter((block) => block !== undefined),
      picture: picture?.picture,
    };
  });
  return { cells, contentHeight };
}
