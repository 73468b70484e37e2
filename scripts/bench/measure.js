import { statSync } from 'node:fs';
import { editing } from './editing.js';
import { coldInsert, longList, plain, warmInsert } from './inBrowser.js';
import { commandLine, sharpBaseline } from './inNode.js';
import { makePhotos } from './photos.js';

const EDITED_PICTURES = 500;

function median(values) {
  const middle = values.toSorted((a, b) => a - b)[values.length >> 1];
  return typeof middle === 'number' ? Math.round(middle) : middle;
}

async function round(photos, scratch) {
  const { size, ...cli } = await commandLine(photos, scratch);
  return {
    ...cli,
    ...(await sharpBaseline(photos, size)),
    ...(await coldInsert(photos)),
    ...(await warmInsert(photos)),
    ...(await plain(photos, size)),
  };
}

async function atScale(photos) {
  const { paneMs, longestTaskMs, peakMemoryBytes } = await coldInsert(photos);
  return {
    manyPhotos: photos.length,
    manyPaneMs: Math.round(paneMs),
    manyLongestTaskMs: longestTaskMs,
    peakMemoryBytes,
    ...(await longList(photos)),
  };
}

/** The measures take turns, so that a slow spell of the machine falls on all of them. Each is a median. */
export async function measure({ photos: count, rounds, manyPhotos, scratch, photoFolder }) {
  console.error(`Making ${manyPhotos ?? count} photos...`);
  const all = await makePhotos(photoFolder, manyPhotos ?? count);
  const photos = all.slice(0, count);
  const results = [];
  while (results.length < rounds) {
    console.error(`Measuring ${count} photos, round ${results.length + 1} of ${rounds}...`);
    results.push(await round(photos, scratch));
  }
  const medians = Object.keys(results[0]).map((name) => [name, median(results.map((each) => each[name]))]);
  if (manyPhotos) console.error(`Measuring ${manyPhotos} photos...`);
  return {
    photos: count,
    originalBytes: photos.reduce((sum, path) => sum + statSync(path).size, 0),
    ...Object.fromEntries(medians),
    longestTaskMs: Math.max(...results.map(({ longestTaskMs }) => longestTaskMs)),
    ...(manyPhotos && (await atScale(all))),
    ...(await editing(all.slice(0, EDITED_PICTURES), scratch)),
  };
}
