import type { Picture } from '../picture';
import type { Settings } from '../settings';
import { fillFor, type Described } from '../values';
import { nameAsWords, oneLine } from '../words';
import { printSwitches, type FieldCode } from './fieldCode';
import type { ParagraphStyle } from './history';
import { fieldResult, spellNumber } from './numberFormats';

/** How the captions of one job are written: "Figure 2-1: Roof" is lead, chapter, number, separator and text. */
export interface CaptionFormat {
  lead: string;
  /** Without a code it is plain text. */
  chapter?: { code?: string; text: string; separator: string };
  /** The SEQ name, and the switches that say how its number is spelt. */
  sequence: string;
  switches: FieldCode['switches'];
  /** A number that Word spelt with these switches. */
  sample?: string;
  /** The numbers start again after a heading of this level or above. */
  restartLevel?: number;
  /** What follows the number and belongs to it: the label in "3. ábra". */
  trail: string;
  separator: string;
  /** Undefined for Word's Caption style, where the document does not have that yet. */
  style?: ParagraphStyle;
  /** The style's list gives the label and the number. Otherwise such a list is switched off. */
  numberedByList?: boolean;
  /** Where the user's choices could not be followed to the letter. */
  notices: string[];
}

/** A caption's three parts, each with the spacing that follows or precedes it. */
export interface Caption {
  lead: string;
  number?: CaptionNumber;
  tail: string;
  style?: ParagraphStyle;
  /** What the style's list shows in front. It is not written. */
  listLabel?: string;
}

export interface CaptionNumber extends Pick<CaptionFormat, 'chapter' | 'sequence' | 'trail'> {
  value: number;
  /** The SEQ field's code and its result. */
  code: string;
  text: string;
}

export interface FirstNumber {
  value: number;
  /** Whether the field must state its value, because counting on from the field before would give another. */
  restart: boolean;
  /** Without it, captions are as in a document that has none yet. */
  format?: CaptionFormat;
}

export type Captionable = Pick<Picture, 'text'> & Described;

/** The prefix with the space, if any, that goes before the number. */
export function leadOf(prefix: string): string {
  const lead = oneLine(prefix);
  return lead === '' || /([\p{Pd}\s]|\d\.)$/u.test(lead) ? lead : `${lead} `;
}

/** `Figure 1-` gives `Figure`. Word takes up to 40 letters, digits and underscores, a letter first. */
export function sequenceName(prefix: string): string {
  const words = oneLine(prefix).match(/[\p{L}\p{M}\p{Nd}]+/gu) ?? [];
  while (/^\p{Nd}+$/u.test(words.at(-1) ?? '')) words.pop();
  // In `Figure A-` the letter is a chapter, like the digit in `Figure 1-`.
  if (words.length > 1 && /\s\p{Lu}\p{Nd}*[\p{Pd}.]$/u.test(prefix)) words.pop();
  const name = words.join('_').replace(/^\P{L}+/u, '');
  // Bare numbers count by themselves, so that they leave the figures' numbers alone.
  return [...name].slice(0, 40).join('') || 'Number';
}

export function plainFormat({ prefix }: Settings): CaptionFormat {
  const [lead, sequence] = [leadOf(prefix), sequenceName(prefix)];
  return { lead, sequence, switches: [['*', 'ARABIC']], trail: '', separator: '  ', notices: [] };
}

/** Undefined where only Word can spell the number. */
export function showNumber(value: number, { switches, sample }: CaptionFormat): string | undefined {
  return fieldResult(value, { type: 'SEQ', names: [], switches }, sample);
}

function captionNumber({ value, restart }: FirstNumber, format: CaptionFormat): CaptionNumber {
  const { sequence, chapter, trail, restartLevel } = format;
  const switches = [...format.switches];
  if (restart) switches.push(['r', String(value)]);
  else if (restartLevel) switches.push(['s', String(restartLevel)]);
  const code = `SEQ ${sequence} ${printSwitches(switches)}`.trimEnd();
  return { value, sequence, chapter, trail, code, text: showNumber(value, format) ?? String(value) };
}

/** The text after the number: the row's own, then the template, then the file name if that is on. */
export function captionText(picture: Captionable, settings: Settings): string {
  const candidates = [
    picture.text,
    fillFor(picture, settings.template, settings),
    settings.appendFileName ? nameAsWords(picture.file.name, settings) : '',
  ];
  return candidates.map((candidate) => oneLine(candidate).trim()).find(Boolean) ?? '';
}

/** Undefined where captions are off or this one would be empty. */
export function buildCaption(
  picture: Captionable,
  settings: Settings,
  first: FirstNumber,
): Caption | undefined {
  if (!settings.captions) return undefined;
  const text = captionText(picture, settings);
  const { value, format = plainFormat(settings) } = first;
  const { style, separator } = format;
  const list = format.numberedByList ? style?.list : undefined;
  const listLabel = list && `${list.lead}${spellNumber(value, list.format) ?? value}${list.trail}`;
  if (settings.numbering !== 'none') {
    if (list) return { lead: '', tail: text, style, listLabel };
    return { lead: format.lead, number: captionNumber(first, format), tail: text && separator + text, style };
  }
  const prefix = oneLine(settings.prefix);
  const joined = prefix && text && !/\s$/.test(prefix) ? prefix + separator + text : prefix + text;
  return joined.trim() ? { lead: joined, tail: '', style, listLabel } : undefined;
}

/** The number with its chapter: "2-1". */
export function numberToString({ chapter, text }: Pick<CaptionNumber, 'chapter' | 'text'>): string {
  return chapter ? chapter.text + chapter.separator + text : text;
}

/** As the page shows it. */
export function captionToString({ listLabel, lead, number, tail }: Caption): string {
  const written = lead + (number ? numberToString(number) + number.trail : '') + tail;
  const shown = [listLabel, written].filter(Boolean).join(' ');
  return shown.replaceAll('\u001e', '-').replaceAll('\v', '\n');
}

/** The number is left out, because it changes when fields update and alt text does not. */
export function altTextOf(picture: Picture, settings: Settings): string {
  const candidates = [
    picture.altText,
    captionText(picture, settings),
    nameAsWords(picture.file.name, settings),
  ];
  return candidates.map((candidate) => oneLine(candidate).trim()).find(Boolean) ?? 'Picture';
}
