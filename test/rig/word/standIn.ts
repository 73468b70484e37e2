import { Document } from './api/document';
import { BatchRunner, callsOf, isCleanUp, isGreeting } from './batch';
import { describeCursor, locate, type Place } from './cursor';
import { OpenDocument } from './document/document';
import { runWithFault, schedule, type Fault } from './faults';
import { FileCopies } from './fileCopies';
import { makeDocx } from './makeDocx';
import { chooseProfile, supports, type ProfileName, type Quirks } from './profiles';

const BATCH = 93;
const FILE_PROPERTIES = 86;
const PAYLOAD_TOO_LARGE = 5103;
const RESPONSE_TOO_LARGE = 5104;
const CHANGES_DOCUMENT = /^(UpdateResult|Insert|Add|Delete|Detach|Set)/;

export interface WordOptions {
  profile: ProfileName;
  /** A blank Letter page if left out. */
  docx?: Uint8Array;
  quirks?: Partial<Quirks>;
  /** The language of Word's menus. */
  displayLanguage?: string;
  /** The document's end if left out. */
  cursor?: Place;
  /** 'viewing' refuses writes while `document.mode` still says readWrite (OfficeDev/office-js#5484).
   * 'notCheckedOut' is a file in a library that requires check-out (#601). */
  mode?: 'readWrite' | 'readOnly' | 'viewing' | 'notCheckedOut';
  /** Empty for a document that has never been saved. */
  url?: string;
  theme?: 'light' | 'dark';
}

/** Word, as office.js sees it through `window.external`, and the handles that a test has on it. */
export class StandIn {
  /** Each `context.sync()`: `{ bytes, responseBytes, calls, writes, inserts, fault?, error? }`. */
  requests = [];
  /** Calls that broke the rules of Microsoft's reference. Stopping throws if any are left here. */
  misuses: Error[] = [];
  /** Awaited before a request is answered, so a test can hold Word busy or act between two requests. */
  beforeRequest: ((entry) => unknown) | undefined;
  /** The same for each call of `getFileAsync` and of its file. */
  beforeFileCall: (() => unknown) | undefined;
  /** Set by whatever hosts office.js. */
  onSelectionChanged: (() => unknown) | undefined;
  options: WordOptions;
  profile;
  #doc: OpenDocument;
  #runner: BatchRunner;
  #files: FileCopies;
  #faults = [];
  #held = new Set();
  /** A request that has failed, and will yet be carried out. */
  #late: { request; due: number; cleanUps: unknown[] } | undefined;

  constructor(options: WordOptions) {
    this.options = options;
    this.profile = chooseProfile(options.profile, options.quirks);
    this.#doc = new OpenDocument(options.docx ?? makeDocx(), this.profile.quirks);
    this.#doc.readOnly = options.mode === 'readOnly' || options.mode === 'viewing';
    this.#doc.needsCheckOut = options.mode === 'notCheckedOut';
    this.#runner = new BatchRunner(this.#doc, this.profile, (error) => this.misuses.push(error));
    this.#files = new FileCopies(this.#doc);
    if (options.cursor) this.placeCursor(options.cursor);
  }

  /** The document as it now stands. */
  toBytes() {
    return this.#doc.package.toBytes();
  }

  /** As a click would: the pane hears of it. */
  placeCursor(place: Place) {
    this.#doc.select(locate(this.#doc, place, supports(this.profile, 'WordApi', '1.5')));
    return this.onSelectionChanged?.();
  }

