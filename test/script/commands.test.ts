import { existsSync } from 'node:fs';
import sharp from 'sharp';
import { describe, expect, test, vi } from 'vitest';
import { EmbeddedDocument } from '../../src/docx/embeddedDocument';
import { packForm } from '../../src/insert/forms/packedForm';
import { COMMANDS } from '../../src/script/commands';
import { row } from '../fixtures/documents';
import { box, formOf, high, PLACEHOLDERS } from '../fixtures/forms';
import { encode, PHRASES } from '../rig/codePages';
import { hasLibreOffice } from '../rig/libreOffice';
import { expectValid } from '../rig/validator';
import { captionsOf, FILES, lines, outlineOf, workspace } from './workspace';

const A = 'selection pics/a.jpg / send';
const NAMED = 'caption prefix "" / caption suffix "" / caption append filename on';
const THREE = 'caption append filename on / selection pics';
const WALL = `${NAMED} / selection site/Wall_CrackDetail.png`;

const grid = ({ tables: [table] }) => [table.rows.length, table.grid.length];
const width = ({ tables: [table] }) => table.grid[0];
const height = ({ tables: [table] }) => table.rows[0].height;
const isTall = (document) => (height(document) ?? 0) > 4000;
const hasLines = (document) => /<w:insideV w:val="single"/.test(document.xml());
const captionAt = ({ tables: [table] }) => table.cells[0].paragraphs.findIndex(({ text }) => text !== '');
const alignment = ({ paragraphs }) => paragraphs.find(({ text }) => text !== '').alignment;
const orientations = ({ sections }) => sections.map(({ orientation }) => orientation);
const paper = ({ sections: [section] }) => [section.width, section.height];
const margins = ({ sections: [section] }) => section.margins;
const isCropped = ({ pictures: [{ crop }] }) => crop.left + crop.top > 0;
const isUpright = ({ pictures: [{ extent }] }) => extent.height > extent.width;
const pixelsAcross = async ({ pictures }) => (await sharp(pictures[0].bytes).metadata()).width;
const ppi = async (document) =>
  Math.round(((await pixelsAcross(document)) * 91_440) / document.pictures[0].extent.width) * 10;
const colours = ({ pictures }) =>
  Promise.all(
    pictures.map(async ({ bytes }) => ((await sharp(bytes).stats()).dominant.r > 128 ? 'red' : 'blue')),
  );
const isOneColour = async ({ pictures }) =>
  (await sharp(pictures[0].bytes).stats()).channels.every(({ min, max }) => max - min < 10);
const hasBytesOf = (commands) => async (document) =>
  Buffer.from(document.pictures[0].bytes).equals((await workspace().documentOf(commands)).pictures[0].bytes);
const hasOutline = (document) => /<a:ln[ >]/.test(document.xml());
const styled = ({ paragraphs }) =>
  paragraphs.filter(({ text }) => text).map(({ style, text }) => `${style}: ${text}`);
const blanksBeforeEnd = ({ blocks }) => blocks.findIndex(({ text }) => text === 'End') - 1;

const ENCODED = [
  ...new Map(PHRASES.map(({ encoding, phrases: [text] }) => [encoding, text])),
  ['macintosh', 'Fenêtre'],
].map(([name, text]) => [name, text, encode(`a.jpg\t${text}`, name)]);
ENCODED.push(
  ['auto', '屋根', Buffer.from('a.jpg\t屋根')],
  ['utf-8', '屋根', Buffer.from('a.jpg\t屋根')],
  ['utf-16le', '屋根', Buffer.from('a.jpg\t屋根', 'utf16le')],
  ['utf-16be', '屋根', Buffer.from('a.jpg\t屋根', 'utf16le').swap16()],
);
const SHEETS = Object.fromEntries(ENCODED.map(([name, , bytes]) => [`${name}.tsv`, bytes]));

const FORMS = {
  'form.docx': formOf(
    [3500, 3500, 2000],
    ...[1, 2].map(() => row(high(3000), box('', 3500), box('', 3500), box('', 2000))),
  ),
};
const filledCells = ({ tables: [table] }) =>
  table.cells.flatMap(({ pictures }, index) => (pictures.length > 0 ? index : []));
const withForm = EmbeddedDocument.open(PLACEHOLDERS, 'start');
await withForm.editing.goToTable(1);
const PACKED_FORM = `form ${(await packForm(withForm)).form}`;
const isForm = ({ text }) => text.includes('Photo record');

