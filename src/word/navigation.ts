import type { AfterInserting } from '../model/settings';
import { nextEmptyCell, scanTable } from './cells';
import { readCursor } from './cursor';
import { paragraphAfter } from './paragraphs';
import { commit, runInWord, type Context } from './run';

/** `below` is the first paragraph after the table, or after its section. */
export async function moveAfterInserting(
  context: Context,
  after: AfterInserting,
  lastPicture: Word.Paragraph,
  below: Word.Paragraph,
): Promise<void> {
  let target = below;
  if (after === 'down2') target = await paragraphAfter(context, below);
  if (after === 'table') target = (await nextEmptyCell(context, lastPicture)).cell.body.paragraphs.getFirst();
  target.select('Start');
  await commit(context);
}

async function belowCell(context: Context, paragraph: Word.Paragraph): Promise<Word.Paragraph> {
  const [start, ...following] = (await scanTable(context, paragraph)).cells;
  const nextRow = following.find(({ row }) => row !== start.row)?.row;
  const below = following.filter(({ row }) => row === nextRow);
  return (
    (below[start.column.index] ?? below.at(-1))?.cell.body.paragraphs.getFirst() ??
    paragraph.parentTable.getParagraphAfter()
  );
}

async function belowParagraph(context: Context, paragraph: Word.Paragraph): Promise<Word.Paragraph> {
  const next = paragraph.getNextOrNullObject().load('tableNestingLevel');
  await context.sync();
  return next.isNullObject ? paragraph.insertParagraph('', 'After') : next;
}

export async function lineDown(context: Context): Promise<void> {
  const { isInCell, paragraph } = await readCursor(context);
  (await (isInCell ? belowCell : belowParagraph)(context, paragraph)).select('Start');
  await commit(context);
}

export function leaveTables(): Promise<void> {
  return runInWord(async (context) => {
    const { isInCell, paragraph } = await readCursor(context);
    if (!isInCell) return;
    let table = paragraph.parentTable;
    for (let level = 1; level < paragraph.tableNestingLevel; level++) table = table.parentTable;
    table.getParagraphAfter().select('Start');
    await commit(context);
  });
}

/** Needs WordApi 1.4. */
export async function findBookmark(context: Context, name: string): Promise<Word.Range | undefined> {
  const range = context.document.getBookmarkRangeOrNullObject(name).load('isEmpty');
  await context.sync();
  return range.isNullObject ? undefined : range;
}
