import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_LENGTH, UNITS } from '../../src/model/length';
import { defaultSettings } from '../../src/model/settings';
import { nameKey } from '../../src/model/values';
import { checkScript } from '../../src/script/check';
import { COMMANDS } from '../../src/script/commands';
import { completionsFor } from '../../src/script/completion';
import { splitLines } from '../../src/script/language/source';
import { parseScript } from '../../src/script/parse';
import { printScript } from '../../src/script/print';
import { settingsFromScript } from '../../src/script/settingsFromScript';
import { factsOf, fileAt, memoryHost } from './memoryHost';

const seed = 20_240_611;
const AWKWARD = [
  ...'"\'“”‘’„ \t\n\r\v\0\x1A\x85\u00A0\u2028\u200B\u202A\uFEFF#*\\.{}é😀',
  'e\u0301',
  '\uD800',
  'escaped ',
  '\\u0041',
  'a',
  'A',
];
const awkward = fc.string({
  unit: fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'binary', minLength: 1, maxLength: 1 })),
  maxLength: 6,
});
const among = fc.constantFrom;

const length = (min: number) => fc.integer({ min, max: MAX_LENGTH });
const cellSize = fc.oneof(among('auto', 'page'), length(1));
const margin = fc.option(length(0));
const margins = fc.record({ top: margin, bottom: margin, left: margin, right: margin });
const fieldName = fc
  .tuple(awkward, among('a', '=', 'a = "b"', "it's = ‘b’", '\\='), awkward)
  .map((parts) => parts.join('').trim());
const SETTINGS = {
  layout: among('grid', 'log'),
  fields: fc.uniqueArray(fc.record({ name: fieldName, template: awkward }), {
    selector: ({ name }) => nameKey(name),
    maxLength: 3,
  }),
  groupBy: fc.oneof(
    among('none', 'folder', 'day'),
    fc.record({ field: among('Room', 'day', '"A" = b', 'a\u00a0b') }),
  ),
  groupHeading: among(1, 2, 3),
  outline: fc.boolean(),
  fillCells: among('all', 'alike', 'column'),
  form: fc.option(fc.base64String({ minLength: 44, maxLength: 60 })),
  rows: fc.integer({ min: 1, max: 100 }),
  columns: fc.integer({ min: 1, max: 63 }),
  columnWidth: cellSize,
  rowHeight: cellSize,
  grid: fc.boolean(),
  fit: among('contain', 'fill'),
  captions: fc.boolean(),
  prefix: awkward,
  numbering: among('continue', 'start', 'none'),
  startAt: fc.nat(999_999),
  placement: among('above', 'below'),
  alignment: among('left', 'center', 'right'),
  appendFileName: fc.boolean(),
  splitUnderscore: fc.boolean(),
  splitMixedCase: fc.boolean(),
  template: awkward,
  captionSeparator: fc.option(fc.oneof(awkward, among('document', 'Document '))),
  captionNumbers: among('document', 'arabic', 'upperRoman', 'lowerRoman', 'upperLetter', 'lowerLetter'),
  captionChapter: among('document', 'off', 1, 9),
  captionOrder: among('document', 'labelFirst', 'numberFirst'),
  captionStyle: fc.option(fc.oneof(awkward.filter(Boolean), among('document'))),
  orientation: among('unchanged', 'portrait', 'landscape'),
  newSection: fc.boolean(),
  paperWidth: fc.option(length(1)),
  paperHeight: fc.option(length(1)),
  portraitMargins: margins,
  landscapeMargins: margins,
  afterInserting: among('table', 'down1', 'down2'),
  units: among(...UNITS),
  quality: fc.oneof(among('original'), fc.integer({ min: 50, max: 1200 })),
  assumedPaper: among('letter', 'a4'),
};
const anySettings = fc.record(SETTINGS).map((settings) => ({ ...defaultSettings(), ...settings }));

