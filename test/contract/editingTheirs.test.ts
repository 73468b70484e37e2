import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { UserError } from '../../src/model/errors';
import { cell, p, row, table } from '../fixtures/documents';
import { picture } from '../fixtures/pictures';
import {
  bookmarked,
  captioned,
  field,
  label,
  oldPhoto,
  para,
  photo,
  photoBytes,
  report,
  rewritten,
  run,
} from '../fixtures/pictureTables';
import { CORPUS, corpusPath } from '../rig/corpus';
import { readDocx } from '../rig/docxFacts';
import { ALL_CASES } from '../rig/sampling';
import { expectValid } from '../rig/validator';
import { contentOf, EDITING_HOSTS, hashOf, inOrder, openToEdit } from './editingRig';

const shaded = (fill) => ({ properties: `<w:shd w:val="clear" w:color="auto" w:fill="${fill}"/>` });
const two = (...rows) => report([table([4680, 4680], ...rows), p()]);
const photos = (...numbers) => row(...numbers.map((number) => cell(number ? para(photo(number)) : p())));
const texts = (...lines) => row(...lines.map((text) => cell(p(text), shaded('EEEEEE'))));
const both = (number, ...runs) => cell(para(photo(number)) + para(...runs));
const title = (text, mark = '') =>
  `<w:tr>${mark}${cell(p(text), { width: 9360, properties: '<w:gridSpan w:val="2"/>' })}</w:tr>`;
const NEW = picture('new.png', { text: 'New' });

/** A table, and what it reads as after its last picture has gone first and a new one second. */
const TABLES = {
  'typed numbers in rows below': [
    two(photos(1, 2), texts('Photo 1: Roof', 'Photo 2: Wall'), photos(3, 0), texts('Photo 3: Drain', '')),
    '[<photo 3>, <New> / Photo 1: Drain, Photo 2: New / <photo 1>, <photo 2> / Photo 3: Roof, Photo 4: Wall]',
  ],
  'rows above, under a title and over a note': [
    two(
      title('Annex'),
      texts('Bild 7 – Dach', 'Bild 8 – Wand'),
      photos(1, 2),
      texts('Bild 9 – Rohr', ''),
      photos(3, 0),
      title('Quelle'),
    ),
    '[Annex / Bild 7 – Rohr, Bild 8 – New / <photo 3>, <New> / Bild 9 – Dach, Bild 10 – Wand / <photo 1>, <photo 2> / Quelle]',
  ],
  'a row of captions and a row of notes': [
    two(photos(1, 2), texts('Defect 1. Roof', 'Defect 2. Wall'), texts('Urgent', 'Later')),
    '[<photo 2>, <New> / Defect 1. Wall, Defect 2. New / Later, - / <photo 1>, - / Defect 3. Roof, - / Urgent, -]',
  ],
  'typed full-width numbers': [
    two(photos(1, 2), texts('写真８：北', '写真９：南')),
    '[<photo 2>, <New> / 写真８：南, 写真９：New / <photo 1>, - / 写真１０：北, -]',
  ],
  'typed Roman numbers': [
    two(photos(1, 2), texts('Plate III. Roof', 'Plate IV. Wall')),
    '[<photo 2>, <New> / Plate III. Wall, Plate IV. New / <photo 1>, - / Plate V. Roof, -]',
  ],
  'numbers that are part of the text': [
    two(row(both(1, run('Room 101')), both(2, run('Room 102')))),
    '[<photo 2> Room 102, <New> New / <photo 1> Room 101, -]',
  ],
  'a caption after a line break': [
    two(
      row(...[1, 2].map((number) => cell(para(photo(number), '<w:r><w:br/></w:r>', run(`Fig. ${number}`))))),
    ),
    '[<photo 2> Fig. 1, <New> Fig. 2  New / <photo 1> Fig. 3, -]',
  ],
  'another label, and a picture with no caption': [
    two(
      row(both(1, label(1), run(' a')), both(2, label(1, 'Map'), run(' b'))),
      row(cell(para(photo(3))), both(4, label(2), run(' c'))),
    ),
    '[<photo 4> Figure 1 c, <New> Figure 2 New / <photo 1> Figure 3 a, <photo 2> Map 1 b / <photo 3>, -]',
  ],
  'roman numbers after a chapter': [
    two(
      row(
        ...['I', 'II'].map((number, index) =>
          both(
            index + 1,
            run('Plate '),
            field('QUOTE 2', '2'),
            run('-'),
            field('SEQ Plate \\* ROMAN', number),
            run(': x'),
          ),
        ),
      ),
    ),
    '[<photo 2> Plate 2-I: x, <New> Plate 2-II: New / <photo 1> Plate 2-III: x, -]',
  ],
  'the number first': [
    two(
      row(...[1, 2].map((number) => both(number, field('SEQ ábra \\* ARABIC', number), run('. ábra: Tető')))),
    ),
    '[<photo 2> 1. ábra: Tető, <New> 2. ábra: New / <photo 1> 3. ábra: Tető, -]',
  ],
};

