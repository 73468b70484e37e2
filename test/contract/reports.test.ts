// What has been reported of real Word. A number is an issue in OfficeDev/office-js.
import { describe, expect, test } from 'vitest';
import { captionHistoryOf } from '../../src/insert/captionHistory';
import { insertText } from '../../src/insert/text';
import { numberingFor } from '../../src/model/captions/numbering';
import { cell, docx, figure, p, row, section, table } from '../fixtures/documents';
import { names, patchLibrary, picture, pictures, settings } from '../fixtures/pictures';
import { EMBEDDED, HOSTS, openOn, PROFILES } from './hosts';

const [desktop, volume, web] = PROFILES;
const BARE = { rows: 1, captions: false };
const HALVES = [4680, 4680];
const BETWEEN = docx([p('A|'), p('B')]);
const having = (host, quirks) => ({ ...host, quirks: { ...host.quirks, ...quirks } });
const altTexts = (document) => document.facts().pictures.map(({ altText }) => altText);
const metafiles = (count, from = 1) =>
  names(count, from).map((name) => picture(`${name}.emf`, { format: 'emf' }));

test('text goes in once where a collection keeps its first contents (3284)', async () => {
  const document = await openOn(having(web, { trailingParagraph: 'kept' }), BETWEEN);
  await insertText(document.port, 'Title');
  expect(document.outline()).toEqual(['A', 'Title', 'B']);
});

describe.each([desktop, volume, having(desktop, { cellXmlIsRow: true })])(
  'where EMF is not among the pictures (3145), on $name',
  (host) => {
    const library = patchLibrary({ bytesOf: () => 15_000 });
    const mixed = [...metafiles(2), ...pictures(1, { from: 3 }), ...metafiles(3, 4)];

    test.each([
      ['a new table', BETWEEN],
      ['a table with empty cells', docx([table(HALVES, row(cell(p('|')), cell())), p('B')])],
    ])('each goes into %s once, also after a failure', async (_, bytes) => {
      const document = await openOn(host, bytes);
      document.port.requestBudget = 100_000;
      document.word.inject({ kind: 'failsAfter', insert: 1 });
      document.word.inject({ kind: 'writesNothing', insert: 3 });
      const failed = await document.attempt(mixed, BARE, { library });
      expect([failed.status, failed.inserted.length]).toEqual(['failed', 4]);
      expect((await failed.resume()).status).toBe('done');
      expect(document.outline().slice(-2)).toEqual(['[<p1>, <p2> / <p3>, <p4> / <p5>, <p6>]', 'B']);
    });

    test('a cell that holds one is not free, and an earlier copy is not taken for a new one', async () => {
      const document = await openOn(host, BETWEEN);
      await document.insert(metafiles(2), BARE);
      await document.word.placeCursor({ row: 0, cell: 0 });
      document.word.inject({ kind: 'writesNothing', insert: 1 });
      const failed = await document.attempt(metafiles(1, 2), BARE);
      expect(failed.inserted).toEqual([]);
      await failed.resume();
      expect(document.outline()).toEqual(['A', '[<p1>, <p2> / <p2>, -]', 'B']);
    });
  },
);

describe.each([EMBEDDED, web, having(volume, { xmlKeepsOpenBookmarks: false })])(
  'a bookmark with its other end elsewhere (5014) stays, on $name',
  (host) => {
    const [start, end] = ['<w:bookmarkStart w:id="5" w:name="part"/>', '<w:bookmarkEnd w:id="5"/>'];
    const ends = (document) =>
      document
        .facts()
        .xml()
        .match(/<w:bookmark\w+ w:id="5"/g);

    test('in a page break before a new section', async () => {
      const pageBreak = `<w:p>${start}<w:r><w:br w:type="page"/></w:r></w:p>`;
      const document = await openOn(host, docx([p('A'), pageBreak, p('|B'), `<w:p>${end}</w:p>`]));
      await document.insert(pictures(1), { newSection: true });
      expect(ends(document)).toHaveLength(2);
    });

    test('in an empty cell', async () => {
      const cells = row(cell(p('x|')), cell(`<w:p>${start}</w:p>`));
      const document = await openOn(host, docx([table(HALVES, cells), `<w:p>${end}</w:p>`]));
      await document.insert(pictures(2), BARE);
      expect(ends(document)).toHaveLength(2);
    });
  },
);

test('a cause that comes as a message gets its remedy (240, 601)', async () => {
  const refused = await openOn(web, BETWEEN);
  refused.word.inject({ kind: 'failsBefore', insert: 1, message: 'ooxmlIsMalformated' });
  expect((await refused.attempt(pictures(1))).error.message).toMatch(/Word refused the content/);
  refused.word.stop();
  const locked = await openOn({ ...web, mode: 'notCheckedOut' }, BETWEEN);
  expect((await locked.attempt(pictures(1))).error.message).toMatch(/check it out first/);
});

describe.each(['RequestPayloadSizeLimitExceeded', 'GeneralException', 'MemoryLimitReached', 'success'])(
  'where a large request gets %s (3271, 2615, 3033)',
  (tooLargeAnswer) => {
    test.each([desktop, web])('one Resume at most finishes the job on $name', async (host) => {
      const document = await openOn(having(host, { tooLargeAnswer, requestLimit: 300_000 }), BETWEEN);
      const library = patchLibrary({ bytesOf: () => 60_000 });
      const first = await document.attempt(pictures(16), {}, { library });
      const { status } = first.resume ? await first.resume() : first;
      expect([status, altTexts(document)]).toEqual(['done', names(16)]);
    });
  },
);

