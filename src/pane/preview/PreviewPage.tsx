import { makeStyles, tokens } from '@fluentui/react-components';
import { Fragment, type ReactNode } from 'react';
import { printedWidthOf } from '../../insert/rendition';
import {
  cellWidths,
  picturesInRows,
  type Block,
  type CellPlan,
  type RowPlan,
  type TablePlan,
} from '../../layout/plan';
import { captionToString } from '../../model/captions/caption';
import { contentOf } from '../../model/kept/form';
import { named, valueOf } from '../../model/kept/nodes';
import { t } from '../../model/language/translate';
import { EMU_PER_TWIP, TWIPS_PER_POINT } from '../../model/length';
import { firstPageOf, textArea, textInsets } from '../../model/page';
import { Thumbnail } from '../controls/Thumbnail';
import type { Planned } from '../list/store/plan';
import { colourOf, KeptParagraphs } from './KeptParagraphs';

/** The page is drawn at a pixel a point and then scaled, as browsers refuse very small type. */
const points = (twips: number): number => twips / TWIPS_PER_POINT;
const WORD_CAPTION_POINTS = 9;
/** In a miniature, a grey line stands for text. */
const LEAST_SCALE_FOR_TEXT = 0.1;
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
    color: 'black',
    lineHeight: 1.2,
    whiteSpace: 'pre-wrap',
    overflowWrap: 'anywhere',
  },
  textAbove: {
    backgroundImage: 'repeating-linear-gradient(transparent 0 4px, #dcdcdc 4px 11px, transparent 11px 16px)',
  },
  row: { display: 'flex', justifyContent: 'center' },
  cell: {
    display: 'flex',
    flexDirection: 'column',
    flexShrink: 0,
    boxSizing: 'border-box',
    outlineOffset: '-0.5px',
  },
  caption: { color: '#1f2f46', fontStyle: 'italic' },
  heading: { display: 'flex', alignItems: 'center', color: '#2f5496' },
  textLine: {
    alignSelf: 'center',
    width: '40%',
    height: '8px',
    margin: '6px 0 2px',
    backgroundColor: '#999',
  },
  picture: { alignSelf: 'center', flexShrink: 0, overflow: 'hidden', backgroundColor: '#e6e6e6' },
});

function BlockView({ block, scale }: { block: Block; scale: number }): ReactNode {
  const styles = useStyles();
  if (block.kind === 'kept' && contentOf({ paragraphs: block.kept }) !== 'text')
    return <KeptParagraphs kept={block.kept} />;
  if (block.kind !== 'picture' && scale < LEAST_SCALE_FOR_TEXT) return <div className={styles.textLine} />;
  if (block.kind === 'kept') return <KeptParagraphs kept={block.kept} />;
  const { alignment, before, after } = block.format;
  const style = { textAlign: alignment, marginTop: points(before), marginBottom: points(after) };
  if (block.kind === 'caption')
    return (
      <div className={styles.caption} style={{ ...style, fontSize: block.caption.style?.points }}>
        {captionToString(block.caption)}
      </div>
    );
  if (block.kind === 'text')
    return (
      <div
        style={{
          ...style,
          fontSize: block.points,
          paddingBottom: points(block.rule?.space ?? 0),
          borderBottom: block.rule && `1px solid #${block.rule.colour}`,
        }}
      >
        <b>{block.label}</b>
        {block.text}
      </div>
    );
  const [width, height] = [points(block.width / EMU_PER_TWIP), points(block.height / EMU_PER_TWIP)];
  return (
    <div className={styles.picture} style={{ ...style, width, height }}>
      <Thumbnail
        picture={block.picture}
        side={Math.max(width, height) * scale}
        fit="cover"
        printedWidth={printedWidthOf(block)}
      />
    </div>
  );
}

interface CellProps {
  cell: CellPlan;
  width: number;
  /** Of all the rows that it covers. */
  height: number;
  table: TablePlan;
  scale: number;
}

function Cell({ cell, width, height, table, scale }: CellProps): ReactNode {
  const styles = useStyles();
  const style = {
    width: points(width),
    height: points(height),
    visibility: cell.rowSpan === 0 ? ('hidden' as const) : undefined,
    padding: `0 ${points(table.cellMargin)}px`,
    justifyContent: JUSTIFY[cell.verticalAlignment],
    outline: table.grid ? `${0.5 / scale}px solid #${table.lineColour ?? '555'}` : undefined,
    backgroundColor: colourOf(cell.shading ?? valueOf(named(cell.kept, 'w:shd'), 'w:fill')),
  };
  return (
    <div className={styles.cell} style={style}>
      {cell.blocks.map((block, index) => (
        <BlockView key={index} block={block} scale={scale} />
      ))}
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
  const count = picturesInRows(columns.flat()).length;
  const textAbove = (index === 0 && page.start?.textAbove) || 0;
  const sheet = {
    width: points(page.width),
    paddingTop: points(textInsets(index === 0 ? firstPageOf(page) : page).top - textAbove),
    direction: table.rightToLeft ? ('rtl' as const) : undefined,
    paddingRight: points(page.margins.right),
    paddingLeft: points(page.margins.left + (page.gutterAtTop ? 0 : page.gutter)),
    gap: points(page.columns.gap),
    fontSize: captionPoints,
    transform: `scale(${scale})`,
  };
  return (
    <div
      role="img"
      aria-label={t('Page {number}: {count, plural, one {# picture} other {# pictures}}', {
        number: index + 1,
        count,
      })}
      className={styles.paper}
      style={{ width, height: points(page.height) * scale }}
    >
      <div className={styles.sheet} style={sheet}>
        {columns.map((rows, textColumn) => (
          <div key={textColumn} style={{ width: points(textArea(page).width) }}>
            {textColumn === 0 && <div className={styles.textAbove} style={{ height: points(textAbove) }} />}
            {rows.map((row, rowIndex) => (
              <Fragment key={rowIndex}>
                {row.heading && (
                  <div
                    className={styles.heading}
                    style={{ height: points(row.heading.height), fontSize: row.heading.points }}
                  >
                    {row.heading.text}
                  </div>
                )}
                <div className={styles.row} style={{ height: points(row.height) }}>
                  {row.cells.map((cell, column) => (
                    <Cell
                      key={column}
                      cell={cell}
                      width={cellWidths(table, row)[column] ?? 0}
                      height={rows
                        .slice(rowIndex, rowIndex + (cell.rowSpan ?? 1))
                        .reduce((sum, each) => sum + each.height, 0)}
                      table={table}
                      scale={scale}
                    />
                  ))}
                </div>
              </Fragment>
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}
