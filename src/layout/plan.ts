import type { Caption } from '../model/captions/caption';
import { sumOf } from '../model/collections';
import type { Crop } from '../model/edits';
import type { KeptCaption } from '../model/kept/carried';
import { named, valueOf, type Kept } from '../model/kept/nodes';
import type { Emu, Twips } from '../model/length';
import type { Picture } from '../model/picture';
import type { Settings } from '../model/settings';

export interface ParagraphFormat {
  alignment: Settings['alignment'];
  /** The space above and below, in twips. */
  before: number;
  after: number;
  rightToLeft?: boolean;
  /** The paragraph's properties in the document. The three above replace theirs, unless they are kept whole. */
  kept?: Kept;
  isKeptWhole?: boolean;
}

export interface PictureBlock {
  kind: 'picture';
  format: ParagraphFormat;
  picture: Picture;
  /** The printed size, after any crop. */
  width: Emu;
  height: Emu;
  crop: Crop;
  /** The share of its size that it keeps, where its own long caption takes a part that shows. */
  shrunkTo?: number;
  altText: string;
  /** Its shape, outline and effects, in place of a plain rectangle. */
  frame?: Kept;
  /** Adds a thin line, or takes the frame's away. Undefined leaves the frame as it is. */
  outline?: boolean;
  /** What its paragraph holds in the document, with `PICTURE_SLOT` for itself. */
  beside?: Kept;
}

export interface CaptionBlock {
  kind: 'caption';
  format: ParagraphFormat;
  caption: Caption;
  /** An upper estimate, with its spacing. */
  height: Twips;
  /** Its runs in a table that is being edited. `label` says what is written in place of those up to the separator. */
  kept?: KeptCaption & { label: 'kept' | 'renumbered' | 'new' };
}

export interface TextBlock {
  kind: 'text';
  format: ParagraphFormat;
  /** In bold, before the text. */
  label?: string;
  text: string;
  points?: number;
  /** A hairline, this many twips below it. */
  rule?: { space: number; colour: string };
}

/** Paragraphs of the user's, written back as they were read. */
interface KeptBlock {
  kind: 'kept';
  kept: Kept;
}

export type Block = PictureBlock | CaptionBlock | TextBlock | KeptBlock;

export interface CellPlan {
  /** How many of the table's columns it covers. */
  span: number;
  /** How many rows it covers, in a form. 0 for the hidden part of a merged cell. */
  rowSpan?: number;
  verticalAlignment: 'top' | 'center' | 'bottom';
  /** None in an empty cell. */
  blocks: Block[];
  /** The item that it shows or describes. */
  picture?: Picture;
  /** As RRGGBB. */
  shading?: string;
  /** Its properties in the document, such as borders and shading. */
  kept?: Kept;
}

export interface HeadingPlan {
  text: string;
  level: Settings['groupHeading'];
  points: number;
  /** An upper estimate, with its spacing. */
  height: Twips;
  rightToLeft?: boolean;
}

export interface RowPlan {
  /** It starts a group: a table of its own, under this heading. */
  heading?: HeadingPlan;
  cells: CellPlan[];
  /** The room that the row takes on the page. Unless it is exact, it is an upper estimate. */
  height: Twips;
  exactHeight: boolean;
  /** What is written in place of an exact `height` that allows for more text than there may prove to be. */
  statedHeight?: Twips;
  /** Its text may be longer than a page. */
  canSplit?: boolean;
  /** It shares a page, and a request, with the next row, as a row of pictures does with their captions. */
  keepWithNext?: boolean;
  /** Its properties in the document. */
  kept?: Kept;
  /** The zero-based page, or text column where there are several, for a table that starts at the top of one. */
  page: number;
}

/** Any table. Planners make one; the writer and the preview know nothing else of the layout. */
export interface TablePlan {
  columnWidths: Twips[];
  /** Inside the left and the right edge of each cell. */
  cellMargin: Twips;
  grid: boolean;
  /** As RRGGBB. Without it, grid lines have the colour of the text. */
  lineColour?: string;
  /** The first column is on the right. */
  rightToLeft?: boolean;
  /** Its properties in the document. With `keepsLines`, those decide the borders, and `grid` only describes them. */
  kept?: { properties: Kept; keepsLines: boolean };
  rows: RowPlan[];
  pageCount: number;
  /** Less than `pageCount` where automatic rows may prove low enough for more of them to fit a page. */
  leastPageCount: number;
}

/** The space above and below a cell's content, and between a picture and its caption. */
export const CELL_SPACING = 60;
/** Half a point. */
export const OUTLINE = 10;
/** Half a point. Word adds a row's border to its height. */
export const GRID_LINE = 10;

export function picturesIn(cells: readonly CellPlan[]): PictureBlock[] {
  return cells.flatMap(({ blocks }) => blocks.filter((block) => block.kind === 'picture'));
}

export function picturesInRows(rows: readonly RowPlan[]): PictureBlock[] {
  return rows.flatMap(({ cells }) => picturesIn(cells));
}

export function cellWidths({ columnWidths }: TablePlan, { cells, kept }: RowPlan): number[] {
  let column = Number(valueOf(named(kept, 'w:gridBefore')) ?? 0);
  return cells.map(({ span }) => sumOf(columnWidths.slice(column, (column += span))));
}

/** The runs of rows that never part. */
export function bandsOf<Row extends Pick<RowPlan, 'keepWithNext'>>(rows: readonly Row[]): Row[][] {
  const bands: Row[][] = [];
  for (const [index, row] of rows.entries()) {
    if (rows[index - 1]?.keepWithNext) bands.at(-1)?.push(row);
    else bands.push([row]);
  }
  return bands;
}
