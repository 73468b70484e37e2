import { useEditedTable, type EditedTable } from '../../state/editedTable';
import { ownSettings, useSettings } from '../../state/settings';
import type { Settings } from '../../../model/settings';
import { historyOf, type History } from '../rows/history';
import type { Row } from '../rows/row';
import { showList, useList } from './listStore';

export function rowsOfTable({ loaded }: Pick<EditedTable, 'loaded'>): Row[] {
  return loaded.pictures.map((picture) => ({ ...picture, pageCount: 1, inserted: false }));
}

function presentHistory(): History {
  const { rows, past, future, run } = useList.getState();
  return { rows, past, future, run };
}

/** Rows carry their own table's bookmarks and formats, and cannot be pasted into another list. */
function dropHeldTableRows(): void {
  useList.setState(({ held }) => ({ held: held.filter(({ carried }) => !carried) }));
}

/** The list and the groups show the table. The user's own wait, and only they are ever stored. */
export function startEditing(table: EditedTable, history: History, settings: Settings): void {
  useEditedTable.setState({ table, isLocked: false });
  useSettings.setState({ settings, setAside: ownSettings() });
  dropHeldTableRows();
  showList(history, useList.getState().setAside ?? presentHistory());
}

/** Brings back the user's own list and settings. Returns the way back to the edit. */
export function stopEditing(): (() => void) | undefined {
  const { table } = useEditedTable.getState();
  if (!table) return undefined;
  const [history, { settings }] = [presentHistory(), useSettings.getState()];
  useEditedTable.setState({ table: undefined, isLocked: false });
  useSettings.setState({ settings: ownSettings(), setAside: undefined });
  dropHeldTableRows();
  showList(useList.getState().setAside ?? historyOf([]));
  return () => startEditing(table, history, settings);
}
