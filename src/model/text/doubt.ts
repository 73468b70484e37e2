import { listOf, sentences, t } from '../language/translate';
import type { DecodedText, Reading } from './decodeText';

const MOST_NAMED = 3;

function linesOf({ text }: Reading): string[] {
  return text.split(/\r\n?|\n/);
}

/** The piece of a line that holds its first letter beyond ASCII, from the start of a word. */
function excerpt(line: string, length: number): string {
  const first = Math.max(0, line.search(/[^\0-\x7f]/));
  const before = /[^\t;,"]*$/.exec(line.slice(Math.max(0, first - length / 2), first))?.[0] ?? '';
  const cut = before.length >= length / 2 ? before.replace(/^\S*\s/, '') : before;
  const piece = (cut + line.slice(first, first + length)).replace(/["\s;,]+$/, '').trim();
  return piece.length > length ? `${piece.slice(0, length)}…` : piece;
}

/** The first lines, counted from 1, on which the likeliest readings disagree, as each of them has them. */
export function compareReadings(
  decoded: DecodedText,
  most: number,
): { lines: number[]; readings: (Reading & { excerpts: string[] })[] } {
  const all = [decoded, ...decoded.others].map((reading) => ({ reading, lines: linesOf(reading) }));
  const [first = [], second] = all.map(({ lines }) => lines);
  const telling: number[] = [];
  for (let index = 0; index < first.length && telling.length < most; index++) {
    const line = first[index] ?? '';
    if (second ? line !== second[index] : /[^\0-\x7f]/.test(line)) telling.push(index);
  }
  return {
    lines: telling.map((index) => index + 1),
    readings: all.map(({ reading, lines }) => ({
      ...reading,
      excerpts: telling.map((index) => excerpt(lines[index] ?? '', 40)),
    })),
  };
}

/**
 * For where nobody can be asked. `remedy` is given the likeliest encoding. Text that is likeliest to be
 * Western or UTF-8 goes on as that, as scripts have always counted on. Any other must wait for the user.
 */
export function describeDoubt(
  decoded: DecodedText,
  cause: string,
  remedy: (encoding: string) => string,
): { severity: 'warning' | 'error'; line: number; message: string } {
  const { lines, readings } = compareReadings(decoded, 1);
  const [line = 1] = lines;
  const shown = readings
    .slice(0, MOST_NAMED)
    .map(({ encoding, excerpts }) => t('“{text}” in {encoding}', { text: excerpts.join(''), encoding }));
  const goesOn = ['windows-1252', 'utf-8'].includes(decoded.encoding);
  return {
    severity: goesOn ? 'warning' : 'error',
    line,
    message: sentences(
      cause,
      t('Line {line} of the file can be read as {readings}.', {
        line,
        readings: listOf(shown, 'disjunction'),
      }),
      goesOn && t('The file is read as {encoding}.', { encoding: decoded.encoding }),
      remedy(decoded.encoding),
    ),
  };
}
