import { cellWidths, GRID_LINE, type RowPlan, type TablePlan } from '../layout/plan';
import { sumOf } from '../model/collections';
import { without } from '../model/kept/nodes';
import { cellContent, type PreparedPictures } from './cell';
import { wrapped, blocksOnly, type Fragment } from './fragment';
import { keptFragment, mergedProperties } from './kept';
import { element, valued, type Xml } from './xml';

const EDGES = ['top', 'left', 'bottom', 'right', 'insideH', 'insideV'];
/** Border widths are in eighths of a point. */
const GRID_BORDER = { 'w:val': 'single', 'w:sz': GRID_LINE * 0.4, 'w:space': 0 };

function width(name: string, length: number): Xml {
  return element(name, { 'w:w': length, 'w:type': 'dxa' });
}

function tableProperties(plan: TablePlan): Fragment {
  const { columnWidths, cellMargin, grid, lineColour = 'auto', rightToLeft, kept } = plan;
  const edges = EDGES.map((edge) =>
    element(`w:${edge}`, grid ? { ...GRID_BORDER, 'w:color': lineColour } : { 'w:val': 'nil' }),
  );
  // Word adds top and bottom cell margins to a row's height, so paragraph spacing stands in for them.
  const margins = [
    width('w:top', 0),
    width('w:left', cellMargin),
    width('w:bottom', 0),
    width('w:right', cellMargin),
  ];
  const own = [
    !kept && rightToLeft && element('w:bidiVisual'),
    width('w:tblW', sumOf(columnWidths)),
    // Older compatibility modes shift a left-aligned table into the margin by its cell margin.
    !kept && valued('w:jc', 'center'),
    !kept?.keepsLines && element('w:tblBorders', {}, edges),
    element('w:tblLayout', { 'w:type': 'fixed' }),
    !kept && element('w:tblCellMar', {}, margins),
  ];
  return mergedProperties('w:tblPr', own, kept?.properties);
}

function tableRow(plan: TablePlan, row: RowPlan, pictures: PreparedPictures): Fragment {
  // "At least" gives the exact height too, since the content is sized to fit, and can never clip a caption.
  const height = {
    'w:val': (row.statedHeight ?? row.height) - (plan.grid ? GRID_LINE : 0),
    'w:hRule': 'atLeast',
  };
  const widths = cellWidths(plan, row);
  const cells = row.cells.map((cell, index) => {
    const own = [
      width('w:tcW', widths[index] ?? 0),
      cell.span > 1 && valued('w:gridSpan', cell.span),
      !!cell.shading && element('w:shd', { 'w:val': 'clear', 'w:color': 'auto', 'w:fill': cell.shading }),
      // A form's cell keeps what its table's style says.
      cell.rowSpan === undefined && valued('w:vAlign', cell.verticalAlignment),
    ];
    return wrapped('w:tc', [
      mergedProperties('w:tcPr', own, cell.kept),
      cellContent(cell, pictures, row.keepWithNext),
    ]);
  });
  const { kept = [] } = row;
  const exceptions = keptFragment(kept.filter(({ name }) => name === 'w:tblPrEx'));
  const own = [!row.canSplit && element('w:cantSplit'), row.exactHeight && element('w:trHeight', height)];
  return wrapped('w:tr', [exceptions, mergedProperties('w:trPr', own, without(kept, 'w:tblPrEx')), ...cells]);
}

/** Some or all of a plan's rows, as a table of their own. */
export function plannedTable(plan: TablePlan, rows: RowPlan[], pictures: PreparedPictures): Fragment {
  const columns = plan.columnWidths.map((each) => element('w:gridCol', { 'w:w': each }));
  const grid = blocksOnly([element('w:tblGrid', {}, columns)]);
  return wrapped('w:tbl', [tableProperties(plan), grid, ...rows.map((row) => tableRow(plan, row, pictures))]);
}
