import type { SectionChange } from '../model/documentStyle';
import type { Twips } from '../model/length';
import type { Box, Page } from '../model/page';
import type { AfterInserting } from '../model/settings';
import type { Fragment } from '../ooxml/fragment';
import type { Survey } from '../ooxml/read/survey';
import type { EditingPort } from './editing/port';
import type { SectionSideEffects } from './sectionSideEffects';

export type Cursor =
  | { kind: 'body'; trackingChanges: boolean }
  | { kind: 'cell'; trackingChanges: boolean }
  /** Nothing may be inserted here. The reason names the cause and the remedy. `isProtected`: by Restrict Editing or a lock. */
  | { kind: 'blocked'; reason: string; isProtected?: boolean };

export interface PageFacts {
  /** Undefined where the host does not reveal it; the `assumedPaper` setting then applies. */
  page: Page | undefined;
  /** Whether it came from Word's page setup or from reading the document's file. */
  source: 'pageSetup' | 'file' | 'settings';
  /** The Caption style's size in points, where it is known. */
  captionPoints?: number;
  sideEffects?: SectionSideEffects;
  /** Word did not hand over the document's file, which alone shows headers and text boxes. */
  fileWithheld?: boolean;
  /** The file is long, so it is not fetched again until the text shows a change that matters. */
  fileIsCached?: boolean;
}

export interface Destination {
  cursor: Cursor;
  pageFacts: PageFacts;
}

export interface Reading extends Destination {
  survey: Survey;
}

/** Why the document is read. In Word, that decides what the reading may cost. */
export type Occasion =
  /** The cursor has moved. Word's file is not fetched, and Undo gains no entry. */
  | 'glance'
  /** The user has turned to the pane, and may have changed anything. Undo gains no entry. */
  | 'look'
  /** The same, and the file is fetched however long it is. */
  | 'reload'
  /** The last reading will do, if the add-in has changed nothing since. */
  | 'plan'
  /** The cursor's place must be exact. */
  | 'write';

/** A cell that can take a picture. */
export interface FreeCell {
  /** The width inside its margins. */
  width: Twips;
  /** The row's own height, where it has one that should bound the picture. */
  height?: Twips;
  /** The user's paragraphs between the previous picture's place and this cell. */
  textsPassed: string[];
}

/** One job's place in the document. It outlives a failed request, so that the job can resume. */
export interface Insertion {
  /** How many of this job's pictures the document really holds. It also clears up after the last write. */
  count(): Promise<number>;
  /** Moves the cursor. Returns a notice where the host did less than was asked. */
  finish(after: AfterInserting): Promise<string | undefined>;
  /** After the job has started over: a notice where a write that was given up on has arrived too. */
  findCopies(): Promise<string | undefined>;
}

export interface TableInsertion extends Insertion {
  /** The first table goes at the cursor, and each later one straight after the one before. */
  write(table: Fragment): Promise<void>;
}

export interface CellInsertion extends Insertion {
  /** The next free cells. Those past the table's end are predicted from its last row. */
  freeCells(count: number): Promise<FreeCell[]>;
  /** Adds rows until `count` cells are free, and writes what `contentFor` makes for them, or for the first of them. */
  fill(count: number, contentFor: (cells: FreeCell[]) => Promise<Fragment[]>): Promise<void>;
}

export interface ControlInsertion extends Insertion {
  /** Of the empty picture content controls from the cursor on. */
  readonly sizes: Box[];
  /** The picture of each paragraph goes in the next control. */
  fill(paragraphs: Fragment): Promise<void>;
}

/** What is still out of date after a host has renumbered all that it can. */
export interface Renumbered {
  /** Numbers of captions, and references to them. */
  stale: number;
  /** The same, and tables of figures, where the field is locked against updates. */
  locked: number;
  staleTables: number;
  /** A table of figures has its new entries, but its page numbers are as they were. */
  lacksPageNumbers: boolean;
}

/** The document that is written to. Every failure is a `UserError`. */
export interface DocumentPort {
  /** The most bytes that one write may hold. */
  readonly requestBudget: number;
  /** False where the page setup of existing sections cannot be changed. */
  readonly canRestyleDocument: boolean;
  readonly editing: EditingPort;

  readCursor(): Promise<Cursor>;
  read(occasion: Occasion): Promise<Reading>;

  /** Neither touches the document before its first write. */
  newTable(section: SectionChange): TableInsertion;
  fillTable(): CellInsertion;
  /** How picture content controls are filled: in place, by replacing the table that holds them, or not at all. */
  readonly pictureControls: { fill(): ControlInsertion } | 'inTables' | 'never';

  /**
   * Updates the captions of a SEQ name, or of a style that numbers itself, with the references to them and their
   * tables of figures. The first `from` numbers are left alone. `refreshNumbers` puts the answer into words.
   */
  renumber(sequence: string, from: number): Promise<Renumbered>;

  /** Whole paragraphs at the cursor, placed as a table would be. The cursor moves below them. */
  insertParagraphs(paragraphs: Fragment): Promise<void>;
  breakPage(): Promise<void>;
  goTo(edge: 'start' | 'end'): Promise<void>;
  hasBookmark(name: string): Promise<boolean>;
  goToBookmark(name: string): Promise<void>;
  /** To the next paragraph, or the next row inside a table. At the document's end it adds a paragraph. */
  lineDown(): Promise<void>;
}

/** The `code` of a write that the host refused for its size. */
export const REQUEST_TOO_LARGE = 'RequestPayloadSizeLimitExceeded';
