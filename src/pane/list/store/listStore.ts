import { create } from 'zustand';
import type { LeftOut } from '../../../insert/job';
import { t } from '../../../model/language/translate';
import { MAX_PICTURES, type PictureFile } from '../../../model/picture';
import { sortPictures } from '../../../model/sort';
import { logAbout, withdrawAbout } from '../../state/log';
import { useSettings } from '../../state/settings';
import { historyOf, recorded, rewritten, type Edit, type History } from '../rows/history';
import {
  insertableCount,
  newRow,
  patchRows,
  sameRows,
  withAdditionSorted,
  withFailures,
  type Rows,
} from '../rows/row';
import { indexOf, selectionOf, surviving, type Selection } from '../rows/selection';
import { autosaveEdits, recallEdits } from './autosaveEdits';
import { inspectFiles, reportAddition, withInspections } from './inspection';

interface ListStore extends History, Selection {
  /** The rows that were last cut or copied. */
  held: Rows;
  /** Set while only blanks are shown. It is fixed at that moment, so that no row vanishes as it is typed in. */
  hidden: ReadonlySet<string> | undefined;
  /** The user's own list, while the rows are those of a table that is being edited. */
  setAside?: History;
  /** How many additions are under way. */
  adding: number;
  /** Resolves once the files are read and sorted. The remark joins the report of the addition. */
  addFiles: (files: readonly PictureFile[], remark?: string, beforeId?: string) => Promise<void>;
  markInserted: (ids: Iterable<string>, clear: boolean) => void;
  markFailed: (failures: readonly LeftOut[]) => void;
}

export const useList = create<ListStore>(() => ({
  ...historyOf([]),
  ...selectionOf([]),
  held: [],
  hidden: undefined,
  adding: 0,
  addFiles: (files, remark, beforeId) => whileAdding(() => add(files, remark, beforeId)),
  markInserted(ids, clear) {
    const done = new Set(ids);
    learn((rows) => patchRows(rows, ({ id }) => (done.has(id) ? { inserted: true } : undefined)));
    if (clear) removeRows('clear', done);
  },
  markFailed(failures) {
    if (failures.length > 0) learn((rows) => withFailures(rows, failures));
  },
}));

useList.subscribe(({ rows }, before) => rows !== before.rows && autosaveEdits(rows));

export function shownRows({ rows, hidden }: Pick<ListStore, 'rows' | 'hidden'> = useList.getState()): Rows {
  return hidden ? rows.filter(({ id }) => !hidden.has(id)) : rows;
}

/** How many of the selected rows Insert would take. */
export function selectedCount({ rows, selected }: Pick<ListStore, 'rows' | 'selected'>): number {
  return insertableCount(rows.filter(({ id }) => selected.has(id)));
}

/** Changes what is shown, and keeps the selection within it. */
export function showRows(change: Partial<History & Pick<ListStore, 'hidden'>>): void {
  const before = useList.getState();
  const after = { ...before, ...change };
  withdrawAbout('list');
  if (shownRows(after).length === 0) after.hidden = undefined;
  useList.setState({ ...after, ...surviving(before, shownRows(before), shownRows(after)) });
}

/** A change by the user, which can be undone. False where it changes nothing. */
export function editRows(label: Edit, rows: Rows, run?: string): boolean {
  const state = useList.getState();
  if (sameRows(rows, state.rows)) return false;
  showRows(recorded(state, label, rows, run));
  return true;
}

export function removeRows(label: Edit, ids: ReadonlySet<string>): boolean {
  const left = useList.getState().rows.filter(({ id }) => !ids.has(id));
  return editRows(label, left);
}

/** Another list altogether, with nothing selected. */
export function showList(history: History, setAside?: History): void {
  withdrawAbout('list');
  const selection = { ...selectionOf(history.rows.slice(0, 1)), selected: new Set<string>() };
  useList.setState({ ...history, ...selection, hidden: undefined, setAside });
}

export function ownRows({ rows, setAside }: Pick<ListStore, 'rows' | 'setAside'> = useList.getState()): Rows {
  return setAside?.rows ?? rows;
}

/** Something found out about rows, which holds for them wherever Undo or Paste brings them back from. */
export function learn(change: (rows: Rows) => Rows): void {
  useList.setState((state) => ({ ...rewritten(state, change), held: change(state.held) }));
}

/** Says so where the list cannot take this many more. */
export function hasRoomFor(count: number): boolean {
  const room = MAX_PICTURES - useList.getState().rows.length;
  if (count <= room) return true;
  logAbout(
    'list',
    'error',
    t(
      'A list holds at most {most, plural, one {# picture} other {# pictures}}, so {count, plural, one {# picture} other {# pictures}} could not be added. Add fewer, or insert and clear the list first.',
      { most: MAX_PICTURES, count },
    ),
  );
  return false;
}

async function add(files: readonly PictureFile[], remark?: string, beforeId?: string): Promise<void> {
  if (files.length === 0 || !hasRoomFor(files.length)) return;
  const { sortBy, sortDescending } = useSettings.getState().settings;
  const addition = sortPictures(files.map(newRow), sortBy, sortDescending);
  const { rows } = useList.getState();
  const at = rows.some(({ id }) => id === beforeId) ? indexOf(rows, beforeId) : rows.length;
  editRows('add', [...rows.slice(0, at), ...addition, ...rows.slice(at)]);
  useList.setState({ ...selectionOf(addition.slice(0, 1)), selected: new Set() });
  const inspections = await inspectFiles(
    addition.map(({ file }) => file),
    recallEdits(),
    (found) => learn((rows) => withInspections(rows, found)),
  );
  if (sortBy === 'taken') learn((rows) => withAdditionSorted(rows, addition, sortDescending));
  reportAddition(useList.getState().rows, inspections, remark);
}

/** Holds `listSettled` back until the work is done. */
export async function whileAdding(work: () => Promise<void>): Promise<void> {
  useList.setState(({ adding }) => ({ adding: adding + 1 }));
  try {
    await work();
  } finally {
    useList.setState(({ adding }) => ({ adding: adding - 1 }));
  }
}

/** Resolves when every file that has been added is read and in its place. */
export function listSettled(): Promise<void> {
  return new Promise((resolve) => {
    if (useList.getState().adding === 0) return resolve();
    const stop = useList.subscribe(({ adding }) => {
      if (adding > 0) return;
      stop();
      resolve();
    });
  });
}
