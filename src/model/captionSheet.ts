import { decodeTextAs, type DecodedText } from './decodeText';
import { UserError } from './errors';
import { plural } from './plural';
import { cellText, possibleCells } from './sheet/cells';
import { findCaptionColumn, findNameColumn, type NameColumn } from './sheet/columns';
import { isNameHeading } from './sheet/headings';
import { createNameMatcher, hasPictureExtension, withoutOtherFolders, type NameMatch } from './sheet/names';

const MAX_SHEET_BYTES = 10 * 1024 * 1024;

interface UnmatchedRow {
  /** One-based, as a spreadsheet numbers it. */
  row: number;
  name: string;
}

interface CaptionSheet {
  /** By path. A file whose caption cell is empty is absent. */
  captions: Map<string, string>;
  unmatched: UnmatchedRow[];
  /** Says so where rows were matched by name although they give another folder. */
  caution?: string;
}

interface Entry extends UnmatchedRow {
  caption: string;
}

export function checkSheetSize(bytes: number): void {
  if (bytes <= MAX_SHEET_BYTES) return;
  throw new UserError('The caption sheet is larger than 10 MB. Keep only the file names and the captions.');
}

/** The text of a caption sheet's file. */
export async function decodeSheet(bytes: Uint8Array, encoding = 'auto'): Promise<DecodedText> {
  checkSheetSize(bytes.length);
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
  if (signature === 'PK\x03\x04' || signature === '\xd0\xcf\x11\xe0')
    throw new UserError('This is a workbook or a document, not a text sheet. Save it as CSV, and use that.');
  return decodeTextAs(bytes, encoding);
}

/** The rows below any title and header. */
function entriesOf(names: NameColumn): Entry[] {
  const { headerRow, read } = findCaptionColumn(names);
  const entries = names.rows.map((cells, index) => ({
    row: index + 1,
    name: cellText(cells[names.column]),
    caption: read(cells),
  }));
  const firstMatch = names.matchedRows[0] ?? 0;
  const withExtensions = hasPictureExtension(entries[firstMatch]?.name ?? '');
  const isEntry = ({ name, caption }: Entry): boolean =>
    hasPictureExtension(name) || (!withExtensions && name !== '' && caption !== '' && !isNameHeading(name));
  const header = entries[headerRow];
  return entries.filter((entry, index) => {
    if (index <= headerRow || (entry.caption === '' && !hasPictureExtension(entry.name))) return false;
    if (entry.name === header?.name && entry.caption === header.caption) return false;
    return index >= firstMatch || isEntry(entry);
  });
}

function onlyPath({ row, name }: Entry, { paths }: NameMatch): string {
  if (paths.length === 1 && paths[0] !== undefined) return paths[0];
  throw new UserError(
    `In row ${row}, “${name}” could be ${paths.slice(0, 3).join(' or ')}. Give its folder and extension in the sheet.`,
  );
}

/** A whole path is expected to change from one computer to the next. A short one names a folder on purpose. */
function describeOtherFolder(matches: { entry: Entry; found?: NameMatch }[]): string | undefined {
  const moved = matches.find(
    ({ entry, found }) =>
      found?.disputed && found.folders === 0 && !/^\W?([a-z]:|[\\/~]|\w+:\/\/)/i.test(entry.name),
  );
  if (!moved) return undefined;
  const path = moved.found?.paths[0]?.split('/').slice(-2).join('/');
  return `The sheet names other folders than the pictures are in, so only the file names were compared: ${path} has the caption of ${moved.entry.name} (row ${moved.entry.row}). Check that this is the right sheet.`;
}

/** Captions for the files at these paths, from CSV, TSV or cells copied from a spreadsheet. */
export function readCaptionSheet(text: string, paths: readonly string[]): CaptionSheet {
  checkSheetSize(text.length);
  if (text.trim() === '')
    throw new UserError('The caption sheet is empty. Give each file name a row, with its caption.');
  const match = createNameMatcher(paths);
  const names = findNameColumn(possibleCells(text), match);
  if (!names) {
    const example = paths[0] === undefined ? '' : `, such as ${paths[0].split('/').at(-1)}`;
    throw new UserError(
      `No row of the sheet names a picture in the list. It needs a column of file names${example}, and a column of captions.`,
    );
  }
  if (names.badQuoteRow)
    throw new UserError(
      `The quotes in row ${names.badQuoteRow} do not pair up. Put the whole caption in quotes, and double each quote inside it.`,
    );

  const chosen = new Map<string, Entry & { closeness: number }>();
  const unmatched: UnmatchedRow[] = [];
  const entries = entriesOf(names);
  const founds = withoutOtherFolders(entries.map(({ name }) => match(name)));
  const matches = entries.map((entry, index) => {
    const found = founds[index];
    return { entry, found, closeness: found ? found.folders * 2 + Number(found.whole) : 0 };
  });
  // Of `north/1.jpg` and `south/1.jpg`, the row whose folder agrees has the file.
  for (const { entry, found, closeness } of matches.sort((a, b) => b.closeness - a.closeness)) {
    if (found && entry.caption === '') continue;
    const path = found && onlyPath(entry, found);
    const rival = path === undefined ? undefined : chosen.get(path);
    if (rival?.caption === entry.caption) continue;
    if (rival?.closeness === closeness)
      throw new UserError(
        `Rows ${rival.row} and ${entry.row} give different captions for ${path}. Remove one of them.`,
      );
    if (path === undefined || rival) unmatched.push({ row: entry.row, name: entry.name });
    else chosen.set(path, { ...entry, closeness });
  }
  return {
    captions: new Map([...chosen].map(([path, { caption }]) => [path, caption])),
    unmatched: unmatched.sort((a, b) => a.row - b.row),
    caution: describeOtherFolder(matches),
  };
}

export function describeUnmatched(unmatched: readonly UnmatchedRow[]): string {
  const named = unmatched.slice(0, 10).map(({ row, name }) => `${name || 'no name'} (row ${row})`);
  const more = unmatched.length > named.length ? `, and ${unmatched.length - named.length} more` : '';
  return `${plural(unmatched.length, 'row')} of the sheet matched no picture: ${named.join(', ')}${more}.`;
}
