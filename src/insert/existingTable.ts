import { planExistingCell } from '../layout/existingCell';
import { picturesIn, type CellPlan } from '../layout/plan';
import { plainFormat } from '../model/captions/caption';
import { hasLabel, readsAsCaption } from '../model/captions/numbering';
import { cellContent } from '../ooxml/cell';
import type { Fragment } from '../ooxml/fragment';
import { countWithinBudget, REQUEST_OVERHEAD, requestBytes } from './budget';
import type { RunOptions } from './job';
import type { Batch, Placement, PlacementInput } from './placement';
import type { CellInsertion, FreeCell } from './port';

/** Each cell is a package of its own, and Word is slow over many in one request. */
const CELLS_PER_REQUEST = 24;

export function placeInExistingTable(insertion: CellInsertion, input: PlacementInput): Placement {
  const { pictures, settings, preparation, firstNumber } = input;
  const { format = plainFormat(settings) } = firstNumber;
  /** The caption number of each picture planned so far. */
  const numbers: number[] = [];

  function planCells(inserted: number, cells: FreeCell[]): CellPlan[] {
    const next = preparation.usable(pictures).slice(inserted, inserted + cells.length);
    return next.flatMap((picture, offset) => {
      const [cell, index] = [cells[offset], inserted + offset];
      if (!cell) return [];
      // Captions in the cells passed over count too, or updating fields would shift our numbers.
      const passed = cell.textsPassed.filter((text) => readsAsCaption(text, format)).length;
      const following = index === 0 ? firstNumber.value : (numbers[index - 1] ?? 0) + 1;
      const value = following + (settings.numbering === 'continue' ? passed : 0);
      numbers[index] = value;
      const interrupted = cell.textsPassed.some((text) => hasLabel(text, format.sequence));
      const restart = (index === 0 && firstNumber.restart) || passed > 0 || interrupted;
      return planExistingCell({ picture, number: { value, restart, format } }, cell, settings, input);
    });
  }

  async function prepareCells(
    inserted: number,
    free: FreeCell[],
    budget: number,
    options: RunOptions,
  ): Promise<CellPlan[]> {
    for (;;) {
      const cells = planCells(inserted, free);
      const groups = cells.map((cell) => picturesIn([cell]));
      if (await preparation.prepare(groups, budget - REQUEST_OVERHEAD, options)) return cells;
    }
  }

  let planned: CellPlan[] = [];
  const sizeOf = (cell: CellPlan): number =>
    picturesIn([cell]).reduce((sum, block) => sum + requestBytes(preparation.of(block)), REQUEST_OVERHEAD);

  return {
    insertion,
    async prepare(inserted, budget, options) {
      planned = await prepareCells(
        inserted,
        await insertion.freeCells(pictures.length - inserted),
        budget,
        options,
      );
    },
    nextBatch(inserted, budget, { signal }) {
      const left = new Set(preparation.usable(pictures).slice(inserted));
      const next = planned.filter(({ picture }) => picture && left.has(picture)).slice(0, CELLS_PER_REQUEST);
      const batch: Batch = { count: 0, bytes: 0, write: () => insertion.fill(wanted, contentFor) };
      const wanted = countWithinBudget(next.map(sizeOf), budget);
      // The cells need not be as predicted: a new row may follow the end of a merged cell.
      async function contentFor(free: FreeCell[]): Promise<Fragment[]> {
        const cells = await prepareCells(inserted, free, budget, { signal });
        const fitting = cells.slice(0, countWithinBudget(cells.map(sizeOf), budget));
        batch.count = fitting.length;
        batch.bytes = fitting.reduce((sum, cell) => sum + sizeOf(cell), 0);
        return fitting.map((cell) => cellContent(cell, preparation));
      }
      return batch;
    },
  };
}
