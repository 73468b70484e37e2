import { describe, expect, test } from 'vitest';
import { decodeSheet, readCaptionSheet } from '../../src/model/sheet/captionSheet';
import { readWorkbook } from '../../src/model/sheet/workbook';
import { workbook, workbookParts } from '../fixtures/workbooks';
import { withSwollenEntry } from '../fixtures/zips';
import { captionsOf, FILES, workspace } from '../script/workspace';

const PATHS = ['site/a.jpg', 'site/b.jpg'];

function read(source, paths = PATHS, isField?) {
  const cells = typeof source === 'string' ? source : readWorkbook(workbook(source), 'en-US');
  const { captions, columns, ...rest } = readCaptionSheet(cells, paths, isField);
  return { captions: Object.fromEntries(captions), columns: Object.fromEntries(columns), ...rest };
}

test.each([
  ['a shared string', 'Roof <north> & {date}', 'Roof <north> & {date}'],
  [
    'an inline string in two runs',
    { type: 'inlineStr', xml: '<is><r><t>Ré</t></r><r><t>sumé</t></r></is>' },
    'Résumé',
  ],
  [
    'a string with its reading',
    { type: 'inlineStr', xml: '<is><t>屋根</t><rPh sb="0" eb="2"><t>ヤネ</t></rPh></is>' },
    '屋根',
  ],
  ['the text of a formula', { type: 'str', xml: '<f>A1&amp;"x"</f><v>Wall</v>' }, 'Wall'],
  ['the number of a formula', { xml: '<f>0.1+0.2</f><v>0.30000000000000004</v>' }, '0.3', '0,3'],
  ['an error', { type: 'e', xml: '<v>#N/A</v>' }, '#N/A'],
  ['a truth value', { type: 'b', value: 1 }, 'TRUE', 'WAHR'],
  ['a long number', 20240503091500, '20240503091500'],
  ['a short date', { value: 45415, format: 14 }, '5/3/2024', '03.05.2024'],
  ['a date in words', { value: 45415, format: 'd mmmm yyyy' }, '3 May 2024', '3 Mai 2024'],
  ['a time', { value: 0.385416666666667, format: 20 }, '9:15'],
  ['a measure', { value: 1234.5, format: '#,##0.00" m"' }, '1,234.50 m', '1.234,50 m'],
  ['a percentage', { value: 0.25, format: 9 }, '25%'],
])('%s reads as Excel shows it', (_, cell, english, german = english) => {
  const bytes = workbook([{ rows: [[cell]] }]);
  expect(['en-US', 'de-DE'].map((language) => readWorkbook(bytes, language)[0].rows[0][0])).toEqual([
    english,
    german,
  ]);
});

test('a workbook that counts days from 1904 shows the same date', () => {
  const bytes = workbook([{ rows: [[{ value: 43953, format: 'yyyy-mm-dd' }]] }], { from1904: true });
  expect(readWorkbook(bytes, 'en')[0].rows).toEqual([['2024-05-03']]);
});

test('a title, empty rows and merged cells change nothing, and every column is kept', () => {
  const rows = [
    ['Photo log, Mill Lane'],
    [null, 'Inspector:', 'A. Name'],
    [],
    [null, 'No.', 'Photo', 'Location', 'Description'],
    [null, 1, 'a.jpg', 'Roof', 'Slipped\ntiles'],
    [null, 2, 'B', null, null, 'a stray note'],
    [],
    [null, 3, 'gone.jpg', 'Yard', 'Gate'],
  ];
  expect(read([{ rows, merges: ['A1:E1', 'D5:D6'] }])).toEqual({
    captions: { 'site/a.jpg': 'Slipped tiles' },
    columns: {
      'site/a.jpg': { 'No.': '1', Photo: 'a.jpg', Location: 'Roof', Description: 'Slipped tiles' },
      'site/b.jpg': { 'No.': '2', Photo: 'B', Location: 'Roof', Description: '' },
    },
    unmatched: [{ row: 8, name: 'gone.jpg' }],
  });
});

test('numbers name files, however they are formatted', () => {
  const names = [7, { value: 1024, format: 3 }, 20240503091500, { value: 12, format: '"IMG_"0000' }];
  const paths = ['007.jpg', '1024.jpg', '20240503091500.jpg', 'IMG_0012.jpg'];
  const { captions } = read([{ rows: names.map((name, index) => [name, `Of ${paths[index]}`]) }], paths);
  expect(captions).toEqual(Object.fromEntries(paths.map((path) => [path, `Of ${path}`])));
});

