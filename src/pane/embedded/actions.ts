import { EmbeddedDocument } from '../../docx/embeddedDocument';
import { DOCUMENT_NAME } from '../../model/documentTypes';
import { UserError } from '../../model/errors';
import { sentences, t } from '../../model/language/translate';
import { stemOf } from '../../model/words';
import { downloadWordFile } from '../download';
import { useDocument } from '../state/document';
import { useEditedTable } from '../state/editedTable';
import { logMessage, logUndoable } from '../state/log';
import { useSettings } from '../state/settings';
import { useRevisions } from './revisions';

export const unnamed = (): string => t('Pictures.docx ## file name of a new document');

function replace(next: EmbeddedDocument, nextName: string | undefined, text: string): void {
  const { embedded, name, busy, replaceEmbedded } = useDocument.getState();
  if (busy) throw new UserError(t('The document is being changed. Wait for that to finish, then try again.'));
  if (useEditedTable.getState().table)
    throw new UserError(t('A table of this document is being edited. Press Update table or Cancel first.'));
  const { unsaved } = useRevisions.getState();
  replaceEmbedded(next, nextName);
  if (!unsaved || !embedded) return logMessage('info', text);
  logUndoable(sentences(text, t('The previous document had changes that were not downloaded.')), () => {
    replaceEmbedded(embedded, name);
    useRevisions.setState({ unsaved });
  });
}

export function newDocument(): void {
  replace(
    EmbeddedDocument.blank(useSettings.getState().settings.assumedPaper),
    undefined,
    t('Started a blank document.'),
  );
}

export async function openDocument(file: File): Promise<void> {
  const opened = EmbeddedDocument.open(new Uint8Array(await file.arrayBuffer()), 'end');
  replace(
    opened,
    DOCUMENT_NAME.test(file.name) ? file.name : `${stemOf(file.name)}.docx`,
    t('Opened {name}. Pictures go at its end.', { name: file.name }),
  );
}

export function downloadDocument(): void {
  const { embedded, name = unnamed() } = useDocument.getState();
  if (!embedded) return;
  downloadWordFile(name, embedded.toBytes(name));
  const notes = embedded.notesOnSaving(name);
  if (notes.length > 0) logMessage('warning', sentences(...notes));
  useRevisions.setState({ unsaved: false });
}