const MARGINS = ['portrait', 'landscape'].flatMap((style) =>
  ['top', 'bottom', 'left', 'right'].flatMap((side) => {
    const usual = { top: 1440, bottom: 1440, left: 1440, right: 1440 };
    const other = style === 'portrait' ? 'landscape' : 'portrait';
    return [
      [
        `docstyle ${style} / ${style} ${side} 0.5 / ${other} ${side} 2 / ${A}`,
        margins,
        { ...usual, [side]: 720 },
      ],
      [`docstyle ${style} / ${style} ${side} 0.5 / ${style} ${side} document / ${A}`, margins, usual],
    ];
  }),
);

const ROOF = 'caption text Roof / selection pics/a.jpg';
/** The first caption has the choice, and the second copies it from the document. */
const CONVENTIONS = [
  ['separator', '": "', ['Figure 1: Roof', 'Figure 2: Roof']],
  ['numbers', 'arabic', ['Figure 1  Roof', 'Figure 2  Roof']],
  ['numbers', 'upper roman', ['Figure I  Roof', 'Figure II  Roof']],
  ['numbers', 'lower roman', ['Figure i  Roof', 'Figure ii  Roof']],
  ['numbers', 'upper letter', ['Figure A  Roof', 'Figure B  Roof']],
  ['numbers', 'lower letter', ['Figure a  Roof', 'Figure b  Roof']],
  ['order', 'number first', ['1. Figure  Roof', '2. Figure  Roof']],
].map(([name, value, captions]) => [
  `${ROOF} / caption ${name} ${value} / send / caption ${name} document / send`,
  captionsOf,
  captions,
]);

