import { findMisfit } from '../../layout/misfit';
import { t } from '../../model/language/translate';
import { useList } from '../list/store/listStore';
import { usePlan } from '../list/store/plan';
import { useDestination } from '../state/destination';
import { useEditedTable } from '../state/editedTable';
import { useSettings } from '../state/settings';
import { useTarget } from '../state/target';

/** Why Insert or Update table would be refused, as far as is known before it is pressed. */
export function useObstacle(): string | undefined {
  const destination = useDestination((state) => state.destination);
  const settings = useSettings((state) => state.settings);
  const problem = usePlan((state) => state.problem);
  const { page } = useTarget();
  const edited = useEditedTable((state) => state.table);
  // Leaving it out would lose its caption and its bookmarks.
  const unreadable = useList(({ rows }) => rows.find((row) => row.carried && row.problem !== undefined));
  if (destination?.cursor.kind === 'blocked') return destination.cursor.reason;
  if (unreadable) return t('{name} cannot be read. Replace or remove it.', { name: unreadable.file.name });
  if (edited) return edited.refusalAt(destination?.cursor) ?? problem;
  if (destination?.cursor.kind !== 'body') return undefined;
  if (settings.form) return problem;
  return findMisfit(page, settings, destination.pageFacts.captionPoints) ?? problem;
}
