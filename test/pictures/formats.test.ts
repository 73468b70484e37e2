import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { cardFile } from '../fixtures/cards';
import { closeBrowser, MAIN_HOSTS, openHost } from './rig/hosts';
import { expectQuarters, look } from './rig/look';
import { bmp, card, CARD, cardPixels, emf, grain, jpegSegment, tiff, withSegments, wmf } from './rig/made';

const PALETTE = CARD.map((colour) => parseInt(colour, 16));
const GREYS = '000000 555555 aaaaaa ffffff';
const LEFT_WHITE = 'ffffff 000000 ffffff 000000';
const size = (width: number, height: number) => ({ 256: width, 257: height, 278: height });
const packed = (bits: string) =>
  Buffer.from(bits.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, '0'), 2)));

/** ITU-T T.4's codes for the end of a line, and for a row of eight white and eight black pixels. */
const [EOL, FAX_ROW] = ['000000000001', '10011' + '000101'];
const fax = (tags: object, bits: string) =>
  tiff({ tags: { ...size(16, 2), 258: 1, 262: 0, ...tags }, strips: [packed(bits)] });
const plane = (channel: number) => cardPixels().filter((_, at) => at % 3 === channel);
const greyCard = () =>
  sharp(Buffer.from([0, 85, 170, 255]), { raw: { width: 2, height: 2, channels: 1 } })
    .resize(96, 96, { kernel: 'nearest' })
    .toColourspace('b-w');
const wide = (channel: number) => CARD.map((colour) => Buffer.from(colour, 'hex')[channel] * 257);

const FILES = {
  'a HEIC': [() => cardFile('card.heic')],
  'a tiled HEIC': [() => cardFile('tiled.heic')],
  'a HEIC in Display P3': [() => cardFile('profile.heic')],
  'a HEIC that states Display P3 by its code': [
    () => {
      const file = Buffer.from(cardFile('profile.heic'));
      file.write('nclx\0\x0c\0\x0d\0\x06\x80', file.indexOf('colrprof') + 4, 'latin1');
      return file;
    },
  ],
  ...Object.fromEntries(
    ['none', 'lzw', 'deflate', 'packbits', 'jpeg'].flatMap((compression) => [
      [`a TIFF in ${compression} strips`, [() => card().tiff({ compression, tileHeight: 16 }).toBuffer()]],
      [
        `a TIFF in ${compression} tiles`,
        [() => card().tiff({ compression, tile: true, tileWidth: 64, tileHeight: 48 }).toBuffer()],
      ],
    ]),
  ),
  'a 16-bit TIFF': [() => card().toColourspace('rgb16').tiff({ compression: 'lzw' }).toBuffer()],
  'a grey JPEG TIFF': [() => greyCard().tiff({ compression: 'jpeg' }).toBuffer(), GREYS],
  'a two-bit TIFF': [
    () => greyCard().tiff({ compression: 'lzw', bitdepth: 2, predictor: 'none' }).toBuffer(),
    GREYS,
  ],
  'a TIFF with a plane for each colour': [
    () =>
      tiff({
        tags: { ...size(96, 64), 258: [8, 8, 8], 262: 2, 277: 3, 284: 2 },
        strips: [0, 1, 2].map(plane),
      }),
  ],
  'a TIFF with a palette': [
    () =>
      tiff({
        tags: { ...size(2, 2), 258: 2, 262: 3, 320: [0, 1, 2].flatMap(wide) },
        strips: [packed('0001000010110000')],
      }),
  ],
  'a G3 fax': [() => fax({ 259: 3 }, (EOL + FAX_ROW).repeat(2)), LEFT_WHITE],
  'a two-dimensional G3 fax': [() => fax({ 259: 3, 292: 1 }, `${EOL}1${FAX_ROW}${EOL}011`), LEFT_WHITE],
  'a G3 fax with its lowest bits first': [
    () =>
      fax(
        { 259: 3, 266: 2 },
        (EOL + FAX_ROW)
          .repeat(2)
          .padEnd(48, '0')
          .replace(/.{8}/g, (byte) => [...byte].reverse().join('')),
      ),
    LEFT_WHITE,
  ],
  'a G4 fax': [() => fax({ 259: 4 }, `001${FAX_ROW}11${EOL}${EOL}`), LEFT_WHITE],
  'a one-bit BMP': [
    () => bmp({ width: 2, height: 2, bits: 1, table: [0, 0xffffff], pixels: [128, 0, 0, 0, 128, 0, 0, 0] }),
    LEFT_WHITE,
  ],
  'a top-down four-bit BMP': [
    () => bmp({ width: 2, height: -2, bits: 4, table: PALETTE, pixels: [0x01, 0, 0, 0, 0x23, 0, 0, 0] }),
  ],
  'a four-bit BMP in runs': [
    () =>
      bmp({
        width: 4,
        height: 2,
        bits: 4,
        coding: 2,
        table: PALETTE,
        pixels: [0, 4, 0x22, 0x33, 0, 0, 2, 0x00, 2, 0x11, 0, 1],
      }),
  ],
  'a 16-bit BMP with masks': [
    () =>
      bmp({
        width: 2,
        height: 2,
        bits: 16,
        coding: 3,
        table: [0xf800, 0x7e0, 0x1f],
        pixels: [0x1f, 0, 255, 255, 0, 0xf8, 0xe0, 7],
      }),
    'ff0000 00ff00 0000ff ffffff',
  ],
  'a GIF': [() => card().gif().toBuffer()],
  'a lossless WebP': [() => card().webp({ lossless: true }).toBuffer()],
  'an interlaced PNG': [() => card().png({ progressive: true }).toBuffer()],
  'a grey JPEG': [() => greyCard().jpeg().toBuffer(), GREYS],
};

