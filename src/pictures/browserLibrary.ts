import { editsKey, UNEDITED } from '../model/edits';
import type { PreparedPicture } from '../model/media';
import { turnedSize, type PictureFacts, type PictureFile } from '../model/picture';
import { BoundedCache } from './boundedCache';
import { browserCodec } from './browser/browserCodec';
import { exifThumbnail } from './browser/exifThumbnail';
import { metafilePlaceholder } from './browser/placeholder';
import { WorkerPool } from './browser/workerPool';
import { CachingLibrary, isHuge } from './cachingLibrary';
import { shrunkToFit } from './geometry';
import { readHeaders } from './headers/readHeaders';
import type { BrowserPictureLibrary, PictureSource, Rendition } from './library';
import type { RasterJob } from './raster';
import { blobOf, render } from './render';
import { Scheduler } from './scheduler';

const THUMBNAIL_CACHE_BYTES = 32 * 1024 * 1024;
/** While a stand-in is on show, a new row's thumbnail can wait for the print size, and share its decode. */
const WAIT_FOR_PRINT_MS = 300;
const REMEMBERED_PICTURES = 20_000;

class BrowserLibrary extends CachingLibrary implements BrowserPictureLibrary {
  private readonly thumbnails = new BoundedCache<Blob>(THUMBNAIL_CACHE_BYTES, ({ size }) => size);
  /** The rendition last asked for, by picture. */
  private readonly prints = new BoundedCache<Rendition>(REMEMBERED_PICTURES, () => 1);
  /** A queue of their own, as a whole HEIC holds a worker for a second. */
  private readonly standIns = { jpeg: new Scheduler(4), heic: new Scheduler(1) };
  private readonly comingStandIns = new Set<Promise<unknown>>();

  constructor(private readonly pool: WorkerPool) {
    super(browserCodec(pool));
  }

  warmUp(): void {
    this.pool.warmUp();
  }

  override inspect(file: PictureFile): Promise<PictureFacts[]> {
    this.warmUp();
    return super.inspect(file);
  }

  override prepare(
    picture: PictureSource,
    rendition: Rendition,
    signal?: AbortSignal,
  ): Promise<PreparedPicture> {
    this.prints.set(this.pictureKey(picture), rendition);
    return super.prepare(picture, rendition, signal);
  }

  async standIn(picture: PictureSource, signal?: AbortSignal): Promise<Blob | undefined> {
    const { format } = picture.facts;
    const isEdited = editsKey(picture.edits) !== editsKey(UNEDITED) || picture.facts.wasMarked;
    if (isEdited || (format !== 'jpeg' && format !== 'heic')) return undefined;
    const key = `stand-in ${this.pictureKey(picture)}`;
    const work = async (): Promise<Blob | undefined> => {
      const stored = await this.stored(picture);
      const found =
        format === 'jpeg'
          ? await exifThumbnail(stored)
          : blobOf('png', (await this.pool.run({ kind: 'HEIC thumbnail', ...stored })).bytes);
      if (!found?.size) return undefined;
      this.thumbnails.set(key, found);
      return found;
    };
    const known = this.thumbnails.get(key);
    if (known) return known;
    const coming = this.standIns[format].run(key, work, { signal }).catch(() => undefined);
    this.comingStandIns.add(coming);
    return coming.finally(() => this.comingStandIns.delete(coming));
  }

  async thumbnail(
    picture: PictureSource,
    maxSide: number,
    signal?: AbortSignal,
    printedWidth?: number,
  ): Promise<Blob> {
    const { format } = picture.facts;
    const size = shrunkToFit(turnedSize(picture), maxSide);
    if (format === 'emf' || format === 'wmf') return metafilePlaceholder(format, size);
    const rendition = { size, original: false, preview: true, printedWidth };
    const key = `thumbnail:${this.renditionKey(picture, rendition)}`;
    const work = async (): Promise<Blob> => {
      const job = (await this.jobFromPrint(picture, rendition)) ?? (await this.jobFor(picture, rendition));
      const { media } = await render(job, this.codec);
      this.thumbnails.set(key, media.data);
      return media.data;
    };
    const isUnplanned = !this.thumbnails.get(key) && !this.prints.get(this.pictureKey(picture));
    if (isUnplanned && (await this.standIn(picture, signal)))
      await new Promise((resolve) => setTimeout(resolve, WAIT_FOR_PRINT_MS));
    const options = { signal, urgent: true, alone: isHuge(picture) };
    return this.thumbnails.get(key) ?? this.scheduler.run(key, work, options);
  }

  /** A whole HEIC would take the cores from the stand-ins, which need a fiftieth of its time. */
  protected override async jobFor(picture: PictureSource, rendition: Rendition): Promise<RasterJob> {
    while (picture.facts.format === 'heic' && this.comingStandIns.size > 0)
      await Promise.all(this.comingStandIns);
    return super.jobFor(picture, rendition);
  }

  /** Decoding is the cost, so a thumbnail is made from the print size where that is ready or wanted. */
  private async jobFromPrint(picture: PictureSource, rendition: Rendition): Promise<RasterJob | undefined> {
    const print = this.prints.get(this.pictureKey(picture));
    if (!print || print.original || print.size.width < rendition.size.width) return undefined;
    const key = this.renditionKey(picture, print);
    const { printedWidth = print.printedWidth } = rendition;
    if (key !== this.renditionKey(picture, { ...print, printedWidth })) return undefined;
    const prepared = this.prepared.get(key) ?? (await this.scheduler.takeOver<PreparedPicture>(key));
    if (!prepared) return undefined;
    const [header] = await readHeaders(prepared.media.data);
    return header && { blob: prepared.media.data, header, edits: UNEDITED, ...rendition };
  }
}

export function createBrowserLibrary(): BrowserPictureLibrary {
  const spawn = (): Worker => new Worker(new URL('./browser/worker.ts', import.meta.url), { type: 'module' });
  return new BrowserLibrary(new WorkerPool(spawn));
}
