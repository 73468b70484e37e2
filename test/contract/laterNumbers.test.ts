import { describe, expect, test } from 'vitest';
import { p } from '../fixtures/documents';
import { pictures } from '../fixtures/pictures';
import {
  bookmark,
  caption,
  field,
  FIELD_END,
  fieldStart,
  line,
  lockedField,
  report,
  seq,
  textBox,
} from '../fixtures/reports';
import { expectValid } from '../rig/validator';
import { EMBEDDED, openOn } from './hosts';

const DESKTOP = { name: 'desktop', profile: 'desktop' };
const UPDATING = [
  EMBEDDED,
  DESKTOP,
  { name: 'a web that updates fields', profile: 'web', quirks: { updatesFields: 'all' } },
];
const NOT_UPDATING = [
  { name: 'volume', profile: 'volume' },
  { name: 'web', profile: 'web' },
  { name: 'a web that refuses', profile: 'web', quirks: { updatesFields: 'throws' } },
];

const HERE = p('|');
const later = (number) => [
  caption(bookmark(`_Ref${number}`, 'Figure ', seq(number)), '  Drain'),
  line('See ', field(`REF _Ref${number} \\h`, `Figure ${number}`), '.'),
];
const TABLE_OF_FIGURES = [
  line(fieldStart('TOC \\h \\z \\c "Figure"'), 'Figure 1  Site'),
  p('Figure 2  Drain'),
  line(FIELD_END, 'Text'),
];
const SITE = caption('Figure ', seq(1), '  Site');
const REPORT = [...TABLE_OF_FIGURES, SITE, HERE, ...later(2), caption('Table ', seq(7, 'Table'))];

async function afterTwoPictures(host, blocks) {
  const document = await openOn(host, report(blocks));
  await document.insert(pictures(2), { rows: 1 });
  const lines = document.outline().filter((text) => text && !text.startsWith('['));
  return { ...document, lines: lines.map((text) => text.replace(/\t\d+$/, '')) };
}

describe.each(UPDATING)('on $name', (host) => {
  test('later captions, references and the table of figures get their new numbers', async () => {
    const { lines, notices, toBytes, insert, outline } = await afterTwoPictures(host, REPORT);
    const listed = ['Figure 1  Site', 'Figure 2', 'Figure 3', 'Figure 4  Drain'];
    expect(lines).toEqual([
      ...listed,
      'Text',
      'Figure 1  Site',
      'Figure 4  Drain',
      'See Figure 4.',
      'Table 7',
    ]);
    await expectValid(toBytes());
    await insert(pictures(1));
    expect(outline().slice(-3)).toEqual(['Figure 5  Drain', 'See Figure 5.', 'Table 7']);
    expect(notices).toEqual([]);
  });

  test('a locked field stays, and is reported', async () => {
    const blocks = [SITE, HERE, ...later(2), line(lockedField('REF _Ref2 \\h', 'Figure 2'))];
    const { lines, notices } = await afterTwoPictures(host, blocks);
    expect(lines.slice(-2)).toEqual(['See Figure 4.', 'Figure 2']);
    expect(notices).toEqual([expect.stringContaining('locked against updates: 1 field')]);
  });
});

test.each(NOT_UPDATING)('on $name the result counts the stale numbers, and says what to do', async (host) => {
  const { lines, notices, toBytes } = await afterTwoPictures(host, REPORT);
  expect(lines.slice(-3)).toEqual(['Figure 2  Drain', 'See Figure 2.', 'Table 7']);
  expect(notices).toEqual([
    expect.stringMatching(/2 numbers in captions .* and the table of figures\. .*F9/),
  ]);
  await expectValid(toBytes());
});

test('Word reports a caption in a text box, which its list of fields lacks', async () => {
  const blocks = [SITE, HERE, line('Beside', textBox(caption('Figure ', seq(2)))), ...later(3)];
  const { lines, notices } = await afterTwoPictures(DESKTOP, blocks);
  expect(lines.slice(-2)).toEqual(['Figure 5  Drain', 'See Figure 5.']);
  expect(notices).toEqual([expect.stringContaining('Still to be updated: 1 number in')]);
});

test('where Word withholds its file, references are updated all the same', async () => {
  const host = { ...DESKTOP, quirks: { givesFile: false } };
  const { lines } = await afterTwoPictures(host, [SITE, HERE, ...later(2)]);
  expect(lines.slice(-2)).toEqual(['Figure 4  Drain', 'See Figure 4.']);
});

test('after Cancel, the later numbers follow the pictures that did go in', async () => {
  const { attempt, outline, port } = await openOn(EMBEDDED, report([SITE, HERE, ...later(2)]));
  Object.assign(port, { requestBudget: 25_000 });
  const stop = new AbortController();
  const onProgress = ({ stage, done }) => stage === 'inserting' && done > 0 && stop.abort();
  const { inserted } = await attempt(pictures(4), { rows: 1 }, { signal: stop.signal, onProgress });
  expect([inserted.length, outline().at(-1)]).toEqual([2, 'See Figure 4.']);
});

test('syncs do not grow with the fields, and none is spent where no number follows', async () => {
  async function requestsWith(blocks) {
    const { word } = await afterTwoPictures(DESKTOP, [SITE, HERE, p('Text'), ...blocks]);
    word.stop();
    return word.requests;
  }
  const [none, one] = [await requestsWith([]), await requestsWith(later(2))];
  const many = await requestsWith(Array.from({ length: 20 }, (_, index) => later(index + 2)).flat());
  expect(many).toHaveLength(one.length);
  expect(one.slice(0, none.length).map(({ calls }) => calls)).toEqual(none.map(({ calls }) => calls));
  expect(JSON.stringify(none)).not.toMatch(/field/i);
});
