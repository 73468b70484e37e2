import { leadOf } from '../../../model/captions/caption';
import { hasSwitch, parseFieldCode } from '../../../model/captions/fieldCode';
import { comparable } from '../../../model/captions/foundCaptions';
import { typedValue } from '../../../model/captions/typedNumbers';
import { groupedBy } from '../../../model/collections';
import type { KeptCaption } from '../../../model/kept/carried';
import { named, textOf, valueOf, propertiesOf, type KeptNode } from '../../../model/kept/nodes';
import { atomsOf, cut, nodesOfAtoms } from './runs';

/** The start of a caption, as text. */
export interface Label {
  lead: string;
  number: string;
  /** The label where it follows the number, as in "3. ábra". */
  trail: string;
  /** The label's word, without a chapter number that a field supplies. */
  word: string;
  /** Undefined where the number is typed. */
  code?: string;
}

const CAPTION_WORD =
  /^(fig(ure|ura|uur|ur)?|photo(graph|graphie)?|foto(grafia|grafía)?|pic(ture)?|ima?ge?n?|plate|exhibit|illustration|ilustración|abb(ildung)?|(licht)?bild|afbeelding|rys(unek)?|obr(ázek)?|kuva|ábra|рис(унок)?|фото|図|图|圖|写真|照片|그림|사진)(?!\p{L})/iu;
const TYPED =
  /^(\s*[^\d０-９\n\t]{0,30}?(?:\d{1,3}[\p{Pd}.])?)([1-9]\d{0,5}|[１-９][０-９]{0,5})(?=$|[\s:.,)\p{Pd}：])(?![\p{Pd}.,:]\d)/u;
/** Only after one word and before a mark, as "Photo I took" has no number. */
const TYPED_ROMAN = /^(\s*\p{L}+\.?\s)([IVX]|[IVXL]{2,})(?=$|\s*[:.\p{Pd}](?!\d)|\t| {2})/u;
/** Ours is two spaces, and the text after it may begin with anything. */
const SEPARATOR = /^(?: {2}(?=\S)|\s*[:.)|：\p{Pd}]?\s*)/u;

/** Undefined for any other field, and for a SEQ field that only repeats a chapter's number. */
function sequenceOf(code = ''): string | undefined {
  const parsed = parseFieldCode(code);
  return parsed.type === 'SEQ' && !hasSwitch(parsed, 'c', 'h') ? parsed.names[0] : undefined;
}

function trailOf(lead: string, rest: string, sequence: string | undefined): string {
  const [trail = '', word = ''] = (lead.trim() === '' && /^\.? ?(\p{L}+)/u.exec(rest)) || [];
  return word.toLowerCase() === sequence?.toLowerCase() || (trail.startsWith('.') && word === 'ábra')
    ? trail
    : '';
}

export function labelOf(paragraph: KeptNode): Label | undefined {
  const atoms = atomsOf(paragraph);
  const textOfAll = (from: number, to?: number): string =>
    atoms
      .slice(from, to)
      .map(({ text }) => text)
      .join('');
  const at = atoms.findIndex(({ code }) => sequenceOf(code));
  const field = atoms[at];
  const [, lead = '', number] = field
    ? [0, textOfAll(0, at), field.text]
    : (TYPED_ROMAN.exec(textOfAll(0)) ?? TYPED.exec(textOfAll(0)) ?? []);
  // After two spaces, a number is the start of the text.
  if (number === undefined || (!field && /\S {2}/.test(lead))) return undefined;
  const trail = trailOf(lead, textOfAll(0).slice(lead.length + number.length), sequenceOf(field?.code));
  const word =
    trail.replace(/^\P{L}+/u, '') ||
    (field
      ? textOfAll(
          0,
          atoms.findIndex(({ code }) => code),
        )
      : lead);
  return { lead, number, trail, word, code: field?.code };
}

function isCaptionWord({ word }: Label, prefix = ''): boolean {
  return (
    CAPTION_WORD.test(word.trim()) ||
    (prefix.trim() !== '' && comparable(word).trim() === comparable(prefix).trim())
  );
}

export function looksNumbered(paragraph: KeptNode): boolean {
  const label = labelOf(paragraph);
  return label !== undefined && (label.code !== undefined || isCaptionWord(label));
}

export function hasCaptionStyle({ children }: KeptNode): boolean {
  const definitions = named(named(children, 'w:pPr')?.children, 'w:pStyle')?.definitions ?? [];
  return definitions.some((style) => /caption/i.test(valueOf(named(style.children, 'w:name')) ?? ''));
}

function keyOf({ lead, trail }: Label): string {
  return comparable(lead + trail).replace(/\s/g, '');
}

/** "Room 101" and "IMG_4121" are no numbered captions, but "Defect 1", "Defect 2" are. */
function countsOn(labels: Label[]): boolean {
  const [first] = labels;
  const start = typedValue(first?.number ?? '');
  return (
    labels.length > 1 &&
    start < 100 &&
    /(^|\s|#)$/.test(first?.lead ?? '') &&
    labels.every(({ number }, index) => typedValue(number) === start + index)
  );
}

/** Those that have the label which most captions share. Numbers that this add-in wrote are never typed. */
export function sharedLabels(labels: (Label | undefined)[], prefix: string, isOurs: boolean): Set<Label> {
  const groups = groupedBy(
    labels.filter((label) => label !== undefined),
    keyOf,
  );
  const numbered = [...groups.values()].filter(
    (group) =>
      group.some(({ code }) => code !== undefined) ||
      (isOurs
        ? countsOn(group) && group.every((label) => isCaptionWord(label))
        : countsOn(group) || group.some((label) => isCaptionWord(label, prefix))),
  );
  return new Set(numbered.sort((a, b) => b.length - a.length)[0]);
}

/** The Prefix setting that gives this label. */
export function prefixOf({ word }: Label, current: string): string {
  return [current, word.trimEnd(), word].find((prefix) => leadOf(prefix) === word) ?? word.trim();
}

/** What unnumbered captions all begin with, where two spaces or the user's own prefix mark it off. */
export function sharedPrefix(texts: string[], current: string): string {
  const begins = (prefix: string): boolean =>
    prefix.trim() !== '' &&
    texts.every((text) => text === prefix || text.startsWith(/\s$/.test(prefix) ? prefix : `${prefix}  `));
  const guess = texts.length > 1 ? (texts[0]?.split('  ')[0] ?? '') : '';
  return [current, guess].find(begins) ?? '';
}

export function cutCaption(
  paragraph: KeptNode,
  label: Pick<Label, 'lead' | 'number' | 'trail'> | undefined,
): KeptCaption {
  let rest = atomsOf(paragraph);
  const take = (text = ''): KeptCaption['lead'] => {
    const [taken, left] = cut(rest, text.length);
    rest = left;
    return nodesOfAtoms(taken);
  };
  const [lead, number, trail] = [take(label?.lead), take(label?.number), take(label?.trail)];
  const after = textOf(nodesOfAtoms(rest));
  const separator = take(
    label?.number ? SEPARATOR.exec(after)?.[0] : label?.lead ? /^ */.exec(after)?.[0] : '',
  );
  const properties = propertiesOf(paragraph);
  return { properties, lead, number, trail, separator, text: nodesOfAtoms(rest) };
}
