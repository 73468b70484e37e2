import { describe, expect, test } from 'vitest';
import { settingsFromScript } from '../../src/script/settingsFromScript';
import { cell, p, row, table } from '../fixtures/documents';
import { pictures, settings } from '../fixtures/pictures';
import {
  caption,
  field,
  IN_LIST,
  line,
  list,
  logo,
  partOf,
  report,
  run,
  seq,
  style,
  styled,
  textBox,
} from '../fixtures/reports';
import { hasLibreOffice, renderPages } from '../rig/libreOffice';
import { ALL_CASES } from '../rig/sampling';
import { expectValid } from '../rig/validator';
import { EMBEDDED, openOn, PROFILES } from './hosts';

const HERE = p('|');
const FIGURE = 'SEQ Figure \\* ARABIC';
const HEADINGS = {
  styles: style('Heading1', 'heading 1', `${IN_LIST}<w:outlineLvl w:val="0"/>`, '<w:sz w:val="32"/>'),
  numbering: list(['Heading1', 'Chapter %1.']),
};
const HOUSE_STYLE = { styles: style('FigureCaption', 'Figure Caption', '', '<w:color w:val="1F4E79"/>') };
const NUMBERED_STYLE = { captionList: true, numbering: list(['Caption', 'Figure %1']) };
const NO_BREAK_HYPHEN = '<w:r><w:noBreakHyphen/></w:r>';
const heading = (text) => styled('Heading1', text);
const inChapter = (chapter) =>
  caption('Figure ', field('STYLEREF 1 \\s', chapter), NO_BREAK_HYPHEN, seq(1, 'Figure \\* ARABIC \\s 1'));
const twice = (make) => [make(1), make(2), HERE];

/** Each case is a report, the settings, and the first new caption with the codes of its fields and its style. */
const CAPTIONS = {
  'chapter numbers': {
    blocks: [heading('Site'), inChapter('1'), heading('Roof'), inChapter('2'), HERE],
    options: HEADINGS,
    text: 'Figure 2-2',
    codes: ['STYLEREF 1 \\s', `${FIGURE} \\s 1`],
  },
  'a chapter that has no caption yet': {
    blocks: [heading('Site'), inChapter('1'), heading('Roof'), HERE],
    options: HEADINGS,
    text: 'Figure 2-1',
    codes: ['STYLEREF 1 \\s', `${FIGURE} \\s 1`],
  },
  'Roman numbers': {
    blocks: [
      ...['I', 'II', 'III'].map((number) => caption('Figure ', seq(number, 'Figure \\* ROMAN'))),
      HERE,
    ],
    text: 'Figure IV',
    codes: ['SEQ Figure \\* ROMAN'],
  },
  'a short label': {
    blocks: twice((n) => caption('Fig. ', seq(n))),
    changes: { prefix: 'Fig.' },
    text: 'Fig. 3',
  },
  'a separator': {
    blocks: twice((n) => caption('Figure ', seq(n), ': Site')),
    changes: { template: 'Roof' },
    text: 'Figure 3: Roof',
  },
  'the number first': {
    blocks: twice((n) => caption(seq(n, 'ábra \\* ARABIC'), '. ábra')),
    changes: { prefix: 'ábra' },
    text: '3. ábra',
    codes: ['SEQ ábra \\* ARABIC'],
  },
  'a house style': {
    blocks: twice((n) => styled('FigureCaption', 'Figure ', seq(n))),
    options: HOUSE_STYLE,
    text: 'Figure 3',
    style: 'FigureCaption',
  },
  'a style that numbers itself': {
    blocks: [caption('Site'), HERE],
    options: NUMBERED_STYLE,
    text: '',
    codes: [],
  },
  'a list on the paragraphs, not in their style': {
    blocks: [...['Site', 'Gate'].map((text) => p(text, `<w:pStyle w:val="Caption"/>${IN_LIST}`)), HERE],
    options: { numbering: list(['None', 'Figure %1:']) },
    changes: { template: 'Roof' },
    text: 'Figure 3: Roof',
    codes: [`${FIGURE} \\r 3`],
  },
  'typed Roman numbers': {
    blocks: [caption('Figure III'), HERE],
    text: 'Figure IV',
    codes: ['SEQ Figure \\* ROMAN \\r 4'],
  },
  'a caption in a text box': {
    blocks: [caption('Figure ', seq(1)), line('Beside', textBox(caption('Figure ', seq(2)))), HERE],
    text: 'Figure 3',
  },
  'no prefix': {
    blocks: [...twice((n) => caption('Figure ', seq(n))), caption('Figure ', seq(3))],
    changes: { prefix: '' },
    text: '1',
    codes: ['SEQ Number \\* ARABIC'],
  },
  "the user's own choices": {
    blocks: [heading('Site'), HERE],
    options: HEADINGS,
    changes: settingsFromScript(
      'caption chapter 1\ncaption numbers upper letter\ncaption order label first\ncaption separator " – "\ncaption style Photo text\ncaption text Roof',
      settings(),
    ),
    text: 'Figure 1-A – Roof',
    codes: ['STYLEREF 1 \\s', 'SEQ Figure \\* ALPHABETIC \\s 1'],
    style: 'Phototext',
  },
};

