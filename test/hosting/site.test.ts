import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { extname, join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { CONTENT_SECURITY_POLICY } from '../../src/cli/hosting/contentSecurityPolicy';
import { SAMPLE_NAMES } from '../../src/pictures/samples';
import { cardPath } from '../fixtures/cards';
import { TWO_PAGES } from '../fixtures/pdfs';
import { dropFiles, hasBrowser, openPane } from '../rig/browser';
import { readDocx } from '../rig/docxFacts';
import { expectValid } from '../rig/validator';
import { scratchFolder } from './scratch';

const BASE = 'https://example.com/tools/pictures/';
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
};

function site(cwd: string, ...args: string[]) {
  return spawnSync(process.execPath, [resolve('dist/cli/wpi.js'), 'site', ...args], {
    cwd,
    encoding: 'utf8',
  });
}

test('a site holds every file that its manifest names, and the policy before any script', () => {
  const folder = scratchFolder();
  expect(site(folder, BASE).status).toBe(0);
  const read = (name: string) => readFileSync(join(folder, 'wpi-site', name), 'utf8');

  const urls = read('manifest.xml').match(/https:\/\/[^"]+/g);
  expect(urls.filter((url) => !url.startsWith(BASE))).toEqual([]);
  for (const url of urls) expect(read(url.slice(BASE.length))).not.toBe('');
  expect(read('index.html').split('<script')[0].replaceAll('&#39;', "'")).toContain(CONTENT_SECURITY_POLICY);
});

test("a site replaces an earlier one, but is never written over a person's own files", () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'pages/.git'), { recursive: true });
  site(folder, 'https://old.example.com', '--out', 'pages');
  expect(site(folder, BASE, '--out', 'pages').status).toBe(0);
  expect(readFileSync(join(folder, 'pages/manifest.xml'), 'utf8')).not.toContain('old.example.com');

  writeFileSync(join(folder, 'index.html'), 'Mine');
  expect(site(folder, BASE, '--out', '.')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('other files'),
  });
  expect(readdirSync(folder).sort()).toEqual(['index.html', 'pages']);
  expect(readFileSync(join(folder, 'index.html'), 'utf8')).toBe('Mine');
});

test.each([
  ['site'],
  ['site', 'http://example.com'],
  ['site', BASE, '--folder', 'x'],
  ['sideload', '--url', 'localhost'],
  ['sideload', 'now'],
])('wrong arguments end with status 2: %s %s', (...args) => {
  const cwd = scratchFolder();
  expect(
    spawnSync(process.execPath, [resolve('dist/cli/wpi.js'), ...args], { cwd, encoding: 'utf8' }),
  ).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`Usage: wpi ${args[0]}`),
  });
  expect(readdirSync(cwd)).toEqual([]);
});

/** A host such as GitHub Pages: files with the type of their extension, and no header of ours. */
function plainHost(folder: string, answers: Map<string, number>) {
  return async (request, response) => {
    const path = decodeURIComponent(request.url.replace(/\?.*/, '')).replace(/\/$/, '/index.html');
    const body = await readFile(join(folder, path)).catch(() => undefined);
    answers.set(path, body ? 200 : 404);
    response.writeHead(answers.get(path), { 'Content-Type': TYPES[extname(path)] ?? 'text/plain' }).end(body);
  };
}

test.runIf(hasBrowser)('the site works under a sub-path, on a host that sets no headers', async () => {
  const folder = scratchFolder();
  site(folder, BASE, '--out', 'tools/pictures');
  writeFileSync(join(folder, 'plans.pdf'), TWO_PAGES);
  const answers = new Map<string, number>();
  const host = plainHost(folder, answers);
  const { page, word, origin, close } = await openPane({ profile: 'web', host, path: 'tools/pictures/' });
  onTestFinished(close);

  await page.getByText('Try sample pictures').click();
  await page.getByRole('button', { name: `Insert ${SAMPLE_NAMES.length} pictures` }).waitFor();
  await dropFiles(page, [cardPath('card.heic'), join(folder, 'plans.pdf')]);
  const count = SAMPLE_NAMES.length + 3;
  await page.getByRole('button', { name: `Insert ${count} pictures` }).click();
  await page.getByText(`Inserted ${count} pictures.`).first().waitFor();
  expect(readDocx(word.toBytes()).pictures).toHaveLength(count);
  await expectValid(word.toBytes());

  const linksOf = () => page.locator('[href], img').evaluateAll((all) => all.map((e) => e.href ?? e.src));
  const ownLinks = (await linksOf()).filter((url) => url.startsWith(origin));
  const manifest = await (await fetch(`${origin}/tools/pictures/manifest.xml`)).text();
  const inManifest = manifest
    .match(/https:\/\/[^"]+/g)
    .map((url) => url.replace('https://example.com', origin));
  await page.goto(`${origin}/tools/pictures/help.html`);
  for (const url of [...ownLinks, ...inManifest, ...(await linksOf())]) {
    if (url.startsWith(origin)) await (await fetch(url)).arrayBuffer();
  }

  expect([...answers].filter(([, status]) => status !== 200)).toEqual([]);
  const parts = [/\/worker-/, /pdfWorker-/, /libheif-.*wasm$/, /pdfium-.*wasm$/, /samples\//, /icon-80/];
  expect(parts.filter((part) => ![...answers.keys()].some((path) => part.test(path)))).toEqual([]);
});

test("the policy allows one frame: office.js's own, which a self-hosted Office server needs", () => {
  expect(CONTENT_SECURITY_POLICY.split('; ')).toContain('frame-src https://appsforoffice.microsoft.com');
});
