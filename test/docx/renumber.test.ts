import { expect, test } from 'vitest';
import { refreshNumbers } from '../../src/insert/laterNumbers';
import { insertTableOfFigures } from '../../src/insert/tableOfFigures';
import { EMBEDDED, openOn } from '../contract/hosts';
import { p } from '../fixtures/documents';
import { pictures, settings } from '../fixtures/pictures';
import {
  bookmark,
  caption,
  field,
  FIELD_END,
  fieldStart,
  line,
  list,
  lockedField,
  partOf,
  report,
  run,
  seq,
  simpleField,
  style,
  textBox,
} from '../fixtures/reports';
import { expectValid } from '../rig/validator';

const HERE = p('|');
const TAB = '<w:r><w:tab/></w:r>';
const drain = (number) => caption(bookmark('_Toc2', bookmark('_Ref1', 'Figure ', seq(number)), '  Drain'));
const entry = (anchor, text, page) =>
  `<w:hyperlink w:anchor="${anchor}">${run(text)}${TAB}${field(`PAGEREF ${anchor} \\h`, page)}</w:hyperlink>`;
const TOC = fieldStart('TOC \\h \\z \\c "Figure"');

async function afterTwoPictures(blocks, options?) {
  const document = await openOn(EMBEDDED, report(blocks, options));
  await document.insert(pictures(2), { rows: 1 });
  await expectValid(document.toBytes());
  return { ...document, lines: document.outline().filter((text) => text && !text.startsWith('[')) };
}

test('references get the new number in each of their forms, and keep their formatting', async () => {
  const { lines, toBytes, notices } = await afterTwoPictures(
    [
      line(field('REF _Ref1 \\h', run('Figure ', '<w:i/>'), run('1', '<w:b/>'))),
      HERE,
      caption(
        bookmark(
          '_Ref2',
          bookmark('_Ref1', 'Figure ', bookmark('_Ref3', seq(1))),
          '  ',
          bookmark('_Ref4', 'Drain'),
        ),
      ),
      line(simpleField('REF _ref2', 'Figure 1  Drain')),
      line(field('REF _Ref1 \\* Lower \\h', 'figure 1')),
      line(field('REF _Ref1 \\# 0 \\h', '1')),
      line(field('_Ref3', '1')),
      line(field('SEQ Figure _Ref3', '1')),
      line(field('REF _Ref1 \\p \\h', 'above')),
      line(field('REF _Ref4 \\h', 'The old text')),
      line(field('PAGEREF _Ref1', '1')),
      caption('Table ', seq(7, 'Table')),
    ],
    { footnote: line(field('REF _Ref1 \\h', 'Figure 1')) },
  );
  expect(lines).toEqual([
    'Figure 3',
    'Figure 3  Drain',
    'Figure 3  Drain',
    'figure 3',
    '3',
    '3',
    '3',
    'above',
    'The old text',
    '1',
    'Table 7',
  ]);
  expect(partOf(toBytes())).toMatch(/<w:i\/><\/w:rPr><w:t[^>]*>Figure <.*<w:b\/><\/w:rPr><w:t[^>]*>3</);
  expect(partOf(toBytes(), 'footnotes')).toContain('>Figure 3<');
  expect(notices).toEqual([]);
});

test('later captions keep their own switches', async () => {
  const { lines } = await afterTwoPictures([
    HERE,
    caption('Figure ', simpleField('SEQ Figure', '1')),
    caption('Figure ', seq(1, 'Figure \\c'), ' (continued)'),
    line('Hidden', field('SEQ Figure \\h')),
    caption('Figure ', seq('III', 'figure \\* ROMAN')),
    caption('Figure ', field('SEQ Figure')),
    caption('Figure ', seq(20, 'Figure \\r 20')),
    caption('Figure ', seq(21)),
  ]);
  expect(lines).toEqual([
    'Figure 3',
    'Figure 3 (continued)',
    'Hidden',
    'Figure V',
    'Figure 6',
    'Figure 20',
    'Figure 21',
  ]);
});

test('both copies of a caption in a text box get the number, which counts once', async () => {
  const { lines, toBytes } = await afterTwoPictures([
    HERE,
    line(textBox(caption('Figure ', seq(1)))),
    drain(2),
  ]);
  const boxes = partOf(toBytes()).match(/<w:txbxContent>.*?<\/w:txbxContent>/g);
  expect(boxes.map((box) => /(\d+)<\/w:t>/.exec(box)[1])).toEqual(['3', '3']);
  expect(lines.at(-1)).toBe('Figure 4  Drain');
});

test('what is locked, typed, earlier or in an unknown format stays, and is reported', async () => {
  const { lines, notices } = await afterTwoPictures([
    caption('Figure ', seq(9)),
    HERE,
    caption('Figure 2  Typed'),
    caption('Figure ', lockedField('SEQ Figure', '2')),
    caption('Figure ', seq('drei', 'Figure \\* CardText')),
    drain(4),
    line(lockedField('REF _Ref1', 'Figure 4')),
  ]);
  expect(lines).toEqual([
    'Figure 9',
    'Figure 2  Typed',
    'Figure 2',
    'Figure drei',
    'Figure 6  Drain',
    'Figure 4',
  ]);
  expect(notices).toEqual([
    expect.stringContaining('Still to be updated: 2 numbers'),
    expect.stringContaining('locked against updates: 2 fields'),
    expect.stringContaining('1 number of the new captions is used again'),
  ]);
});

