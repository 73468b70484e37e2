// `npm run bench`: measures the built pane and command line against baselines, in one run.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ensureBuilt } from './lib/build.js';
import { fail } from './lib/commands.js';
import { ensureDependencies } from './lib/dependencies.js';
import { findBrowser, findFullBrowser } from './lib/findPrograms.js';

const USAGE =
  'Usage: npm run bench -- [--quick] [--json] [--keep DIR] [--only NAME,NAME] [--photos N] [--rounds N]';
const QUICK = { photos: 24, rounds: 1 };
const FULL = { photos: 100, rounds: 3, manyPhotos: 1000 };

let given;
try {
  const [flag, text] = [{ type: 'boolean' }, { type: 'string' }];
  const options = { quick: flag, json: flag, keep: text, only: text, photos: text, rounds: text };
  given = parseArgs({ options }).values;
} catch (error) {
  fail(`${error.message}\n${USAGE}`);
}
const plan = { ...(given.quick ? QUICK : FULL) };
for (const [name, least] of Object.entries({ photos: 3, rounds: 1 })) {
  plan[name] = Number(given[name] ?? plan[name]);
  if (!Number.isInteger(plan[name]) || plan[name] < least || plan[name] > 1000)
    fail(`--${name} needs a whole number from ${least} to 1000.`);
}
if (given.photos && plan.manyPhotos) plan.manyPhotos = Math.min(10 * plan.photos, FULL.manyPhotos);
if (!findBrowser())
  fail('No Chromium, Chrome or Edge was found. Install one, or give its path in WPI_BROWSER.');
// The whole browser is nearer to Word's webview than the headless shell, above all in memory.
process.env.WPI_BROWSER = findFullBrowser() ?? findBrowser();
await ensureDependencies();
await ensureBuilt();

const { measure, MEASURES } = await import('./bench/measure.js');
const { report } = await import('./bench/report.js');
const names = given.only?.split(',') ?? Object.keys(MEASURES);
if (!names.every((name) => Object.hasOwn(MEASURES, name)))
  fail(`--only takes these names: ${Object.keys(MEASURES).join(', ')}.`);
const scratch = mkdtempSync(join(tmpdir(), 'wpi-bench-'));
// The photos take gigabytes, so they go even when the run is interrupted.
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));

const photoFolder = given.keep ? resolve(process.env.INIT_CWD ?? '', given.keep) : scratch;
const figures = await measure(names, { ...plan, scratch, photoFolder });
console.log(report(figures));
if (given.json) console.log(JSON.stringify(figures));
