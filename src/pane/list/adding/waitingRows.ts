import type { PictureFile } from '../../../model/picture';
import { plural } from '../../../model/plural';
import { isWaiting } from '../rows/row';
import { inspectFiles, withPicturesFound } from '../store/inspection';
import { learn, useList } from '../store/listStore';

const nameOf = ({ name }: PictureFile): string => name.normalize('NFC');
const countWaiting = (): number => useList.getState().rows.filter(isWaiting).length;

/** Gives the rows that wait their files. Returns the files that are still to be added, and what to tell of the others. */
export async function fillWaitingRows(
  files: PictureFile[],
): Promise<{ rest: PictureFile[]; remark: string }> {
  const waiting = countWaiting();
  if (waiting === 0) return { rest: files, remark: '' };
  const { rows } = useList.getState();
  const names = new Set(rows.map(({ file }) => nameOf(file)));
  const inspections = await inspectFiles(
    files.filter((file) => names.has(nameOf(file))),
    () => undefined,
    () => undefined,
  );
  learn((now) => withPicturesFound(now, inspections));
  const filled = waiting - countWaiting();
  if (filled === 0) return { rest: files, remark: '' };
  // A whole folder is dropped for the few that are missing, and must not double the others.
  const listed = new Set(rows.map(({ signature }) => signature));
  const rest = files.filter((file) => {
    const inspection = inspections.get(file);
    return !(
      inspection &&
      'pages' in inspection &&
      inspection.pages.some(({ signature }) => listed.has(signature))
    );
  });
  return { rest, remark: `${plural(filled, 'picture')} came back to the list.` };
}
