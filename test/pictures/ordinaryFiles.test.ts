import { encode as encodePng } from 'fast-png';
import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { closeBrowser, MAIN_HOSTS, openHost } from './rig/hosts';
import { expectNoMetadata, expectQuarters, look } from './rig/look';
import { card, CARD, cardPixels, jpegSegment, sample, withSegments } from './rig/made';
import { OLD_JPEG_TIFFS } from './rig/oldJpeg';
import { exifSegment, jpegParts, strips, tagged } from './rig/tagged';

const small = () => sharp(sample('Front_elevation.jpg')).resize(203, 149);

async function withRestarts() {
  const rows = await Promise.all(
    [0, 16, 32, 48].map((top) => jpegParts(card().extract({ left: 0, top, width: 96, height: 16 }))),
  );
  const head = withSegments((await jpegParts(card())).head, jpegSegment(0xdd, Buffer.of(0, 6)));
  return Buffer.concat([
    head,
    ...rows.flatMap(({ pixels }, at) => [pixels, Buffer.of(0xff, at < 3 ? 0xd0 + at : 0xd9)]),
  ]);
}

const JPEGS = {
  baseline: () => small().jpeg().toBuffer(),
  progressive: () => small().jpeg({ progressive: true, quality: 95 }).toBuffer(),
  'progressive, with scans of its own choice': () => small().jpeg({ mozjpeg: true }).toBuffer(),
  grey: () => small().toColourspace('b-w').jpeg().toBuffer(),
  'full-chroma': () => small().jpeg({ chromaSubsampling: '4:4:4' }).toBuffer(),
  'one-colour': () =>
    sharp({ create: { width: 800, height: 600, channels: 3, background: '#b43c3c' } })
      .jpeg()
      .toBuffer(),
  restarting: withRestarts,
};

const GREYS = '000000 555555 aaaaaa ffffff';
/** Two by two, from black to `white`. */
const ramp = (white: number, count = 1) =>
  [0, 1, 2, 3].flatMap((step) => Array(count).fill(Math.round((step * white) / 3)));
const deepTiff = (values, tags = {}, options = {}) =>
  tagged(
    {
      256: 2,
      257: 2,
      258: 8 * values.BYTES_PER_ELEMENT,
      262: 1,
      ...strips(Buffer.from(values.buffer)),
      ...tags,
    },
    options,
  );
const deepPng = (values: number[]) =>
  encodePng({ width: 2, height: 2, depth: 16, channels: values.length / 4, data: Uint16Array.from(values) });
const swapped = (values: number[]) => Uint16Array.from(values, (value) => (value >> 8) | (value << 8));

afterAll(closeBrowser);

