// `npm run check-install`: installs the package outside the checkout, from `npm pack` and from a git URL,
// and uses each as a user would. The git install takes the last commit. `pack` or `git` checks only that one.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { npm, ROOT } from './lib/commands.js';

const { name, version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const scratch = mkdtempSync(join(tmpdir(), 'wpi-install-'));
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true }).map((file) => file.replaceAll('\\', '/'));

async function quietNpm(args, cwd) {
  const options = { cwd, stdio: ['ignore', 'ignore', 'inherit'] };
  assert.ok(await npm([...args, '--loglevel=error'], options), `npm ${args.join(' ')} failed`);
}

async function install(source, project) {
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  await quietNpm(['install', source, '--prefer-offline', '--no-audit', '--no-fund'], project);
}

function checkContents(project) {
  const unwanted = /(^|\/)test\/|\.test\.|(^|\/)office(\.debug)?\.js$|word-win32/;
  assert.deepEqual(
    filesIn(join(project, 'node_modules', name)).filter((file) => unwanted.test(file)),
    [],
  );
  const testTools = /^(@microsoft\/office-js|@xarsh\/[^/]+|@ooxml-tools\/validate|vite|vitest)$/;
  assert.deepEqual(
    filesIn(join(project, 'node_modules')).filter((file) => testTools.test(file)),
    [],
  );
}

/** The program and arguments that start the installed `wpi`. npm's link to it is a batch file on Windows. */
function wpi(project, ...args) {
  if (process.platform !== 'win32') return [join(project, 'node_modules/.bin/wpi'), args];
  return [process.execPath, [join(project, 'node_modules', name, 'dist/cli/wpi.js'), ...args]];
}

function checkExamples(project) {
  const examples = join(project, 'node_modules', name, 'examples');
  for (const script of readdirSync(examples).filter((file) => file.endsWith('.txt'))) {
    execFileSync(...wpi(project, '-s', join(examples, script)), { cwd: project });
    const saved = script.replace(/txt$/, 'docx');
    assert.ok(readFileSync(join(examples, saved)).includes('word/media/'), `${saved} holds no pictures`);
  }
}

/** PDFium's WebAssembly is found only at run time. */
function checkPdf(project) {
  const page = '<</Type/Page/Parent 2 0 R/MediaBox[0 0 200 100]>>';
  const objects = ['<</Type/Catalog/Pages 2 0 R>>', '<</Type/Pages/Count 1/Kids[3 0 R]>>', page];
  const body = objects.map((object, index) => `${index + 1} 0 obj${object}endobj\n`).join('');
  writeFileSync(join(project, 'plan.pdf'), `%PDF-1.4\n${body}trailer<</Root 1 0 R>>\n%%EOF\n`);
  writeFileSync(join(project, 'plan.txt'), 'selection plan.pdf\nsend\nsave as doc plan.docx\n');
  execFileSync(...wpi(project, '-s', 'plan.txt'), { cwd: project });
  assert.ok(readFileSync(join(project, 'plan.docx')).includes('word/media/'), 'plan.docx holds no picture');
}

/** So are libheif's, and the script of the threads that run it. */
function checkHeic(project) {
  writeFileSync(join(project, 'card.heic'), readFileSync(join(ROOT, 'test/fixtures/cards/tiled.heic')));
  writeFileSync(join(project, 'card.txt'), 'selection card.heic\nsend\nsave as doc card.docx\n');
  execFileSync(...wpi(project, '-s', 'card.txt'), { cwd: project });
  assert.ok(readFileSync(join(project, 'card.docx')).includes('word/media/'), 'card.docx holds no picture');
}

async function textAt(url) {
  const response = await fetch(url);
  assert.equal(response.status, 200, String(url));
  return response.text();
}

async function checkServe(project) {
  const env = { ...process.env, HOME: scratch, USERPROFILE: scratch };
  const server = spawn(...wpi(project, 'serve', '--port', '0'), {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    let url;
    for await (const line of createInterface(server.stdout)) {
      url ??= /http:\/\/localhost:\d+\//.exec(line)?.[0];
      if (line.includes('Ctrl+C')) break;
    }
    assert.ok(url, 'wpi serve printed no address');
    const script = /type="module"[^>]* src="([^"]+)"/.exec(await textAt(url))[1];
    await textAt(new URL(script, url));
    assert.match(
      await textAt(`${url}manifest.xml`),
      /<SourceLocation DefaultValue="https:\/\/localhost:\d+\//,
    );
  } finally {
    server.kill();
  }
}

const SOURCES = {
  async pack() {
    await quietNpm(['pack', '--pack-destination', scratch], ROOT);
    return join(scratch, `${name}-${version}.tgz`);
  },
  git: () => `git+${pathToFileURL(ROOT)}`,
};

try {
  for (const kind of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SOURCES)) {
    assert.ok(kind in SOURCES, 'Usage: npm run check-install -- [pack] [git]');
    const project = join(scratch, kind);
    await install(await SOURCES[kind](), project);
    checkContents(project);
    checkExamples(project);
    checkPdf(project);
    checkHeic(project);
    await checkServe(project);
    console.log(
      `Installed from ${kind}: it holds no tests or test tools, runs an example, reads a PDF and a HEIC, and serves the pane.`,
    );
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
