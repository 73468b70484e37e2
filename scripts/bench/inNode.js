import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import sharp from 'sharp';
import { ROOT, run } from '../lib/commands.js';
import { isOnItsSide, severalAtATime } from './photos.js';

// A photo that an earlier round has read must cost the same again.
sharp.cache(false);

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The whole process, from its start to the saved file. `sizes` are the pixels that it gave the photos, as they are stored. */
export async function commandLine(photos, scratch) {
  const [script, output] = [join(scratch, 'bench.txt'), join(scratch, 'bench.docx')];
  const selections = photos.map((path) => `selection ${path}`);
  writeFileSync(
    script,
    ['geometry 3x2', 'quality 220', ...selections, 'send', `save as doc ${output}`].join('\n'),
  );
  const cliMs = await timed(async () => {
    const succeeded = await run(process.execPath, [join(ROOT, 'dist/cli/wpi.js'), '-s', script]);
    if (!succeeded) throw new Error('The command line failed.');
  });
  const docx = readFileSync(output);
  const media = Object.values(unzipSync(docx, { filter: ({ name }) => name.includes('/media/') }));
  if (media.length !== photos.length) throw new Error(`The command line stored ${media.length} pictures.`);
  const all = await Promise.all(media.map((picture) => sharp(picture).metadata()));
  const wide = all.find(({ width, height }) => width > height);
  const tall = all.find(({ width, height }) => width < height) ?? wide;
  const sizes = {
    upright: { width: wide.width, height: wide.height },
    onItsSide: { width: tall.height, height: tall.width },
  };
  return { cliMs, cliDocumentBytes: docx.length, sizes, firstPicture: media[0] };
}

/** Native libvips with nothing around it: no start-up, layout or document. It scales, turns and converts to sRGB. */
export function sharpBaseline(photos, sizes, { atOnce, threads }) {
  sharp.concurrency(threads);
  // Turning comes after scaling, so that a JPEG can shrink as it loads.
  const scale = (path, index) =>
    sharp(path)
      .resize({ ...sizes[isOnItsSide(index) ? 'onItsSide' : 'upright'], fit: 'fill' })
      .rotate(isOnItsSide(index) ? 90 : 0)
      .jpeg({ quality: 85 })
      .toBuffer();
  return timed(() => severalAtATime(atOnce, photos, scale));
}

/** How many pictures at once, and threads for each, make sharp quickest on this machine. */
export async function bestConcurrency(photos, sizes) {
  const cores = availableParallelism();
  const tried = [];
  for (const threads of [1, cores]) {
    for (const atOnce of [cores, cores + 1, 2 * cores]) {
      const ms = await sharpBaseline(photos.slice(0, 9 * cores), sizes, { atOnce, threads });
      tried.push({ atOnce, threads, ms });
    }
  }
  return tried.reduce((best, each) => (each.ms < best.ms ? each : best));
}

const require = createRequire(import.meta.url);

/** By libheif-js as its own manual has it, without the colour profile. */
export async function decodeWithLibheif(path) {
  const [image] = new (require('libheif-js/wasm-bundle').HeifDecoder)().decode(readFileSync(path));
  const [width, height] = [image.get_width(), image.get_height()];
  const data = new Uint8ClampedArray(4 * width * height);
  const pixels = await new Promise((resolve) => image.display({ data, width, height }, resolve));
  image.free();
  if (!pixels) throw new Error(`libheif could not decode ${path}.`);
  return pixels;
}

/** One decode and nothing else, once the code is warm. The photos all hold the same tiles, so three stand for all. */
export async function libheifBaseline(photos) {
  await decodeWithLibheif(photos[0]);
  const some = photos.slice(0, 3);
  return (await timed(() => severalAtATime(1, some, decodeWithLibheif))) / some.length;
}
