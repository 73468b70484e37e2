import { get, update } from 'idb-keyval';
import { create } from 'zustand';
import { t } from '../../../model/language/translate';
import { logQuietly } from '../../state/log';
import { storageKey } from '../../state/storage';

const MOST_RECENT = 10;
const KEY = 'folders.1';

export interface RecentFolder {
  id: string;
  handle: FileSystemDirectoryHandle;
  pinned: boolean;
  /** When it was last added, in milliseconds since 1970. */
  used: number;
}

/** The latest first. */
export const useFolders = create<{ folders: RecentFolder[] }>(() => ({ folders: [] }));

/** Safari and Firefox have no folder handles, and Chromium refuses them to a frame, as in Word on the web. */
export function canRememberFolders(): boolean {
  return 'showDirectoryPicker' in window && window.self === window.top;
}

function withinLimit(folders: RecentFolder[]): RecentFolder[] {
  const tooOld = new Set(folders.filter(({ pinned }) => !pinned).slice(MOST_RECENT));
  return folders.filter((folder) => !tooOld.has(folder));
}

function sound(stored: unknown): RecentFolder[] {
  const folders = Array.isArray(stored) ? (stored as (RecentFolder | undefined)[]) : [];
  return folders.filter(
    (folder): folder is RecentFolder => folder?.handle instanceof FileSystemDirectoryHandle,
  );
}

let changes = 0;

/** It starts from what is stored, which the pane of another document may have changed. */
async function change(edit: (folders: RecentFolder[]) => RecentFolder[]): Promise<void> {
  let folders = withinLimit(edit(useFolders.getState().folders));
  useFolders.setState({ folders });
  const turn = ++changes;
  try {
    await update(storageKey(KEY), (stored) => (folders = withinLimit(edit(sound(stored)))));
    // A later change is already on the screen, and brings its own result.
    if (turn === changes) useFolders.setState({ folders });
  } catch (error) {
    logQuietly(
      'warning',
      t('Storage is blocked, so folders are remembered only until this pane closes.'),
      error,
    );
  }
}

export async function loadFolders(): Promise<void> {
  try {
    if (canRememberFolders()) useFolders.setState({ folders: sound(await get(storageKey(KEY))) });
  } catch (error) {
    logQuietly('warning', t('Storage is blocked, so there are no recent folders.'), error);
  }
}

export async function rememberFolder(handle: FileSystemDirectoryHandle): Promise<void> {
  const known = useFolders.getState().folders;
  const isSame = await Promise.all(
    known.map((folder) => handle.isSameEntry(folder.handle).catch(() => false)),
  );
  const [id, used] = [known[isSame.indexOf(true)]?.id ?? crypto.randomUUID(), Date.now()];
  await change((folders) => {
    const pinned = folders.some((folder) => folder.id === id && folder.pinned);
    return [{ id, handle, pinned, used }, ...folders.filter((folder) => folder.id !== id)];
  });
}

export function pinFolder(id: string, pinned: boolean): Promise<void> {
  return change((folders) => folders.map((folder) => (folder.id === id ? { ...folder, pinned } : folder)));
}

export function purgeRecentFolders(): Promise<void> {
  return change((folders) => folders.filter(({ pinned }) => pinned));
}
