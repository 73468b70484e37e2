import { availableParallelism, cpus } from 'node:os';

const ms = (value) => `${value.toLocaleString('en-US')} ms`;
const times = (value) => `${value.toFixed(2)} x`;
const percent = (value) => `${(100 * value).toFixed(1)}%`;
const kilobytes = (value) => `${Math.round(value / 1e3)} kB`;
const gigabytes = (value) => `${(value / 1e9).toFixed(2)} GB`;
/** A browser reports no task that is shorter. */
const task = (value) => (value === 0 ? 'under 50 ms' : ms(value));

/** Just over each route's distance from sharp's output with no shortcut taken. A canvas has a coarser filter. */
const MOST_DISTANCE = { Chromium: 0.065, WebKit: 0.07, wpi: 0.01 };
const similarity = (value) => value.toFixed(3);

/** Each is a name, the figure, its limit and how to print them. One that was not measured is left out. */
function targetsOf(figures) {
  const { paneMs, sharpMs, plainDecodeMs, heicDecodeMs, manyPhotos } = figures;
  const documentBytes = Math.max(figures.paneDocumentBytes, figures.cliDocumentBytes);
  const many = manyPhotos?.toLocaleString('en-US');
  const atScale = [
    [`${many} photos / ${figures.photos} photos`, figures.manyPaneMs / paneMs, 11, times],
    [`${many} photos: peak memory`, figures.peakMemoryBytes, 1.5e9, gigabytes],
    [`${many} photos: longest task`, figures.manyLongestTaskMs, 200, task],
    [`${many} rows: longest task, scrolling and typing`, figures.longListTaskMs, 100, task],
  ];
  const libheifMs = heicDecodeMs * figures.heicPhotos;
  const heic = [
    ['HEIC in the pane / libheif', figures.heicPaneMs / libheifMs, 0.62, times],
    ['HEIC on the command line / libheif', figures.heicCliMs / libheifMs, 0.62, times],
    ['First HEIC thumbnail / one plain decode', figures.heicFirstThumbnailMs / plainDecodeMs, 2, times],
    ['Visible HEIC thumbnails / one HEIC decode', figures.heicVisibleThumbnailsMs / heicDecodeMs, 1, times],
  ];
  const quality = Object.entries(figures.similarity ?? {}).map(([name, value]) => [
    `Fine text, 1 - SSIM with sharp: ${name}`,
    1 - value,
    MOST_DISTANCE[name.split(',')[0]],
    similarity,
  ]);
  const edit = `Editing ${figures.editedPictures} pictures`;
  const editing = [
    [`${edit} / a fifth, command line`, figures.editCliMs / figures.editFifthCliMs, 5.5, times],
    [`${edit} / a fifth, on the web`, figures.editWebMs / figures.editFifthWebMs, 5.5, times],
    [`${edit}: longest task`, figures.editLongestTaskMs, 200, task],
    [`${edit}: largest request or answer`, figures.editLargestMessageBytes, 3e6, kilobytes],
    [`${edit}: pictures decoded`, figures.editDecodes, 0, String],
  ];
  return [
    ['Pane / sharp', paneMs / sharpMs, 1.5, times],
    ['Warm insert / pane', figures.warmInsertMs / paneMs, 0.1, times],
    ['Command line / sharp', figures.cliMs / sharpMs, 1.15, times],
    ['Pane in WebKit / in Chromium', figures.webKitMs / figures.chromiumMs, 3, times],
    ['Longest main-thread task', figures.longestTaskMs, 200, task],
    ['First thumbnail / one plain decode', figures.firstThumbnailMs / plainDecodeMs, 2, times],
    ['Document / originals', documentBytes / figures.originalBytes, 0.05, percent],
    ['First screen JavaScript, gzipped', figures.firstScreenBytes, 250e3, kilobytes],
    ...heic,
    ...quality,
    ...(manyPhotos ? atScale : []),
    ...editing,
    ...Object.entries(figures.tenTimes ?? {}).map(([name, { size, cpuMs, tenTimesCpuMs }]) => [
      `CPU time, ${name}: ${10 * size} / ${size}`,
      tenTimesCpuMs / cpuMs,
      11,
      times,
    ]),
  ].filter(([, value]) => Number.isFinite(value));
}

export function report(figures) {
  const timings = Object.entries(figures).filter(([name]) => name.endsWith('Ms') && !name.includes('Task'));
  const each = (figures.originalBytes / figures.photos / 1e6).toFixed(1);
  return [
    `${figures.photos} photos of 12 megapixels and ${each} MB, at 3 x 2 and 220 ppi. Word's own time is not included.`,
    `${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.versions.node}` +
      (figures.browser ? `, browser ${figures.browser}` : ''),
    '',
    ...timings.map(([name, value]) => name.padEnd(48) + ms(value).padStart(12)),
    '',
    ...targetsOf(figures).map(
      ([name, value, limit, print]) =>
        `${name.padEnd(48)}${print(value).padStart(12)}   ${value <= limit ? 'within' : 'MISSES'} ${print(limit)}`,
    ),
    ...figures.notMeasured.map((reason) => `Not measured: ${reason}`),
  ].join('\n');
}
