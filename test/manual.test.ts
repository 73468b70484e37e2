import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name));
const PAGES = ['README.md', 'CONTRIBUTING.md', ...filesIn('docs').filter((name) => name.endsWith('.md'))];
const proseOf = (page: string) => readFileSync(page, 'utf8').replace(/^ *```[^]*?^ *```/gm, '');

/** As GitHub makes them from the headings. */
function anchorsOf(page: string) {
  return [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, '')
      .replaceAll(' ', '-'),
  );
}

const LINKS = PAGES.flatMap((page) =>
  [...proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
    page,
    file: path ? join(dirname(page), path) : page,
    anchor,
  })),
);

test('every link in the manual leads to a file, and to a heading in it', () => {
  expect(
    LINKS.filter(({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor))),
  ).toEqual([]);
});

test('every page is in a table of contents, and every picture is on a page', () => {
  const isLinked = (file: string) =>
    LINKS.some((link) => link.file === file && (!file.endsWith('.md') || dirname(link.page) === '.'));
  expect(filesIn('docs').filter((file) => /\.\w+$/.test(file) && !isLinked(file))).toEqual([]);
});

test('the pages that the code names, and the npm commands that the pages name, exist', () => {
  const code = ['src', 'scripts', 'test', '.github']
    .flatMap(filesIn)
    .filter((name) => /\.(tsx?|js|yml)$/.test(name));
  const named = code.flatMap(
    (file) => readFileSync(file, 'utf8').match(/(?<![\w/])docs\/[\w/-]+\.md/g) ?? [],
  );
  expect(named.filter((page) => !existsSync(page))).toEqual([]);

  const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
  const commands = PAGES.flatMap(
    (page) => readFileSync(page, 'utf8').match(/(?<=npm run (-s )?)\w[\w-]*/g) ?? [],
  );
  expect(commands.filter((name) => !(name in scripts))).toEqual([]);
});
