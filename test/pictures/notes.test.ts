import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { dropFiles, hasBrowser, openPane } from '../rig/browser';
import { encode } from '../rig/codePages';
import { readDocx } from '../rig/docxFacts';
import { expectValid } from '../rig/validator';
import { iptcSegment, photoWith, strips, tagged } from './rig/tagged';

const CLI = join(import.meta.dirname, '../../dist/cli/wpi.js');
const NOTE = 'cells.tif: Brightened, as the file uses only 12 of its 16 bits';
const folder = mkdtempSync(join(tmpdir(), 'wpi-notes-'));

beforeAll(async () => {
  const files = {
    'cells.tif': tagged({ 256: 2, 257: 1, 258: 16, 262: 1, ...strips(Buffer.of(0, 0, 255, 15)) }),
    'IMG-20240503-WA0007.jpg': await photoWith(
      iptcSegment({ 120: encode('Трещина в стене у главного входа', 'windows-1251') }),
    ),
    'short.jpg': await photoWith(iptcSegment({ 120: encode('Kuća', 'windows-1250') })),
  };
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
});
afterAll(() => rmSync(folder, { recursive: true }));

async function run(template: string) {
  const script = [
    `caption text ${template}`,
    'selection *.*g',
    'selection cells.tif',
    'send',
    'save as doc out.docx',
  ];
  writeFileSync(join(folder, 'script.txt'), script.join('\n'));
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [
    CLI,
    '-s',
    join(folder, 'script.txt'),
  ]);
  return stdout + stderr;
}

test('the command line tells of a brightened picture, and of a doubtful description only where it is used', async () => {
  expect(await run('{name}')).not.toContain('encoding');
  const log = await run('{date} {time} {description}');
  expect(log).toContain(NOTE);
  expect(log).toContain(' short.jpg: The description is in an old encoding');
  const docx = readFileSync(join(folder, 'out.docx'));
  await expectValid(docx);
  expect(readDocx(docx).pictures[0].altText).toBe('2024-05-03 Трещина в стене у главного входа');
});

test.skipIf(!hasBrowser)('the pane tells of a brightened picture', async () => {
  const { page, word, close } = await openPane({ profile: 'desktop' });
  onTestFinished(close);
  await dropFiles(page, [join(folder, 'cells.tif')]);
  await page.getByRole('button', { name: /^Insert 1 picture/ }).click();
  await page
    .getByText(/^Inserted 1 picture/)
    .filter({ hasText: NOTE })
    .first()
    .waitFor();
  expect(readDocx(word.toBytes()).pictures).toHaveLength(1);
});
