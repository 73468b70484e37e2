import { bandsOf, picturesInRows, type RowPlan, type TablePlan } from '../../layout/plan';
import { findAll, PICTURE_NODES, type Kept } from '../../model/kept/nodes';
import { createYielder } from '../../model/yielding';
import type { PreparedPictures } from '../../ooxml/cell';
import type { Fragment } from '../../ooxml/fragment';
import { plannedTable } from '../../ooxml/table';

/** Rows that go in one request. */
interface Slice {
  pictures: number;
  bytes: number;
  /** Requests end where it changes, if they can. */
  page: number;
}

/** A table that is ready to be written, in slices of which each has a picture. */
export interface NewTable {
  slices: Slice[];
  piece(from: number, to: number): Fragment;
}

export function sizeOf({ blocks, media }: Fragment): number {
  const pictures = new Map(media.map(({ hash, data }) => [hash, Math.ceil((data.size * 4) / 3) + 500]));
  // As JSON, each quote takes two characters, and one outside ASCII up to three bytes.
  const markup = blocks.reduce((sum, { markup: text }) => sum + new Blob([JSON.stringify(text)]).size, 0);
  return [...pictures.values()].reduce((sum, size) => sum + size, markup);
}

/** Rows with no picture go with their neighbours, because a write of no pictures could not be counted. */
export async function sliced<Row>(
  groups: Row[][],
  write: (rows: Row[]) => Fragment,
  hasPicture: (rows: Row[]) => boolean,
  pageOf: (rows: Row[]) => number,
): Promise<NewTable> {
  const runs: Row[][] = [];
  let lastHasPicture = false;
  for (const group of groups) {
    if (runs.length === 0 || (lastHasPicture && hasPicture(group))) runs.push([]);
    runs.at(-1)?.push(...group);
    lastHasPicture ||= hasPicture(group);
  }
  const [slices, yieldIfDue] = [[] as NewTable['slices'], createYielder()];
  for (const run of runs) {
    const alone = write(run);
    slices.push({ pictures: alone.altTexts.length, bytes: sizeOf(alone), page: pageOf(run) });
    await yieldIfDue();
  }
  return { slices, piece: (from, to) => write(runs.slice(from, to).flat()) };
}

/** The runs of rows that go in one request. A merged cell cannot be written in two. */
export function unbrokenRuns({ rows }: TablePlan): RowPlan[][] {
  const continues = (row: RowPlan | undefined): boolean =>
    row?.cells.some(({ rowSpan }) => rowSpan === 0) ?? false;
  const linked = rows.map((row, index) => ({
    row,
    keepWithNext: row.keepWithNext === true || continues(rows[index + 1]),
  }));
  return bandsOf(linked).map((band) => band.map(({ row }) => row));
}

function keptIn(rows: readonly RowPlan[]): Kept {
  return rows.flatMap(({ cells }) =>
    cells.flatMap(({ blocks }) => blocks.flatMap((block) => (block.kind === 'kept' ? block.kept : []))),
  );
}

export function slicedPlan(plan: TablePlan, pictures: PreparedPictures): Promise<NewTable> {
  return sliced(
    unbrokenRuns(plan),
    (rows) => plannedTable(plan, rows, pictures),
    (rows) => picturesInRows(rows).length + findAll(keptIn(rows), ...PICTURE_NODES).length > 0,
    (rows) => rows[0]?.page ?? 0,
  );
}
