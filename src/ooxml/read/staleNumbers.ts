// Works out which stored results an update of all fields would change, for one sequence of captions.
import { isSameName, parseFieldCode } from '../../model/captions/fieldCode';
import {
  entryOf,
  isHidden,
  listedStyles,
  listsCaptions,
  listsSequence,
  resultOf,
  SequenceCounter,
} from '../../model/captions/history';
import { fieldResult } from '../../model/captions/numberFormats';
import { outermost } from './nodes';
import type { ParagraphField } from './paragraphs';
import { PassageReader, type SourcedPassage } from './passages';
import {
  bookmarkOf,
  bookmarksIn,
  referenceResult,
  updatedText,
  type CaptionNumber,
  type NumberedCaption,
} from './references';
import { entryKey, staleTablesOfFigures, type ListedCaption, type StaleTable } from './staleTables';
import type { Survey } from './survey';

export interface StaleField {
  kind: 'caption' | 'reference';
  /** The name of the part that holds it. */
  part: string;
  passage: SourcedPassage;
  field: ParagraphField;
  /** Undefined where only Word can spell it. */
  result: string | undefined;
  /** Among the main text's fields with this code. Undefined in a text box, a note, a header or a footer. */
  place?: { index: number; count: number };
}

export interface StaleNumbers {
  /** The captions, and then the references to them, each in order. */
  fields: StaleField[];
  tables: StaleTable[];
  /** How many are out of date among the numbers that were to be left alone. */
  earlier: number;
  /** Whether a field with this code, which the survey does not show, refers to a later caption. */
  isUnseenReference: (code: string) => boolean;
}

const OTHER_STORIES = ['footnotes', 'endnotes', 'header', 'footer'] as const;

function withPlaces(stale: StaleField[], passages: SourcedPassage[]): StaleField[] {
  const indexes = new Map<ParagraphField, number>();
  const counts = new Map<string, number>();
  for (const field of passages.flatMap(({ fields, inTextBox }) => (inTextBox ? [] : fields))) {
    const count = counts.get(entryKey(field.code)) ?? 0;
    indexes.set(field, count);
    counts.set(entryKey(field.code), count + 1);
  }
  return stale.map((each) => {
    const [index, count = 0] = [indexes.get(each.field), counts.get(entryKey(each.field.code))];
    return index === undefined ? each : { ...each, place: { index, count } };
  });
}

/**
 * `sequence` is a SEQ name, or the name of a style whose list numbers the captions. Its first `from` numbers,
 * and the references to them, are left alone.
 */
export function findStaleNumbers(survey: Survey, sequence: string, from: number): StaleNumbers {
  const { files, name, paragraphs } = survey;
  const reader = new PassageReader(survey);
  const passages = paragraphs.flatMap((paragraph) => reader.read(paragraph));
  const counter = new SequenceCounter(sequence);
  const fields: StaleField[] = [];
  const captions: NumberedCaption[] = [];
  let [passed, earlier] = [0, 0];

  for (const passage of passages) {
    const numbers: CaptionNumber[] = [];
    for (const { field, code, value } of counter.pass(passage)) {
      const isLater = passed++ >= from;
      if (isHidden(code) || code.names.length > 1) continue;
      const shown = resultOf(passage, field);
      const result = field.isInCode ? undefined : fieldResult(value, code, shown);
      if (isLater && result !== shown) fields.push({ kind: 'caption', part: name, passage, field, result });
      if (!isLater && result !== undefined && result !== shown && !field.locked) earlier++;
      numbers.push({ field, value, result: isLater && !field.locked ? result : shown });
    }
    const isByList =
      numbers.length === 0 && passage.listLabel !== undefined && isSameName(passage.style, sequence);
    if (isByList) passed++;
    if (isByList || numbers.length > 0) captions.push({ passage, numbers, isLater: passed > from });
  }

  const targets = new Map(captions.filter(({ isLater }) => isLater).flatMap(bookmarksIn));
  const otherParts = targets.size > 0 ? OTHER_STORIES.flatMap((kind) => files.allRelated(name, kind)) : [];
  const stories = otherParts.map((part) => ({
    part,
    passages: outermost(files.root(part), 'p').flatMap((paragraph) => reader.read(paragraph)),
  }));
  for (const story of [{ part: name, passages }, ...stories]) {
    for (const passage of story.passages) {
      for (const field of passage.fields) {
        const [code, shown] = [parseFieldCode(field.code), resultOf(passage, field)];
        const target = targets.get(bookmarkOf(code) ?? '');
        const result = !target ? shown : field.isInCode ? undefined : referenceResult(code, target, shown);
        if (result !== shown) fields.push({ kind: 'reference', part: story.part, passage, field, result });
      }
    }
  }

  const numbered = new Map(captions.map((caption) => [caption.passage, caption]));
  function listed(passage: SourcedPassage): ListedCaption {
    const caption = numbered.get(passage) ?? { passage, numbers: [], isLater: false };
    const { numbers } = caption;
    const words = updatedText(caption, numbers[0]?.field.end).replace(/^[^\p{L}\p{N}]+/u, '');
    return {
      bookmarks: bookmarksIn(caption).map(([bookmark]) => bookmark),
      stored: entryOf(passage),
      updated: entryOf({ ...passage, text: updatedText(caption) }),
      words: entryOf({ text: words }),
    };
  }
  const style = captions.at(-1)?.passage.style;
  const styles = reader.stylesHere();
  const tables = staleTablesOfFigures(passages, (code) => {
    if (!listsCaptions(code, sequence, style, styles)) return undefined;
    const names = listedStyles(code, styles);
    const isListed = (passage: SourcedPassage): boolean =>
      (numbered.has(passage) && listsSequence(code, sequence)) ||
      (names.some((each) => isSameName(each, passage.style)) && entryOf(passage) !== '');
    return passages.filter(isListed).map(listed);
  });
  const seen = new Set(passages.flatMap((passage) => passage.fields.map(({ code }) => entryKey(code))));
  const isUnseenReference = (code: string): boolean =>
    !seen.has(entryKey(code)) && targets.has(bookmarkOf(parseFieldCode(code)) ?? '');
  return { fields: withPlaces(fields, passages), earlier, tables, isUnseenReference };
}
