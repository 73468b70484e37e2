import { UserError } from '../model/errors';
import { t } from '../model/language/translate';
import type { Fragment } from '../ooxml/fragment';
import { MetafileSearch } from './metafiles';
import { rangeUpTo } from './paragraphs';
import type { Context } from './run';

interface Expected {
  /** Its place among the document's inline pictures. */
  index: number;
  altText: string;
}

interface Seen {
  altText: string;
  /** A function, since each object that is reached costs Word some work. */
  paragraph: () => Word.Paragraph;
}

/** The document's pictures. `unlisted` are those that Word leaves out of `inlinePictures`. */
export interface Inventory {
  listed: Seen[];
  unlisted: Seen[];
}

export function askPictures(context: Context): () => Seen[] {
  const pictures = context.document.body.inlinePictures.load('items/altTextDescription');
  return () =>
    pictures.items.map((each) => ({ altText: each.altTextDescription, paragraph: () => each.paragraph }));
}

export function askPicturesBefore(context: Context, point: Word.Range): () => number {
  const { inlinePictures } = rangeUpTo(context, point);
  inlinePictures.load('items/altTextDescription');
  return () => inlinePictures.items.length;
}

/** What is about to be written. */
export interface Write {
  /** The document's pictures just now. */
  listed: Seen[];
  /** Each with the number of listed pictures that will be before its first. */
  fragments: { fragment: Fragment; picturesBefore: number }[];
  /** The paragraphs that it goes to, from the first to the last. */
  span: [Word.Paragraph, Word.Paragraph];
}

/**
 * Knows one job's pictures by their alt text and place. No Word object is kept, because on the web they
 * break across an insertion, and because the user may edit the document before Resume.
 */
export class PictureTally {
  /** How many of the job's pictures were there at the last count. */
  confirmed = 0;
  /** Set where Word holds more of them than it should. */
  notice: string | undefined;
  private written: Expected[] = [];
  private before: string[] | undefined;
  /** Set between a write and the count straight after it. */
  private totalIfArrived: number | undefined;
  private metafiles: MetafileSearch | undefined;

  get expected(): number {
    return this.written.length;
  }

  /** Call before each write. */
  async expect(context: Context, { listed, fragments, span }: Write): Promise<void> {
    const pictures = fragments.flatMap(({ fragment, picturesBefore }) =>
      fragment.altTexts.map((altText, offset) => ({ index: picturesBefore + offset, altText })),
    );
    const formats = fragments.flatMap(({ fragment }) => fragment.media.map(({ format }) => format));
    const isFirstMetafile = !this.metafiles && (formats.includes('emf') || formats.includes('wmf'));
    const search = isFirstMetafile ? new MetafileSearch() : this.metafiles;
    await search?.cover(context, span);
    const others = isFirstMetafile ? await search?.find(context) : [];
    this.metafiles = search;
    this.before = [...(this.before ?? listed.map(altTextOf)), ...(others ?? []).map(altTextOf)];
    this.written = [...this.written.slice(0, this.confirmed), ...pictures];
    this.totalIfArrived = listed.length + pictures.length;
  }

  /** One sync, which also answers what the caller has queued. */
  async look(context: Context): Promise<Inventory> {
    const pictures = askPictures(context);
    await context.sync();
    const inventory: Inventory = { listed: pictures(), unlisted: [] };
    if (this.metafiles && this.findWritten(inventory).present.includes(false))
      inventory.unlisted = await this.metafiles.find(context);
    return inventory;
  }

  /** A notice where Word holds some of the pictures more often than they were written. */
  copiesIn(inventory: Inventory): string | undefined {
    const { twice } = this.findWritten(inventory);
    return twice.length > 0
      ? t(
          'The document now has {count, plural, one {# picture} other {# pictures}} twice, starting with "{first}". Word may have carried out a request that it had reported as failed. Delete the copies.',
          { count: twice.length, first: twice[0] ?? '' },
        )
      : undefined;
  }

  count(inventory: Inventory): number {
    const { totalIfArrived, confirmed } = this;
    this.totalIfArrived = undefined;
    const { present } = this.findWritten(inventory);
    if (inventory.listed.length === totalIfArrived && present.slice(confirmed).includes(false)) {
      // They are all there, but Word gives their alt text back changed.
      for (const each of this.written.slice(confirmed))
        each.altText = inventory.listed[each.index]?.altText ?? each.altText;
      return (this.confirmed = this.written.length);
    }
    this.notice = this.copiesIn(inventory);
    this.confirmed = present.lastIndexOf(true) + 1;
    const skipped = this.written
      .slice(confirmed, this.confirmed)
      .find((_, offset) => !present[confirmed + offset]);
    if (skipped)
      throw new UserError(
        t('Word left out the picture "{name}". Resume for the rest, then insert that one by itself.', {
          name: skipped.altText,
        }),
      );
    return this.confirmed;
  }

  /** The paragraph of one of the job's pictures. Of several with the same alt text, the nearest counts. */
  find({ listed, unlisted }: Inventory, number: number): Word.Paragraph | undefined {
    const { index = 0, altText } = this.written[number] ?? {};
    const isAlike = (other: { altText: string }): boolean => other.altText === altText;
    const laterAlike = this.written.slice(number + 1, this.confirmed).filter(isAlike).length;
    const hidden = unlisted.filter(isAlike).at(-1 - laterAlike);
    const places = listed.flatMap((picture, place) => (isAlike(picture) ? [place] : []));
    const [nearest = -1] = places.sort((a, b) => Math.abs(a - index) - Math.abs(b - index));
    return (hidden ?? listed[nearest])?.paragraph();
  }

  last(inventory: Inventory): Word.Paragraph {
    const paragraph = this.find(inventory, this.confirmed - 1);
    if (!paragraph)
      throw new UserError(
        t(
          'The pictures inserted so far are no longer where they were. Resume to continue after the last one that is still in place.',
        ),
      );
    return paragraph;
  }

  /** Whether each written picture is among those that the document has gained, and which it has gained too often. */
  private findWritten({ listed, unlisted }: Inventory): { present: boolean[]; twice: string[] } {
    const gained = new Map<string, number>();
    const add = (text: string, change: number): number =>
      gained.set(text, (gained.get(text) ?? 0) + change).get(text) ?? 0;
    for (const { altText } of [...listed, ...unlisted]) add(altText, 1);
    for (const text of this.before ?? []) add(text, -1);
    const present = this.written.map(({ altText }) => add(altText, -1) >= 0);
    return { present, twice: this.written.map(altTextOf).filter((text) => add(text, -1) >= 0) };
  }
}

function altTextOf({ altText }: { altText: string }): string {
  return altText;
}