/** Commands, what to look at in the document that they make, and what must be there. */
const EFFECTS = [
  [`${NAMED} / selection pics/b.jpg / selection pics/a.jpg / send`, captionsOf, ['b', 'a']],
  [`${NAMED} / selection pics / send`, captionsOf, ['a', 'b', 'c']],
  [`${NAMED} / selection */S*.PNG / send`, captionsOf, ['Site 01']],
  [`${NAMED} / dated selection 2024-01-02T00:00:00.000Z pics/a.jpg / send`, captionsOf, ['a']],
  [`${A} / selection pics/b.jpg / send`, outlineOf, ['[1]', '[2]']],
  [`${A} / clear / selection pics/b.jpg / send`, outlineOf, ['[1]', '[1]']],
  [`${NAMED} / selection pics/b.jpg / selection pics/a.jpg / sort name / send`, captionsOf, ['a', 'b']],
  [`${NAMED} / selection pics / sort name descending / send`, captionsOf, ['c', 'b', 'a']],
  [`${NAMED} / selection pics / sort taken / send`, captionsOf, ['b', 'c', 'a']],
  [`${NAMED} / selection pics / sort taken descending / send`, captionsOf, ['a', 'c', 'b']],
  [`${NAMED} / selection pics / sort modified / send`, captionsOf, ['c', 'a', 'b']],
  [`${NAMED} / sort modified descending / selection pics / send`, captionsOf, ['b', 'a', 'c']],
  [`${NAMED} / sort taken / sort none / selection pics / send`, captionsOf, ['a', 'b', 'c']],
  [`${NAMED} / selection pics/c.jpg / selection pics/b.jpg / sort name / ${A}`, captionsOf, ['b', 'c', 'a']],
  [`selection pics/b.jpg / picture text Roof #2 / ${A}`, captionsOf, ['Figure 1  Roof #2', 'Figure 2']],
  [
    'selection pics/a.jpg / picture alt A red wall / send',
    ({ pictures }) => pictures[0].altText,
    'A red wall',
  ],
  ...[0, 90, 180, 270].map((turn) => [
    `selection pics/a.jpg / picture rotate ${turn} / send`,
    isUpright,
    turn % 180 > 0,
  ]),
  ['selection pics/a.jpg / picture crop 0 0 40 100 / send', isUpright, true],
  [A, isOneColour, true],
  ...Object.entries({ all: [0, 1, 2], alike: [0, 1, 3], column: [0, 3, 6] }).map(([cells, filled]) => [
    `open doc form.docx / goto table 1 / fill cells ${cells} / selection pics / send`,
    filledCells,
    filled,
  ]),
  [`${PACKED_FORM} / ${A}`, isForm, true],
  [`${PACKED_FORM} / form none / ${A}`, isForm, false],
  ...['box 20 20 50 50', 'circle 20 20 50 50', 'arrow 10 10 80 80', 'label 10 10 Crack'].map((mark) => [
    `selection pics/a.jpg / picture ${mark} / send`,
    isOneColour,
    false,
  ]),
  [`selection pics/a.jpg / picture hide 0 0 100 100 / send`, hasBytesOf(A), false],
  [`outline on / ${A}`, hasOutline, true],
  [`outline on / outline off / ${A}`, hasOutline, false],
  ['selection scan.tiff / send', colours, ['red', 'blue']],
  ['selection scan.tiff / picture page 2 / send', colours, ['blue']],

  ...CONVENTIONS,
  [
    `caption order number first / ${A} / caption order label first / send`,
    captionsOf,
    ['1. Figure', 'Figure 2'],
  ],
  [
    `heading 1 Roof / caption chapter 1 / ${A} / caption chapter document / send`,
    captionsOf,
    ['Figure 1-1', 'Figure 1-2'],
  ],
  [`heading 1 Roof / caption chapter 1 / caption chapter off / ${A}`, captionsOf, ['Figure 1']],
  [
    `caption style Plate / ${A} / caption style document / send`,
    styled,
    ['Plate: Figure 1', 'Plate: Figure 2'],
  ],

  [`geometry 3x4 / ${A}`, grid, [3, 4]],
  [`colwidth 2.25 / ${A}`, width, 3240],
  [`colwidth 2,25 / ${A}`, width, 3240],
  [`units cm / colwidth 2.54 / ${A}`, width, 1440],
  [`units mm / colwidth 25.4 / ${A}`, width, 1440],
  [`units mm / units inches / colwidth 1 / units cm / ${A}`, width, 1440],
  ...['auto', 'automatic', 'page'].map((word) => [`colwidth 1 / colwidth ${word} / ${A}`, width, 4680]),
  [`rowheight 3 / ${A}`, height, 4320],
  ...['auto', 'automatic', 'page'].map((word) => [
    `rowheight 3 / rowheight ${word} / ${A}`,
    isTall,
    word === 'page',
  ]),
  [`grid on / ${A}`, hasLines, true],
  [`grid on / grid off / ${A}`, hasLines, false],
  [`rowheight 4 / fit fill / ${A}`, isCropped, true],
  [`rowheight 4 / fit fill / fit contain / ${A}`, isCropped, false],
  ['quality 150 / selection large.jpg / send', ppi, 150],
  ['quality original / selection large.jpg / send', pixelsAcross, 1500],

  [
    `layout log / field Room / field Day = {date} / ${A}`,
    captionsOf,
    ['Figure 1', 'Room: \nDay: 2021-03-03'],
  ],
  [`layout log / field Room / layout grid / ${A}`, captionsOf, ['Figure 1']],
  [
    'layout log / field Old / clear fields / field Room = {name} / selection pics/b.jpg / picture field room = a = {date} / send',
    captionsOf,
    ['Figure 1', 'Room: a = {date}'],
  ],
  [
    'group by folder / selection pics/a.jpg / selection site / selection pics/b.jpg / send',
    outlineOf,
    ['pics', '[2]', 'site', '[3]'],
  ],
  [`group by day / ${A}`, outlineOf, ['2021-03-03', '[1]']],
  [
    `group by field Room / selection pics/b.jpg / picture field Room = Hall / ${A}`,
    outlineOf,
    ['Hall', '[1]', 'No Room', '[1]'],
  ],
  [`group by day / group by none / ${A}`, outlineOf, ['[1]']],
  ...[1, 2, 3].map((level) => [
    `caption off / group by folder / group heading ${level} / ${A}`,
    styled,
    [`Heading${level}: pics`],
  ]),

  [`caption off / ${A}`, captionsOf, []],
  [`caption off / caption on / ${A}`, captionsOf, ['Figure 1']],
  [`caption prefix Figure 1- / ${A}`, captionsOf, ['Figure 1-1']],
  [`caption prefix " Plate #  " / ${A}`, captionsOf, [' Plate #  1']],
  [`caption prefix 'Fig.' / ${A}`, captionsOf, ['Fig. 1']],
  [`caption prefix a\\n"b" / ${A}`, captionsOf, ['a\\n"b" 1']],
  [`escaped caption prefix "Fig.\\u00a0" / ${A}`, captionsOf, ['Fig.\u00a01']],
  [`caption suffix 7 / ${A} / send`, captionsOf, ['Figure 7', 'Figure 8']],
  [`caption prefix Overview / caption suffix "" / ${A}`, captionsOf, ['Overview']],
  [
    `caption suffix 4 / ${A} / caption suffix 90 / caption suffix continue / send`,
    captionsOf,
    ['Figure 4', 'Figure 5'],
  ],
  ...['left', 'right', 'center'].map((word) => [`caption alignment ${word} / ${A}`, alignment, word]),
  ...['precede', 'top'].map((word) => [`caption placement ${word} / ${A}`, captionAt, 0]),
  ...['follow', 'bottom'].map((word) => [
    `caption placement top / caption placement ${word} / ${A}`,
    captionAt,
    1,
  ]),
  [
    `caption append filename on / ${A} / caption append filename off / send`,
    captionsOf,
    ['Figure 1  a', 'Figure 2'],
  ],
  [
    `${WALL} / caption split underscore on / send / caption split underscore off / send`,
    captionsOf,
    ['Wall CrackDetail', 'Wall_CrackDetail'],
  ],
  [
    `${WALL} / caption split mixedcase on / send / caption split mixedcase off / send`,
    captionsOf,
    ['Wall_Crack Detail', 'Wall_CrackDetail'],
  ],
  [`caption text {folder}: {name}, {date} / ${A}`, captionsOf, ['Figure 1  pics: a, 2021-03-03']],
  [
    'caption file captions.csv / selection pics / send',
    captionsOf,
    ['Figure 1  North wall', 'Figure 2  Roof', 'Figure 3'],
  ],
  [
    'selection pics/a.jpg / caption file captions.csv / send / caption file "" / send',
    captionsOf,
    ['Figure 1  North wall', 'Figure 2'],
  ],
  [
    'caption file captions.csv / selection pics/a.jpg / picture text Own / send',
    captionsOf,
    ['Figure 1  Own'],
  ],
  ...ENCODED.map(([name, text]) => [
    `encoding gbk / encoding ${name} / caption file ${name}.tsv / ${A}`,
    captionsOf,
    [`Figure 1  ${text}`],
  ]),

  [`docstyle landscape / ${A}`, orientations, ['landscape']],
  [`docstyle landscape / ${A} / docstyle portrait / send`, orientations, ['portrait']],
  [`docstyle landscape / docstyle unchanged / paper width 5 / ${A}`, paper, [12240, 15840]],
  [
    `text Before / docstyle landscape / new section on / ${A}`,
    orientations,
    ['portrait', 'landscape', 'portrait'],
  ],
  [`text Before / docstyle landscape / new section on / new section off / ${A}`, orientations, ['landscape']],
  [`docstyle portrait / paper width 7 / paper height 10 / ${A}`, paper, [10080, 14400]],
  [
    `docstyle landscape / paper width 7 / paper height 10 / paper height document / ${A}`,
    paper,
    [15840, 10080],
  ],
  [`docstyle portrait / paper width 7 / paper width document / ${A}`, paper, [12240, 15840]],
  ['default paper a4 / start word', paper, [11906, 16838]],
  ['default paper a4 / default paper letter / start word', paper, [12240, 15840]],
  ...MARGINS,

  [`postinsert down 1 / ${A} / text End`, blanksBeforeEnd, 0],
  [`postinsert down 2 / ${A} / text End`, blanksBeforeEnd, 1],
  [`postinsert same table / ${A} / send / send`, outlineOf, ['[3]']],
  ['text a < b & "c" # d', outlineOf, ['a < b & "c" # d']],
  ['heading 1 A / heading 2 B / heading 3 C', styled, ['Heading1: A', 'Heading2: B', 'Heading3: C']],
  [
    `caption text Roof / ${A} / table of figures`,
    (document) => outlineOf(document)[1].split('\t')[0],
    'Figure 1  Roof',
  ],
  [`${THREE} / move 3 to 1 / remove 2 / send`, captionsOf, ['Figure 1  c', 'Figure 2  b']],
  [
    `${THREE} / send / clear / goto table 1 / edit table / replace 1 large.jpg / pick 2 / picture text Roof / remove 3 / send`,
    (document) => [captionsOf(document), document.pictures.map(({ name }) => name)],
    [
      ['Figure 1  a', 'Figure 2  Roof'],
      ['large.jpg', 'b.jpg'],
    ],
  ],
  [`${THREE} / send / reference 2`, outlineOf, ['[3]', 'Figure 2']],
  ['text A / break page / text B', outlineOf, ['A', '\f', 'B']],
  ['open doc report.docx / goto eof / text New', outlineOf, ['One', 'Two', 'Three', 'New']],
  ['open doc report.docx / goto eof / goto bof / text New', outlineOf, ['New', 'One', 'Two', 'Three']],
  [`open doc report.docx / goto bookmark Photos / ${A}`, outlineOf, ['One', '[1]', 'Two', 'Three']],
  ['open doc report.docx / line down / line down / text New', outlineOf, ['One', 'Two', 'New', 'Three']],
  [
    `postinsert same table / ${A} / line down / send`,
    ({ tables }) => tables[0].cells.map(({ pictures }) => pictures.length),
    [1, 0, 0, 1],
  ],

  ['text Kept / start word / text Too', outlineOf, ['Kept', 'Too']],
  ['open document report.docx / text New', outlineOf, ['New', 'One', 'Two', 'Three']],
  ['text Lost / kill word discard / start word / text New', outlineOf, ['New']],
  [
    'open doc report.docx / text Lost / kill word discard / open doc report.docx',
    outlineOf,
    ['One', 'Two', 'Three'],
  ],
  ['text A / save as document x.docx / text B / kill word save / open doc x.docx', outlineOf, ['A', 'B']],
  ['text A / save as doc x.doc / text Lost / kill word discard / open doc x.doc', outlineOf, ['A']],
];

