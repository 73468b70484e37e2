// Reports whose author types the chapter of "Figure 2.1", where Word would have a field.
import { findCaptions, hasPrefix, isSameLabel, type FoundCaption } from './foundCaptions';
import { headingLevel, type CaptionHistory, type Passage } from './history';

// eslint-disable-next-line no-control-regex -- U+001E is Word's no-break hyphen
const CHAPTERED = /^(\D*?[\s.])(\d{1,3}|\p{Lu})([\p{Pd}.\u001e])(?=\d)/u;

/** How many headings of this level lie between the passage and the cursor. Negative where the passage is later. */
export function headingsSince(passage: Passage, level: number, { before, after }: CaptionHistory): number {
  const count = (passages: Passage[]): number =>
    passages.filter((each) => headingLevel(each) === level).length;
  const all = [...before, ...after];
  return count(before) - count(all.slice(0, all.indexOf(passage)));
}

/** "Figure 2." for the prefix "Figure", where all captions with that label have a typed chapter. */
export function prefixWithChapter(prefix: string, history: CaptionHistory): string {
  const nearestFirst = [...history.before.toReversed(), ...history.after];
  const chaptered = nearestFirst.flatMap((passage) => {
    const [lead = '', label = '', chapter = '', separator = ''] =
      CHAPTERED.exec(passage.text.slice(0, 60)) ?? [];
    return lead && isSameLabel(label, prefix) ? [{ passage, lead, label, chapter, separator }] : [];
  });
  if (chaptered.length === 0 || findCaptions(nearestFirst, prefix).some((each) => hasPrefix(each, prefix)))
    return prefix;
  const captions = chaptered.flatMap((each) =>
    findCaptions([each.passage], each.lead).map((caption) => ({ ...each, caption })),
  );
  // A field in a table may come from the prefix "Figure 2-", which the user has now changed on purpose.
  const isAuthors = ({ code, passage }: FoundCaption): boolean => !code || !passage.isInCell;
  const [nearest] = captions;
  if (!nearest || !captions.some(({ caption }) => isAuthors(caption))) return prefix;
  const { passage, label, chapter, separator } = nearest;
  const here = /\d/.test(chapter)
    ? Math.max(Number(chapter) + headingsSince(passage, 1, history), 1)
    : chapter;
  return label + here + separator.replace('\u001e', '\u2011');
}
