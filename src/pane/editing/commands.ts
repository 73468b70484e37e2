import type { Stopped } from '../../insert/editing/replace';
import { updateTable, type Updated } from '../../insert/editing/update';
import type { RunOptions } from '../../insert/job';
import type { DocumentPort } from '../../insert/port';
import { plural } from '../../model/plural';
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

const LEFT_BEHIND = {
  'both tables': 'The document has two tables. The upper one is the old one, whole. Delete the lower one.',
  'new table': 'The new table is complete, and the old one has gone. Check the cross-references to it.',
  unknown: 'If the document has two tables, the upper one is the old one, whole. Delete the lower one.',
};

interface Replacing<Done> {
  verb: 'Updating' | 'Restoring';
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
    const { status, error, remains, resume } = result;
    const tell = (): void =>
      logMessage(
        status === 'failed' ? 'error' : remains === 'old table' ? 'info' : 'warning',
        error.message,
        error,
      );
    tell();
    if (error.code === TABLE_CHANGED && remains === 'old table' && job.verb === 'Updating')
      offerAction({ label: 'Load it again, with my changes', run: () => void loadAgain() });
    if (!resume || remains === 'old table') return;
    useEditedTable.setState({ isLocked: true });
    offerResume({
      hint: 'Resume finishes the new table, and only then removes the old one.',
      resume: () => replace(job, (options) => resume(options)),
      giveUp() {
        useEditedTable.setState({ isLocked: false });
        if (remains === 'new table') stopEditing();
        logMessage('warning', `Stopped. ${LEFT_BEHIND[remains]}`);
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
  logMessage(remarks.some(Boolean) ? 'warning' : 'success', [text, ...remarks].filter(Boolean).join(' '));
}

function restore(updated: Updated): Promise<void> {
  const notices = new Set<string>();
  function done(): void {
    useEditedTable.setState({ restore: undefined });
    tellDone('Restored the previous table.', [...notices]);
  }
  return replace({ verb: 'Restoring', notices, done }, (options) => updated.restore(options));
}

export async function updateEditedTable(): Promise<void> {
  await listSettled();
  const { table } = useEditedTable.getState();
  const { rows } = useList.getState();
  const pictures = picturesOf(rows);
  // Rows can also go by Cut, Undo and Redo.
  if (!table || !(await table.mayKeepOnly(pictures))) return;
  const { settings } = useSettings.getState();
  const notices = new Set<string>();
  function done(updated: Updated): void {
    const run = (): Promise<void> => restore(updated);
    stopEditing();
    useEditedTable.setState({ restore: run });
    tellDone(`Updated the table. It has ${plural(pictures.length, 'picture')}.`, [
      omitted(unreadableOf(rows)),
      ...notices,
    ]);
    offerAction({ label: 'Restore previous table', run: () => void run() });
  }
  await replace({ verb: 'Updating', notices, done }, (options, document) =>
    updateTable({ loaded: table.loaded, pictures, settings, document, library: pictureLibrary }, options),
  );
}

// A script can open another document in a browser.
useDocument.subscribe(({ port }, before) => {
  if (port === before.port) return;
  useEditedTable.setState({ restore: undefined });
  if (stopEditing()) logMessage('warning', 'Another document was opened, so the table was left as it was.');
});
