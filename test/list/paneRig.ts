import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import sharp from 'sharp';
import { afterAll, beforeAll, beforeEach, expect } from 'vitest';
import { dropFiles, openPane } from '../rig/browser';

export const PHOTO = await sharp({ create: { width: 400, height: 300, channels: 3, background: 'teal' } })
  .jpeg()
  .toBuffer();

/** One browser for a whole file, with a newly opened pane and empty storage for each test. */
export function usePane(options) {
  const scratch = mkdtempSync(join(tmpdir(), 'wpi-list-'));
  const inRows = (selector, read) => pane.page.locator(`[role=grid] ${selector}`).evaluateAll(read);
  const pane = {
    /** The path of a file, by default a photo. It is written once, so that its date stays. */
    file(name, content = PHOTO) {
      const path = join(scratch, name);
      mkdirSync(dirname(path), { recursive: true });
      if (!existsSync(path)) writeFileSync(path, content);
      return path;
    },
    folder: (name) => join(scratch, name),
    row: (name) => pane.page.getByRole('row').filter({ hasText: name }),
    names: () => inRows('span[title]', (names) => names.map((name) => name.textContent).join(' ')),
    captions: () => inRows('textarea', (inputs) => inputs.map(({ value }) => value)),
    status: () =>
      pane.page
        .locator('[role=status], [role=alert]')
        .allInnerTexts()
        .then((all) => all.join('')),
    /** Drops a photo for each letter. */
    async add(letters) {
      const paths = [...letters].map((letter) => pane.file(`${letter}.jpg`));
      await dropFiles(pane.page, paths);
      await pane.page
        .getByText(/^Added \d+ picture/)
        .first()
        .waitFor({ state: 'attached' });
    },
    async press(...keys) {
      for (const key of keys) await pane.page.keyboard.press(key);
    },
    async choose(menu, item) {
      await pane.page.getByRole('button', { name: menu, exact: true }).click();
      await pane.page.getByRole('menuitem', { name: item }).click();
    },
    async reload() {
      await pane.page.reload();
      await pane.page.getByRole('heading', { name: 'Selections' }).waitFor();
    },
  };

  beforeAll(async () => {
    const context = { permissions: ['clipboard-read', 'clipboard-write'], reducedMotion: 'reduce' };
    Object.assign(pane, await openPane({ context, ...options }));
  });
  beforeEach(async () => {
    // A pane saves as it closes, so this listener, the last, is the moment to clear.
    await pane.page.evaluate(() => addEventListener('pagehide', () => localStorage.clear()));
    await pane.reload();
    return () => expect(pane.problems.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await pane.close();
    rmSync(scratch, { recursive: true });
  });
  return pane;
}
