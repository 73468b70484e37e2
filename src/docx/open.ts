import { documentTypeOf } from '../model/documentTypes';
import { UserError } from '../model/errors';
import { sentences, t } from '../model/language/translate';
import { PAPERS, type PaperName } from '../model/page';
import { TooLargeError } from '../model/zip/directory';
import { unzip } from '../model/zip/unpack';
import { blankDocumentParts } from '../ooxml/blankDocument';
import { paragraph } from '../ooxml/paragraph';
import { readMainDocument } from '../ooxml/read/document';
import { child, isWord, outermost } from '../ooxml/read/nodes';
import { partText } from '../ooxml/read/package';
import { DocxPackage } from './docxPackage';
import { Editor } from './editor';
import { create, partBytes } from '../ooxml/elements';
import { edgeOf } from './navigation';
import { CONTENT_TYPES_PART } from './savedType';

function oldOrEncrypted(): string {
  return t(
    'This is an old .doc file, or it has a password. In Word, save it as a .docx with no password, and open that.',
  );
}

function notADocument(): string {
  return t(
    'This is not a Word .docx file, or it is damaged. In Word, save it as "Word Document (.docx)", and open that.',
  );
}

function editorOn(files: Record<string, Uint8Array>, edge: 'start' | 'end'): Editor {
  const docx = new DocxPackage(files);
  const main = readMainDocument(docx);
  if (!main || !docx.root(CONTENT_TYPES_PART)) throw new UserError(notADocument());
  const { body } = main;
  // Word, too, gives a last paragraph to a file that has none.
  if (!isWord(outermost(body, 'p', 'tbl').at(-1), 'p'))
    body.insertBefore(create(body, paragraph()), child(body, 'sectPr') ?? null);
  const cursor = edgeOf(body, edge);
  if (!cursor) throw new UserError(notADocument());
  return new Editor(docx, main, cursor);
}

export function openBlank(paper: PaperName): Editor {
  const parts = Object.entries(blankDocumentParts(PAPERS[paper]));
  return editorOn(Object.fromEntries(parts.map(([name, root]) => [name, partBytes(root)])), 'end');
}

export function openDocx(bytes: Uint8Array, edge: 'start' | 'end'): Editor {
  // Both begin with the signature of an OLE compound file.
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf) throw new UserError(oldOrEncrypted());
  try {
    return editorOn(unzip(bytes), edge);
  } catch (error) {
    if (error instanceof TooLargeError)
      throw new UserError(
        sentences(error.message, t('Open it in Word and save it again. If it is still too large, split it.')),
        {
          cause: error,
        },
      );
    throw error instanceof UserError ? error : new UserError(notADocument(), { cause: error });
  }
}

/** Word's own copy of its document, as a file of this name. One that fits its name is passed on untouched. */
export function retyped(bytes: Uint8Array, fileName: string): { bytes: Uint8Array; notes: string[] } {
  const types = unzip(bytes, (name) => name === CONTENT_TYPES_PART)[CONTENT_TYPES_PART];
  if (!types || partText(types).includes(documentTypeOf(fileName).mainPart)) return { bytes, notes: [] };
  const docx = new DocxPackage(unzip(bytes));
  return { bytes: docx.toBytes(fileName), notes: docx.notesOnSaving(fileName) };
}
