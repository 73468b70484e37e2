import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { build } from 'vite';
import { findBrowser } from '../../../scripts/lib/findPrograms.js';
import { CONTENT_SECURITY_POLICY } from '../../../src/cli/hosting/contentSecurityPolicy';
import { createNodeLibrary } from '../../../src/pictures/nodeLibrary';
import { driverOf } from './driver';

export const hasBrowser = Boolean(findBrowser());

/** What each kind of webview lacks, as code that runs first in the page and in its workers. */
const WEBVIEWS = {
  Chromium: '',
  'Chromium without ImageDecoder': 'delete self.ImageDecoder;',
  'Chromium without OffscreenCanvas': 'delete self.ImageDecoder; delete self.OffscreenCanvas;',
};
export const BROWSER_HOSTS = hasBrowser ? Object.keys(WEBVIEWS) : [];
export const ALL_HOSTS = ['Node', ...BROWSER_HOSTS];
export const MAIN_HOSTS = ALL_HOSTS.slice(0, 2);

async function bundle() {
  const input = fileURLToPath(new URL('page.ts', import.meta.url));
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    base: './',
    worker: { format: 'es' },
    build: { write: false, rolldownOptions: { input, output: { entryFileNames: 'page.js' } } },
  });
  return new Map(output.map((file) => [`/${file.fileName}`, file.code ?? file.source]));
}

let bundled, launched;

/** The browser library in a page under the pane's own security policy. `prelude` runs before every script. */
export async function openBrowserHost(prelude = '') {
  const files = await (bundled ??= bundle());
  const requests: string[] = [];
  const inputs = new Map<string, Uint8Array>();
  const server = createServer(({ url }, response) => {
    const script = url.endsWith('.js') && files.has(url) && `${prelude}\n${Buffer.from(files.get(url))}`;
    const type = script ? 'text/javascript' : url === '/' ? 'text/html' : 'application/octet-stream';
    response.writeHead(200, { 'Content-Type': type, 'Content-Security-Policy': CONTENT_SECURITY_POLICY });
    response.end(
      script || inputs.get(url) || files.get(url) || '<script type="module" src="page.js"></script>',
    );
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  const args = ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];
  const page = await (
    await (launched ??= chromium.launch({ executablePath: findBrowser(), args }))
  ).newPage();
  page.on('request', (request) => requests.push(request.url().replace(origin, '')));
  await page.goto(origin);

  /** An address from which the page can fetch these bytes. */
  function serve(bytes: Uint8Array) {
    const url = `/input/${inputs.size}`;
    inputs.set(url, bytes);
    return url;
  }
  const call = (method: string) => async (bytes: Uint8Array, ask?: object) => {
    const { result, error } = await page.evaluate(
      async ([method, url, ask]) => {
        const bytes = new Uint8Array(await (await fetch(url)).arrayBuffer());
        return window.driver[method](bytes, ask).then(
          (result) => ({ result }),
          ({ name, message }) => ({ error: { name, message } }),
        );
      },
      [method, serve(bytes), ask],
    );
    if (error) throw Object.assign(new Error(), error);
    return result;
  };
  const close = () => page.close().then(() => server.close());
  return {
    page,
    requests,
    serve,
    close,
    inspect: call('inspect'),
    prepare: call('prepare'),
    standIn: call('standIn'),
    thumbnail: call('thumbnail'),
  };
}

export async function openHost(name: string) {
  return name === 'Node' ? { ...driverOf(createNodeLibrary()), close() {} } : openBrowserHost(WEBVIEWS[name]);
}

export async function closeBrowser() {
  await (await launched)?.close();
  launched = undefined;
}
