import { describe, expect, test } from 'vitest';
import { planUpdate } from '../../src/insert/editing/plan';
import {
  insertReference,
  insertReferenceTo,
  removedButReferenced,
} from '../../src/insert/editing/references';
import { blurredPictures } from '../../src/layout/editing/sharpness';
import { turnedBy } from '../../src/model/edits';
import { swapInOriginals, withPicture } from '../../src/model/replacing';
import { cell, p, row, table } from '../fixtures/documents';
import { patchLibrary, picture, pictures } from '../fixtures/pictures';
import {
  bookmarked,
  captioned,
  field,
  label,
  link,
  para,
  photo,
  photoBytes,
  released,
  report,
  rewritten,
  run,
} from '../fixtures/pictureTables';
import { readDocx } from '../rig/docxFacts';
import { expectValid } from '../rig/validator';
import { contentOf, EDITING_HOSTS, hashOf, inOrder, openToEdit } from './editingRig';

const SEAM = '<w:p><w:pPr><w:rPr><w:sz w:val="2"/></w:rPr></w:pPr></w:p>';
const RELEASED = {
  whole: released('whole'),
  'in pieces': released('pieces'),
  'in pieces with a line between': rewritten(released('pieces'), (xml) =>
    xml.replaceAll('</w:tbl><w:tbl>', `</w:tbl>${SEAM}<w:tbl>`),
  ),
  'saved by LibreOffice': released('libreoffice'),
};

const figure = (number, text, more = '') =>
  cell(
    para(photo(number)) +
      captioned(bookmarked(number, `_Ref${number}`, label(number)), run(': '), text) +
      more,
  );
const referenceTo = (number) => para(run('See '), field(`REF _Ref${number} \\h`, `Figure ${number}`));
const MARKED_SURVEY = report([
  ...[1, 2, 3, 4].map(referenceTo),
  table(
    [4680, 4680],
    row(figure(1, run('Roof ') + run('north', '<w:i/>')), figure(2, link('Gutter'))),
    row(figure(3, run('Wall'), p('Damp to 1 m')), figure(4, run('Cellar'))),
  ),
  p(),
  captioned(label(5), run(': Plan')),
]);

const captionsOf = ({ paragraphs }) =>
  paragraphs.filter(({ fields }) => /^SEQ/.test(fields[0]?.code)).map(({ text }) => text);
const mediaOf = ({ parts }) =>
  Object.entries(parts)
    .filter(([name]) => name.includes('media/'))
    .map(([, bytes]) => hashOf(bytes));

/** The alt text of the picture in the cell that has this bookmark. */
function pictureAt({ tables }, name) {
  const holder = tables
    .flatMap(({ cells }) => cells)
    .find(({ element }) => JSON.stringify(element).includes(`"w:name":"${name}"`));
  return holder?.pictures[0].altText;
}

