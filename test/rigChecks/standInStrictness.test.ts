import { describe, expect, test } from 'vitest';
import { paragraphXml, tableXml } from '../rig/word';
import { picture, paragraph } from './handWritten';
import { flatOpc, insert, open, outline, request } from './standInRig';

const NEW = flatOpc(paragraphXml('New'));
/** Word gives no reason. */
const BAD_PACKAGE = /^(GeneralException|ooxmlIsMalformated)$/;
const firstParagraph = (document) => document.body.paragraphs.getFirst();

describe('a call against the reference fails, and fails the test even if it is caught', () => {
  test.each([
    ['an unknown property', 'desktop', (d) => d.body.load('colour'), /Body.colour is not in/],
    [
      'a location that the object does not take',
      'desktop',
      (d) => d.body.insertOoxml(NEW, 'After'),
      /Argument 2/,
    ],
    ['a missing argument', 'desktop', (d) => d.body.insertParagraph('text'), /Argument 2/],
    ['a value of the wrong type', 'desktop', (d) => (firstParagraph(d).spaceAfter = '6'), /cannot be set/],
    [
      'WordApi 1.4 on a volume edition',
      'volume',
      (d) => d.body.fields.load('items/code'),
      /needs WordApi 1.4/,
    ],
    ['arguments to save on a volume edition', 'volume', (d) => d.save('Prompt'), /need WordApi 1.5/],
    ['pageSetup on the web', 'web', (d) => d.sections.getFirst().pageSetup, /needs WordApiDesktop 1.3/],
    [
      'a member of a null object',
      'web',
      (d) => firstParagraph(d).parentTableOrNullObject.rows,
      /null object/,
    ],
    ['a member that is not modelled', 'desktop', (d) => d.body.search('One'), /does not model Body.search/],
    [
      'a bare ampersand',
      'desktop',
      (d) => d.body.insertOoxml(NEW.replace('New', 'a & b'), 'End'),
      /cannot read/,
      BAD_PACKAGE,
    ],
    [
      'a control character',
      'web',
      (d) => d.body.insertOoxml(NEW.replace('New', '\x01'), 'End'),
      /XML forbids/,
      BAD_PACKAGE,
    ],
    [
      'a picture with no part',
      'desktop',
      (d) => d.body.insertOoxml(flatOpc(paragraph(picture(1))).replace('/word/media', '/other'), 'End'),
      /no part word\/media/,
      BAD_PACKAGE,
    ],
  ])('%s', async (_, profile, queue, message, wordsMessage = message) => {
    const word = await open({ profile });
    await expect(request(queue)).rejects.toThrow(wordsMessage);
    expect(outline(word)).toEqual(['One', 'Two']);
    expect(() => word.stop()).toThrow(message);
  });
});

test('only the properties that were asked for are loaded, newer ones too', async () => {
  await open();
  const [first, setup] = await request((d) => [
    firstParagraph(d).load('text'),
    d.sections.getFirst().pageSetup.load('pageWidth'),
  ]);
  expect([first.text, setup.pageWidth]).toEqual(['One', 612]);
  expect(() => first.style).toThrow(expect.objectContaining({ code: 'PropertyNotLoaded' }));
  expect(() => setup.pageHeight).toThrow(expect.objectContaining({ code: 'PropertyNotLoaded' }));
});

test('each profile reports its own platform and requirement sets', async () => {
  const reports = [];
  for (const profile of ['desktop', 'volume', 'web']) {
    await open({ profile });
    const { platform, requirements } = Office.context;
    reports.push([
      platform,
      requirements.isSetSupported('WordApi', '1.4'),
      requirements.isSetSupported('WordApiDesktop', '1.3'),
    ]);
  }
  expect(reports).toEqual([
    ['PC', true, true],
    ['PC', false, false],
    ['OfficeOnline', true, false],
  ]);
});

