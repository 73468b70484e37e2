import type { TablePlan } from '../../../layout/plan';
import { blurredPictures } from '../../../layout/sharpness';
import { planTable } from '../../../layout/table';
import { UserError } from '../../../model/errors';
import { useDestination } from '../../state/destination';
import { useEditedTable } from '../../state/editedTable';
import { expectedFirstNumber } from '../../state/numbering';
import { useSettings } from '../../state/settings';
import { targetOf } from '../../state/target';
import { picturesOf } from '../rows/row';
import { useList } from './listStore';
import { usePlan, type Planned, type PlanStore, type RowNote } from './plan';

const LEAST_PAUSE_MS = 60;
/** Planning takes at most this share of the main thread, however long the list and fast the typing. */
const PLANNING_SHARE = 0.05;

function notesOf(table: TablePlan): Planned['notes'] {
  const notes = new Map<string, RowNote>();
  const note = (id: string, more: RowNote): unknown => notes.set(id, { ...notes.get(id), ...more });
  for (const { picture, blocks } of table.rows.flatMap(({ cells }) => cells)) {
    for (const block of blocks) {
      if (picture && block.kind === 'caption') note(picture.id, { caption: block.caption });
      if (block.kind === 'picture') note(block.picture.id, { shrunkTo: block.shrunkTo });
    }
  }
  for (const { picture, ppi } of blurredPictures(table)) note(picture.id, { ppi });
  return notes;
}

function plan(): PlanStore {
  const pictures = picturesOf(useList.getState().rows);
  if (pictures.length === 0) return {};
  const { settings } = useSettings.getState();
  const { destination, history } = useDestination.getState();
  const { page } = targetOf(destination, settings);
  const edited = useEditedTable.getState().table;
  const captionPoints = (edited?.loaded.context ?? destination?.pageFacts)?.captionPoints;
  const firstNumber = expectedFirstNumber(settings, history);
  try {
    const table =
      edited?.plan(pictures, settings) ?? planTable(pictures, settings, { page, captionPoints, firstNumber });
    return { planned: { table, page, captionPoints, quality: settings.quality, notes: notesOf(table) } };
  } catch (error) {
    if (error instanceof UserError) return { problem: error.message };
    throw error;
  }
}

export function followListAndSettings(): void {
  let scheduled = false;
  let pause = LEAST_PAUSE_MS;
  function replan(): void {
    scheduled = false;
    const start = performance.now();
    usePlan.setState(plan(), true);
    pause = Math.max(LEAST_PAUSE_MS, (performance.now() - start) / PLANNING_SHARE);
  }
  function schedule(): void {
    if (!scheduled) setTimeout(replan, pause);
    scheduled = true;
  }
  useList.subscribe((now, before) => now.rows !== before.rows && schedule());
  schedule();
  useSettings.subscribe(schedule);
  useDestination.subscribe(() => useEditedTable.getState().table || schedule());
}
