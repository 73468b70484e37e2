import { findOpenings, isEmptyCell, type CellContent, type Openings } from '../insert/freeCells';
import { contentKindOfText, type ContentKind } from '../ooxml/read/contentKind';
import { readContentKinds, type Column } from './packages';
import { compareParagraphs, hasNoText, isEqual } from './paragraphs';
import type { Context } from './run';

export interface WordCell extends CellContent {
  cell: Word.TableCell;
  row: Word.TableRow;
  column: Column;
  /** Until a paragraph `isChecked` against its OOXML, one with no text counts as holding something unseen. */
  paragraphs: { object: Word.Paragraph; text: string; contentKind: ContentKind; isChecked?: boolean }[];
  /** Those that Word lists. */
  pictures: number;
}

export interface TableScan {
  /** From the cell that holds the paragraph on, in reading order. */
  cells: [WordCell, ...WordCell[]];
  /** Where in the first cell the paragraph is. */
  paragraph: number;
  lastRow: WordCell[];
}

function askCell(cell: Word.TableCell, row: Word.TableRow, column: Column): () => WordCell {
  const paragraphs = cell.body.paragraphs.load('items/text');
  const pictures = cell.body.inlinePictures.load('items/altTextDescription');
  const tables = cell.body.tables.load('items/rowCount');
  const contentKindOf = (text: string): ContentKind =>
    pictures.items.length > 0 ? 'picture' : hasNoText(text) ? 'unseen' : contentKindOfText(text);
  return () => ({
    cell,
    row,
    column,
    paragraphs: paragraphs.items.map((object) => ({
      object,
      text: object.text,
      contentKind: contentKindOf(object.text),
    })),
    pictures: pictures.items.length,
    hasTable: tables.items.length > 0,
  });
}

/**
 * Three syncs, the first of which also answers what the caller has queued. `ask` can queue more.
 * It goes by rows and compares ranges, because `cellIndex` fails on vertically merged cells.
 */
export async function scanTable(
  context: Context,
  paragraph: Word.Paragraph,
  ask: { afterFirstSync?: () => void; afterSecondSync?: (cells: Word.TableCell[]) => void } = {},
): Promise<TableScan> {
  const own = paragraph.parentTableCell.load('rowIndex');
  const siblings = paragraph.parentBody.paragraphs.load('items/tableNestingLevel');
  const allRows = paragraph.parentTable.rows.load('items/preferredHeight');
  await context.sync();
  ask.afterFirstSync?.();
  const rows = allRows.items
    .slice(own.rowIndex)
    .map((row) => ({ row, cells: row.cells.load('items/width') }));
  const places = siblings.items.map((each) => compareParagraphs(each, paragraph));
  await context.sync();
  ask.afterSecondSync?.(rows.flatMap(({ cells }) => cells.items));
  const asked = rows.map(({ row, cells: { items } }) =>
    items.map((cell, index) => askCell(cell, row, { index, count: items.length })),
  );
  const columns = rows[0]?.cells.items.map(({ body }) =>
    compareParagraphs(body.paragraphs.getFirst(), siblings.items[0] ?? paragraph),
  );
  await context.sync();
  const answers = asked.map((row) => row.map((answer) => answer()));
  const column = columns?.findIndex(isEqual) ?? -1;
  const [start, ...following] = answers.flat().slice(column);
  if (column < 0 || !start) throw new Error("the cursor's cell was not found in its row");
  return {
    cells: [start, ...following],
    paragraph: Math.max(places.findIndex(isEqual), 0),
    lastRow: answers.at(-1) ?? [],
  };
}

/**
 * The openings, with the first `count` checked against their OOXML: a cell that looks empty may hold a floating
 * picture, a symbol or an EMF. Some more are checked with them, so that a few such cells cost no further sync.
 */
export async function checkedOpenings(
  context: Context,
  { cells, paragraph }: TableScan,
  atStart: boolean,
  count: number,
): Promise<Openings<WordCell>> {
  for (;;) {
    const openings = findOpenings(cells, { paragraph, atStart });
    const unchecked = (limit: number): { line: WordCell['paragraphs'][number]; column: Column }[] =>
      openings.free
        .slice(0, limit)
        .flatMap(({ cell }) => cell.paragraphs.map((line) => ({ line, column: cell.column })))
        .filter(({ line }) => !line.isChecked);
    if (unchecked(count).length === 0) return openings;
    const lines = unchecked(count + Math.ceil(count / 2));
    const contentKinds = await readContentKinds(
      context,
      lines.map(({ line, column }) => ({ paragraph: line.object, column })),
    );
    for (const [index, { line }] of lines.entries())
      Object.assign(line, { contentKind: contentKinds?.[index] ?? line.contentKind, isChecked: true });
  }
}

/** After the paragraph's own, or that one where none is. */
export async function nextEmptyCell(context: Context, paragraph: Word.Paragraph): Promise<WordCell> {
  const [start, ...following] = (await scanTable(context, paragraph)).cells;
  return following.find(isEmptyCell) ?? start;
}