const lines = (count) => Array.from({ length: count }, (_, index) => p(`Line ${index}`)).join('');
const TITLE_PAGE = '<w:titlePg/>';
const PAGE_BREAK = '<w:p><w:r><w:br w:type="page"/></w:r></w:p>';
const letterhead = table([4680, 4680], row(cell(line(logo(90))), cell(lines(3)))) + p();

/** Twelve pictures, six a page, must fill two pages after the `before` ones that have none. */
const PAGES = {
  'a letterhead of text': { options: { bands: { 'header-default': lines(8) } } },
  'a letterhead in a table, and a tall footer': {
    options: { bands: { 'header-default': letterhead, 'footer-default': lines(7) } },
  },
  'a floating logo': {
    options: { bands: { 'header-default': line(logo(120, { from: 'page', offset: 30 })) } },
  },
  'a letterhead on the first page': { options: { bands: { 'header-first': lines(12) }, last: TITLE_PAGE } },
  'a title page with no letterhead': {
    options: { bands: { 'header-default': lines(20) }, last: TITLE_PAGE },
  },
  'a title with a floating picture': { blocks: [line('Title', logo(120, {})), HERE] },
  'a letterhead on even pages': {
    options: { bands: { 'header-even': lines(10) }, settings: '<w:evenAndOddHeaders/>' },
  },
  'a heading': { blocks: [heading('Photographs'), lines(2), HERE], options: HEADINGS },
  'a heading on a line grid': {
    blocks: [heading('Photographs'), lines(3), HERE],
    options: { ...HEADINGS, last: '<w:docGrid w:type="lines" w:linePitch="371"/>' },
  },
  'a heading, with automatic rows': {
    blocks: [heading('Photographs'), lines(5), HERE],
    options: HEADINGS,
    rowHeight: 'auto',
  },
  'a page break and large text': {
    blocks: [
      lines(30),
      PAGE_BREAK,
      line(run('Photographs of the roof and of all its gutters', '<w:sz w:val="64"/>')),
      HERE,
    ],
    before: 1,
  },
  '"page break before" and a table': {
    blocks: [lines(30), p('Annex', '<w:pageBreakBefore/>'), table([4680], row(cell(lines(4)))), HERE],
    before: 1,
  },
};

const PAGE_JOBS = Object.entries(PAGES).map(([name, { rowHeight = 'page', ...each }]) => ({
  ...each,
  name,
  changes: { rows: 3, columns: 2, rowHeight },
  list: pictures(12, { width: 1500, height: 2000 }),
}));

async function inserted(host, { blocks = [HERE], options = {}, changes = {} }, list = pictures(2)) {
  const document = await openOn(host, report(blocks, options));
  await document.insert(list, changes);
  return document;
}

const RIGHT_TO_LEFT = {
  blocks: [p('דוח בדיקה', '<w:bidi/>'), p('|', '<w:bidi/>')],
  changes: { prefix: 'איור', alignment: 'right', template: 'גג' },
};