  /** As the user would, at the cursor. A line feed starts a paragraph. */
  type(text: string) {
    new Document(this.#doc).getSelection().insertText(text, 'End').select('End');
    return this.onSelectionChanged?.();
  }

  /** As the user would, on the Review tab. */
  trackChanges() {
    this.#doc.trackingMode = 'TrackAll';
  }

  get cursor() {
    return describeCursor(this.#doc);
  }

  get saved() {
    return this.#doc.saved;
  }

  get closed() {
    return this.#doc.closed;
  }

  /** The files that `createDocument(...).open()` has opened. */
  get otherWindows() {
    return this.#doc.otherWindows;
  }

  /** How many times `getFileAsync` has been called. */
  get fileReads() {
    return this.#files.reads;
  }

  /** How many bytes of those files have been fetched. */
  get fileBytesRead() {
    return this.#files.bytesGiven;
  }

  /** Entries on the Undo list that no edit made. */
  get idleUndoEntries() {
    return this.#doc.idleUndoEntries;
  }

  inject(fault: Fault) {
    this.#faults.push(schedule(fault));
  }

  clearFaults() {
    this.#faults = [];
  }

  throwIfMisused() {
    if (this.misuses.length > 0) throw this.misuses[0];
  }

  /** One call of `window.external.Execute`. The answer starts with a status, of which 0 is success. */
  async execute(id, parameters) {
    if (id === FILE_PROPERTIES) return [0, { safeArray: [this.options.url ?? ''] }];
    if (id !== BATCH) {
      await this.beforeFileCall?.();
      return this.#files.execute(id, parameters);
    }
    const response = await this.#answer(parameters[0][4]);
    return typeof response === 'number' ? [response] : [0, 200, [], response];
  }

  /** Word takes requests in turn, so the objects of one that is still to come are not cleared up before it. */
  async #cleanUp(request) {
    await Promise.all(this.#held);
    if (this.#late) this.#late.cleanUps.push(request);
    return JSON.stringify(this.#late ? { Results: [] } : this.#runner.run(request));
  }

  #landLateRequest() {
    if (!(this.#late?.due < this.requests.length)) return;
    for (const request of [this.#late.request, ...this.#late.cleanUps]) this.#runner.run(request);
    this.#late = undefined;
  }

  #faultFor(entry) {
    const { requestLimit, tooLargeAnswer: code } = this.profile.quirks;
    if (entry.bytes <= requestLimit) return this.#faults.map((isDue) => isDue(entry)).find(Boolean);
    return code === 'success' ? { kind: 'writesNothing' } : { kind: 'failsBefore', code };
  }

  /** The response's text, or the status of a failure in transport. */
  async #answer(text) {
    const request = JSON.parse(text);
    if (isGreeting(request)) return JSON.stringify({ Results: [] });
    const calls = callsOf(request);
    if (calls.length === 0 && isCleanUp(request)) return this.#cleanUp(request);
    const entry = {
      bytes: Buffer.byteLength(text),
      calls,
      writes: calls.some((name) => CHANGES_DOCUMENT.test(name)),
      inserts: calls.filter((name) => name === 'InsertOoxml').length,
    };
    this.requests.push(entry);
    const held = this.beforeRequest?.(entry);
    this.#held.add(held);
    await held;
    this.#held.delete(held);
    this.#landLateRequest();
    const fault = this.#faultFor(entry);
    if (fault?.kind === 'landsLate')
      this.#late = { request, due: this.requests.length + (fault.lateBy ?? 1), cleanUps: [] };
    const before = this.#doc.selection;
    const run = () => this.#runner.run(request);
    const response = fault ? runWithFault(fault, this.#doc, entry, run) : run();
    if (fault) entry.fault = fault.kind;
    if (response.Error) entry.error = response.Error.Code;
    if (this.#doc.selection !== before) this.onSelectionChanged?.();
    if (entry.error === 'RequestPayloadSizeLimitExceeded') return PAYLOAD_TOO_LARGE;
    const answer = JSON.stringify(response);
    entry.responseBytes = Buffer.byteLength(answer);
    if (entry.responseBytes <= this.profile.quirks.responseLimit) return answer;
    entry.error = 'ResponsePayloadSizeLimitExceeded';
    return RESPONSE_TOO_LARGE;
  }
}
