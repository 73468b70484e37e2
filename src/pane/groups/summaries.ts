import { leadOf } from '../../model/captions/caption';
import { t } from '../../model/language/translate';
import { formatLength, type Unit } from '../../model/length';
import { PAPERS, type Page } from '../../model/page';
import type { Settings } from '../../model/settings';
import { oneLine } from '../../model/words';
import { commaList, lengthText } from '../language/measures';

export const orientations = (): Record<Settings['orientation'], string> => ({
  unchanged: t('Unchanged'),
  portrait: t('Portrait'),
  landscape: t('Landscape'),
});
export const cursorMoves = (): Record<Settings['afterInserting'], string> => ({
  table: t('Remain in table'),
  down1: t('Line down'),
  down2: t('Two lines down'),
});
export const paperNames = (): Record<Settings['assumedPaper'], string> => ({
  letter: t('Letter ## paper size'),
  a4: 'A4',
});
export const notInATable = (): string => t('Not used inside a table');

/** Word rounds paper sizes a little differently from one version to the next. */
const PAPER_TOLERANCE = 20;

function groupingSummary(groupBy: Settings['groupBy']): string | false {
  if (typeof groupBy === 'object') return t('by {field} ## grouped by', { field: groupBy.field });
  return groupBy !== 'none' && (groupBy === 'day' ? t('by day') : t('by folder'));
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
  return commaList(
    layout === 'log' ? t('Log, {rows} a page', { rows }) : `${rows} × ${columns}`,
    groupingSummary(groupBy),
    columnWidth === 'auto' && rowHeight === 'auto' && t('automatic size'),
    typeof columnWidth === 'number' && t('{length} wide', { length: lengthText(columnWidth, units) }),
    typeof rowHeight === 'number' && t('{length} high', { length: lengthText(rowHeight, units) }),
    rowHeight === 'page' && t('fills the page'),
    columnWidth === 'page' && rowHeight !== 'page' && t('full width'),
    fit === 'fill' && t('cropped'),
    grid && t('grid lines'),
    outline && t('outlines'),
  );
}

export function captionsSummary(settings: Settings): string {
  const { captions, prefix, numbering, startAt, template, appendFileName, placement, alignment } = settings;
  if (!captions) return t('Off');
  const number = numbering === 'start' ? startAt : '#';
  const numbered =
    settings.captionOrder === 'numberFirst' ? `${number}. ${oneLine(prefix)}` : leadOf(prefix) + number;
  const label = numbering === 'none' ? oneLine(prefix) : numbered;
  return commaList(
    label.trim(),
    template.trim() || (appendFileName && t('file name')),
    placement === 'above' ? t('above') : t('below'),
    { left: t('left'), center: t('centred'), right: t('right') }[alignment],
  );
}

export function documentStyleSummary({ orientation, newSection }: Settings): string {
  return commaList(orientations()[orientation], newSection && t('new section'));
}

export function afterInsertingSummary({ afterInserting, clearInserted }: Settings): string {
  return commaList(cursorMoves()[afterInserting], clearInserted && t('clear the list'));
}

/** "A4 landscape", or the two sides of a paper that has no name here. */
export function pageSummary({ width, height, columns }: Page, units: Unit): string {
  const [short, long] = [Math.min(width, height), Math.max(width, height)];
  const paper = (['letter', 'a4'] as const).find(
    (name) => Math.abs(PAPERS[name].width - short) + Math.abs(PAPERS[name].height - long) < PAPER_TOLERANCE,
  );
  const name = paper && paperNames()[paper];
  const named = name && width > height ? t('{name} landscape ## name is a paper size', { name }) : name;
  const size = named ?? `${formatLength(width, units)} × ${lengthText(height, units)}`;
  return commaList(
    size,
    columns.count > 1 &&
      t('{count, plural, one {# text column} other {# text columns}}', { count: columns.count }),
  );
}
