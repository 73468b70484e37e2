import { readFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { planUpdate } from '../../src/insert/editing/plan';
import { packForm } from '../../src/insert/forms/packedForm';
import { withPicture } from '../../src/model/replacing';
import { cell, docx, figure, p, row, table } from '../fixtures/documents';
import { across, box, formOf, high, MERGE_START, MERGED, MERGED_EXACT } from '../fixtures/forms';
import { CAPTION_ROW, DESCRIPTION_COLUMN, LABELLED, PLACEHOLDERS } from '../fixtures/forms';
import { patchLibrary, picture, pictures } from '../fixtures/pictures';
import { hasLibreOffice, renderPages } from '../rig/libreOffice';
import { ALL_CASES } from '../rig/sampling';
import { expectValid } from '../rig/validator';
import { openToEdit } from './editingRig';
import { EMBEDDED, openOn, PROFILES } from './hosts';

const ALIKE = { fillCells: 'alike' };
const BARE = { ...ALIKE, captions: false };
const located = (...places) =>
  places.map((Location, index) => picture(`p${index + 1}.png`, { columns: { Location } }));

/** The cursor starts in the form's first cell. */
async function openForm(host, bytes) {
  const document = await openOn(host, bytes, 'start');
  // Word may keep a table that came in several requests as several.
  return {
    ...document,
    rows: () => document.outline().join('').replaceAll('][', ' / ').slice(1, -1).split(' / '),
  };
}

async function filled(bytes, list, changes = ALIKE, host = EMBEDDED) {
  const document = await openForm(host, bytes);
  await document.insert(list, changes);
  await expectValid(document.toBytes());
  return document;
}

describe.each([EMBEDDED, ...PROFILES])('on $name', (host) => {
  test('pictures go in the tall row and captions in the low one, and the pair repeats', async () => {
    const { rows } = await filled(CAPTION_ROW, pictures(4), ALIKE, host);
    expect(rows()).toEqual(['<p1>, <p2>', 'Figure 1, Figure 2', '<p3>, <p4>', 'Figure 3, Figure 4']);
  });

  test('a column for descriptions stays empty', async () => {
    const { rows } = await filled(DESCRIPTION_COLUMN, pictures(3), ALIKE, host);
    expect(rows()).toEqual([
      'Photo, Description',
      '<p1> Figure 1, -',
      '<p2> Figure 2, -',
      '<p3> Figure 3, -',
    ]);
  });

  test('a block repeats with its labels, also from where Remain in table leaves the cursor', async () => {
    const document = await filled(LABELLED, pictures(2), { ...BARE, afterInserting: 'table' }, host);
    await document.insert(pictures(1, { from: 3 }), BARE);
    expect(document.rows()).toEqual([1, 2, 3].flatMap((n) => [`Photograph, <p${n}>`, 'Location:, -']));
  });

  test('the rows with placeholders repeat under the title, and values stay text', async () => {
    const document = await filled(PLACEHOLDERS, located('Roof <north>', '{date} & co'), {}, host);
    expect(document.rows()).toEqual([
      'Photo record',
      '<p1>',
      'No. 1, Roof <north>',
      '<p2>',
      'No. 2, {date} & co',
    ]);
    expect(document.facts().fields).toEqual(
      ['1', '2'].map((result) => ({ code: 'SEQ Figure \\* ARABIC', result })),
    );
  });

  test('Cancel leaves the form whole, and Resume finishes it', async () => {
    const document = await openForm(host, PLACEHOLDERS);
    const controller = new AbortController();
    const stopped = await document.attempt(
      located(...Array(24).fill('Roof')),
      {},
      {
        library: patchLibrary({ bytesOf: () => (host.name === 'web' ? 150_000 : 550_000) }),
        signal: controller.signal,
        onProgress: ({ stage, done }) => stage === 'inserting' && done > 0 && controller.abort(),
      },
    );
    expect(stopped).toMatchObject({ status: 'cancelled', inserted: [] });
    expect(document.outline()[0]).toBe('[Photo record / {picture} / No. {number}, {Location}]');
    expect(document.notices.join()).toMatch(host.profile ? /both tables/ : /^$/);
    expect((await stopped.resume()).inserted).toHaveLength(24);
    expect(document.rows()).toEqual([
      'Photo record',
      ...pictures(24).flatMap((_, at) => [`<p${at + 1}>`, `No. ${at + 1}, Roof`]),
    ]);
  });

  test('a kept form goes in another document, and its numbers go on from that one’s', async () => {
    const { form } = await packForm((await openForm(EMBEDDED, PLACEHOLDERS)).port);
    const document = await openOn(host, docx([figure(1), p('|')]));
    await document.insert(located('Roof', 'Wall'), { form });
    expect(document.outline()).toEqual([
      'Figure 1',
      '[Photo record / <p1> / No. 2, Roof / <p2> / No. 3, Wall]',
      '',
    ]);
    await expectValid(document.toBytes());
  });

  test.each([
    ['merged cells', MERGED_EXACT, {}],
    ['a title and fields', PLACEHOLDERS, {}],
    ['a column for descriptions', DESCRIPTION_COLUMN, ALIKE],
    ['labels', LABELLED, BARE],
  ])('in a filled form with %s, a picture can be replaced and put back', async (_, bytes, changes) => {
    const made = await openForm(EMBEDDED, bytes);
    await made.insert(located('Roof', 'Wall', 'Door'), changes);
    const document = await openToEdit(host, made.toBytes());
    const before = document.outline();
    const loaded = await document.load();
    const [first, second, third] = loaded.pictures;
    const updated = await document.update(loaded, [first, withPicture(second, picture('new.png')), third]);
    expect(document.outline()).toEqual(before.map((each) => each.replace('<p2>', '<new>')));
    expect(document.facts().pictures[1].extent).toEqual(made.facts().pictures[1].extent);
    await updated.restore();
    expect(document.outline()).toEqual(before);
    if (host !== EMBEDDED) return;
    await expectValid(document.toBytes());
    const again = await document.load();
    const { error } = await document.tryUpdate(again, again.pictures.slice(1));
    // With one row to a picture it is a photo log, which allows every edit.
    if (bytes === DESCRIPTION_COLUMN)
      expect(document.outline()[0]).toBe('[Photo, Description / <p2> Figure 1, - / <p3> Figure 2, -]');
    else expect(error.message).toMatch(/is a form/);
  });

  test('a table that shows no block is left as it is, and placeholders are suggested', async () => {
    const bytes = formOf(
      [3000, 6000],
      row(box('Client:', 3000), box('Acme', 6000)),
      row(box('Site:', 3000), box('Mill', 6000)),
    );
    const document = await openForm(host, bytes);
    const before = document.outline();
    expect((await document.attempt(pictures(2), ALIKE)).error.message).toMatch(
      /cannot be identified.*\{picture\}/,
    );
    expect(document.outline()).toEqual(before);
  });

  test('with Track Changes on, a form is refused and a plain grid is filled', async () => {
    const open = (...rows) =>
      openForm(host, docx([table([4500, 4500], ...rows), p()], { settings: '<w:trackRevisions/>' }));
    const form = await open(row(box('{picture}', 4500), box('{text}', 4500)));
    expect((await form.attempt(pictures(1))).error.message).toMatch(/Track Changes is on/);
    form.word?.stop();
    const grid = await open(row(box('', 4500), box('', 4500)));
    await grid.insert(pictures(3), BARE);
    expect(grid.rows()).toEqual(['<p1>, <p2>', '<p3>, -']);
  });
});

describe.each(PROFILES)('in Word, $name', (host) => {
  async function syncs(bytes, count, changes) {
    const document = await openForm(host, bytes);
    await document.insert(pictures(count), changes);
    document.word.stop();
    return document.word.requests.length;
  }

  test('a plain grid takes no more syncs with alike than with all', async () => {
    const grid = formOf([4500, 4500], ...Array(2).fill(row(high(3000), box('', 4500), box('', 4500))));
    expect(await syncs(grid, 6, ALIKE)).toBe(await syncs(grid, 6, {}));
  });

  test('30 more pictures cost one more sync, which reads the new rows back', async () => {
    expect(await syncs(MERGED_EXACT, 40)).toBe((await syncs(MERGED_EXACT, 10)) + 1);
  });
});

describe('a form without placeholders', () => {
  const field = (label, value = '') => row(box(label, 2500), box(value, 6500));
  const photo = row(high(3000, 'exact'), across(''));
  const CASES = {
    'two blocks show that one starts above its picture': [
      formOf(
        [2500, 6500],
        row(across('Evidence')),
        ...[1, 2].flatMap((n) => [field(`Foto ${n}`), photo, field('Ort:')]),
        row(across('Signed')),
      ),
      3,
      ['Evidence', ...[1, 2, 3].flatMap((n) => [`Foto ${n}, -`, `<p${n}>`, 'Ort:, -']), 'Signed'],
    ],
    'labels alone tell the rows apart, in any script': [
      formOf([6500, 2500], row(box('', 6500), box('写真', 2500)), row(box('場所', 6500), box('', 2500))),
      2,
      [1, 2].flatMap((n) => [`<p${n}>, 写真`, '場所, -']),
    ],
    'a merged cell takes the picture, and the cells beside it stay free': [
      formOf(
        [5000, 4000],
        row(high(1500), box('', 5000, MERGE_START), box('Place:', 4000)),
        row(high(1500), box('', 5000, MERGED), box('', 4000)),
      ),
      2,
      [1, 2].flatMap((n) => [`<p${n}>, Place:`, '-, -']),
    ],
    'a block takes two pictures, and the last may stay half empty': [
      formOf(
        [4500, 4500],
        row(high(3000), box('', 4500), box('', 4500)),
        row(box('Before', 4500), box('After', 4500)),
      ),
      3,
      ['<p1>, <p2>', 'Before, After', '<p3>, -', 'Before, After'],
    ],
    'what was typed in two blocks is not copied': [
      formOf(
        [2500, 6500],
        photo,
        field('Place', 'Roof'),
        row(across('By: Kim')),
        photo,
        field('Place', 'Wall'),
        row(across('By: Lee')),
      ),
      3,
      ['<p1>', 'Place, Roof', 'By: Kim', '<p2>', 'Place, Wall', 'By: Lee', '<p3>', 'Place, -', 'By: '],
    ],
  };
  test.each(Object.keys(CASES))('%s', async (name) => {
    const [bytes, count, rows] = CASES[name];
    expect((await filled(bytes, pictures(count), BARE)).rows()).toEqual(rows);
  });

  test('column keeps to the cursor’s column, and all takes every empty cell', async () => {
    const grid = formOf([4500, 4500], row(box('', 4500), box('', 4500)));
    expect((await filled(grid, pictures(2), { ...BARE, fillCells: 'column' })).rows()).toEqual([
      '<p1>, -',
      '<p2>, -',
    ]);
    expect((await filled(CAPTION_ROW, pictures(3), { captions: false })).rows()).toEqual([
      '<p1>, <p2>',
      '<p3>, -',
    ]);
  });
});

describe('a form with placeholders', () => {
  const pair = (left, right) => row(box(left, 4500), box(right, 4500));
  const named = pictures(3).map((each, index) => ({ ...each, text: 'ABC'[index], altText: `p${index + 1}` }));

  test('each belongs to the picture in its column, and a number shown twice counts once', async () => {
    const document = await filled(
      formOf(
        [4500, 4500],
        pair('No. {number}', 'No. {number}'),
        pair('{picture}', '{PICTURE}'),
        pair('{caption}', '{ text }'),
      ),
      named,
    );
    expect(document.rows()).toEqual([
      'No. 1, No. 2',
      '<p1>, <p2>',
      'Figure 1  A, B',
      'No. 3, No. ',
      '<p3>, -',
      'Figure 3  C, -',
    ]);
    expect(document.facts().fields.map(({ code }) => code.replace('SEQ Figure \\* ARABIC', ''))).toEqual([
      '',
      '',
      '',
      ' \\c',
    ]);
  });

  test('elsewhere it belongs to the picture before it', async () => {
    const document = await filled(
      formOf([4500, 4500], pair('{picture}', '{text}'), pair('{picture}', '{text}, {name}')),
      named.slice(0, 2),
    );
    expect(document.rows()).toEqual(['<p1>, A', '<p2>, B, p2']);
  });

  test('an absent value leaves its label and no separator, and an unknown name stays, with a notice', async () => {
    const document = await filled(
      formOf([4500, 4500], pair('{picture}', 'Taken: {date} - {name} ({camera}) {Wether}')),
      pictures(1),
    );
    expect(document.rows()).toEqual(['<p1>, Taken: p1  {Wether}']);
    expect(document.notices).toEqual([expect.stringContaining('{Wether}')]);
  });

  test('a content control goes along, and a bookmark stays once', async () => {
    const control = `<w:sdt><w:sdtPr><w:id w:val="7"/></w:sdtPr><w:sdtContent>${p('Choose')}</w:sdtContent></w:sdt>`;
    const document = await filled(
      formOf([4500, 4500], row(box('|{picture}', 4500), cell(control, { width: 4500 }))),
      pictures(2),
    );
    expect(document.rows()).toEqual(['<p1>, Choose', '<p2>, Choose']);
    expect(document.facts().bookmarks).toEqual(['cursor']);
  });

  test('a picture that is added later gets the labels and one number, but no earlier value', async () => {
    const bytes = formOf(
      [2500, 6500],
      row(across('No. {number}')),
      row(high(3000), across('{picture}')),
      row(box('Place', 2500), box('{Location}', 6500)),
      row(across('Seen at: {Location}')),
    );
    const document = await filled(bytes, located('Roof', 'Roof'), { afterInserting: 'table' });
    await document.insert([picture('p3.png', { text: 'Gutter', altText: 'p3' })], ALIKE);
    expect(document.rows().slice(8)).toEqual(['No. 3', '<p3> Gutter', 'Place, -', 'Seen at: ']);
  });

  test('later captions get their new numbers', async () => {
    const document = await filled(
      docx([table([9000], row(cell(p('{picture}') + p('{caption}'), { width: 9000 }))), figure(1)]),
      pictures(2),
    );
    expect(document.outline()).toEqual(['[<p1> Figure 1 / <p2> Figure 2]', 'Figure 3']);
  });
});

describe('picture content controls', () => {
  const control = (cx, cy) =>
    `<w:p><w:sdt><w:sdtPr><w:showingPlcHdr/><w:picture/></w:sdtPr><w:sdtContent><w:r><w:drawing><wp:inline xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing"><wp:extent cx="${cx}" cy="${cy}"/><wp:docPr id="${cx}" name="Prompt"/></wp:inline></w:drawing></w:r></w:sdtContent></w:sdt></w:p>`;
  const bytes = docx([control(1_270_000, 2_540_000), p('Between'), control(2_540_000, 952_500), p()]);

  test('are filled in order at their own size, unless there are too few', async () => {
    const document = await openForm(EMBEDDED, bytes);
    expect((await document.attempt(pictures(3))).error.message).toMatch(
      /has 2 empty picture content controls/,
    );
    await document.insert(pictures(2));
    expect(document.outline()).toEqual(['<p1>', 'Between', '<p2>', '']);
    expect(document.facts().pictures.map(({ extent }) => extent)).toEqual(
      Array(2).fill({ width: 1_270_000, height: 952_500 }),
    );
    await expectValid(document.toBytes());
  });

  test.each([EMBEDDED, ...PROFILES])('in a table on $name', async (host) => {
    // Word gives each control a picture as its prompt.
    const made = await filled(
      formOf(
        [4500, 4500],
        row(box('{picture}', 4500), box('{picture}', 4500)),
        row(box('Before', 4500), box('After', 4500)),
      ),
      pictures(2, { from: 8 }),
    );
    const files = unzipSync(made.toBytes());
    const xml = strFromU8(files['word/document.xml'])
      .replace(/<wp:extent [^>]*>/g, '<wp:extent cx="1270000" cy="2540000"/>')
      .replace(
        /<w:r>(?:(?!<w:r>).)*?<\/w:drawing><\/w:r>/gs,
        '<w:sdt><w:sdtPr><w:showingPlcHdr/><w:picture/></w:sdtPr><w:sdtContent>$&</w:sdtContent></w:sdt>',
      );
    const document = await openForm(host, zipSync({ ...files, 'word/document.xml': strToU8(xml) }));
    const { error } = await document.attempt(pictures(3));
    expect(error.message).toMatch(host.name === 'web' ? /on the web cannot fill/ : /has 2 empty picture/);
    expect(document.rows()).toEqual(['<p8>, <p9>', 'Before, After']);
    if (host.name === 'web') return;
    await document.insert(pictures(2));
    expect(document.rows()).toEqual(['<p1>, <p2>', 'Before, After']);
    expect(document.facts().pictures.map(({ extent }) => extent)).toEqual(
      Array(2).fill({ width: 1_270_000, height: 952_500 }),
    );
    const after = strFromU8(unzipSync(document.toBytes())['word/document.xml']);
    expect(after.match(/<w:(picture|showingPlcHdr)\b/g)).toEqual(['<w:picture', '<w:picture']);
    await expectValid(document.toBytes());
  });

  test('outside a table get a message in Word', async () => {
    const document = await openForm(PROFILES[0], bytes);
    expect((await document.attempt(pictures(1))).error.message).toMatch(
      /picture content controls.*only inside a table.*type \{picture\}/,
    );
  });
});

test.skipIf(!hasLibreOffice)(
  'pictures each share a page with their fields, and no description is clipped',
  async () => {
    const count = ALL_CASES ? 500 : 12;
    const words = (sentences, n) => `${'Cracked render beside the door. '.repeat(sentences)}last${n}`;
    const list = (lengths) =>
      lengths.map((length, at) =>
        picture(`p${at + 1}.png`, { text: words(length, at + 1), columns: { Location: `place${at + 1}` } }),
      );
    const many = await openForm(EMBEDDED, MERGED_EXACT);
    await many.insert(list(Array.from({ length: count }, (_, at) => (at % 25 === 7 ? 30 : at % 9))));
    const endless = await openForm(EMBEDDED, MERGED_EXACT);
    await endless.insert(list([1, 150, 1]));
    const [pages, runOn] = await renderPages([many.toBytes(), endless.toBytes()]);

    let seen = 0;
    for (const { text, pictures: shown } of pages) {
      const numbers = shown.map(() => String(++seen));
      for (const pattern of [/(?<=Photo )\d+/g, /(?<=place)\d+/g, /(?<=last)\d+/g, /(?<=End of p)\d+/g])
        expect(text.match(pattern) ?? []).toEqual(numbers);
    }
    expect(seen).toBe(count);
    expect(runOn.flatMap(({ text }) => text.match(/Cracked/g) ?? [])).toHaveLength(152);
    expect(runOn.flatMap(({ text }) => text.match(/last\d/g) ?? [])).toEqual(['last1', 'last2', 'last3']);
  },
  120_000,
);

test('the preview of a filled form keeps each merged block whole, three to a full page', async () => {
  const ROWS_A_BLOCK = 6;
  const made = await openForm(EMBEDDED, readFileSync('examples/company-form.dotx'));
  await made.port.editing.goToTable(1);
  await made.insert(pictures(7));
  const loaded = await (await openToEdit(EMBEDDED, made.toBytes())).load();
  const { rows, pageCount } = planUpdate(loaded, loaded.pictures, loaded.settings);
  expect(pageCount).toBe(3);
  const [onFirst, onSecond] = [0, 1].map((at) => rows.filter(({ page }) => page === at).length);
  expect(onFirst % ROWS_A_BLOCK).toBe(0);
  expect(onSecond).toBe(3 * ROWS_A_BLOCK);
});
