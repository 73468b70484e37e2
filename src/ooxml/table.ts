import { cellWidths, GRID_LINE, type RowPlan, type TablePlan } from '../layout/plan';
import { cellContent, type PreparedPictures } from './cell';
import { joinFragments, type Fragment } from './fragment';
import { element, valued, type Xml } from './xml';

const EDGES = ['top', 'left', 'bottom', 'right', 'insideH', 'insideV'];
/** Border widths are in eighths of a point. */
const GRID_BORDER = { 'w:val': 'single', 'w:sz': GRID_LINE * 0.4, 'w:space': 0, 'w:color': 'auto' };

function width(name: string, length: number): Xml {
  return element(name, { 'w:w': length, 'w:type': 'dxa' });
}

function tableProperties({ columnWidths, cellMargin, grid, rightToLeft }: TablePlan): Xml {
  return element(
    'w:tblPr',
    {},
    rightToLeft && element('w:bidiVisual'),
    width(
      'w:tblW',
      columnWidths.reduce((sum, each) => sum + each, 0),
    ),
    // Older compatibility modes shift a left-aligned table into the margin by its cell margin.
    valued('w:jc', 'center'),
    element(
      'w:tblBorders',
      {},
      EDGES.map((edge) => element(`w:${edge}`, grid ? GRID_BORDER : { 'w:val': 'nil' })),
    ),
    element('w:tblLayout', { 'w:type': 'fixed' }),
    // Word adds top and bottom cell margins to a row's height, so paragraph spacing stands in for them.
    element(
      'w:tblCellMar',
      {},
      width('w:top', 0),
      width('w:left', cellMargin),
      width('w:bottom', 0),
      width('w:right', cellMargin),
    ),
  );
}

/** The fragments' blocks inside one element, after its properties. */
function wrapped(name: string, properties: Xml[], fragments: Fragment[]): Fragment {
  const content = joinFragments(fragments);
  return { ...content, blocks: [element(name, {}, properties, content.blocks)] };
}

function tableRow(plan: TablePlan, row: RowPlan, pictures: PreparedPictures): Fragment {
  // "At least" gives the exact height too, since the content is sized to fit, and can never clip a caption.
  const height = { 'w:val': row.height - (plan.grid ? GRID_LINE : 0), 'w:hRule': 'atLeast' };
  const widths = cellWidths(plan, row);
  const cells = row.cells.map((cell, index) => {
    const properties = element(
      'w:tcPr',
      {},
      width('w:tcW', widths[index] ?? 0),
      cell.span > 1 && valued('w:gridSpan', cell.span),
      valued('w:vAlign', cell.verticalAlignment),
    );
    return wrapped('w:tc', [properties], [cellContent(cell, pictures, row.keepWithNext)]);
  });
  const properties = element(
    'w:trPr',
    {},
    element('w:cantSplit'),
    row.exactHeight && element('w:trHeight', height),
  );
  return wrapped('w:tr', [properties], cells);
}

/** Some or all of a plan's rows, as a table of their own. */
export function plannedTable(plan: TablePlan, rows: RowPlan[], pictures: PreparedPictures): Fragment {
  const columns = plan.columnWidths.map((each) => element('w:gridCol', { 'w:w': each }));
  return wrapped(
    'w:tbl',
    [tableProperties(plan), element('w:tblGrid', {}, columns)],
    rows.map((row) => tableRow(plan, row, pictures)),
  );
}
