import { randomFillSync } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sharp from 'sharp';
import { onTestFinished } from 'vitest';
import { openPane } from '../rig/browser';
import { readDocx } from '../rig/docxFacts';

/** The pane for one test, with the handles that most tests need. `stored` is the settings saved before it opens. */
export async function startPane({ stored, ...options } = {}) {
  const pane = await openPane({
    ...options,
    async beforeLoad(page) {
      if (stored) await page.addInitScript(storeOnce, JSON.stringify({ version: 1, settings: stored }));
      await options.beforeLoad?.(page);
    },
  });
  onTestFinished(pane.close);
  const { page, word } = pane;
  const button = (name) => page.getByRole('button', { name, exact: true });
  const heading = (title) => page.getByRole('heading').getByRole('button', { name: new RegExp(`^${title}`) });
  return {
    ...pane,
    button,
    heading,
    field: (label) => page.getByLabel(label, { exact: true }),
    shows: (text) => page.getByText(text).filter({ visible: true }).first().waitFor(),
    /** Waits for text in a live region, which is what a screen reader hears. */
    announces: (text) =>
      page
        .locator('[role=status], [role=alert], [aria-live=polite]')
        .getByText(text)
        .first()
        .waitFor({ state: 'attached' }),
    showTab: (name) => page.getByRole('tab', { name, exact: true }).click(),
    row: (name) => page.getByRole('row').filter({ hasText: name }),
    /** Of the rows in view, without their endings. */
    names: async () =>
      (await page.locator('[role=grid] span[title]').allTextContents()).join(' ').replaceAll('.jpg', ''),
    async choose(menu, item) {
      await button(menu).click();
      await page.getByRole('menuitem', { name: item }).click();
    },
    async unfold(...titles) {
      for (const title of titles) {
        if ((await heading(title).getAttribute('aria-expanded')) === 'false') await heading(title).click();
        await heading(title).and(page.locator('[aria-expanded=true]')).waitFor();
      }
    },
    async addSamples() {
      await button('Try sample pictures').click();
      await button('Insert 6 pictures').waitFor();
    },
    async downloadBy(control) {
      const [download] = await Promise.all([page.waitForEvent('download'), control.click()]);
      return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
    },
    captions: () =>
      readDocx(word.toBytes())
        .tables.flatMap(({ cells }) => cells.map(({ text }) => text.trim()))
        .filter(Boolean),
    /** With WPI_SCREENSHOTS set to a folder, saves the pane there for a person to look at. */
    async snap(name) {
      const folder = process.env.WPI_SCREENSHOTS;
      if (folder) await page.screenshot({ path: join(folder, `${name}.png`), animations: 'disabled' });
    },
  };
}

function storeOnce(text) {
  for (const key of ['wpi.settings', 'partition-1wpi.settings']) localStorage[key] ??= text;
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'wpi-pane-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** `IMG_1.jpg` onwards, each taken a minute before the one before. Noise makes them too large for one request. */
export async function makePhotos(count, { noisy = false } = {}) {
  const folder = scratchFolder();
  const size = { width: 680, height: 510, channels: 3 };
  const numbers = Array.from({ length: count }, (_, index) => index + 1);
  return Promise.all(
    numbers.map(async (number) => {
      const path = join(folder, `IMG_${number}.jpg`);
      const picture = noisy
        ? sharp(randomFillSync(Buffer.alloc(size.width * size.height * 3)), { raw: size })
        : sharp({ create: { ...size, background: `hsl(${number * 12}, 55%, 55%)` } });
      const DateTimeOriginal = `2025:05:14 09:${String(60 - number).padStart(2, '0')}:00`;
      await picture.withExif({ IFD2: { DateTimeOriginal } }).jpeg({ quality: 95 }).toFile(path);
      return path;
    }),
  );
}

export const figures = (count, first = 1) =>
  Array.from({ length: count }, (_, index) => `Figure ${first + index}`);

/** Keeps Word busy over its next `insertOoxml`, until the returned function is called. */
export function holdNextInsert(word) {
  return new Promise((held) => {
    word.beforeRequest = ({ inserts }) => {
      if (inserts === 0) return undefined;
      word.beforeRequest = undefined;
      return new Promise((release) => held(release));
    };
  });
}
