import { UserError } from '../../../model/errors';
import { t } from '../../../model/language/translate';
import type { PictureFile } from '../../../model/picture';
import { useDocument } from '../../state/document';
import {
  documentKeyToStoreUnder,
  entriesOfOthers,
  entryOfDocument,
  onOtherDocument,
} from '../../state/documentKeys';
import { logError, logMessage } from '../../state/log';
import { readStored, removeStored, writeStored } from '../../state/storage';
import { historyOf } from '../rows/history';
import {
  fileSignature,
  isPicture,
  newRow,
  patchRows,
  noLongerStored,
  type Row,
  type Rows,
} from '../rows/row';
import { announce } from '../store/announcer';
import { forgetEdits } from '../store/autosaveEdits';
import { inspectFiles, withPicturesFound } from '../store/inspection';
import { learn, ownRows, showList, useList, whileAdding } from '../store/listStore';
import { isStorageOn, setStorageProblem, saveStorageSwitch } from '../store/storageSwitch';
import { entriesFrom } from '../store/storedEdits';
import {
  filesThatFit,
  listsThatFit,
  printStoredLists,
  readStoredLists,
  rowsOf,
  rowsToStore,
  type StoredList,
  type StoredRow,
} from './storedLists';
import { forgetPictures, readPictures, storePictures } from './storedPictures';

const KEY = 'lists';
const SAVE_AFTER_MS = 400;

let timer: ReturnType<typeof setTimeout> | undefined;

/** Returns the cause where it cannot. It starts from what is stored, which other documents' panes change too. */
function store(rows: Rows): string | undefined {
  const stored = readStoredLists(readStored(KEY));
  if (stored === 'newer')
    return t(
      'A newer version of this add-in has stored lists here, so this list and its captions last only until this pane closes.',
    );
  const own = rows.length > 0 ? [{ document: documentKeyToStoreUnder(), rows: rowsToStore(rows) }] : [];
  const others = entriesOfOthers(stored === 'damaged' ? [] : stored);
  const isTooLong = listsThatFit(own).length < own.length;
  const lists = listsThatFit(isTooLong ? others : [...own, ...others]);
  if (!writeStored(KEY, printStoredLists(lists)))
    return t('Storage is blocked or full, so this list and its captions last only until this pane closes.');
  if (isTooLong)
    return t(
      'There is too much text to store, so this list and its captions last only until this pane closes.',
    );
  const files = rows
    .filter(isPicture)
    .flatMap(({ signature, file }) => (signature ? [[fileSignature(signature), file] as const] : []));
  storePictures(filesThatFit(lists), new Map(files));
  return undefined;
}

function save(): void {
  if (timer === undefined) return;
  clearTimeout(timer);
  timer = undefined;
  if (!isStorageOn()) return;
  setStorageProblem('list', store(ownRows()));
}

function saveSoon(): void {
  timer ??= setTimeout(save, SAVE_AFTER_MS);
}

function restoredRows(stored: StoredRow[]): Rows {
  const pictures = readPictures([...new Set(stored.map(({ signature }) => fileSignature(signature)))]);
  const files = new Map<string, PictureFile>();
  // A browser's document is gone with the page, and with it what was inserted.
  const keepsTicks = useDocument.getState().host === 'word';
  return stored.map((row): Row => {
    const { path, modified, signature, page: [page, pageCount] = [0, 1], inserted = false } = row;
    const key = fileSignature(signature);
    const open = async (): Promise<Blob> =>
      (await pictures).get(key) ?? Promise.reject(new UserError(noLongerStored()));
    const file = files.get(`${path} ${key}`) ?? {
      name: path.slice(path.lastIndexOf('/') + 1),
      path,
      modified,
      open,
    };
    files.set(`${path} ${key}`, file);
    return {
      ...newRow(file),
      ...entriesFrom(row),
      signature,
      page,
      pageCount,
      inserted: inserted && keepsTicks,
    };
  });
}

function show(list: StoredList): void {
  const rows = restoredRows(rowsOf(list));
  const lost = list.rows.length - rows.length;
  showList(historyOf(rows));
  if (lost > 0)
    logMessage(
      'warning',
      t(
        'The stored list was damaged, and {count, plural, one {# row} other {# rows}} could not be restored. Add those pictures again.',
        { count: lost },
      ),
    );
  announce(
    t("Restored this document's list of {count, plural, one {# picture} other {# pictures}}.", {
      count: rows.length,
    }),
  );
  whileAdding(async () => {
    const files = [...new Set(rows.map(({ file }) => file))];
    await inspectFiles(
      files,
      () => undefined,
      (found) => learn((now) => withPicturesFound(now, found)),
    );
  }).catch(logError);
}

function storedForDocument(): StoredList | undefined {
  const stored = isStorageOn() ? readStoredLists(readStored(KEY)) : [];
  if (stored === 'damaged') {
    logMessage(
      'warning',
      t('The stored lists were damaged. Add the pictures again: their captions may come back.'),
    );
    removeStored(KEY);
  }
  return Array.isArray(stored) ? entryOfDocument(stored) : undefined;
}

/** The list goes along to the next document, unless it was made for a file and the next has a list of its own. */
function followToDocument(formerName: string | undefined): void {
  const list = storedForDocument();
  if (list && (ownRows().length === 0 || formerName !== undefined)) return show(list);
  learn((rows) => patchRows(rows, () => ({ inserted: false })));
  if (ownRows().length > 0) saveSoon();
}

/** Brings back this document's list, and stores it after each change and at the latest when the pane closes. */
export function autosaveList(): void {
  const list = storedForDocument();
  if (list) show(list);
  // This deletes the pictures that a cleared list has left behind.
  else if (readStored(KEY) !== undefined) saveSoon();
  useList.subscribe((now, before) => ownRows(now) !== ownRows(before) && saveSoon());
  useDocument.subscribe(({ busy }, before) => before.busy && !busy && ownRows().length > 0 && saveSoon());
  onOtherDocument(followToDocument);
  addEventListener('pagehide', save);
  // A webview that is shut down may send only this.
  document.addEventListener('visibilitychange', save);
}

export async function forgetAll(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  removeStored(KEY);
  forgetEdits();
  await forgetPictures();
}

export async function switchStorage(isOn: boolean): Promise<void> {
  saveStorageSwitch(isOn);
  if (isOn) saveSoon();
  else await forgetAll();
}
