import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, onTestFinished, test } from 'vitest';
import { dropFiles, hasBrowser, openPane } from '../rig/browser';
import { CORPUS, corpusPath } from '../rig/corpus';
import { readDocx } from '../rig/docxFacts';
import { ALL_CASES } from '../rig/sampling';
import { expectValid } from '../rig/validator';
import { expectedPictures } from './rig/expected';
import { expectNoMetadata, expectQuarters } from './rig/look';

const CLI = join(import.meta.dirname, '../../dist/cli/wpi.js');
/** The pages after the first in multipage.tif, g4-multi.tiff and multipage.tiff. */
const FURTHER_PAGES = 4 + 2 + 2;

const allFiles = () =>
  readdirSync(corpusPath('pictures'), { recursive: true })
    .filter((file) => /\.\w+$/.test(file))
    .map((file) => corpusPath('pictures', file));

async function expectWholeCorpus(docx: Uint8Array) {
  await expectValid(docx);
  const { pictures } = readDocx(docx);
  expect(pictures).toHaveLength(allFiles().length + FURTHER_PAGES);
  for (const { file, width, height, quarters, tolerance } of expectedPictures()) {
    const { extent, bytes } = pictures.find(({ name }) => name === basename(file));
    expect(extent.width / extent.height, file).toBeCloseTo(width / height, 1);
    if (quarters) await expectQuarters(bytes, quarters, tolerance);
    await expectNoMetadata(bytes);
  }
}

describe.skipIf(!CORPUS || !ALL_CASES)('every picture of the corpus goes into one document', () => {
  test.skipIf(!hasBrowser)('in the pane', async () => {
    const { page, word, close } = await openPane({ profile: 'desktop' });
    onTestFinished(close);
    await dropFiles(page, allFiles());
    await page.getByRole('button', { name: /^Insert \d+ pictures/ }).click();
    await page
      .getByText(/^Inserted \d+ pictures/)
      .first()
      .waitFor({ timeout: 110_000 });
    await expectWholeCorpus(word.toBytes());
  });

  test('on the command line', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'wpi-corpus-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const lines = [...allFiles().map((file) => `selection ${file}`), 'send', 'save as doc all.docx'];
    writeFileSync(join(folder, 'all.txt'), lines.join('\n'));
    await promisify(execFile)(process.execPath, [CLI, '-s', join(folder, 'all.txt')]);
    await expectWholeCorpus(readFileSync(join(folder, 'all.docx')));
  });
});
