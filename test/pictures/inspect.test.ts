import { randomBytes } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { hasFileType, isSystemFile } from '../../src/model/fileTypes';
import { createNodeLibrary } from '../../src/pictures/nodeLibrary';
import { SAMPLE_NAMES } from '../../src/pictures/samples';
import { driverOf, fileOf } from './rig/driver';
import { bmp, card, jpegSegment, sample, tiff, withSegments } from './rig/made';

const { library, inspect } = driverOf(createNodeLibrary());
const refusal = (message: RegExp) => ({ name: 'UserError', message: expect.stringMatching(message) });
const photo = sample('Front_elevation.jpg');
const latin1 = (text: string) => Buffer.from(text, 'latin1');

describe('refusals', () => {
  test.each([
    ['an empty file', Buffer.alloc(0), /empty\. Copy/],
    ['a text file', Buffer.from('Notes from the site visit\r\n'), /a text file, not a picture\. Add/],
    ['a web page', Buffer.from('<!DOCTYPE html><html><svg></svg></html>'), /a web page/],
    ['the start of a PDF', Buffer.from('%PDF-1.7\n'), /cut off/],
    ['a video', latin1('\0\0\0\x14ftypqt  \0\0\0\0qt  '), /a video/],
    ['a Photoshop file', latin1('8BPS\0\x01'), /Photoshop.*Save it as a JPEG or PNG/],
    ['a raw photo', tiff({ tags: { 256: 1, 257: 1, 50706: 1 }, strips: [Buffer.alloc(1)] }), /camera raw/],
    ['unknown bytes', Buffer.from([1, 2, 3, 4]), /not a picture in a known format/],
    ['a cut-off JPEG', photo.subarray(0, -2000), /cut off.*Copy or download it again/],
    [
      'a cut-off JPEG whose embedded preview is whole',
      withSegments(photo, jpegSegment(0xe1, latin1('Exif\0\0\xff\xd8\xff\xd9'))).subarray(0, -2000),
      /cut off/,
    ],
  ])('%s is refused with its cause and a remedy', async (_, file, message) => {
    await expect(inspect(file)).rejects.toMatchObject(refusal(message));
  });

  test('a header that claims 60,000 by 60,000 pixels is refused', async () => {
    const made = (format: string) => card().toFormat(format).toBuffer();
    const [jpeg, png, gif, avif] = await Promise.all(['jpeg', 'png', 'gif', 'avif'].map(made));
    const frame = jpeg.indexOf('ffc0', 0, 'hex');
    for (const side of [0, 1]) {
      jpeg.writeUInt16BE(60_000, frame + 5 + 2 * side);
      png.writeUInt32BE(60_000, 16 + 4 * side);
      gif.writeUInt16LE(60_000, 6 + 2 * side);
      avif.writeUInt32BE(60_000, avif.indexOf('ispe') + 8 + 4 * side);
    }
    const scan = tiff({ tags: { 256: 60_000, 257: 60_000 }, strips: [Buffer.alloc(9)] });
    for (const file of [
      jpeg,
      png,
      gif,
      avif,
      scan,
      bmp({ width: 60_000, height: 60_000, bits: 24, pixels: [] }),
    ]) {
      await expect(inspect(file)).rejects.toMatchObject(refusal(/60,000 × 60,000 pixels.*250 megapixels/));
    }
  });

  test('a file over 200 MB is refused unread', async () => {
    const file = { ...fileOf(photo), open: async () => ({ size: 201 * 1024 * 1024 }) };
    await expect(library.inspect(file)).rejects.toMatchObject(refusal(/201 MB, and the limit is 200 MB/));
  });

  test('a file that cannot be opened says so, and is tried again when asked again', async () => {
    let isThere = false;
    const file = {
      ...fileOf(photo),
      open: async () => (isThere ? new Blob([photo]) : Promise.reject(new Error())),
    };
    await expect(library.inspect(file)).rejects.toMatchObject(refusal(/moved, changed or locked/));
    isThere = true;
    expect(await library.inspect(file)).toHaveLength(1);
  });
});