const name = fc.oneof(
  awkward.filter((text) => text !== '' && !text.includes('/')),
  among('a.jpg', 'A.jpg', 'scan.tiff', 'a', '*'),
);
const anyPicture = fc
  .record({
    path: fc.array(name, { minLength: 1, maxLength: 2 }),
    modified: among(0, 1_700_000_000_123),
    page: fc.nat(2),
    edits: fc.record({ rotation: among(0, 90, 180, 270) }),
    text: awkward,
    altText: awkward,
    fields: fc.dictionary(fieldName, awkward.filter(Boolean), { maxKeys: 1, noNullPrototype: true }),
  })
  .map(({ path, modified, page, ...own }) => {
    const file = fileAt(path.join('/'), modified);
    return { ...own, file, facts: factsOf(file)[0], page: page % factsOf(file).length };
  });
const rowOf = ({ file, page, edits, text, altText, fields }) => [
  file.path,
  file.modified,
  page,
  edits.rotation,
  text,
  altText,
  fields,
];

test('only settings that never reach the document are left out of a printed script', () => {
  const others = Object.keys(defaultSettings()).filter((key) => !(key in SETTINGS));
  expect(others).toEqual(['clearInserted', 'fileTypes', 'sortBy', 'sortDescending', 'locale']);
});

test('a printed script gives back the same settings, whatever the settings were before', () => {
  fc.assert(
    fc.property(anySettings, anySettings, (settings, before) => {
      const saved = Buffer.from(printScript(settings)).toString();
      expect(settingsFromScript(saved, { ...before, startAt: 1 })).toEqual(settings);
    }),
    { seed, numRuns: 300 },
  );
});

test('a printed script gives back the same list, whatever the names and texts hold', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(anyPicture, { minLength: 1, maxLength: 6 }), async (pictures) => {
      const saved = Buffer.from(printScript(defaultSettings(), pictures)).toString();
      const host = memoryHost(pictures.map(({ file }) => file).reverse());
      const { problems, selections } = await checkScript(saved, defaultSettings(), host);
      expect(problems).toEqual([]);
      expect([...selections.values()].flat().map(rowOf)).toEqual(pictures.map(rowOf));
    }),
    { seed, numRuns: 300 },
  );
});

test('a preset with an error is refused with its line', () => {
  expect(() => settingsFromScript('grid on\ncolwidth 99', defaultSettings())).toThrow(/^Line 2: /);
  expect(() => settingsFromScript('# nothing', defaultSettings())).toThrow(/no settings/);
});

test('any text gives commands or errors, never a crash', async () => {
  const words = COMMANDS.flatMap(({ name, argument }) => [
    name,
    ...argument.words.map((word) => `${name} ${word}`),
  ]);
  const word = fc.oneof(
    among(...words),
    awkward,
    among('a.jpg', '2x2', '1', '1e999', '9'.repeat(400), '__proto__'),
  );
  const line = fc.array(word, { maxLength: 3 }).map((parts) => parts.join(' '));
  await fc.assert(
    fc.asyncProperty(fc.array(line, { maxLength: 20 }), async (lines) => {
      const script = lines.join('\n');
      const { statements, mistakes } = parseScript(script);
      const read = new Set([...statements, ...mistakes].map(({ line }) => line));
      const end = statements.find(({ command }) => command.ends)?.line ?? Infinity;
      splitLines(script).forEach((text, index) => {
        if (/^\w/.test(text) && index < end) expect(read).toContain(index + 1);
        expect(completionsFor(text).from).toBeLessThanOrEqual(text.length);
      });
      const { problems } = await checkScript(script, defaultSettings(), memoryHost([fileAt('a.jpg')]));
      // The check reports whatever is thrown, so a fault would show as the engine's own words.
      expect(
        problems.filter(
          ({ message }) => !/[.?]$|Write: /.test(message) || /undefined|is not a function/.test(message),
        ),
      ).toEqual([]);
    }),
    { seed, numRuns: 300 },
  );
});
