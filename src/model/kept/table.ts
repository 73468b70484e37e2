import type { Twips } from '../length';
import type { Settings } from '../settings';
import type { Carried, PrintedSize } from './carried';
import type { Kept } from './nodes';

/** The children of a `w:trPr`, and of the `w:tcPr` in each column. */
export interface RowFormat {
  properties: Kept;
  cells: Kept[];
}

/** A row that belongs to no picture, such as a header row. */
export interface FixedRow {
  properties: Kept;
  cells: { properties: Kept; width: Twips; paragraphs: Kept }[];
}

/** What stays of a table when its pictures are laid out again. */
export interface KeptTable {
  /** The children of its `w:tblPr`. */
  properties: Kept;
  columnWidths: Twips[];
  /** Set where it is a log. `columnWidths` then has the pictures' column alone. */
  logColumns?: [picture: Twips, fields: Twips];
  cellMargin: Twips;
  above: FixedRow[];
  below: FixedRow[];
  /** For each row of pictures, its own format and those of the caption rows that go with it. */
  formats: RowFormat[][];
  /** False where the shading is the table's, as stripes are. */
  shadingTravels: boolean;
  /** For a new picture's cells, where each picture takes its own along. */
  usualShading: Kept[];
  /** An item whose look new pictures copy. */
  model: Carried;
  /** It has the structure that this add-in writes. */
  isOurs: boolean;
  /** It was laid out with no regard to a tall header or the text above it, and stays so until the geometry changes. */
  countsMarginsOnly?: boolean;
  /** In somebody else's table, the room that its pictures take. New ones get no more. */
  pictureRoom?: PrintedSize;
  /** As they were read. What the user leaves as it is here stays as it is in the table. */
  settings: Settings;
}
