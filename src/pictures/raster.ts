import type { Edits } from '../model/edits';
import { isDrawn, type Stretch } from '../model/marks';
import { turnedSize, type PixelSize } from '../model/picture';
import { readBlob, type Bytes } from './bytes';
import { toSrgb } from './colour/gamut';
import { readMatrixProfile } from './colour/matrixProfile';
import { decodable, type Stored } from './decodable';
import type { Fidelity, Pixels } from './encoding';
import { isUnturned, rotated, scaled, shrunkToFit, turnOf, type Turn } from './geometry';
import { uprightSize } from './headers/header';
import { usualPrintedWidth, type Rendition } from './library';
import { framed, sizeAround } from './marks/framing';
import type { Writer } from './marks/labels';
import { paintMarks } from './marks/paintMarks';
import { withExifOf, withMarkedComment, withoutMetadata } from './metadata/rewrite';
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

/** Cut out `part` of the stored pixels, scale it to `size`, turn it, retouch it, and encode it in sRGB with no metadata. */
export interface Painting {
  part?: Stretch;
  /** Brings the scaled pixels to sRGB, in place of the file's profile, which the painter then ignores. */
  recolour?: (pixels: Pixels) => void;
  retouch?: (pixels: Pixels, write: Writer) => Promise<unknown>;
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
/** Under the first, a picture has too few pixels a point for its marks, and is enlarged to the second. */
const MARKED_DENSITY = { least: 90 / 72, enough: 150 / 72 };

function fidelityOf({ header, original }: RasterJob): Fidelity {
  if (!header.lossless) return 'photo';
  return original ? 'lossless' : 'losslessIfDrawn';
}

function paintingOf(job: RasterJob): Painting & { isWhole: boolean } {
  const { header, original, edits } = job;
  const turn = turnOf(header.orientation, edits.rotation);
  const whole = turnedSize({ facts: { format: header.format, ...uprightSize(header) }, edits });
  const isWhole = original || job.size.width >= whole.width || job.size.height >= whole.height;
  const { part, marks } = framed(header, edits);
  const { printedWidth = usualPrintedWidth(whole) } = job;
  const isCoarse = isWhole && marks.some(isDrawn) && whole.width < MARKED_DENSITY.least * printedWidth;
  const size = isCoarse
    ? scaled(whole, (MARKED_DENSITY.enough * printedWidth) / whole.width)
    : isWhole
      ? whole
      : job.size;
  return {
    part,
    retouch:
      marks.length > 0
        ? (pixels, write) => paintMarks(pixels, marks, size.width / printedWidth, write)
        : undefined,
    size: rotated(size, turn.rotation),
    turn,
    fidelity: fidelityOf(job),
    quality: QUALITY[original ? 'original' : 'scaled'],
    isWhole,
  };
}

function recolouringOf({ header: { profileBytes } }: Stored): Painting['recolour'] {
  const colours = profileBytes && readMatrixProfile(profileBytes);
  return colours && ((pixels) => toSrgb(pixels, colours.matrix, colours.curves));
}

async function render(job: RasterJob, stored: Stored, paint: Painter): Promise<Encoded> {
  const { header, original } = job;
  const { isWhole, ...painting } = paintingOf(job);
  const format = header.format === 'png' ? 'png' : 'jpeg';
  const isMarked = Boolean(painting.part ?? painting.retouch);
  const showsAsStored =
    stored.header.wordReads && !header.pixelAspect && !isMarked && isUnturned(painting.turn);

  if (original && showsAsStored && !header.orientation) {
    // Decoded all the same, so that a damaged file never reaches the document.
    await paint(stored, { ...painting, size: shrunkToFit(painting.size, 16) });
    return { format, bytes: await readBlob(stored.blob) };
  }
  const painted = await paint(stored, { ...painting, recolour: recolouringOf(stored) });
  if (original) {
    // An EXIF block holds thumbnails, which would show what was hidden or cropped away.
    return painted.format === 'jpeg' && !isMarked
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
    const { part, size } = paintingOf(job);
    const { note, ...stored } = await decodable(job, sizeAround(part, size));
    const { format, bytes } = await render(job, stored, paint);
    const isMarked = job.edits.marks?.length || job.header.wasMarked;
    return { format, bytes: isMarked ? withMarkedComment(bytes, format) : bytes, ...(note && { note }) };
  } catch (error) {
    throw asProblem(error);
  }
}
