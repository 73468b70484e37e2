import type { TableContext } from '../layout/table';
import type { Numbering } from '../model/captions/numbering';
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

/** One request. In an existing table, its size is known only once `write` has found the cells. */
export interface Batch {
  count: number;
  bytes: number;
  write(): Promise<void>;
}

/** How a job's pictures get into the document: as a new table, or into the cells of one. */
export interface Placement {
  readonly insertion: Insertion;
  /** The order in which they go in, where it is not the list's. */
  readonly pictures?: readonly Picture[];
  /** Prepares every picture after the `inserted` first ones, without touching the document. */
  prepare(inserted: number, budget: number, options: RunOptions): Promise<void>;
  nextBatch(inserted: number, budget: number, options: RunOptions): Batch;
}

export type NumberedPlacement = Placement & { numbering: Numbering };
