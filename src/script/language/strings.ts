import { UserError } from '../../model/errors';
import { t } from '../../model/language/translate';

const QUOTE_FAMILIES = ['"“”„‟', "'‘’‚‛"];
/** White space, and the invisible marks that come along when text or a path is copied. */
const BLANK = /[\s\u200B\u200E\u200F\u202A-\u202E]/;
/** What plain text would lose: line ends, controls, halves of a pair, and every space but the usual one. */
const NEEDS_ESCAPE = /[\p{Cc}\p{Cs}\uFFFE\uFFFF]|[^\S ]/gu;

/** A loop, because a pattern anchored at the end takes quadratic time on a long run of spaces. */
export function trimBlanks(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && BLANK.test(text.charAt(start))) start++;
  while (end > start && BLANK.test(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

function unquote(text: string): string {
  const isQuoted = (quotes: string): boolean =>
    quotes.includes(text.charAt(0)) && quotes.includes(text.charAt(text.length - 1));
  return text.length >= 2 && QUOTE_FAMILIES.some(isQuoted) ? text.slice(1, -1) : text;
}

function unescape(text: string): string {
  try {
    return JSON.parse(`"${text}"`) as string;
  } catch {
    throw new UserError(
      t('In an escaped string, write \\\\ for a backslash, \\" for a quote and \\uXXXX for a code.'),
    );
  }
}

/** The rest of a line as a string. Tabs and no-break spaces are an editor's doing, and read as spaces. */
export function readString(written: string, escaped: boolean): string {
  const text = unquote(trimBlanks(written)).replace(/\s/g, ' ');
  return escaped ? unescape(text) : text;
}

export function needsEscape(text: string): boolean {
  return text.search(NEEDS_ESCAPE) >= 0;
}

export function writeEscaped(text: string): string {
  const code = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text).replace(NEEDS_ESCAPE, code);
}

/** The plainest spelling that reads back as this text. */
export function writeString(text: string): string {
  if (needsEscape(text)) return writeEscaped(text);
  return text !== '' && readString(text, false) === text ? text : `"${text}"`;
}
