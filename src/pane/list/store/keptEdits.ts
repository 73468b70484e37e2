import { logMessage } from '../../state/log';
import { readStored, writeStored } from '../../state/storage';
import { NO_EDITS, type RowEdits, type Rows } from '../rows/row';
import { printStoredEdits, readStoredEdits } from './storedEdits';

const KEY = 'captions';
const SAVE_AFTER_MS = 400;

/** By row id. */
const lastSeen = new Map<string, RowEdits>();
/** By signature. */
const unsaved = new Map<string, RowEdits>();
let timer: ReturnType<typeof setTimeout> | undefined;
let hasWarned = false;

function areSame(a: RowEdits, b: RowEdits): boolean {
  return a.text === b.text && a.altText === b.altText && a.rotation === b.rotation;
}

/** It starts from what is stored, which the pane of another document may have changed. */
function save(): void {
  clearTimeout(timer);
  timer = undefined;
  if (unsaved.size === 0) return;
  const stored = readStoredEdits(readStored(KEY));
  for (const [signature, edits] of unsaved) {
    stored?.delete(signature);
    if (!areSame(edits, NO_EDITS)) stored?.set(signature, edits);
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
  for (const { id, signature, text, altText, rotation } of rows) {
    const edits = { text, altText, rotation };
    if (signature === undefined || areSame(edits, lastSeen.get(id) ?? NO_EDITS)) continue;
    lastSeen.set(id, edits);
    unsaved.set(signature, edits);
    timer ??= setTimeout(save, SAVE_AFTER_MS);
  }
}

/** Looks up what was set on a picture when it was last in a list. */
export function recallEdits(): (signature: string) => RowEdits | undefined {
  save();
  const stored = readStoredEdits(readStored(KEY));
  return (signature) => {
    const edits = unsaved.get(signature) ?? stored?.get(signature);
    return edits && !areSame(edits, NO_EDITS) ? edits : undefined;
  };
}
