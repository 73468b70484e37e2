import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { CONTENT_SECURITY_POLICY } from '../../../src/cli/hosting/contentSecurityPolicy';
import { paneListener } from '../../../src/cli/hosting/paneServer';
import { ENGINES } from './launch';

const PANE = join(import.meta.dirname, '../../../dist/pane');
const SANDBOX = 'allow-scripts allow-forms allow-same-origin allow-popups allow-modals allow-downloads';

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return server.address().port;
}

/** Stands between the browser and the world, and passes nothing on. */
function refusingProxy() {
  return createServer((_, response) => response.writeHead(403).end()).on('connect', (_, socket) =>
    socket.on('error', () => undefined).end('HTTP/1.1 403 Forbidden\r\n\r\n'),
  );
}

/**
 * The built pane under its production policy, 320 px wide, in a sandboxed frame of another site, as Word on the web
 * holds it. office.js cannot load, so pictures go into the pane's own document. `agent.js` has the commands.
 */
export async function openFramedPane(engine: keyof typeof ENGINES, preferences = {}) {
  const files = new Map<string, Uint8Array>();
  const built = paneListener(PANE, () => '');
  let agent, waiting;
  const nextAnswer = () => new Promise((resolve, reject) => (waiting = { resolve, reject }));

  const server = createServer(async (request, response) => {
    const send = (type, body, headers = {}) =>
      response.writeHead(200, { 'Content-Type': type, ...headers }).end(body);
    const path = decodeURIComponent(request.url);
    if (path === '/rig/host') {
      const frame = `<iframe src="http://127.0.0.1:${port}/" sandbox="${SANDBOX}" width="320" height="3000">`;
      send('text/html', `<!doctype html>${frame}</iframe>`);
    } else if (path === '/') {
      const page = readFileSync(join(PANE, 'index.html'), 'utf8');
      const withAgent = page.replace('<script', '<script src="/rig/agent.js"></script><script');
      send('text/html', withAgent, { 'Content-Security-Policy': CONTENT_SECURITY_POLICY });
    } else if (path === '/rig/agent.js') {
      send('text/javascript', `{${readFileSync(join(import.meta.dirname, 'agent.js'))}}`);
    } else if (path === '/rig/next') {
      const { result, error } = await json(request);
      agent = response;
      if (error) waiting.reject(new Error(error));
      else waiting.resolve(result);
    } else if (path.startsWith('/rig/files/')) {
      send('application/octet-stream', files.get(path.slice('/rig/files/'.length)));
    } else {
      built(request, response);
    }
  });
  const [port, proxyPort] = [await listen(server), await listen(refusingProxy())];
  const home = mkdtempSync(join(tmpdir(), 'wpi-engine-'));
  onTestFinished(() => rmSync(home, { recursive: true, force: true, maxRetries: 10 }));

  const started = nextAnswer();
  const onExit = (reason) => waiting.reject(new Error(reason));
  // Two ports of one name would count as one site.
  const url = `http://localhost:${port}/rig/host`;
  const launched = ENGINES[engine].launch({ url, proxyPort, home, preferences, onExit });
  await Promise.all([started, launched.then((close) => onTestFinished(close))]);

  function ask(name: string, argument?: unknown) {
    agent.end(JSON.stringify({ name, argument }));
    return nextAnswer();
  }
  return {
    shows: (text: RegExp) => ask('shows', text.source),
    row: (name: string) => ask('row', name),
    press: (button: RegExp) => ask('press', button.source),
    download: async (button: RegExp) => Buffer.from(await ask('download', button.source), 'base64'),
    tabsThatDoNotFit: (font: string) => ask('tabsThatDoNotFit', font),
    problems: () => ask('problems'),
    drop(contents: Record<string, Uint8Array>) {
      for (const [name, bytes] of Object.entries(contents)) files.set(name, bytes);
      return ask('drop', Object.keys(contents));
    },
  };
}
