import { decodeTextAs, systemLanguage, type DecodedText } from './decodeText';
import { UserError } from './errors';
import { plural } from './plural';
import { possibleCells, type Cells } from './sheet/cells';
import { findNameColumns, nameAt, NoCaptionsError, type NameColumn } from './sheet/columns';
import { createNameMatcher } from './sheet/names';
import { readRows, type CaptionSheet, type UnmatchedRow } from './sheet/rows';

const MAX_SHEET_BYTES = 10 * 1024 * 1024;

/** Text with separators, or the sheets of a workbook. */
export type SheetSource = string | Cells[];

export function checkSheetSize(bytes: number): void {
  if (bytes <= MAX_SHEET_BYTES) return;
  throw new UserError('The caption sheet is larger than 10 MB. Keep only the file names and the captions.');
}

const OLD_OR_ENCRYPTED =
  'This is an old .xls workbook, or it has a password. In Excel, save it as .xlsx with no password, and use that.';

/** A caption sheet's file: the sheets of a workbook, or text that may be in doubt. */
export async function decodeSheet(bytes: Uint8Array, encoding = 'auto'): Promise<DecodedText | Cells[]> {
  checkSheetSize(bytes.length);
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
  if (signature === '\xd0\xcf\x11\xe0') throw new UserError(OLD_OR_ENCRYPTED);
  if (signature !== 'PK\x03\x04') return decodeTextAs(bytes, encoding);
  return (await import('./sheet/workbook')).readWorkbook(bytes, systemLanguage());
}

function describeUncalculated({ uncalculated }: Cells): string | undefined {
  if (!uncalculated) return undefined;
  return `Formulas such as the one in ${uncalculated} have no stored result, so they read as empty. Open the workbook in Excel, and save it again.`;
}

/** A workbook's sheet of file names alone, such as an index, gives way to one that can be used. */
function readFirstUsable(
  candidates: NameColumn[],
  read: (names: NameColumn) => CaptionSheet,
): { names: NameColumn; sheet: CaptionSheet } | undefined {
  const [names, ...rest] = candidates;
  try {
    return names && { names, sheet: read(names) };
  } catch (error) {
    if (!(error instanceof NoCaptionsError)) throw error;
    const next = rest.length > 0 ? readFirstUsable(rest, read) : undefined;
    if (next) return next;
    throw new UserError((names && describeUncalculated(names)) ?? error.message);
  }
}

/**
 * Captions and columns for the files at these paths, from a workbook, CSV, TSV or cells copied from a spreadsheet.
 * Where `isField` takes one of the headings, only a column that is headed as the captions gives them.
 */
export function readCaptionSheet(
  source: SheetSource,
  paths: readonly string[],
  isField: (heading: string) => boolean = () => false,
): CaptionSheet {
  const isText = typeof source === 'string';
  if (isText) checkSheetSize(source.length);
  if (isText ? source.trim() === '' : source.every(({ rows }) => rows.length === 0))
    throw new UserError('The caption sheet is empty. Give each file name a row, with its caption.');
  const match = createNameMatcher(paths);
  const candidates = isText
    ? findNameColumns(possibleCells(source), match).slice(0, 1)
    : findNameColumns(source, match);
  const used = readFirstUsable(candidates, (names) => readRows(names, match, isField));
  if (!used) {
    const example = paths[0] === undefined ? '' : `, such as ${paths[0].split('/').at(-1)}`;
    const uncalculated = isText ? undefined : source.map(describeUncalculated).find(Boolean);
    throw new UserError(
      uncalculated ??
        `No row of the sheet names a picture in the list. It needs a column of file names${example}, and a column of captions.`,
    );
  }
  const { names, sheet } = used;
  const pathsIn = (each: NameColumn): string[] =>
    each.matchedRows.flatMap((row) => match(nameAt(each, row, each.column, match))?.paths ?? []);
  const covered = new Set(pathsIn(names));
  const other = candidates
    .slice(candidates.indexOf(names) + 1)
    .find((each) => !each.isHidden && pathsIn(each).some((path) => !covered.has(path)));
  const cautions = [
    sheet.caution,
    describeUncalculated(names),
    other &&
      `Only the sheet “${names.title}” was used. “${other.title}” names more of the pictures: copy its rows to the first.`,
  ];
  return { ...sheet, caution: cautions.filter(Boolean).join(' ') || undefined };
}

export function describeUnmatched(unmatched: readonly UnmatchedRow[]): string {
  const named = unmatched.slice(0, 10).map(({ row, name }) => `${name || 'no name'} (row ${row})`);
  const more = unmatched.length > named.length ? `, and ${unmatched.length - named.length} more` : '';
  return `${plural(unmatched.length, 'row')} of the sheet matched no picture: ${named.join(', ')}${more}.`;
}
