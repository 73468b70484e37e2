import { create } from 'zustand';
import type { Progress, Resume, RunOptions, SendResult } from '../../insert/job';
import type { DocumentPort } from '../../insert/port';
import { plural } from '../../model/plural';
import { picturesOf, type Row } from '../list/rows/row';
import { listSettled, useList } from '../list/store/listStore';
import { useDestination } from '../state/destination';
import { useDocument, withDocument } from '../state/document';
import { dismissMessage, logAbout, logMessage, logQuietly } from '../state/log';
import { pictureLibrary } from '../state/pictureLibrary';
import { ask } from '../state/question';
import { useSettings } from '../state/settings';
import { showTab, useTab } from '../state/tab';
import { targetOf } from '../state/target';
import { newJob, record, type Job } from './job';
import { resultMessage, stoppedMessage } from './resultMessage';

type Insertion =
  | { phase: 'idle' }
  | { phase: 'running'; controller: AbortController; cancelling: boolean; progress?: Progress }
  | { phase: 'stopped'; job: Job; resume: Resume };

export const useInsertion = create<Insertion>(() => ({ phase: 'idle' }));
const enter = (state: Insertion): void => useInsertion.setState(state, true);

const PROGRESS_MS = 100;
let progressShownAt = 0;

/** Prepared pictures come from the cache by the hundred in one task, and each report would draw the bar again. */
function showProgress(progress: Progress): void {
  if (progress.stage === 'preparing' && performance.now() - progressShownAt < PROGRESS_MS) return;
  progressShownAt = performance.now();
  useInsertion.setState({ progress });
}

function conclude(job: Job, result: SendResult): void {
  record(job, result);
  const { level, text } = resultMessage(result, job.total, job.omissions, [...job.notices]);
  // It points to rows that say why they were left out.
  if (result.status === 'done' && job.omissions.length > 0) logAbout('list', level, text);
  else logMessage(level, text, result.status === 'failed' ? result.error : undefined);
  if (result.status !== 'done' && result.resume)
    return enter({ phase: 'stopped', job, resume: result.resume });
  // Somebody who has gone on to another tab meanwhile is left there.
  const isWatching = useDocument.getState().host === 'browser' && useTab.getState().current === 'pictures';
  if (job.inserted > 0 && isWatching) showTab('document');
}

function run(
  job: Job,
  work: (options: RunOptions, port: DocumentPort) => Promise<SendResult>,
): Promise<void> {
  return withDocument(async (port) => {
    const controller = new AbortController();
    const told = targetOf(useDestination.getState().destination, useSettings.getState().settings).notices;
    dismissMessage();
    enter({ phase: 'running', controller, cancelling: false });
    const options: RunOptions = {
      signal: controller.signal,
      onProgress: showProgress,
      onNotice: (notice) => {
        if (told.includes(notice)) return void logQuietly('info', notice);
        job.notices.add(notice);
        logMessage('warning', notice);
      },
    };
    const result = await work(options, port).finally(() => enter({ phase: 'idle' }));
    conclude(job, result);
  });
}

type RowFilter = (row: Row) => boolean;

/** Narrows the rows to what the user wants, where some have gone in before. Undefined for none. */
async function askAboutTicked(isWanted: RowFilter): Promise<RowFilter | undefined> {
  const rows = useList.getState().rows.filter((row) => isWanted(row) && row.problem === undefined);
  const ticked = rows.filter(({ inserted }) => inserted).length;
  if (ticked === 0) return isWanted;
  const fresh = rows.length - ticked;
  const onlyFresh: [RowFilter, string] = [
    (row) => isWanted(row) && !row.inserted,
    `Insert only the ${plural(fresh, 'new picture')}`,
  ];
  return ask({
    title: 'Insert again?',
    text: `${plural(ticked, 'ticked picture')} went into the document before, and would be there twice.`,
    answers: fresh > 0 ? [onlyFresh, [isWanted, `Insert all ${rows.length}`]] : [[isWanted, 'Insert again']],
  });
}

export async function insert(which: 'all' | 'selected' = 'all'): Promise<void> {
  const { selected } = useList.getState();
  const isWanted = await askAboutTicked(({ id }) => which === 'all' || selected.has(id));
  if (!isWanted) return;
  const job = newJob(isWanted);
  return run(job, async (options, document) => {
    const cancelled = new Promise((resolve) => options.signal?.addEventListener('abort', resolve));
    const [{ send }] = await Promise.all([
      import('../../insert/send'),
      Promise.race([listSettled(), cancelled]),
    ]);
    if (options.signal?.aborted) return { status: 'cancelled', inserted: [], leftOut: [] };
    // Files that were still being read at the press have their rows by now.
    Object.assign(job, newJob(isWanted));
    const { rows, settings } = job;
    return send({ pictures: picturesOf(rows), settings, document, library: pictureLibrary }, options);
  });
}

export async function resume(): Promise<void> {
  const state = useInsertion.getState();
  if (state.phase === 'stopped') await run(state.job, (options) => state.resume(options));
}

export function cancel(): void {
  const state = useInsertion.getState();
  if (state.phase !== 'running') return;
  state.controller.abort();
  enter({ ...state, cancelling: true });
}

/** Gives up on resuming. What went in stays. */
export function leaveUnfinished(): void {
  const state = useInsertion.getState();
  if (state.phase !== 'stopped') return;
  enter({ phase: 'idle' });
  logMessage('info', stoppedMessage(state.job.inserted, state.job.total, state.job.omissions));
}

useDocument.subscribe((now, before) => now.port !== before.port && leaveUnfinished());