describe.each(EDITING_HOSTS)('$name', (host) => {
  const isEmbedded = !host.profile;
  // Word below WordApi 1.4 refuses a table that has bookmarks: see editingInWord.test.ts.
  const movesBookmarks = host.profile !== 'volume';
  const withBookmarks = test.runIf(movesBookmarks);
  const SURVEY = movesBookmarks
    ? MARKED_SURVEY
    : rewritten(MARKED_SURVEY, (xml) => xml.replace(/<w:bookmark\w+ [^>]*>/g, ''));

  test.each(Object.keys(RELEASED))(
    'a table of the first release, %s, is read, kept and edited',
    async (name) => {
      const original = RELEASED[name];
      const document = await openToEdit(host, original);
      const loaded = await document.load(1, { prefix: 'Photo', placement: 'above' });
      expect(loaded.settings).toMatchObject({
        rows: 3,
        columns: 2,
        rowHeight: 'page',
        grid: true,
        prefix: 'Figure',
        numbering: 'continue',
        placement: 'below',
        alignment: 'center',
      });
      expect(loaded.pictures.map(({ text }) => text).join()).toBe(
        'Roof,Gutter,North wall,,Cellar,Boiler & flue,Drain',
      );
      expect(loaded.pictures.filter(({ placed }) => placed.sizedByHand).length).toBe(0);
      await document.update(loaded);
      expect(contentOf(document.facts())).toEqual(contentOf(readDocx(original)));

      await document.edit(inOrder(7, 1, picture('new.png', { text: 'New' }), 3), { rows: 1, columns: 3 });
      expect(document.outline()).toEqual([
        'Survey',
        '[<Drain> Figure 1  Drain, <Roof> Figure 2  Roof, <New> Figure 3  New / <North wall> Figure 4  North wall, -, -]',
        '',
      ]);
      await expectValid(document.toBytes(), original);
    },
  );

  withBookmarks('bookmarks, formatting, links and further paragraphs follow their pictures', async () => {
    const document = await openToEdit(host, SURVEY);
    await document.edit((list) => [
      list[2],
      picture('new.png', { text: 'New' }),
      { ...list[3], text: 'Vault' },
      list[1],
      list[0],
    ]);
    const facts = document.facts();
    expect(captionsOf(facts).slice(0, 5)).toEqual([
      'Figure 1: Wall',
      'Figure 2: New',
      'Figure 3: Vault',
      'Figure 4: Gutter',
      'Figure 5: Roof north',
    ]);
    expect([1, 2, 3, 4].map((number) => pictureAt(facts, `_Ref${number}`))).toEqual([
      'photo 1',
      'photo 2',
      'photo 3',
      'photo 4',
    ]);
    expect(facts.tables[0].cells[0].text).toBe('Figure 1: Wall\nDamp to 1 m');
    expect(facts.xml()).toMatch(/<w:i\/><\/w:rPr><w:t[^>]*>north/);
    const [, id] = /<w:hyperlink [^>]*r:id="([^"]+)"/.exec(facts.xml());
    expect(facts.xml('word/_rels/document.xml.rels')).toMatch(
      new RegExp(`Id="${id}"[^>]*example.com/a\\?b=1&(amp|#38);c`),
    );
    await expectValid(document.toBytes(), SURVEY);
  });

  withBookmarks(
    'each cross-reference shows its picture’s new number, and later captions move on',
    async () => {
      const document = await openToEdit(
        host,
        rewritten(SURVEY, (xml) => xml.replace(referenceTo(2), '')),
      );
      await document.edit(inOrder(...pictures(2), 4, 1, 3));
      const shown = [...document.outline().slice(0, 3), document.outline().at(-1)];
      if (document.notices.length > 0 && !isEmbedded)
        expect(document.notices.join()).toMatch(/Still to be updated/);
      else expect(shown).toEqual(['See Figure 4', 'See Figure 5', 'See Figure 3', 'Figure 6: Plan']);
    },
  );

  test('a table that grows into a typed number below it says so', async () => {
    const document = await openToEdit(
      host,
      rewritten(SURVEY, (xml) => xml.replace(label(5), run('Figure 5'))),
    );
    await document.edit(inOrder(1, 2, 3, 4, ...pictures(1)));
    expect(document.notices.join()).toMatch(/1 number of the new captions is used again further down/);
  });

  withBookmarks.each([
    ['captions are switched off', { captions: false }],
    ['they go above', { placement: 'above', alignment: 'right' }],
    ['the prefix changes', { prefix: 'Photo' }],
    ['they lose their numbers', { numbering: 'none' }],
  ])('bookmarks stay with their pictures when %s', async (_, changes) => {
    const document = await openToEdit(host, SURVEY);
    await document.edit(inOrder(4, 3, 2, 1, 1), changes);
    const facts = document.facts();
    expect(facts.bookmarks).toEqual(['_Ref4', '_Ref3', '_Ref2', '_Ref1']);
    expect([1, 4].map((number) => pictureAt(facts, `_Ref${number}`))).toEqual(['photo 1', 'photo 4']);
    const expected = {
      captions: '',
      placement: 'Figure 1: Cellar',
      prefix: 'Photo 1: Cellar',
      numbering: 'Figure  Cellar',
    };
    expect(facts.tables[0].cells[0].text).toBe(expected[Object.keys(changes)[0]]);
    expect(facts.tables[0].cells[0].paragraphs[0].pictures).toHaveLength(changes.placement ? 0 : 1);
    await expectValid(document.toBytes(), SURVEY);
  });

  test('a picture keeps its bytes through any number of edits, and a removed one leaves the file', async () => {
    const document = await openToEdit(host, SURVEY);
    const library = { prepare: () => Promise.reject(new Error('Nothing should be prepared.')) };
    for (const [order, columns] of [
      [[4, 1, 2], 3],
      [[2, 3, 1], 1],
      [[3, 2, 1], 2],
    ]) {
      const loaded = await document.load();
      await document.update(loaded, inOrder(...order)(loaded.pictures), { columns }, { library });
    }
    const expected = [4, 2, 1].map((number) => hashOf(photoBytes(number)));
    expect(document.facts().pictures.map(({ bytes }) => hashOf(bytes))).toEqual(expected);
    if (isEmbedded) expect(mediaOf(document.facts()).sort()).toEqual(expected.sort());
  });

  test('a removed picture stays in the file while the document shows it elsewhere', async () => {
    const original = report([
      table([4680, 4680], row(cell(para(photo(1))), cell(para(photo(2))))),
      para(photo(2).replace('id="2"', 'id="9"')),
    ]);
    const document = await openToEdit(host, original);
    await document.edit(inOrder(1));
    expect(document.facts().pictures.map(({ bytes }) => hashOf(bytes))).toEqual(
      [1, 2].map((number) => hashOf(photoBytes(number))),
    );
  });

  withBookmarks('a replaced picture has the caption and the bookmark of the old one', async () => {
    const document = await openToEdit(host, SURVEY);
    await document.edit((list) => list.with(2, withPicture(list[2], picture('better.png'))));
    expect(pictureAt(document.facts(), '_Ref3')).toBe('Wall');
    expect(document.facts().tables[0].cells[2]).toMatchObject({
      text: 'Figure 3: Wall\nDamp to 1 m',
      pictures: [{ name: 'better.png' }],
    });
  });

  withBookmarks('removing a picture that the text refers to is known before, and told after', async () => {
    const document = await openToEdit(
      host,
      rewritten(SURVEY, (xml) => xml.replace(referenceTo(1), '')),
    );
    const loaded = await document.load();
    const list = inOrder(3, 4)(loaded.pictures);
    expect(removedButReferenced(loaded, list).map(({ text }) => text)).toEqual(['Gutter']);
    await document.update(loaded, list);
    expect(document.notices.join()).toMatch(
      /refers to 1 picture that the table no longer has \(Figure 2 before/,
    );
  });

  test('a crop and a turn are kept, and a rotated picture keeps the same part', async () => {
    const cropped = photo(1, { crop: 'l="10000" t="0" r="30000" b="20000"', width: 1_500_000 });
    const original = report([
      table([4680, 4680], row(cell(para(cropped)), cell(para(photo(2, { turn: 90 }))))),
      p(),
    ]);
    const document = await openToEdit(host, original);
    await document.edit(undefined, { columns: 1, rows: 2 });
    const [first, second] = document.facts().pictures;
    expect([first.crop, first.extent.width / first.extent.height]).toEqual([
      { left: 0.1, top: 0, right: 0.3, bottom: 0.2 },
      expect.closeTo(1),
    ]);
    expect([second.rotation, second.extent.width / second.extent.height]).toEqual([
      90,
      expect.closeTo(4 / 3),
    ]);
    await document.edit((list) => [{ ...list[0], edits: turnedBy(list[0].edits, 90) }]);
    expect(document.facts().pictures).toMatchObject([
      { altText: 'photo 1', crop: { left: 0.2, top: 0.1, right: 0, bottom: 0.3 } },
    ]);
  });

  withBookmarks('a picture that would print blurred says so, until its original is swapped in', async () => {
    const document = await openToEdit(host, SURVEY);
    const loaded = await document.load();
    const large = { ...loaded.settings, columns: 1, rows: 2, columnWidth: 'page' };
    const blurred = (list, settings) =>
      blurredPictures(planUpdate(loaded, list, settings)).map(({ picture }) => picture.file.name);
    expect([blurred(loaded.pictures, loaded.settings), blurred(loaded.pictures, large).length]).toEqual([
      [],
      4,
    ]);
    const offered = [
      picture('dsc1.HEIC'),
      picture('DSC2.jpg', { width: 1200, height: 1600 }),
      picture('DSC3.jpg', { width: 900, height: 900 }),
      picture('other.jpg'),
    ];
    const { rows, used, turned } = swapInOriginals(loaded.pictures, offered);
    expect([blurred(rows, large), used.size, turned]).toEqual([['DSC3.jpg', 'DSC4.jpg'], 2, [rows[1]]]);
    await document.update(loaded, rows, large);
    expect(document.facts().pictures[0]).toMatchObject({ name: 'dsc1.HEIC', altText: 'photo 1' });
    expect(pictureAt(document.facts(), '_Ref1')).toBe('photo 1');
  });

  test('Restore brings the previous table back, with the pictures that were removed', async () => {
    const document = await openToEdit(host, SURVEY);
    const { restore } = await document.edit(inOrder(4, picture('new.png')), { columns: 1 });
    expect(await restore()).toEqual({ status: 'done' });
    expect(contentOf(document.facts())).toEqual(contentOf(readDocx(SURVEY)));
    if (isEmbedded) expect(mediaOf(document.facts())).toHaveLength(4);
    await expectValid(document.toBytes(), SURVEY);
  });

  test('a table that changed after it was loaded, or after the update, is left alone', async () => {
    const document = await openToEdit(host, SURVEY);
    const { restore } = await document.edit(inOrder(1, 2, 3));
    const loaded = await document.load();
    await document.insert(pictures(1));
    const before = contentOf(document.facts());
    for (const result of [await document.tryUpdate(loaded), await restore()]) {
      expect(result).toMatchObject({ status: 'failed', tablesLeft: 'old table', resume: undefined });
      expect(result.error.message).toMatch(
        /changed in row 2, column 2 after it was loaded. The update changed nothing/,
      );
    }
    expect(contentOf(document.facts())).toEqual(before);
  });

  test('an unreadable picture, an empty list and Track Changes each stop the update before it starts', async () => {
    const document = await openToEdit(host, SURVEY);
    const loaded = await document.load();
    const library = patchLibrary({ unreadable: ['p1.png'] });
    expect((await document.tryUpdate(loaded, pictures(1), {}, { library })).error.message).toMatch(
      /p1.png cannot be read. It is cut off/,
    );
    expect((await document.tryUpdate(loaded, [])).error.message).toMatch(/list is empty/);
    expect(contentOf(document.facts())).toEqual(contentOf(readDocx(SURVEY)));
    const tracked = await openToEdit(
      host,
      rewritten(SURVEY, (xml) => xml.replace('</', '<w:trackRevisions/></'), 'word/settings.xml'),
    );
    await expect(tracked.edit()).rejects.toThrow(/Track Changes is on/);
  });

  test('after Cancel the old table is whole, and Resume finishes', async () => {
    const document = await openToEdit(host, SURVEY);
    const [loaded, controller] = [await document.load(), new AbortController()];
    const onProgress = ({ stage }) => stage === 'inserting' && controller.abort();
    const result = await document.tryUpdate(
      loaded,
      inOrder(2, 1)(loaded.pictures),
      {},
      { signal: controller.signal, onProgress },
    );
    expect(result).toMatchObject({ status: 'cancelled', tablesLeft: 'old table' });
    expect(contentOf(document.facts())).toEqual(contentOf(readDocx(SURVEY)));
    expect((await result.resume()).status).toBe('done');
    expect(document.facts().pictures.map(({ altText }) => altText)).toEqual(['photo 2', 'photo 1']);
  });

  withBookmarks('a reference made while the table is loaded follows its picture too', async () => {
    const document = await openToEdit(host, RELEASED.whole);
    const loaded = await document.load();
    await document.port.goTo('end');
    expect(await insertReference(document.port, loaded.pictures[3])).toBe('Figure 4');
    expect(await insertReferenceTo(document.port, 'Figure', 4)).toBe('Figure 4');
    await expect(insertReferenceTo(document.port, 'Figure', 8)).rejects.toThrow(
      /has 7 captions with the prefix "Figure"/,
    );
    await document.update(loaded, inOrder(4, 1)(loaded.pictures));
    const facts = document.facts();
    const [name] = facts.bookmarks;
    expect([facts.bookmarks.length, pictureAt(facts, name)]).toEqual([1, 'p4']);
    expect(facts.fields.filter(({ code }) => code === `REF ${name} \\h`)).toHaveLength(2);
    await expectValid(document.toBytes(), RELEASED.whole);
  });

  withBookmarks('a reference made since the table was loaded is asked about before any write', async () => {
    const document = await openToEdit(host, RELEASED.whole);
    const loaded = await document.load();
    await document.port.goTo('end');
    await insertReferenceTo(document.port, 'Figure', 4);
    const [list, before, asked] = [inOrder(1, 2)(loaded.pictures), document.outline(), []];
    const answering = (answer) => ({
      mayBreakReferences: async (removed) => {
        asked.push(removed.map(({ carried }) => carried.index));
        return answer;
      },
    });
    const declined = await document.tryUpdate(loaded, list, {}, answering(false));
    expect(declined).toMatchObject({ status: 'cancelled', tablesLeft: 'old table' });
    expect(document.outline()).toEqual(before);
    await document.update(loaded, list, {}, answering(true));
    expect([asked, document.facts().pictures.length]).toEqual([[[3], [3]], 2]);
  });

  withBookmarks('a reference finds its own caption among pictures of one name', async () => {
    const document = await openToEdit(host, report([p()]));
    const list = ['', 'Door', ''].map((text, id) => picture('IMG_1.png', { id: `row${id}`, text }));
    await document.insert(list, { rows: 1 });
    const labels = [];
    for (const each of list) labels.push(await insertReference(document.port, each, list));
    expect(labels).toEqual(['Figure 1', 'Figure 2', 'Figure 3']);
    const longer = [...list, { ...list[0], id: 'removed since' }];
    expect(await insertReference(document.port, list[1], longer)).toBe('Figure 2');
    await expect(insertReference(document.port, list[0], longer)).rejects.toThrow(
      'Several pictures are named',
    );
  });

  test('two insertions stay two tables', async () => {
    const document = await openToEdit(host, report([p()]));
    await document.insert(pictures(2), { rows: 1 });
    await document.insert(pictures(2, { from: 3 }), { rows: 1 });
    await document.edit(inOrder(2, 1), {}, 2);
    expect(document.outline().filter(Boolean)).toEqual([
      '[<p1> Figure 1, <p2> Figure 2]',
      '[<p4> Figure 3, <p3> Figure 4]',
    ]);
    await expect(document.load(3)).rejects.toThrow('The document has 2 tables, so no table 3.');
  });
});