afterAll(closeBrowser);

describe.each(MAIN_HOSTS)('formats in %s', (name) => {
  let host;
  beforeAll(async () => void (host = await openHost(name)));
  afterAll(() => host.close());

  test.each(Object.entries(FILES))('%s has its colours in their places', async (_, [make, quarters]) => {
    await expectQuarters((await host.prepare(await make())).bytes, quarters ?? CARD.join(' '), 8);
  });

  test.each(['lzw', 'deflate', 'packbits'])(
    'a grainy TIFF in %s decodes to its exact pixels',
    async (compression) => {
      const file = await grain(201, 150).tiff({ compression }).toBuffer();
      const { bytes } = await host.prepare(file, { original: true });
      expect(
        (await sharp(bytes).removeAlpha().raw().toBuffer()).equals(await sharp(file).raw().toBuffer()),
      ).toBe(true);
    },
  );

  test.each(['gif', 'webp'])('an animated %s gives its first frame', async (format) => {
    const frames = await Promise.all([card().png().toBuffer(), card().negate().png().toBuffer()]);
    const file = await sharp(frames, { join: { animated: true } })
      .toFormat(format)
      .toBuffer();
    await expectQuarters((await host.prepare(file)).bytes, CARD.join(' '));
  });

  test('a preview inside a TIFF is not one of its pages', async () => {
    const page = (grey: number, more = {}) => ({
      tags: { ...size(2, 2), 258: 8, 262: 1, ...more },
      strips: [Buffer.alloc(4, grey)],
    });
    const file = tiff(page(0x11), page(0x55, { 254: 1 }), page(0x99));
    expect(await host.inspect(file)).toHaveLength(2);
    await expectQuarters((await host.prepare(file, { page: 1 })).bytes, '999999'.repeat(4), 0);
  });

  test('pixels that are not square are corrected, also under a turn', async () => {
    const density = jpegSegment(0xe0, 'JFIF\0', Buffer.from([1, 1, 1, 0, 200, 0, 100, 0, 0]));
    const jpeg = withSegments(await card().jpeg().toBuffer(), density);
    const scan = await card().tiff({ xres: 8, yres: 4 }).toBuffer();
    for (const file of [jpeg, scan]) {
      const { facts, bytes } = await host.prepare(file, { original: true, rotation: 90 });
      expect(facts).toMatchObject({ width: 96, height: 128 });
      expect(await look(bytes)).toMatchObject({ width: 128, height: 96 });
    }
  });

  test.each([
    ['an EMF', emf(5080, 2540), { format: 'emf', width: 192, height: 96 }],
    ['a placeable WMF', wmf(2880, 1440, 1440), { format: 'wmf', width: 192, height: 96 }],
    ['a bare WMF', wmf(300, 100), { format: 'wmf', width: 576, height: 192 }],
  ])('%s has its own size and goes in as it is', async (_, file, expected) => {
    const { facts, bytes } = await host.prepare(file);
    expect(facts).toEqual(expected);
    expect(file.equals(bytes)).toBe(true);
  });
});
