// Checks the messages and their translations, and keeps the catalogues. See docs/contributing/translating.md.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { collect } from './messages/collect.js';
import { translationFaults } from './messages/syntax.js';

const USAGE = `Usage: npm run messages -- [options] [paths]
  (nothing)              Check the source and every catalogue
  PATH...                Check only the source under these paths
  --missing de [PATH...] Print the messages that German lacks, as JSON, by source file
  --merge de FILE...     Add {"English": "translation"} files to the German catalogue
  --prune                Drop the translations whose message has gone`;

function readArguments() {
  const text = { type: 'string' };
  const options = { missing: text, merge: text, prune: { type: 'boolean' }, root: { ...text, default: '.' } };
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return stop(`${error.message}\n${USAGE}`);
  }
}

function stop(message) {
  console.error(message);
  process.exit(2);
}

function readJson(path) {
  try {
    return JSON.parse(readFileSync(path, 'utf8'));
  } catch (error) {
    return stop(`${path} could not be read as JSON: ${error.message}`);
  }
}

const { values: options, positionals: paths } = readArguments();
const root = resolve(options.root);
const folder = join(root, 'src/pane/language/catalogues');
const languages = readdirSync(folder).map((name) => basename(name, '.json'));
const { messages, problems } = collect(root);

function catalogueOf(language) {
  if (!languages.includes(language))
    stop(`There is no catalogue "${language}". Use ${languages.join(', ')}.`);
  return new Map(Object.entries(readJson(join(folder, `${language}.json`))));
}

/** Sorted, so that two people's changes seldom meet. */
function save(language, catalogue) {
  const entries = [...catalogue].sort(([a], [b]) => (a < b ? -1 : 1));
  writeFileSync(
    join(folder, `${language}.json`),
    `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`,
  );
}

const isUnderPaths = (file) =>
  paths.length === 0 ||
  paths.some((path) => !relative(resolve(root, path), join(root, file)).startsWith('..'));

function faultsOf(language, english, translation) {
  const faults = messages.has(english)
    ? translationFaults(english, translation, language, messages.get(english).isRich)
    : ['stale, since the source has no such message'];
  return faults.map((fault) => `${language}: ${fault}: ${JSON.stringify(english)}`);
}

function check() {
  const inSource = problems.filter(({ file }) => isUnderPaths(file));
  const inCatalogues = (paths.length > 0 ? [] : languages).flatMap((language) => {
    const catalogue = catalogueOf(language);
    const missing = [...messages.keys()].filter((english) => !catalogue.has(english));
    return [
      ...missing.slice(0, 10).map((english) => `${language}: missing: ${JSON.stringify(english)}`),
      ...(missing.length > 10 ? [`${language}: ${missing.length - 10} more are missing`] : []),
      ...[...catalogue].flatMap(([english, translation]) => faultsOf(language, english, translation)),
    ];
  });
  return [...inSource.map(({ file, line, text }) => `${file}:${line}: ${text}`), ...inCatalogues];
}

function printMissing(language) {
  const catalogue = catalogueOf(language);
  const byFile = {};
  for (const [english, { files }] of messages) {
    const [file] = files;
    if (!catalogue.has(english) && isUnderPaths(file)) (byFile[file] ??= []).push(english);
  }
  console.log(JSON.stringify(byFile, null, 1));
  return [];
}

/** Takes the sound translations, and reports the rest. */
function merge(language) {
  const catalogue = catalogueOf(language);
  const faults = paths
    .flatMap((path) => Object.entries(readJson(path)))
    .flatMap(([english, translation]) => {
      const found = faultsOf(language, english, translation);
      if (found.length === 0) catalogue.set(english, translation);
      return found;
    });
  save(language, catalogue);
  return faults;
}

function prune() {
  for (const language of languages) {
    save(language, new Map([...catalogueOf(language)].filter(([english]) => messages.has(english))));
  }
  return [];
}

function run() {
  if (options.missing) return printMissing(options.missing);
  if (options.merge) return merge(options.merge);
  return options.prune ? prune() : check();
}

const faults = run();
for (const fault of faults) console.error(fault);
if (faults.some((fault) => fault.includes('prose outside'))) {
  console.error(
    'Above a string that is not for the pane\'s reader, write "// Not translated: " and the reason.',
  );
}
process.exitCode = faults.length > 0 ? 1 : 0;