test('the web refuses a large request, close, and an object held across an insertion', async () => {
  const word = await open({ profile: 'web' });
  await expect(insert(paragraphXml('x'.repeat(5_000_000)))).rejects.toMatchObject({
    code: 'RequestPayloadSizeLimitExceeded',
  });
  expect(word.requests[0].bytes).toBeGreaterThan(5_000_000);
  await expect(request((d) => d.close())).rejects.toMatchObject({ code: 'NotImplemented' });
  const holding = Word.run(async (context) => {
    const held = firstParagraph(context.document);
    context.document.body.insertOoxml(NEW, 'End');
    await context.sync();
    held.load('text');
    await context.sync();
  });
  await expect(holding).rejects.toThrow(/held across/);
  expect(outline(word)).toEqual(['One', 'TwoNew']);
});

test.each([
  [
    'protected',
    { parts: { settings: '<w:documentProtection w:edit="readOnly" w:enforcement="1"/>' } },
    'AccessDenied',
  ],
  ['being viewed', { mode: 'viewing' }, 'GeneralException'],
  [
    'locked at the cursor',
    {
      parts: {
        body: '<w:sdt><w:sdtPr><w:lock w:val="sdtContentLocked"/></w:sdtPr><w:sdtContent><w:p/></w:sdtContent></w:sdt>',
      },
    },
    'AccessDenied',
  ],
])('a document that is %s refuses a write', async (_, options, code) => {
  const word = await open(options);
  await expect(insert(paragraphXml('New'))).rejects.toMatchObject({ code });
  expect(outline(word).join()).not.toContain('New');
});

test('cellIndex fails on a vertically merged cell', async () => {
  const table = tableXml([['a', 'b']]).replace('</w:tcPr>', '<w:vMerge w:val="restart"/></w:tcPr>');
  await open({ parts: { body: table + paragraphXml() } });
  const indexOf = (cell) => request((d) => d.body.tables.getFirst().getCell(0, cell).load('cellIndex'));
  expect((await indexOf(1)).cellIndex).toBe(1);
  await expect(indexOf(0)).rejects.toMatchObject({ code: 'GeneralException' });
});

test.each([
  ['failsBefore', 'rejected', 'TwoNew'],
  ['failsMidway', 'rejected', 'TwoNewNew'],
  ['failsAfter', 'rejected', 'TwoNewNewNew'],
  ['writesNothing', 'fulfilled', 'TwoNew'],
])('the fault %s strikes the chosen write and no other', async (kind, status, text) => {
  const word = await open();
  const write = (times) =>
    request((d) => Array.from({ length: times }, () => d.body.insertOoxml(NEW, 'End')));
  word.inject({ kind, write: 2 });
  await write(1);
  await request((d) => d.body.load('text'));
  expect(await Promise.allSettled([write(2)])).toMatchObject([{ status }]);
  expect(outline(word)).toEqual(['One', text]);
  await write(1);
  expect(outline(word)).toEqual(['One', `${text}New`]);
  expect(word.requests.map(({ fault }) => fault)).toEqual([undefined, undefined, kind, undefined]);
});

test('getFileAsync gives the document, unless two copies are open or the host withholds it', async () => {
  const ask = () => new Promise((done) => Office.context.document.getFileAsync('compressed', done));
  const word = await open();
  const [first, , third] = [await ask(), await ask(), await ask()];
  const slice = await new Promise((done) => first.value.getSliceAsync(0, done));
  expect(outline({ toBytes: () => Uint8Array.from(slice.value.data) })).toEqual(outline(word));
  expect(third.status).toBe('failed');
  await open({ quirks: { givesFile: false } });
  expect((await ask()).status).toBe('failed');
});

test('moving the cursor raises the selection event, and a header is a story of its own', async () => {
  const word = await open({ parts: { header: paragraphXml('Head') } });
  await new Promise((heard) =>
    Office.context.document.addHandlerAsync('documentSelectionChanged', heard, () =>
      word.placeCursor({ story: 'header' }),
    ),
  );
  const [body, relation] = await request((d) => [
    d.getSelection().parentBody.load('type,text'),
    d.getSelection().compareLocationWith(d.body.getRange()),
  ]);
  expect([body.type, body.text, relation.value]).toEqual(['Header', 'Head', 'Unrelated']);
});

test('a broken member fails as an error of Word, not as misuse', async () => {
  const word = await open({ quirks: { brokenMembers: ['Paragraph.text'] } });
  await expect(request((d) => firstParagraph(d).load('text'))).rejects.toMatchObject({
    code: 'GeneralException',
  });
  expect(word.misuses).toEqual([]);
});
