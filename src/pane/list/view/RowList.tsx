import { makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import {
  defaultRangeExtractor,
  observeElementOffset,
  useVirtualizer,
  type Range,
  type Virtualizer,
} from '@tanstack/react-virtual';
import {
  useCallback,
  useLayoutEffect,
  useMemo,
  useRef,
  type DragEvent,
  type ReactElement,
  type RefObject,
} from 'react';
import { t } from '../../../model/language/translate';
import { useIsEditing } from '../../state/editedTable';
import { onListKeyDown } from '../commands/listKeys';
import { indexOf } from '../rows/selection';
import { shownRows, useList } from '../store/listStore';
import { useListView, type Gap } from '../store/listView';
import { ListRow } from './ListRow';
import { ROW_HEIGHT } from './rowStyles';
import { scrollNearEdge, useRowDrag } from './useRowDrag';

const CURRENT_ROW = '[role=row][tabindex="0"]';

/** Scrolls the list to its current row when that changes or moves, and gives it the focus on request. */
function useCurrentRowInView(
  list: RefObject<HTMLElement | null>,
  { id, index, count }: { id: string | undefined; index: number; count: number },
): void {
  const focus = useListView((view) => view.focus);
  const last = useRef({ id, index: -1, count });

  useLayoutEffect(() => {
    const before = last.current;
    last.current = { id, index, count };
    const box = list.current;
    const row = box?.querySelector<HTMLElement>(CURRENT_ROW);
    if (!box || !row || (id === before.id && index === before.index)) return;
    const least = row.offsetTop + row.offsetHeight - box.clientHeight;
    // The first of several new rows goes to the top, so that the others show too.
    const below = count > before.count ? row.offsetTop : least;
    // Only the list scrolls: the user may be at work further down the tab.
    box.scrollTo({ top: box.scrollTop < least ? below : Math.min(box.scrollTop, row.offsetTop) });
  }, [list, id, index, count]);

  useLayoutEffect(() => {
    const row = focus && list.current?.querySelector<HTMLElement>(CURRENT_ROW);
    if (!row) return;
    const input = focus.on === 'caption' ? row.querySelector('textarea') : null;
    (input ?? row).focus({ preventScroll: true });
    input?.select();
    row.scrollIntoView({ block: 'nearest' });
    useListView.setState({ focus: undefined });
  });
}

/** In a hidden tab the list reads as unscrolled, and it gets its place back with no scroll event. */
function observeScroll(
  virtualizer: Virtualizer<HTMLDivElement, Element>,
  report: (offset: number, isScrolling: boolean) => void,
): (() => void) | undefined {
  const list = virtualizer.scrollElement;
  if (!list) return undefined;
  const stopListening = observeElementOffset(virtualizer, report);
  const sizes = new ResizeObserver(() => report(list.scrollTop, false));
  sizes.observe(list);
  return () => {
    stopListening?.();
    sizes.disconnect();
  };
}

const useStyles = makeStyles({
  list: {
    // The rest is for the tabs, the Insert bar and a glimpse of the groups below.
    maxHeight: `max(${3.5 * ROW_HEIGHT}px, 100vh - 400px)`,
    overflowX: 'hidden',
    overflowY: 'auto',
    overflowAnchor: 'none',
    scrollbarWidth: 'thin',
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  dragging: { cursor: 'grabbing' },
  rows: { position: 'relative' },
  gap: {
    position: 'absolute',
    insetInline: 0,
    borderTop: `2px solid ${tokens.colorBrandStroke1}`,
  },
});

/** Only the rows in view are in the page, and the current one, which may hold the focus. */
export function RowList(): ReactElement {
  const styles = useStyles();
  const { rows, hidden, selected, currentId } = useList();
  const shown = useMemo(() => shownRows({ rows, hidden }), [rows, hidden]);
  const current = indexOf(shown, currentId);
  const list = useRef<HTMLDivElement>(null);
  const isEditing = useIsEditing();

  // eslint-disable-next-line react-hooks/incompatible-library -- it concerns React Compiler, which is not used
  const virtualizer = useVirtualizer({
    count: shown.length,
    getScrollElement: () => list.current,
    observeElementOffset: observeScroll,
    getItemKey: useCallback((index: number) => shown[index]?.id ?? index, [shown]),
    estimateSize: () => ROW_HEIGHT,
    // In a hidden tab every row measures nothing.
    measureElement: (row) => (row as HTMLElement).offsetHeight || ROW_HEIGHT,
    // The list is as tall as its rows, and must not be resized while the browser is still reporting theirs.
    useAnimationFrameWithResizeObserver: true,
    overscan: 2,
    initialRect: { width: 0, height: ROW_HEIGHT },
    rangeExtractor: useCallback(
      (range: Range) =>
        [...new Set([...defaultRangeExtractor(range), Math.max(current, 0)])].sort((a, b) => a - b),
      [current],
    ),
  });
  const height = virtualizer.getTotalSize();
  function gapAt(offset: number): Gap | undefined {
    const item = virtualizer.getVirtualItemForOffset(offset);
    if (!item) return undefined;
    const isAbove = offset < item.start + item.size / 2;
    return isAbove ? { index: item.index, top: item.start } : { index: item.index + 1, top: item.end };
  }
  const { gap, onPointerDown } = useRowDrag(gapAt);
  const line = useListView((view) => view.dropGap) ?? gap;

  function holdFilesOver({ currentTarget: box, clientY, dataTransfer }: DragEvent<HTMLElement>): void {
    if (!dataTransfer.types.includes('Files')) return;
    scrollNearEdge(box, clientY);
    const dropGap = gapAt(clientY - box.getBoundingClientRect().top + box.scrollTop);
    if (dropGap?.index !== line?.index) useListView.setState({ dropGap });
  }

  useCurrentRowInView(list, { id: currentId, index: current, count: shown.length });

  return (
    <div
      ref={list}
      role="grid"
      aria-label={isEditing ? t('Pictures of the table') : t('Pictures to insert')}
      aria-multiselectable
      aria-rowcount={shown.length}
      className={mergeClasses(styles.list, gap && styles.dragging)}
      onKeyDown={onListKeyDown}
      onPointerDown={onPointerDown}
      onDragOver={holdFilesOver}
    >
      <div role="rowgroup" className={styles.rows} style={{ height }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => {
          const row = shown[index];
          return (
            row && (
              <ListRow
                key={row.id}
                ref={virtualizer.measureElement}
                {...{ row, index, top: start }}
                isCurrent={index === current}
                isSelected={selected.has(row.id)}
                isDragged={gap !== undefined && selected.has(row.id)}
              />
            )
          );
        })}
        {line && (
          <div className={styles.gap} style={{ top: Math.max(0, Math.min(line.top - 1, height - 2)) }} />
        )}
      </div>
    </div>
  );
}
