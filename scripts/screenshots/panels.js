// A picture in the manual is a row of panels: the pane as Word shows it, or a page as LibreOffice lays it out.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sharp from 'sharp';
import { ROOT } from '../lib/commands.js';
import { importTypeScript } from '../lib/typeScript.js';

const { dropFiles, openPane } = await importTypeScript('test/rig/browser.ts');
const { renderPages } = await importTypeScript('test/rig/libreOffice.ts');

const PANE = { width: 320, height: 640 };
const SCALE = 1.5;
const GAP = 24;

/** The stand-in's own blank document has no fonts or styles. */
const BLANK = runExample('blank', 'start word\nsave as doc blank.docx');

/** Opens the pane in the stand-in for Word with the sample pictures in its list, and lets `act` use it. */
export async function inPane(act, docx = BLANK) {
  const context = { deviceScaleFactor: SCALE, reducedMotion: 'reduce' };
  const { page, word, close } = await openPane({ profile: 'desktop', viewport: PANE, context, docx });
  const button = (name) => page.getByRole('button', { name, exact: true });
  const shows = (text) => page.getByText(text).filter({ visible: true }).first().waitFor();
  try {
    await button('Try sample pictures').click();
    await shows(/adds [\d.]+ .B/);
    return await act({
      page,
      word,
      button,
      shows,
      toggle: (title) => page.getByRole('heading').getByRole('button', { name: title }).click(),
      thumbnail: (name) => page.getByRole('row').filter({ hasText: name }).locator('img'),
      drop: (file) => dropFiles(page, [join(ROOT, file)]),
      async insert() {
        await button(/^Insert \d pictures$/).click();
        await shows(/(Inserted|Filled the form).* pictures/);
      },
      async shot() {
        await page.mouse.move(0, 0);
        // Thumbnails and the preview follow a change a moment later, and give no sign when they have.
        for (let last; ;) {
          await page.waitForTimeout(2000);
          const image = await page.screenshot({ animations: 'disabled' });
          if (last?.equals(image)) return image;
          last = image;
        }
      },
    });
  } finally {
    await close();
  }
}

/** The first `count` pages of each document. */
export async function pagesOf(documents, count = 1) {
  const pages = (await renderPages(documents)).flatMap((all) => all.slice(0, count));
  return Promise.all(pages.map((page) => page.png(150)));
}

/** Runs `name`.txt on the command line, in a copy of examples/, and returns the `name`.docx that it saves. */
export function runExample(name, ownScript) {
  const folder = mkdtempSync(join(tmpdir(), 'wpi-example-'));
  const path = (ending) => join(folder, 'examples', name + ending);
  try {
    for (const part of ['examples', 'public/samples'])
      cpSync(join(ROOT, part), join(folder, part), { recursive: true });
    if (ownScript) writeFileSync(path('.txt'), ownScript);
    execFileSync(process.execPath, [join(ROOT, 'dist/cli/wpi.js'), '-s', path('.txt')]);
    return readFileSync(path('.docx'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function saveSideBySide(panels, file) {
  const height = PANE.height * SCALE;
  const border = { top: 1, right: 1, bottom: 1, left: 1, background: '#c4c9d0' };
  const layers = [];
  let left = GAP;
  for (const panel of panels) {
    const { data, info } = await sharp(panel)
      .resize({ height })
      .extend(border)
      .toBuffer({ resolveWithObject: true });
    layers.push({ input: data, left, top: GAP });
    left += info.width + GAP;
  }
  const create = { width: left, height: height + 2 * GAP, channels: 3, background: '#e9ecf0' };
  return sharp({ create })
    .composite(layers)
    .webp({ quality: 80, smartSubsample: true, effort: 6 })
    .toFile(file);
}
