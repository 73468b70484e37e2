import { retyped } from '../../docx/open';
import type { DocumentPort } from '../../insert/port';
import type { WordHost } from '../../script/host';
import * as word from '../../word/documentFile';
import { readDocumentBytes } from '../../word/fileBytes';
import { download, downloadWordFile } from '../download';
import { useScript } from './scriptStore';

function confirmDiscard(): Promise<boolean> {
  return new Promise((resolve) => {
    const answerDiscard = (discard: boolean): void => {
      useScript.setState({ answerDiscard: undefined });
      resolve(discard);
    };
    useScript.setState({ answerDiscard });
  });
}

export async function wordHost(document: DocumentPort): Promise<WordHost> {
  return {
    kind: 'word',
    document,
    name: await word.readDocumentName(),
    canDownload: word.canDownload(),
    canClose: word.canClose(),
    save: word.saveDocument,
    close: word.closeDocument,
    openInNewWindow: word.openInNewWindow,
    confirmDiscard,
    async download(format, name) {
      if (format === 'html') {
        // The byte order mark outranks whatever character set Word's markup declares.
        download(name, new Blob(['\uFEFF', await word.readHtml()], { type: 'text/html' }));
        return [];
      }
      const { bytes, notes } = retyped(await readDocumentBytes(), name);
      downloadWordFile(name, bytes);
      return notes;
    },
  };
}