describe.each(MAIN_HOSTS)('ordinary files in %s', (name) => {
  let host;
  beforeAll(async () => void (host = await openHost(name)));
  afterAll(() => host.close());

  test.each(Object.entries(JPEGS))(
    'a %s JPEG needs no end marker, and every one of its rows',
    async (_, make) => {
      const file = await make();
      const { hash } = await host.prepare(file, { side: 60 });
      for (const cut of [1, 2])
        expect((await host.prepare(file.subarray(0, -cut), { side: 60 })).hash).toBe(hash);
      expect(file.equals((await host.prepare(file.subarray(0, -2), { original: true })).bytes)).toBe(true);
      const lastScan = file.lastIndexOf('ffda', undefined, 'hex');
      for (const length of [lastScan, lastScan + 20, file.length - 3, file.length - 12]) {
        await expect(host.inspect(file.subarray(0, length))).rejects.toThrow('cut off');
      }
    },
  );

  test('padding after the last row is no harm, but padding in its place is', async () => {
    const file = await JPEGS.baseline();
    const padded = (cut: number) => Buffer.concat([file.subarray(0, -cut), Buffer.alloc(50_000)]);
    expect((await host.prepare(padded(2))).hash).toBe((await host.prepare(file)).hash);
    await expect(host.inspect(padded(500))).rejects.toThrow('cut off');
  });

  describe('Adobe RGB that only EXIF states', () => {
    const [STORED, SHOWN] = ['b43c3c'.repeat(4), 'd03939'.repeat(4)];
    const red = () => sharp({ create: { width: 64, height: 48, channels: 3, background: '#b43c3c' } });
    const byIndex = { 34665: { 40961: 65535, 40965: { 1: 'R03' } } };
    const jpeg = async (tags: object, ...more: Buffer[]) =>
      withSegments(await red().jpeg().toBuffer(), exifSegment(tags), ...more);

    test.each([
      ['by its index', () => jpeg(byIndex), SHOWN],
      ['by its index, in a photo on its side', () => jpeg({ 274: 6, ...byIndex }), SHOWN],
      ['by its colour space', () => jpeg({ 34665: { 40961: 2 } }), SHOWN],
      [
        'in a TIFF',
        async () =>
          tagged({
            256: 64,
            257: 48,
            258: [8, 8, 8],
            262: 2,
            277: 3,
            ...strips(await red().raw().toBuffer()),
            ...byIndex,
          }),
        SHOWN,
      ],
      [
        'is not there with the index of sRGB',
        () => jpeg({ 34665: { 40961: 65535, 40965: { 1: 'R98' } } }),
        STORED,
      ],
      [
        'is over once an editor has set sRGB',
        () => jpeg({ 34665: { 40961: 1, 40965: { 1: 'R03' } } }),
        STORED,
      ],
      [
        'gives way to a profile',
        async () => withSegments(await red().withIccProfile('srgb').jpeg().toBuffer(), exifSegment(byIndex)),
        STORED,
      ],
    ])('%s', async (_, make, colour) => {
      const file = await make();
      for (const side of [20, 900])
        await expectQuarters((await host.prepare(file, { side })).bytes, colour, 3);
      const { bytes } = await host.prepare(file, { original: true });
      await expectQuarters(bytes, colour, 3);
      // What went in no longer claims to be Adobe RGB.
      await expectQuarters((await host.prepare(bytes)).bytes, colour, 4);
    });
  });

  test.each([
    ...[10, 12, 14].map((bits) => [
      `a TIFF with ${bits} bits in 16`,
      deepTiff(Uint16Array.from(ramp(2 ** bits - 1))),
      `only ${bits} of`,
    ]),
    ['a big-endian one', deepTiff(swapped(ramp(4095)), {}, { little: false }), 'only 12 of'],
    [
      'one in colour',
      deepTiff(Uint16Array.from(ramp(4095, 3)), { 258: [16, 16, 16], 262: 2, 277: 3 }),
      'only 12 of',
    ],
    ['one where zero is white', deepTiff(Uint16Array.from(ramp(4095).reverse()), { 262: 0 }), 'only 12 of'],
    ['a PNG with 12 bits in 16', deepPng(ramp(4095)), 'only 12 of'],
    ['one with full opacity', deepPng(ramp(1023).flatMap((value) => [value, 65535])), 'only 10 of'],
    ['a TIFF of signed samples', deepTiff(Int16Array.of(-1000, 0, 1000, 2000), { 339: 2 }), 'lowest value'],
    ['a TIFF of fractions', deepTiff(Float32Array.of(0.1, 0.2, 0.3, 0.4), { 339: 3 }), 'lowest value'],
  ])('%s runs from black to white, with a note', async (_, file, note) => {
    for (const original of [false, true]) {
      const prepared = await host.prepare(file, { original });
      await expectQuarters(prepared.bytes, GREYS, 1);
      expect(prepared.note).toContain(note);
    }
  });

  test.each([
    [
      'a TIFF of packed 12-bit samples',
      deepTiff(Uint8Array.from(Buffer.from('000555aaafff', 'hex')), { 258: 12 }),
      GREYS,
    ],
    ['a TIFF that uses its 16 bits', deepTiff(Uint16Array.from(ramp(65535))), GREYS],
    ['a dim PNG that uses them', deepPng(ramp(30_000)), '000000 272727 4e4e4e 757575'],
    [
      'a dark TIFF that was widened from 8 bits',
      deepTiff(Uint16Array.from(ramp(3 * 257))),
      '000000 010101 020202 030303',
    ],
  ])('%s is left as it is', async (_, file, quarters) => {
    const { bytes, note } = await host.prepare(file);
    await expectQuarters(bytes, quarters, 1);
    expect(note).toBeUndefined();
  });

  test('a BigTIFF goes in, in either byte order and in tiles, with its date', async () => {
    const tags = {
      256: 96,
      257: 64,
      258: [8, 8, 8],
      262: 2,
      277: 3,
      ...strips(cardPixels()),
      34665: { 36867: '2024:05:03 09:15:00' },
    };
    for (const little of [true, false]) {
      const { facts, bytes } = await host.prepare(tagged(tags, { big: true, little }));
      expect(facts).toEqual({ format: 'tiff', width: 96, height: 64, taken: '2024-05-03T09:15:00' });
      await expectQuarters(bytes, CARD.join(' '), 0);
    }
    const tiled = await card()
      .tiff({ bigtiff: true, compression: 'lzw', tile: true, tileWidth: 32, tileHeight: 32 })
      .toBuffer();
    await expectQuarters((await host.prepare(tiled)).bytes, CARD.join(' '), 0);
    await expect(host.inspect(tiled.subarray(0, 200))).rejects.toThrow('cut off');
  });

  test.each(Object.entries(OLD_JPEG_TIFFS))('old-style JPEG in a TIFF goes in: %s', async (_, make) => {
    const { format, bytes } = await host.prepare(await make());
    expect({ format, ...(await look(bytes)) }).toMatchObject({ format: 'jpeg', width: 96, height: 64 });
    await expectQuarters(bytes, CARD.join(' '), 8);
    await expectNoMetadata(bytes);
  });
});
