import { lockedControl, missingBookmark, restrictedEditing } from '../insert/cursorMessages';
import { refuseIfBlocked } from '../insert/destination';
import type { EditingPort } from '../insert/editing/port';
import { pageFactsOf } from '../insert/pageFacts';
import type {
  CellInsertion,
  ControlInsertion,
  Cursor,
  DocumentPort,
  Reading,
  Renumbered,
  TableInsertion,
} from '../insert/port';
import { sectionSideEffects } from '../insert/sectionSideEffects';
import type { SectionChange } from '../model/documentStyle';
import { UserError } from '../model/errors';
import { textArea, type Page, type PaperName } from '../model/page';
import { blocksOnly, type Fragment } from '../ooxml/fragment';
import { pageBreakParagraph } from '../ooxml/paragraph';
import { bookmarkPosition } from '../ooxml/read/bookmarks';
import { isInLockedControl } from '../ooxml/read/controls';
import { ancestor } from '../ooxml/read/nodes';
import { readPage } from '../ooxml/read/sections';
import { outerEdge } from './blocks';
import { cellInsertion } from './cellInsertion';
import type { Editor } from './editor';
import { edgeOf, leaveTables, lineDown } from './navigation';
import { openBlank, openDocx } from './open';
import { controlInsertion } from './pictureControls';
import { sectionAt } from './sections';
import { tableInsertion } from './tableInsertion';

/** Turns a throw into a rejection, as the port promises. */
function later<T>(work: () => T): Promise<T> {
  return Promise.resolve().then(work);
}

/** The pane's first screen has a blank document, with nothing in it to edit or renumber. */
function editingOnDemand(editor: Editor): EditingPort {
  const port = async (): Promise<Omit<EditingPort, 'requestLimit'>> =>
    (await import('./editing')).embeddedEditing(editor);
  return {
    requestLimit: Infinity,
    tableAtCursor: async () => (await port()).tableAtCursor(),
    goToTable: async (number) => (await port()).goToTable(number),
    addBookmark: async (label, name) => (await port()).addBookmark(label, name),
    insertInline: async (paragraph) => (await port()).insertInline(paragraph),
  };
}

/** The document port on a .docx in memory, for a plain browser and the command line. */
export class EmbeddedDocument implements DocumentPort {
  readonly requestBudget = Infinity;
  readonly canRestyleDocument = true;

  readonly editing: EditingPort;

  private constructor(private readonly editor: Editor) {
    this.editing = editingOnDemand(editor);
  }

  static blank(paper: PaperName): EmbeddedDocument {
    return new EmbeddedDocument(openBlank(paper));
  }

  static open(bytes: Uint8Array, cursor: 'start' | 'end'): EmbeddedDocument {
    return new EmbeddedDocument(openDocx(bytes, cursor));
  }

  toBytes(fileName = '.docx'): Uint8Array {
    return this.editor.files.toBytes(fileName);
  }

  notesOnSaving(fileName: string): string[] {
    return this.editor.files.notesOnSaving(fileName);
  }

  onChange(listener: () => void): () => void {
    this.editor.listeners.add(listener);
    return () => this.editor.listeners.delete(listener);
  }

  readCursor(): Promise<Cursor> {
    const { cursor, main } = this.editor;
    const { restricted, trackingChanges } = main.settings;
    const isInside = this.editor.place().side === 'inside';
    const edge = outerEdge(cursor.paragraph, isInside ? 'nextSibling' : 'previousSibling');
    const reason = (restricted && restrictedEditing()) || (isInLockedControl(edge) && lockedControl());
    if (reason) return Promise.resolve({ kind: 'blocked', reason });
    return Promise.resolve({ kind: ancestor(cursor.paragraph, 'tc') ? 'cell' : 'body', trackingChanges });
  }

  async read(): Promise<Reading> {
    const cursor = await this.readCursor();
    const survey = this.editor.survey();
    // With tracking on the user's section must stay as it is, so that rejecting the breaks gives it back.
    const sideEffects = survey.settings.trackingChanges
      ? { ...sectionSideEffects(survey, this.editor.place(), 'nothing'), hasNoHeader: false }
      : undefined;
    return { cursor, survey, pageFacts: { ...pageFactsOf(survey), sideEffects } };
  }

  newTable(section: SectionChange): TableInsertion {
    return tableInsertion(this.editor, section);
  }

  fillTable(): CellInsertion {
    return cellInsertion(this.editor, textArea(this.page()).width);
  }

  readonly pictureControls = { fill: (): ControlInsertion => controlInsertion(this.editor) };

  async renumber(sequence: string, from: number): Promise<Renumbered> {
    const { renumber } = await import('./renumber');
    return renumber(this.editor, sequence, from);
  }

  async insertParagraphs(paragraphs: Fragment): Promise<void> {
    const blocks = await this.editor.import(paragraphs);
    const anchor = this.editor.anchor();
    this.editor.placeBefore(anchor, ...blocks);
    this.editor.moveTo(anchor);
    this.editor.added();
  }

  async breakPage(): Promise<void> {
    refuseIfBlocked(await this.readCursor());
    leaveTables(this.editor);
    await this.insertParagraphs(blocksOnly([pageBreakParagraph()]));
  }

  goTo(edge: 'start' | 'end'): Promise<void> {
    this.editor.cursor = edgeOf(this.editor.main.body, edge) ?? this.editor.cursor;
    return Promise.resolve();
  }

  hasBookmark(name: string): Promise<boolean> {
    return later(() => bookmarkPosition(this.editor.main.body, name) !== undefined);
  }

  goToBookmark(name: string): Promise<void> {
    const position = bookmarkPosition(this.editor.main.body, name);
    if (!position) return Promise.reject(new UserError(missingBookmark(name)));
    this.editor.cursor = position;
    return Promise.resolve();
  }

  lineDown(): Promise<void> {
    return later(() => lineDown(this.editor));
  }

  private page(): Page {
    return readPage(sectionAt(this.editor), this.editor.main.settings.gutterAtTop);
  }
}
