// `npm run screenshots`: makes the manual's pictures from the built product. Arguments name the ones to make.
import { join } from 'node:path';
import { ensureBuilt } from './lib/build.js';
import { fail, ROOT } from './lib/commands.js';
import { ensureDependencies } from './lib/dependencies.js';
import { findBrowser, findLibreOffice, hasPoppler } from './lib/findPrograms.js';

if (!findBrowser() || !findLibreOffice() || !hasPoppler()) {
  fail('The screenshots need Chromium, LibreOffice and Poppler. Install what is missing.');
}
await ensureDependencies();
await ensureBuilt();
const { SCENES } = await import('./screenshots/scenes.js');
const { saveSideBySide } = await import('./screenshots/panels.js');

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SCENES);
const unknown = names.find((name) => !Object.hasOwn(SCENES, name));
if (unknown) fail(`There is no picture "${unknown}". Choose from: ${Object.keys(SCENES).join(', ')}.`);

for (const name of names) {
  const file = `docs/images/${name}.webp`;
  const { size } = await saveSideBySide(await SCENES[name](), join(ROOT, file));
  console.log(`${file}: ${Math.round(size / 1000)} kB`);
}
