import type { Edits } from '../model/edits';
import type { PixelSize } from '../model/picture';
import { readBlob, type Bytes } from './bytes';
import { decodable, type Stored } from './decodable';
import type { Fidelity } from './encoding';
import { isUnturned, rotated, shrunkToFit, turnOf, type Turn } from './geometry';
import { uprightSize } from './headers/header';
import type { Rendition } from './library';
import { withExifOf, withoutMetadata } from './metadata/rewrite';
import { asProblem } from './problems';

export type { Stored };

export interface RasterJob extends Stored, Rendition {
  edits: Edits;
  /** For the screen, where more pixels than were asked for are of no use. */
  preview?: boolean;
}

export interface Encoded {
  format: 'jpeg' | 'png';
  bytes: Bytes;
  note?: string;
}

/** Scale the stored pixels to `size`, turn them, and encode them in sRGB with no metadata. */
export interface Painting {
  size: PixelSize;
  turn: Turn;
  fidelity: Fidelity;
  /** Of a JPEG, out of 100. */
  quality: number;
}

export type Painter = (stored: Stored, painting: Painting) => Promise<Encoded>;

const QUALITY = { scaled: 85, original: 95 };
/** The largest screens. Past this, Word would pay in memory for pixels that cost nothing in the file. */
const MAX_KEPT_AREA = 16_000_000;

function fidelityOf({ header, original }: RasterJob): Fidelity {
  if (!header.lossless) return 'photo';
  return original ? 'lossless' : 'lossless if drawn';
}

function paintingOf(job: RasterJob): Painting & { isWhole: boolean } {
  const { header, original } = job;
  const turn = turnOf(header.orientation, job.edits.rotation);
  const whole = rotated(uprightSize(header), job.edits.rotation);
  const isWhole = original || job.size.width >= whole.width || job.size.height >= whole.height;
  const size = rotated(isWhole ? whole : job.size, turn.rotation);
  const quality = QUALITY[original ? 'original' : 'scaled'];
  return { size, turn, fidelity: fidelityOf(job), quality, isWhole };
}

async function render(job: RasterJob, stored: Stored, paint: Painter): Promise<Encoded> {
  const { header, original } = job;
  const { isWhole, ...painting } = paintingOf(job);
  const format = header.format === 'png' ? 'png' : 'jpeg';
  const showsAsStored = stored.header.wordReads && !header.pixelAspect && isUnturned(painting.turn);

  if (original && showsAsStored && !header.orientation) {
    // Decoded all the same, so that a damaged file never reaches the document.
    await paint(stored, { ...painting, size: shrunkToFit(painting.size, 16) });
    return { format, bytes: await readBlob(stored.blob) };
  }
  const painted = await paint(stored, painting);
  if (original) {
    return painted.format === 'jpeg'
      ? { format: 'jpeg', bytes: await withExifOf(job.blob, header, painted.bytes) }
      : painted;
  }
  // The file's own coding spares a JPEG a second loss, and a screenshot often grows when it is scaled down.
  const mayKeep =
    isWhole || (format === 'png' && !job.preview && header.width * header.height <= MAX_KEPT_AREA);
  if (!showsAsStored || !mayKeep || painted.format !== format) return painted;
  const own = withoutMetadata(await readBlob(stored.blob), format);
  return own.length <= painted.bytes.length * (format === 'jpeg' ? 2 : 1) ? { format, bytes: own } : painted;
}

/** Decides what becomes of a raster picture, the same for every painter. */
export async function renderRaster(job: RasterJob, paint: Painter): Promise<Encoded> {
  try {
    const { note, ...stored } = await decodable(job, paintingOf(job).size);
    return { ...(await render(job, stored, paint)), ...(note && { note }) };
  } catch (error) {
    throw asProblem(error);
  }
}
