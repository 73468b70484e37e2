import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { NO_ENTRIES } from '../../src/model/picture';
import { defaultSettings } from '../../src/model/settings';
import { parseScript } from '../../src/script/parse';
import { printScript } from '../../src/script/print';
import { emf } from '../pictures/rig/made';
import {
  area,
  arrow,
  countOf,
  label,
  pixelsOf,
  RED,
  secretPicture,
  showsSecret,
} from '../pictures/rig/marks';
import { expectValid } from '../rig/validator';
import { lines, workspace } from './workspace';

const marksIn = (script: string) =>
  parseScript(script).statements.flatMap(({ value }) => (value?.kind ? value : []));

test('marks are read as people type them', () => {
  const script =
    'picture CROP 10 20,5 30% 40 % / picture  hide 0, 0, 100, 100 / picture arrow 90 80 .5 5 / picture label 5 95 “#3  Crack”';
  expect(marksIn(lines(script))).toEqual([
    area('crop', 10, 20.5, 30, 40),
    area('hide', 0, 0, 100, 100),
    arrow(90, 80, 0.5, 5),
    label(5, 95, '#3  Crack'),
  ]);
});

test('Copy as script gives the same marks and outline back', () => {
  const marks = [
    { kind: 'crop', x: 0.1, y: 33.33, toX: 0.3, toY: 100 },
    area('circle', 1, 2, 3, 4),
    arrow(9, 8, 7, 6),
    label(1, 2, '"3 mm" \\ 屋根'),
  ];
  const file = { name: 'a.jpg', path: 'a.jpg', modified: 0 };
  const edits = { rotation: 90, marks };
  const script = printScript({ ...defaultSettings(), outline: true }, [
    { ...NO_ENTRIES, file, page: 0, facts: { format: 'jpeg' }, edits },
  ]);
  expect(parseScript(script).mistakes).toEqual([]);
  expect(marksIn(script)).toEqual(marks);
  expect(script).toContain('\noutline on\n');
});

test('every mistake in a mark is told before anything runs', async () => {
  const { wpi } = workspace({ 'plan.emf': emf(5080, 2540) });
  const marks = [
    'crop 10 10 95 20',
    'box 10 10 0 5',
    'hide 10 10 20',
    'circle -5 0 5 5',
    'arrow 5 5 5 5',
    'label 50 50',
    `label 5 5 ${'x'.repeat(81)}`,
  ];
  const script = [
    'selection large.jpg',
    ...marks.map((mark) => `picture ${mark}`),
    'selection plan.emf',
    'picture hide 0 0 9 9',
  ];
  const { status, problems } = await wpi(
    [
      ...script,
      'selection large.jpg',
      ...Array(101).fill('picture box 1 1 1 1'),
      'send',
      'save as doc out.docx',
    ].join('\n'),
  );
  expect(status).not.toBe(0);
  expect(problems.filter((line) => /^\d+: /.test(line))).toEqual(
    [
      /^2:.*add up to 105/,
      /^3:.*empty/,
      /^4:.*such as 10 20 30 25/,
      /^5:.*percentages/,
      /^6:.*starts where it ends/,
      /^7:.*then its text/,
      /^8:.*80 characters/,
      /^10:.*plan\.emf.*cannot be cropped or marked/,
      /^112:.*100 marks/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

test('a crop gives the picture its shape on the page, and leaves Word nothing to bring back', async () => {
  const { documentOf, bytes } = workspace();
  const { pictures } = await documentOf(
    'selection large.jpg / picture crop 0 0 90 90 / picture crop 0 0 50 25 / picture rotate 90 / selection large.jpg / send',
  );
  expect(pictures.map(({ extent }) => (extent.width / extent.height).toFixed(2))).toEqual(['0.33', '1.50']);
  expect(Object.values(pictures[0].crop)).toEqual([0, 0, 0, 0]);
  await expectValid(bytes());
});

test('a picture of a table in the document is hidden for good by its row number', async () => {
  const { documentOf } = workspace({ 'secret.jpg': await secretPicture('jpeg') });
  const job =
    'selection large.jpg / selection secret.jpg / send / goto table 1 / edit table / pick 2 / picture hide 60 60 30 30 / send';
  const { parts, pictures } = await documentOf(job);
  const media = Object.keys(parts).filter((name) => name.includes('media/'));
  expect([pictures.length, ...(await Promise.all(media.map((name) => showsSecret(parts[name]))))]).toEqual([
    2,
    false,
    false,
  ]);
});

test('one picture with the same mark at two sizes has equally thick lines', async () => {
  const { documentOf } = workspace({
    'white.png': await sharp({ create: { width: 2000, height: 1000, channels: 3, background: 'white' } })
      .png()
      .toBuffer(),
  });
  const { pictures } = await documentOf(
    'quality original / selection white.png / picture arrow 0 50 100 50 / geometry 1x1 / send / geometry 1x3 / send',
  );
  for (const { bytes, extent } of pictures) {
    const { at, width, height } = await pixelsOf(bytes);
    const thickness = Array.from({ length: height }, (_, y) => at(width / 2, y)).filter(
      (colour) => colour === RED,
    ).length;
    expect((thickness * extent.width) / 12_700 / width).toBeCloseTo(2.25, 0);
  }
  expect(pictures[0].extent.width).toBeGreaterThan(2.5 * pictures[1].extent.width);
});

describe.each(['220', 'original'])('at quality %s', (quality) => {
  test('no part of the document shows what was hidden', async () => {
    const formats = ['jpeg', 'png', 'svg'];
    const files = await Promise.all(
      formats.map(async (format) => [`secret/a.${format}`, await secretPicture(format)]),
    );
    const { documentOf } = workspace(Object.fromEntries(files));
    const { parts } = await documentOf(
      `quality ${quality} / selection secret / picture hide 60 60 30 30 / picture box 5 5 20 20 / send`,
    );
    const media = Object.keys(parts).filter((name) => !/\.(xml|rels)$/.test(name));
    expect(media.filter((name) => !/\.(jpe?g|png)$/.test(name))).toEqual([]);
    expect(await Promise.all(media.map((name) => showsSecret(parts[name])))).toEqual([false, false, false]);
    expect(countOf(await pixelsOf(parts[media.find((name) => name.endsWith('png'))]), RED)).toBeGreaterThan(
      100,
    );
  });
});

test('an outline goes round each picture, in a new table and in the cells of one, and changes no size', async () => {
  const { documentOf, bytes } = workspace();
  const job = 'geometry 3x2 / rowheight page / postinsert same table / selection pics / send / send';
  const plain = await documentOf(job);
  const outlined = await documentOf(`outline on / ${job}`);
  expect([plain, outlined].map(({ xml }) => xml().match(/<a:ln /g)?.length)).toEqual([undefined, 6]);
  expect(outlined.pictures.map(({ extent }) => extent)).toEqual(plain.pictures.map(({ extent }) => extent));
  await expectValid(bytes());
});
