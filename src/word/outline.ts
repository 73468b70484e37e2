import type { LiveParagraph } from './documentCache';
import { compareParagraphs } from './paragraphs';
import type { PlaceReading } from './place';
import { succeeds, type Context } from './run';

/** Past this many paragraphs that look alike, the cursor's is only estimated. */
const MOST_COMPARED = 60;

/** Every paragraph of the main text. */
export interface Outline {
  live: LiveParagraph[];
  items: Word.Paragraph[];
}

export function askOutline(context: Context): () => Outline {
  const paragraphs = context.document.body.paragraphs.load(
    'items/text,items/tableNestingLevel,items/styleBuiltIn',
  );
  return () => ({
    items: paragraphs.items,
    live: paragraphs.items.map(({ text, tableNestingLevel, styleBuiltIn }) => ({
      text,
      level: tableNestingLevel,
      style: styleBuiltIn,
    })),
  });
}

/** On the web a paragraph's text holds its tracked deletions (OfficeDev/office-js#1267). Needs WordApi 1.4. */
export async function dropDeletedCaptions(context: Context, { live, items }: Outline): Promise<void> {
  const captions = live.flatMap((line, index) =>
    line.style === 'Caption' ? [{ line, current: items[index]?.getReviewedText('Current') }] : [],
  );
  if (!(await succeeds(context.sync()))) return;
  for (const { line, current } of captions) if (current?.value.trim() === '') line.text = '';
}

/** The paragraphs that could be the cursor's, going by its neighbours, and by its own text unless that is `typedIn`. */
export function lookAlikes(
  live: LiveParagraph[],
  { previous, own, next }: PlaceReading,
  typedIn = false,
): number[] {
  const fits = (paragraph: Word.Paragraph, line: LiveParagraph | undefined): boolean =>
    paragraph.isNullObject
      ? !line
      : paragraph.text === line?.text && paragraph.tableNestingLevel === line.level;
  return live.flatMap((line, index) =>
    (typedIn || fits(own, line)) && fits(previous, live[index - 1]) && fits(next, live[index + 1])
      ? [index]
      : [],
  );
}

/** The cursor's paragraph without `expandTo`. It queues nothing where only one can be it. */
export function askWhichIsCursor({ live, items }: Outline, place: PlaceReading): () => number | undefined {
  const all = lookAlikes(live, place);
  if (all.length <= 1) return () => all[0];
  const step = Math.ceil(all.length / MOST_COMPARED);
  const compared = all
    .filter((_, at) => at % step === 0)
    .map((index) => ({ index, relation: compareParagraphs(items[index] ?? place.own, place.own) }));
  return () => compared.findLast(({ relation }) => !relation.value.endsWith('After'))?.index;
}
