import { pageFactsOf } from '../insert/pageFacts';
import type { Cursor, Occasion, PageFacts, Reading } from '../insert/port';
import { sectionSideEffects } from '../insert/sectionSideEffects';
import type { Page } from '../model/page';
import { withPage } from '../ooxml/pageSetup';
import { holdsOnlyHalfABookmark } from '../ooxml/read/contentKind';
import { isInLockedControl } from '../ooxml/read/controls';
import type { Survey } from '../ooxml/read/survey';
import { CursorReading, readCursor } from './cursor';
import { DocumentCache, type LiveParagraph } from './documentCache';
import { askOutline, askWhichIsCursor, dropDeletedCaptions, lookAlikes, type Outline } from './outline';
import { paragraphIn } from './packages';
import { askPage } from './pageSetup';
import { askIndex } from './paragraphs';
import { PlaceReading, type ExactPlace, type WordPlace } from './place';
import { hasPageSetup, isWeb, supports } from './requirements';
import { countChanges, readInWord, succeeds, type Context } from './run';
import { TimedOut } from './timeLimits';

/** Up to here a file is quick to fetch, so it is not trusted to be unchanged. */
const SHORT = { bytes: 2_000_000, paragraphs: 1_000 };
/** Each comes as a package of its own, with the document's styles. */
const PARAGRAPHS_PER_REQUEST = 40;

/** What Word's API says at the cursor, where that is in the main text. */
interface Live {
  place: WordPlace;
  index: number | undefined;
  page: Page | undefined;
  captionSize: number | undefined;
}

/** Reads the cursor's surroundings in two or three syncs. It fetches the file as seldom as it can. */
export class Reader {
  cache: DocumentCache | undefined;
  private last: { reading: Reading; changes: number; exact?: ExactPlace; index: number } | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private isQuickToFetch = true;
  private isFileOutdated = false;
  /** The newer calls are young. Where they fail, the file can still tell. */
  private trustsNewerCalls = true;
  /** At the last reading. A change shows that the user has edited the style. */
  private captionSize: number | undefined;

  read(occasion: Occasion): Promise<Reading> {
    const reading = this.queue.then(() => (occasion === 'plan' && this.current()) || this.readNow(occasion));
    this.queue = reading.catch(() => undefined);
    return reading;
  }

  /** For a change that the text does not show: the next reading but a glance fetches the file. */
  outdate(): void {
    this.isFileOutdated = true;
  }

  /** With the cursor at the start of this paragraph. */
  async surveyAt(context: Context, outline: Outline, index: number): Promise<Survey> {
    const cache = await this.refreshCache(
      context,
      outline,
      (cached) => cached.hasFile && cached.doubts.length > 0,
    );
    return cache.survey(index, true);
  }

  readCursor(): Promise<Cursor> {
    const settings = this.cache?.settings;
    const known = settings && { ...settings, isInLockedControl: false };
    return readInWord(async (context) => (await readCursor(context)).verdict(known));
  }

  /** The place of the last reading for a write, unless the add-in has changed anything since. */
  get exactPlace(): ExactPlace | undefined {
    return this.last?.changes === countChanges() ? this.last.exact : undefined;
  }

  /** Equal for two readings of the same place in an unchanged document. */
  get placeKey(): string {
    return `${countChanges()} ${this.last?.index} ${this.cache?.live.length}`;
  }

  /** Below WordApi 1.4 nothing but the file shows a bookmark that has only one end in an empty paragraph. */
  get mayHideBookmarks(): boolean {
    return !supports('WordApi', '1.4') && (this.survey?.paragraphs.some(holdsOnlyHalfABookmark) ?? false);
  }

  get survey(): Survey | undefined {
    return this.last?.reading.survey;
  }

  private current(): Reading | undefined {
    const { last } = this;
    return last?.changes === countChanges() && last.reading.cursor.kind !== 'blocked'
      ? last.reading
      : undefined;
  }

