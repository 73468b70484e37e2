import { UNEDITED, type Rotation } from '../model/edits';
import { UserError } from '../model/errors';
import { t } from '../model/language/translate';
import { cropIn } from '../model/marks';
import { hashOf, type Media, type PreparedPicture } from '../model/media';
import { cannotBeMarked, type PixelSize } from '../model/picture';
import { readBlob, type Bytes } from './bytes';
import { longerSide, rotated, scaled, shrunkToFit } from './geometry';
import { uprightSize } from './headers/header';
import { readHeaders } from './headers/readHeaders';
import { sizeAround } from './marks/framing';
import { drawnPage, type PdfService } from './pdf/pdfPage';
import { asProblem } from './problems';
import type { Encoded, RasterJob } from './raster';
import type { EmbeddedCleaner } from './svg/embedded';
import type { CleanSvg } from './svg/svg';

/** What differs between a browser and Node. */
export interface Codec {
  /** How many pictures it can work on at once. */
  slots: number;
  pdf: PdfService;
  renderRaster(job: RasterJob): Promise<Encoded>;
  /** A PNG of a cleaned SVG that states this size. */
  rasterizeSvg(svg: Bytes, size: PixelSize): Promise<Bytes>;
}

const MAX_FALLBACK_SIDE = 4096;
const MAX_NESTING = 4;
/** The larger is 315 pixels an inch across a page. */
const NESTED_SIDE = { least: 384, most: 2048 };

function missingPicture(): string {
  return t(
    'A picture inside it is left out, as that is in another file or cannot be read. Save the drawing with its pictures embedded.',
  );
}
const CONTENT_TYPES = {
  jpeg: 'image/jpeg',
  png: 'image/png',
  svg: 'image/svg+xml',
  emf: 'image/x-emf',
  wmf: 'image/x-wmf',
};

export function blobOf(format: keyof typeof CONTENT_TYPES, bytes: Bytes): Blob {
  return new Blob([bytes], { type: CONTENT_TYPES[format] });
}

async function mediaOf(format: keyof typeof CONTENT_TYPES, bytes: Bytes): Promise<Media> {
  return { format, data: blobOf(format, bytes), hash: await hashOf(bytes) };
}

/** A photo inside a drawing follows the rules for any other. A drawing inside one becomes pixels, which any Word shows. */
function embeddedCleaner(codec: Codec, depth: number): EmbeddedCleaner {
  return async (bytes, share) => {
    const blob = new Blob([bytes]);
    const [header] = await readHeaders(blob);
    if (!header || header.format === 'emf' || header.format === 'wmf' || depth > MAX_NESTING)
      return undefined;
    if (header.format !== 'svg') {
      const job = { blob, header, edits: UNEDITED, size: uprightSize(header), original: false };
      const encoded = await codec.renderRaster(job);
      return blobOf(encoded.format, encoded.bytes);
    }
    const side = Math.min(Math.max(share * MAX_FALLBACK_SIDE, NESTED_SIDE.least), NESTED_SIDE.most);
    const size = scaled(header, side / longerSide(header));
    const svg = await cleanSvg(bytes, 0, codec, depth + 1);
    return blobOf('png', await codec.rasterizeSvg(svg.toBytes(size), size));
  };
}

async function cleanSvg(bytes: Bytes, rotation: Rotation, codec: Codec, depth = 0): Promise<CleanSvg> {
  return (await import('./svg/svg')).CleanSvg.of(bytes, rotation, embeddedCleaner(codec, depth));
}

async function renderSvg({ blob, edits, size }: RasterJob, codec: Codec): Promise<PreparedPicture> {
  const svg = await cleanSvg(await readBlob(blob), edits.rotation, codec);
  const fallbackSize = shrunkToFit(size, MAX_FALLBACK_SIDE);
  const fallback = await codec.rasterizeSvg(svg.toBytes(fallbackSize), fallbackSize);
  return {
    media: await mediaOf('png', fallback),
    svg: await mediaOf('svg', svg.toBytes()),
    ...(svg.missing > 0 && { note: missingPicture() }),
  };
}

/** A vector would still hold what is hidden or cropped away, so a marked drawing goes in as pixels alone. */
async function renderMarkedSvg(job: RasterJob, codec: Codec): Promise<PreparedPicture> {
  const svg = await cleanSvg(await readBlob(job.blob), 0, codec);
  const needed = sizeAround(cropIn(job.edits.marks), rotated(job.size, job.edits.rotation));
  const size = scaled(svg.size, Math.min(longerSide(needed), MAX_FALLBACK_SIDE) / longerSide(svg.size));
  const blob = blobOf('png', await codec.rasterizeSvg(svg.toBytes(size), size));
  const header = { format: 'png', ...size, lossless: true } as const;
  const { format, bytes } = await codec.renderRaster({ ...job, blob, diskPath: undefined, header });
  return { media: await mediaOf(format, bytes), ...(svg.missing > 0 && { note: missingPicture() }) };
}

async function renderMetafile(
  { blob, original, edits }: RasterJob,
  format: 'emf' | 'wmf',
): Promise<PreparedPicture> {
  if (edits.marks?.length) throw new UserError(cannotBeMarked(format));
  const bytes = await readBlob(blob);
  if (!original) (await import('./metadata/metafile')).blankMetafilePhotos(bytes, format);
  return { media: await mediaOf(format, bytes) };
}

export async function render(job: RasterJob, codec: Codec): Promise<PreparedPicture> {
  const { format } = job.header;
  try {
    if (format === 'emf' || format === 'wmf') return await renderMetafile(job, format);
    if (format === 'svg') return await (job.edits.marks?.length ? renderMarkedSvg : renderSvg)(job, codec);
    const drawn = await drawnPage(job, codec.pdf);
    const { note = drawn.note, ...encoded } = await codec.renderRaster(drawn);
    return { media: await mediaOf(encoded.format, encoded.bytes), ...(note && { note }) };
  } catch (error) {
    throw asProblem(error);
  }
}
