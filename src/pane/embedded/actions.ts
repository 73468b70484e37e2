import { EmbeddedDocument } from '../../docx/embeddedDocument';
import { stemOf } from '../../model/caption';
import { DOCUMENT_NAME } from '../../model/documentTypes';
import { UserError } from '../../model/errors';
import { downloadWordFile } from '../download';
import { useDocument } from '../state/document';
import { useEditedTable } from '../state/editedTable';
import { logMessage, logUndoable } from '../state/log';
import { useSettings } from '../state/settings';
import { useRevisions } from './revisions';

export const UNNAMED = 'Pictures.docx';

function replace(next: EmbeddedDocument, nextName: string | undefined, text: string): void {
  const { embedded, name, busy, replaceEmbedded } = useDocument.getState();
  if (busy) throw new UserError('The document is being written to. Wait for that to finish, then try again.');
  if (useEditedTable.getState().table)
    throw new UserError('A table of this document is being edited. Press Update table or Cancel first.');
  const { unsaved } = useRevisions.getState();
  replaceEmbedded(next, nextName);
  if (!unsaved || !embedded) return logMessage('info', text);
  logUndoable(`${text} The one before it had changes that were not downloaded.`, () => {
    replaceEmbedded(embedded, name);
    useRevisions.setState({ unsaved });
  });
}

export function newDocument(): void {
  replace(
    EmbeddedDocument.blank(useSettings.getState().settings.assumedPaper),
    undefined,
    'Started a blank document.',
  );
}

export async function openDocument(file: File): Promise<void> {
  const opened = EmbeddedDocument.open(new Uint8Array(await file.arrayBuffer()), 'end');
  replace(
    opened,
    DOCUMENT_NAME.test(file.name) ? file.name : `${stemOf(file.name)}.docx`,
    `Opened ${file.name}. Pictures go at its end.`,
  );
}

export function downloadDocument(): void {
  const { embedded, name = UNNAMED } = useDocument.getState();
  if (!embedded) return;
  downloadWordFile(name, embedded.toBytes(name));
  const notes = embedded.notesOnSaving(name);
  if (notes.length > 0) logMessage('warning', notes.join(' '));
  useRevisions.setState({ unsaved: false });
}
