import { twips, type Twips } from '../model/length';
import type { Settings } from '../model/settings';
import { heightForRows, pageFillingSize } from './cellSize';
import { GRID_LINE, type CellPlan } from './plan';
import { planRow, type NumberedPicture } from './row';
import type { TableContext } from './table';

/** Sizes one picture for a cell of an existing table. A row with no height of its own gets that of a new table's. */
export function planExistingCell(
  picture: NumberedPicture,
  cell: { width: Twips; height?: Twips },
  settings: Settings,
  { page, captionPoints }: Omit<TableContext, 'firstNumber'>,
): CellPlan[] {
  const pageHeight = heightForRows(page, true);
  const ownHeight = cell.height && cell.height + (settings.grid ? GRID_LINE : 0);
  const height = twips(Math.min(ownHeight ?? pageFillingSize(page, settings).height, pageHeight));
  const enlarge = cell.height !== undefined || settings.columnWidth !== 'auto';
  const room = {
    box: { width: cell.width, height },
    enlarge,
    pageHeight,
    captionPoints,
    rightToLeft: page.rightToLeft,
  };
  return planRow([picture], 1, settings, room).cells;
}
