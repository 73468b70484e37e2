import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { EmbeddedDocument } from '../../src/docx/embeddedDocument';
import { send } from '../../src/insert/send';
import { planTable } from '../../src/layout/table';
import { PAPERS } from '../../src/model/page';
import { docx, p } from '../fixtures/documents';
import { patchLibrary, picture, pictures, settings } from '../fixtures/pictures';
import { hasLibreOffice, renderPages } from '../rig/libreOffice';
import { expectValid } from '../rig/validator';

const EXACT = { columnWidth: 'page', rowHeight: 'page' };
const SIX = { rows: 3, columns: 2 };
const tall = pictures(12, { width: 900, height: 2000 });

const fullPages = ['letter', 'a4'].flatMap((paper) =>
  [
    { captions: false },
    { placement: 'above' },
    { placement: 'below', grid: true },
    { afterInserting: 'down2' },
  ].flatMap((look) =>
    [EXACT, {}].map((sizes) => ({ paper, list: tall, changes: { ...SIX, ...sizes, ...look } })),
  ),
);

const between = (min, max) => fc.integer({ min, max });
const seeded = fc
  .sample(
    fc.record({
      paper: fc.constantFrom('letter', 'a4'),
      changes: fc.record({
        rows: between(1, 6),
        columns: between(1, 4),
        grid: fc.boolean(),
        placement: fc.constantFrom('above', 'below'),
        fit: fc.constantFrom('contain', 'fill'),
        rowHeight: fc.oneof(fc.constant('page'), between(1500, 2100)),
      }),
      shapes: fc.array(
        fc.record({
          width: between(300, 4000),
          height: between(300, 4000),
          text: fc.oneof(fc.constant(''), fc.lorem({ maxCount: 3 }), fc.lorem({ maxCount: 14 })),
        }),
        { minLength: 1, maxLength: 26, size: 'max' },
      ),
    }),
    { seed: 6, numRuns: 40, unbiased: true },
  )
  .map(({ paper, changes, shapes }) => ({
    paper,
    changes: { ...EXACT, ...changes },
    list: shapes.map((shape, index) => picture(`p${index}.png`, shape)),
  }));

const ROUGH_NORMAL =
  '<w:keepNext/><w:spacing w:before="200" w:after="300" w:line="200" w:lineRule="exact"/><w:ind w:left="300" w:firstLine="720"/>';
const roughNormal = {
  original: docx([p()], { normal: ROUGH_NORMAL }),
  list: tall,
  changes: { ...SIX, ...EXACT },
};
const essay = {
  paper: 'letter',
  list: [picture('a.png', { text: `${'crack '.repeat(150)}END` })],
  changes: { ...SIX, ...EXACT },
};

describe.skipIf(!hasLibreOffice)('in LibreOffice', () => {
  const cases = [...fullPages, ...seeded, roughNormal, essay];
  const pagesOf = new Map();
  const picturesPerPage = (each) => pagesOf.get(each).map((page) => page.pictures.length);

  beforeAll(async () => {
    const files = [];
    for (const { paper, original, list, changes } of cases) {
      const document = original ? EmbeddedDocument.open(original, 'end') : EmbeddedDocument.blank(paper);
      const result = await send({
        pictures: list,
        settings: settings(changes),
        document,
        library: patchLibrary(),
      });
      expect(result).toMatchObject({ status: 'done' });
      files.push(document.toBytes());
      await expectValid(files.at(-1));
    }
    (await renderPages(files)).forEach((pages, index) => pagesOf.set(cases[index], pages));
  }, 300_000);

  test.each(fullPages)('12 pictures at 3 x 2 make exactly 2 pages on $paper with $changes', (each) => {
    expect(picturesPerPage(each)).toEqual([6, 6]);
  });

  test.each(seeded)("the plan's pages are the real ones on $paper with $changes", (each) => {
    const context = { page: PAPERS[each.paper], firstNumber: { value: 1, restart: false } };
    const plan = planTable(each.list, settings(each.changes), context);
    const planned = Array(plan.pageCount).fill(0);
    for (const { page, cells } of plan.rows) planned[page] += cells.filter(({ picture }) => picture).length;
    expect(picturesPerPage(each)).toEqual(planned);
  });

  test("the document's Normal style neither clips nor shifts the pictures", () => {
    expect(picturesPerPage(roughNormal)).toEqual([6, 6]);
    const [left, right] = pagesOf.get(roughNormal)[0].pictures;
    expect(left.height).toBeGreaterThan(170);
    expect([left, right].map(({ x, width }) => Math.round(x + width / 2))).toEqual([189, 423]);
  });

  test('a long caption is whole, and on the page of its picture', () => {
    const [page] = pagesOf.get(essay);
    expect([page.pictures.length, page.text.match(/crack/g).length, page.text.includes('END')]).toEqual([
      1,
      150,
      true,
    ]);
  });
});
