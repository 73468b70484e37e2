import { read, utils, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { strFromU8, strToU8, zipSync } from 'fflate';
import { format, getFormatFromId, getLocale, isDateFormat } from 'numfmt';
import { UserError } from '../errors';
import { sentences, t } from '../language/translate';
import { TooLargeError } from '../zip/directory';
import { unzip } from '../zip/unpack';
import type { Cells } from './cells';

/** By the library's code for them, the formats that Excel shows in the user's own way. */
const LOCAL_FORMATS = new Map([
  ['m/d/yy', 14],
  ['m/d/yy h:mm', 22],
]);
const MOST_CELLS = 5_000_000;
const FORMULA_WITHOUT_RESULT =
  /(<\/(\w+:)?f>)(?:<(?:\w+:)?v ?\/>|<(?:\w+:)?v><\/(?:\w+:)?v>)?(?=<\/(?:\w+:)?c>)/g;
const DAYS_FROM_1900_TO_1904 = 1462;
/** No list is near to needing more, and a merge can claim billions. */
const MOST_MERGED_ROWS = 100_000;

/** Some programs write formulas and leave the results to Excel. The library would read each as 0, and so reads NaN. */
function markMissingResults(parts: Record<string, Uint8Array>): void {
  for (const [name, bytes] of Object.entries(parts).filter(([name]) => name.includes('worksheets/'))) {
    const xml = strFromU8(bytes);
    const marked = xml.replace(FORMULA_WITHOUT_RESULT, '$1<$2v> </$2v>');
    if (marked !== xml) parts[name] = strToU8(marked);
  }
}

function parse(bytes: Uint8Array): WorkBook {
  try {
    // The library's own unzip has no limits, so it gets parts that are unpacked already.
    const parts = unzip(bytes, (name) => /\.(xml|rels)$/i.test(name));
    if (!Object.keys(parts).some((name) => /(^|\/)workbook\d*\.xml$/i.test(name)))
      throw new UserError(t('This is not an Excel workbook (.xlsx). Save it as .xlsx or CSV, and use that.'));
    markMissingResults(parts);
    return read(zipSync(parts, { level: 0 }), {
      cellNF: true,
      cellText: false,
      cellHTML: false,
      cellFormula: false,
    });
  } catch (cause) {
    if (cause instanceof TooLargeError)
      throw new UserError(sentences(cause.message, t('Copy the names and the captions to a new workbook.')), {
        cause,
      });
    if (cause instanceof UserError) throw cause;
    throw new UserError(t('The workbook is damaged. Open it in Excel, and save it again.'), { cause });
  }
}

function shown({ t: type, v: value, z: code }: CellObject, locale: string, isFrom1904: boolean): string {
  if (type === 'e') return utils.format_cell({ t: type, v: value });
  if (typeof value === 'boolean') return format('General', value, { locale });
  if (typeof value !== 'number') return String(value ?? '');
  const local = LOCAL_FORMATS.get(String(code));
  const pattern = local ? getFormatFromId(local, locale) : String(code ?? 'General');
  // Excel shortens a long number only because its column is narrow.
  if (pattern === 'General' && Number.isSafeInteger(value)) return String(value);
  const days = isFrom1904 && isDateFormat(pattern) && !pattern.includes('[h') ? DAYS_FROM_1900_TO_1904 : 0;
  return format(pattern, value + days, { locale, throws: false, nbsp: false, invalid: String(value) }).trim();
}

function cellsOf(sheet: WorkSheet, show: (cell: CellObject) => string): Omit<Cells, 'delimiter'> {
  const [rows, numbers]: [string[][], string[][]] = [[], []];
  let uncalculated: string | undefined;
  // By the cells that are there, as a sheet's stated size is often wrong.
  for (const [address, cell] of Object.entries(sheet) as [string, CellObject][]) {
    if (address.startsWith('!')) continue;
    if (Number.isNaN(cell.v)) {
      uncalculated ??= address;
      continue;
    }
    const { r: row, c: column } = utils.decode_cell(address);
    (rows[row] ??= [])[column] = show(cell);
    if (cell.t === 'n') (numbers[row] ??= [])[column] = String(cell.v);
  }
  // A cell that is merged down stands beside each of its rows.
  let allowance = MOST_MERGED_ROWS;
  for (const { s: first, e: last } of sheet['!merges'] ?? []) {
    const text = first.c === last.c ? rows[first.r]?.[first.c] : undefined;
    for (let row = first.r + 1; text && row <= last.r && allowance-- > 0; row++) {
      const cells = rows[row];
      if (cells) cells[first.c] = text;
    }
  }
  if (rows.reduce((sum, cells) => sum + cells.length, 0) > MOST_CELLS)
    throw new UserError(t('The workbook has too many cells. Copy the names and the captions to a new one.'));
  const filled = Array.from(rows, (cells = []) => Array.from(cells, (text = '') => text));
  return { rows: filled, numbers, uncalculated };
}

/** Each sheet of an .xlsx file, with its cells as Excel shows them to a user with this language. */
export function readWorkbook(bytes: Uint8Array, language: string): Cells[] {
  const { SheetNames: names, Sheets: sheets, Workbook: about } = parse(bytes);
  const locale = getLocale(language) ? language : 'en';
  const show = (cell: CellObject): string => shown(cell, locale, !!about?.WBProps?.date1904);
  return names.map((title, index) => ({
    ...cellsOf(sheets[title] ?? {}, show),
    // As if copied from Excel.
    delimiter: '\t',
    title,
    isHidden: !!about?.Sheets?.[index]?.Hidden,
  }));
}
