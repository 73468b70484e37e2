import { UserError } from '../../model/errors';
import { isPassedOver, MOST_FILES_IN_FOLDER } from '../../model/fileTypes';
import { t } from '../../model/language/translate';
import type { PictureFile } from '../../model/picture';
import { fromBrowserFile } from '../../pictures/browserFile';

/** Chromium answers all waiting requests in one task, which for a thousand files stalls the pane. */
const OPENED_AT_ONCE = 64;

/** A file or a folder, whichever of the browser's two file system APIs it came from. */
type FolderItem = { name: string } & (
  { file: () => Promise<File> } | { children: () => Promise<FolderItem[]> }
);

interface FoundFile {
  name: string;
  path: string;
  file: () => Promise<File>;
}

export function itemOfEntry(entry: FileSystemEntry): FolderItem {
  const { name } = entry;
  if (entry.isFile)
    return { name, file: () => new Promise((...settle) => (entry as FileSystemFileEntry).file(...settle)) };
  async function children(): Promise<FolderItem[]> {
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    const entries: FileSystemEntry[] = [];
    // Each call gives at most 100 entries.
    for (;;) {
      const batch = await new Promise<FileSystemEntry[]>((...settle) => reader.readEntries(...settle));
      if (batch.length === 0) return entries.map(itemOfEntry);
      entries.push(...batch);
    }
  }
  return { name, children };
}

export function itemOfHandle(handle: FileSystemDirectoryHandle | FileSystemFileHandle): FolderItem {
  const { name } = handle;
  if (handle.kind === 'file') return { name, file: () => handle.getFile() };
  return {
    name,
    async children() {
      const items: FolderItem[] = [];
      for await (const child of handle.values()) items.push(itemOfHandle(child));
      return items;
    },
  };
}

/** A file that does not open is listed with the cause, so that the folder's other files still go in. */
async function opened({ name, path, file }: FoundFile): Promise<PictureFile> {
  try {
    return fromBrowserFile(await file(), path);
  } catch (cause) {
    const remedy = t('The file could not be opened. Copy it to a folder on this computer, and add that.');
    return { name, path, modified: 0, open: () => Promise.reject(new UserError(remedy, { cause })) };
  }
}

/** Every file in the folder and below it, with its path from the folder's own name on. */
export async function filesInFolder(folder: FolderItem): Promise<PictureFile[]> {
  const found: FoundFile[] = [];
  async function walk(item: FolderItem, path: string): Promise<void> {
    if ('file' in item) return void found.push({ ...item, path });
    const children = await item.children().catch((cause: unknown) => {
      throw new UserError(
        t('The folder {path} could not be opened. Check that it is still there, and that you may read it.', {
          path,
        }),
        { cause },
      );
    });
    for (const child of children) {
      if (!isPassedOver(child.name)) await walk(child, `${path}/${child.name}`);
      if (found.length > MOST_FILES_IN_FOLDER)
        throw new UserError(
          t('{name} has more than 20,000 files. Choose a smaller folder.', { name: folder.name }),
        );
    }
  }
  await walk(folder, folder.name);
  const files: PictureFile[] = [];
  for (let start = 0; start < found.length; start += OPENED_AT_ONCE) {
    files.push(...(await Promise.all(found.slice(start, start + OPENED_AT_ONCE).map(opened))));
  }
  return files;
}
