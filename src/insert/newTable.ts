import { bandsOf, picturesInRows, type RowPlan, type TablePlan } from '../layout/plan';
import { planTable } from '../layout/table';
import { inGroupOrder } from '../model/groups';
import type { Picture } from '../model/picture';
import { tablesWithHeadings } from '../ooxml/groups';
import { countWithinBudget, REQUEST_OVERHEAD, requestBytes, textBytes } from './budget';
import type { Placement, PlacementInput } from './placement';
import type { TableInsertion } from './port';

/** Rows that never part. */
type Band = RowPlan[];

/** Ending on a page boundary makes the table look the same whether or not Word fuses its pieces. */
function bandsForOneRequest(bands: Band[], sizes: number[], budget: number): Band[] {
  const fitting = bands.slice(0, countWithinBudget(sizes, budget));
  const rest = bands.slice(fitting.length).flat();
  // Rows with no picture go with the last one, because a write of no pictures could not be counted.
  if (picturesInRows(rest).length === 0) return bands;
  const wholePages = fitting.filter(([first]) => first?.page !== rest[0]?.page);
  return wholePages.length > 0 ? wholePages : fitting;
}

/** The first is part of a band where the user has deleted the last picture before Resume. */
function bandsAfter({ rows }: TablePlan, inserted: number): Band[] {
  const blocks = picturesInRows(rows);
  const next = blocks[inserted];
  if (!next) return [];
  const done = new Set<Picture | undefined>(blocks.slice(0, inserted).map(({ picture }) => picture));
  const withoutDone = (row: RowPlan): RowPlan => {
    const emptied = row.cells
      .filter(({ picture }) => done.has(picture))
      .map((cell) => ({ ...cell, blocks: [] }));
    const heading = emptied.length > 0 ? undefined : row.heading;
    return { ...row, heading, cells: [...row.cells.filter(({ picture }) => !done.has(picture)), ...emptied] };
  };
  const bands = bandsOf(rows);
  const first = inserted === 0 ? 0 : bands.findIndex((band) => picturesInRows(band).includes(next));
  return bands.slice(first).map((band, index) => (index === 0 ? band.map(withoutDone) : band));
}

export function placeInNewTable(insertion: TableInsertion, input: PlacementInput): Placement {
  const { settings, preparation } = input;
  const pictures = inGroupOrder(input.pictures, settings);
  const replan = (): TablePlan => planTable(preparation.usable(pictures), settings, input);
  let plan = replan();

  return {
    insertion,
    pictures,
    async prepare(inserted, budget, options) {
      while (!(await preparation.prepare(bandsAfter(plan, inserted).map(picturesInRows), budget, options)))
        plan = replan();
    },
    nextBatch(inserted, budget) {
      const left = bandsAfter(plan, inserted);
      const sizes = left.map((band) =>
        picturesInRows(band).reduce(
          (sum, block) => sum + requestBytes(preparation.of(block)),
          textBytes(band),
        ),
      );
      const chosen = bandsForOneRequest(left, sizes, budget);
      const rows = chosen.flat();
      const table = tablesWithHeadings(plan, rows, preparation);
      const bytes = sizes.slice(0, chosen.length).reduce((sum, size) => sum + size, REQUEST_OVERHEAD);
      return { count: picturesInRows(rows).length, bytes, write: () => insertion.write(table) };
    },
  };
}
