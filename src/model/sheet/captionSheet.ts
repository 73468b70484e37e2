import { UserError } from '../errors';
import { sentences, t } from '../language/translate';
import { decodeTextAs, systemLanguage, type DecodedText } from '../text/decodeText';
import { possibleCells, type Cells } from './cells';
import { findNameColumns, nameAt, NoCaptionsError, type NameColumn } from './columns';
import { createNameMatcher } from './names';
import { readRows, type CaptionSheet, type UnmatchedRow } from './rows';

const MAX_SHEET_BYTES = 10 * 1024 * 1024;

/** Text with separators, or the sheets of a workbook. */
export type SheetSource = string | Cells[];

export function checkSheetSize(bytes: number): void {
  if (bytes <= MAX_SHEET_BYTES) return;
  throw new UserError(
    t('The caption sheet is larger than 10 MB. Keep only the file names and the captions.'),
  );
}

/** A caption sheet's file: the sheets of a workbook, or text that may be in doubt. */
export async function decodeSheet(bytes: Uint8Array, encoding = 'auto'): Promise<DecodedText | Cells[]> {
  checkSheetSize(bytes.length);
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
  if (signature === '\xd0\xcf\x11\xe0')
    throw new UserError(
      t(
        'This is an old .xls workbook, or it has a password. In Excel, save it as .xlsx with no password, and use that.',
      ),
    );
  if (signature !== 'PK\x03\x04') return decodeTextAs(bytes, encoding);
  return (await import('./workbook')).readWorkbook(bytes, systemLanguage());
}

function describeUncalculated({ uncalculated }: Cells): string | undefined {
  if (!uncalculated) return undefined;
  return t(
    'Formulas such as the one in {cell} have no stored result, so they read as empty. Open the workbook in Excel, and save it again.',
    { cell: uncalculated },
  );
}

/** A workbook's sheet of file names alone, such as an index, is passed over for one that can be used. */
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
    throw new UserError(t('The caption sheet is empty. Give each file name a row, with its caption.'));
  const match = createNameMatcher(paths);
  const candidates = isText
    ? findNameColumns(possibleCells(source), match).slice(0, 1)
    : findNameColumns(source, match);
  const used = readFirstUsable(candidates, (names) => readRows(names, match, isField));
  if (!used) {
    const example = paths[0]?.split('/').at(-1) ?? 'IMG_0001.jpg';
    const uncalculated = isText ? undefined : source.map(describeUncalculated).find(Boolean);
    throw new UserError(
      uncalculated ??
        t(
          'No row of the sheet names a picture in the list. It needs a column of file names, such as {example}, and a column of captions.',
          { example },
        ),
    );
  }
  const { names, sheet } = used;
  const pathsIn = (each: NameColumn): string[] =>
    each.matchedRows.flatMap((row) => match(nameAt(each, row, each.column, match))?.paths ?? []);
  const covered = new Set(pathsIn(names));
  const other = candidates
    .slice(candidates.indexOf(names) + 1)
    .find((each) => !each.isHidden && pathsIn(each).some((path) => !covered.has(path)));
  const caution = sentences(
    sheet.caution,
    describeUncalculated(names),
    other &&
      t(
        'Only the sheet “{used}” was used. “{other}” names more of the pictures: copy its rows to the first.',
        { used: names.title ?? '', other: other.title ?? '' },
      ),
  );
  return { ...sheet, caution: caution || undefined };
}

export function describeUnmatched(unmatched: readonly UnmatchedRow[]): string {
  const named = unmatched
    .slice(0, 10)
    .map(({ row, name }) => t('{name} (row {row})', { name: name || t('no name'), row }));
  return t(
    '{count, plural, one {# row} other {# rows}} of the sheet matched no picture: {names}{more, plural, =0 {} one {, and # more} other {, and # more}}.',
    { count: unmatched.length, names: named.join(', '), more: unmatched.length - named.length },
  );
}
