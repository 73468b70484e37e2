import { UserError } from '../../../model/errors';
import { EXTENSIONS, hasFileType, HOLDER_EXTENSIONS } from '../../../model/fileTypes';
import { sentences, t } from '../../../model/language/translate';
import { PICTURE_FORMATS, type PictureFile } from '../../../model/picture';
import { SAMPLE_NAMES } from '../../../pictures/samples';
import { pickFiles, pickFolder } from '../../files/browse';
import { fetchSample } from '../../files/fetchSample';
import { filesInFolder, itemOfHandle } from '../../files/folderWalk';
import { commaList } from '../../language/measures';
import { logAbout, logError, logQuietly } from '../../state/log';
import { pictureLibrary } from '../../state/pictureLibrary';
import { useSettings } from '../../state/settings';
import { indexOf } from '../rows/selection';
import { useList, whileAdding } from '../store/listStore';
import { offerFocusToList, useListView } from '../store/listView';
import { startFirstThumbnail } from './headStart';
import { canRememberFolders, rememberFolder } from './recentFolders';
import { fillWaitingRows, replacePicture, takeOriginals } from './swapping';
import { withZipsOpened } from './zips';

export function reportingFailure(work: () => Promise<void>): Promise<void> {
  return whileAdding(work).catch(logError);
}

const MOST_ENDINGS = 4;

function endingsOf(files: PictureFile[]): string {
  const endings = [
    ...new Set(files.map(({ name }) => /\.[^.]+$/.exec(name)?.[0].toLowerCase() ?? t('no extension'))),
  ];
  return commaList(...endings.slice(0, MOST_ENDINGS), endings.length > MOST_ENDINGS && '…');
}

function whySkipped(files: PictureFile[]): string {
  const isPicture = ({ name }: PictureFile): boolean => hasFileType(name, PICTURE_FORMATS);
  const others = files.filter((file) => !isPicture(file));
  const off = files.filter(isPicture);
  return sentences(
    off.length > 0 &&
      t(
        'Skipped {count, plural, one {# file} other {# files}} ({extensions}): switched off under File types in Settings.',
        { count: off.length, extensions: endingsOf(off) },
      ),
    others.length > 0 &&
      t(
        'Skipped {count, plural, one {# file} other {# files}} ({extensions}): not a file type that is added from folders.',
        { count: others.length, extensions: endingsOf(others) },
      ),
  );
}

/** File types filters Browse and folders. A file that the user drops by itself is wanted, whatever its name. */
export async function addWanted(
  given: PictureFile[],
  from: 'browse' | 'drop',
  beforeId?: string,
): Promise<void> {
  const { files, problems } = await withZipsOpened(given);
  const { fileTypes } = useSettings.getState().settings;
  const isWanted = ({ name, path }: PictureFile): boolean =>
    hasFileType(name, fileTypes) ||
    (path === name && (from === 'drop' || !hasFileType(name, PICTURE_FORMATS)));
  const wanted = files.filter(isWanted);
  const remark = whySkipped(files.filter((file) => !isWanted(file)));
  if (wanted.length === 0 && problems.length > 0) return logAbout('list', 'error', sentences(...problems));
  if (wanted.length === 0)
    return logAbout(
      'list',
      'warning',
      sentences(t('No pictures were found.'), remark || t('Choose other files.')),
    );
  const originals = await takeOriginals(wanted);
  if (originals) {
    // A folder of originals also holds the photos that were left out on purpose.
    const { rest } = originals;
    const run = (): void => void useList.getState().addFiles(rest, undefined, beforeId).catch(logError);
    const action = {
      label: t('Add the {count, plural, one {# other file} other {# other files}}', { count: rest.length }),
      run,
    };
    return logAbout('list', 'success', originals.remark, rest.length > 0 ? action : undefined);
  }
  const taken = await fillWaitingRows(wanted);
  const remarks = sentences(...problems, taken.remark, remark);
  if (taken.rest.length === 0) return logAbout('list', 'success', remarks);
  await Promise.all([startFirstThumbnail(taken.rest), useListView.getState().loadRows?.()]);
  const added = useList.getState().addFiles(taken.rest, remarks, beforeId);
  offerFocusToList();
  await added;
}

function acceptOf(extensions: string[]): string {
  return extensions.map((extension) => `.${extension}`).join(',');
}

export async function browseFiles(beforeId?: string): Promise<void> {
  pictureLibrary.warmUp();
  const extensions = useSettings.getState().settings.fileTypes.flatMap((format) => EXTENSIONS[format]);
  const files = await pickFiles(acceptOf([...extensions, ...HOLDER_EXTENSIONS]));
  if (files.length > 0) await reportingFailure(() => addWanted(files, 'browse', beforeId));
}

export async function browseToReplace(id: string): Promise<void> {
  const [file] = await pickFiles(acceptOf(Object.values(EXTENSIONS).flat()), false);
  if (file) await reportingFailure(() => replacePicture(id, file));
}

export function browseAfter(id: string | undefined): Promise<void> {
  const { rows } = useList.getState();
  return browseFiles(rows[indexOf(rows, id) + 1]?.id);
}

export function addFolder(handle: FileSystemDirectoryHandle): Promise<void> {
  return reportingFailure(async () => {
    if ((await handle.requestPermission?.({ mode: 'read' })) === 'denied')
      throw new UserError(
        t('Reading {name} was not allowed. Choose it again with Browse folder.', { name: handle.name }),
      );
    const files = await filesInFolder(itemOfHandle(handle));
    void rememberFolder(handle);
    await addWanted(files, 'browse');
  });
}

export async function browseFolder(): Promise<void> {
  pictureLibrary.warmUp();
  try {
    const handle = canRememberFolders() && (await window.showDirectoryPicker?.({ id: 'pictures' }));
    if (handle) return await addFolder(handle);
  } catch (error) {
    if (error instanceof DOMException && error.name === 'AbortError') return;
    logQuietly('info', t('The new folder dialog is blocked here, so the older one is used.'), error);
  }
  const files = await pickFolder();
  if (files.length > 0) await reportingFailure(() => addWanted(files, 'browse'));
}

export function addSamples(): Promise<void> {
  return reportingFailure(async () => addWanted(await Promise.all(SAMPLE_NAMES.map(fetchSample)), 'drop'));
}
