// A picture in each empty cell from the cursor on. The hosts do that in place, so this plan is only for the preview.
import { contentOf, givenHeight, visibleCells, type FormAtCursor, type FormRow } from '../../model/kept/form';
import { keptNode } from '../../model/kept/nodes';
import type { Picture } from '../../model/picture';
import type { Settings } from '../../model/settings';
import type { TablePlan } from '../plan';
import type { TableContext } from '../table';
import { asItIs } from './draft';
import { isBefore } from './pictureCells';
import { planDraft } from './sizes';
import { captionFor, pictureIn } from './withoutPlaceholders';

function emptyRowLike({ properties, cells }: FormRow): FormRow {
  return { properties, cells: cells.map((cell) => ({ ...cell, rowSpan: 1, paragraphs: [keptNode('w:p')] })) };
}

export function planEveryCell(
  { form, cursor }: FormAtCursor,
  pictures: readonly Picture[],
  settings: Settings,
  context: TableContext,
): TablePlan {
  const added = form.rows.slice(-1).map(emptyRowLike);
  const all = [...form.rows, ...pictures.flatMap(() => added)];
  const free = visibleCells(all)
    .filter((cell) => !isBefore(cell, cursor))
    .filter(
      (cell) => contentOf(cell) === 'nothing' || (contentOf(cell) === 'text' && !isBefore(cursor, cell)),
    )
    .slice(0, pictures.length);
  const rows = all.slice(0, Math.max(form.rows.length, (free.at(-1)?.row ?? 0) + 1)).map(asItIs);
  for (const [index, place] of free.entries()) {
    const [picture, row] = [pictures[index], rows[place.row]];
    const cell = row?.cells[place.column];
    if (!picture || !cell) continue;
    const number = { ...context.firstNumber, value: context.firstNumber.value + index };
    const caption = captionFor(picture, number, cell.width - cell.margins.across, settings, context);
    const shown = pictureIn(place.paragraphs, picture);
    const text = contentOf(place) === 'text' ? cell.parts : [];
    cell.parts = [...text, ...(settings.placement === 'above' ? [...caption, shown] : [shown, ...caption])];
    cell.givenHeight = givenHeight(all, place);
    row.isFilled = row.isWhole = true;
  }
  return planDraft(form, rows, settings, context.page);
}
