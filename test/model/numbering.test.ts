import { describe, expect, test } from 'vitest';
import { buildCaption, captionToString } from '../../src/model/captions/caption';
import { parseFieldCode } from '../../src/model/captions/fieldCode';
import { labelsInUse } from '../../src/model/captions/foundCaptions';
import { fieldResult } from '../../src/model/captions/numberFormats';
import { captionsToList, numberingFor } from '../../src/model/captions/numbering';
import { picture, settings } from '../fixtures/pictures';

const CURSOR = '|';

/** `{code=result}` is a field, `#2 ` in front a chapter's heading, and `~` in front the Caption style. */
function passage(written) {
  const [, chapter, styled, rest] = /^(?:#(\w+) )?(~)?(.*)$/s.exec(written);
  const fields = [];
  let text = '';
  for (const part of rest.split(/(\{.*?\})/)) {
    const [, code, result] = /^\{(.*)=(.*)\}$/.exec(part) ?? [];
    if (code) fields.push({ code, start: text.length, end: text.length + result.length });
    text += result ?? part;
  }
  const style = chapter ? 'heading 1' : styled ? 'caption' : undefined;
  return { text, fields, style, listLabel: chapter, listNumber: chapter };
}

function historyOf(lines) {
  const place = lines.includes(CURSOR) ? lines.indexOf(CURSOR) : lines.length;
  return {
    before: lines.slice(0, place).map(passage),
    after: lines.slice(place + 1).map(passage),
    styles: [],
  };
}

function next(lines, changes) {
  const chosen = settings({ template: 'Roof', ...changes });
  return buildCaption(picture('a.jpg'), chosen, numberingFor(chosen, historyOf(lines)));
}

const seq = (result, switches = '') => `{SEQ Figure \\* ARABIC ${switches}=${result}}`;
const figure = (...field) => `Figure ${seq(...field)}`;
const inChapter = (chapter, number) => `Figure {STYLEREF 1 \\s=${chapter}}.${seq(number, '\\s 1')}`;

test.each([
  ['an empty document', 'Figure', [], 1, false],
  ['two figures', 'Figure', [figure(1), figure(2)], 3, false],
  [
    'captions of another label',
    'Figure',
    [figure(1), 'Table {SEQ Table=1}', 'Table {SEQ Table=2}'],
    2,
    false,
  ],
  ['a restart at 7', 'Figure', [figure(1), figure(7, '\\r 7')], 8, false],
  ['a restart written without a space', 'Figure', [figure(7, '\\r7')], 8, false],
  ['stale stored numbers', 'Figure', [figure(1), figure(1)], 3, false],
  ['another chapter', 'Figure 2-', [`Figure 1-${seq(1)}`, `Figure 1-${seq(2)}`], 1, true],
  ['the same chapter', 'Figure 1-', [`Figure 1-${seq(1)}`, `Figure 1-${seq(2)}`], 3, false],
  [
    'a chapter in between',
    'Figure 1-',
    [`Figure 1-${seq(1)}`, `Figure 1-${seq(2)}`, `Figure 2-${seq(1, '\\r 1')}`],
    3,
    true,
  ],
  ['a typed caption', 'Figure', ['Figure\u00a04: Roof'], 5, true],
  ['a typed caption in a chapter', 'Figure 2-', ['Figure 2-4: Roof'], 5, true],
  ['a mention in the text', 'Figure', ['Figure 4 shows the roof'], 1, false],
  ['a cross-reference alone on its line', 'Figure', ['{REF _Ref1 \\h=Figure 4}'], 1, false],
  ['captions whose fields cannot be read', 'Figure', ['~Figure 2'], 3, true],
  ['a repeated number', 'Figure', [figure(1), `${figure(1, '\\c')} (continued)`], 2, false],
  ['a hidden number', 'Figure', [figure(1), 'Text{SEQ Figure \\h=}'], 3, false],
  ['a hidden reset', 'Figure', [figure(1), 'Annex{SEQ Figure \\h \\r 0=}'], 1, false],
  ["a bookmark's number", 'Figure', [figure(1), 'See {SEQ Figure roof=1}'], 2, false],
  ['two captions in one paragraph', 'Figure', [`${figure(1)}\t${figure(2)}`], 3, false],
  ['a shorter label of the same sequence', 'Figure', [`Fig. ${seq(1)}`], 2, false],
])('numbering continues after %s', (_, prefix, lines, value, restart) => {
  expect(numberingFor(settings({ prefix }), historyOf(lines))).toMatchObject({ value, restart });
});

describe('a new caption', () => {
  test.each([
    ['small Roman numbers', {}, ['Figure {SEQ Figure \\* roman=i}'], 'Figure ii  Roof'],
    ['letters', {}, ['Figure {SEQ Figure \\* ALPHABETIC \\r 26=Z}'], 'Figure AA  Roof'],
    ['leading zeros', {}, ['Figure {SEQ Figure \\# "000"=001}'], 'Figure 002  Roof'],
    ['a dash', {}, [`${figure(1)} – Gate`], 'Figure 2 – Roof'],
    ['a tab', {}, [`${figure(1)}.\tGate`], 'Figure 2.\tRoof'],
    ['a line break', {}, [`${figure(1)}\vGate`], 'Figure 2\nRoof'],
    ['the separator, and not the quote after it', {}, [`${figure(1)}: “Gate”`], 'Figure 2: Roof'],
    [
      'the last separator there is',
      {},
      [`${figure(1)}: Gate`, figure(2), `${figure(3)}a Door`],
      'Figure 4: Roof',
    ],
    [
      'the nearest caption',
      {},
      [`${figure(1)}: A`, `${figure(2)}. B`, CURSOR, `${figure(3)} - C`],
      'Figure 3. Roof',
    ],
    ['a caption after the cursor', {}, [CURSOR, `${figure(1)}: Gate`], 'Figure 1: Roof'],
    ['a typed caption', {}, ['Figure 4: Gate'], 'Figure 5: Roof'],
    ['a typed caption in French', {}, ['Figure 4\u00a0: Porte'], 'Figure 5\u00a0: Roof'],
    ['typed Roman numbers', { prefix: 'Plate' }, ['Plate VIII: Gate', 'Plate IX'], 'Plate X: Roof'],
    ['typed zeros', {}, ['Figure 009 - Gate'], 'Figure 010 - Roof'],
    ['typed full-width digits', { prefix: '写真' }, ['写真９　門'], '写真１０　Roof'],
    ['a chapter that is typed with its number', {}, ['Figure 2.1: A', 'Figure 2.2: B'], 'Figure 2.3: Roof'],
    ['that chapter a second time', {}, ['Figure 2.1: A', `Figure 2.${seq(2, '\\r 2')}`], 'Figure 2.3: Roof'],
    ['the chapter after a typed one', {}, ['#2 A', 'Figure 2-4', '#3 B'], 'Figure 3-1  Roof'],
    ['a typed appendix', {}, [`Figure A.${seq(1)}: Gate`], 'Figure A.2: Roof'],
    ['no chapter from a mention', {}, ['Figure 2.1 shows the gate'], 'Figure 1  Roof'],
    ['no typed chapter beside plain numbers', {}, [figure(1), 'Figure 2.1: A'], 'Figure 2  Roof'],
    ['no typed chapter where that is off', { captionChapter: 'off' }, ['Figure 2.1: A'], 'Figure 1  Roof'],
    ['a no-break space', {}, [`Figure\u00a0${seq(1)}`], 'Figure\u00a02  Roof'],
    ['no space', { prefix: '図' }, ['図{SEQ 図=1}　門'], '図2　Roof'],
    ['a label on both sides', { prefix: '図' }, ['第{SEQ 図=1}図 門'], '第2図 Roof'],
    ['a label after the number', { prefix: 'ábra' }, [`${seq(1)}. ábra: Kapu`], '2. ábra: Roof'],
    ['a typed label after the number', { prefix: 'ábra' }, ['4. ábra: Kapu'], '5. ábra: Roof'],
    ['its chapter', {}, ['#1 A', inChapter(1, 1), inChapter(1, 2)], 'Figure 1.3  Roof'],
    ['a chapter with no caption yet', {}, ['#1 A', inChapter(1, 1), '#2 B'], 'Figure 2.1  Roof'],
    ['a typed chapter', {}, ['#1 A', `Figure 7-${seq(1, '\\s 1')}`, '#2 B'], 'Figure 8-1  Roof'],
    ['a later chapter', {}, ['#A A', CURSOR, '#B B', inChapter('B', 1)], 'Figure A.1  Roof'],
    [
      'a chapter that a sequence counts',
      {},
      ['{SEQ Part=1}', `Figure {SEQ Part \\c=1}-${seq(1)}`, '{SEQ Part=2}{SEQ Figure \\h \\r 0=}'],
      'Figure 2-1  Roof',
    ],
    [
      'the separator of another chapter',
      { prefix: 'Figure 2-' },
      [`Figure 1-${seq(1)}: Gate`],
      'Figure 2-1: Roof',
    ],
    ['nothing of another label', { prefix: 'Plate' }, [`${figure(1)}: Gate`], 'Plate 1  Roof'],
    [
      'nothing with Start at',
      { numbering: 'start', startAt: 4 },
      ['Figure {SEQ Figure \\* ROMAN=I}: Gate'],
      'Figure 4  Roof',
    ],
  ])('copies %s', (_, changes, lines, expected) => {
    expect(captionToString(next(lines, changes))).toBe(expected);
  });

  test.each([
    [{ captionSeparator: ' – ' }, 'Figure 1.2 – Roof', '\\* ARABIC \\s 1'],
    [{ captionNumbers: 'lowerLetter' }, 'Figure 1.b: Roof', '\\* alphabetic \\s 1'],
    [{ captionChapter: 'off' }, 'Figure 2: Roof', '\\* ARABIC'],
    [{ captionOrder: 'numberFirst' }, '1.2. Figure: Roof', '\\* ARABIC \\s 1'],
    [{ captionChapter: 1, numbering: 'start', startAt: 5 }, 'Figure 1-5  Roof', '\\* ARABIC \\r 5'],
  ])('takes %j before the document', (changes, text, switches) => {
    const caption = next(['#1 A', `${inChapter(1, 1)}: Gate`], changes);
    expect([captionToString(caption), caption.number.code]).toEqual([text, `SEQ Figure ${switches}`]);
  });

  test('has no chapter once the user takes it out of the prefix', () => {
    const history = { ...historyOf([]), before: [{ ...passage(`Figure 1-${seq(1)}`), isInCell: true }] };
    expect(numberingFor(settings(), history)).toMatchObject({ value: 1, format: { lead: 'Figure ' } });
  });

  test('says so where a chapter number is asked for and the headings have none', () => {
    const history = { ...historyOf([]), before: [{ text: 'Site', style: 'heading 1', fields: [] }] };
    const { format } = numberingFor(settings({ captionChapter: 1 }), history);
    expect(format.chapter).toEqual({ text: '1', separator: '-' });
    expect(format.notices).toEqual([expect.stringContaining('Heading 1 has no numbers')]);
  });
});

test.each([
  ['\\* Roman', 1994, 'MCMXCIV'],
  ['\\* alphabetic', 53, 'aaa'],
  ['\\* Arabic \\* MERGEFORMAT', 7, '7'],
  ['\\* Ordinal', 112, '112th'],
  ['\\* Ordinal', 23, '23rd'],
  ['\\* CardText \\* Caps', 121, 'One Hundred Twenty-One'],
  ['\\* OrdText \\* FirstCap', 40, 'Fortieth'],
  ['\\* Hex', 255, 'FF'],
  ['\\* ArabicDash', 3, '- 3 -'],
  ['\\* DBCHAR', 12, '１２'],
  ['\\* CHINESENUM3', 105, '一百〇五'],
  ['\\* CHINESENUM3', 12, '十二'],
  ['\\* CIRCLENUM', 3, '③'],
  ['\\* hebrew1', 15, 'טו'],
  ['\\* Ordinal', 4, '4.', '1.'],
  ['\\* CardText', 4, undefined, 'drei'],
  ['\\* BAHTTEXT', 4, undefined],
])('the switch %s shows %i as %s', (switches, value, expected, sample = '') => {
  expect(fieldResult(value, parseFieldCode(`SEQ Figure ${switches}`), sample)).toBe(expected);
});

test('the labels in use are found, the most used first', () => {
  const lines = [
    'Table {SEQ Table=1}',
    `Fig. ${seq(1)}`,
    CURSOR,
    `Fig. ${seq(2)}`,
    '{SEQ ábra=1}. ábra',
    '({SEQ Equation=1})',
    '~Plate 4',
    'Step 1',
  ];
  expect(labelsInUse(historyOf(lines))).toEqual(['Fig.', 'Table', 'ábra', 'Plate']);
});

test('captions are listed by their fields, or by their look where fields cannot be read', () => {
  const listed = (lines) => captionsToList(settings(), historyOf(lines)).entries;
  const expected = ['Figure 1', 'Figure 2-2'];
  expect(listed([figure(1), 'Table {SEQ Table=1}', `Figure 2-${seq(2)}`])).toEqual(expected);
  expect(listed(['~Figure 1', '~Table 1', '~Figure 2-2', 'Figure 9'])).toEqual(expected);
});
