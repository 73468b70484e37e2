import { captionToString, type Caption } from '../model/captions/caption';
import { sumOf } from '../model/collections';
import { twips, TWIPS_PER_POINT, type Twips } from '../model/length';
import { CELL_SPACING } from './plan';

/** Word's own Caption style has 9 or 10 points. Never assuming less gives every host the same plan. */
const LEAST_POINTS = 10;
const WIDE = /[\p{Script=Han}\p{Script=Hangul}\u3000-\u30FF\uFF00-\uFF60\p{Extended_Pictographic}]/u;
const PLAIN_LINE = /^[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}\p{N}\p{P}\p{M}\p{Sm}\p{Sc}\s°]*$/u;

/** In ems. The font is unknown, so these are a little over Arial's. */
function characterWidth(character: string): number {
  if (/[ijlft.,:;'!|I ()-]/.test(character)) return 0.33;
  if (/[mwMW@%—ЖШЩЮжшщю]/.test(character)) return 0.98;
  if (/[a-z0-9]/.test(character)) return 0.57;
  if (WIDE.test(character)) return 1.25;
  return /\p{Lu}/u.test(character) ? 0.76 : 0.62;
}

/** A tab can take up to half an inch. */
const TAB = ' '.repeat(11);

/** An upper estimate. */
export function countLines(text: string, lineEms: number): number {
  const lines = text.replaceAll('\t', TAB).split(/[\n\v]/);
  return lines.reduce((sum, line) => sum + countWrapped(line, lineEms), 0);
}

/** A line's height in ems. Fonts for other scripts and for emoji have taller lines. */
export function leadingOf(text: string): number {
  return PLAIN_LINE.test(text) ? 1.3 : 1.75;
}

function countWrapped(text: string, lineEms: number): number {
  let [lines, used] = [1, 0];
  for (const word of text.match(/ +|[^ ]+/g) ?? []) {
    const widths = [...word].map(characterWidth);
    const width = sumOf(widths);
    if (word.startsWith(' ')) {
      used += width;
      continue;
    }
    if (used > 0 && used + width > lineEms) [lines, used] = [lines + 1, 0];
    for (const each of widths) {
      if (used > 0 && used + each > lineEms) [lines, used] = [lines + 1, 0];
      used += each;
    }
  }
  return lines;
}

function heightOfLines(lines: number, points: number, leading: number): Twips {
  return twips(lines * points * leading * TWIPS_PER_POINT + CELL_SPACING);
}

export function oneLineCaptionHeight(captionPoints = 0): Twips {
  return heightOfLines(1, Math.max(captionPoints, LEAST_POINTS), 1.3);
}

/** What an estimate may come to in a small, narrow font, where two lines can prove to be one. */
export function leastCaptionHeight(estimate: number): number {
  return Math.max(0.45 * estimate, Math.min(estimate, heightOfLines(1, 9, 1.15)));
}

/** An upper estimate, with the caption's spacing. */
export function captionHeight(caption: Caption | undefined, width: Twips, captionPoints = 0): Twips {
  if (!caption) return twips(0);
  const points = Math.max(caption.style?.points ?? captionPoints, LEAST_POINTS);
  // Room for three digits keeps a picture's size the same when its number changes.
  const number = caption.number && { ...caption.number, text: caption.number.text.padStart(3, '0') };
  const text = captionToString({ ...caption, number });
  return heightOfLines(countLines(text, width / (points * TWIPS_PER_POINT)), points, leadingOf(text));
}
