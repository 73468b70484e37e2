import { missingBookmark } from '../../insert/cursorMessages';
import { refuseIfBlocked, resolveTarget } from '../../insert/destination';
import { loadTable, type LoadedTable } from '../../insert/editing/load';
import { trackChangesIsOn } from '../../insert/editing/tableMessages';
import type { Destination } from '../../insert/port';
import { findMisfit } from '../../layout/misfit';
import { UserError } from '../../model/errors';
import { t } from '../../model/language/translate';
import type { Settings } from '../../model/settings';
import type { OpenDocument } from '../session/session';

interface Tracked {
  /** Undefined where the cursor's place cannot be told without running the script. */
  place?: Destination;
  /** Nothing but what the script wrote comes after the cursor. */
  atEnd: boolean;
  changed: boolean;
  restyled: boolean;
  bookmarks: Map<string, boolean>;
}

const isScratch = ({ kind }: OpenDocument): boolean => kind === 'copy' || kind === 'blank';

/** Follows the cursor through a script as far as that can be done without changing the document. */
export class CursorTracker {
  private readonly byDocument = new WeakMap<OpenDocument, Tracked>();

  /** Unless `mayAsk`, the user's own document is left alone, and counts as unknown. */
  constructor(private readonly mayAsk: boolean) {}

  async write(document: OpenDocument, isTableOfFigures = false): Promise<void> {
    const tracked = await this.trackedIn(document);
    const cursor = tracked.place?.cursor;
    tracked.changed = true;
    if (cursor?.kind === 'blocked') {
      // Said once: every later line would fail for the same reason.
      tracked.place = undefined;
      refuseIfBlocked(cursor);
    }
    if (cursor?.kind === 'cell' && isTableOfFigures) {
      throw new UserError(
        t(
          'The cursor is in a table here, where a table of figures cannot go. Put "goto eof" or "goto bookmark" before this.',
        ),
      );
    }
  }

  /** Returns why the table cannot fit its page, where that is certain. */
  async send(document: OpenDocument, settings: Settings): Promise<string | undefined> {
    await this.write(document);
    const tracked = await this.trackedIn(document);
    const { place } = tracked;
    tracked.restyled ||= settings.orientation !== 'unchanged' && !settings.newSection;
    if (!place) return undefined;

    const { page, change } = resolveTarget(place, settings, document.port.canRestyleDocument);
    const pageFacts = change.kind === 'wholeDocument' ? { ...place.pageFacts, page } : place.pageFacts;
    const inBody = place.cursor.kind === 'body';
    const kind = settings.afterInserting === 'table' ? 'cell' : 'body';
    const isKnown = kind === 'cell' || tracked.atEnd || (inBody && settings.afterInserting === 'down1');
    tracked.place = isKnown ? { pageFacts, cursor: { kind, trackingChanges: false } } : undefined;
    return inBody && !settings.form ? findMisfit(page, settings, pageFacts.captionPoints) : undefined;
  }

  async goTo(document: OpenDocument, edge: 'start' | 'end'): Promise<void> {
    const tracked = await this.trackedIn(document);
    const isKnown = edge === 'end' || !tracked.changed;
    await this.move(document, isKnown ? () => document.port.goTo(edge) : undefined);
    tracked.atEnd = edge === 'end';
  }

  async goToBookmark(document: OpenDocument, name: string): Promise<void> {
    const { bookmarks } = await this.trackedIn(document);
    await this.move(document);
    if (document.kind === 'unknown' || (document.kind === 'live' && !this.mayAsk)) return;
    bookmarks.set(name, bookmarks.get(name) ?? (await document.port.hasBookmark(name)));
    if (!bookmarks.get(name)) throw new UserError(missingBookmark(name));
    await this.move(document, () => document.port.goToBookmark(name));
  }

  /** The script's own tables are not in the document yet, so after a change nothing can be told. */
  async goToTable(document: OpenDocument, number: number): Promise<void> {
    const { changed } = await this.trackedIn(document);
    await this.move(document, changed ? undefined : () => document.port.editing.goToTable(number));
  }

  /** Undefined where only the run can read the table. */
  async loadTable(document: OpenDocument, settings: Settings): Promise<LoadedTable | undefined> {
    const { place, changed } = await this.trackedIn(document);
    if (place?.cursor.kind === 'body')
      throw new UserError(t('The cursor is not in a table here. Put "goto table" before this.'));
    return place && !changed ? loadTable(document.port, settings) : undefined;
  }

  async update(document: OpenDocument): Promise<void> {
    const cursor = (await this.trackedIn(document)).place?.cursor;
    await this.write(document);
    await this.move(document);
    if (cursor?.kind === 'cell' && cursor.trackingChanges) throw new UserError(trackChangesIsOn());
  }

  async lineDown(document: OpenDocument): Promise<void> {
    const { atEnd, place } = await this.trackedIn(document);
    if (!atEnd || place?.cursor.kind !== 'body') await this.move(document);
  }

  /** Makes the move in a copy, and reads the new place. Without a move or a copy, the place becomes unknown. */
  private async move(document: OpenDocument, step?: () => Promise<void>): Promise<void> {
    const tracked = await this.trackedIn(document);
    Object.assign(tracked, { place: undefined, atEnd: false });
    if (!step || tracked.restyled || !isScratch(document)) return;
    await step();
    tracked.place = await document.port.read('plan');
  }

  private async trackedIn(document: OpenDocument): Promise<Tracked> {
    const known = this.byDocument.get(document);
    if (known) return known;
    const { port, kind } = document;
    const tracked: Tracked = {
      atEnd: kind === 'blank',
      changed: false,
      restyled: false,
      bookmarks: new Map(),
    };
    this.byDocument.set(document, tracked);
    if (kind === 'live' ? this.mayAsk : isScratch(document)) tracked.place = await port.read('look');
    return tracked;
  }
}
