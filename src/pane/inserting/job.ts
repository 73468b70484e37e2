import type { SendResult } from '../../insert/job';
import { afterInsertion, type Settings } from '../../model/settings';
import { picturesOf, unreadableOf, withFailures, type Row, type Rows } from '../list/rows/row';
import { useList } from '../list/store/listStore';
import { useSettings } from '../state/settings';
import type { Omission } from './resultMessage';

/** One press of Insert, through all its runs. Later edits to the list and the settings do not reach it. */
export interface Job {
  rows: Rows;
  settings: Settings;
  /** The pictures that can go in, as far as is known. */
  total: number;
  inserted: number;
  omissions: Omission[];
  notices: Set<string>;
}

export function newJob(isWanted: (row: Row) => boolean = () => true): Job {
  const rows = useList.getState().rows.filter(isWanted);
  const { settings } = useSettings.getState();
  return { rows, settings, total: picturesOf(rows).length, inserted: 0, omissions: [], notices: new Set() };
}

/** A prefix or a first number that the user has set meanwhile is meant for the next insertion, and stays. */
function advanceNumber(job: Job, inserted: number): void {
  const { settings, update } = useSettings.getState();
  const { prefix, startAt } = afterInsertion(job.settings, job.inserted);
  if (settings.prefix === prefix && settings.startAt === startAt)
    update({ startAt: afterInsertion(job.settings, inserted).startAt });
}

/** Brings the job, the list and the numbering up to date with a run's result. */
export function record(job: Job, { inserted, leftOut }: SendResult): void {
  const { markInserted, markFailed } = useList.getState();
  const fresh = inserted.slice(job.inserted).map(({ id }) => id);
  markFailed(leftOut);
  if (fresh.length > 0) markInserted(fresh, useSettings.getState().settings.clearInserted);
  if (inserted.length !== job.inserted) advanceNumber(job, inserted.length);

  const rows = withFailures(job.rows, leftOut);
  job.total = picturesOf(rows).length;
  job.omissions = unreadableOf(rows);
  job.inserted = inserted.length;
}