  private async readNow(occasion: Occasion): Promise<Reading> {
    if (occasion !== 'glance') this.trustsNewerCalls = true;
    const attempt = (): Promise<Reading> => readInWord((context) => this.readIn(context, occasion));
    try {
      return await attempt();
    } catch (error) {
      if (error instanceof TimedOut || !this.trustsNewerCalls || !supports('WordApi', '1.5')) throw error;
      this.trustsNewerCalls = false;
      return attempt();
    }
  }

  private async readIn(context: Context, occasion: Occasion): Promise<Reading> {
    const changes = countChanges();
    const [cursor, place] = [new CursorReading(context), new PlaceReading(context)];
    let outline = occasion === 'glance' && this.cache ? undefined : askOutline(context);
    await context.sync();

    const remembered = outline || !cursor.isInMainText ? undefined : this.rememberedIndex(place);
    if (remembered === undefined && cursor.isInMainText) outline ??= askOutline(context);
    const live = cursor.isInMainText
      ? await this.readLive(context, occasion, cursor, place, outline)
      : undefined;
    const index = remembered ?? live?.index ?? this.last?.index ?? 0;
    const verdict = (cache: DocumentCache): Cursor => {
      const paragraph = live && cache.paragraphAt(index);
      return cursor.verdict({
        ...cache.settings,
        isInLockedControl: !!paragraph && isInLockedControl(paragraph),
      });
    };
    const cache = await this.cacheFor(context, occasion, outline?.(), live, verdict);
    const reading = { cursor: verdict(cache), ...this.surroundings(cache, index, live) };
    const exact = occasion === 'write' && live ? { ...live.place, index } : undefined;
    this.last = { reading, changes, exact, index };
    return reading;
  }

  /** A cursor move reads all paragraphs again only where these three are not found among the known ones. */
  private rememberedIndex(place: PlaceReading): number | undefined {
    const live = this.cache?.live ?? [];
    const unchanged = lookAlikes(live, place);
    const [index, another] = unchanged.length > 0 ? unchanged : lookAlikes(live, place, true);
    return another === undefined ? index : undefined;
  }

  private async readLive(
    context: Context,
    occasion: Occasion,
    cursor: CursorReading,
    reading: PlaceReading,
    outline: (() => Outline) | undefined,
  ): Promise<Live | undefined> {
    const isExact = occasion === 'write';
    const exactIndex = (): (() => number) => askIndex(context, cursor.paragraph);
    const earlyIndex = isExact && !cursor.isInCell ? exactIndex() : undefined;
    const place = reading.askMore(earlyIndex !== undefined);
    const section = this.trustsNewerCalls && hasPageSetup() && reading.own.getRange().sections.getFirst();
    const askRestOfPage = section && askPage(section);
    const caption =
      this.trustsNewerCalls && occasion !== 'glance' && supports('WordApi', '1.5')
        ? context.document.getStyles().getByNameOrNullObject('Caption').load('font/size')
        : undefined;
    cursor.askMore();
    await context.sync();
    if (!cursor.isInMainText) return undefined;

    const page = askRestOfPage ? askRestOfPage() : undefined;
    // A range that ends in a cell may take in the rest of the row, so a cell's paragraph is found by its looks.
    const index =
      earlyIndex ??
      (isExact && cursor.spansCells ? exactIndex() : outline && askWhichIsCursor(outline(), reading));
    await context.sync();
    return {
      place: cursor.spansCells ? { ...place(), side: 'start' } : place(),
      index: index?.(),
      page: page?.(),
      captionSize: !caption || caption.isNullObject ? undefined : caption.font.size,
    };
  }

