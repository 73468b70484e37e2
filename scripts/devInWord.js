// `npm run dev-in-word`: the pane with live reload, at the HTTPS address where `npm start` serves the built one.
import { parseArgs } from 'node:util';
import { fail, ROOT } from './lib/commands.js';
import { ensureDependencies } from './lib/dependencies.js';
import { importTypeScript } from './lib/typeScript.js';

const USAGE = 'Usage: npm run dev-in-word -- [--port N]';

function readPort(usual) {
  const { port = String(usual) } = parseArgs({ options: { port: { type: 'string' } } }).values;
  if (!/^[1-9]\d*$/.test(port) || Number(port) > 65_535) throw new Error(`"${port}" is not a port.`);
  return Number(port);
}

await ensureDependencies();
const hosting = (name) => importTypeScript(`src/cli/hosting/${name}`);
const { DEFAULT_PORT, localUrl, manifestFor } = await hosting('manifest.ts');
const { isCertificateTrusted, loadCertificate } = await hosting('certificate.ts');
const { wordSteps } = await hosting('loadingSteps.ts');
const { createServer } = await import('vite');

let port;
try {
  port = readPort(DEFAULT_PORT);
} catch (error) {
  fail(`${error.message}\n${USAGE}`);
}

const manifest = {
  name: 'manifest',
  configureServer({ middlewares }) {
    middlewares.use('/manifest.xml', (_, response) => {
      response.setHeader('Content-Type', 'application/xml');
      response.setHeader('Content-Disposition', 'attachment; filename="manifest.xml"');
      response.end(manifestFor(localUrl(port)));
    });
  },
};

const server = await createServer({
  root: ROOT,
  plugins: [manifest],
  // Word looks only at the manifest's port, so the next free one would be of no use.
  server: { https: await loadCertificate(), port, strictPort: true },
});
await server.listen().catch((error) => fail(`${error.message}. Is "npm start" running?\n${USAGE}`));
console.log(wordSteps(port, localUrl(port), isCertificateTrusted()));
console.log('The pane follows each change that you save. Ctrl+C stops it.');
