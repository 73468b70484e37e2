// Finds the geometry that gives a table the sizes that it has.
import { sumOf } from '../../model/collections';
import { UNCROPPED } from '../../model/edits';
import { UserError } from '../../model/errors';
import { isSameLength } from '../../model/kept/carried';
import { TEXT_ROW_HEIGHT } from '../../model/kept/form';
import type { KeptTable } from '../../model/kept/table';
import { emu, EMU_PER_TWIP, twips, type Twips } from '../../model/length';
import { textArea } from '../../model/page';
import { MAX_ROWS, type Settings } from '../../model/settings';
import { createYielder } from '../../model/yielding';
import { oneLineCaptionHeight } from '../captionHeight';
import { pageFillingSize, rowOverhead } from '../cellSize';
import { findMisfit } from '../misfit';
import { GRID_LINE, picturesInRows, type PictureBlock } from '../plan';
import type { TableContext } from '../table';
import { candidates, near, type PlacedPicture } from './geometries';
import { logSettings } from './keptLog';
import { roomOf, planKeptGrid } from './keptTable';

export interface Recognised {
  pictures: PlacedPicture[];
  table: KeptTable;
}

const SAMPLE = 48;
const FINALISTS = 6;

function sizedByHand(picture: PlacedPicture): PlacedPicture {
  return { ...picture, placed: { ...picture.placed, sizedByHand: true } };
}

/** Fill crops evenly. Taking that crop off lets a new geometry make its own. */
function beforeFill(picture: PlacedPicture): PlacedPicture {
  const { crop, size } = picture.placed;
  if (Math.abs(crop.left - crop.right) + Math.abs(crop.top - crop.bottom) > 0.002) return picture;
  const whole = {
    width: emu(size.width / (1 - crop.left - crop.right)),
    height: emu(size.height / (1 - crop.top - crop.bottom)),
  };
  return { ...picture, placed: { ...picture.placed, crop: UNCROPPED, size: whole } };
}

function isAsPlaced(block: PictureBlock | undefined, { placed: { size, crop } }: PlacedPicture): boolean {
  if (!block) return false;
  const cropGap = Math.abs(block.crop.left - crop.left) + Math.abs(block.crop.top - crop.top);
  return isSameLength(block.width, size.width) && isSameLength(block.height, size.height) && cropGap < 0.004;
}

