// `npm run in-word`: runs a script in the built pane, on Microsoft's office.js and the stand-in for Word.
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ensureBuilt } from './lib/build.js';
import { fail } from './lib/commands.js';
import { ensureDependencies } from './lib/dependencies.js';
import { findBrowser } from './lib/findPrograms.js';
import { importTypeScript } from './lib/typeScript.js';

const USAGE =
  'Usage: npm run in-word -- --profile desktop|volume|web --script FILE --files DIR --out OUT.docx\n' +
  '                          [--doc IN.docx] [--cursor TEXT] [--screenshot OUT.png] [--requests OUT.json]';
const INPUTS = ['script', 'files', 'doc'];
const PATHS = [...INPUTS, 'out', 'screenshot', 'requests'];

function readArguments() {
  const options = Object.fromEntries(
    ['profile', 'cursor', ...PATHS].map((name) => [name, { type: 'string' }]),
  );
  const { values } = parseArgs({ options });
  const missing = ['profile', 'script', 'out'].find((name) => !values[name]);
  if (missing) throw new Error(`--${missing} is missing.`);
  if (!['desktop', 'volume', 'web'].includes(values.profile)) {
    throw new Error(`There is no profile "${values.profile}".`);
  }
  // npm runs scripts in the project's folder, and says where the command was typed.
  for (const name of PATHS) values[name] &&= resolve(process.env.INIT_CWD ?? '', values[name]);
  for (const name of INPUTS.filter((each) => values[each])) {
    const isFolder = name === 'files';
    if (existsSync(values[name]) && statSync(values[name]).isDirectory() === isFolder) continue;
    throw new Error(`--${name}: there is no ${isFolder ? 'folder' : 'file'} ${values[name]}.`);
  }
  return values;
}

function write(path, bytes) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, bytes);
}

let given;
try {
  given = readArguments();
} catch (error) {
  fail(`${error.message}\n${USAGE}`);
}
if (!findBrowser())
  fail('No Chromium, Chrome or Edge was found. Install one, or give its path in WPI_BROWSER.');
await ensureDependencies();
await ensureBuilt(['pane']);

const rig = await importTypeScript('test/rig/scriptInWord.ts');
const { log, succeeded, docx, screenshot, requests } = await rig
  .runScriptInWord({ ...given, docx: given.doc && readFileSync(given.doc) })
  .catch((error) => fail(error.message));

for (const line of log) console.log(line);
write(given.out, docx);
if (screenshot) write(given.screenshot, screenshot);
if (given.requests) write(given.requests, `${JSON.stringify(requests, undefined, 2)}\n`);
process.exitCode = succeeded ? 0 : 1;
