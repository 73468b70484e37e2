import Papa from 'papaparse';
import { oneLine } from '../words';

/** The likeliest to be meant comes first: a tab is never part of a caption, and a comma often is. */
const DELIMITERS = ['\t', ';', '|', ','];

/** One way to read a sheet's text, or one sheet of a workbook. */
export interface Cells {
  delimiter: string;
  rows: string[][];
  /** The one-based row whose quotes do not pair up. */
  badQuoteRow?: number;
  /** The name on its tab, in a workbook. */
  title?: string;
  isHidden?: boolean;
  /** The cells that hold numbers, without their formats: `1,024` can name 1024.jpg. */
  numbers?: string[][];
  /** The address of a formula that has no stored result. */
  uncalculated?: string;
}

/** People type `a.jpg, "Roof, north"`, where the space would hide the quotes from a CSV reader. */
function trimQuotedCells(text: string, delimiter: string): string {
  const quotedCell = new RegExp(`(^|[${delimiter}]) *("[^"]*(?:""[^"]*)*") *(?=[${delimiter}]|$)`, 'gm');
  return text.replace(quotedCell, '$1$2');
}

function split(text: string, delimiter: string): Cells {
  const { data, errors } = Papa.parse<string[]>(trimQuotedCells(text, delimiter), {
    delimiter,
    newline: '\n',
  });
  const quoteError = errors.find(({ type }) => type === 'Quotes');
  if (!quoteError) return { delimiter, rows: data };
  const rows = text.split('\n').map((line) => line.split(delimiter));
  // Excel copies `"Big" crack` to the clipboard with no quoting of its own.
  const copied = delimiter === '\t' && rows.flat().every((cell) => !/^"[^"]*$/.test(cell));
  return copied ? { delimiter, rows } : { delimiter, rows, badQuoteRow: (quoteError.row ?? 0) + 1 };
}

/** The text split at each delimiter that it might use. Which is right shows only in what the cells hold. */
export function possibleCells(sheet: string): Cells[] {
  const text = sheet.replace(/^\uFEFF+/, '').replace(/\r+\n?/g, '\n');
  const declared = /^"?sep=([\t;|,])"?[\t;|,]*\n/i.exec(text);
  if (declared?.[1]) return [split(text.slice(declared[0].length), declared[1])];
  const present = DELIMITERS.filter((delimiter) => text.includes(delimiter));
  return (present.length > 0 ? present : [',']).map((delimiter) => split(text, delimiter));
}

/** A cell as one line, without the spaces around it. */
export function cellText(cell = ''): string {
  return cell
    .split(/[\n\t\v\u2028\u2029]/)
    .map((line) => oneLine(line).trim())
    .filter(Boolean)
    .join(' ');
}
