import { lazy, type ReactNode } from 'react';
import type { TablePlan } from '../../layout/plan';
import { t } from '../../model/language/translate';
import { Group } from '../controls/Group';
import { Hint } from '../controls/layout';
import { commaList, formatBytes } from '../language/measures';
import { insertableCount } from '../list/rows/row';
import { useList } from '../list/store/listStore';
import { usePlan, useReadiness } from '../list/store/plan';
import { useFillsCells } from '../state/editedTable';

const Preview = lazy(() => import('./Preview'));

/** In a lower pane, open pages would push WPI's groups out of sight. */
const HEIGHT_TO_OPEN = 860;

function useAddedSize(): string | undefined {
  const { ready, total, bytes } = useReadiness();
  if (ready === 0) return undefined;
  return ready === total
    ? t('adds {size} ## to the size of the document', { size: formatBytes(bytes) })
    : t('adds about {size} ## to the size of the document', { size: formatBytes((bytes / ready) * total) });
}

function pagesOf({ pageCount, leastPageCount }: TablePlan): string {
  return leastPageCount < pageCount
    ? t('{least}–{count, plural, one {# page} other {# pages}}', { least: leastPageCount, count: pageCount })
    : t('{count, plural, one {# page} other {# pages}}', { count: pageCount });
}

export function PreviewGroup(): ReactNode {
  const hasPictures = useList(({ rows }) => insertableCount(rows) > 0);
  const { planned, problem } = usePlan();
  const isUnseenTable = useFillsCells() && !planned?.form;
  const size = useAddedSize();
  if (!hasPictures) return null;

  const facts = commaList(planned && pagesOf(planned.table), size);
  const summary = isUnseenTable ? t('None for this table') : problem ? t('Does not fit the page') : facts;
  return (
    <Group
      storeAs="Preview"
      title={t('Preview')}
      summary={summary}
      openAtFirst={window.innerHeight >= HEIGHT_TO_OPEN}
    >
      {planned && !isUnseenTable ? (
        <Preview planned={planned} addedSize={size} />
      ) : (
        <Hint>
          {isUnseenTable
            ? t('The cursor is in a table, so its cells decide the layout.')
            : (problem ?? t('Reading the pictures…'))}
        </Hint>
      )}
    </Group>
  );
}
