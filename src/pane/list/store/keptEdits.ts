import { entriesOf, NO_ENTRIES, sameEntries, type Entries } from '../../../model/picture';
import { logMessage } from '../../state/log';
import { readStored, writeStored } from '../../state/storage';
import type { Rows } from '../rows/row';
import { printStoredEdits, readStoredEdits } from './storedEdits';

const KEY = 'captions';
const SAVE_AFTER_MS = 400;

/** By row id. */
const lastSeen = new Map<string, Entries>();
/** By signature. */
const unsaved = new Map<string, Entries>();
let timer: ReturnType<typeof setTimeout> | undefined;
let hasWarned = false;

/** It starts from what is stored, which the pane of another document may have changed. */
function save(): void {
  clearTimeout(timer);
  timer = undefined;
  if (unsaved.size === 0) return;
  const stored = readStoredEdits(readStored(KEY));
  for (const [signature, edits] of unsaved) {
    stored?.delete(signature);
    if (!sameEntries(edits, NO_ENTRIES)) stored?.set(signature, edits);
  }
  if (stored && writeStored(KEY, printStoredEdits(stored))) return unsaved.clear();
  if (hasWarned) return;
  hasWarned = true;
  const cause = stored
    ? 'Storage is blocked or full'
    : 'A newer version of this add-in has saved captions here';
  logMessage('warning', `${cause}, so the captions that you type last only until this pane closes.`);
}

addEventListener('pagehide', save);

/** Stores what has changed on these rows, soon, and at the latest when the pane closes. */
export function keepEdits(rows: Rows): void {
  for (const row of rows) {
    const [{ id, signature }, edits] = [row, entriesOf(row)];
    if (signature === undefined || sameEntries(edits, lastSeen.get(id) ?? NO_ENTRIES)) continue;
    lastSeen.set(id, edits);
    unsaved.set(signature, edits);
    timer ??= setTimeout(save, SAVE_AFTER_MS);
  }
}

/** Looks up what was set on a picture when it was last in a list. */
export function recallEdits(): (signature: string) => Entries | undefined {
  save();
  const stored = readStoredEdits(readStored(KEY));
  return (signature) => {
    const edits = unsaved.get(signature) ?? stored?.get(signature);
    return edits && !sameEntries(edits, NO_ENTRIES) ? edits : undefined;
  };
}
