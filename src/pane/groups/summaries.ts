import { leadOf, oneLine } from '../../model/caption';
import { formatLength, unitSymbol, type Unit } from '../../model/length';
import { PAPERS, type Page } from '../../model/page';
import type { CellSize, Settings } from '../../model/settings';

export const ORIENTATIONS = { unchanged: 'Unchanged', portrait: 'Portrait', landscape: 'Landscape' };
export const AFTER_INSERTING = { table: 'Remain in table', down1: 'Line down', down2: 'Two lines down' };
export const PAPER_NAMES = { letter: 'Letter', a4: 'A4' };
export const NOT_IN_A_TABLE = 'Not used inside a table';

/** Word rounds paper sizes a little differently from one version to the next. */
const PAPER_TOLERANCE = 20;

function listed(...parts: (string | false)[]): string {
  return parts.filter(Boolean).join(', ');
}

export function geometrySummary({
  layout,
  groupBy,
  rows,
  columns,
  columnWidth,
  rowHeight,
  grid,
  outline,
  fit,
  units,
}: Settings): string {
  const exact = (size: CellSize, word: string): string | false =>
    typeof size === 'number' && `${formatLength(size, units)} ${unitSymbol(units)} ${word}`;
  return listed(
    layout === 'log' ? `Log, ${rows} a page` : `${rows} × ${columns}`,
    groupBy !== 'none' && `by ${typeof groupBy === 'object' ? groupBy.field : groupBy}`,
    columnWidth === 'auto' && rowHeight === 'auto' && 'automatic size',
    exact(columnWidth, 'wide'),
    exact(rowHeight, 'high'),
    rowHeight === 'page' && 'fills the page',
    columnWidth === 'page' && rowHeight !== 'page' && 'full width',
    fit === 'fill' && 'cropped',
    grid && 'grid lines',
    outline && 'outlines',
  );
}

export function captionsSummary(settings: Settings): string {
  const { captions, prefix, numbering, startAt, template, appendFileName, placement, alignment } = settings;
  if (!captions) return 'Off';
  const number = numbering === 'start' ? startAt : '#';
  const numbered =
    settings.captionOrder === 'numberFirst' ? `${number}. ${oneLine(prefix)}` : leadOf(prefix) + number;
  const label = numbering === 'none' ? oneLine(prefix) : numbered;
  return listed(
    label.trim(),
    template.trim() || (appendFileName && 'file name'),
    placement,
    alignment === 'center' ? 'centred' : alignment,
  );
}

export function documentStyleSummary({ orientation, newSection }: Settings): string {
  return listed(ORIENTATIONS[orientation], newSection && 'new section');
}

export function afterInsertingSummary({ afterInserting, clearInserted }: Settings): string {
  return listed(AFTER_INSERTING[afterInserting], clearInserted && 'clear the list');
}

/** "A4 landscape", or the two sides of a paper that has no name here. */
export function pageSummary({ width, height, columns }: Page, units: Unit): string {
  const [short, long] = [Math.min(width, height), Math.max(width, height)];
  const paper = (['letter', 'a4'] as const).find(
    (name) => Math.abs(PAPERS[name].width - short) + Math.abs(PAPERS[name].height - long) < PAPER_TOLERANCE,
  );
  const size = paper
    ? `${PAPER_NAMES[paper]}${width > height ? ' landscape' : ''}`
    : `${formatLength(width, units)} × ${formatLength(height, units)} ${unitSymbol(units)}`;
  return listed(size, columns.count > 1 && `${columns.count} text columns`);
}
