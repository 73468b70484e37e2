import { makeStyles, tokens } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { CELL_SPACING, type CellPlan, type RowPlan, type TablePlan } from '../../layout/plan';
import { captionToString } from '../../model/caption';
import { EMU_PER_TWIP, TWIPS_PER_POINT } from '../../model/length';
import { textArea } from '../../model/page';
import { plural } from '../../model/plural';
import { Thumbnail } from '../controls/Thumbnail';
import type { Planned } from '../list/store/plan';

/** The page is drawn at a pixel a point and then scaled, as browsers refuse very small type. */
const points = (twips: number): number => twips / TWIPS_PER_POINT;
const WORD_CAPTION_POINTS = 9;
const JUSTIFY = { top: 'flex-start', center: 'center', bottom: 'flex-end' };

const useStyles = makeStyles({
  paper: {
    flexShrink: 0,
    overflow: 'hidden',
    backgroundColor: 'white',
    boxShadow: tokens.shadow2,
    forcedColorAdjust: 'none',
  },
  sheet: {
    display: 'flex',
    boxSizing: 'border-box',
    transformOrigin: '0 0',
    color: '#1f2f46',
    fontStyle: 'italic',
    lineHeight: 1.2,
    whiteSpace: 'pre-wrap',
    overflowWrap: 'anywhere',
  },
  row: { display: 'flex', justifyContent: 'center' },
  cell: {
    display: 'flex',
    flexDirection: 'column',
    flexShrink: 0,
    boxSizing: 'border-box',
    outlineOffset: '-0.5px',
  },
  picture: { alignSelf: 'center', flexShrink: 0, overflow: 'hidden', backgroundColor: '#e6e6e6' },
});

interface CellProps {
  cell: CellPlan | undefined;
  row: RowPlan;
  table: TablePlan;
  scale: number;
}

function Cell({ cell, row, table, scale }: CellProps): ReactNode {
  const styles = useStyles();
  const [width, height] = [
    points((cell?.width ?? 0) / EMU_PER_TWIP),
    points((cell?.height ?? 0) / EMU_PER_TWIP),
  ];
  const caption = cell?.caption && (
    <div style={{ textAlign: table.alignment }}>{captionToString(cell.caption)}</div>
  );
  const style = {
    width: points(table.columnWidth),
    gap: points(CELL_SPACING),
    padding: `${points(CELL_SPACING)}px ${points(table.cellMargin)}px`,
    justifyContent: JUSTIFY[row.verticalAlignment],
    outline: table.grid ? `${0.5 / scale}px solid #555` : undefined,
  };
  return (
    <div className={styles.cell} style={style}>
      {table.placement === 'above' && caption}
      {cell && (
        <div className={styles.picture} style={{ width, height }}>
          <Thumbnail picture={cell.picture} side={Math.max(width, height) * scale} fit="cover" />
        </div>
      )}
      {table.placement === 'below' && caption}
    </div>
  );
}

/** The rows of one page, by text column. */
function columnsOnPage({ rows }: TablePlan, textColumns: number, page: number): RowPlan[][] {
  return Array.from({ length: textColumns }, (_, column) =>
    rows.filter((row) => row.page === page * textColumns + column),
  );
}

interface PageProps {
  planned: Planned;
  index: number;
  width: number;
}

export function PreviewPage({ planned, index, width }: PageProps): ReactNode {
  const styles = useStyles();
  const { table, page, captionPoints = WORD_CAPTION_POINTS } = planned;
  const scale = width / points(page.width);
  const columns = columnsOnPage(table, page.columns.count, index);
  const count = columns.flat().reduce((sum, { cells }) => sum + cells.length, 0);
  const sheet = {
    width: points(page.width),
    paddingTop: points(Math.abs(page.margins.top) + (page.gutterAtTop ? page.gutter : 0)),
    paddingLeft: points(page.margins.left + (page.gutterAtTop ? 0 : page.gutter)),
    gap: points(page.columns.gap),
    fontSize: captionPoints,
    transform: `scale(${scale})`,
  };
  return (
    <div
      role="img"
      aria-label={`Page ${index + 1}: ${plural(count, 'picture')}`}
      className={styles.paper}
      style={{ width, height: points(page.height) * scale }}
    >
      <div className={styles.sheet} style={sheet}>
        {columns.map((rows, textColumn) => (
          <div key={textColumn} style={{ width: points(textArea(page).width) }}>
            {rows.map((row, rowIndex) => (
              <div key={rowIndex} className={styles.row} style={{ height: points(row.height) }}>
                {Array.from({ length: table.columns }, (_, column) => (
                  <Cell key={column} cell={row.cells[column]} row={row} table={table} scale={scale} />
                ))}
              </div>
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}
