import { editsKey } from '../model/edits';
import { isDrawn } from '../model/marks';
import type { PreparedPicture } from '../model/media';
import { isDrawnToSize, type PictureFacts, type PictureFile } from '../model/picture';
import { BoundedCache } from './boundedCache';
import { factsOf, type Header } from './headers/header';
import { readHeaders } from './headers/readHeaders';
import { CACHE_BYTES, type PictureLibrary, type PictureSource, type Rendition } from './library';
import { damaged, unreadable } from './problems';
import type { RasterJob, Stored } from './raster';
import { render, type Codec } from './render';
import { Scheduler } from './scheduler';

const OPEN_FILES = 8;
/** From here on, decoded pixels take more than a quarter of a gigabyte. */
const HUGE_AREA = 64_000_000;

interface FileState {
  id: number;
  headers?: Header[];
}

async function open(file: PictureFile): Promise<Blob> {
  try {
    return await file.open();
  } catch (error) {
    throw unreadable(error);
  }
}

export function isHuge({ facts }: PictureSource): boolean {
  return facts.width * facts.height > HUGE_AREA;
}

/** Puts a queue and a cache in front of a codec. Failures are not kept, so asking again tries again. */
export class CachingLibrary implements PictureLibrary {
  protected readonly scheduler: Scheduler;
  protected readonly prepared = new BoundedCache<PreparedPicture>(
    CACHE_BYTES,
    ({ media, svg }) => media.data.size + (svg?.data.size ?? 0),
  );
  private readonly reading = new Scheduler(OPEN_FILES);
  private readonly files = new WeakMap<PictureFile, FileState>();
  private fileCount = 0;

  constructor(protected readonly codec: Codec) {
    this.scheduler = new Scheduler(codec.slots);
  }

  async inspect(file: PictureFile): Promise<PictureFacts[]> {
    return (await this.headersOf(file)).map((header) => factsOf(header, file.name));
  }

  async prepare(
    picture: PictureSource,
    rendition: Rendition,
    signal?: AbortSignal,
  ): Promise<PreparedPicture> {
    signal?.throwIfAborted();
    const key = this.renditionKey(picture, rendition);
    const work = async (): Promise<PreparedPicture> => {
      const prepared = await render(await this.jobFor(picture, rendition), this.codec);
      this.prepared.set(key, prepared);
      return prepared;
    };
    return this.prepared.get(key) ?? this.scheduler.run(key, work, { signal, alone: isHuge(picture) });
  }

  protected pictureKey({ file, page, edits }: PictureSource): string {
    return `${this.stateOf(file).id} ${page} ${editsKey(edits)}`;
  }

  /** With Original, only a PDF's page and an SVG's fallback depend on the size. */
  protected renditionKey(picture: PictureSource, { size, original, printedWidth }: Rendition): string {
    const sized = !original || isDrawnToSize(picture.facts.format);
    const scale = picture.edits.marks?.some(isDrawn) ? printedWidth : '';
    return `${this.pictureKey(picture)} ${sized ? `${size.width}x${size.height}` : 'original'} ${scale}`;
  }

  protected async stored({ file, page }: PictureSource): Promise<Stored> {
    const header = (await this.headersOf(file))[page];
    if (!header) throw damaged();
    return { blob: await open(file), diskPath: file.diskPath, header };
  }

  protected async jobFor(picture: PictureSource, rendition: Rendition): Promise<RasterJob> {
    return { ...(await this.stored(picture)), edits: picture.edits, ...rendition };
  }

  private async headersOf(file: PictureFile): Promise<Header[]> {
    const state = this.stateOf(file);
    state.headers ??= await this.reading.run(String(state.id), async () =>
      readHeaders(await open(file), this.codec.pdf),
    );
    return state.headers;
  }

  private stateOf(file: PictureFile): FileState {
    const state = this.files.get(file) ?? { id: this.fileCount++ };
    this.files.set(file, state);
    return state;
  }
}
