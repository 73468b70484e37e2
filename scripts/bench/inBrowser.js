import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import sharp from 'sharp';
import { runnerImport } from 'vite';
import { ROOT } from '../lib/commands.js';
import { watchMemory } from './memory.js';
import { installProbe, plainBaseline } from './probe.js';

// The rig is TypeScript, which Node 20 cannot load by itself.
const { openPane, dropFiles } = (await runnerImport(join(ROOT, 'test/rig/browser.ts'), { root: ROOT }))
  .module;

/** Tall enough for the page preview to be open. */
const VIEWPORT = { width: 350, height: 900 };
const SETTINGS = JSON.stringify({ version: 1, settings: { rows: 3, columns: 2, quality: 220 } });
const PATIENT = { timeout: 300_000, polling: 250 };
const tinyJpeg = await sharp({ create: { width: 4, height: 3, channels: 3, background: 'grey' } })
  .jpeg()
  .toBuffer();

/** Each measure has a new browser, with nothing cached and no worker started. */
async function inPane(measure) {
  const beforeLoad = async (page) => {
    await page.addInitScript((settings) => localStorage.setItem('wpi.settings', settings), SETTINGS);
    await page.addInitScript(installProbe, tinyJpeg.toString('base64'));
  };
  const pane = await openPane({ profile: 'desktop', viewport: VIEWPORT, beforeLoad });
  try {
    await pane.page.waitForLoadState('networkidle');
    return await measure(pane);
  } finally {
    await pane.close();
  }
}

const waitForText = (page, pattern) =>
  page.waitForFunction((source) => new RegExp(source).test(document.body.textContent), pattern, PATIENT);

async function whenInserted(page, photos) {
  await waitForText(page, 'Inserted [\\d,]+ pictures');
  const probe = await page.evaluate('({ ...probe, pressInsert: undefined })');
  if (probe.pictures !== photos.length) throw new Error(`Word was handed ${probe.pictures} pictures.`);
  return { ...probe, lastWrite: probe.writes.at(-1) };
}

async function firstScreenBytes(page, origin) {
  const urls = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const scripts = [...new Set(urls)].filter((url) => url.startsWith(origin) && url.endsWith('.js'));
  const sizeOf = (url) => gzipSync(readFileSync(join(ROOT, 'dist/pane', new URL(url).pathname))).length;
  return scripts.reduce((sum, url) => sum + sizeOf(url), 0);
}

/** Files dropped and Insert pressed at once. */
export const coldInsert = (photos) =>
  inPane(async ({ page, word, origin }) => {
    const scriptBytes = await firstScreenBytes(page, origin);
    const peakMemory = await watchMemory(page.context().browser());
    await page.evaluate('probe.pressAtOnce = true');
    await dropFiles(page, photos);
    const { dropped, lastWrite, thumbnail, longestTask, pictureBytes } = await whenInserted(page, photos);
    return {
      paneMs: lastWrite - dropped,
      firstThumbnailMs: thumbnail - dropped,
      longestTaskMs: longestTask,
      peakMemoryBytes: await peakMemory(),
      paneDocumentBytes: word.toBytes().length + pictureBytes,
      firstScreenBytes: scriptBytes,
      browser: page.context().browser().version(),
    };
  });

/** Insert pressed once the preview's size is no longer an estimate. */
export const warmInsert = (photos) =>
  inPane(async ({ page }) => {
    await dropFiles(page, photos);
    await waitForText(page, `of ${Math.ceil(photos.length / 6)}, adds \\d`);
    await page.evaluate('probe.pressInsert()');
    const { pressed, lastWrite } = await whenInserted(page, photos);
    return { warmInsertMs: lastWrite - pressed };
  });

/** Files dropped, until every row on the screen shows its picture. */
export const thumbnails = (photos) =>
  inPane(async ({ page }) => {
    await dropFiles(page, photos);
    await page.waitForFunction(() => window.probe.allThumbnails, undefined, PATIENT);
    const { dropped, thumbnail, allThumbnails } = await page.evaluate(
      '({ ...probe, pressInsert: undefined })',
    );
    return { firstMs: thumbnail - dropped, visibleMs: allThumbnails - dropped };
  });

/** Scrolls to the end and back, typing captions on the way, while the pictures are being prepared. */
export const longList = (photos) =>
  inPane(async ({ page }) => {
    await dropFiles(page, photos);
    await waitForText(page, `of ${Math.ceil(photos.length / 6)}, adds`);
    const list = page.getByRole('grid', { name: 'Pictures to insert' });
    const step = (await list.evaluate(({ scrollHeight }) => scrollHeight)) / 40;
    await list.getByRole('textbox').first().click();
    await page.evaluate('probe.dropped = performance.now(); probe.longestTask = 0');
    for (const direction of [1, -1]) {
      await page.keyboard.type('Crack above the north window\nDamp below the sill\n', { delay: 30 });
      for (let turn = 0; turn < 40; turn++) await page.mouse.wheel(0, direction * step);
    }
    await list.getByRole('textbox').filter({ hasText: 'Damp below the sill' }).first().waitFor();
    return { longListTaskMs: await page.evaluate('probe.longestTask') };
  });

export const plain = (photos, size) =>
  inPane(async ({ page: pane }) => {
    const browser = pane.context().browser();
    const page = await browser.newPage();
    await page.setContent('<input type="file" multiple>');
    await page.setInputFiles('input', photos);
    return page.evaluate(plainBaseline, size);
  });