test.each([
  ['in the paragraph after', [line(TOC, entry('_Toc2', 'Figure 1  Drain', '5')), line(FIELD_END, 'After')]],
  ['in its last entry', [line(TOC, entry('_Toc2', 'Figure 1  Drain', '5'), FIELD_END), line('After')]],
])('a table of figures that ends %s gains the new captions, inside its field', async (_, table) => {
  const { lines, notices, toBytes, insert, port, outline } = await afterTwoPictures([
    ...table,
    HERE,
    drain(1),
  ]);
  expect(lines).toEqual(['Figure 1', 'Figure 2', 'Figure 3  Drain\t5', 'After', 'Figure 3  Drain']);
  expect(notices).toEqual([expect.stringContaining('only Word knows their pages')]);
  await port.goTo('end');
  await insert(pictures(1));
  expect(outline().slice(2, 5)).toEqual(['Figure 3  Drain\t5', 'Figure 4', 'After']);
  const marksAndText = partOf(toBytes()).match(
    /(?<=fldCharType=")(begin|end)|(?<=>)(Figure [14]|After)(?=<)/g,
  );
  expect(marksAndText.slice(0, 7)).toEqual(['begin', 'Figure 1', 'begin', 'end', 'Figure 4', 'end', 'After']);
});

test('a table of figures loses the entries of captions that are gone, and leaves other tables alone', async () => {
  const other = line(field('TOC \\c "Table"', 'Table 9'));
  const blocks = [
    line(TOC, entry('_Toc1', 'Figure 1  Gone', '2')),
    line(entry('_Toc2', 'Figure 2  Drain', '5')),
    line(FIELD_END),
    other,
    drain(2),
    HERE,
  ];
  const { port, outline, toBytes } = await openOn(EMBEDDED, report(blocks));
  await refreshNumbers(port, 'Figure');
  expect(outline()).toEqual(['Figure 1  Drain\t5', '', 'Table 9', 'Figure 1  Drain', '']);
  expect(partOf(toBytes())).toMatch(/<w:body><w:p><w:r><w:fldChar w:fldCharType="begin"/);
  await expectValid(toBytes());
});

test('captions that a list numbers are listed by their style, and references to them follow', async () => {
  const blocks = [
    HERE,
    caption(bookmark('_Ref1', 'Drain')),
    line(field('REF _Ref1 \\r \\h', 'Figure 1')),
    p(),
  ];
  const options = { captionList: true, numbering: list(['Caption', 'Figure %1.']) };
  const { port, outline, insert } = await openOn(EMBEDDED, report(blocks, options));
  await insertTableOfFigures(port, settings());
  await insert(pictures(1), { template: 'Roof', rows: 1 });
  expect(outline().filter(Boolean)).toEqual([
    'Figure 1. Roof',
    'Figure 2. Drain',
    '[<Roof> Roof, -]',
    'Drain',
    'Figure 2',
  ]);
});

test('with Track Changes on, the new numbers are revisions that can be rejected', async () => {
  const blocks = [
    line(TOC, entry('_Toc2', 'Figure 1  Drain', '5')),
    line(FIELD_END),
    HERE,
    drain(1),
    line(field('REF _Ref1', 'Figure 1')),
  ];
  const { toBytes } = await afterTwoPictures(blocks, { settings: '<w:trackRevisions/>' });
  const textWithout = (name) =>
    partOf(toBytes())
      .replace(new RegExp(`<w:${name} [^>]*[^/]>.*?</w:${name}>`, 'g'), '')
      .match(/(?<=<w:(t|delText)( [^>]*)?>)[^<]*/g)
      .join('');
  expect(textWithout('ins')).toBe('Figure 1  Drain5Figure 1  DrainFigure 1');
  expect(textWithout('del')).toBe('Figure 1Figure 2Figure 3  Drain5Figure 1Figure 2Figure 3  DrainFigure 3');
});

test('a table that lists a style keeps its other captions, and one with headings is left to Word', async () => {
  const byStyle = [line(fieldStart('TOC \\t "Caption,1"'), 'Table 1'), p('Figure 1  Drain'), line(FIELD_END)];
  const contents = [line(fieldStart('TOC \\o "1-3" \\t "Caption,4"'), 'Heading'), line(FIELD_END)];
  const blocks = [...byStyle, ...contents, caption('Table ', seq(1, 'Table')), HERE, drain(1)];
  const { lines, notices } = await afterTwoPictures(blocks);
  expect(lines.slice(0, 5)).toEqual(['Table 1', 'Figure 1', 'Figure 2', 'Figure 3  Drain', 'Heading']);
  expect(notices).toEqual([expect.stringContaining('Still to be updated: the table of figures.')]);
});

test.each([
  ['Beschriftung', '', 'Figure 3  Drain'],
  ['図表番号', '', 'Figure 3  Drain'],
  ['Legenda', style('Own', 'Legenda'), 'Figure 1  Drain'],
])('a table that lists "%s" lists the captions, unless a style has that name', async (name, styles, last) => {
  const table = [line(fieldStart(`TOC \\t "${name};1" \\c`), 'Figure 1  Drain'), line(FIELD_END, 'End')];
  const { lines } = await afterTwoPictures([...table, HERE, drain(1)], { styles });
  expect(lines[lines.indexOf('End') - 1]).toBe(last);
});

test("a reference inside another field's code is left as it is, and reported", async () => {
  const nested = field('QUOTE', 'Figure 1').replace(
    '</w:instrText></w:r>',
    (end) => end + field('REF _Ref1'),
  );
  const { toBytes, notices } = await afterTwoPictures([HERE, drain(1), line(nested)]);
  expect(partOf(toBytes())).toContain(nested);
  expect(notices).toEqual([expect.stringContaining('Still to be updated: 1 number')]);
});