  private async cacheFor(
    context: Context,
    occasion: Occasion,
    outline: Outline | undefined,
    live: Live | undefined,
    verdict: (cache: DocumentCache) => Cursor,
  ): Promise<DocumentCache> {
    if (occasion === 'glance') {
      const cache = this.cache ?? new DocumentCache(undefined, []);
      if (outline) cache.follow(outline.live);
      return cache;
    }
    if (!outline) throw new Error('the paragraphs were not read');
    if (isWeb() && supports('WordApi', '1.4') && context.document.changeTrackingMode !== 'Off')
      await dropDeletedCaptions(context, outline);
    const isAskedFor = occasion === 'reload' || (occasion === 'look' && this.isQuickToFetch);
    const cache = await this.refreshCache(
      context,
      outline,
      (cached) => isAskedFor || this.isOutdated(cached, live, verdict(cached)),
    );
    this.captionSize = live?.captionSize ?? this.captionSize;
    return cache;
  }

  private async refreshCache(
    context: Context,
    outline: Outline,
    isOutdated: (cached: DocumentCache) => boolean,
  ): Promise<DocumentCache> {
    let { cache } = this;
    cache?.follow(outline.live);
    if (!cache || (this.isFileOutdated && (cache.hasFile || this.isQuickToFetch)) || isOutdated(cache)) {
      this.isFileOutdated = false;
      cache = this.cache = await this.fetchFile(outline.live);
    }
    if (!cache.hasFile) await settleDoubts(context, cache, outline.items);
    return cache;
  }

  /** A refusal is never based on an old reading, since the user may have lifted the protection. */
  private isOutdated(cache: DocumentCache, live: Live | undefined, cursor: Cursor): boolean {
    const isRefused = cursor.kind === 'blocked' && cursor.isProtected === true;
    const sizes = [this.captionSize, live?.captionSize];
    return (
      cache.hasFile &&
      (isRefused ||
        cache.doubts.length > 0 ||
        (live !== undefined && live.place.sectionCount !== cache.sectionCount) ||
        (!sizes.includes(undefined) && sizes[0] !== sizes[1]))
    );
  }

  private async fetchFile(live: LiveParagraph[]): Promise<DocumentCache> {
    try {
      const { files, size } = await (await import('./fileBytes')).readFileCopy();
      this.isQuickToFetch = size <= SHORT.bytes && live.length <= SHORT.paragraphs;
      return new DocumentCache(files, live, this.cache);
    } catch (error) {
      this.isQuickToFetch = !(error instanceof TimedOut);
      return new DocumentCache(undefined, live, this.cache);
    }
  }

  private surroundings(cache: DocumentCache, index: number, live: Live | undefined): Omit<Reading, 'cursor'> {
    const { place, page } = live ?? {};
    const section = place && { index: place.section, count: place.sectionCount };
    const survey = cache.survey(index, place?.side !== 'inside', section);
    if (page) {
      survey.sections = survey.sections.with(survey.section, withPage(survey.sections[survey.section], page));
      survey.settings = { ...survey.settings, gutterAtTop: page.gutterAtTop };
    }
    const pageFacts: PageFacts = {
      ...pageFactsOf(survey),
      ...(page ? { source: 'pageSetup' } : !cache.hasFile && { page: undefined, source: 'settings' }),
      fileWithheld: !cache.hasFile,
      fileIsCached: !this.isQuickToFetch,
      sideEffects: place && sectionSideEffects(survey, place, hasPageSetup() ? 'firstPage' : 'nothing'),
    };
    return { survey, pageFacts };
  }
}

/** With no file, captions and headings are asked for one by one. */
async function settleDoubts(context: Context, cache: DocumentCache, items: Word.Paragraph[]): Promise<void> {
  const { doubts } = cache;
  let givesXml = true;
  for (let from = 0; from < doubts.length; from += PARAGRAPHS_PER_REQUEST) {
    const some = doubts.slice(from, from + PARAGRAPHS_PER_REQUEST);
    const packages = givesXml ? some.map((index) => items[index]?.getOoxml()) : [];
    givesXml &&= await succeeds(context.sync());
    for (const [at, index] of some.entries())
      cache.learn(index, givesXml ? paragraphIn(packages[at]?.value ?? '') : undefined);
  }
}
