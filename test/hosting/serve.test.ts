import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import * as http from 'node:http';
import * as https from 'node:https';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { CONTENT_SECURITY_POLICY } from '../../src/cli/hosting/contentSecurityPolicy';
import { fakeProgram, scratchFolder } from './scratch';

const certificateFile = (home: string, name: string) => join(home, '.office-addin-dev-certs', name);

/** A key takes seconds to make, so the tests that need any certificate share one. */
const usedHome = mkdtempSync(join(tmpdir(), 'wpi-home-'));
afterAll(() => rmSync(usedHome, { recursive: true }));

/** Runs the built `wpi serve` until it is ready or has ended. Its `sudo` only notes that it was called. */
async function serve(home: string, ...args: string[]) {
  fakeProgram(
    home,
    'sudo',
    `require('node:fs').writeFileSync(__dirname + '/sudo-was-run', ''); process.exit(1);`,
  );
  const env = { ...process.env, HOME: home, USERPROFILE: home, PATH: home + delimiter + process.env.PATH };
  const server = spawn(process.execPath, ['dist/cli/wpi.js', 'serve', '--port', '0', ...args], { env });
  onTestFinished(() => void server.kill());
  let output = '';
  server.stderr.on('data', (data) => (output += data));
  await new Promise((resolve) => {
    server.stdout.on('data', (data) => (output += data).includes('Ctrl+C') && resolve(undefined));
    server.on('close', resolve);
  });
  const [browserUrl, wordUrl] = [/http:\/\/localhost:\d+\//, /https:\/\/localhost:\d+\//].map(
    (url) => url.exec(output)?.[0],
  );
  return { output, browserUrl, wordUrl, exitCode: server.exitCode };
}

/** Unlike fetch, this sends the path exactly as it is given. */
async function request(base: string, path: string, options: https.RequestOptions = {}) {
  const client = base.startsWith('https') ? https : http;
  const [response] = await once(client.request(base, { path, ...options }).end(), 'response');
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

test('it serves the pane and a matching manifest over HTTPS, and the pane over HTTP, without sudo', async () => {
  const { output, browserUrl, wordUrl } = await serve(usedHome);
  const ca = readFileSync(certificateFile(usedHome, 'ca.crt'));

  const page = await request(wordUrl, '/index.html?_host_Info=Word$Win32$16.01$en-US', { ca });
  expect(page.body).toBe(readFileSync('dist/pane/index.html', 'utf8'));
  expect(page.headers['content-security-policy']).toBe(CONTENT_SECURITY_POLICY);
  expect((await request(wordUrl, '/manifest.xml', { ca })).body).toContain(`"${wordUrl}index.html"`);
  expect((await request(browserUrl, '/')).body).toBe(page.body);

  const icon = await request(browserUrl, '/icons/icon-32.png');
  expect(icon.headers['content-type']).toBe('image/png');
  expect(icon.headers['cache-control']).toBeUndefined();

  expect(output).toMatch(/Windows and Mac[^]*sideload[^]*Word on the web[^]*Upload My Add-in/);
  expect(existsSync(join(usedHome, 'sudo-was-run'))).toBe(false);
});

test('it serves nothing but the built files', async () => {
  const { browserUrl } = await serve(usedHome);
  const paths = [
    '/package.json',
    '/../cli/wpi.js',
    '/..%2f..%2fpackage.json',
    '/..\\pane.stamp',
    '/assets',
    '/%',
  ];
  for (const path of paths) expect((await request(browserUrl, path)).status, path).toBe(404);
  expect((await request(browserUrl, '/', { method: 'PUT' })).status).toBe(405);
  expect((await request(browserUrl, '/help.html')).status).toBe(200);
});

test.runIf(process.platform === 'linux')(
  'it listens on loopback only, and keeps its key private',
  async () => {
    const { browserUrl, wordUrl } = await serve(usedHome);
    const sockets = readFileSync('/proc/net/tcp', 'utf8');
    for (const url of [browserUrl, wordUrl]) {
      const port = Number(new URL(url).port).toString(16).toUpperCase().padStart(4, '0');
      expect(sockets).toContain(`0100007F:${port} 00000000:0000 0A`);
    }
    expect(statSync(certificateFile(usedHome, 'localhost.key')).mode & 0o777).toBe(0o600);
  },
);

test('it keeps a current certificate, and replaces a damaged one', async () => {
  const file = certificateFile(usedHome, 'localhost.crt');
  await serve(usedHome);
  const first = readFileSync(file, 'utf8');
  await serve(usedHome);
  expect(readFileSync(file, 'utf8')).toBe(first);

  writeFileSync(file, first.slice(0, 100));
  const { wordUrl } = await serve(usedHome);
  expect(
    (await request(wordUrl, '/', { ca: readFileSync(certificateFile(usedHome, 'ca.crt')) })).status,
  ).toBe(200);
});

test('a browser still gets the pane where no certificate can be made', async () => {
  const home = scratchFolder();
  writeFileSync(join(home, '.office-addin-dev-certs'), '');
  const { output, browserUrl } = await serve(home);
  expect(output).toContain('Word cannot load it');
  expect((await request(browserUrl, '/')).status).toBe(200);
});

// Elsewhere --trust would reach the real trust store.
test.runIf(process.platform === 'linux')(
  'a refused --trust says what to do by hand, and still serves',
  async () => {
    const home = scratchFolder();
    const { output, browserUrl } = await serve(home, '--trust');
    expect(existsSync(join(home, 'sudo-was-run'))).toBe(true);
    expect(output).toContain(`Add ${certificateFile(home, 'ca.crt')} to the trusted authorities`);
    expect((await request(browserUrl, '/')).status).toBe(200);
  },
);

test('a busy port, a bad port and an unknown option each end with the remedy', async () => {
  const other = http.createServer().listen(0, '127.0.0.1');
  await once(other, 'listening');
  onTestFinished(() => void other.close());
  for (const [args, exitCode, message] of [
    [['--port', String((other.address() as AddressInfo).port)], 1, /in use.*--port \d+/],
    [['--port', 'http'], 2, /not a port/],
    [['--prot', '80'], 2, /Unknown option '--prot'[^]*Usage: wpi serve/],
  ] as const) {
    expect(await serve(usedHome, ...args)).toMatchObject({
      exitCode,
      output: expect.stringMatching(message),
    });
  }
});
