import type { PictureBlock } from '../layout/plan';
import { messageOf, UserError } from '../model/errors';
import { t } from '../model/language/translate';
import type { PreparedPicture } from '../model/media';
import { canRotate, storedAsIs, turnedSize, type Picture } from '../model/picture';
import type { Settings } from '../model/settings';
import type { PictureLibrary, Rendition } from '../pictures/library';
import { fairShare, REQUEST_OVERHEAD, requestBytes } from './budget';
import type { LeftOut, RunOptions } from './job';
import { renditionOf } from './rendition';

const SHRINK_ATTEMPTS = 5;

function keyOf(picture: Picture, { size }: Rendition): string {
  return `${size.width}x${size.height} ${picture.id}`;
}

/** The pictures of one job, print-ready, and those that could not be made so. */
export class Preparation {
  readonly leftOut: LeftOut[] = [];
  /** Scaled down further than the Quality setting asks, to fit in a request. */
  readonly reduced = new Set<Picture>();
  readonly notes = new Map<Picture, string>();
  private readonly ready = new Map<string, PreparedPicture>();

  constructor(
    private readonly library: PictureLibrary,
    private readonly quality: Settings['quality'],
  ) {}

  usable(pictures: readonly Picture[]): Picture[] {
    const failed = new Set(this.leftOut.map(({ picture }) => picture));
    return pictures.filter((picture) => !failed.has(picture));
  }

  of(block: PictureBlock): PreparedPicture {
    const prepared = storedAsIs(block.picture) ?? this.ready.get(this.key(block));
    if (!prepared) throw new Error(`${block.picture.file.name} was not prepared at its planned size`);
    return prepared;
  }

  /**
   * Prepares groups of pictures so that each group fits in one request. False where a picture failed:
   * the rest then move up, and the caller plans again.
   */
  async prepare(
    groups: PictureBlock[][],
    budget: number,
    { signal, onProgress }: RunOptions,
  ): Promise<boolean> {
    const failedBefore = this.leftOut.length;
    const blocks = groups.flat();
    const missing = blocks.filter((block) => !storedAsIs(block.picture) && !this.ready.has(this.key(block)));
    let done = blocks.length - missing.length;
    const report = (): void => {
      if (!signal?.aborted) onProgress?.({ stage: 'preparing', done, total: blocks.length });
    };
    if (missing.length > 0) report();
    await Promise.all(
      missing.map(async (block) => {
        await this.store(block, signal, () =>
          this.library.prepare(block.picture, renditionOf(block, this.quality), signal),
        );
        done++;
        report();
      }),
    );
    if (this.leftOut.length > failedBefore) return false;
    await Promise.all(groups.map((group) => this.fitGroup(group, budget, signal)));
    return this.leftOut.length === failedBefore;
  }

  private key(block: PictureBlock): string {
    return keyOf(block.picture, renditionOf(block, this.quality));
  }

  private async store(
    block: PictureBlock,
    signal: AbortSignal | undefined,
    make: () => Promise<PreparedPicture>,
  ): Promise<void> {
    try {
      const prepared = await make();
      this.ready.set(this.key(block), prepared);
      if (prepared.note) this.notes.set(block.picture, prepared.note);
    } catch (error) {
      if (signal?.aborted) throw error;
      this.leftOut.push({ picture: block.picture, cause: messageOf(error) });
    }
  }

  private async fitGroup(
    group: PictureBlock[],
    budget: number,
    signal: AbortSignal | undefined,
  ): Promise<void> {
    const sizeOf = (block: PictureBlock): number => requestBytes(this.of(block));
    // A picture of the document's is never scaled down, and its neighbours only as far as is of use.
    const fresh = group.filter(({ picture }) => !storedAsIs(picture));
    const taken = group.reduce((sum, block) => sum + (fresh.includes(block) ? 0 : sizeOf(block)), 0);
    const share = fairShare(fresh.map(sizeOf), Math.max(budget - REQUEST_OVERHEAD - taken, budget / 4));
    const tooLarge = fresh.filter((block) => sizeOf(block) > share);
    await Promise.all(
      tooLarge.map((block) => this.store(block, signal, () => this.shrink(block, share, signal))),
    );
  }

  private async shrink(
    block: PictureBlock,
    limit: number,
    signal: AbortSignal | undefined,
  ): Promise<PreparedPicture> {
    const wanted = renditionOf(block, this.quality);
    const whole = turnedSize(block.picture);
    const isWhole =
      block.picture.facts.format !== 'pdf' && (wanted.original || whole.width < wanted.size.width);
    let size = isWhole ? whole : wanted.size;
    let prepared = this.of(block);
    for (let attempt = 0; attempt < SHRINK_ATTEMPTS && canRotate(block.picture.facts.format); attempt++) {
      // Bytes grow about as the area does.
      const scale = 0.9 * Math.sqrt(limit / requestBytes(prepared));
      size = { width: Math.ceil(size.width * scale), height: Math.ceil(size.height * scale) };
      prepared = await this.library.prepare(block.picture, { ...wanted, size, original: false }, signal);
      if (requestBytes(prepared) <= limit) {
        this.reduced.add(block.picture);
        return prepared;
      }
    }
    throw new UserError(
      t('The picture is larger than this Word takes at once. Save it as a PNG or JPEG, and add that.'),
    );
  }
}
