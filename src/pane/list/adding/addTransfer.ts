import { DOCUMENT_NAME } from '../../../model/documentTypes';
import { t } from '../../../model/language/translate';
import type { PictureFile } from '../../../model/picture';
import { folderOf, readDropped } from '../../files/droppedFiles';
import { useDocument } from '../../state/document';
import { logQuietly } from '../../state/log';
import { captionFromFile, isSheetName } from '../commands/sheetIntake';
import { addWanted, reportingFailure } from './addCommands';
import { canRememberFolders, rememberFolder } from './recentFolders';

/** One after another, so that the list has them in the order of the drop. */
async function rememberDroppedFolders(transfer: DataTransfer): Promise<void> {
  const folders = [...transfer.items].filter((item) => folderOf(item, transfer));
  const report = (error: unknown): undefined =>
    void logQuietly('info', t('A dropped folder could not be remembered.'), error);
  const handles = await Promise.all(
    folders.map(async (item) => item.getAsFileSystemHandle?.().catch(report)),
  );
  for (const handle of handles) if (handle?.kind === 'directory') await rememberFolder(handle);
}

function isDocument({ name, path }: PictureFile): boolean {
  return useDocument.getState().host === 'browser' && path === name && DOCUMENT_NAME.test(name);
}

async function open(file: PictureFile): Promise<void> {
  const { openDocument } = await import('../../embedded/actions');
  await openDocument(new File([await file.open()], file.name));
}

/** Dropped or pasted files. A caption sheet among them is applied, and a browser opens a document that comes alone. */
export function addTransfer(transfer: DataTransfer, beforeId?: string): Promise<void> {
  if (canRememberFolders()) void rememberDroppedFolders(transfer);
  return reportingFailure(async () => {
    const files = await readDropped(transfer);
    const [first] = files;
    if (first && files.length === 1 && isDocument(first)) return open(first);
    const sheets = files.filter(({ name, path }) => path === name && isSheetName(name));
    const pictures = files.filter((file) => !sheets.includes(file));
    if (pictures.length > 0 || sheets.length === 0) await addWanted(pictures, 'drop', beforeId);
    for (const sheet of sheets) await captionFromFile(sheet);
  });
}