const SAVES = ['save doc', 'save document', 'kill word save'];
const ENDS = ['halt', 'exit', 'quit'];

describe('a command changes the document', () => {
  test.each(EFFECTS)('%s', async (commands, look, expected) => {
    expect(
      await look(await workspace(commands.includes('.tsv') ? SHEETS : FORMS).documentOf(commands)),
    ).toEqual(expected);
  });

  test.each(SAVES)('%s writes the opened file', async (save) => {
    const { wpi, read } = workspace();
    expect(await wpi(lines(`open doc report.docx / ${A} / ${save}`))).toMatchObject({
      status: 0,
      stderr: '',
    });
    expect(outlineOf(read('report.docx'))).toEqual(['[1]', 'One', 'Two', 'Three']);
  });

  test.each(ENDS)('nothing runs after %s, and files named there need not exist', async (end) => {
    const { wpi, read, path } = workspace();
    const script = `text A / save as doc out / ${end} / selection gone.jpg / send / save as doc later`;
    expect(await wpi(lines(script))).toMatchObject({ status: 0, stderr: '' });
    expect(outlineOf(read())).toEqual(['A']);
    expect(existsSync(path('later.docx'))).toBe(false);
  });

  test('sleep waits for its milliseconds between two commands', async () => {
    const timers = vi.spyOn(globalThis, 'setTimeout');
    expect(outlineOf(await workspace().documentOf('text A / sleep 17 / text B'))).toEqual(['A', 'B']);
    expect(timers).toHaveBeenCalledWith(expect.any(Function), 17);
    timers.mockRestore();
  });

  test.skipIf(!hasLibreOffice)(
    'save as html and save as rtf hold the pictures, whatever the name',
    async () => {
      const { wpi, bytes, path } = workspace();
      const name = '-x $(touch hit); `touch hit` & page';
      expect(await wpi(lines(`${A} / save as html ${name} / save as rtf out.rtf`))).toMatchObject({
        status: 0,
        stderr: '',
      });
      expect(bytes(`${name}.html`).toString()).toMatch(/src="data:image\/[^]*Figure/);
      expect(bytes('out.rtf').toString()).toMatch(/^\{\\rtf[^]*\\pict[^]*Figure/);
      expect(existsSync(path('hit')) || existsSync('hit')).toBe(false);
    },
  );
});

test('the tests above hold every command, synonym and keyword of the table', () => {
  const others = [...SAVES, ...ENDS, 'sleep', 'save as html', 'save as rtf'];
  const tested = [...EFFECTS.flatMap(([commands]) => commands.split(' / ')), ...others];
  const wanted = COMMANDS.flatMap(({ name, synonyms = [], argument }) => [
    name,
    ...synonyms,
    ...argument.words.map((word) => `${name} ${word}`),
  ]);
  expect(wanted.filter((start) => !tested.some((line) => `${line} `.startsWith(`${start} `)))).toEqual([]);
});

test('a long script gives a valid document, and leaves the one that it opened alone', async () => {
  const { documentOf, bytes } = workspace();
  await documentOf(
    `open doc report.docx / goto eof / heading 1 Photos / grid on / selection pics / send / break page / docstyle landscape / new section on / postinsert same table / send / send / goto eof / table of figures`,
  );
  await expectValid(bytes());
  expect(bytes('report.docx').equals(FILES['report.docx'])).toBe(true);
});
