// What a cross-reference to a caption shows once that caption has its new number.
import { hasSwitch, type FieldCode } from '../../model/captions/fieldCode';
import { fieldResult, numberFormatOf, withCaseSwitches } from '../../model/captions/numberFormats';
import { attribute, isWord } from './nodes';
import type { ParagraphField } from './paragraphs';
import type { SourcedPassage } from './passages';

export interface CaptionNumber {
  field: ParagraphField;
  value: number;
  /** What it shows after the update. */
  result: string | undefined;
}

export interface NumberedCaption {
  passage: SourcedPassage;
  numbers: CaptionNumber[];
  /** False for those that are to be left alone. */
  isLater: boolean;
}

interface Target {
  caption: NumberedCaption;
  start: number;
  end: number;
}

/** A stretch of the caption after the update. */
export function updatedText(
  { passage: { text }, numbers }: NumberedCaption,
  start = 0,
  end = text.length,
): string {
  let [updated, done] = ['', start];
  for (const { field, result } of numbers) {
    if (result === undefined || field.start < done || field.end > end) continue;
    updated += text.slice(done, field.start) + result;
    done = field.end;
  }
  return updated + text.slice(done, end);
}

/** By their names in lower case. One that goes on past the paragraph is taken to its end. */
export function bookmarksIn(caption: NumberedCaption): [string, Target][] {
  const { content, element, text } = caption.passage;
  const edges = [...content.bookmarkEdges];
  for (
    let node = element.previousSibling;
    isWord(node, 'bookmarkStart');
    node = node?.previousSibling ?? null
  )
    edges.push({ element: node as Element, at: 0 });
  const ends = new Map(
    edges
      .filter((edge) => isWord(edge.element, 'bookmarkEnd'))
      .map((edge) => [attribute(edge.element, 'id'), edge.at]),
  );
  return edges.flatMap(({ element: edge, at }) => {
    const name = attribute(edge, 'name')?.toLowerCase();
    return name ? [[name, { caption, start: at, end: ends.get(attribute(edge, 'id')) ?? text.length }]] : [];
  });
}

/** A field that is only a bookmark's name is a REF field. */
export function bookmarkOf({ type, names }: FieldCode): string | undefined {
  return (type === 'REF' ? names[0] : type === 'SEQ' ? names[1] : type)?.toLowerCase();
}

/** What a reference shows after the update, which is what it shows now unless it holds the caption's number. */
export function referenceResult(
  code: FieldCode,
  { caption, start, end }: Target,
  shown: string,
): string | undefined {
  const { listLabel, listNumber } = caption.passage;
  if (code.type !== 'SEQ' && hasSwitch(code, 'n', 'r', 'w')) {
    const label = hasSwitch(code, 't') ? listNumber : listLabel?.replace(/\.$/, '');
    // `\p` adds "above" or "below".
    const place = hasSwitch(code, 'p') ? (/ \p{L}+$/u.exec(shown)?.[0] ?? '') : '';
    return label === undefined || caption.numbers.length > 0 ? shown : withCaseSwitches(label, code) + place;
  }
  const number = caption.numbers.find(
    ({ field }) => code.type === 'SEQ' || (field.start >= start && field.end <= end),
  );
  if (!number || hasSwitch(code, 'p')) return shown;
  if (number.result === undefined) return undefined;
  if (code.type === 'SEQ' || hasSwitch(code, '#') || numberFormatOf(code)) {
    return number.field.locked ? shown : fieldResult(number.value, code, shown);
  }
  return withCaseSwitches(updatedText(caption, start, end), code);
}
