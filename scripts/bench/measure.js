import { statSync } from 'node:fs';
import { findProgram, findWebKit } from '../lib/findPrograms.js';
import { editing } from './editing.js';
import { coldInsert, longList, plain, thumbnails, warmInsert } from './inBrowser.js';
import { prepareIn } from './inEngine.js';
import { bestConcurrency, commandLine, libheifBaseline, sharpBaseline } from './inNode.js';
import { makeHeics, makePhotos } from './photos.js';
import { fineText } from './quality.js';
import { scale } from './scale.js';

const EDITED_PICTURES = 500;
/** The slow measures take no more photos than this. */
const MOST = { plain: 20, heic: 24, webKit: 48, webKitHeic: 12 };
const NEEDS = {
  x265: { isPresent: () => findProgram(['x265']), remedy: 'apt install x265, or brew install x265' },
  WebKitGTK: { isPresent: findWebKit, remedy: 'Linux only: apt install webkit2gtk-driver xvfb' },
};

function median(values) {
  const middle = values.toSorted((a, b) => a - b)[values.length >> 1];
  return typeof middle === 'number' ? Math.round(middle) : middle;
}

/** What a round measures takes turns, so that a slow spell of the machine falls on all of it. */
async function medians(rounds, round) {
  const results = [];
  while (results.length < rounds) results.push(await round());
  const summary = (name) => (name.includes('Task') ? (values) => Math.max(...values) : median);
  return Object.fromEntries(
    Object.keys(results[0]).map((name) => [name, summary(name)(results.map((each) => each[name]))]),
  );
}

async function jpeg({ photos, rounds, scratch }) {
  const { sizes } = await commandLine(photos.slice(0, 3), scratch);
  const best = await bestConcurrency(photos, sizes);
  const figures = await medians(rounds, async () => {
    const { cliMs, cliDocumentBytes } = await commandLine(photos, scratch);
    const sharpMs = await sharpBaseline(photos, sizes, best);
    return { cliMs, cliDocumentBytes, sharpMs, ...(await coldInsert(photos)) };
  });
  const once = await medians(1, async () => ({
    ...(await warmInsert(photos)),
    ...(await plain(photos.slice(0, MOST.plain), sizes.upright)),
  }));
  const plainMs = Math.round(once.plainMs * Math.max(1, photos.length / MOST.plain));
  return { ...figures, ...once, plainMs, sharpAtOnce: best.atOnce, sharpThreads: best.threads };
}

async function heic({ photos, rounds, scratch, photoFolder }) {
  const all = await makeHeics(photoFolder, photos.length);
  const some = all.slice(0, MOST.heic);
  const shown = await medians(rounds, () => thumbnails(all));
  const decodes = [await libheifBaseline(some)];
  const { cliMs } = await commandLine(some, scratch);
  decodes.push(await libheifBaseline(some));
  const { paneMs } = await coldInsert(some);
  decodes.push(await libheifBaseline(some));
  return {
    heicPhotos: some.length,
    heicDecodeMs: median(decodes),
    heicCliMs: Math.round(cliMs),
    heicPaneMs: Math.round(paneMs),
    heicFirstThumbnailMs: shown.firstMs,
    heicVisibleThumbnailsMs: shown.visibleMs,
  };
}

async function webKit({ photos }) {
  const some = photos.slice(0, MOST.webKit);
  const [chromium, other] = [await prepareIn('Chromium', some), await prepareIn('WebKit', some)];
  return { webKitPhotos: some.length, chromiumMs: chromium.ms, webKitMs: other.ms };
}

/** With GStreamer's libav plug-in installed, this takes the webview's own video decoder. */
async function webKitHeic({ photos, photoFolder }) {
  const some = await makeHeics(photoFolder, Math.min(photos.length, MOST.webKitHeic));
  return { webKitHeicPhotos: some.length, webKitHeicMs: (await prepareIn('WebKit', some)).ms };
}

async function many({ manyPhotos, photoFolder }) {
  if (!manyPhotos) return {};
  const photos = await makePhotos(photoFolder, manyPhotos);
  const { paneMs, longestTaskMs, peakMemoryBytes } = await coldInsert(photos);
  return {
    manyPhotos,
    manyPaneMs: Math.round(paneMs),
    manyLongestTaskMs: longestTaskMs,
    peakMemoryBytes,
    ...(await longList(photos)),
  };
}

async function editLarge({ photos, manyPhotos = photos.length, photoFolder, scratch }) {
  return editing(await makePhotos(photoFolder, Math.min(manyPhotos, EDITED_PICTURES)), scratch);
}

/** By the names that `--only` takes. Each `run` gives figures for the report. */
export const MEASURES = {
  jpeg: { run: jpeg },
  heic: { run: heic, needs: ['x265'] },
  webkit: { run: webKit, needs: ['WebKitGTK'] },
  'webkit-heic': { run: webKitHeic, needs: ['x265', 'WebKitGTK'] },
  quality: { run: fineText, needs: ['x265', 'WebKitGTK'] },
  many: { run: many },
  editing: { run: editLarge },
  scale: { run: scale },
};

export async function measure(names, plan) {
  const photos = await makePhotos(plan.photoFolder, plan.photos);
  const originalBytes = photos.reduce((sum, path) => sum + statSync(path).size, 0);
  const figures = { photos: photos.length, originalBytes, notMeasured: [] };
  for (const name of names) {
    const { run, needs = [] } = MEASURES[name];
    const missing = needs.find((need) => !NEEDS[need].isPresent());
    if (missing) {
      figures.notMeasured.push(`${name}, which needs ${missing} (${NEEDS[missing].remedy}).`);
      continue;
    }
    const start = performance.now();
    try {
      Object.assign(figures, await run({ ...plan, photos }));
      console.error(`Measured ${name} in ${Math.round((performance.now() - start) / 1000)} s.`);
    } catch (error) {
      // The other measures took minutes, so they are still reported.
      figures.notMeasured.push(`${name}, which failed. ${error.stack}`);
      process.exitCode = 1;
    }
  }
  return figures;
}
