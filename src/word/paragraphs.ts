import { readContentKinds } from './packages';
import type { Context } from './run';

/** Enough to tell any run of empty paragraphs that a person would type. */
const LONGEST_BLANK_RUN = 100;
/** What Word may show in a paragraph's text for the end of a paragraph, a page, a section or a cell. */
const END_MARKS = '\r\n\f\u0007';

// A function named `ask…` queues loads, and returns one that gives the answer after the next sync.

/** A table goes after a selection, so its last paragraph counts. */
export function cursorParagraph(context: Context): Word.Paragraph {
  return context.document.getSelection().paragraphs.getLast();
}

export function hasNoText(text: string): boolean {
  return [...text].every((character) => END_MARKS.includes(character));
}

export function askIfBlank(paragraph: Word.Paragraph): () => boolean {
  paragraph.load('text');
  const picture = paragraph.inlinePictures.getFirstOrNullObject();
  picture.load('altTextDescription');
  return () => hasNoText(paragraph.text) && picture.isNullObject;
}

/** Of an answer of `compareLocationWith`. */
export function isEqual(relation: { value: string } | undefined): boolean {
  return relation?.value === 'Equal';
}

/** Whole paragraphs are compared, as the relation of two empty ranges at a boundary is not documented. */
export function compareParagraphs(
  one: Word.Paragraph,
  other: Word.Paragraph,
): OfficeExtension.ClientResult<string> {
  return one.getRange('Whole').compareLocationWith(other.getRange('Whole'));
}

/**
 * From the document's start. On the web `expandTo` adds an entry to Undo (OfficeDev/office-js#5715), so this
 * and the two below are only for the course of a change.
 */
export function rangeUpTo(context: Context, end: Word.Range): Word.Range {
  return context.document.body.getRange('Start').expandTo(end);
}

/** Among the paragraphs of the main text, from 0. */
export function askIndex(context: Context, paragraph: Word.Paragraph): () => number {
  const { paragraphs } = rangeUpTo(context, paragraph.getRange('Whole'));
  paragraphs.load('items/tableNestingLevel');
  return () => paragraphs.items.length - 1;
}

/** The paragraphs with no text that stand together outside tables, from this one on. */
export function askBlankRun(context: Context, first: Word.Paragraph): () => Word.Paragraph[] {
  const { paragraphs } = first
    .getRange('Whole')
    .expandTo(context.document.body.getRange('Whole').paragraphs.getLast().getRange('Whole'));
  paragraphs.load({ select: 'text,tableNestingLevel', top: LONGEST_BLANK_RUN });
  return () => {
    const end = paragraphs.items.findIndex((each) => each.tableNestingLevel > 0 || !hasNoText(each.text));
    return end < 0 ? paragraphs.items : paragraphs.items.slice(0, end);
  };
}

/** For a paragraph that Word needs but that should take no room. */
export function shrink(paragraph: Word.Paragraph): void {
  paragraph.font.size = 1;
  paragraph.spaceBefore = 0;
  paragraph.spaceAfter = 0;
}

/** Its answer queues the change. */
export function askToShrinkIfBlank(paragraph: Word.Paragraph): () => void {
  const isBlank = askIfBlank(paragraph.load('tableNestingLevel'));
  return () => {
    if (isBlank() && paragraph.tableNestingLevel === 0) shrink(paragraph);
  };
}

/**
 * Of paragraphs that should be ours by their place, those that hold nothing: the user may have typed there, or
 * moved their own in. Where Word will not give the OOXML, none does.
 */
export async function onlyEmpty(context: Context, paragraphs: Word.Paragraph[]): Promise<Word.Paragraph[]> {
  const contentKinds = await readContentKinds(
    context,
    paragraphs.map((paragraph) => ({ paragraph })),
  );
  return paragraphs.filter((_, index) => ['nothing', 'lastEdit'].includes(contentKinds?.[index] ?? ''));
}

/** The next paragraph at the same depth. It is made where a table or the end comes first. */
export async function paragraphAfter(context: Context, paragraph: Word.Paragraph): Promise<Word.Paragraph> {
  const next = paragraph.getNextOrNullObject().load('tableNestingLevel');
  paragraph.load('tableNestingLevel,isLastParagraph');
  await context.sync();
  const endsCell = paragraph.tableNestingLevel > 0 && paragraph.isLastParagraph;
  const usable = !next.isNullObject && !endsCell && next.tableNestingLevel === paragraph.tableNestingLevel;
  return usable ? next : paragraph.insertParagraph('', 'After');
}
