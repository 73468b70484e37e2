// Replacing a table takes many requests in Word. Any of them can fail, and the user goes on working between them.
import { describe, expect, test } from 'vitest';
import { cell, p, row, section, table } from '../fixtures/documents';
import { names, patchLibrary, picture, pictures } from '../fixtures/pictures';
import { bookmarked, captioned, field, label, para, photo, report, run } from '../fixtures/pictureTables';
import { readDocx } from '../rig/docxFacts';
import { shareOf } from '../rig/sampling';
import { expectValid } from '../rig/validator';
import { ANSWERS } from '../rig/word/profiles';
import { contentOf, inOrder, openToEdit } from './editingRig';
import { PROFILES, WORDS } from './hosts';

const [desktop, volume, web] = PROFILES;
const having = (host, quirks) => ({ ...host, quirks: { ...host.quirks, ...quirks } });
const TEXTS = ['Roof', 'Gutter', 'Wall', 'Cellar'];

/** Below WordApi 1.4 a table with bookmarks is refused, so there it has none. */
function survey({ profile }, below = [p('Below')]) {
  const marked = (number) =>
    profile === 'volume' ? label(number) : bookmarked(number, `_Ref${number}`, label(number));
  const figure = (number) =>
    cell(para(photo(number)) + captioned(marked(number), run(`: ${TEXTS[number - 1]}`)));
  const reference = profile === 'volume' ? '' : field('REF _Ref4 \\h', 'Figure 4');
  const pictureTable = table([4680, 4680], row(figure(1), figure(2)), row(figure(3), figure(4)));
  return report([para(run('Above'), reference), pictureTable, ...below]);
}

const CHANGE = inOrder(4, picture('new.png', { text: 'New' }), 1, 2, 3);
const OLD = ['photo 1', 'photo 2', 'photo 3', 'photo 4'];
const NEW = ['photo 4', 'New', 'photo 1', 'photo 2', 'photo 3'];
const altTextsOf = ({ pictures: found }) => found.map(({ altText }) => altText);

/** Each bookmark's name, with the alt text of the picture in its cell. */
const bookmarksOf = ({ tables }) =>
  tables
    .flatMap(({ cells }) => cells)
    .flatMap(({ element, pictures: [first] }) =>
      [...JSON.stringify(element).matchAll(/"w:name":"(_[^"]*)"/g)].map(
        ([, name]) => `${name} ${first.altText}`,
      ),
    )
    .sort();

/** Two requests for the new table. */
async function loaded(host, bytes = survey(host)) {
  const document = await openToEdit(host, bytes);
  document.port.requestBudget = 24_000;
  const table = await document.load();
  document.word.requests.length = 0;
  const library = patchLibrary();
  return {
    ...document,
    table,
    start: () => document.tryUpdate(table, CHANGE(table.pictures), {}, { library }),
  };
}

async function cleanRun(host) {
  const document = await loaded(host);
  const result = await document.start();
  document.word.stop();
  expect(result.error).toBeUndefined();
  return document;
}

function expectUpdated(document, host, note) {
  const facts = document.facts();
  const expected =
    host.profile === 'volume' ? [] : [1, 2, 3, 4].map((number) => `_Ref${number} photo ${number}`);
  expect([altTextsOf(facts), bookmarksOf(facts)], note).toEqual([NEW, expected]);
}

