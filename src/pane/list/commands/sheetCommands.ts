import { UserError } from '../../../model/errors';
import { isAmong, usedNames, withColumns, withOwnValue } from '../../../model/fields';
import { sentences, t } from '../../../model/language/translate';
import type { PictureFile } from '../../../model/picture';
import type { SheetSource } from '../../../model/sheet/captionSheet';
import { entryNamed } from '../../../model/values';
import { settleReading } from '../../files/readingChoice';
import { commaList } from '../../language/measures';
import { useForm } from '../../state/form';
import { logAbout, logQuietly } from '../../state/log';
import { useSettings } from '../../state/settings';
import { patchRows, type Row, type Rows } from '../rows/row';
import { editRows, useList } from '../store/listStore';
import { undoAction } from './listCommands';

export const SHEET_EXTENSIONS = '.xlsx,.xlsm,.csv,.tsv,.tab,.txt';
const MOST_NAMED = 3;

const loadReader = (): Promise<typeof import('../../../model/sheet/captionSheet')> =>
  import('../../../model/sheet/captionSheet');

/** Files that were added without their folders can share a path, and then no sheet can tell them apart. */
function sharedPaths(rows: Rows): string[] {
  const first = new Map<string, string>();
  const shared = new Set<string>();
  for (const { file, page, signature } of rows) {
    if (page > 0 || signature === undefined) continue;
    if ((first.get(file.path) ?? signature) === signature) first.set(file.path, signature);
    else shared.add(file.path);
  }
  return [...shared];
}

function describeShared(paths: string[]): string {
  const names = commaList(...paths.slice(0, MOST_NAMED));
  const more = paths.length - MOST_NAMED;
  return sentences(
    more > 0
      ? t('Different pictures are named {names} and {more, number} more, so those were left as they were.', {
          names,
          more,
        })
      : t('Different pictures are named {names}, so those were left as they were.', { names }),
    t('Type their captions, or add them by folder and give the folders in the sheet.'),
  );
}

/** The fields whose typed value hides another in the sheet, as it does after an exported sheet was edited. */
function outranking({ fields, columns }: Row): string[] {
  return Object.keys(fields).filter((name) => {
    const other = entryNamed(columns, name);
    return other && other !== fields[name]?.trim();
  });
}

function preferSheet(): void {
  const rows = patchRows(useList.getState().rows, (row) => {
    const fields = outranking(row).reduce((left, name) => withOwnValue(left, name, ''), row.fields);
    return { fields };
  });
  if (editRows('values', rows))
    logAbout('list', 'success', t("The sheet's values replaced the typed ones."), undoAction());
}

/** Captions the list from the sheet and reports the result. Rejects with the cause, and then changes nothing. */
export async function applySheet(source: SheetSource): Promise<void> {
  const { describeUnmatched, readCaptionSheet } = await loadReader();
  const { rows } = useList.getState();
  if (rows.length === 0) throw new UserError(t('Add the pictures first, then their caption sheet.'));
  const asked = useForm.getState().form?.fields.map(({ name }) => name) ?? [];
  const isField = isAmong([...usedNames(useSettings.getState().settings), ...asked]);
  const { captions, columns, unmatched, caution } = readCaptionSheet(
    source,
    rows.map(({ file }) => file.path),
    isField,
  );
  const shared = sharedPaths(rows).filter((path) => captions.has(path) || columns.has(path));
  for (const path of shared) for (const found of [captions, columns]) found.delete(path);
  const captioned = patchRows(rows, (row) => ({
    text: captions.get(row.file.path) ?? row.text,
    columns: withColumns(row.columns, columns.get(row.file.path)),
  }));
  const replaced = rows.filter(({ text }, index) => text.trim() && captioned[index]?.text !== text).length;
  const changed = editRows('captions', captioned);
  const count = rows.filter(({ file }) => captions.has(file.path)).length;
  const filled = rows.filter(({ file }) => Object.keys(columns.get(file.path) ?? {}).some(isField)).length;
  const total = rows.length;
  const summary = [
    (count > 0 || filled === 0) &&
      t('Captioned {count, number} of {total, plural, one {# picture} other {# pictures}}.', {
        count,
        total,
      }),
    filled > 0 &&
      t('Filled the fields of {filled, number} of {total, plural, one {# picture} other {# pictures}}.', {
        filled,
        total,
      }),
  ];
  const outranked = captioned.flatMap(outranking).length;
  const all = unmatched.slice(0, 500).map(({ row, name }) => `${row}: ${name}`);
  if (unmatched.length > 10)
    logQuietly('info', t('Rows of the sheet that matched no picture: {rows}', { rows: all.join('; ') }));
  const remarks = [
    caution,
    replaced > 0 &&
      t('That replaced {count, plural, one {# caption} other {# captions}}.', { count: replaced }),
    outranked > 0 &&
      t('Kept {count, plural, one {# typed value} other {# typed values}} where the sheet has another.', {
        count: outranked,
      }),
    shared.length > 0 && describeShared(shared),
    unmatched.length > 0 && describeUnmatched(unmatched),
  ].filter(Boolean);
  const level = remarks.length > 0 ? 'warning' : 'success';
  const action =
    outranked > 0
      ? { label: t("Use the sheet's values"), run: preferSheet }
      : changed
        ? undoAction()
        : undefined;
  logAbout('list', level, sentences(...summary, ...remarks), action);
}

/** Nothing, where the user is asked about its encoding and cancels. */
export async function readSheetFile(file: PictureFile): Promise<SheetSource | undefined> {
  const [{ checkSheetSize, decodeSheet }, blob] = await Promise.all([loadReader(), file.open()]);
  checkSheetSize(blob.size);
  const decoded = await decodeSheet(new Uint8Array(await blob.arrayBuffer()));
  return Array.isArray(decoded) ? decoded : settleReading(file.name, decoded);
}