const contentKind = (content) => two(photos(1, 2), row(cell(para(photo(3))), cell(para(photo(4)) + content)));
const REFUSED = {
  'a comment': contentKind(para('<w:commentRangeStart w:id="0"/>', run('x'))),
  'a tracked change': contentKind(para(`<w:ins w:id="1" w:author="A">${run('x')}</w:ins>`)),
  'a nested table': contentKind(table([900], row(cell())) + p()),
  'a floating picture': contentKind(para(photo(5, { placing: 'anchor' }))),
  'a footnote': contentKind(para('<w:r><w:footnoteReference w:id="2"/></w:r>')),
  'a content control': contentKind(`<w:sdt><w:sdtContent>${p('x')}</w:sdtContent></w:sdt>`),
  'the start of the bookmark "Annex"': contentKind(para('<w:bookmarkStart w:id="5" w:name="Annex"/>')),
  'text that belongs to no single picture': two(photos(1, 2), row(cell(para(photo(3))), cell(p('Figure 4')))),
};

const wordsOf = ({ text }) => text.split(/\s+/).sort();

describe.each(EDITING_HOSTS)('$name', (host) => {
  // Word below WordApi 1.4 refuses a table that has bookmarks: see editingInWord.test.ts.
  const movesBookmarks = host.profile !== 'volume';

  test.each(Object.keys(TABLES))('a table with %s is kept, and edited in its own manner', async (name) => {
    const [original, expected] = TABLES[name];
    const document = await openToEdit(host, original);
    await document.edit();
    expect(contentOf(document.facts())).toEqual(contentOf(readDocx(original)));
    await document.edit((list) => [list.at(-1), NEW, ...list.slice(0, -1)]);
    expect(document.outline()).toEqual([expected, '']);
    await expectValid(document.toBytes(), original);
  });

  test('typed numbers become fields, and a new picture is as large as the others', async () => {
    const document = await openToEdit(host, TABLES['typed numbers in rows below'][0]);
    await document.edit(inOrder(1, NEW));
    expect(document.facts().fields.map(({ code }) => code)).toEqual(Array(2).fill('SEQ Photo \\* ARABIC'));
    expect(document.facts().pictures[1].extent.width / 2_000_000).toBeCloseTo(1);
  });

  test('the label that follows its number is the prefix', async () => {
    const document = await openToEdit(host, TABLES['the number first'][0]);
    expect((await document.load()).settings.prefix).toBe('ábra');
  });

  test('a caption style that numbers itself goes to new pictures too, with no second number', async () => {
    const list = '<w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr>';
    const plain = two(row(cell(para(photo(1)) + captioned()), cell(para(photo(2)) + captioned(run('Wall')))));
    const original = rewritten(plain, (xml) => xml.replace('<w:rPr><w:b/>', `${list}$&`), 'word/styles.xml');
    const document = await openToEdit(host, original);
    await document.edit(inOrder(2, picture('new.png'), 1));
    const captions = document.facts().paragraphs.filter(({ style }) => style === 'Caption');
    expect(captions.map(({ text }) => text)).toEqual(['Wall', '', '']);
  });

  test('borders, shading and a header row outlast a change of columns, and captions can change sides', async () => {
    const original = two(
      title('Annex', '<w:trPr><w:tblHeader/></w:trPr>'),
      photos(1, 2),
      texts('Photo 1', 'Photo 2'),
      photos(3, 4),
      texts('Photo 3', 'Photo 4'),
    );
    const document = await openToEdit(host, original);
    await document.edit(undefined, { columns: 3, placement: 'above' });
    expect(document.outline()[0]).toBe(
      '[Annex / Photo 1, Photo 2, Photo 3 / <photo 1>, <photo 2>, <photo 3> / Photo 4, -, - / <photo 4>, -, -]',
    );
    const [{ rows, grid }] = document.facts().tables;
    const holds = (text) => rows.map(({ element }) => JSON.stringify(element).includes(text));
    expect([grid, rows[0].cells[0].span]).toEqual([[3120, 3120, 3120], 3]);
    expect(holds('EEEEEE')).toEqual([false, true, false, true, false]);
    expect(holds('w:tblHeader')).toEqual([true, false, false, false, false]);
    expect(document.facts().xml()).toMatch(/<w:insideV w:val="single"/);
    await expectValid(document.toBytes(), original);
  });

  test('stripes stay in place, and the shading of one cell goes with its picture', async () => {
    const fills = async (fillOf) => {
      const at = (number) => cell(para(photo(number)), shaded(fillOf(number)));
      const document = await openToEdit(host, two(row(at(1), at(2)), row(at(3), at(4)), row(at(5), at(6))));
      await document.edit(inOrder(3, 2, 1, 4, 5, 6));
      return document
        .facts()
        .tables[0].cells.map(({ element }) => Number(JSON.stringify(element).includes('FF0000')))
        .join('');
    };
    expect(await fills((number) => (number === 3 || number === 4 ? 'FF0000' : 'FFFFFF'))).toBe('001100');
    expect(await fills((number) => (number === 3 ? 'FF0000' : 'FFFFFF'))).toBe('100000');
  });

  test.runIf(movesBookmarks)(
    'pictures of an old .doc, two in a cell, and bookmarks outside paragraphs are all carried',
    async () => {
      const original = two(
        row(
          cell(bookmarked(1, 'Whole', para(oldPhoto(1)) + captioned(label(1)))),
          cell(para(photo(2), photo(3))),
        ),
        row(cell(para(bookmarked(2, 'Spare', ''))), cell()),
      );
      const document = await openToEdit(host, original);
      await document.edit(inOrder(2, 1), { placement: 'above' });
      const { pictures, bookmarks } = document.facts();
      expect(pictures.map(({ bytes }) => hashOf(bytes))).toEqual(
        [2, 3, 1].map((number) => hashOf(photoBytes(number))),
      );
      expect([pictures[2].altText, pictures[2].crop.left, bookmarks]).toEqual([
        'photo 1',
        expect.closeTo(0.1),
        ['Spare', 'Whole'],
      ]);
      await expectValid(document.toBytes(), original);
    },
  );

  test.each(Object.keys(REFUSED).filter((name) => movesBookmarks || !name.includes('bookmark')))(
    '%s stops the edit, and the message names the cell',
    async (what) => {
      const document = await openToEdit(host, REFUSED[what]);
      await expect(document.load()).rejects.toThrow(new RegExp(`contains ${what}.* Look in row 2, column 2`));
    },
  );

  test.skipIf(!CORPUS)(
    'every table of the corpus is edited with all that it holds, or refused with a true cause',
    async () => {
      const SIGNS = {
        'no pictures': /^(?!.*"w:(drawing|pict|object)")/,
        'embedded object': /"w:object"/,
        floating: /"wp:anchor"|position:absolute/,
        'nested table': /^.{20,}"w:tbl"/,
        'tracked change': /"w:(ins|del)"/,
        'no single picture': /"w:t"/,
      };
      let seen = 0;
      for (const name of readdirSync(corpusPath('documents'))) {
        const original = new Uint8Array(readFileSync(corpusPath('documents', name)));
        if (original.length > 300_000 && !ALL_CASES) continue;
        const before = readDocx(original);
        const document = before.tables.length > 0 && (await openToEdit(host, original));
        for (const [index, { element }] of before.tables.entries()) {
          seen++;
          const refusal = await document.edit(undefined, {}, index + 1).then(
            () => undefined,
            (error) => error,
          );
          if (!refusal) continue;
          expect(refusal).toBeInstanceOf(UserError);
          const cause = Object.keys(SIGNS).find((words) => refusal.message.includes(words));
          expect(JSON.stringify(element), `${name}: ${refusal.message}`).toMatch(SIGNS[cause]);
        }
        if (!document) continue;
        const after = document.facts();
        expect([wordsOf(after), contentOf(after).pictures]).toEqual([
          wordsOf(before),
          contentOf(before).pictures,
        ]);
      }
      expect(seen).toBeGreaterThan(0);
    },
    // The large document is 12 MB of XML, which the stand-in reads again for each of its tables.
    ALL_CASES ? 1_200_000 : undefined,
  );
});
