import { UserError } from '../../model/errors';
import { currentCatalogue, currentLocale, t, type Catalogue } from '../../model/language/translate';
import type { PixelSize } from '../../model/picture';
import type { Bytes } from '../bytes';
import type { Header } from '../headers/header';
import { notLoaded } from '../problems';
import type { Encoded, RasterJob, Stored } from '../raster';

/** A worker with no canvas can still run our own decoders. */
export type WorkerRequest =
  | ({ kind: 'render' } & RasterJob)
  | { kind: 'unpack'; bytes: Bytes; header: Header; size: PixelSize }
  | ({ kind: 'HEIC thumbnail' } & Stored);

export interface WorkerProblem {
  problem: string;
  detail?: string;
}

/** Many times what a slow machine needs: it only has to end a decoder that never will. */
const PATIENCE_MS = { base: 30_000, perMegapixel: 1_000 };
/** A worker that has run libheif holds hundreds of megabytes for as long as it lives. */
const IDLE_MS = 30_000;

/** A worker has its own copy of every module, so it must be told the language of its messages. */
export type WithLanguage<Request> = Request & { language?: [locale: string, catalogue: Catalogue] };

const localeOf = new WeakMap<Worker, string>();

function withLanguage(worker: Worker, request: object): WithLanguage<object> {
  const locale = currentLocale();
  if (localeOf.get(worker) === locale) return request;
  localeOf.set(worker, locale);
  return { ...request, language: [locale, currentCatalogue()] };
}

function stopped(): string {
  return t('Reading the picture failed. Add it again, or save a smaller copy and add that.');
}

function tooSlow(): string {
  return t('Reading the picture took too long, so it may be damaged. Save a new copy, and add that.');
}

function megapixelsOf(request: unknown): number {
  const { width, height } = (request as WorkerRequest).header;
  return (width * height) / 1e6;
}

function ask<Reply extends object>(worker: Worker, request: object, megapixels: number): Promise<Reply> {
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<Reply>((resolve, reject) => {
    const fail = (message: string, cause?: string): void => reject(new UserError(message, { cause }));
    timer = setTimeout(() => fail(tooSlow()), PATIENCE_MS.base + megapixels * PATIENCE_MS.perMegapixel);
    worker.onmessage = ({ data }: MessageEvent<Reply | WorkerProblem>) =>
      'problem' in data ? fail(data.problem, data.detail) : resolve(data);
    worker.onmessageerror = () => fail(stopped());
    worker.onerror = (event) => {
      event.preventDefault();
      // A script that fails to load gives a bare event.
      fail(event.message ? stopped() : notLoaded(), event.message);
    };
    worker.postMessage(withLanguage(worker, request));
  }).finally(() => clearTimeout(timer));
}

/** A worker has one picture at a time, so its death costs no other. The caller limits how many run. */
export class WorkerPool<Request extends object = WorkerRequest, Reply extends object = Encoded> {
  private readonly idle: Worker[] = [];
  private retirement: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly spawn: () => Worker,
    private readonly sizeOf: (request: Request) => number = megapixelsOf,
  ) {}

  /** Starts a worker ahead of its first picture. */
  warmUp(): void {
    if (this.retirement === undefined) this.rest(this.spawn());
  }

  async run(request: Request): Promise<Reply> {
    const worker = this.idle.pop() ?? this.spawn();
    try {
      const reply = await ask<Reply>(worker, request, this.sizeOf(request));
      this.rest(worker);
      return reply;
    } catch (error) {
      // Whatever failed may have left a decoder in a bad state.
      worker.terminate();
      throw error;
    }
  }

  private rest(worker: Worker): void {
    worker.onerror = () => {
      worker.terminate();
      if (this.idle.includes(worker)) this.idle.splice(this.idle.indexOf(worker), 1);
    };
    this.idle.push(worker);
    clearTimeout(this.retirement);
    this.retirement = setTimeout(() => this.retire(), IDLE_MS);
  }

  private retire(): void {
    this.retirement = undefined;
    for (const worker of this.idle.splice(0)) worker.terminate();
  }
}
