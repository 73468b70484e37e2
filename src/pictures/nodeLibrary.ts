import { availableParallelism } from 'node:os';
import { CachingLibrary } from './cachingLibrary';
import type { PictureLibrary } from './library';
import { nodePdfService } from './pdf/nodePdf';
import { renderRaster } from './raster';

/** Node's own, on which sharp runs. */
const THREAD_POOL_SIZE = 4;

export function createNodeLibrary(): PictureLibrary {
  // Checking a script needs only headers, so libvips loads with the first picture.
  let loading: Promise<typeof import('./node/sharpPainter')> | undefined;
  const painter = (): NonNullable<typeof loading> => (loading ??= import('./node/sharpPainter'));
  return new CachingLibrary({
    // One to spare, so that no core waits for the main thread to hand it the next picture.
    slots: Math.min(availableParallelism(), THREAD_POOL_SIZE) + 1,
    pdf: nodePdfService(),
    renderRaster: async (job) => renderRaster(job, (await painter()).paint),
    rasterizeSvg: async (svg) => (await painter()).rasterizeSvg(svg),
  });
}
