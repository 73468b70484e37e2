import { planForm } from '../../layout/form/plan';
import { picturesInRows, type TablePlan } from '../../layout/plan';
import type { TableContext } from '../../layout/table';
import { sumOf } from '../../model/collections';
import type { Form } from '../../model/kept/form';
import { twips } from '../../model/length';
import { textArea } from '../../model/page';
import type { Picture } from '../../model/picture';
import type { Settings } from '../../model/settings';
import { plannedTable } from '../../ooxml/table';
import { countWithinBudget, REQUEST_OVERHEAD } from '../budget';
import { slicedPlan, unbrokenRuns, type NewTable } from '../editing/slices';
import type { Placement, PlacementInput } from '../placement';
import type { TableInsertion } from '../port';
import { unpackForm } from './packedForm';

/** A form that was made for a wider page is narrowed to this one. */
export function planAsNewTable(
  form: Form,
  pictures: readonly Picture[],
  settings: Settings,
  context: TableContext,
): ReturnType<typeof planForm> {
  const scale = textArea(context.page).width / sumOf(form.columnWidths);
  const narrowed = (): Form => ({
    ...form,
    columnWidths: form.columnWidths.map((width) => twips(width * scale)),
    rows: form.rows.map((row) => ({
      ...row,
      cells: row.cells.map((cell) => ({
        ...cell,
        left: cell.left * scale,
        width: twips(cell.width * scale),
      })),
    })),
  });
  return planForm(
    { form: scale < 1 ? narrowed() : form, cursor: { row: 0, column: 0 } },
    pictures,
    settings,
    context,
  );
}

/** As a new table. The host counts a logo as a picture too, so its count is turned into the job's. */
export function placeFormAsNewTable(
  insertion: TableInsertion,
  packed: string,
  input: PlacementInput,
): Placement {
  const { pictures, settings, preparation } = input;
  let table: NewTable = {
    slices: [],
    piece: () => {
      throw new Error('the form was not prepared');
    },
  };
  /** How many of the job's pictures, and how many in all, come before each slice and after the last. */
  let marks = [{ own: 0, all: 0 }];
  let notices: string[] = [];

  function marksOf(plan: TablePlan): typeof marks {
    const runs = unbrokenRuns(plan).map((rows) => ({
      own: picturesInRows(rows).length,
      all: plannedTable(plan, rows, preparation).altTexts.length,
    }));
    const sums = [{ own: 0, all: 0 }];
    for (const { own, all } of runs.filter((run) => run.all > 0))
      sums.push({ own: own + (sums.at(-1)?.own ?? 0), all: all + (sums.at(-1)?.all ?? 0) });
    return sums;
  }

  let written = 0;
  return {
    insertion: {
      async count() {
        const all = await insertion.count();
        written = marks.findLastIndex((mark) => mark.all <= all);
        return marks[written]?.own ?? 0;
      },
      finish: (after) => insertion.finish(after),
      findCopies: () => insertion.findCopies(),
    },
    async prepare(_, budget, options) {
      const form = await unpackForm(packed);
      let planned;
      do planned = planAsNewTable(form, preparation.usable(pictures), settings, input);
      while (!(await preparation.prepare(unbrokenRuns(planned.plan).map(picturesInRows), budget, options)));
      [table, marks] = [await slicedPlan(planned.plan, preparation), marksOf(planned.plan)];
      notices = planned.notices;
    },
    nextBatch(inserted, budget, { onNotice }) {
      notices.splice(0).forEach((notice) => onNotice?.(notice));
      const sizes = table.slices.slice(written).map(({ bytes }) => bytes);
      let to = written + countWithinBudget(sizes, budget);
      // Each request brings a picture of the job's, and the last also brings the rest of the form.
      while (to < table.slices.length && [inserted, marks.at(-1)?.own].includes(marks[to]?.own)) to++;
      const piece = table.piece(written, to);
      const bytes = sizes.slice(0, to - written).reduce((sum, size) => sum + size, REQUEST_OVERHEAD);
      return { count: (marks[to]?.own ?? 0) - inserted, bytes, write: () => insertion.write(piece) };
    },
  };
}