describe('of several sheets', () => {
  const sheet = (name, text, more = {}) => ({
    name,
    rows: [
      ['a.jpg', text],
      ['b.jpg', text],
    ],
    ...more,
  });

  test('the visible one that names the pictures and has captions is used', () => {
    const cover = { name: 'Cover', rows: [['Report', 'Mill Lane']] };
    const index = { name: 'Index', rows: [['a.jpg'], ['b.jpg']] };
    const { captions, caution } = read([
      cover,
      sheet('Old', 'No', { hidden: true }),
      index,
      sheet('Log', 'Yes'),
    ]);
    expect([Object.values(captions), caution]).toEqual([['Yes', 'Yes'], undefined]);
  });

  test('another that names more pictures is pointed out', () => {
    const { caution } = read(
      [{ name: 'Yard', rows: [['c.jpg', 'Gate']] }, sheet('Roof', 'Tiles')],
      [...PATHS, 'c.jpg'],
    );
    expect(caution).toMatch(/Only the sheet “Roof” was used. “Yard”/);
  });
});

test.each(['<f>C1</f>', '<f>C1</f><v/>', '<f>C1</f><v></v>'])('%s has no result, and says so', (xml) => {
  expect(() => read([{ rows: [['a.jpg', { xml }]] }])).toThrow(/B1 have no stored result/);
  const { captions, caution } = read([
    {
      rows: [
        ['a.jpg', { xml }],
        ['b.jpg', 'Wall'],
      ],
    },
  ]);
  expect([captions, caution]).toEqual([{ 'site/b.jpg': 'Wall' }, expect.stringContaining('B1')]);
});

describe('columns that fill fields', () => {
  const isField = (heading) => ['Ort', 'Location'].includes(heading);

  test.each([
    ['with extensions', 'Rundgang;3. Mai\nAufnahme;Ort;Richtung\nx.jpg;Hof;S\na.jpg;Dach;N'],
    ['without', 'Rundgang;3. Mai\nAufnahme;Ort;Richtung\nx;Hof;S\na;Dach;N'],
  ])('are found under headings in any language, %s, and give no captions', (_, text) => {
    expect(read(text, PATHS, isField)).toMatchObject({
      columns: { 'site/a.jpg': { Ort: 'Dach', Richtung: 'N' } },
    });
    expect(read(text, PATHS, isField).captions).toEqual({});
    expect(() => read(text)).toThrow('The captions could be in column');
  });

  test('name the rows that match no picture, also without extensions', () => {
    expect(read('File,Location\nx,Yard\na,Roof\ny,Hall', PATHS, isField).unmatched).toEqual([
      { row: 2, name: 'x' },
      { row: 4, name: 'y' },
    ]);
  });

  test('refuse two rows that disagree about a picture', () => {
    const twice = (first, second) => read(`File,Location\na.jpg,${first}\na.jpg,${second}`, PATHS, isField);
    expect(() => twice('Roof', 'Hall')).toThrow('Rows 2 and 3 give different values for site/a.jpg');
    for (const agreeing of [twice('Roof', 'Roof'), twice('', 'Roof'), twice('Roof', '')])
      expect(agreeing.columns['site/a.jpg'].Location).toBe('Roof');
  });

  test('leave the captions to their own column', () => {
    expect(read('File,Location,Caption\na.jpg,Roof,Tiles', PATHS, isField).captions).toEqual({
      'site/a.jpg': 'Tiles',
    });
  });
});

test.each([
  [
    'an old or locked workbook',
    Buffer.from('d0cf11e0a1b11ae1', 'hex'),
    /old .xls workbook, or it has a password/,
  ],
  ['a Word document', FILES['report.docx'], /not an Excel workbook/],
  ['a cut-off workbook', workbook([{ rows: [['a']] }]).subarray(0, 700), /damaged/],
  [
    'a sheet of 200 MB',
    withSwollenEntry(workbookParts([{ rows: [] }]), 'xl/worksheets/sheet1.xml', 200),
    /limit is 100 MB/,
  ],
])('%s is refused with the remedy', async (_, bytes, message) => {
  await expect(decodeSheet(bytes)).rejects.toThrow(message);
});

test('a script takes its captions from a workbook', async () => {
  const { documentOf } = workspace({
    'log.xlsx': workbook([
      {
        rows: [
          ['File', 'Caption'],
          ['a.jpg', 'Střecha'],
        ],
      },
    ]),
  });
  expect(captionsOf(await documentOf('caption file log.xlsx / selection pics/a.jpg / send'))).toEqual([
    'Figure 1  Střecha',
  ]);
});
