import type { RunOptions, SendResult } from '../../insert/job';
import type { DocumentPort } from '../../insert/port';
import { t } from '../../model/language/translate';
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
    hint: t('Resume continues after the last inserted picture, with the same list and settings as before.'),
    resume: () => run(job, (options) => resume(options)),
    giveUp: () => logMessage('info', stoppedMessage(job.inserted, job.total, job.omissions)),
  });
}

function run(
  job: Job,
  work: (options: RunOptions, port: DocumentPort) => Promise<SendResult>,
): Promise<void> {
  return runOnDocument({
    verb: 'inserting',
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
    t('Insert only the {count, plural, one {# new picture} other {# new pictures}}', { count: fresh }),
  ];
  return ask({
    title: t('Insert again?'),
    text: t(
      '{count, plural, one {# picture with a check mark was} other {# pictures with a check mark were}} inserted before, and would be in the document twice.',
      { count: ticked },
    ),
    answers:
      fresh > 0
        ? [onlyFresh, [isWanted, t('Insert all {count, number}', { count: rows.length })]]
        : [[isWanted, t('Insert again')]],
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
