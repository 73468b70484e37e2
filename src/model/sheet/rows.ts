import { UserError } from '../errors';
import { listOf, t } from '../language/translate';
import { cellText } from './cells';
import { findCaptionColumn, findHeaderRow, nameAt, type NameColumn } from './columns';
import { isNameHeading } from './headings';
import { hasPictureExtension, withoutOtherFolders, type NameMatch, type NameMatcher } from './names';

export interface UnmatchedRow {
  /** One-based, as a spreadsheet numbers it. */
  row: number;
  name: string;
}

export interface CaptionSheet {
  /** By path. A file whose caption cell is empty is absent. */
  captions: Map<string, string>;
  /** By path, every cell of the file's row under its heading. Empty where the sheet has no header. */
  columns: Map<string, Record<string, string>>;
  unmatched: UnmatchedRow[];
  /** What the user should check, although the sheet was used. */
  caution?: string;
}

interface Entry extends UnmatchedRow {
  caption: string;
  /** With their headings. */
  cells: [string, string][];
  /** The cells that fill fields, as one text. Empty where they all are. */
  values: string;
}

type Candidate = Entry & { closeness: number };

/** The rows below any title and header. */
function entriesOf(names: NameColumn, match: NameMatcher, isField: (heading: string) => boolean): Entry[] {
  const headingsRow = findHeaderRow(names);
  // Of two columns with one heading, the first has it.
  const headed = new Map<string, number>();
  for (const [column, cell] of (names.rows[headingsRow] ?? []).entries())
    if (cellText(cell) && !headed.has(cellText(cell))) headed.set(cellText(cell), column);
  const fieldColumns = [...headed].flatMap(([heading, column]) =>
    column !== names.column && isField(heading) ? column : [],
  );
  const fillsFields = fieldColumns.length > 0;
  const captionColumn = findCaptionColumn(names, fillsFields, isField);
  const headerRow = fillsFields ? headingsRow : captionColumn.headerRow;
  const entries = names.rows.map((cells, index): Entry => ({
    row: index + 1,
    name: cellText(nameAt(names, index, names.column, match)),
    caption: captionColumn.read(cells),
    cells: cells[names.column]
      ? [...headed].map(([heading, column]) => [heading, cellText(cells[column])])
      : [],
    values: fieldColumns
      .map((column) => cellText(cells[column]))
      .join('\t')
      .trimEnd(),
  }));
  const firstMatch = names.matchedRows[0] ?? 0;
  const matched = new Set(names.matchedRows);
  const withExtensions = hasPictureExtension(entries[firstMatch]?.name ?? '');
  const isEntry = ({ name, caption, values }: Entry): boolean =>
    hasPictureExtension(name) ||
    (!withExtensions && name !== '' && caption + values !== '' && !isNameHeading(name));
  const header = entries[headerRow];
  return entries.filter((entry, index) => {
    if (matched.has(index)) return true;
    if (index <= headerRow || (entry.caption + entry.values === '' && !hasPictureExtension(entry.name)))
      return false;
    if (entry.name === header?.name && entry.caption === header.caption) return false;
    return index >= firstMatch || isEntry(entry);
  });
}

function onlyPath({ row, name }: Entry, { paths }: NameMatch): string {
  if (paths.length === 1 && paths[0] !== undefined) return paths[0];
  throw new UserError(
    t('In row {row}, “{name}” could be {paths}. Give its folder and extension in the sheet.', {
      row,
      name,
      paths: listOf(paths.slice(0, 3), 'disjunction'),
    }),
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
  return t(
    'The sheet names other folders than the pictures are in, so only the file names were compared: {path} has the caption of {name} (row {row}). Check that this is the right sheet.',
    { path: path ?? '', name: moved.entry.name, row: moved.entry.row },
  );
}

/** The closer match comes first, and keeps the file. */
function rowForFields(path: string, entry: Candidate, rival: Candidate | undefined): Candidate {
  if (rival?.closeness !== entry.closeness) return rival ?? entry;
  if (!entry.values || entry.values === rival.values) return rival;
  if (!rival.values) return entry;
  throw new UserError(
    t('Rows {first} and {second} give different values for {path}. Remove one of them.', {
      first: rival.row,
      second: entry.row,
      path,
    }),
  );
}

/** Gives each row of a sheet to the picture that it names. */
export function readRows(
  names: NameColumn,
  match: NameMatcher,
  isField: (heading: string) => boolean,
): CaptionSheet {
  if (names.badQuoteRow)
    throw new UserError(
      t(
        'The quotes in row {row} are not in pairs. Put the whole caption in quotes, and double each quote inside it.',
        { row: names.badQuoteRow },
      ),
    );

  const chosen = new Map<string, Candidate>();
  const described = new Map<string, Candidate>();
  const unmatched: UnmatchedRow[] = [];
  const entries = entriesOf(names, match, isField);
  const founds = withoutOtherFolders(entries.map(({ name }) => match(name)));
  const matches = entries.map((entry, index) => {
    const found = founds[index];
    return { entry, found, closeness: found ? found.folders * 2 + Number(found.whole) : 0 };
  });
  // Of `north/1.jpg` and `south/1.jpg`, the row whose folder agrees has the file.
  for (const { entry, found, closeness } of matches.sort((a, b) => b.closeness - a.closeness)) {
    const [only, other] = found?.paths ?? [];
    if (only !== undefined && other === undefined && entry.cells.length > 0)
      described.set(only, rowForFields(only, { ...entry, closeness }, described.get(only)));
    if (
      found &&
      entry.caption === '' &&
      (other === undefined || !entry.cells.some(([heading]) => isField(heading)))
    )
      continue;
    const path = found && onlyPath(entry, found);
    const rival = path === undefined ? undefined : chosen.get(path);
    if (rival?.caption === entry.caption) continue;
    if (rival?.closeness === closeness)
      throw new UserError(
        t('Rows {first} and {second} give different captions for {path}. Remove one of them.', {
          first: rival.row,
          second: entry.row,
          path: path ?? '',
        }),
      );
    if (path === undefined || rival) unmatched.push({ row: entry.row, name: entry.name });
    else chosen.set(path, { ...entry, closeness });
  }
  return {
    captions: new Map([...chosen].map(([path, { caption }]) => [path, caption])),
    columns: new Map([...described].map(([path, { cells }]) => [path, Object.fromEntries(cells)])),
    unmatched: unmatched.sort((a, b) => a.row - b.row),
    caution: describeOtherFolder(matches),
  };
}
