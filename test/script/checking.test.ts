import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { defaultSettings } from '../../src/model/settings';
import { checkScript } from '../../src/script/check';
import { parseScript } from '../../src/script/parse';
import { fileAt, memoryHost } from './memoryHost';
import { FILES, lines, outlineOf, workspace } from './workspace';

const A = 'selection pics/a.jpg / send';
const SAVE = 'save as doc out.docx';

async function problemsOf(commands: string, extra = {}) {
  return (await workspace(extra).wpi(lines(commands), { checkOnly: true })).problems;
}

test('three mistakes are all reported, with lines and suggestions, and nothing runs', async () => {
  const { wpi, bytes, path } = workspace();
  const { status, problems } = await wpi(
    lines(
      `open doc report.docx / ${A} / save doc / gemoetry 2x2 / selection pics/a.png / caption alignment lfet / send / ${SAVE}`,
    ),
  );
  expect(problems).toEqual([
    '5: Unknown command "gemoetry". Did you mean "geometry 2x2"?',
    '6: Cannot find "pics/a.png". Did you mean "a.jpg"?',
    '7: "lfet" is not valid here. "caption alignment" takes left, right or center. Did you mean "caption alignment left"?',
  ]);
  expect(status).toBe(1);
  expect(bytes('report.docx').equals(FILES['report.docx'])).toBe(true);
  expect(existsSync(path('out.docx'))).toBe(false);
});

test.each([
  ['caption prefx Fig', 'Did you mean "caption prefix Fig"?'],
  ['captoin prefix Fig', 'Did you mean "caption prefix Fig"?'],
  ['caption apend filename on', 'Did you mean "caption append filename on"?'],
  ['caption append file name on', 'Did you mean "caption append filename on"?'],
  ['caption split mixed case on', 'Did you mean "caption split mixedcase on"?'],
  ['caption of', 'Did you mean "caption off"?'],
  ['caption colour red', 'takes on, off, prefix, suffix'],
  ['col width 2', 'Did you mean "colwidth 2"?'],
  ['newsection on', 'Did you mean "new section on"?'],
  ['portrait middle 1', 'After "portrait" comes top, bottom, left or right.'],
  ['save as pdf out.pdf', 'After "save as" comes doc, html or rtf.'],
  ['save doc out.docx', 'Did you mean "save as doc out.docx"?'],
  ['goto end', 'takes bof, eof, bookmark or table'],
  ['insert', 'Did you mean "send"?'],
  ['c:\\pics\\a.jpg', 'Did you mean "selection c:\\pics\\a.jpg"?'],
  ['// a comment', 'A comment starts with #.'],
  ['grid on # lines', 'A comment needs a line of its own.'],
  ['colwidth 5 cm', 'Write "units cm" on a line before, then "colwidth 5".'],
  ['colwidth -1', 'takes a number such as 2.25'],
  ['geometry 2x64', '1 to 63 columns'],
  ['geometry 0x2', '1 to 100 rows'],
  ['sleep 30001', 'from 0 to 30000'],
  ['postinsert down 3', 'takes down 1, down 2 or same table'],
  ['heading 4 Title', 'takes 1, 2 or 3'],
  ['selection', 'takes a path'],
  ['caption suffix', 'takes a whole number'],
  ['grid constructor', 'takes on or off'],
  ['escaped text "c:\\pics"', 'write \\\\ for a backslash'],
])('%s is explained', (line, advice) => {
  expect(parseScript(line).mistakes).toMatchObject([{ line: 1, message: expect.stringContaining(advice) }]);
});

