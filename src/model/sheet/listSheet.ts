import { utils, write } from '@e965/xlsx';
import { isAmong, namesOf } from '../fields';
import type { Picture } from '../picture';
import type { Settings } from '../settings';
import { fieldValue, nameKey } from '../values';
import { oneLine } from '../words';

const OWN_HEADINGS = ['File', 'Caption'];
/** Excel's limit for a cell. */
const MOST_CHARACTERS = 32_767;
const COLUMN_WIDTH = { least: 12, most: 60 };

export interface ListSheet {
  rows: string[][];
  /** Pictures that share a path with another and differ from it, as the pages of one file may. No sheet can name them. */
  leftOut: Picture[];
}

/** A row for each file, with its own caption text, its fields as they are printed, and its further columns. */
export function listAsRows(pictures: readonly Picture[], settings: Settings): ListSheet {
  const isTaken = isAmong([...OWN_HEADINGS, ...settings.fields.map(({ name }) => name)]);
  const further = new Map(namesOf(pictures).map((name) => [nameKey(name), { name, template: '' }]));
  const fields = [...settings.fields, ...[...further.values()].filter(({ name }) => !isTaken(name))];
  const rows = new Map<string, string[]>();
  const unclear = new Set<string>();
  for (const picture of pictures) {
    const { path } = picture.file;
    const row = [path, oneLine(picture.text), ...fields.map((field) => fieldValue(picture, field, settings))];
    if (rows.get(path)?.some((cell, column) => cell !== row[column])) unclear.add(path);
    rows.set(path, row);
  }
  for (const path of unclear) rows.delete(path);
  return {
    rows: [[...OWN_HEADINGS, ...fields.map(({ name }) => name)], ...rows.values()],
    leftOut: pictures.filter(({ file }) => unclear.has(file.path)),
  };
}

/** Each cell is text in the Text format, so none can act as a formula, even after it is edited. */
export function writeWorkbook(rows: string[][]): Uint8Array<ArrayBuffer> {
  // In a workbook, `_x0041_` stands for "A".
  const literal = (text: string): string =>
    text.slice(0, MOST_CHARACTERS).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  const sheet = utils.aoa_to_sheet(
    rows.map((row) => row.map((text) => ({ t: 's', v: literal(text), z: '@' }))),
  );
  sheet['!cols'] = rows[0]?.map((_, column) => {
    const longest = Math.max(...rows.map((row) => row[column]?.length ?? 0));
    return { wch: Math.min(Math.max(longest + 2, COLUMN_WIDTH.least), COLUMN_WIDTH.most) };
  });
  const options = { type: 'array', bookType: 'xlsx', bookSST: true, compression: true } as const;
  return new Uint8Array(write(utils.book_new(sheet, 'Pictures'), options) as ArrayBuffer);
}