describe.each(WORDS)('on $name', (host) => {
  test('after a fault at any request nothing is lost, the message is true, and Resume finishes', async () => {
    const { requests } = (await cleanRun(host)).word;
    expect(requests.filter(({ inserts }) => inserts > 0).length).toBeGreaterThan(1);
    const faults = requests.flatMap(({ writes, inserts }, index) =>
      ['failsBefore', writes && 'failsAfter', inserts > 0 && 'writesNothing']
        .filter(Boolean)
        .map((kind) => ({ kind, request: index + 1 })),
    );
    const before = bookmarksOf(readDocx(survey(host)));
    for (const fault of shareOf(faults, host, WORDS)) {
      const note = JSON.stringify([fault, requests[fault.request - 1].calls]);
      const document = await loaded(host);
      document.word.inject(fault);
      let result = await document.start();
      if (result.status !== 'done') {
        const facts = document.facts();
        const shown = altTextsOf(facts);
        const [hasOld, below] = [OLD.every((text, index) => shown[index] === text), shown.slice(OLD.length)];
        const truth = !hasOld ? 'new table' : below.length > 0 ? 'both tables' : 'old table';
        expect(hasOld ? below : shown, note).toEqual(hasOld ? NEW.slice(0, below.length) : NEW);
        expect(['unknown', truth], note).toContain(result.tablesLeft);
        expect(bookmarksOf(facts), note).toEqual(expect.arrayContaining(before));
        result = await (result.resume ?? document.start)();
      }
      document.word.stop();
      expect(result.error, note).toBeUndefined();
      expectUpdated(document, host, note);
      expect(
        document
          .outline()
          .filter((block) => block[0] !== '[')
          .map((text) => text.slice(0, 5)),
        note,
      ).toEqual(['Above', 'Below']);
    }
  });

  test.each([
    ['above the table', { text: 'Above', at: 'start' }, 'Typed\n'],
    ['below the table', { text: 'Below', at: 'start' }, 'Typed\n\n'],
    ['in the table', { text: 'Gutter' }, ' Typed'],
  ])('what the user types %s between any two requests is kept', async (where, place, text) => {
    const { requests } = (await cleanRun(host)).word;
    for (const at of shareOf([...requests.keys()], host, WORDS)) {
      const note = JSON.stringify([at, requests[at].calls]);
      const document = await loaded(host);
      const { word } = document;
      word.beforeRequest = async () => {
        if (word.requests.length !== at + 1) return;
        await word.placeCursor(place);
        await word.type(text);
      };
      const result = await document.start();
      word.stop();
      const facts = document.facts();
      expect(facts.text, note).toContain('Typed');
      if (result.status === 'done' || where !== 'in the table') {
        expect(result.error, note).toBeUndefined();
        expectUpdated(document, host, note);
        continue;
      }
      expect(result.error.message, note).toMatch(/changed in row 1, column 2/);
      expect(altTextsOf(facts), note).toEqual(result.tablesLeft === 'old table' ? OLD : [...OLD, ...NEW]);
      expect(bookmarksOf({ tables: facts.tables.slice(0, 1) }), note).toEqual(
        bookmarksOf(readDocx(survey(host))),
      );
    }
  });

  test.each([
    ['a blank line and a table like it', [p(), table([4680, 4680], row(cell(p('x')), cell(p('y')))), p()]],
    ['a section break', [p('', section()), p('Next')]],
    ['a page break', ['<w:p><w:r><w:br w:type="page"/></w:r></w:p>', p('Next')]],
  ])('%s below the table stays as it is', async (_, below) => {
    const document = await loaded(host, survey(host, below));
    const around = () =>
      document
        .outline()
        .filter((block) => !block.includes('<'))
        .slice(1);
    const before = around();
    expect((await document.start()).error).toBeUndefined();
    expect(around()).toEqual(before);
    await expectValid(document.toBytes());
  });
});

const answers = Object.entries(ANSWERS)
  .filter(([quirk]) => quirk !== 'givesXml')
  .flatMap(([quirk, all]) => all.slice(1).map((answer) => [quirk, answer]));

test.each(answers)('a table is replaced and put back where %s is %j', async (quirk, answer) => {
  const host = having(desktop, { [quirk]: answer });
  const document = await loaded(host);
  const { restore, error } = await document.start();
  expect(error).toBeUndefined();
  expectUpdated(document, host);
  expect(await restore()).toEqual({ status: 'done' });
  const [now, original] = [document.facts(), readDocx(survey(host))].map(contentOf);
  expect([now.pictures, now.bookmarks]).toEqual([original.pictures, original.bookmarks]);
});

describe('what stops an edit before anything changes', () => {
  const crossing = survey(volume, ['<w:p><w:bookmarkEnd w:id="9"/></w:p>']);
  const contentKind = (content, below = p()) =>
    report([table([4680, 4680], row(cell(para(photo(1))), cell(para(photo(2), content)))), below]);

  test.each([
    ['Word gives no OOXML', having(web, { givesXml: false }), crossing, /did not provide row 1/],
    ['a bookmark that this Word cannot move', volume, survey(desktop), /bookmark \("_Ref1"\).*Use Word 2024/],
    [
      'a bookmark that the OOXML hides',
      web,
      contentKind('<w:bookmarkStart w:id="9" w:name="Annex"/>', para(run('x'), '<w:bookmarkEnd w:id="9"/>')),
      /contains the start of the bookmark "Annex".* Look in row 1, column 2/,
    ],
    [
      'a comment that the OOXML hides',
      having(web, { xmlHasComments: false }),
      contentKind('<w:commentRangeStart w:id="0"/>'),
      /contains a comment. Look in row 1, column 2/,
    ],
    [
      'a name that Word would not take',
      desktop,
      contentKind(bookmarked(1, 'a b', run('x'))),
      /bookmark "a b"/,
    ],
  ])('%s', async (_, host, bytes, message) => {
    const document = await openToEdit(host, bytes);
    await expect(document.load()).rejects.toThrow(message);
    expect(document.word.requests.filter(({ writes }) => writes)).toEqual([]);
  });
});

