import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { asPhoneJpeg, phoneExif } from '../../scripts/bench/exif.js';
import { adobeRgbProfile } from '../../src/pictures/colour/adobeRgb';
import { toSrgb } from '../../src/pictures/colour/gamut';
import { isSrgb, readMatrixProfile } from '../../src/pictures/colour/matrixProfile';
import { asPng } from '../../src/pictures/decoders/png';
import { damagedPictures } from '../engines/cases';
import { cardFile } from '../fixtures/cards';
import { closeBrowser, hasBrowser, openHost } from './rig/hosts';
import { expectQuarters } from './rig/look';
import { card, CARD } from './rig/made';

const [RED, GREEN, BLUE, YELLOW] = CARD;
const profileOf = async (name: string) =>
  Buffer.from((await sharp(await card().withIccProfile(name).jpeg().toBuffer()).metadata()).icc);

afterAll(closeBrowser);

describe('a profile of curves and primaries', () => {
  /** Display P3's primaries with another curve, which is put at the end. */
  async function withCurve(type: string, hex: string) {
    const profile = await profileOf('p3');
    const curve = Buffer.concat([Buffer.from(`${type}\0\0\0\0`), Buffer.from(hex, 'hex')]);
    for (const tag of ['rTRC', 'gTRC', 'bTRC']) {
      profile.writeUInt32BE(profile.length, profile.indexOf(tag) + 4);
      profile.writeUInt32BE(curve.length, profile.indexOf(tag) + 8);
    }
    profile.writeUInt32BE(profile.length + curve.length);
    return Buffer.concat([profile, curve]);
  }

  test.each([
    ['Display P3', () => profileOf('p3')],
    ['Adobe RGB', adobeRgbProfile],
    ['a gamma', () => withCurve('curv', '0000000101cd0000')],
    ['a table', () => withCurve('curv', '00000004000018006800ffff')],
  ])('gives the colours that libvips gives: %s', async (_, make) => {
    const profile = await make();
    const level = (at) => (at % 4 === 3 ? 255 : 17 * ((at >> (2 + 4 * (at % 4))) & 15));
    const pixels = {
      width: 64,
      height: 64,
      data: Uint8Array.from({ length: 4 * 4096 }, (_, at) => level(at)),
    };
    const expected = await sharp(asPng(pixels, pixels, profile))
      .raw()
      .toBuffer();
    const { matrix, curves } = readMatrixProfile(profile);
    toSrgb(pixels, matrix, curves);
    const errors = [...pixels.data].map((each, at) => Math.abs(each - expected[at]));
    expect(Math.max(...errors)).toBeLessThanOrEqual(3);
  });

  test('is told from other kinds, from a broken one, and from sRGB by more than its name', async () => {
    const p3 = await profileOf('p3');
    expect(readMatrixProfile(await profileOf('cmyk'))).toBeUndefined();
    expect(readMatrixProfile(p3.subarray(0, -8))).toBeUndefined();
    expect(isSrgb(await profileOf('srgb'))).toBe(true);
    expect(isSrgb(Buffer.concat([p3, Buffer.from('sRGB EOTF with DCI-P3 Color Gamut')]))).toBe(false);
  });
});

test('the command line refuses a JPEG with noise in its scan, and takes one that only draws a warning', async () => {
  const [host, files] = [await openHost('Node'), await damagedPictures()];
  for (const name of ['noise-large.jpg', 'noise-small.jpg'])
    await expect(host.prepare(files[name])).rejects.toThrow('The picture is damaged');
  const jpeg = await card(600, 400).jpeg().toBuffer();
  const scan = jpeg.indexOf('ffda', 'hex');
  const padded = Buffer.concat([jpeg.subarray(0, scan), Buffer.alloc(7, 1), jpeg.subarray(scan)]);
  await expect(sharp(padded).raw().toBuffer()).rejects.toThrow('extraneous');
  await expectQuarters((await host.prepare(padded)).bytes, CARD.join(' '));
});

describe.skipIf(!hasBrowser)("the camera's own thumbnail", () => {
  let host;
  beforeAll(async () => void (host = await openHost('Chromium')));
  afterAll(() => host.close());

  /** A grey photo whose thumbnail is the card, in Display P3's levels. */
  async function photo(exif = {}, thumbnailHeight = 64) {
    const inP3 = await card(96, thumbnailHeight).withIccProfile('p3').png().toBuffer();
    const thumbnail = await sharp(inP3, { ignoreIcc: true }).jpeg({ quality: 95 }).toBuffer();
    const size = { width: 600, height: 400 };
    const grey = await sharp({ create: { ...size, channels: 3, background: '#808080' } })
      .jpeg()
      .toBuffer();
    return asPhoneJpeg(grey, phoneExif({ ...size, thumbnail, ...exif }), await profileOf('p3'));
  }
  const shown = async (file) =>
    sharp((await host.standIn(file)).bytes)
      .autoOrient()
      .png()
      .toBuffer();

  test('stands in upright and in the right colours, and never becomes the thumbnail', async () => {
    const sideways = await photo({ orientation: 6 });
    await expectQuarters(await shown(sideways), `${BLUE} ${RED} ${YELLOW} ${GREEN}`);
    await expectQuarters((await host.thumbnail(sideways)).bytes, '808080'.repeat(4));
    const heic = Buffer.from(cardFile('tiled.heic'));
    heic[heic.indexOf('irot') + 4] = 3;
    await expectQuarters(await shown(heic), `${BLUE} ${RED} ${YELLOW} ${GREEN}`);
  });

  test('is not used where it may show something else', async () => {
    const marks = [{ kind: 'crop', x: 0, y: 0, toX: 0.5, toY: 0.5 }];
    const cases = [
      [await photo(), { marks }],
      [cardFile('tiled.heic'), { marks }],
      [await photo(), { rotation: 180 }],
      [await photo({ width: 1200, height: 800 })],
      [await photo({}, 72)],
      [await photo({ thumbnail: Buffer.from('not a picture') })],
      [await photo({ thumbnail: undefined })],
      [cardFile('card.heic')],
    ];
    for (const [file, ask] of cases) expect(await host.standIn(file, ask)).toBeUndefined();
  });
});
