// Takes a document's own captions apart.
import { remembered } from '../collections';
import { sequenceName } from './caption';
import { hasSwitch, isSameName, parseFieldCode, type FieldCode } from './fieldCode';
import {
  entryOf,
  headingLevel,
  isHidden,
  repeatsNumber,
  resultOf,
  sequenceCode,
  type CaptionHistory,
  type Passage,
  type ShownField,
} from './history';
import { typedValue } from './typedNumbers';

/** "Figure 2-1: Roof" is the lead, a chapter with its separator, the number and the rest. */
export interface FoundCaption {
  passage: Passage;
  lead: string;
  chapter?: { code?: string; text: string; separator: string };
  /** Undefined where the number is typed. */
  code?: FieldCode;
  number: string;
  /** What belongs to the number and follows it: the label in "3. ábra", or a closing bracket. */
  trail: string;
  rest: string;
  /** What the user would type under Prefix to get more of these. */
  label: string;
}

/** Word shows a no-break hyphen as U+001E, and people put no-break spaces before numbers. */
export function comparable(text: string): string {
  return text
    .replaceAll('\u001e', '-')
    .replace(/\p{Pd}/gu, '-')
    .replace(/[\p{Cc}\p{Cf}\uFFFC]/gu, (character) => (/\s/.test(character) ? character : ''))
    .replace(/[^\S\t]/g, ' ')
    .trimStart()
    .toLowerCase();
}

/** "Fig" and "fig. " are the label "Fig.". */
export function isSameLabel(a: string, b: string): boolean {
  const bare = (label: string): string =>
    comparable(label)
      .trimEnd()
      .replace(/(?<=\p{L}{2})\.$/u, '');
  return a.trim() === b.trim() || bare(a) === bare(b);
}

/** A lead such as "Figure 2-" or "Plate A." counts afresh in each chapter. */
export function hasTypedChapter(lead: string): boolean {
  return /\d|\s\p{Lu}[\p{Pd}.]\s*$/u.test(lead);
}

/** The first of these labels that follows the number, with what stands before it: ". ábra". */
function labelAfter(after: string, labels: string[]): { label: string; trail: string } | undefined {
  const gap = /^[.\-\s]{0,3}/.exec(after)?.[0] ?? '';
  for (const wanted of labels.filter(Boolean)) {
    const label = after.slice(gap.length, gap.length + wanted.length);
    const goesOn = /^[\p{Ll}\p{Lu}]/u.test(after.slice(gap.length + wanted.length));
    if (isSameName(label, wanted) && !goesOn) return { label, trail: gap + label };
  }
  return undefined;
}

function chapterBefore(passage: Passage, number: ShownField): ShownField | undefined {
  return passage.fields.find((field) => {
    if (field === number || field.end > number.start) return false;
    const code = parseFieldCode(field.code);
    const isChapter = code.type === 'STYLEREF' || (code.type === 'SEQ' && repeatsNumber(code));
    return isChapter && /^[^\p{L}\p{N}]{0,3}$/u.test(passage.text.slice(field.end, number.start));
  });
}

/** Before a number that restarts at headings, the "2-" of "Figure 2-1" is a chapter even where it is typed. */
function typedChapterBefore({ text }: Passage, number: ShownField): ShownField | undefined {
  const code = sequenceCode(number);
  const found =
    code && hasSwitch(code, 's') && /\d{1,4}(?=[^\p{L}\p{N}\s]$)/u.exec(text.slice(0, number.start));
  return found ? { code: '', start: found.index, end: found.index + found[0].length } : undefined;
}

function takeApart(passage: Passage, number: ShownField, prefix: string): FoundCaption {
  const { text } = passage;
  const code = sequenceCode(number);
  const chapter = chapterBefore(passage, number) ?? typedChapterBefore(passage, number);
  const [lead, after] = [text.slice(0, (chapter ?? number).start).trimStart(), text.slice(number.end)];
  const name = code?.names[0]?.replaceAll('_', ' ') ?? '';
  const smallWord = /^\. ?(\p{Ll}+)(?=$|[:.]|\s\W)/u.exec(after)?.[1] ?? '';
  // The Japanese 第1図 has a character on each side of its number.
  const mayFollow = lead === '' ? [name, prefix.trim(), smallWord] : lead.trim() === '第' ? [name] : [];
  const following = labelAfter(after, mayFollow);
  const bracket = /[([（【]/.test(lead) ? /^[)\]）】]/.exec(after)?.[0] : undefined;
  const trail = following?.trail ?? bracket ?? '';
  return {
    passage,
    lead,
    chapter: chapter && {
      code: chapter.code.trim() || undefined,
      text: resultOf(passage, chapter),
      separator: text.slice(chapter.end, number.start),
    },
    code,
    number: resultOf(passage, number),
    trail,
    rest: after.slice(trail.length),
    label: following?.label ?? lead.trim(),
  };
}

function fieldCaptions(passage: Passage, prefix: string): FoundCaption[] {
  const numbers = passage.fields.filter((field) => {
    const code = sequenceCode(field);
    return code && !isHidden(code) && !repeatsNumber(code);
  });
  return numbers.map((field, index) => {
    const caption = takeApart(passage, field, prefix);
    const first = index > 0 && numbers[0] && takeApart(passage, numbers[0], prefix);
    // Two pictures side by side can share one paragraph for their captions.
    const isSibling = first && isSameName(first.code?.names[0], caption.code?.names[0]);
    return isSibling ? { ...caption, lead: first.lead, label: first.label } : caption;
  });
}

export function hasCaptionStyle({ style = '' }: Passage): boolean {
  return /caption/i.test(style);
}

