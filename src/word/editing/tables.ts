import { fromPoints } from '../../model/length';
import { haveSameColumns, SPACER_POINTS } from '../../ooxml/read/table/pieces';
import { askOutline, type Outline } from '../outline';
import { hasNoText } from '../paragraphs';
import type { Context } from '../run';

/** What the API shows of a table cheaply. It finds the table again, as no Word object outlives its run. */
export interface Signature {
  texts: string[];
  altTexts: string[];
}

export interface ListedTable extends Signature {
  object: Word.Table;
  rows: number;
  /** Its first paragraph and the one after its last, in the outline. */
  start: number;
  end: number;
}

/** The pieces of one job, which count as one table. */
export interface TableGroup extends Signature {
  pieces: [ListedTable, ...ListedTable[]];
  start: number;
  end: number;
}

export interface TableList {
  outline: Outline;
  groups: TableGroup[];
}

export function askTexts(table: Word.Table): () => string[] {
  const paragraphs = table.getRange('Whole').paragraphs.load('items/text,items/tableNestingLevel');
  return () => paragraphs.items.flatMap(({ text, tableNestingLevel }) => (tableNestingLevel > 0 ? text : []));
}

export function groupOf(pieces: TableGroup['pieces']): TableGroup {
  return {
    pieces,
    start: pieces[0].start,
    end: pieces.at(-1)?.end ?? pieces[0].end,
    texts: pieces.flatMap(({ texts }) => texts),
    altTexts: pieces.flatMap(({ altTexts }) => altTexts),
  };
}

/** Whether `next` may be a further piece of `table`'s job. The answer is ready after the next sync. */
function askIfContinues({ live, items }: Outline, table: ListedTable, next: ListedTable): () => boolean {
  const between = next.start - table.end;
  if (between > 1 || (between === 1 && !hasNoText(live[table.end]?.text ?? ''))) return () => false;
  const spacer = between === 1 ? items[table.end]?.load('font/size') : undefined;
  const [above, below] = [table.object.getCell(table.rows - 1, 0).parentRow, next.object.rows.getFirst()].map(
    ({ cells }) => cells.load('items/width'),
  );
  const widths = (cells?: Word.TableCellCollection): number[] =>
    cells?.items.map(({ width }) => fromPoints(width)) ?? [];
  return () =>
    haveSameColumns(widths(above), widths(below)) &&
    (spacer ? spacer.font.size === SPACER_POINTS : table.altTexts.length > 0 && next.altTexts.length > 0);
}

/** Every top-level table, in two or three syncs. The first also answers what the caller has queued. */
export async function listTables(context: Context): Promise<TableList> {
  const all = context.document.body.tables.load('items/nestingLevel,items/rowCount');
  await context.sync();
  // In one request with the tables' own paragraphs, so that both are of the same moment.
  const askedOutline = askOutline(context);
  const asked = all.items
    .filter(({ nestingLevel }) => nestingLevel === 1)
    .map((object) => ({
      object,
      texts: askTexts(object),
      pictures: object.getRange('Whole').inlinePictures.load('items/altTextDescription'),
    }));
  await context.sync();
  const outline = askedOutline();
  let end = 0;
  const tables = asked.map(({ object, texts, pictures }): ListedTable => {
    let start = end;
    while (outline.live[start]?.level === 0) start++;
    end = start + texts().length;
    const altTexts = pictures.items.map(({ altTextDescription }) => altTextDescription);
    return { object, rows: object.rowCount, start, end, texts: texts(), altTexts };
  });
  const continues = tables.map((table, index) => {
    const previous = tables[index - 1];
    return previous ? askIfContinues(outline, previous, table) : () => false;
  });
  await context.sync();
  const runs: TableGroup['pieces'][] = [];
  for (const [index, table] of tables.entries()) {
    if (continues[index]?.()) runs.at(-1)?.push(table);
    else runs.push([table]);
  }
  return { outline, groups: runs.map(groupOf) };
}

export function isSame(a: Signature, b: Signature): boolean {
  return JSON.stringify([a.texts, a.altTexts]) === JSON.stringify([b.texts, b.altTexts]);
}

/** The texts that are left when each of the others has taken away one like itself. */
export function without(texts: string[], others: string[]): string[] {
  const left = new Map<string, number>();
  for (const text of others) left.set(text, (left.get(text) ?? 0) + 1);
  return texts.filter((text) => (left.set(text, (left.get(text) ?? 0) - 1).get(text) ?? 0) < 0);
}

/** From 0 to 1: how much of what was known is still in this table. */
function likeness(known: Signature, { texts, altTexts }: Signature): number {
  const marks = [...known.texts.filter(Boolean), ...known.altTexts];
  if (marks.length === 0) return known.texts.length === texts.length ? 1 : 0.4;
  return 1 - without(marks, [...texts, ...altTexts]).length / marks.length;
}

/** A table as it was last seen, and its place among the document's. */
export interface Trace extends Signature {
  number: number;
}

export function traceOf(group: TableGroup, { groups }: TableList): Trace {
  return { texts: group.texts, altTexts: group.altTexts, number: groups.indexOf(group) };
}

/**
 * The table in its former place if it is still much the same, so that a changed table is not mistaken for a copy
 * of it. Else the likest, and of those the nearest. Nothing is deleted on this alone: the fingerprint decides.
 */
export function findAgain({ groups }: TableList, trace: Trace): TableGroup | undefined {
  const scored = groups
    .map((group, number) => ({ group, score: likeness(trace, group), away: Math.abs(number - trace.number) }))
    .filter(({ score }) => score > 0.3);
  const inPlace = scored.find(({ score, away }) => away === 0 && score >= 0.5);
  return (inPlace ?? scored.sort((a, b) => b.score - a.score || a.away - b.away)[0])?.group;
}
