import { spotForSection, type Spot } from '../insert/spot';
import { UserError } from '../model/errors';
import { t } from '../model/language/translate';
import { CursorReading, readCursor } from './cursor';
import { readContentKinds } from './packages';
import { askIfBlank, askIndex, askToShrinkIfBlank, cursorParagraph } from './paragraphs';
import { askIfAtStart, PlaceReading, type ExactPlace } from './place';
import { commit, runInWord, succeeds, type Context } from './run';
import { sectionAt } from './sections';

function cursorMoved(): string {
  return t('The cursor moved just as the insertion began. Click where it should go, then try again.');
}

/** An empty paragraph that a package is written in front of. How Word merges one into text is unknown. */
interface Anchor {
  paragraph: Word.Paragraph;
  /** Whether we made it, and the document does as well without it afterwards. */
  isSpare: boolean;
}

export async function readExactPlace(context: Context): Promise<ExactPlace> {
  const [cursor, reading] = [new CursorReading(context), new PlaceReading(context)];
  await context.sync();
  cursor.askMore();
  await context.sync();
  cursor.requireMainText();
  const [place, index] = [reading.askMore(true), askIndex(context, reading.own)];
  await context.sync();
  return { ...place(), index: index() };
}

/**
 * The last check before a write, in one sync with what `ask` queues for the cursor's paragraph.
 * The user may have clicked elsewhere since the place was read, and the numbers and the page are this place's.
 */
export async function confirmPlace<T>(
  context: Context,
  place: ExactPlace,
  ask: (own: Word.Paragraph) => T,
): Promise<{ own: Word.Paragraph; asked: T }> {
  const own = cursorParagraph(context).load('tableNestingLevel');
  const [story, isBlank] = [own.parentBody.load('type'), askIfBlank(own)];
  const [index, atStart, asked] = [askIndex(context, own), askIfAtStart(context, own), ask(own)];
  const answer = context.sync();
  const isSame =
    (await succeeds(answer)) &&
    ['MainDoc', 'Section', 'TableCell'].includes(story.type) &&
    index() === place.index &&
    own.tableNestingLevel === place.level &&
    atStart() === (place.side !== 'inside') &&
    isBlank() === (place.own.isBlank || place.own.isOnlyPageBreak);
  if (isSame) return { own, asked };
  const cursor = await readCursor(context);
  cursor.requireMainText();
  await answer;
  if (cursor.isInCell && place.level === 0)
    throw new UserError(
      t('The cursor has moved into a table. Click where the pictures should go, then try again.'),
    );
  throw new UserError(cursorMoved());
}

/** A page break is deleted only after a look at its OOXML. `mayHideBookmarks` is the reader's. */
export async function chooseSectionSpot(
  context: Context,
  place: ExactPlace,
  own: Word.Paragraph,
  mayHideBookmarks: boolean,
): Promise<Spot> {
  const spot = spotForSection(place);
  const name = spot.pageBreakToDelete;
  const line = name && place[name];
  if (!name || typeof line !== 'object') return spot;
  const contentKinds = await readContentKinds(context, [
    { paragraph: name === 'own' ? own : own.getPrevious() },
  ]);
  if (contentKinds?.[0] === 'pageBreak' && !mayHideBookmarks) return spot;
  return spotForSection({ ...place, [name]: { ...line, isOnlyPageBreak: false } });
}

/** A new paragraph is like its neighbour, and ours should be no heading or list item. */
async function makePlain(context: Context, paragraph: Word.Paragraph): Promise<void> {
  // If the write then fails, the next try finds this line at the cursor and makes no other.
  paragraph.load('isListItem').select('Start');
  const isBlank = askIfBlank(paragraph);
  await commit(context);
  if (!isBlank())
    throw new UserError(t('Word made no empty line at the cursor. Press Enter to make one, then try again.'));
  if (paragraph.isListItem) paragraph.detachFromList();
  paragraph.styleBuiltIn = 'Normal';
}

function startOfNextSection(context: Context, place: ExactPlace): Anchor {
  const first = sectionAt(context, place.section + 1).body.paragraphs.getFirst();
  if (place.nextSectionLevel === 0) return { paragraph: first.insertParagraph('', 'Before'), isSpare: true };
  let table = first.parentTable;
  for (let level = 1; level < place.nextSectionLevel; level++) table = table.parentTable;
  return { paragraph: table.insertParagraph('', 'Before'), isSpare: false };
}

type Use<T> = (context: Context, anchor: Anchor) => Promise<T>;

async function withEmptyLine<T>(
  context: Context,
  place: ExactPlace,
  own: Word.Paragraph,
  { anchor }: Spot,
  use: Use<T>,
): Promise<T> {
  const useMade = async (run: Context, made: Anchor): Promise<T> => {
    await makePlain(run, made.paragraph);
    return use(run, made);
  };
  if (anchor === 'nextSection') return useMade(context, startOfNextSection(context, place));
  if (anchor === 'previous') return use(context, { paragraph: own.getPrevious(), isSpare: false });
  if (anchor === 'own' && place.own.isBlank) return use(context, { paragraph: own, isSpare: false });
  if (anchor === 'own')
    return useMade(context, { paragraph: own.insertParagraph('', 'Before'), isSpare: true });
  if (!place.own.endsSection)
    return useMade(context, { paragraph: own.insertParagraph('', 'After'), isSpare: place.paragraphFollows });
  // What follows this paragraph is the next section, so it is split at its end, as Enter would do.
  own.insertText('\n', 'End');
  await commit(context);
  return runInWord((run) =>
    useMade(run, { paragraph: sectionAt(run, place.section).body.paragraphs.getLast(), isSpare: false }),
  );
}

/**
 * Makes the anchor, and hands it to `use`. That may be in a new run, as sections cannot be read again in the one
 * that changed them. `insertBreak` lets Word keep the user's page setup and headers.
 */
export function withAnchor<T>(
  context: Context,
  place: ExactPlace,
  own: Word.Paragraph,
  spot: Spot,
  use: Use<T>,
): Promise<T> {
  return withEmptyLine(context, place, own, spot, async (run, anchor) => {
    const pageBreak = spot.pageBreakToDelete && anchor.paragraph.getPrevious();
    if (spot.splitsSection) anchor.paragraph.insertBreak('SectionNext', 'Before');
    pageBreak?.delete();
    if (!spot.splitsSection) return use(run, anchor);
    await commit(run);
    return runInWord(async (next) => {
      const paragraph = sectionAt(next, place.section + 1).body.paragraphs.getFirst();
      paragraph.select('Start');
      const shrinkBreak = askToShrinkIfBlank(sectionAt(next, place.section).body.paragraphs.getLast());
      await commit(next);
      shrinkBreak();
      return use(next, { paragraph, isSpare: anchor.isSpare });
    });
  });
}
