import type { PixelSize } from '../../model/picture';
import type { Bytes } from '../bytes';
import { browserPdfService } from '../pdf/browserPdf';
import { renderRaster } from '../raster';
import { blobOf, type Codec } from '../render';
import { encodeCanvas, hasOffscreenCanvas, refuseScrambledCanvas, withCanvas } from './canvas';
import { canvasPainter } from './canvasPainter';
import type { WorkerPool } from './workerPool';

/** Each holds a decoded photo, and Word shares the machine. */
const MAX_WORKERS = 6;
/** A worker spends part of its time waiting for its file. */
const WORKERS_A_CORE = 1.5;

/** Only a page can draw an SVG, and as an `<img>` it is inert a second time over. */
async function rasterizeSvg(svg: Bytes, size: PixelSize): Promise<Bytes> {
  await refuseScrambledCanvas();
  const image = new Image();
  image.src = URL.createObjectURL(blobOf('svg', svg));
  try {
    await image.decode();
    return await withCanvas(size, (context) => {
      context.drawImage(image, 0, 0, size.width, size.height);
      return encodeCanvas(context, 'png');
    });
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

export function browserCodec(pool: WorkerPool): Codec {
  const pdf = browserPdfService();
  if (hasOffscreenCanvas()) {
    const slots = Math.min(Math.floor((navigator.hardwareConcurrency || 2) * WORKERS_A_CORE), MAX_WORKERS);
    return { slots, pdf, rasterizeSvg, renderRaster: (job) => pool.run({ kind: 'render', ...job }) };
  }
  // The page draws, two pictures at a time so that it stays responsive. Decoding is still off its thread.
  const paint = canvasPainter(
    async (bytes, header, size) => (await pool.run({ kind: 'unpack', bytes, header, size })).bytes,
  );
  return { slots: 2, pdf, rasterizeSvg, renderRaster: (job) => renderRaster(job, paint) };
}