describe('before anything runs, the check finds', () => {
  test.each([
    ['a size out of range', `colwidth 50 / ${A} / ${SAVE}`, /^1: .*units here are inches.*at most 22 in/],
    ['a size that cannot fit', `colwidth 4 / ${A} / ${SAVE}`, /^3: .*largest that fits is 3.25 in/],
    [
      'a misfit after moving in an opened file',
      `open doc report.docx / goto eof / rowheight 5 / ${A} / ${SAVE}`,
      /^5: .*4.5 in/,
    ],
    [
      'a misfit on a page that an earlier send turned',
      `docstyle landscape / ${A} / docstyle unchanged / rowheight 4 / send / ${SAVE}`,
      /^6: .*3.25 in/,
    ],
    [
      'an unreadable picture',
      `selection pics/notes.txt / send / ${SAVE}`,
      /^1: "notes.txt" cannot be read\. ./,
    ],
    ['an empty list', `${A} / clear / send / ${SAVE}`, /^4: The list is empty/],
    ['a folder with no pictures', `selection empty / send / ${SAVE}`, /^1: .*no pictures/],
    ['a page that the file lacks', `selection scan.tiff / picture page 3 / send / ${SAVE}`, /^2: .*2 pages/],
    [
      'a picture line with no selection',
      `selection pics / grid on / picture text A / send / ${SAVE}`,
      /^3: .*directly after/,
    ],
    ['a missing bookmark', 'open doc report.docx / goto bookmark Fotos', /^2: .*no bookmark named "Fotos"/],
    [
      'a file that is no document',
      'open doc large.jpg / goto bookmark Any / save doc',
      /^1: "large.jpg" cannot be opened/,
    ],
    [
      'a missing document, once',
      `open doc reprot.docx / ${A} / save doc`,
      /^1: .*Did you mean "report.docx"/,
    ],
    ['a document with no name to close', 'text A / kill word save', /^2: .*no name yet/],
    ['a document with no name', 'text A / save doc', /^2: .*no name yet.*save as/],
    [
      'a folder to save in that is missing',
      'text A / save as doc nowhere/out.docx',
      /^2: .*folder does not exist/,
    ],
    [
      'a sheet that names no picture',
      `caption file captions.csv / selection large.jpg / send / ${SAVE}`,
      /^1: No row/,
    ],
    [
      'a table of figures in a table',
      `postinsert same table / ${A} / table of figures / ${SAVE}`,
      /^4: .*in a table/,
    ],
    ['a misspelt unit, without its echoes', `units cn / colwidth 8 / ${A} / ${SAVE}`, /^1: .*"units cm"/],
    [
      'a misspelt selection, without its echoes',
      `selcetion pics / picture text A / send / ${SAVE}`,
      /^1: Unknown/,
    ],
    ['a misspelt send, without its echoes', `selection pics / sned / ${SAVE}`, /^2: Unknown/],
  ])('%s', async (_, commands, problem) => {
    expect(await problemsOf(commands, { 'empty/read me.txt': '' })).toEqual([expect.stringMatching(problem)]);
  });

  test('no misfit where the pictures go into a table that is there', async () => {
    expect(await problemsOf(`postinsert same table / ${A} / colwidth 9 / send / ${SAVE}`)).toEqual([]);
  });
});

describe("WPI's traps", () => {
  test('geometry after an exact size replaces it with the size that fills the page, and warns', async () => {
    const { wpi, read } = workspace();
    const { status, problems } = await wpi(lines(`colwidth 1 / geometry 2x3 / ${A} / ${SAVE}`));
    expect(problems).toEqual([expect.stringMatching(/^2: warning: .*"colwidth 1" on line 1 is replaced/)]);
    expect(status).toBe(0);
    expect(read().tables[0].grid).toEqual([3120, 3120, 3120]);
  });

  test('a size that is given again after geometry needs no warning', async () => {
    expect(await problemsOf(`rowheight 2 / ${A} / geometry 3x3 / rowheight 1 / send / ${SAVE}`)).toEqual([]);
  });

  test('postinsert after the last send moves nothing, and warns', async () => {
    const { wpi, read } = workspace();
    const { problems } = await wpi(
      lines(`postinsert same table / ${A} / postinsert down 1 / text Inside / ${SAVE}`),
    );
    expect(problems).toEqual([
      expect.stringMatching(/^4: warning: "postinsert down 1" comes after the last "send"/),
    ]);
    expect(outlineOf(read())).toEqual(['[1]']);
    expect(read().tables[0].cells[1].text).toBe('Inside');
  });

  test('a prefix that a table of figures uses is not idle', async () => {
    expect(await problemsOf(`${A} / caption prefix Figure / table of figures / ${SAVE}`)).toEqual([]);
  });
});

test.each([
  ['# only a comment', /^1: warning: .*no commands/],
  [A, /^2: warning: .*never saved/],
  [`${A} / kill word discard`, /^2: warning: .*never saved/],
  [`${A} / ${SAVE} / exit / Ask Bob about the roof`, /^5: warning: .*ends on line 4\. Unknown command/],
  [`${A} / ${SAVE} / text More`, /^4: warning: .*never saved.*"save doc"/],
  [`text A / open doc report.docx / text B / save doc`, /^1: warning: .*never saved/],
  [`grid on / selection pics / geometry 3x3`, /^1: warning: .*none follows/],
  [`caption text {nmae} / ${A} / ${SAVE}`, /^1: warning: \{nmae\} is not a field/],
  [`caption file captions.csv / ${A} / ${SAVE}`, /^1: warning: .*b\.jpg \(row 3\)/],
])('%s gets a warning', async (commands, warning) => {
  expect(await problemsOf(commands)).toEqual([expect.stringMatching(warning)]);
});

test.each([
  [
    `caption append filename on / ${A}`,
    [expect.stringContaining('template "{date}" is used instead of this line')],
  ],
  [`caption append filename on / caption text "" / ${A}`, []],
  [A, []],
])(
  "the user's template is pointed out only where it overrules the script: %s",
  async (commands, messages) => {
    const settings = { ...defaultSettings(), template: '{date}' };
    const { problems } = await checkScript(lines(commands), settings, memoryHost([fileAt('pics/a.jpg')]));
    expect(problems.map(({ message }) => message)).toEqual(messages);
  },
);

test('a sheet that two sends share reports no row as unmatched', async () => {
  expect(
    await problemsOf(`caption file captions.csv / ${A} / clear / selection pics/b.jpg / send / ${SAVE}`),
  ).toEqual([]);
});
