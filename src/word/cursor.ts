import { lockedControl, readOnlyDocument, restrictedEditing } from '../insert/cursorMessages';
import type { Cursor } from '../insert/port';
import { UserError } from '../model/errors';
import { t } from '../model/language/translate';
import { compareParagraphs, cursorParagraph, isEqual } from './paragraphs';
import { supports } from './requirements';
import type { Context } from './run';

/** What only the document's file tells, on some kinds of Word. */
export interface KnownFromFile {
  restricted: boolean;
  trackingChanges: boolean;
  /** `parentContentControl` can miss a plain-text control (OfficeDev/office-js#1302). */
  isInLockedControl: boolean;
}

/** The cursor, read in two steps: the constructor queues the first, and `askMore` the second. */
export class CursorReading {
  private readonly selection: Word.Range;
  private readonly last: Word.Paragraph;
  private readonly first: Word.Paragraph;
  private readonly control: Word.ContentControl;
  private story: Word.Body;
  private sameCell: OfficeExtension.ClientResult<string> | undefined;
  private readonly knowsProtection = supports('WordApiDesktop', '1.4');
  private readonly knowsTracking = supports('WordApi', '1.4');

  constructor(private readonly context: Context) {
    const { document } = context;
    this.last = cursorParagraph(context).load('text,tableNestingLevel,isLastParagraph');
    this.selection = document.getSelection().load('isEmpty');
    this.first = this.selection.paragraphs.getFirst().load('text,tableNestingLevel');
    // With the cursor in a comment, any other use of this body has crashed Word (OfficeDev/office-js#6520).
    this.story = this.last.parentBody.load('type');
    this.control = this.last.parentContentControlOrNullObject.load('cannotEdit');
    if (this.knowsProtection) document.load('protectionType,isReadOnly');
    if (this.knowsTracking) document.load('changeTrackingMode');
  }

  /** It queues nothing unless the cursor is in a table. A cell's story is that of the table around it. */
  askMore(): void {
    const { first, last } = this;
    if (this.story.type !== 'TableCell') return;
    for (let level = 0; level < last.tableNestingLevel; level++) this.story = this.story.parentBody;
    this.story.load('type');
    if (!this.isSelection || first.tableNestingLevel !== last.tableNestingLevel) return;
    this.sameCell = compareParagraphs(
      first.parentBody.paragraphs.getFirst(),
      last.parentBody.paragraphs.getFirst(),
    );
  }

  /** After the first step, this is true in any table too. */
  get isInMainText(): boolean {
    return ['MainDoc', 'Section', 'TableCell'].includes(this.story.type);
  }

  get isInCell(): boolean {
    return this.last.tableNestingLevel > 0;
  }

  /** Known after the first step. Where it is false, the selection is in one cell. */
  get isSelection(): boolean {
    return !this.selection.isEmpty;
  }

  get spansCells(): boolean {
    return this.sameCell !== undefined && !isEqual(this.sameCell);
  }

  /** The selection's last paragraph. Of several selected cells it is the first one's, after the second step. */
  get paragraph(): Word.Paragraph {
    return this.spansCells ? this.first : this.last;
  }

  requireMainText(): void {
    const reason = this.wrongStory();
    if (reason) throw new UserError(reason);
  }

  verdict(file: KnownFromFile | undefined): Cursor {
    const { control, knowsProtection, knowsTracking } = this;
    const { document } = this.context;
    const restricted = knowsProtection
      ? document.protectionType !== 'NoProtection' && document.protectionType !== 'AllowOnlyRevisions'
      : file?.restricted;
    const readOnly =
      Office.context.document.mode === Office.DocumentMode.ReadOnly ||
      (knowsProtection && document.isReadOnly);
    if (restricted) return { kind: 'blocked', reason: restrictedEditing(), isProtected: true };
    const reason = readOnly ? readOnlyDocument() : this.wrongStory();
    if (reason) return { kind: 'blocked', reason };
    if (control.isNullObject ? file?.isInLockedControl : control.cannotEdit)
      return { kind: 'blocked', reason: lockedControl(), isProtected: true };
    const trackingChanges = knowsTracking
      ? document.changeTrackingMode !== 'Off'
      : file?.trackingChanges === true;
    return { kind: this.isInCell ? 'cell' : 'body', trackingChanges };
  }

  private wrongStory(): string | undefined {
    if (this.isInMainText) return undefined;
    return t(
      "The cursor is in {story, select, Header {a header} Footer {a footer} Footnote {a footnote} Endnote {an endnote} NoteItem {a note} Shape {a text box} other {a note, a comment or a text box}}. Click in the document's main text, then try again.",
      { story: this.story.type },
    );
  }
}

/** Both steps. */
export async function readCursor(context: Context): Promise<CursorReading> {
  const cursor = new CursorReading(context);
  await context.sync();
  cursor.askMore();
  await context.sync();
  return cursor;
}
