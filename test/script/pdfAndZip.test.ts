import { deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { readZipFolder } from '../../src/model/zip/folder';
import { unzip } from '../../src/model/zip/unpack';
import { LOCKED, pdf, TWO_PAGES } from '../fixtures/pdfs';
import { restate, withRawNames, withSwollenEntry } from '../fixtures/zips';
import { encode } from '../rig/codePages';
import { expectValid } from '../rig/validator';
import { captionsOf, lines, PNG, workspace } from './workspace';

const NAMED = 'caption prefix "" / caption suffix "" / caption text {folder}:{name}';

/** The colours at the middle of each quarter, in reading order. */
async function quarters({ bytes }) {
  const { data, info } = await sharp(bytes).removeAlpha().raw().toBuffer({ resolveWithObject: true });
  const names = { '255,0,0': 'red', '0,0,255': 'blue', '255,255,255': 'white' };
  const at = (x, y) => 3 * (Math.floor(y * info.height) * info.width + Math.floor(x * info.width));
  return [at(0.25, 0.25), at(0.75, 0.25), at(0.25, 0.75), at(0.75, 0.75)]
    .map((start) => names[data.subarray(start, start + 3).join()])
    .join(' ');
}

describe('a PDF', () => {
  test('gives its pages, upright or as they are turned', async () => {
    const { documentOf, bytes } = workspace({ 'plan.pdf': TWO_PAGES });
    const { pictures } = await documentOf(
      'selection plan.pdf / selection plan.pdf / picture page 1 / picture rotate 270 / send',
    );
    expect(await Promise.all(pictures.map(quarters))).toEqual([
      'red white red white',
      'blue blue white white',
      'white white red red',
    ]);
    await expectValid(bytes());
  });

  test.each([
    ['220', 1320],
    ['original', 1980],
  ])(
    'with quality %s, a small page that is printed large is drawn with sharp edges',
    async (quality, pixels) => {
      const { documentOf } = workspace({ 'plan.pdf': pdf([{ content: '0 0 72 72 re f' }]) });
      const { pictures } = await documentOf(
        `geometry 1x1 / colwidth 6.3 / quality ${quality} / selection plan.pdf / send`,
      );
      const { data, info } = await sharp(pictures[0].bytes)
        .greyscale()
        .raw()
        .toBuffer({ resolveWithObject: true });
      expect(info.width).toBeGreaterThanOrEqual(pixels);
      expect(
        data.subarray(0, info.width).filter((grey) => grey > 0 && grey < 255).length,
      ).toBeLessThanOrEqual(1);
    },
  );

  test('is cropped, turned and hidden as any picture is, with a detail as sharp as the whole', async () => {
    const stripes = Array.from({ length: 18 }, (_, index) => `${72 + 4 * index} 0 2 72 re`).join(' ');
    const { documentOf } = workspace({
      'plan.pdf': TWO_PAGES,
      'stripes.pdf': pdf([{ content: `${stripes} f` }]),
    });
    const { pictures } = await documentOf(
      'geometry 1x1 / colwidth 3 / selection plan.pdf / picture page 1 / picture crop 47 45 6 12 / picture rotate 90 / selection stripes.pdf / picture crop 50 0 50 100 / picture hide 75 0 25 100 / send',
    );
    expect(await quarters(pictures[0])).toBe('red red white white');
    expect((await sharp(pictures[0].bytes).metadata()).width).toBeGreaterThan(600);
    const { data, info } = await sharp(pictures[1].bytes)
      .greyscale()
      .raw()
      .toBuffer({ resolveWithObject: true });
    const hasBlack = (from, to) => data.subarray(from * info.width, to * info.width).includes(0);
    expect([hasBlack(0, 0.5), hasBlack(0.52, 1)]).toEqual([true, false]);
  });

  test('is taken by a pattern for PDFs, and not by a folder or any other', async () => {
    const { documentOf } = workspace({
      'job/plan.pdf': TWO_PAGES,
      'job/a.png': PNG,
      'job/more.zip': zipSync({ 'z.png': PNG }),
    });
    const document = await documentOf(
      `${NAMED} / selection job / selection job/* / selection job/*.pdf / selection job/*.zip / send`,
    );
    expect(captionsOf(document)).toEqual(['job:a', 'job:a', 'job:plan', 'job:plan', 'more:z']);
  });

  test('shows its comments, runs no script, and says where a font is missing', async () => {
    const font =
      '<</Type/Font/Subtype/Type0/BaseFont/MS-Mincho/Encoding/UniJIS-UCS2-H/DescendantFonts[<</Type/Font/Subtype/CIDFontType2/BaseFont/MS-Mincho/CIDSystemInfo<</Registry(Adobe)/Ordering(Japan1)/Supplement 2>>>>]>>';
    const page = {
      content: 'BT /F 8 Tf 100 2 Td <5c4b6839> Tj ET',
      entries: `/Resources<</Font<</F${font}>>>>/Annots[<</Subtype/Square/Rect[0 0 72 72]/IC[1 0 0]/C[1 0 0]>>]`,
    };
    const catalog = '/OpenAction<</S/JavaScript/JS(while\\(true\\){})>>';
    const { wpi, read } = workspace({ 'plan.pdf': pdf([page], { catalog }) });
    const { status, problems } = await wpi(lines('selection plan.pdf / send / save as doc out.docx'));
    expect([status, problems]).toEqual([0, [expect.stringMatching(/note: .*does not contain its font/)]]);
    expect(await quarters(read().pictures[0])).toBe('red white red white');
  });
});

describe('a zip file', () => {
  const VISIT = zipSync({
    'Visit/': new Uint8Array(),
    'Visit/north/10.png': PNG,
    'Visit/north/2.png': [PNG, { level: 0 }],
    'Visit\\south\\2.png': PNG,
    'Visit/plan.pdf': TWO_PAGES,
    'Visit/.hidden/3.png': PNG,
    'Visit/log.csv': Buffer.from('south/2.png,Gutter'),
    '__MACOSX/Visit/north/._2.png': Buffer.from('fork'),
    '../../top.png': PNG,
  });

  test.each([
    ['visit.zip', ['visit:top', 'north:2', 'north:10', 'south:2']],
    ['VISIT.ZIP\\visit\\North', ['north:2', 'north:10']],
    ['visit.zip/Visit/*/2.png', ['north:2', 'south:2']],
    ['visit.zip/Visit/south/2.png', ['south:2']],
    ['visit.zip/Visit/plan.pdf', ['Visit:plan', 'Visit:plan']],
    ['folder.zip', ['folder:a']],
  ])('selection %s', async (path, captions) => {
    const { documentOf } = workspace({ 'visit.zip': VISIT, 'folder.zip/a.png': PNG });
    expect(captionsOf(await documentOf(`${NAMED} / selection ${path} / send`))).toEqual(captions);
  });

  test('can hold the caption sheet', async () => {
    const { documentOf } = workspace({ 'visit.zip': VISIT });
    const document = await documentOf(
      'caption file visit.zip/Visit/log.csv / selection visit.zip/Visit/south / send',
    );
    expect(captionsOf(document)).toEqual(['Figure 1  Gutter']);
  });

  test.each([
    [
      'DOS Western',
      ['Küche', 'Außenwand Süd', 'Türöffnung'],
      ['K\x81che', 'Au\xe1enwand S\x81d', 'T\x81r\x94ffnung'],
    ],
    [
      'DOS Central European',
      ['Pęknięcie ściany', 'Łazienka główna'],
      ['P\xa9kni\xa9cie \x98ciany', '\x9dazienka g\x88\xa2wna'],
    ],
    ['DOS Cyrillic', ['Трещина в стене', 'Крыша'], 'ibm866'],
    ['Shift-JIS, with a backslash in a character', ['北側の外壁の表面', '浴室の天井'], 'shift-jis'],
    ['UTF-8 from a Mac', ['Façade'], ['Fac\xcc\xa7ade']],
  ])('has its names read in %s', async (_, names, stored) => {
    const raw = names.map((name, index) =>
      Array.isArray(stored) ? Buffer.from(`${stored[index]}.png`, 'latin1') : encode(`${name}.png`, stored),
    );
    const folder = await readZipFolder({
      path: 'a.zip',
      open: async () => new Blob([withRawNames(raw, PNG)]),
    });
    expect(folder.files(folder.names.text).map(({ name }) => name)).toEqual(
      names.map((name) => `${name}.png`),
    );
  });

  test('warns where its names are in doubt', async () => {
    const { wpi } = workspace({ 'a.zip': withRawNames([Buffer.from('St\xfdecha.png', 'latin1')], PNG) });
    const { status, problems } = await wpi(lines('selection a.zip / send / save as doc out.docx'));
    expect([status, problems]).toEqual([0, [expect.stringMatching(/^1: warning: .*not certain.*Střecha/)]]);
  });

  test('gives back every byte, however it was packed', () => {
    const content = fc.tuple(fc.uint8Array({ maxLength: 300 }), fc.integer({ min: 1, max: 900 }));
    const check = ([piece, times], level) => {
      const bytes = Buffer.concat(Array(times).fill(piece));
      const zip = restate(zipSync({ 'a.bin': [deflateRawSync(bytes, { level }), { level: 0 }] }), 'a.bin', {
        method: 8,
        size: bytes.length,
      });
      expect(bytes.equals(unzip(zip)['a.bin'])).toBe(true);
    };
    fc.assert(fc.property(content, fc.integer({ min: 0, max: 9 }), check), { seed: 14, numRuns: 200 });
  });
});

const ONE = zipSync({ 'a.png': PNG });

test.each([
  ['a PDF with a password', 'x.pdf', LOCKED, /PDF has a password/],
  ['a cut-off PDF', 'x.pdf', TWO_PAGES.subarray(0, 300), /cut off/],
  ['a damaged PDF', 'x.pdf', '%PDF-1.7\nnothing\n%%EOF', /PDF is damaged/],
  ['a zip file with a password', 'x.zip', restate(ONE, 'a.png', { flags: 1 }), /zip file has a password/],
  ['a cut-off zip file', 'x.zip', ONE.subarray(0, 90), /damaged or cut off/],
  [
    'a wrong checksum',
    'x.zip',
    restate(ONE, 'a.png', { crc: 1 }),
    /"a.png" cannot be read. The zip file is damaged/,
  ],
  ['an unusual packing', 'x.zip', restate(ONE, 'a.png', { method: 14 }), /unusual compression/],
  ['no pictures', 'x.zip', zipSync({ 'a.txt': PNG }), /has no pictures/],
  ['more than 2 GB', 'x.zip', restate(ONE, 'a.png', { size: 2 ** 31 + 1 }), /more than 2 GB/],
  ['a picture of 300 MB', 'x.zip', withSwollenEntry({}, 'a.png', 300), /limit is 200 MB/],
  [
    'a size that lies',
    'x.zip',
    withSwollenEntry({}, 'a.png', 3000, 5000),
    /more than the size that it states/,
  ],
])('%s is an error that names the cause', async (_, name, bytes, cause) => {
  const { wpi } = workspace({ [name]: bytes });
  expect(await wpi(lines(`selection ${name} / send / save as doc out.docx`))).toMatchObject({
    status: 1,
    problems: [expect.stringMatching(cause)],
  });
});
