// Files that take the place of a row's picture, and make no row of their own.
import { UserError } from '../../../model/errors';
import { sentences, t } from '../../../model/language/translate';
import type { PictureFile } from '../../../model/picture';
import { swapInOriginals, withPicture, type Source } from '../../../model/replacing';
import { stemOf } from '../../../model/words';
import { isWaiting, patchRows, picturesOf } from '../rows/row';
import { announce } from '../store/announcer';
import { inspectFiles, withPicturesFound, type Inspections } from '../store/inspection';
import { editRows, learn, useList } from '../store/listStore';

const MOST_NAMED = 5;

const nameOf = ({ name }: PictureFile): string => name.normalize('NFC');
const countWaiting = (): number => useList.getState().rows.filter(isWaiting).length;

const inspect = (files: PictureFile[]): Promise<Inspections> =>
  inspectFiles(
    files,
    () => undefined,
    () => undefined,
  );

/** Gives the rows that wait their files. Returns the files that are still to be added, and what to tell of the others. */
export async function fillWaitingRows(
  files: PictureFile[],
): Promise<{ rest: PictureFile[]; remark: string }> {
  const waiting = countWaiting();
  if (waiting === 0) return { rest: files, remark: '' };
  const { rows } = useList.getState();
  const names = new Set(rows.map(({ file }) => nameOf(file)));
  const inspections = await inspect(files.filter((file) => names.has(nameOf(file))));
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
  return {
    rest,
    remark: t('{count, plural, one {# picture} other {# pictures}} came back to the list.', {
      count: filled,
    }),
  };
}

/** The row keeps its caption, and in a table its bookmarks. */
export async function replacePicture(id: string, file: PictureFile): Promise<void> {
  const inspection = (await inspect([file])).get(file);
  if (inspection && 'problem' in inspection)
    throw new UserError(
      sentences(t('{name} cannot replace this picture.', { name: file.name }), inspection.problem),
    );
  const { facts, signature } = inspection?.pages[0] ?? {};
  if (!facts) return;
  const fresh = { signature, problem: undefined, inserted: false, pageCount: inspection?.pages.length ?? 1 };
  const replaced = patchRows(useList.getState().rows, (row) =>
    row.id === id ? { ...withPicture({ ...row, facts }, { file, page: 0, facts }), ...fresh } : undefined,
  );
  if (editRows('replace', replaced)) announce(t('Replaced the picture with {name}.', { name: file.name }));
}

/** In a table that is edited. Returns the other files and what to tell, or undefined where none is an original. */
export async function takeOriginals(
  files: PictureFile[],
): Promise<{ rest: PictureFile[]; remark: string } | undefined> {
  const stem = (file: PictureFile): string => stemOf(nameOf(file)).toLowerCase();
  const stems = new Set(
    useList.getState().rows.flatMap(({ placed, file }) => (placed?.stored ? stem(file) : [])),
  );
  if (stems.size === 0) return undefined;
  const inspections = await inspect(files.filter((file) => stems.has(stem(file))));
  const offered = [...inspections].flatMap(([file, inspection]) =>
    'pages' in inspection
      ? inspection.pages.flatMap(({ facts }, page) => (facts ? { file, page, facts } : []))
      : [],
  );
  const { rows } = useList.getState();
  const swap = swapInOriginals(picturesOf(rows), offered);
  const swapped = new Map(swap.rows.map((row) => [row.id, row]));
  editRows(
    'swap',
    patchRows(rows, ({ id }) => swapped.get(id)),
  );
  if (swap.used.size === 0) return undefined;
  const used = new Set([...swap.used].map(({ file }) => file));
  const named = (some: Source[]): string =>
    some
      .slice(0, MOST_NAMED)
      .map(({ file }) => file.name)
      .join(', ');
  const count = used.size - new Set(swap.marked.map(({ file }) => stem(file))).size;
  const remark = sentences(
    count > 0 &&
      t(
        '{count, plural, one {Replaced # picture with its original.} other {Replaced # pictures with their originals.}}',
        { count },
      ),
    swap.turned.length > 0 &&
      t(
        '{count, plural, one {# picture} other {# pictures}} had to be rotated, so check the result: {names}.',
        { count: swap.turned.length, names: named(swap.turned) },
      ),
    swap.marked.length > 0 &&
      t(
        'Kept {count, plural, one {# picture} other {# pictures}} with a crop or marks, which the original does not have: {names}. To start again from the original, replace the picture.',
        { count: swap.marked.length, names: named(swap.marked) },
      ),
  );
  return { rest: files.filter((file) => !used.has(file)), remark };
}
