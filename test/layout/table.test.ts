import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findMisfit } from '../../src/layout/misfit';
import { picturesIn, picturesInRows } from '../../src/layout/plan';
import { longestCaption } from '../../src/layout/row';
import { planTable } from '../../src/layout/table';
import { UserError } from '../../src/model/errors';
import { parseLength } from '../../src/model/length';
import { PAPERS, textArea } from '../../src/model/page';
import { picture, pictures, settings } from '../fixtures/pictures';

const EMU = 635;
const plan = (list, changes, page = PAPERS.letter) =>
  planTable(list, settings(changes), { page, firstNumber: { value: 1, restart: false } });

const between = (min, max) => fc.integer({ min, max });
const size = fc.oneof(fc.constantFrom('auto', 'page'), between(100, 9000));
const margin = between(0, 2500);
const anyPage = fc.record({
  width: between(6000, 24000),
  height: between(6000, 24000),
  margins: fc.record({ top: margin, bottom: margin, left: margin, right: margin }),
  gutter: between(0, 700),
  gutterAtTop: fc.boolean(),
  columns: fc.record({ count: between(1, 3), gap: between(0, 720) }),
});
const anySettings = fc.record({
  rows: between(1, 8),
  columns: between(1, 8),
  columnWidth: size,
  rowHeight: size,
  grid: fc.boolean(),
  captions: fc.boolean(),
  fit: fc.constantFrom('contain', 'fill'),
  afterInserting: fc.constantFrom('down1', 'down2'),
});
const anyPictures = fc.array(
  fc.record({ width: between(1, 9000), height: between(1, 9000), text: fc.lorem({ maxCount: 30 }) }),
  { minLength: 1, maxLength: 30, size: 'max' },
);

test('any plan that is accepted fits its page and keeps proportions', () => {
  let accepted = 0;
  const property = fc.property(anyPage, anySettings, anyPictures, (page, changes, shapes) => {
    let table;
    try {
      table = plan(
        shapes.map((shape, index) => picture(`${index}.png`, shape)),
        changes,
        page,
      );
    } catch (error) {
      expect(error).toBeInstanceOf(UserError);
      return;
    }
    accepted++;
    const area = textArea(page);
    expect(table.columnWidths.reduce((sum, width) => sum + width)).toBeLessThanOrEqual(area.width);
    const used = [];
    for (const row of table.rows) used[row.page] = (used[row.page] ?? 0) + row.height;
    expect(Math.max(...used)).toBeLessThanOrEqual(area.height);
    const cells = table.rows.flatMap((row) =>
      picturesIn(row.cells).map((block) => ({ ...block, row, captionHeight: longestCaption(row.cells) })),
    );
    expect(cells).toHaveLength(shapes.length);
    for (const {
      width,
      height,
      crop,
      captionHeight,
      row,
      picture: { facts },
    } of cells) {
      expect(width / EMU).toBeLessThanOrEqual(table.columnWidths[0] - 2 * table.cellMargin);
      expect(height / EMU + captionHeight).toBeLessThanOrEqual(row.height);
      if (Math.min(width, height) <= 10 * EMU) continue;
      expect(
        width /
          (1 - crop.left - crop.right) /
          (height / (1 - crop.top - crop.bottom)) /
          (facts.width / facts.height),
      ).toBeCloseTo(1, 2);
    }
  });
  fc.assert(property, { seed: 2, numRuns: 500 });
  expect(accepted).toBeGreaterThan(100);
});

test('with both sizes automatic a picture is not enlarged past 96 pixels an inch, and with an exact one it is', () => {
  const small = [picture('small.png', { width: 96, height: 48 })];
  expect(picturesInRows(plan(small, {}).rows)[0].width).toBe(914_400);
  expect(picturesInRows(plan(small, { columnWidth: 'page' }).rows)[0].width).toBe((4680 - 144) * EMU);
});

test('Fill crops a small picture only where it overflows at 96 pixels an inch', () => {
  const [cell] = picturesInRows(
    plan([picture('strip.png', { width: 600, height: 96 })], { fit: 'fill' }).rows,
  );
  expect([cell.width, cell.height, cell.crop.top]).toEqual([(4680 - 144) * EMU, 914_400, 0]);
});

