import type { Settings } from '../settings';
import {
  numberToString,
  plainFormat,
  sequenceName,
  showNumber,
  type CaptionFormat,
  type FirstNumber,
} from './caption';
import { captionFormatFor } from './convention';
import { hasSwitch, isSameName, parseFieldCode } from './fieldCode';
import {
  comparable,
  findCaptions,
  hasCaptionStyle,
  hasPrefix,
  hasTypedChapter,
  type FoundCaption,
} from './foundCaptions';
import { entryOf, listsCaptions, SequenceCounter, type CaptionHistory } from './history';
import { prefixWithChapter } from './typedChapter';
import { typedValue } from './typedNumbers';

export interface Numbering extends FirstNumber {
  format: CaptionFormat;
  /** What the new captions may put out of date, with how many of its numbers come before them. */
  later?: { sequence: string; from: number };
  /** The numbers of later captions that no update changes, being typed or fixed by `\r`. */
  fixed: string[];
}

function isInSequence({ code }: FoundCaption, sequence: string): boolean {
  return isSameName(code?.names[0], sequence);
}

/** A line that only looks like a caption counts where the document has no sure ones. */
function withPrefix(captions: FoundCaption[], prefix: string): FoundCaption[] {
  const own = captions.filter((caption) => hasPrefix(caption, prefix));
  const sure = own.filter(({ code, passage }) => code ?? hasCaptionStyle(passage));
  return sure.length > 0 ? sure : own;
}

/**
 * The number that follows the last caption with this prefix. It is left to count on, and so to renumber,
 * only where updating all fields is sure to give the same value.
 */
function continued(prefix: string, format: CaptionFormat, { before }: CaptionHistory): FirstNumber {
  const counter = new SequenceCounter(format.sequence);
  const values = new Map(before.map((passage) => [passage, counter.pass(passage).at(-1)?.value]));
  const next = counter.next(format.restartLevel);
  const captions = findCaptions(before, prefix);
  const last = withPrefix(captions, prefix).at(-1);
  const lastField = captions.findLast((caption) => isInSequence(caption, format.sequence));
  const after = (shown: number): FirstNumber => ({ value: shown + 1, restart: shown + 1 !== next });

  if (format.chapter ?? format.restartLevel) return after(next - 1);
  if (last && !last.code) {
    const isOutrun = lastField && hasPrefix(lastField, prefix) && typedValue(last.number) < next;
    return after(isOutrun ? next - 1 : typedValue(last.number));
  }
  const isOtherChapter =
    lastField && lastField !== last && (hasTypedChapter(prefix) || hasTypedChapter(lastField.lead));
  return after(isOtherChapter ? ((last && values.get(last.passage)) ?? 0) : next - 1);
}

function laterNumbers(format: CaptionFormat, { before, after, styles }: CaptionHistory): Numbering['later'] {
  const style = format.style?.name ?? 'caption';
  const sequence = format.numberedByList ? style : format.sequence;
  const counter = new SequenceCounter(sequence);
  const count = (passages: CaptionHistory['before']): number =>
    format.numberedByList
      ? passages.filter((passage) => passage.style === style && passage.listLabel !== undefined).length
      : passages.flatMap((passage) => counter.pass(passage)).length;
  const isListed = [...before, ...after].some(({ fields }) =>
    fields.some(
      ({ code }) => /^\s*TOC\b/i.test(code) && listsCaptions(parseFieldCode(code), sequence, style, styles),
    ),
  );
  const needsWord = showNumber(1, format) === undefined;
  return count(after) > 0 || isListed || needsWord ? { sequence, from: count(before) } : undefined;
}

/** How the captions of a job at the cursor look, and where their numbers start. */
export function numberingFor(chosen: Settings, history: CaptionHistory): Numbering {
  const followsChapters =
    chosen.captions && chosen.numbering === 'continue' && chosen.captionChapter === 'document';
  const settings = followsChapters
    ? { ...chosen, prefix: prefixWithChapter(chosen.prefix, history) }
    : chosen;
  const { prefix, numbering, startAt, captions } = settings;
  const format = captions ? captionFormatFor(settings, history) : plainFormat(settings);
  const listValue = format.numberedByList ? format.style?.list?.value : undefined;
  if (!captions || (numbering === 'none' && listValue === undefined))
    return { value: startAt, restart: true, format, fixed: [] };
  const later = laterNumbers(format, history);
  if (listValue !== undefined) return { value: listValue, restart: false, format, later, fixed: [] };
  const fixed = withPrefix(findCaptions(history.after, prefix), prefix)
    .filter(({ code }) => !code || hasSwitch(code, 'r'))
    .map(({ chapter, number }) => comparable(numberToString({ chapter, text: number })));
  const first =
    numbering === 'start' ? { value: startAt, restart: true } : continued(prefix, format, history);
  return { ...first, format, later, fixed };
}

/** The text of each caption that a table of figures for this prefix lists, and the sequence that they share. */
export function captionsToList(
  settings: Settings,
  history: CaptionHistory,
): { sequence: string; style?: string; entries: string[] } {
  const { sequence, style, numberedByList } = captionFormatFor(
    { ...settings, numbering: 'continue' },
    history,
  );
  const passages = [...history.before, ...history.after];
  if (numberedByList && style) {
    const listed = passages.filter((passage) => passage.style === style.name);
    return { sequence, style: style.name, entries: listed.map(entryOf) };
  }
  const found = findCaptions(passages, settings.prefix);
  const withField = found.filter((caption) => isInSequence(caption, sequence));
  // Where Word does not show its fields, a caption is known by its style and its label.
  const listed =
    withField.length > 0
      ? withField.map(({ passage }) => passage)
      : passages.filter((passage) => hasCaptionStyle(passage) && hasLabel(passage.text, sequence));
  return { sequence, entries: [...new Set(listed)].map(entryOf) };
}

/** Whether the text begins like a caption of this sequence, in any chapter. */
export function hasLabel(text: string, sequence: string): boolean {
  return /\d/.test(text) && isSameName(sequenceName(text.replace(/\d.*/s, '')), sequence);
}

/** Whether the text of a paragraph, whose fields are not known, begins like a caption in this format. */
export function readsAsCaption(text: string, { lead, chapter, trail, switches }: CaptionFormat): boolean {
  const literal = (part: string): string =>
    comparable(part)
      .trim()
      .replace(/[^\p{L}\p{N}]/gu, (sign) => `\\u{${sign.codePointAt(0)?.toString(16)}}`);
  const isArabic = switches.every(([letter, name]) => letter === '#' || /^(arabic|\w+format)$/i.test(name));
  const number = isArabic ? '\\d+' : '[\\p{L}\\p{N}]+';
  const start = chapter ? literal(chapter.text + chapter.separator) : '';
  const pattern = `^${literal(lead)} *${start}${number}(?![-.]?\\d) *${literal(trail)}`;
  return new RegExp(pattern, 'u').test(comparable(text));
}
