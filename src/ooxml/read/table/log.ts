import { fieldsIn } from '../../../model/kept/fields';
import { findAll } from '../../../model/kept/nodes';
import type { KeptTable } from '../../../model/kept/table';
import { looksNumbered } from './labels';
import type { ReadCell, ReadRow } from './rows';

/** How far equal columns may differ, in twips. */
const ROUNDING = 5;

export interface ReadLog {
  /** As if it were a table of one column. */
  rows: ReadRow[];
  /** The cell beside each picture's. Empty where the table is no log. */
  fieldCells: Map<ReadCell, ReadCell>;
}

/** A log has one picture a row, with labelled paragraphs in the cell beside it. Ours may have no fields at all. */
export function readLog(rows: ReadRow[]): ReadLog {
  const pairs = rows.filter(({ cells }) => cells.some(({ holds }) => holds === 'picture'));
  const fieldCells = new Map<ReadCell, ReadCell>();
  for (const { cells } of pairs) {
    const [picture, beside, ...more] = cells;
    if (!picture || !beside || more.length > 0 || beside.holds === 'picture')
      return { rows, fieldCells: new Map() };
    fieldCells.set(picture, beside);
  }
  const isOurs = [...fieldCells].some(
    ([picture, { width, paragraphs }]) =>
      findAll(picture.paragraphs, 'w:snapToGrid').length > 0 &&
      (Math.abs(picture.width - width) > ROUNDING || fieldsIn(paragraphs).fields.length > 0),
  );
  const texts = [...fieldCells.values()].map(({ paragraphs }) => paragraphs);
  // "Figure 1: Roof" beside a picture is no field.
  const isLog =
    isOurs || (texts.some((each) => fieldsIn(each).fields.length > 0) && !texts.flat().some(looksNumbered));
  if (!isLog) return { rows, fieldCells: new Map() };
  const alone = (row: ReadRow): ReadRow =>
    row.cells.some((cell) => fieldCells.has(cell)) ? { ...row, cells: row.cells.slice(0, 1) } : row;
  return { rows: rows.map(alone), fieldCells };
}

/** From the row with the widest picture, since a very long text takes a part of its picture's column. */
export function logColumnsOf(fieldCells: ReadLog['fieldCells']): KeptTable['logColumns'] {
  const [widest] = [...fieldCells].sort(([a], [b]) => b.width - a.width);
  return widest && [widest[0].width, widest[1].width];
}
