import type { SendRequest } from '../insert/job';
import type { DocumentPort } from '../insert/port';
import type { PaperName } from '../model/page';
import type { PictureFile } from '../model/picture';

export type SaveFormat = 'doc' | 'html' | 'rtf';

export interface FoundFiles {
  files: PictureFile[];
  /** They come from a folder or a pattern, so they are filtered and sorted. */
  isGroup: boolean;
}

export interface FileFinder {
  /** Throws a `UserError` where the path names no file, or is a tie. `modified` settles a tie. */
  find(path: string, modified?: number): FoundFiles;
}

export interface SavableDocument extends DocumentPort {
  /** As the kind of Word file that this name promises. */
  toBytes(fileName?: string): Uint8Array;
  /** What the user must know of that file, such as that it has lost its macros. */
  notesOnSaving(fileName: string): string[];
}

/** A host that holds a .docx in memory: the plain browser and the command line. */
export interface EmbeddedHost {
  kind: 'embedded';
  /** What the user has open before the script starts. */
  current?: { document: SavableDocument; name?: string };
  /** Whether changes that the script does not save are lost when it ends. */
  forgetsDocument: boolean;
  blank(paper: PaperName): SavableDocument;
  open(bytes: Uint8Array): SavableDocument;
  /** The open document or its name has changed. */
  show?(document: SavableDocument | undefined, name: string | undefined): void;
  /** Where a `save as` path leads. A Windows path is foreign on a disk that cannot have it. */
  locate(path: string): { location: string; isForeign?: boolean };
  /** Throws a `UserError` where saving is sure to fail. */
  checkSave(format: SaveFormat, location: string): void;
  /** Returns what to tell the user. */
  write(docx: Uint8Array, format: SaveFormat, location: string): Promise<string>;
}

/** The pane in Word, which reaches one document and no disk. */
export interface WordHost {
  kind: 'word';
  document: DocumentPort;
  /** Undefined until the document is saved. */
  name: string | undefined;
  canDownload: boolean;
  canClose: boolean;
  save(): Promise<void>;
  /** Returns what the user must know of the file. */
  download(format: 'doc' | 'html', name: string): Promise<string[]>;
  openInNewWindow(file: Blob): Promise<void>;
  confirmDiscard(): Promise<boolean>;
  close(mode: 'save' | 'discard'): Promise<void>;
}

export interface ScriptHost {
  files: FileFinder;
  library: SendRequest['library'];
  documents: EmbeddedHost | WordHost;
}
