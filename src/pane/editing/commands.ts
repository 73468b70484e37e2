import type { Stopped } from '../../insert/editing/replace';
import { updateTable, type Updated } from '../../insert/editing/update';
import type { RunOptions } from '../../insert/job';
import type { DocumentPort } from '../../insert/port';
import { sentences, t } from '../../model/language/translate';
import { TABLE_CHANGED } from '../../ooxml/read/table/fingerprint';
import { omitted } from '../inserting/resultMessage';
import { offerResume, runOnDocument, showResult } from '../inserting/running';
import { picturesOf, unreadableOf } from '../list/rows/row';
import { listSettled, useList } from '../list/store/listStore';
import { stopEditing } from '../list/store/tableList';
import { useDocument } from '../state/document';
import { useEditedTable } from '../state/editedTable';
import { logMessage, offerAction } from '../state/log';
import { pictureLibrary } from '../state/pictureLibrary';
import { useSettings } from '../state/settings';
import { loadAgain } from './loading';

export { cancelEditing, editTable } from './loading';
export { referTo } from './referring';

const leftBehind = (): Record<'both tables' | 'new table' | 'unknown', string> => ({
  'both tables': t(
    'The document has two tables. The upper one is the complete old one. Delete the lower one.',
  ),
  'new table': t('The new table is complete, and the old one is deleted. Check the cross-references to it.'),
  unknown: t('If the document has two tables, the upper one is the complete old one. Delete the lower one.'),
});

interface Replacing<Done> {
  verb: 'updating' | 'restoring';
  notices: Set<string>;
  done: (result: Done) => void;
}

/** An update and its undoing both put one table in another's place, and can stop with both in the document. */
function replace<Done extends { status: 'done' }>(
  job: Replacing<Done>,
  work: (options: RunOptions, port: DocumentPort) => Promise<Done | Stopped<Done>>,
): Promise<void> {
  async function conclude(result: Done | Stopped<Done>): Promise<void> {
    useEditedTable.setState({ isLocked: false });
    if (result.status === 'done') {
      job.done(result);
      await useDocument.getState().embedded?.goTo('end');
      return showResult();
    }
    const { status, error, tablesLeft, resume } = result;
    const tell = (): void =>
      logMessage(
        status === 'failed' ? 'error' : tablesLeft === 'old table' ? 'info' : 'warning',
        error.message,
        error,
      );
    tell();
    if (error.code === TABLE_CHANGED && tablesLeft === 'old table' && job.verb === 'updating')
      offerAction({ label: t('Load it again, with my changes'), run: () => void loadAgain() });
    if (!resume || tablesLeft === 'old table') return;
    useEditedTable.setState({ isLocked: true });
    offerResume({
      hint: t('Resume finishes the new table, and only then removes the old one.'),
      resume: () => replace(job, (options) => resume(options)),
      giveUp() {
        useEditedTable.setState({ isLocked: false });
        if (tablesLeft === 'new table') stopEditing();
        logMessage('warning', sentences(t('Stopped.'), leftBehind()[tablesLeft]));
      },
    });
  }
  return runOnDocument({
    ...job,
    conclude,
    work(options, port) {
      useEditedTable.setState({ isLocked: true });
      return work(options, port);
    },
  });
}

function tellDone(text: string, remarks: string[]): void {
  logMessage(remarks.some(Boolean) ? 'warning' : 'success', sentences(text, ...remarks));
}

function restore(updated: Updated): Promise<void> {
  const notices = new Set<string>();
  function done(): void {
    useEditedTable.setState({ restore: undefined });
    tellDone(t('Restored the previous table.'), [...notices]);
  }
  return replace({ verb: 'restoring', notices, done }, (options) => updated.restore(options));
}

export async function updateEditedTable(): Promise<void> {
  await listSettled();
  const { table } = useEditedTable.getState();
  const { rows } = useList.getState();
  const pictures = picturesOf(rows);
  if (!table) return;
  const { loaded, mayBreakReferences } = table;
  const { settings } = useSettings.getState();
  const notices = new Set<string>();
  function done(updated: Updated): void {
    const run = (): Promise<void> => restore(updated);
    stopEditing();
    useEditedTable.setState({ restore: run });
    tellDone(
      t('Updated the table. It has {count, plural, one {# picture} other {# pictures}}.', {
        count: pictures.length,
      }),
      [omitted(unreadableOf(rows)), ...notices],
    );
    offerAction({ label: t('Restore previous table'), run: () => void run() });
  }
  await replace({ verb: 'updating', notices, done }, (options, document) =>
    updateTable(
      { loaded, pictures, settings, document, library: pictureLibrary, mayBreakReferences },
      options,
    ),
  );
}

// A script can open another document in a browser.
useDocument.subscribe(({ port }, before) => {
  if (port === before.port) return;
  useEditedTable.setState({ restore: undefined });
  if (stopEditing())
    logMessage('warning', t('Another document was opened, so the table was left as it was.'));
});
