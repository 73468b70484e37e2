import { t } from '../../../model/language/translate';
import { copyText } from '../../clipboard';
import { logMessage } from '../../state/log';
import { newRowId, type Rows } from '../rows/row';
import { indexOf, selectionOf } from '../rows/selection';
import { announce } from '../store/announcer';
import { editRows, hasRoomFor, removeRows, useList } from '../store/listStore';
import { chosenRows } from './listCommands';

function namesOf(rows: Rows): string {
  return rows.map(({ file }) => file.name).join('\n');
}

function hold(): Rows {
  const held = chosenRows();
  useList.setState({ held });
  copyText(namesOf(held)).catch((error: unknown) =>
    logMessage('warning', t('The clipboard is blocked here. Paste rows with the Edit list menu.'), error),
  );
  return held;
}

export function copyRows(): void {
  announce(t('Copied {count, plural, one {# row} other {# rows}}.', { count: hold().length }));
}

export function cutRows(): void {
  const held = hold();
  removeRows('cut', selectionOf(held).selected);
  announce(t('Cut {count, plural, one {# row} other {# rows}}.', { count: held.length }));
}

/** Whether the clipboard still holds what Cut or Copy put there. */
export function isHeldText(text: string): boolean {
  const { held } = useList.getState();
  return held.length > 0 && text.replaceAll('\r', '').trim() === namesOf(held).trim();
}

/** After the current row. Rows that are still in the list are repeated. */
export function pasteRows(): void {
  const { rows, held, currentId } = useList.getState();
  if (held.length === 0 || !hasRoomFor(held.length)) return;
  const listed = selectionOf(rows).selected;
  const pasted = held.map((row) => (listed.has(row.id) ? { ...row, id: newRowId(), inserted: false } : row));
  const at = indexOf(rows, currentId) + 1;
  editRows('paste', [...rows.slice(0, at), ...pasted, ...rows.slice(at)]);
  useList.setState(selectionOf(pasted));
  announce(
    t('Pasted {count, plural, one {# row} other {# rows}} at position {number}.', {
      count: pasted.length,
      number: at + 1,
    }),
  );
}
