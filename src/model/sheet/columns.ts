import { remembered } from '../collections';
import { UserError } from '../errors';
import { listOf, t } from '../language/translate';
import { cellText, type Cells } from './cells';
import { captionHeading, isNameHeading } from './headings';
import { hasPictureExtension, type NameMatcher } from './names';

/** Numbers, dates, times and amounts, which stand beside captions and are none. */
const FIGURES = /^[\d\s.,:/%#+\-–TZ$€£]*(am|pm)?$/i;

export interface NameColumn extends Cells {
  column: number;
  /** The zero-based rows that name a listed file. */
  matchedRows: number[];
}

export class NoCaptionsError extends UserError {}

interface CaptionColumn {
  /** The zero-based row of the header, or -1. */
  headerRow: number;
  read: (row: readonly string[]) => string;
}

function columnLetter(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetter(Math.floor(column / 26) - 1) + letter;
}

/** A cell as it would name a file. */
export function nameAt({ rows, numbers }: Cells, row: number, column: number, match: NameMatcher): string {
  const [shown = '', number] = [rows[row]?.[column], numbers?.[row]?.[column]];
  return number !== undefined && !match(shown) && match(number) ? number : shown;
}

function scoreColumns(cells: Cells, match: NameMatcher): (NameColumn & { score: number })[] {
  const columns = new Map<number, NameColumn & { score: number }>();
  cells.rows.forEach((row, index) =>
    row.forEach((cell, column) => {
      const found = cell && match(nameAt(cells, index, column, match));
      if (!found) return;
      const entry = remembered(columns, column, () => ({ ...cells, column, matchedRows: [], score: 0 }));
      entry.matchedRows.push(index);
      // A path's last part matches even where a wrong delimiter leaves the caption stuck to its front.
      entry.score += (found.whole ? 4 : 2) - (/[\t;|,]/.test(cell) ? 0.5 : 0);
    }),
  );
  for (const entry of columns.values()) {
    const above = cells.rows.slice(0, entry.matchedRows[0]);
    if (above.some((row) => isNameHeading(row[entry.column]))) entry.score += 1;
    // A running number is as likely to match `1.jpg` by chance.
    if (entry.matchedRows.every((row) => /^\s*\d+\s*$/.test(cells.rows[row]?.[entry.column] ?? '')))
      entry.score -= 0.25;
  }
  return [...columns.values()];
}

/** For each way to read the sheet, the column under which the most cells name listed files. The best is first. */
export function findNameColumns(readings: Cells[], match: NameMatcher): NameColumn[] {
  const byScore = (a: { score: number }, b: { score: number }): number => b.score - a.score;
  return readings
    .flatMap((cells) => scoreColumns(cells, match).sort(byScore).slice(0, 1))
    .sort((a, b) => Number(!!a.isHidden) - Number(!!b.isHidden) || byScore(a, b));
}

/** The zero-based row with the headings, in any language, or -1. */
export function findHeaderRow({ rows, column, matchedRows }: NameColumn): number {
  const above = rows.slice(0, matchedRows[0]);
  const mayHead = (row: string[]): boolean =>
    row.filter((cell) => cell.trim()).length >= 2 && !hasPictureExtension(cellText(row[column]));
  const known = above.findLastIndex(
    (row) => captionHeading(row, column) !== undefined || (mayHead(row) && isNameHeading(row[column])),
  );
  if (known >= 0) return known;
  // With no extension to tell them by, the rows nearest the first match may be pictures that are not in the list.
  if (!hasPictureExtension(cellText(rows[matchedRows[0] ?? 0]?.[column]))) {
    const widths = above.map((row) => (mayHead(row) ? row.filter((cell) => cell.trim()).length : 0));
    const widest = widths.reduce((most, width) => Math.max(most, width), 2);
    return widths.indexOf(widest);
  }
  return above.findLastIndex(mayHead);
}

function ambiguous(columns: number[], rows: string[][]): UserError {
  const examples = columns.slice(0, 4).map((column) => {
    const example = rows.map((row) => cellText(row[column])).find(Boolean) ?? '';
    return `${columnLetter(column)} (“${example.slice(0, 30)}”)`;
  });
  return new UserError(
    t(
      'The captions could be in column {columns}. Put the heading “{heading}” above the right one. If a caption was split at a comma, put quotes around it. For a log, add its fields before the sheet.',
      { columns: listOf(examples, 'disjunction'), heading: 'Caption' },
    ),
  );
}

/** By its heading, or else as the only other column with words in it. A sheet that fills fields needs none. */
export function findCaptionColumn(
  names: NameColumn,
  fillsFields: boolean,
  isField: (heading: string) => boolean,
): CaptionColumn {
  const { rows, delimiter, column, matchedRows } = names;
  const above = rows.slice(0, matchedRows[0]);
  const headerRow = above.findLastIndex((row) => captionHeading(row, column) !== undefined);
  const header = rows[headerRow];
  const only = (index: number): CaptionColumn => ({ headerRow, read: (row) => cellText(row[index]) });
  // A typed sheet leaves the commas in its last column unquoted.
  const toLineEnd = (index: number): CaptionColumn => ({
    headerRow,
    read: (row) => cellText(row.slice(index, row.findLastIndex((cell) => cell.trim()) + 1).join(delimiter)),
  });

  // A column that fills a field, as Description does in a log, would otherwise be printed twice.
  const others = header?.map((cell) => (isField(cellText(cell)) ? '-' : cell));
  const headed = others && captionHeading(others, column);
  if (header && headed !== undefined)
    return headed === header.length - 1 && names.title === undefined ? toLineEnd(headed) : only(headed);
  if (fillsFields) return { headerRow, read: () => '' };

  const data = matchedRows.map((index) => rows[index] ?? []);
  const next = column + 1;
  const runsOn = (row: string[]): boolean => row.slice(next + 1).every((cell) => /^( |$)/.test(cell));
  const isTyped = data.some((row) => row.length === next + 1) && data.every(runsOn);
  if (column === 0 && delimiter !== '\t' && isTyped) return toLineEnd(next);

  const columnsWith = (holds: (text: string) => boolean): number[] => {
    const found = data.flatMap((row) => row.flatMap((cell, index) => (holds(cell.trim()) ? [index] : [])));
    return [...new Set(found)].filter((index) => index !== column).sort((a, b) => a - b);
  };
  const worded = columnsWith((text) => !FIGURES.test(text));
  const candidates = worded.length > 0 ? worded : columnsWith(Boolean);
  if (candidates.length > 1) throw ambiguous(candidates, data);
  if (candidates[0] !== undefined) return only(candidates[0]);
  throw new NoCaptionsError(
    t('The sheet has file names but no captions. Put each caption in the cell beside its name.'),
  );
}