const photos = (count, textOf) =>
  Array.from({ length: count }, (_, index) =>
    picture(`${index}.jpg`, { width: 4000, height: 3000, text: textOf(index) }),
  );

test('a long caption takes the room that other rows leave, before its pictures shrink', () => {
  const list = photos(12, (index) => (index === 1 ? 'Stepped crack in the gable wall. '.repeat(4) : ''));
  const { rows, pageCount } = plan(list, { rows: 4, columns: 3 });
  expect([picturesIn(rows[0].cells)[0].width, pageCount]).toEqual([picturesIn(rows[1].cells)[0].width, 1]);
});

test('whatever the captions, any run of the stated rows fits one page', () => {
  const shape = fc.record({
    width: between(500, 4000),
    height: between(500, 4000),
    text: fc.lorem({ maxCount: 25 }),
  });
  const shapes = fc.array(shape, { maxLength: 30, size: 'max' });
  const property = fc.property(between(1, 4), between(1, 2), shapes, (count, columns, list) => {
    const { rows } = plan(
      list.map((each) => picture('a.jpg', each)),
      { rows: count, columns },
    );
    for (const first of rows.keys()) {
      const run = rows.slice(first, first + count).reduce((sum, { height }) => sum + height, 0);
      expect(run).toBeLessThanOrEqual(textArea(PAPERS.letter).height);
    }
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
});

test("the page count is a range only where the captions' font can change it", () => {
  const range = (text, changes) => {
    const { leastPageCount, pageCount } = plan(
      photos(60, () => text),
      changes,
    );
    return [leastPageCount, pageCount];
  };
  const long = 'Stepped crack in the north gable wall, about 3 mm wide, above the kitchen window';
  expect([range(long, {}), range('', {}), range(long, { rowHeight: 'page' })]).toEqual([
    [10, 15],
    [10, 10],
    [15, 15],
  ]);
});

test('more pictures than cells add rows, and fewer leave the stated rows', () => {
  expect(plan(pictures(7), {}).rows.map(({ cells }) => picturesIn(cells).length)).toEqual([2, 2, 2, 1]);
  expect(plan(pictures(1), {}).rows.map(({ cells }) => picturesIn(cells).length)).toEqual([1, 0]);
});

test('a turned picture is laid out on its side', () => {
  const [{ width, height }] = picturesInRows(plan([picture('a.png', { rotation: 90 })], {}).rows);
  expect(width / height).toBeCloseTo(0.75);
});

test.each([
  ['columnWidth', 'inches', '3.25 in'],
  ['rowHeight', 'cm', '11.43 cm'],
])('a %s that cannot fit is reported with the largest that can', (key, units, largest) => {
  expect(findMisfit(PAPERS.letter, settings({ [key]: 9000, units }))).toContain(
    `the largest that fits is ${largest}`,
  );
  expect(
    findMisfit(PAPERS.letter, settings({ [key]: parseLength(largest.split(' ')[0], units) })),
  ).toBeUndefined();
});

test('63 columns fit on Letter, and too many rows are reported with the most that fit', () => {
  expect(plan(pictures(63), { rows: 1, columns: 63, captions: false }).columnWidths).toHaveLength(63);
  expect(() => plan(pictures(1), { rows: 40 })).toThrow(/40 rows do not fit.*at most 16 rows/);
});

test('a caption too long for any page is refused by name', () => {
  expect(() => plan([picture('long.png', { text: 'word '.repeat(2000) })], {})).toThrow(
    /long.png is too long/,
  );
});

test('at four a page, a row of unlike wide pictures starts at its top, and their captions are level', () => {
  const list = [3000, 2250].map((height) => picture(`${height}.png`, { width: 4000, height }));
  const [{ cells }] = plan(list, { rows: 2, columns: 2, rowHeight: 'page' }).rows;
  expect(cells.map(({ verticalAlignment }) => verticalAlignment)).toEqual(['top', 'top']);
  const [first, second] = cells.map(({ blocks: [{ format, height }] }) => format.before + height / EMU);
  expect(Math.abs(first - second)).toBeLessThan(1);
});
