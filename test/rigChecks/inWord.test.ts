import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { hasBrowser } from '../rig/browser';
import { readDocx } from '../rig/docxFacts';
import { expectValid } from '../rig/validator';
import { makeDocx, paragraphXml } from '../rig/word';

const ROOT = join(import.meta.dirname, '../..');
const folder = mkdtempSync(join(tmpdir(), 'wpi-in-word-'));
const read = (name) => readFileSync(join(folder, name));
writeFileSync(
  join(folder, 'in.docx'),
  makeDocx({ body: paragraphXml('Findings') + paragraphXml('Summary') }),
);
afterAll(() => rmSync(folder, { recursive: true }));

/** As `npm run in-word` does when it is typed in the scratch folder. */
async function inWord(script, options) {
  writeFileSync(join(folder, 'script.txt'), script);
  const all = { script: 'script.txt', files: join(ROOT, 'public/samples'), doc: 'in.docx', ...options };
  const flags = Object.entries(all).flatMap(([name, value]) => [`--${name}`, value]);
  const env = { ...process.env, INIT_CWD: folder };
  const child = spawn(process.execPath, ['scripts/inWord.js', ...flags], { cwd: ROOT, env });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const [code] = await once(child, 'close');
  return { code, output };
}

describe.skipIf(!hasBrowser)('npm run in-word', () => {
  test('runs a script at the cursor, prints its log, and writes the document, a screenshot and the syncs', async () => {
    const options = {
      profile: 'web',
      cursor: 'Find',
      out: 'out.docx',
      screenshot: 'pane.png',
      requests: 'syncs.json',
    };
    const { code, output } = await inWord('selection c:\\temp\\samples\nsend\n', options);
    expect(output).toMatch(/Line 2: Inserted 6 pictures/);
    expect(code).toBe(0);
    const { blocks } = readDocx(read('out.docx'));
    expect(blocks.map((each) => (each.kind === 'table' ? each.cells.length : each.text))).toEqual([
      'Findings',
      6,
      'Summary',
    ]);
    expect(read('pane.png').toString('latin1', 1, 4)).toBe('PNG');
    const syncs = JSON.parse(read('syncs.json'));
    expect(syncs.filter(({ calls }) => calls.includes('InsertOoxml'))).toHaveLength(1);
    await expectValid(read('out.docx'));
  });

  test('still writes the document when the script fails, and exits with 1', async () => {
    const { code, output } = await inWord('selection samples\nsend\nsned\n', {
      profile: 'volume',
      out: 'failed.docx',
    });
    expect(output).toMatch(/Error: Line 3: .*send/);
    expect(code).toBe(1);
    expect(readDocx(read('failed.docx')).text).toBe('Findings\nSummary');
  });

  test.each([
    [{ profile: 'mac' }, 'There is no profile "mac".'],
    [{ profile: 'web', files: 'missing' }, '--files: there is no folder'],
    [{ profile: 'web', cursor: 'Annex' }, 'No paragraph of the document holds "Annex".'],
  ])('names what is wrong with %j', async (options, message) => {
    const { code, output } = await inWord('send\n', { out: 'unused.docx', ...options });
    expect(output).toContain(message);
    expect(code).toBe(1);
  });
});
