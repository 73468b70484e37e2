import { WordError } from '../errors';
import type { Quirks } from '../profiles';
import { Package } from './package';
import { isOn } from './properties';
import { at, endOf, Story, type Point, type Span } from './story';
import { Styles } from './styles';
import { parse, type Element } from './xml';

const PROTECTION_TYPES = {
  readOnly: 'AllowOnlyReading',
  comments: 'AllowOnlyComments',
  forms: 'AllowOnlyFormFields',
  trackedChanges: 'AllowOnlyRevisions',
};

/** Says where a point lies after an edit. With `stays`, it keeps ahead of content inserted right there. */
type Move = (point: Point, stays: boolean) => Point;

/** The open document. */
export class OpenDocument {
  package: Package;
  quirks: Quirks;
  main: Story;
  styles: Styles;
  settings: Element;
  readOnly = false;
  saved = true;
  closed = false;
  /** The files that the add-in has opened beside this one. */
  otherWindows: Uint8Array[] = [];
  /** How many times `insertOoxml` has run. */
  inserts = 0;
  /** Set by an injected fault: called before each `insertOoxml`, which writes nothing if it returns false. */
  mayInsert: (() => boolean) | undefined;
  /** Entries that reading has put on the Undo list. */
  idleUndoEntries = 0;
  /** What each collection held when this `Word.run` first read it, by its owner and name. */
  firstReadings = new Map<Element, Record<string, unknown[]>>();
  needsCheckOut = false;
  trackingMode: string;
  selection: () => Span;
  #stories: Story[];
  #moves: Move[] = [];
  #lastId = 900_000;

  constructor(bytes, quirks) {
    this.package = new Package(bytes);
    this.quirks = quirks;
    const [part] = this.package.related('', 'officeDocument');
    this.main = new Story('MainDoc', this.package.xml(part).child('w:body'), part);
    this.#stories = [this.main];
    this.styles = new Styles(this.package, part, quirks);
    this.settings = this.package.xml(this.package.related(part, 'settings')[0]) ?? parse('<w:settings/>');
    this.trackingMode = isOn(this.settings.child('w:trackRevisions')) ? 'TrackAll' : 'Off';
    this.select(at(endOf(this.main.root)));
  }

  get protectionType() {
    const { 'w:edit': edit, 'w:enforcement': enforced } =
      this.settings.child('w:documentProtection')?.attributes ?? {};
    return (['1', 'true', 'on'].includes(enforced) && PROTECTION_TYPES[edit]) || 'NoProtection';
  }

  get isTracking() {
    return this.trackingMode !== 'Off' || this.protectionType === 'AllowOnlyRevisions';
  }

  nextId() {
    return ++this.#lastId;
  }

  /** A collection's `list`, held at its first answer where collections go stale. */
  listing(owner: Element | undefined, name, list: () => unknown[]) {
    if (!this.quirks.collectionsGoStale || !owner) return list;
    return () => {
      if (!this.firstReadings.has(owner)) this.firstReadings.set(owner, {});
      return (this.firstReadings.get(owner)[name] ??= list());
    };
  }

  addStory(story: Story) {
    this.#stories.push(story);
    return story;
  }

  /** Throws for an element that has been deleted. */
  storyOf(element: Element): Story {
    for (let each = element; each; each = each.parent) {
      const story = this.#stories.find(({ root }) => root === each);
      if (story) return story;
    }
    throw new WordError('ItemNotFound', 'The object has been deleted.');
  }

  edited(move?: Move) {
    if (move) this.#moves.push(move);
    for (const story of this.#stories) story.edited();
  }

  /** Returns a function that gives the span as later edits have moved it. */
  follow(span: Span) {
    let applied = this.#moves.length;
    return () => {
      for (; applied < this.#moves.length; applied++) {
        const move = this.#moves[applied];
        const { start, end } = span;
        const isCursor = start.paragraph === end.paragraph && start.offset === end.offset;
        span = isCursor
          ? at(move(start, this.quirks.cursorAfterInsert === 'before'))
          : { start: move(start, false), end: move(end, true) };
      }
      return span;
    };
  }

  select(span: Span) {
    this.selection = this.follow(span);
  }

  /** Call before every change, with the element that it touches. */
  beginEdit(element?: Element) {
    // OfficeDev/office-js#5484: a document that is only being viewed gives a bare GeneralException.
    if (this.readOnly) throw new WordError('GeneralException');
    // OfficeDev/office-js#601: the cause is in the message, not the code.
    if (this.needsCheckOut) throw new WordError('GeneralException', 'documentNotSupported');
    const isProtected = !['NoProtection', 'AllowOnlyRevisions'].includes(this.protectionType);
    if (isProtected || isLocked(element?.closest('w:sdt'))) throw new WordError(this.quirks.refusalCode);
    this.saved = false;
  }
}

export const isLocked = (control?: Element) =>
  /contentLocked/i.test(control?.value('w:sdtPr', 'w:lock') ?? '');
