import type { AfterInserting } from '../../model/settings';
import type { Fragment } from '../../ooxml/fragment';
import type { Survey } from '../../ooxml/read/survey';
import type { Fingerprint } from '../../ooxml/read/table/fingerprint';
import type { TablePiece } from '../../ooxml/read/table/pieces';

/** A top-level table as it was when it was read. The host can find it again after the user has typed elsewhere. */
export interface DocumentTable {
  /** The pieces of its job, in order (`tablesOf`). One that is read in parts may come as several. */
  pieces: TablePiece[];
  /** The document, with the cursor at the start of the table's first paragraph. Pictures' bytes are not needed. */
  survey: Survey;
  /** Of the pieces (`fingerprintOf`), taken when they were read. */
  fingerprint: Fingerprint;
  /** The table as it is now. Rejects with `tableGone()` where it cannot be found. */
  reread(): Promise<DocumentTable>;
  /** Touches nothing before its first write. */
  replacement(): Replacement;
}

/** A new table that takes an old one's place. It outlives a failed request, so that the job can resume. */
export interface Replacement {
  /** True where nothing reaches the document before `commit`, which then does all or nothing. */
  readonly isAtomic: boolean;
  /**
   * The first piece goes below the old table, with a paragraph between, and each later one straight after the
   * one before. Bookmarks have their real names, which the old table still has too.
   */
  write(table: Fragment): Promise<void>;
  /** How many of the pictures written (`Fragment.altTexts`) the document really holds. */
  count(): Promise<number>;
  /**
   * Checks the old table with `requireUnchanged`, moves the bookmarks, and deletes it and the paragraph between.
   * The cursor ends in the new table, which is returned. After a failure it can be called again.
   */
  commit(): Promise<DocumentTable>;
  /** Asked after a failed `commit`, so that the message is true. */
  oldTableRemains(): Promise<boolean>;
  /** After `commit`: moves the cursor, as after an insertion. Returns a notice where the host did less. */
  finish(after: AfterInserting): Promise<string | undefined>;
}

/** The label and number of a caption, which a cross-reference shows. */
export interface CaptionLabel {
  /** The caption's place in the paragraphs of the last reading. */
  paragraph: number;
  /** What the paragraph begins with, such as "Figure 12". */
  text: string;
}

/** The part of the document port that works on what is in the document already. */
export interface EditingPort {
  /** The size at which the host is known to refuse a request. `requestBudget` stays well under it. */
  readonly requestLimit: number;

  /** The outermost table round the cursor. Rejects with `notInATable()` where there is none. */
  tableAtCursor(): Promise<DocumentTable>;
  /** To the first cell of the nth top-level table, from 1. The pieces of one job count once (`tablesOf`). */
  goToTable(number: number): Promise<void>;

  addBookmark(label: CaptionLabel, name: string): Promise<void>;
  /** The runs of this one paragraph, into the cursor's paragraph. The cursor moves past them. */
  insertInline(paragraph: Fragment): Promise<void>;
}

/** The `code` of the error for a new table that is not as it was written. */
export const BROKEN_COPY = 'BrokenCopy';
