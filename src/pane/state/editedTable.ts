import { create } from 'zustand';
import type { LoadedTable } from '../../insert/editing/load';
import type { Cursor } from '../../insert/port';
import type { TablePlan } from '../../layout/plan';
import type { Picture } from '../../model/picture';
import type { Settings } from '../../model/settings';
import { useIsInCell } from './destination';

/** A table of the document that the list and the groups show. It brings its own code, which the first screen does without. */
export interface EditedTable {
  loaded: LoadedTable;
  plan: (pictures: readonly Picture[], settings: Settings) => TablePlan;
  /** Why an update would be refused at this cursor. */
  refusalAt: (cursor: Cursor | undefined) => string | undefined;
  /** The text has gained a reference to this picture since the table was loaded. */
  noteReference: (picture: Picture) => void;
  /** Asks whether these pictures, to which the text refers, may go. It asks once for each picture. */
  mayBreakReferences: (removed: Picture[]) => Promise<boolean>;
  /** Asks that for the pictures that this list lacks, from what is known without reading the document again. */
  mayKeepOnly: (pictures: readonly Picture[]) => Promise<boolean>;
}

interface EditedTableStore {
  table?: EditedTable;
  /** An update has begun, so a change to the list or the settings would not reach the document. */
  isLocked: boolean;
  /** Puts back the table from before the last update. */
  restore?: () => Promise<void>;
}

export const useEditedTable = create<EditedTableStore>(() => ({ isLocked: false }));

export function useIsEditing(): boolean {
  return useEditedTable(({ table }) => table !== undefined);
}

/** Whether the pictures would go into the cells of the table at the cursor, which then decide their size. */
export function useFillsCells(): boolean {
  const isEditing = useIsEditing();
  return useIsInCell() && !isEditing;
}
