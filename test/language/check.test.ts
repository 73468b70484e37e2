import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { collect } from '../../scripts/messages/collect.js';
import { translationFaults } from '../../scripts/messages/syntax.js';

const GERMAN = 'src/pane/language/catalogues/de.json';

function project(files: Record<string, string>): string {
  const root = mkdtempSync(join(tmpdir(), 'wpi-messages-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  return root;
}

const problemsOf = (code: string) =>
  collect(project({ 'src/pane/a.tsx': code })).problems.map(({ text }) => text);

describe('the check of the source', () => {
  it.each([
    [`const a = () => <p>Hello</p>;`, /prose outside/],
    [`const a = () => <p aria-label={x ? 'left' : y} />;`, /prose outside/],
    ['const a = () => new UserError(`Left out ${name}`);', /prose outside/],
    [`const a = () => t('See {what}.', { what: 'the list' });`, /prose outside/],
    [`const a = t('Insert');`, /module loads/],
    [`const a = [1].map(() => t('Insert'));`, /module loads/],
    ['const a = () => t(`Insert ${n}`);', /one string literal/],
    [`const a = () => t('Insert {n');`, /bad ICU/],
    [`const a = () => t('Insert {n}', { m });`, /takes n, but is given m/],
    [`const a = () => rich('<b>Insert</b>', {});`, /takes b, but is given none/],
    [`const a = () => t('{n, plural, other {# rows}}', { n });`, /lacks the plural form "one"/],
  ])('refuses %s', (code, problem) => {
    expect(problemsOf(code)).toEqual([expect.stringMatching(problem)]);
  });

  it('accepts messages, code and a string with an excuse', () => {
    const code = `const a = { get label() { return t('Left ## alignment'); }, kind: 'left' };
      const b = () => <p role="status">{t('Type <name> for {n}.', { n })}</p>;
      // Not translated: Word's own name for the style.
      const c = 'table of figures';`;
    expect(problemsOf(code)).toEqual([]);
  });
});

describe('the check of a translation', () => {
  const rows = '{n, plural, one {# row} other {# rows}}';
  it.each([
    [rows, 'de', '{n, plural, one {# Zeile} other {# Zeilen}}', undefined],
    [rows, 'fr', '{n, plural, one {# ligne} other {# lignes}}', undefined],
    [rows, 'ja', '{n, number} 行', undefined],
    [rows, 'de', '{n} Zeilen', /needs plural forms/],
    [rows, 'de', '{n, plural, other {# Zeilen}}', /lacks the plural form "one"/],
    [rows, 'ja', '{n, plural, one {# 行} other {# 行}}', /which this language lacks/],
    ['Add {name}', 'fr', "Ajout d'{name}", /placeholders should be name, not none/],
    ['Add {name}', 'de', '{name hinzufügen', /bad ICU/],
    ['{a, select, up {Up} other {Down}}', 'de', '{a, select, auf {Auf} other {Ab}}', /cases should be/],
    ['Left ## alignment', 'de', 'Links ## Ausrichtung', /note/],
    ['Add', 'de', ' ', /empty/],
  ])('of %s into %s as %s', (english, language, translation, fault) => {
    expect(translationFaults(english, translation, language, false)).toEqual(
      fault ? [expect.stringMatching(fault)] : [],
    );
  });

  it('wants the same tags', () => {
    expect(translationFaults('<b>Go</b>', '<i>Los</i>', 'de', true)).toContain('tags should be b, not i');
  });
});

it('fails on a missing or stale translation, until they are merged and pruned', () => {
  const root = project({
    'src/a.ts': `export const a = () => t('Insert');`,
    [GERMAN]: '{"Gone": "Weg"}',
    'new.json': '{"Insert": "Einfügen"}',
  });
  const script = join(import.meta.dirname, '../../scripts/messages.js');
  const run = (...args: string[]) =>
    spawnSync(process.execPath, [script, ...args], { cwd: root, encoding: 'utf8' });
  expect(run()).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/missing: "Insert"\n.*stale.*"Gone"/),
  });
  expect(JSON.parse(run('--missing', 'de').stdout)).toEqual({ 'src/a.ts': ['Insert'] });
  run('--merge', 'de', 'new.json');
  run('--prune');
  expect(JSON.parse(readFileSync(join(root, GERMAN), 'utf8'))).toEqual({ Insert: 'Einfügen' });
  expect(run().status).toBe(0);
});
