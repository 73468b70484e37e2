import type { TableContext } from '../layout/table';
import type { Numbering } from '../model/numbering';
import type { Picture } from '../model/picture';
import type { Settings } from '../model/settings';
import type { RunOptions } from './job';
import type { Insertion } from './port';
import type { Preparation } from './preparation';

export interface PlacementInput extends TableContext {
  pictures: readonly Picture[];
  settings: Settings;
  preparation: Preparation;
}

export interface Batch {
  count: number;
  write(): Promise<void>;
}

/** How a job's pictures get into the document: as a new table, or into the cells of one. */
export interface Placement {
  readonly insertion: Insertion;
  /** Prepares every picture after the `inserted` first ones, without touching the document. */
  prepare(inserted: number, budget: number, options: RunOptions): Promise<void>;
  /** Undefined where no usable picture is left. */
  nextBatch(inserted: number, budget: number, options: RunOptions): Promise<Batch | undefined>;
}

export type NumberedPlacement = Placement & { numbering: Numbering };
