import { sentences, t } from '../../../model/language/translate';
import type { SortKey } from '../../../model/settings';
import { sortPictures } from '../../../model/sort';
import { useEditedTable } from '../../state/editedTable';
import { logAbout } from '../../state/log';
import { travelled, travelMessage, type Edit } from '../rows/history';
import { movedBefore, patchRows, picturesOf, type Row, type Rows } from '../rows/row';
import { indexOf, selecting, selectionOf, type SelectMode } from '../rows/selection';
import { announce } from '../store/announcer';
import { editRows, learn, listSettled, removeRows, shownRows, showRows, useList } from '../store/listStore';
import { focusList } from '../store/listView';

/** The selected rows in list order, or else the current one. */
export function chosenRows(): Rows {
  const { selected, currentId } = useList.getState();
  return shownRows().filter(({ id }) => (selected.size > 0 ? selected.has(id) : id === currentId));
}

export function selectRow(id: string, mode: SelectMode): void {
  useList.setState((state) => selecting(state, shownRows(), id, mode));
}

/** Goes up or down the list, as far as it reaches. False at its end. */
export function stepBy(rows: number, mode: SelectMode): boolean {
  const shown = shownRows();
  const from = indexOf(shown, useList.getState().currentId);
  const to = Math.max(0, Math.min(from + rows, shown.length - 1));
  if (shown[to]) selectRow(shown[to].id, mode);
  return to !== from;
}

export function selectAll(): void {
  const { selected } = selectionOf(shownRows());
  useList.setState({ selected });
  announce(t('Selected {count, plural, one {# row} other {# rows}}.', { count: selected.size }));
}

function removeNow(rows: Rows, label: Edit): void {
  if (!removeRows(label, selectionOf(rows).selected)) return;
  announce(
    t('Removed {count, plural, one {# row} other {# rows}} from the list. {left, number} left.', {
      count: rows.length,
      left: useList.getState().rows.length,
    }),
  );
}

/** It may ask first, where the rows are a table's. */
export function remove(rows: Rows = chosenRows(), label: Edit = 'remove'): void {
  const { table } = useEditedTable.getState();
  if (!table) return removeNow(rows, label);
  const ids = selectionOf(rows).selected;
  void table
    .mayKeepOnly(picturesOf(useList.getState().rows).filter(({ id }) => !ids.has(id)))
    .then((isSure) => {
      if (isSure) removeNow(rows, label);
      focusList('row');
    });
}

/** With no target, to the end. */
export function moveBefore(target: Row | undefined): void {
  const moved = chosenRows();
  if (!editRows('move', movedBefore(useList.getState().rows, selectionOf(moved).selected, target))) return;
  const { rows } = useList.getState();
  announce(
    t('Moved to position {number, number} of {count, number}.', {
      number: indexOf(rows, moved[0]?.id) + 1,
      count: rows.length,
    }),
  );
}

export function moveBy(rows: number): void {
  const [shown, moved] = [shownRows(), chosenRows()];
  const at = rows < 0 ? indexOf(shown, moved[0]?.id) + rows : indexOf(shown, moved.at(-1)?.id) + rows + 1;
  moveBefore(shown[Math.max(0, at)]);
}

export async function sortList(key: SortKey, descending: boolean): Promise<void> {
  if (key === 'taken') await listSettled();
  editRows('sort', sortPictures(useList.getState().rows, key, descending));
  useList.setState({ ...selectionOf(shownRows().slice(0, 1)), selected: new Set() });
  announce(t('Sorted the list.'));
}

/** Undo goes to the past, and Redo to the future. */
export function travel(to: 'past' | 'future'): void {
  const state = useList.getState();
  const history = travelled(state, to);
  if (!history) return announce(to === 'past' ? t('Nothing to undo.') : t('Nothing to redo.'));
  showRows(history);
  const before = new Set(state.rows);
  const changed = shownRows().filter((row) => !before.has(row));
  if (changed.length > 0) useList.setState(selectionOf(changed));
  const done = travelMessage(state[to].at(-1)?.label, to);
  const gone = state.rows.length - history.rows.length;
  if (to === 'future' || gone <= 0) return announce(done);
  const text = sentences(
    done,
    t(
      '{count, plural, one {# row was} other {# rows were}} removed from the list. The document is unchanged.',
      { count: gone },
    ),
  );
  logAbout('list', 'info', text, { label: t('Redo'), run: () => travel('future') });
}

/** For a message about the last edit. The next edit withdraws that message. */
export const undoAction = (): { label: string; run: () => void } => ({
  label: t('Undo'),
  run: (): void => travel('past'),
});

/** A picture that failed after its file was read may have met a passing fault. */
export function canRetry({ facts, problem }: Row): boolean {
  return facts !== undefined && problem !== undefined;
}

export function retry(failed: Rows): void {
  const ids = selectionOf(failed.filter(canRetry)).selected;
  learn((rows) => patchRows(rows, ({ id }) => (ids.has(id) ? { problem: undefined } : undefined)));
  announce(t('Trying {count, plural, one {# picture} other {# pictures}} again.', { count: ids.size }));
}
