import type { Edits } from '../model/edits';
import type { PixelSize } from '../model/picture';
import { readBlob, type Bytes } from './bytes';
import type { Fidelity } from './encoding';
import { isUnturned, rotated, shrunkToFit, turnOf, type Turn } from './geometry';
import { uprightSize, type Header } from './headers/header';
import type { Rendition } from './library';
import { withExifOf, withoutMetadata } from './metadata/rewrite';
import { asProblem } from './problems';

/** One picture in its file. */
export interface Stored {
  blob: Blob;
  diskPath?: string;
  header: Header;
}

export interface RasterJob extends Stored, Rendition {
  edits: Edits;
  /** For the screen, where more pixels than were asked for are of no use. */
  preview?: boolean;
}

export interface Encoded {
  format: 'jpeg' | 'png';
  bytes: Bytes;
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

async function render(job: RasterJob, paint: Painter): Promise<Encoded> {
  const { blob, header, original } = job;
  const turn = turnOf(header.orientation, job.edits.rotation);
  const whole = rotated(uprightSize(header), job.edits.rotation);
  const isWhole = original || job.size.width >= whole.width || job.size.height >= whole.height;
  const size = rotated(isWhole ? whole : job.size, turn.rotation);
  const painting = {
    size,
    turn,
    fidelity: fidelityOf(job),
    quality: QUALITY[original ? 'original' : 'scaled'],
  };
  const format = header.format === 'png' ? 'png' : 'jpeg';
  const showsAsStored = header.wordReads && !header.pixelAspect && isUnturned(turn);

  if (original && showsAsStored && !header.orientation) {
    // Decoded all the same, so that a damaged file never reaches the document.
    await paint(job, { ...painting, size: shrunkToFit(size, 16) });
    return { format, bytes: await readBlob(blob) };
  }
  const painted = await paint(job, painting);
  if (original) {
    return painted.format === 'jpeg'
      ? { format: 'jpeg', bytes: await withExifOf(blob, header, painted.bytes) }
      : painted;
  }
  // The file's own coding spares a JPEG a second loss, and a screenshot often grows when it is scaled down.
  const mayKeep =
    isWhole || (format === 'png' && !job.preview && header.width * header.height <= MAX_KEPT_AREA);
  if (!showsAsStored || !mayKeep || painted.format !== format) return painted;
  const own = withoutMetadata(await readBlob(blob), format);
  return own.length <= painted.bytes.length * (format === 'jpeg' ? 2 : 1) ? { format, bytes: own } : painted;
}

/** Decides what becomes of a raster picture, the same for every painter. */
export function renderRaster(job: RasterJob, paint: Painter): Promise<Encoded> {
  return render(job, paint).catch((error: unknown) => Promise.reject(asProblem(error)));
}