/** Each picture of the right size is a match, and each row of a wrong height takes up to one off. Undefined where nothing fits. */
function tryOut(
  pictures: PlacedPicture[],
  table: KeptTable,
  context: TableContext,
  rowHeights: Twips[],
): (Recognised & { matches: number }) | undefined {
  const { settings } = table;
  const laidOut = settings.fit === 'fill' ? pictures.map(beforeFill) : pictures;
  try {
    const { rows } = planKeptGrid(laidOut, settings, context, table);
    const blocks = picturesInRows(rows);
    const amiss = (height: number, row: number): number =>
      height &&
      Math.min(1, Math.abs(height + (settings.grid ? GRID_LINE : 0) - (rows[row]?.height ?? 0)) / height);
    const sorted = pictures.map((picture, index) =>
      isAsPlaced(blocks[index], picture) ? (laidOut[index] ?? picture) : sizedByHand(picture),
    );
    return {
      pictures: sorted,
      table,
      matches: sorted.filter(({ placed }) => !placed.sizedByHand).length - sumOf(rowHeights.map(amiss)),
    };
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** The first rows, and the one with the tallest picture, which tells most about the rows on a page. */
function sampleOf(pictures: PlacedPicture[], columns: number): PlacedPicture[] {
  const length = Math.ceil(SAMPLE / columns) * columns;
  const tallest = pictures.reduce(
    (best, { placed }, index) =>
      placed.size.height > (pictures[best]?.placed.size.height ?? 0) ? index : best,
    0,
  );
  const start = tallest - (tallest % columns);
  return [...pictures.slice(0, length), ...(start >= length ? pictures.slice(start, start + columns) : [])];
}

async function bestFit(
  pictures: PlacedPicture[],
  table: KeptTable,
  rowHeights: Twips[],
  context: TableContext,
): Promise<Recognised | undefined> {
  const [sample, yieldIfDue] = [sampleOf(pictures, table.columnWidths.length), createYielder()];
  const sampleHeights = rowHeights.slice(0, Math.ceil(SAMPLE / table.columnWidths.length));
  const ranked: { candidate: KeptTable; matches: number }[] = [];
  for (const candidate of candidates(pictures, table, rowHeights, context)) {
    const matches = tryOut(sample, candidate, context, sampleHeights)?.matches ?? -Infinity;
    ranked.push({ candidate, matches });
    if (matches === pictures.length) break;
    await yieldIfDue();
  }
  let best: ReturnType<typeof tryOut>;
  for (const { candidate } of ranked.sort((a, b) => b.matches - a.matches).slice(0, FINALISTS)) {
    const tried = tryOut(pictures, candidate, context, rowHeights);
    if (tried && tried.matches > (best?.matches ?? -Infinity)) best = tried;
    if (best?.matches === pictures.length) break;
    await yieldIfDue();
  }
  return best;
}

/** Every picture keeps its size. The geometry is the nearest that describes the table. */
function describeTheirs(
  pictures: PlacedPicture[],
  table: KeptTable,
  rowHeights: Twips[],
  context: TableContext,
): Recognised {
  const { page, captionPoints } = roomOf(context, { ...table, countsMarginsOnly: true }, true);
  const { settings: current, columnWidths } = table;
  const most = (side: 'width' | 'height'): number =>
    pictures.reduce((max, { placed }) => Math.max(max, placed.size[side]), 0);
  const mean = twips(sumOf(columnWidths) / columnWidths.length);
  const columnWidth = mean > 0.97 * pageFillingSize(page, current).width ? 'auto' : mean;
  const content =
    most('height') / EMU_PER_TWIP +
    rowOverhead(current.grid) +
    (current.captions ? oneLineCaptionHeight(captionPoints) : 0);
  const stated = rowHeights.find((height) => height > TEXT_ROW_HEIGHT);
  const fitting = Math.floor(textArea(page).height / Math.max(content, stated ?? 0));
  const described: Settings = {
    ...current,
    columnWidth,
    rowHeight: stated ?? 'auto',
    rows: Math.max(1, Math.min(fitting, rowHeights.length, MAX_ROWS)),
    fit: 'contain',
  };
  const plain: Settings = { ...described, rowHeight: 'auto' };
  return {
    pictures: pictures.map(sizedByHand),
    table: {
      ...table,
      isOurs: false,
      countsMarginsOnly: true,
      pictureRoom: { width: emu(most('width')), height: emu(most('height')) },
      settings: [described, plain].find((each) => !findMisfit(page, each, captionPoints)) ?? {
        ...plain,
        rows: 1,
        columnWidth: 'auto',
      },
    },
  };
}

/**
 * `rowHeights` has one for each row of the grid, 0 where the table states none.
 * `table.settings` has what was read of the captions and columns, and the user's present values for the rest.
 */
export async function recognise(
  pictures: PlacedPicture[],
  table: KeptTable,
  rowHeights: Twips[],
  context: TableContext,
): Promise<Recognised> {
  if (table.logColumns) {
    const settings = logSettings(pictures, table, rowHeights, roomOf(context, table, true).page);
    return { pictures: pictures.map(sizedByHand), table: { ...table, settings } };
  }
  const isEven = table.columnWidths.every((width) => near(width, table.columnWidths[0] ?? 0));
  const ours = table.isOurs && isEven ? await bestFit(pictures, table, rowHeights, context) : undefined;
  return ours ?? describeTheirs(pictures, table, rowHeights, context);
}