test('only a small part of a large photo is read', async () => {
  const blob = new Blob([photo.subarray(0, -2), Buffer.alloc(4_000_000), photo.subarray(-2)]);
  let read = 0;
  const counted = { size: blob.size, slice: (start, end) => ((read += end - start), blob.slice(start, end)) };
  await library.inspect({ ...fileOf(photo), open: async () => counted });
  expect(read).toBeLessThan(100_000);
});

test('what a phone appends to a photo does not make it look cut off', async () => {
  const video = randomBytes(1_500_000).map((byte) => byte & 0x7f);
  expect(await inspect(Buffer.concat([photo, video]))).toMatchObject([{ width: 1200, height: 900 }]);
});

describe('date taken and description', () => {
  const exif = (ImageDescription: string, DateTimeOriginal = '2024:02:29 08:05:09') =>
    card().withExif({ IFD0: { ImageDescription }, IFD2: { DateTimeOriginal } });
  const xmp = (content: string) => jpegSegment(0xe1, 'http://ns.adobe.com/xap/1.0/\0', content);
  const iptc = (text: Buffer) =>
    jpegSegment(
      0xed,
      'Photoshop 3.0\x008BIM\x04\x04\0\0\0\0\0\0\x1c\x02\x78\0',
      Buffer.from([text.length]),
      text,
    );

  test.each(['jpeg', 'png', 'webp', 'avif'])('a %s gives both from EXIF', async (format) => {
    const [facts] = await inspect(await exif('North wall').toFormat(format).toBuffer());
    expect(facts).toMatchObject({ format, taken: '2024-02-29T08:05:09', description: 'North wall' });
  });

  test('XMP comes before IPTC, and IPTC before EXIF', async () => {
    const jpeg = await exif('From EXIF').jpeg().toBuffer();
    const caption = iptc(latin1('Fa\xe7ade \x96 east'));
    const packet = xmp(`<dc:description><rdf:Alt><rdf:li xml:lang="de">Dach</rdf:li>
      <rdf:li xml:lang="x-default">Roof &amp; 屋根&#xA;&lt;north&gt;</rdf:li></rdf:Alt></dc:description>`);
    expect((await inspect(withSegments(jpeg, caption)))[0].description).toBe('Façade – east');
    expect((await inspect(withSegments(jpeg, caption, packet)))[0].description).toBe('Roof & 屋根 <north>');
  });

  test.each([
    ['OLYMPUS DIGITAL CAMERA         ', '0000:00:00 00:00:00'],
    ['SONY DSC', '2023:02:30 10:00:00'],
    ['       ', '    :  :     :  :  '],
  ])("a camera's filler (%s, %s) counts as absent", async (description, date) => {
    expect(await inspect(await exif(description, date).jpeg().toBuffer())).toEqual([
      { format: 'jpeg', width: 96, height: 64 },
    ]);
  });

  test('a description that only mentions a camera is kept', async () => {
    const text = 'Damaged digital camera';
    expect((await inspect(await exif(text).jpeg().toBuffer()))[0].description).toBe(text);
  });

  test('broken EXIF costs the picture nothing', async () => {
    const broken = jpegSegment(0xe1, latin1('Exif\0\0II*\0\xff\xff\xff\x7f'));
    expect(await inspect(withSegments(await card().jpeg().toBuffer(), broken))).toMatchObject([
      { width: 96 },
    ]);
  });
});

test('the sample names are the files in public/samples', () => {
  expect(readdirSync(new URL('../../public/samples', import.meta.url)).sort()).toEqual(
    [...SAMPLE_NAMES].sort(),
  );
});

test('file types go by the last extension in any case, and system files are known', () => {
  const names = ['a.JPG', 'a.b.jpeg', 'a.jpg.txt', 'jpg', 'a.png', 'a.HEIF'];
  expect(names.filter((name) => hasFileType(name, ['jpeg', 'heic']))).toEqual([
    'a.JPG',
    'a.b.jpeg',
    'a.HEIF',
  ]);
  expect(['Thumbs.db', '.DS_Store', '._a.jpg', '_a.jpg', 'thumbs.jpg'].map(isSystemFile)).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
});