test('a table that the user adds further down is not taken for the new one', async () => {
  const other = table([9360], row(cell(p('x'))));
  const document = await loaded(desktop, survey(desktop, [p('Below'), other, p('End')]));
  const { word } = document;
  word.inject({ kind: 'writesNothing', insert: 1 });
  const failed = await document.start();
  await word.placeCursor('end');
  await document.insert(pictures(1), { captions: false, rows: 1, columns: 1 });
  expect((await failed.resume()).error).toBeUndefined();
  expect([altTextsOf(document.facts()), document.outline().includes('[x]')]).toEqual([[...NEW, 'p1'], true]);
});

test('a bookmark round the table stays round it', async () => {
  const [start, end] = ['<w:bookmarkStart w:id="9" w:name="Annex"/>', '<w:bookmarkEnd w:id="9"/>'];
  const pair = table([4680, 4680], row(cell(para(photo(1))), cell(para(photo(2)))));
  const document = await openToEdit(web, report([para(start, run('From')), pair, para(run('To'), end)]));
  await document.edit(inOrder(2, 1));
  expect([document.outline(), document.facts().bookmarks]).toEqual([
    ['From', '[<photo 2>, <photo 1>]', 'To'],
    ['Annex'],
  ]);
});

describe.each(ANSWERS.trackedTable)('where a table deleted under Track Changes %s', (trackedTable) => {
  async function trackedFromFirstWrite(host) {
    const document = await loaded(having(host, { trackedTable }));
    document.word.beforeRequest = ({ inserts }) => inserts > 0 && document.word.trackChanges();
    return { document, result: await document.start() };
  }

  test('a Word that tells of tracking keeps the old table', async () => {
    const { document, result } = await trackedFromFirstWrite(desktop);
    expect(result.error.message).toMatch(/Track Changes is on.*both tables/);
    expect(altTextsOf(document.facts())).toEqual([...OLD, ...NEW]);
  });

  test('one that does not tell says what became of it', async () => {
    const { document, result } = await trackedFromFirstWrite(volume);
    expect(result.error).toBeUndefined();
    const stays = trackedTable === 'stays';
    expect([
      /<w:trPr><w:del /.test(document.facts().xml()),
      /tracked deletion/.test(document.notices.join()),
    ]).toEqual([stays, stays]);
  });
});

test.each(ANSWERS.rowsXml)('a long table is read whole where some rows give %s', async (rowsXml) => {
  const document = await openToEdit(having(desktop, { rowsXml }), report([p()]));
  await document.insert(pictures(30));
  await document.edit((list) => list.toReversed());
  expect(altTextsOf(document.facts())).toEqual(names(30).reverse());
});

test.each([5_000_000, 700_000])(
  'on the web, a table in many pieces is read and replaced where an answer may hold %i bytes',
  async (responseLimit) => {
    const document = await openToEdit(having(web, { responseLimit }), report([p()]));
    await document.insert(pictures(80), { rows: 3 }, { library: patchLibrary({ bytesOf: () => 90_000 }) });
    const hashes = contentOf(document.facts()).pictures.map(({ hash }) => hash);
    expect(document.facts().tables.length).toBeGreaterThan(2);
    await document.edit((list) => [list.at(-1), ...list.slice(0, -1)]);
    const facts = document.facts();
    expect(altTextsOf(facts)).toEqual(['p80', ...names(79)]);
    expect(contentOf(facts).pictures.map(({ hash }) => hash)).toEqual([
      hashes.at(-1),
      ...hashes.slice(0, -1),
    ]);
    const sizes = document.word.requests.flatMap(({ bytes, responseBytes }) => [bytes, responseBytes]);
    expect(Math.max(...sizes)).toBeLessThanOrEqual(3_000_000);
    expect((await document.load()).pictures).toHaveLength(80);
  },
);
