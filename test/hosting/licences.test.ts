import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dependencies, devDependencies } from '../../package.json';

const PERMISSIVE = /^(MIT|ISC|0BSD|BSD-[23]-Clause|Apache-2\.0|\(MIT OR .*\)|\(MIT AND Zlib\))$/;
const notices = (target: string) => readFileSync(`dist/${target}/third-party-licences.txt`, 'utf8');

function bundled(target: string) {
  const headings = notices(target).matchAll(/^={80}\n(\S+) \S+ \((.*)\)$/gm);
  return [...headings].map(([, name, licence]) => ({ name, licence }));
}

test('the pane carries the licences of its packages, those that only a worker loads among them', () => {
  expect(bundled('pane').map(({ name }) => name)).toEqual(
    expect.arrayContaining(['react', 'utif2', 'libheif-js']),
  );
  expect(notices('pane')).toMatch(/GNU LESSER GENERAL PUBLIC LICENSE[^]*GNU GENERAL PUBLIC LICENSE/);
});

test('libheif is the only copyleft package, and stays in files of its own', () => {
  const copyleft = [...bundled('pane'), ...bundled('cli')].filter(({ licence }) => !PERMISSIVE.test(licence));
  expect(copyleft).toEqual([{ name: 'libheif-js', licence: 'LGPL-3.0' }]);

  const assets = readdirSync('dist/pane/assets');
  const read = (name: string) => readFileSync(`dist/pane/assets/${name}`);
  // One name from its script and one from its WebAssembly. Our own code calls others.
  const isLibheif = (name) => ['de265_get_version', 'libde265'].some((mark) => read(name).includes(mark));
  expect(assets.filter(isLibheif).sort()).toEqual([
    expect.stringMatching(/^libheif-/),
    expect.stringMatching(/^libheif-/),
  ]);
  const original = readFileSync('node_modules/libheif-js/libheif-wasm/libheif.wasm');
  expect(assets.some((name) => read(name).equals(original))).toBe(true);
});

test('the manual lists each of our dependencies that reaches a user', () => {
  const shipped = [...bundled('pane'), ...bundled('cli')].map(({ name }) => name);
  const names = [...Object.keys(dependencies), ...shipped.filter((name) => name in devDependencies)];
  const manual = readFileSync('docs/licences.md', 'utf8');
  const isListed = (name: string) =>
    [name, name.replace(/\/.*/, '/*')].some((each) => manual.includes(`\`${each}\``));
  expect(names.filter((name) => !isListed(name))).toEqual([]);
});