describe.each([EMBEDDED, ...PROFILES])('on $name', (host) => {
  test.each(Object.entries(CAPTIONS))('captions follow %s', async (_, each) => {
    const { text, codes = [FIGURE], style: styleId = 'Caption' } = each;
    const document = await inserted(host, each);
    const written = document.facts().tables[0].cells[0].paragraphs[1];
    expect({ text: written.text.replace('\u2011', '-'), style: written.style }).toEqual({
      text,
      style: styleId,
    });
    expect(written.fields.map(({ code }) => code)).toEqual(codes);
    await expectValid(document.toBytes());
  });

  test('cell paragraphs undo an indent in characters, and run from the right where the text does', async () => {
    const options = { normal: '<w:ind w:firstLineChars="200" w:firstLine="420"/>' };
    const bytes = (await inserted(host, { ...RIGHT_TO_LEFT, options })).toBytes();
    const [cells] = /<w:tbl>.*<\/w:tbl>/s.exec(partOf(bytes));
    expect(cells.match(/w:firstLineChars="0"/g)).toHaveLength(cells.match(/<w:p[ >]/g).length);
    expect(cells).toContain('<w:bidiVisual/>');
    expect(cells.match(/<w:bidi\/>/g)).toHaveLength(2);
    expect(cells).toMatch(/<w:rtl\/><\/w:rPr><w:t[^>]*>איור /);
    await expectValid(bytes);
  });
});

test.skipIf(!hasLibreOffice)('the pages are right in LibreOffice', async () => {
  const jobs = [
    ...PAGE_JOBS,
    { ...CAPTIONS['a style that numbers itself'], name: 'by list' },
    { ...CAPTIONS['a style that numbers itself'], name: 'list off', changes: { prefix: 'Plate' } },
    { ...CAPTIONS['no prefix'], name: 'no prefix' },
    { ...RIGHT_TO_LEFT, name: 'right to left', list: pictures(1) },
  ];
  const files = [];
  for (const job of jobs) files.push((await inserted(EMBEDDED, job, job.list)).toBytes());
  for (const file of files) await expectValid(file);
  const rendered = new Map((await renderPages(files)).map((pages, index) => [jobs[index].name, pages]));

  for (const [name, { before = 0 }] of Object.entries(PAGES)) {
    const counts = rendered.get(name).map((page) => page.pictures.length);
    expect.soft(counts, name).toEqual([...Array(before).fill(0), 6, 6]);
  }
  const textOf = (name) => rendered.get(name)[0].text.replaceAll('\n', ' ');
  expect(textOf('by list')).toBe('Figure 1 Site Figure 2 Figure 3');
  expect(textOf('list off')).toBe('Figure 1 Site Plate 1 Plate 2');
  expect(textOf('no prefix')).toBe('Figure 1 Figure 2 1 2 Figure 3');
  const [page] = rendered.get('right to left');
  expect(page.pictures[0].x).toBeGreaterThan(page.width / 2);
  expect(page.words.at(-1).x + page.words.at(-1).width).toBeGreaterThan(page.width - 80);
});

test.each(PAGE_JOBS)('under $name, each Word gets the rows that LibreOffice judged', async (job) => {
  async function heightsOn(host) {
    const { toBytes, word } = await inserted(host, job, job.list);
    word?.stop();
    if (host === EMBEDDED || ALL_CASES) await expectValid(toBytes());
    return partOf(toBytes()).match(/<wp:extent [^>]*>|<w:trHeight [^>]*>/g);
  }
  const judged = await heightsOn(EMBEDDED);
  for (const host of PROFILES) expect(await heightsOn(host), host.name).toEqual(judged);
});

test('a typed row height stays under a heading, and under a header that may just fit', async () => {
  const each = {
    blocks: [heading('Photographs'), HERE],
    options: { ...HEADINGS, bands: { 'header-default': lines(3) } },
  };
  const heights = async (rowHeight) => {
    const document = await inserted(EMBEDDED, { ...each, changes: { rows: 3, rowHeight } }, pictures(6));
    return partOf(document.toBytes())
      .match(/(?<=<w:trHeight w:val=")\d+/g)
      .map(Number);
  };
  expect(await heights(4000)).toEqual([4000, 4000, 4000]);
  expect((await heights(4320)).slice(0, 2)).toEqual([4320, 4320]);
});
