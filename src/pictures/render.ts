import type { Media, PixelSize, PreparedPicture } from '../model/picture';
import { readBlob, type Bytes } from './bytes';
import { shrunkToFit } from './geometry';
import { asProblem } from './problems';
import type { Encoded, RasterJob } from './raster';

/** What differs between a browser and Node. */
export interface Codec {
  /** How many pictures it can work on at once. */
  slots: number;
  renderRaster(job: RasterJob): Promise<Encoded>;
  /** A PNG of a cleaned SVG that states this size. */
  rasterizeSvg(svg: Bytes, size: PixelSize): Promise<Bytes>;
}

const MAX_FALLBACK_SIDE = 4096;
const HASH_BYTES = 16;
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
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes), 0, HASH_BYTES);
  const hash = Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
  return { format, data: blobOf(format, bytes), hash };
}

async function renderSvg({ blob, edits, size }: RasterJob, codec: Codec): Promise<PreparedPicture> {
  const { CleanSvg } = await import('./svg/svg');
  const svg = new CleanSvg(await readBlob(blob), edits.rotation);
  const fallbackSize = shrunkToFit(size, MAX_FALLBACK_SIDE);
  const fallback = await codec.rasterizeSvg(svg.toBytes(fallbackSize), fallbackSize);
  return { media: await mediaOf('png', fallback), svg: await mediaOf('svg', svg.toBytes()) };
}

export async function render(job: RasterJob, codec: Codec): Promise<PreparedPicture> {
  const { format } = job.header;
  try {
    if (format === 'emf' || format === 'wmf')
      return { media: await mediaOf(format, await readBlob(job.blob)) };
    if (format === 'svg') return await renderSvg(job, codec);
    const encoded = await codec.renderRaster(job);
    return { media: await mediaOf(encoded.format, encoded.bytes) };
  } catch (error) {
    throw asProblem(error);
  }
}
