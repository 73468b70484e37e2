// The pane with no Word around it, driven in the same way in every browser engine.
import { once } from 'node:events';
import { createReadStream, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { json } from 'node:stream/consumers';
import { runnerImport } from 'vite';
import { ROOT } from '../lib/commands.js';

const load = async (path) => (await runnerImport(join(ROOT, path), { root: ROOT })).module;
const { ENGINES } = await load('test/engines/rig/launch.ts');
const { paneListener } = await load('src/cli/hosting/paneServer.ts');

const PANE = join(ROOT, 'dist/pane');
const PATIENCE_MS = { base: 20_000, perPhoto: 5_000 };

/** Runs in the pane before its own code: drops the files, and reports when all are ready to insert. */
async function agent(names, patienceMs) {
  const report = (result) => fetch('/done', { method: 'POST', body: JSON.stringify(result) });
  setTimeout(() => report({ stuckAt: document.body.innerText }), patienceMs);
  const settings = { rows: 3, columns: 2, quality: 220 };
  localStorage.setItem('wpi.settings', JSON.stringify({ version: 1, settings }));
  let largest = [];
  window.Worker = class extends Worker {
    constructor(...given) {
      super(...given);
      this.addEventListener(
        'message',
        ({ data }) => data.format === 'jpeg' && data.bytes.length > largest.length && (largest = data.bytes),
      );
    }
  };
  const until = async (isDone) => {
    while (!isDone()) await new Promise((resolve) => setTimeout(resolve, 50));
  };
  const dataTransfer = new DataTransfer();
  for (const name of names)
    dataTransfer.items.add(new File([await (await fetch(`/files/${name}`)).blob()], name));
  const isTaken = (type) =>
    !document.body.dispatchEvent(new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true }));
  await until(() => document.body && isTaken('dragenter'));
  const start = performance.now();
  isTaken('drop');
  const ready = new RegExp(`${names.length > 6 ? `of ${Math.ceil(names.length / 6)}` : ''}.*adds \\d`);
  await until(() => ready.test(document.body.textContent));
  const ms = Math.round(performance.now() - start);
  await report({ ms, picture: [...largest] });
}

async function listening(listener) {
  const server = createServer(listener);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

/** From the drop until every photo is prepared. `picture` is the largest that a worker made. */
export async function prepareIn(engine, photos) {
  const files = new Map(photos.map((path) => [basename(path), path]));
  const built = paneListener(PANE, () => '');
  const patienceMs = PATIENCE_MS.base + photos.length * PATIENCE_MS.perPhoto;
  let finish, fail;
  const finished = new Promise((...settle) => ([finish, fail] = settle));
  const server = await listening(async (request, response) => {
    const send = (type, body) => response.writeHead(200, { 'Content-Type': type }).end(body);
    const { url } = request;
    if (url === '/host')
      send('text/html', '<!doctype html><iframe src="/" width="350" height="900"></iframe>');
    else if (url === '/agent.js')
      send('text/javascript', `(${agent})(${JSON.stringify([...files.keys()])}, ${patienceMs})`);
    else if (url === '/done') finish(await json(request));
    else if (url.startsWith('/files/')) createReadStream(files.get(basename(url))).pipe(response);
    else if (url !== '/') built(request, response);
    else {
      const page = readFileSync(join(PANE, 'index.html'), 'utf8');
      send('text/html', page.replace('<script', '<script src="/agent.js"></script><script'));
    }
  });
  const proxy = await listening((_, response) => response.writeHead(403).end());
  const home = mkdtempSync(join(tmpdir(), 'wpi-engine-'));
  const timer = setTimeout(() => fail(new Error(`${engine} did not open the pane.`)), 2 * patienceMs);
  const close = await ENGINES[engine].launch({
    url: `http://127.0.0.1:${server.address().port}/host`,
    proxyPort: proxy.address().port,
    home,
    onExit: (reason) => fail(new Error(reason)),
  });
  try {
    const { ms, picture, stuckAt } = await finished;
    if (!picture) throw new Error(`${engine} did not prepare the photos. The pane shows:\n${stuckAt}`);
    return { ms, picture: Buffer.from(picture) };
  } finally {
    clearTimeout(timer);
    await close();
    for (const each of [server, proxy]) each.close().closeAllConnections();
    rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  }
}
