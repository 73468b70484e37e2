import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { closeBrowser, MAIN_HOSTS, openHost } from './rig/hosts';
import { expectQuarters } from './rig/look';
import { card, CARD, cardPixels, emf, jpegSegment, wmf } from './rig/made';
import { exifSegment, iptcSegment, photoWith, strips, tagged, withPngChunk, xmpSegment } from './rig/tagged';

const SECRET = 'SECRET-PLACE';
const TAGS = { 315: SECRET, 34853: { 1: 'N', 18: SECRET } };
const XMP = `<x:xmpmeta xmlns:x="adobe:ns:meta/"><exif:GPSLatitude xmlns:exif="exif">${SECRET}</exif:GPSLatitude></x:xmpmeta>`;
const words = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);
const padded = (bytes: Buffer) => Buffer.concat([bytes], 4 * Math.ceil(bytes.length / 4));

const jpeg = () =>
  photoWith(exifSegment(TAGS), xmpSegment(XMP), iptcSegment({ 90: SECRET }), jpegSegment(0xfe, SECRET));
const png = async () =>
  withPngChunk(
    withPngChunk(await card().png().toBuffer(), 'eXIf', tagged(TAGS)),
    'tEXt',
    `Location\0${SECRET}`,
  );
const made = (format: string) => () =>
  card()
    .withExif({ IFD3: { GPSMapDatum: SECRET } })
    .withXmp(XMP)
    .toFormat(format, { effort: 1 })
    .toBuffer();

const PHOTOS = {
  JPEG: jpeg,
  "JPEG with a maker's own segments and a video": async () =>
    Buffer.concat([
      await photoWith(...[0xe0, 0xe2, 0xe5, 0xeb, 0xee].map((marker) => jpegSegment(marker, SECRET))),
      Buffer.from(SECRET),
    ]),
  'JPEG with no end marker': async () => Buffer.concat([(await jpeg()).subarray(0, -2), Buffer.from(SECRET)]),
  PNG: png,
  WebP: made('webp'),
  AVIF: made('avif'),
  GIF: async () =>
    Buffer.concat([
      (await card().gif().toBuffer()).subarray(0, -1),
      Buffer.from(`!\xfe\x0c${SECRET}\0;`, 'latin1'),
    ]),
  TIFF: () => tagged({ 256: 96, 257: 64, 258: [8, 8, 8], 262: 2, 277: 3, ...strips(cardPixels()), ...TAGS }),
};

const drawing = (content: string, attributes = '') =>
  Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" width="96" height="64" ${attributes}>${content}</svg>`,
  );
const address = (bytes: Buffer, type = 'image/jpeg') =>
  `data:${type};base64,${bytes.toString('base64').replace(/.{76}/g, '$&\n')}`;
const holding = (bytes: Buffer, type?: string) =>
  drawing(`<image width="96" height="64" href="${address(bytes, type)}"/>`);

/** All that would be stored, with what is in base64 decoded. */
function stored({ bytes, svg = '' }) {
  const inner = [...svg.matchAll(/base64,([^"')&]*)/g)].map(([, text]) => Buffer.from(text, 'base64'));
  return Buffer.concat([bytes, Buffer.from(svg), ...inner]);
}

/** An EMF+ picture object over two records, which part inside the photo's EXIF block. */
function emfHolding(photo: Buffer) {
  const object = padded(Buffer.concat([words(0xdbc01002, 1, 0, 0, 0, 0, 1), photo]));
  const at = 4 * Math.ceil(object.indexOf(SECRET) / 4) + 4;
  const records = [object.subarray(0, at), object.subarray(at)].map((part) =>
    Buffer.concat([
      words(0x46, 32 + part.length, 20 + part.length),
      Buffer.from('EMF+'),
      words(0x85004008, 16 + part.length, 4 + part.length, object.length),
      part,
    ]),
  );
  const plain = emf(5080, 2540);
  const file = Buffer.concat([plain.subarray(0, 88), ...records, plain.subarray(88)]);
  file.writeUInt32LE(file.length, 48);
  const photoIn = (bytes: Buffer) =>
    Buffer.concat([bytes.subarray(148, 120 + at), bytes.subarray(152 + at, -20)]);
  const headersIn = (bytes: Buffer) =>
    Buffer.concat([bytes.subarray(0, 148), bytes.subarray(120 + at, 152 + at), bytes.subarray(-20)]);
  return { file, photoIn, headersIn };
}

afterAll(closeBrowser);

describe.each(MAIN_HOSTS)('no location gets through in %s', (name) => {
  let host;
  beforeAll(async () => void (host = await openHost(name)));
  afterAll(() => host.close());

  test.each(Object.entries(PHOTOS))(
    'from a %s, scaled or not, alone or inside a drawing',
    async (_, make) => {
      const photo = await make();
      expect(photo.includes(SECRET)).toBe(true);
      for (const [file, side] of [
        [photo, 48],
        [photo, 900],
        [holding(photo), 96],
      ]) {
        const prepared = await host.prepare(file, { side });
        expect(stored(prepared).includes(SECRET)).toBe(false);
        await expectQuarters(prepared.bytes, CARD.join(' '));
      }
    },
  );

  test('from any other part of a drawing', async () => {
    const photo = await jpeg();
    const parts = [
      `<metadata>${SECRET}</metadata><!-- ${SECRET} -->`,
      `<filter id="f"><feImage href="${address(photo)}"/></filter>`,
      `<style>g { background: url("${address(photo)}") }</style><g style="mask: url(${address(photo)})"/>`,
      `<image width="9" height="9" href="${address(holding(photo), 'image/svg+xml')}"/>`,
      `<g data-source="${address(photo)}"/>`,
    ];
    const file = drawing(parts.join(''), `content="&lt;mxfile&gt;${address(photo)}"`);
    expect(stored({ bytes: file, svg: file.toString() }).includes(SECRET)).toBe(true);
    expect(stored(await host.prepare(file)).includes(SECRET)).toBe(false);
  });

  test.each([
    ['JPEG', jpeg],
    ['PNG', png],
  ])('from a %s inside an EMF, whose records stay whole', async (_, make) => {
    const { file, photoIn, headersIn } = emfHolding(await make());
    const bytes = Buffer.from((await host.prepare(file)).bytes);
    expect([photoIn(file).includes(SECRET), photoIn(bytes).includes(SECRET)]).toEqual([true, false]);
    expect(headersIn(bytes)).toEqual(headersIn(file));
    await expectQuarters(photoIn(bytes), CARD.join(' '));
    expect(file.equals((await host.prepare(file, { original: true })).bytes)).toBe(true);
  });

  test('from the EMF that a WMF carries', async () => {
    const { file: inner, photoIn } = emfHolding(await jpeg());
    const head = Buffer.concat([words(22 + inner.length / 2, 0x000f0626), Buffer.from('\0\0WMFC')], 44);
    const plain = wmf(300, 100);
    const { bytes } = await host.prepare(
      Buffer.concat([plain.subarray(0, -6), head, inner, plain.subarray(-6)]),
    );
    const photo = photoIn(Buffer.from(bytes).subarray(-6 - inner.length, -6));
    expect(photo.includes(SECRET)).toBe(false);
    await expectQuarters(photo, CARD.join(' '));
  });
});
