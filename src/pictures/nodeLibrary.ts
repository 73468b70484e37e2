import { availableParallelism } from 'node:os';
import { CachingLibrary } from './cachingLibrary';
import type { PictureLibrary } from './library';
import { HeicThreads } from './node/heicThreads';
import { nodePdfService } from './pdf/nodePdf';
import { renderRaster } from './raster';

/** Each holds a decoded photo. */
const MOST_CORES = 16;

/** `heicWorker` is where the build has put `node/heicWorker.ts`. Without it, HEICs are decoded on this thread. */
export function createNodeLibrary(heicWorker?: URL): PictureLibrary {
  const cores = Math.min(availableParallelism(), MOST_CORES);
  const threads = heicWorker && new HeicThreads(heicWorker, cores);
  // Checking a script needs only headers, so libvips loads with the first picture.
  let loading: Promise<typeof import('./node/sharpPainter')> | undefined;
  const painter = (): NonNullable<typeof loading> => (loading ??= import('./node/sharpPainter'));
  return new CachingLibrary({
    // Two to spare, so that no core waits while the main thread converts colours and hands out the next picture.
    slots: cores + 2,
    pdf: nodePdfService(),
    renderRaster: async (job) => {
      const { paint } = await painter();
      return renderRaster(job, (stored, painting) => paint(stored, painting, threads));
    },
    rasterizeSvg: async (svg) => (await painter()).rasterizeSvg(svg),
  });
}
