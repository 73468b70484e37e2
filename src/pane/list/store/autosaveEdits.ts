import { t } from '../../../model/language/translate';
import { entriesOf, NO_ENTRIES, sameEntries, type Entries } from '../../../model/picture';
import { readStored, removeStored, writeStored } from '../../state/storage';
import type { Rows } from '../rows/row';
import { isStorageOn, setStorageProblem } from './storageSwitch';
import { printStoredEdits, readStoredEdits } from './storedEdits';

const KEY = 'captions';
const SAVE_AFTER_MS = 400;

/** By row id. */
const lastSeen = new Map<string, Entries>();
/** By signature. */
const unsaved = new Map<string, Entries>();
let timer: ReturnType<typeof setTimeout> | undefined;

/** It starts from what is stored, which the pane of another document may have changed. */
function save(): void {
  clearTimeout(timer);
  timer = undefined;
  if (unsaved.size === 0 || !isStorageOn()) return;
  const stored = readStoredEdits(readStored(KEY));
  for (const [signature, edits] of unsaved) {
    stored?.delete(signature);
    if (!sameEntries(edits, NO_ENTRIES)) stored?.set(signature, edits);
  }
  const isSaved = stored !== undefined && writeStored(KEY, printStoredEdits(stored));
  if (isSaved) unsaved.clear();
  const problem = stored
    ? t('Storage is blocked or full, so captions do not come back when a picture is added again.')
    : t(
        'A newer version of this add-in has saved captions here, so captions do not come back when a picture is added again.',
      );
  setStorageProblem('captions', isSaved ? undefined : problem);
}

export function forgetEdits(): void {
  unsaved.clear();
  removeStored(KEY);
}

addEventListener('pagehide', save);

/** Stores what has changed on these rows, soon, and at the latest when the pane closes. */
export function autosaveEdits(rows: Rows): void {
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
