import { hasFileType, isSystemFile } from '../../model/fileTypes';
import { PICTURE_FORMATS, type PictureFile } from '../../model/picture';
import { createYielder } from '../../model/yielding';
import { fromBrowserFile } from '../../pictures/browserFile';
import { pause } from '../pause';
import { filesInFolder, itemOfEntry } from './folderWalk';

/** This many block for less than a tenth of a second, whenever they are first needed. */
const DATES_AT_ONCE = 150;
const SMALL_DROP = 20;

/** Without system files. A browser keeps a file's date once it has it, so a long list's are fetched here, in slices. */
export async function toPictureFiles(files: readonly File[]): Promise<PictureFile[]> {
  const taken: PictureFile[] = [];
  const yieldIfDue = createYielder();
  for (const file of files) {
    if (!isSystemFile(file.name)) taken.push(fromBrowserFile(file));
    if (files.length > DATES_AT_ONCE) void file.lastModified;
    await yieldIfDue();
  }
  return taken;
}

/** Asking for an entry blocks on the disk too, so in a large drop what is named like a picture is taken for one. */
export function folderOf(item: DataTransferItem, { items }: DataTransfer): FileSystemEntry | undefined {
  if (items.length > SMALL_DROP && hasFileType(item.getAsFile()?.name ?? '', PICTURE_FORMATS))
    return undefined;
  const entry = item.webkitGetAsEntry();
  return entry?.isDirectory ? entry : undefined;
}

/**
 * The files of a drop or a paste, then those in its folders.
 * Call it within the event: the browser empties the transfer afterwards.
 */
export async function readDropped(transfer: DataTransfer): Promise<PictureFile[]> {
  const items = [...transfer.items].map((item) => ({
    folder: folderOf(item, transfer),
    file: item.getAsFile(),
  }));
  // The browser has already spent much of this task on a large drop.
  await pause();
  const files = await toPictureFiles(items.flatMap(({ folder, file }) => (!folder && file ? file : [])));
  for (const { folder } of items) if (folder) files.push(...(await filesInFolder(itemOfEntry(folder))));
  return files;
}
