import { findMisfit } from '../../layout/cellSize';
import { usePlan } from '../list/store/plan';
import { useDestination } from '../state/destination';
import { useSettings } from '../state/settings';
import { useTarget } from '../state/target';

/** Why Insert would be refused, as far as is known before it is pressed. */
export function useObstacle(): string | undefined {
  const destination = useDestination((state) => state.destination);
  const settings = useSettings((state) => state.settings);
  const problem = usePlan((state) => state.problem);
  const { page } = useTarget();
  if (destination?.cursor.kind === 'blocked') return destination.cursor.reason;
  if (destination?.cursor.kind !== 'body') return undefined;
  return findMisfit(page, settings, destination.pageFacts.captionPoints) ?? problem;
}