describe('content that arrives after Word has reported failure (3040, 2840)', () => {
  test('is waited for', async () => {
    const document = await openOn(web, docx([p('|')]));
    document.word.inject({ kind: 'landsLate', insert: 1, lateBy: 2 });
    await document.insert(pictures(2), BARE);
    expect(document.outline()).toEqual(['[<p1>, <p2>]', '']);
  });

  test.each([4, 5, 6, 7, 8, 9])(
    'is not doubled silently where it comes %i requests later',
    async (lateBy) => {
      const document = await openOn(web, docx([p('|')]));
      document.word.inject({ kind: 'landsLate', insert: 1, lateBy });
      const { resume } = await document.attempt(pictures(2), BARE);
      const notices = [];
      await resume({ onNotice: (notice) => notices.push(notice) });
      const isTold = /has 2 pictures twice.*Delete the copies/.test(notices.join());
      expect(altTexts(document).sort()).toEqual(isTold ? ['p1', 'p1', 'p2', 'p2'] : ['p1', 'p2']);
    },
  );

  test('is reported where it doubles the pictures in the cells of a table', async () => {
    const document = await openOn(web, docx([table(HALVES, row(cell(p('|')), cell(p()))), p()]));
    // It lands between the last count and the write that takes its place.
    document.word.inject({ kind: 'landsLate', insert: 1, lateBy: 13 });
    const { resume } = await document.attempt(pictures(2), BARE);
    const notices = [];
    await resume({ onNotice: (notice) => notices.push(notice) });
    expect(altTexts(document).sort()).toEqual(['p1', 'p1', 'p2', 'p2']);
    expect(notices).toEqual([expect.stringMatching(/has 2 pictures twice.*Delete the copies/)]);
  });

  test('is waited for by text too', async () => {
    const document = await openOn(web, BETWEEN);
    document.word.inject({ kind: 'landsLate', insert: 1, lateBy: 2 });
    await insertText(document.port, 'Title');
    expect(document.outline()).toEqual(['A', 'Title', 'B']);
  });
});

describe.each(PROFILES)('on $name', (host) => {
  test.each([true, false])(
    'a locked plain-text control is refused, seen by Word or not (1302)',
    async (seen) => {
      const properties = '<w:sdtPr><w:lock w:val="sdtContentLocked"/><w:text/></w:sdtPr>';
      const locked = `<w:sdt>${properties}<w:sdtContent>${p('Fix|ed')}</w:sdtContent></w:sdt>`;
      const document = await openOn(having(host, { seesPlainTextControls: seen }), docx([locked, p()]));
      expect((await document.attempt(pictures(1))).error.message).toMatch(/locked against editing/);
      expect(document.word.requests.filter(({ writes }) => writes)).toEqual([]);
    },
  );
});

test('a caption deleted under Track Changes since the file was read is not counted on the web (1267)', async () => {
  const document = await openOn(web, docx([figure(1), figure(2), p('Text|')]));
  await document.port.read('look');
  document.word.trackChanges();
  await Word.run(
    (context) => (context.document.body.paragraphs.getFirst().getNext().delete(), context.sync()),
  );
  const { survey } = await document.port.read('write');
  expect(numberingFor(settings(), captionHistoryOf(survey)).value).toBe(2);
});

describe.each(HOSTS)('on $name', (host) => {
  test('a caption that is a tracked deletion is not counted (1267)', async () => {
    const deleted =
      '<w:p><w:pPr><w:pStyle w:val="Caption"/></w:pPr><w:del w:id="7" w:author="A"><w:r><w:delText>Figure 7</w:delText></w:r></w:del></w:p>';
    const document = await openOn(host, docx([figure(1), deleted, p('Text|')]));
    await document.insert(pictures(1));
    expect(document.facts().fields.at(-1)).toEqual({ code: 'SEQ Figure \\* ARABIC', result: '2' });
  });

  test('a new section leaves page numbers and headers as they were, or the user is told first', async () => {
    const lastSection = section({ last: '<w:pgNumType w:fmt="lowerRoman" w:start="5"/><w:titlePg/>' });
    const document = await openOn(host, docx([p('Cover'), p('A|'), p('B')], { lastSection }));
    const told = [];
    const onNotice = (notice) => document.facts().pictures.length === 0 && told.push(notice);
    await document.insert(pictures(1), { orientation: 'landscape', newSection: true }, { onNotice });
    const [first, own, after] = document
      .facts()
      .xml()
      .match(/<w:sectPr.*?<\/w:sectPr>/g);
    const [restarts, hasTitlePage] = [/w:start="5"/, /<w:titlePg\/>/];
    expect([restarts.test(first), hasTitlePage.test(first)]).toEqual([true, true]);
    expect(own).toContain('w:fmt="lowerRoman"');
    expect([restarts.test(own), hasTitlePage.test(own)]).toEqual([
      host.quirks?.paragraphSections === 'dropped',
      false,
    ]);
    expect([restarts.test(after), hasTitlePage.test(after)]).toEqual([
      host !== EMBEDDED,
      host !== EMBEDDED && host.profile !== 'desktop',
    ]);
    expect(told).toEqual([
      ...(restarts.test(after) ? [expect.stringMatching(/page numbers.* start again at 5/)] : []),
      ...(hasTitlePage.test(after) ? [expect.stringContaining('Different First Page')] : []),
    ]);
  });
});
