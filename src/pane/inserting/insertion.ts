import type { RunOptions, SendResult } from '../../insert/job';
import type { DocumentPort } from '../../insert/port';
import { plural } from '../../model/plural';
import { picturesOf, type Row } from '../list/rows/row';
import { listSettled, useList } from '../list/store/listStore';
import { logAbout, logMessage } from '../state/log';
import { pictureLibrary } from '../state/pictureLibrary';
import { ask } from '../state/question';
import { newJob, record, type Job } from './job';
import { resultMessage, stoppedMessage } from './resultMessage';
import { offerResume, runOnDocument, showResult } from './running';

function conclude(job: Job, result: SendResult): void {
  record(job, result);
  const { level, text } = resultMessage(result, job.total, job.omissions, [...job.notices]);
  // It points to rows that say why they were left out.
  if (result.status === 'done' && job.omissions.length > 0) logAbout('list', level, text);
  else logMessage(level, text, result.status === 'failed' ? result.error : undefined);
  const resume = result.status === 'done' ? undefined : result.resume;
  if (!resume) return job.inserted > 0 ? showResult() : undefined;
  offerResume({
    left: job.total - job.inserted,
    hint: 'Resume goes on after the last picture that went in, with the list and settings that it began with.',
    resume: () => run(job, (options) => resume(options)),
    giveUp: () => logMessage('info', stoppedMessage(job.inserted, job.total, job.omissions)),
  });
}

function run(
  job: Job,
  work: (options: RunOptions, port: DocumentPort) => Promise<SendResult>,
): Promise<void> {
  return runOnDocument({
    verb: 'Inserting',
    notices: job.notices,
    work,
    conclude: (result) => conclude(job, result),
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
    Object.assign(job, newJob(isWanted), { notices: job.notices });
    const { rows, settings } = job;
    return send({ pictures: picturesOf(rows), settings, document, library: pictureLibrary }, options);
  });
}
