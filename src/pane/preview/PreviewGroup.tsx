import { lazy, type ReactNode } from 'react';
import type { TablePlan } from '../../layout/plan';
import { plural } from '../../model/plural';
import { Group } from '../controls/Group';
import { Hint } from '../controls/layout';
import { NOT_IN_A_TABLE } from '../groups/summaries';
import { insertableCount } from '../list/rows/row';
import { useList } from '../list/store/listStore';
import { usePlan, useReadiness } from '../list/store/plan';
import { useFillsCells } from '../state/editedTable';
import { formatBytes } from './formatBytes';

const Preview = lazy(() => import('./Preview'));

/** In a lower pane, open pages would push WPI's groups out of sight. */
const HEIGHT_TO_OPEN = 860;

function useAddedSize(): string | undefined {
  const { ready, total, bytes } = useReadiness();
  if (ready === 0) return undefined;
  return ready === total
    ? `adds ${formatBytes(bytes)}`
    : `adds about ${formatBytes((bytes / ready) * total)}`;
}

function pagesOf({ pageCount, leastPageCount }: TablePlan): string {
  return (leastPageCount < pageCount ? `${leastPageCount}–` : '') + plural(pageCount, 'page');
}

export function PreviewGroup(): ReactNode {
  const hasPictures = useList(({ rows }) => insertableCount(rows) > 0);
  const { planned, problem } = usePlan();
  const inCell = useFillsCells();
  const size = useAddedSize();
  if (!hasPictures) return null;

  const facts = [planned && pagesOf(planned.table), size].filter(Boolean).join(', ');
  const summary = inCell ? NOT_IN_A_TABLE : problem ? 'Does not fit the page' : facts;
  return (
    <Group title="Preview" summary={summary} openAtFirst={window.innerHeight >= HEIGHT_TO_OPEN}>
      {planned && !inCell ? (
        <Preview planned={planned} addedSize={size} />
      ) : (
        <Hint>
          {inCell
            ? 'The cursor is in a table, whose own cells decide the layout.'
            : (problem ?? 'Reading the pictures…')}
        </Hint>
      )}
    </Group>
  );
}