/** A typed "Figure 3: Roof" is a caption; "Figure 3 shows" and a contents line with its page number are not. */
function looksTyped({ rest, label }: FoundCaption): boolean {
  // With no label, any numbered line would pass.
  return (
    label !== '' &&
    (/^[\u3000：]/.test(rest) || /^(\s*$| ?:|\. | - | {2})/.test(comparable(`.${rest}`).slice(1))) &&
    !/\t\d+\s*$/.test(rest)
  );
}

/** A lone C or L is more likely a letter. */
const TYPED_NUMBER = /[\d０-９]+|(?<=\p{L}\.?\s)(?:[IVX]|[IVXLC]{2,})(?![\p{L}\p{N}]|[\p{Pd}.]\d)/gu;

function typedCaption(passage: Passage, prefix: string): FoundCaption[] {
  const { text, fields, style = '' } = passage;
  if (/^(table of figures|toc \d)$/i.test(style)) return [];
  // The digits of a prefix such as "Figure 1-" are not the number. "Figure 1-2" is no caption of "Figure".
  const found = [...text.slice(0, 100).matchAll(TYPED_NUMBER)][prefix.match(TYPED_NUMBER)?.length ?? 0];
  if (!found || found[0].length > 9 || Number.isNaN(typedValue(found[0]))) return [];
  const [start, end] = [found.index, found.index + found[0].length];
  if (fields.some((field) => field.start <= start && start < field.end)) return [];
  const caption = takeApart(passage, { code: '', start, end }, prefix);
  const isCaption =
    !/^[-.]?[\d０-９]/.test(comparable(text.slice(end, end + 2))) && isSameLabel(caption.label, prefix);
  return isCaption && (hasCaptionStyle(passage) || looksTyped(caption)) ? [caption] : [];
}

/** Word may give inserted paragraphs a list of their own, so a list that no style brings counts as typed. */
function listedCaption(passage: Passage, prefix: string): FoundCaption[] {
  const { listLabel = '', text, style } = passage;
  const shown = listLabel + (/[\p{L}\p{N}]$/u.test(listLabel) ? '  ' : ' ') + text;
  return typedCaption({ text: shown, style, fields: [] }, prefix).map((caption) => ({ ...caption, passage }));
}

/** Each send of a script asks about the same passages again. */
let lastFound = { prefix: '', captions: new WeakMap<Passage, FoundCaption[]>() };

/** Every caption whose number is a field, and the typed ones that have this prefix. */
export function findCaptions(passages: Passage[], prefix: string): FoundCaption[] {
  const word = /\p{L}*/u.exec(prefix.trim().toLowerCase())?.[0] ?? '';
  if (lastFound.prefix !== prefix) lastFound = { prefix, captions: new WeakMap() };
  const captionsIn = (passage: Passage): FoundCaption[] => {
    const found = fieldCaptions(passage, prefix);
    if (found.length === 0 && passage.hasOwnList && passage.listLabel?.toLowerCase().includes(word) && word)
      return listedCaption(passage, prefix);
    const mayBeTyped = found.length === 0 && passage.text.slice(0, 100).toLowerCase().includes(word);
    return mayBeTyped ? typedCaption(passage, prefix) : found;
  };
  return passages.flatMap((passage) => remembered(lastFound.captions, passage, captionsIn));
}

export function hasPrefix({ label, lead, chapter }: FoundCaption, prefix: string): boolean {
  return (
    isSameLabel(label, prefix) || (!!chapter && isSameLabel(lead + chapter.text + chapter.separator, prefix))
  );
}

/** A caption of the same kind of thing under another prefix: "Figure 1-3" for "Figure 2-". */
export function isRelated({ label, code }: FoundCaption, prefix: string): boolean {
  const name = sequenceName(prefix);
  return isSameName(code?.names[0], name) || (/\p{L}/u.test(label) && isSameName(sequenceName(label), name));
}

/** Undefined where the caption has no text, or its number goes on, as in "Figure 3a". */
export function separatorOf({ rest }: FoundCaption): string | undefined {
  const separator = /^(?:[\s:.,;|/·•：．、。)\p{Pd}\p{Cc}])*/u.exec(rest)?.[0] ?? '';
  const goesOn = /^[-.]?[\p{Ll}\p{Lu}\d]/u.test(rest) && !/^[-.]\p{L}{2}/u.test(rest);
  return separator === rest || goesOn || (separator === '' && !/^\p{L}/u.test(rest)) ? undefined : separator;
}

/** The labels of the document's captions, the most used first. */
export function labelsInUse({ before, after, styles }: CaptionHistory): string[] {
  const lists = new Map(styles.map(({ name, list }) => [name, list]));
  const counts = new Map<string, number>();
  for (const passage of [...before, ...after]) {
    if (headingLevel(passage)) continue;
    const labels = fieldCaptions(passage, '').map(({ label }) => label);
    if (labels.length === 0 && hasCaptionStyle(passage)) {
      const list = lists.get(passage.style ?? '');
      labels.push(list ? listLabelOf(list) : (/^\D*?(?=[\d０-９])/.exec(entryOf(passage))?.[0].trim() ?? ''));
    }
    for (const label of labels) {
      if (/^\p{L}[^\t\v]{0,30}$/u.test(label)) counts.set(label, (counts.get(label) ?? 0) + 1);
    }
  }
  return [...counts].sort((a, b) => b[1] - a[1]).map(([label]) => label.replaceAll('\u001e', '-'));
}

/** The words of a list's label: "Figure" in "Figure 2-1:". */
export function listLabelOf({ lead, trail }: { lead: string; trail: string }): string {
  return /\p{L}[\p{L}\p{M}. ]*/u.exec(`${lead}0${trail}`)?.[0].trim() ?? '';
}
