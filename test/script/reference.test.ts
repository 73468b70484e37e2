import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { helpText } from '../../src/cli/help';
import { COMMAND_GROUPS, COMMANDS, usageOf } from '../../src/script/commands';
import { completionsFor } from '../../src/script/completion';
import { parseScript } from '../../src/script/parse';
import { expectValid } from '../rig/validator';
import { workspace } from './workspace';

const MANUAL = readFileSync('docs/scripts.md', 'utf8');

test.each(COMMAND_GROUPS.map((group) => ({ ...group, title: group.title() })))(
  'the manual lists the commands of $title as the table has them',
  ({ title, commands }) => {
    const firstTable = MANUAL.split(`### ${title}\n\n`)[1].split('\n\n')[0];
    const rows = firstTable
      .split('\n')
      .slice(2)
      .map((row) =>
        row
          .split(/(?<!\\)\|/)
          .slice(1, -1)
          .map((cell) => cell.trim().replaceAll('\\', '')),
      );
    const spellings = (command) =>
      [command.name, ...(command.synonyms ?? [])].map((name) => `\`${usageOf({ ...command, name })}\``);
    expect(rows).toEqual(
      commands.map((command) => [
        spellings(command).join(', '),
        command.summary(),
        command.added ? 'new' : 'WPI',
      ]),
    );
  },
);

test('the scripts in the manual have no mistakes', () => {
  const scripts = [...MANUAL.matchAll(/```wpi\n([^`]*)/g)].map(([, script]) => parseScript(script));
  expect(scripts.map(({ mistakes }) => mistakes)).toEqual(scripts.map(() => []));
  expect(scripts.length).toBeGreaterThan(2);
});

test('--help lists every command', () => {
  expect(COMMANDS.filter((command) => !helpText().includes(`  ${usageOf(command)}\n`))).toEqual([]);
});

test.each([
  [
    '  CAPTION  s',
    2,
    [
      'caption suffix',
      'caption split underscore',
      'caption split mixedcase',
      'caption separator',
      'caption style',
    ],
  ],
  ['postinsert d', 0, ['postinsert down 1', 'postinsert down 2']],
  ['goto ', 0, ['goto bof', 'goto eof', 'goto bookmark', 'goto table']],
  ['caption text At {d', 16, ['{date}', '{description}', '{date:long}', '{date:short}', '{direction}']],
  ['send', 0, []],
  ['# sel', 0, []],
])('after %j, completion offers what can follow', (before, from, labels) => {
  const found = completionsFor(before);
  expect([found.from, found.options.map(({ label }) => label)]).toEqual([from, labels]);
});

const PICTURES_IN = {
  'company-form': 5,
  'contact-sheet': 6,
  'inspection-report': 6,
  'one-table': 4,
  'photo-log': 5,
};

test.each(readdirSync('examples').filter((name) => name.endsWith('.txt')))(
  'the example %s runs without a warning',
  async (file) => {
    const { wpi, path, read, bytes } = workspace();
    for (const folder of ['examples', 'public/samples']) cpSync(folder, path(folder), { recursive: true });
    expect(await wpi('', { script: path(`examples/${file}`) })).toMatchObject({ status: 0, stderr: '' });
    const name = file.replace('.txt', '');
    expect(read(`examples/${name}.docx`).pictures).toHaveLength(PICTURES_IN[name]);
    await expectValid(bytes(`examples/${name}.docx`));
  },
);
