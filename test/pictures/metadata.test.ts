import { deflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { sortPictures } from '../../src/model/sort';
import { createNodeLibrary } from '../../src/pictures/nodeLibrary';
import { encode, PHRASES } from '../rig/codePages';
import { fileOf } from './rig/driver';
import { card, jpegSegment } from './rig/made';
import { exifSegment, iptcSegment, photoWith, withPngChunk, xmpSegment } from './rig/tagged';

const library = createNodeLibrary();
const factsOf = async (bytes, name?: string) => (await library.inspect(fileOf(await bytes, name)))[0];
const windows = (text: string) => Buffer.from(`${text}\0`, 'utf16le');
const userComment = (encoding: string, text: Buffer) => ({
  34665: { 37510: Buffer.concat([Buffer.from(encoding.padEnd(8, '\0')), text]) },
});
const alt = (name: string, text: string) =>
  `<${name}><rdf:Alt><rdf:li xml:lang="x-default">${text}</rdf:li></rdf:Alt></${name}>`;
const pngWith = async (type: string, ...content) =>
  withPngChunk(await card().png().toBuffer(), type, ...content);

describe('a description', () => {
  const TEXT = 'Loose tile, Küche';
  test.each([
    ["Windows' Title", () => photoWith(exifSegment({ 270: 'Loose tile, K?che', 40091: windows(TEXT) }))],
    ["Windows' Comments", () => photoWith(exifSegment({ 40092: windows(TEXT) }, { little: false }))],
    ["Windows' Subject", () => photoWith(exifSegment({ 40095: windows(TEXT) }))],
    [
      "Windows' Comments, behind a camera's filler",
      () => photoWith(exifSegment({ 270: 'SONY DSC', 40091: windows('SONY DSC'), 40092: windows(TEXT) })),
    ],
    ["the camera's comment", () => photoWith(exifSegment(userComment('ASCII', Buffer.from(`${TEXT}    `))))],
    [
      'one in Unicode',
      () => photoWith(exifSegment(userComment('UNICODE', windows(TEXT).swap16()), { little: false })),
    ],
    [
      'one in the wrong byte order',
      () => photoWith(exifSegment(userComment('UNICODE', windows(TEXT)), { little: false })),
    ],
    ["XMP's title", () => photoWith(xmpSegment(alt('dc:title', TEXT)))],
    ["XMP's comment", () => photoWith(xmpSegment(alt('exif:UserComment', TEXT)))],
    ["ACDSee's caption", () => photoWith(xmpSegment(`<rdf:Description acdsee:caption="${TEXT}"/>`))],
    ["IPTC's headline", () => photoWith(iptcSegment({ 5: 'Other', 105: TEXT }))],
    ["IPTC's title", () => photoWith(iptcSegment({ 5: TEXT }))],
    ["a JPEG's comment", () => photoWith(jpegSegment(0xfe, TEXT))],
    ["a PNG's text", () => pngWith('tEXt', 'Description\0', Buffer.from(TEXT, 'latin1'))],
    ["a PNG's compressed text", () => pngWith('zTXt', 'Comment\0\0', deflateSync(TEXT))],
    [
      "a PNG's compressed XMP",
      () => pngWith('iTXt', 'XML:com.adobe.xmp\0\x01\0\0\0', deflateSync(alt('dc:description', TEXT))),
    ],
    ["a PNG's title", () => pngWith('iTXt', 'Title\0\0\0de\0Titel\0', TEXT)],
  ])('is read from %s', async (_, make) => {
    expect((await factsOf(make())).description).toBe(TEXT);
  });

  const described = async (text: string) =>
    (await factsOf(photoWith(exifSegment({ 270: text, 271: 'Apple', 272: 'iPhone 13' })))).description;

  test('is not what a camera or a program writes by itself', async () => {
    const fillers = `MOULTRIE DIGITAL GAME CAMERA|ACME DIGITAL CAMERA|KODAK Digital Still Camera|KONICA MINOLTA DIGITAL CAMERA|Digital Camera|
      SAMSUNG CAMERA PICTURES|SAMSUNG|<Samsung i85, Samsung VLUU i85>|Apple iPhone 13|DCIM\\100GOPRO\\GOPR0001.JPG|default|dav|oplus_32|
      Exif_JPEG_PICTURE|IMG_0042|DSC01234.JPG|Screenshot|Created with GIMP|CREATOR: gd-jpeg v1.0 (using IJG JPEG v62)|Lavc58.134.100|
      File written by Adobe Photoshop 5.0|Processed with VSCO with c1 preset|{"sha1":"00ff"}|filter: 0; fileterIntensity: 0.0; filterMask: 0; module: photo|
      FM=0 FC=000000000 ZOOM=1|0000|***`;
    for (const text of fillers.split('|')) expect(await described(text.trim()), text).toBeUndefined();
  });

  test('is kept where a person may have typed it', async () => {
    const texts = `Damaged digital camera|SECURITY CAMERA|Camera|Apple|Samsung fridge, door seal|Smart meter|Room: kitchen; floor: 2|Width = 3 mm|
      Created by the tenant|P1|12|[Draft] Roof|Made with lime mortar|屋根`;
    for (const text of texts.split('|')) expect(await described(text.trim())).toBe(text.trim());
  });

  test.each([
    ['windows-1251', 'Трещина в стене у главного входа'],
    ['windows-1250', 'Pęknięcie ściany przy wejściu głównym'],
    ['shift-jis', '北側の外壁にひび割れがあります'],
    ['gbk', '北侧外墙有裂缝，需要修补'],
  ])('in %s is read in IPTC, EXIF and a comment', async (encoding, text) => {
    const bytes = encode(text, encoding);
    for (const place of [
      iptcSegment({ 120: bytes }),
      exifSegment({ 270: bytes }),
      jpegSegment(0xfe, bytes),
    ]) {
      expect(await factsOf(photoWith(place))).toEqual({
        format: 'jpeg',
        width: 96,
        height: 64,
        description: text,
      });
    }
  });

  test('of a word or two in any code page is right, or marked as in doubt', async () => {
    for (const { encoding, phrases } of PHRASES) {
      const { description, otherReadings } = await factsOf(
        photoWith(iptcSegment({ 120: encode(phrases[0], encoding) })),
      );
      expect(description === phrases[0] || otherReadings?.length > 0, phrases[0]).toBe(true);
    }
  });
});

describe('the date taken', () => {
  test.each([
    [
      "Lightroom's XMP",
      () => photoWith(xmpSegment('<a photoshop:DateCreated="2024-05-03T09:15:00+02:00"/>')),
    ],
    [
      "XMP's copy of EXIF",
      () => photoWith(xmpSegment('<exif:DateTimeOriginal>2024-05-03T09:15</exif:DateTimeOriginal>')),
    ],
    ['IPTC', () => photoWith(iptcSegment({ 55: '20240503', 60: '091500+0200' }))],
    ["a PNG's text", () => pngWith('tEXt', 'Creation Time\0Fri, 3 May 2024 09:15:00 +0200')],
    [
      'EXIF before all else',
      () =>
        photoWith(
          xmpSegment('<a photoshop:DateCreated="2001-01-01"/>'),
          exifSegment({ 34665: { 36867: '2024:05:03 09:15:00' } }),
        ),
    ],
  ])('is read from %s, and not from the name', async (_, make) => {
    expect((await factsOf(make(), 'IMG-20200101-WA0001.jpg')).taken).toBe('2024-05-03T09:15:00');
  });

  test('is not the day on which an editor made the file', async () => {
    const packet = xmpSegment('<a xmp:CreatorTool="Adobe Photoshop" xmp:CreateDate="2024-05-03T09:15:00"/>');
    expect(
      (await factsOf(photoWith(packet, exifSegment({ 306: '2024:05:03 09:15:00' })))).taken,
    ).toBeUndefined();
  });

  const [DAY, TIME] = ['2024-05-03', '2024-05-03T21:15:07'];
  test.each([
    ['IMG-20240503-WA0007.jpg', DAY],
    ['WhatsApp Image 2024-05-03 at 21.15.07 (2).jpeg', TIME],
    ['WhatsApp Image 2024-05-03 at 9.15.07 PM.jpeg', TIME],
    ['WhatsApp Bild 2024-05-03 um 21.15.07_3fa2b1c4.jpg', TIME],
    ['signal-2024-05-03-211507_002.jpeg', TIME],
    ['signal-2024-05-03-21-15-07-123.jpg', TIME],
    ['photo_2024-05-03_21-15-07.jpg', TIME],
    ['photo_12@03-05-2024_21-15-07.jpg', TIME],
    ['KakaoTalk_20240503_211507123.jpg', TIME],
    ['IMG20240503211507.jpg', TIME],
    ['Screenshot 2024-05-03 at 9.15.07\u202fPM.png', TIME],
    ['Screenshot_20240503-211507.png', TIME],
    ['스크린샷 2024-05-03 오후 9.15.07.png', TIME],
    [`mmexport${new Date(TIME).getTime()}.jpg`, TIME],
    ['Dach 03.05.2024.jpg', DAY],
    ['2024-05-03 Roof 12.jpg', DAY],
    ['IMG_20240503_999999.jpg', DAY],
    ['IMG_20241345.jpg', undefined],
    ['Invoice 120240503.jpg', undefined],
    ['Part 2024050312.jpg', undefined],
    ['Roof 03-05-2024.jpg', undefined],
    ['20240503-ab12-4cde-8f00-0123456789ab.jpg', undefined],
  ])('of %s, which has no metadata, is %s', async (name, taken) => {
    expect((await factsOf(photoWith(), name)).taken).toBe(taken);
  });

  test('orders a burst by fractions of a second, and a date with no time before that day’s times', async () => {
    const shot = (fraction: string) =>
      photoWith(exifSegment({ 34665: { 36867: '2024:05:03 00:15:00', 37521: fraction } }));
    const files = {
      a: shot('9'),
      b: shot('10'),
      c: shot('500 '),
      d: shot('050'),
      e: photoWith(xmpSegment('<a exif:DateTimeOriginal="2024-05-03T00:15:00.7"/>')),
      f20240503: photoWith(),
    };
    const items = await Promise.all(
      Object.entries(files).map(async ([path, bytes]) => ({
        file: { path, modified: 0 },
        facts: await factsOf(bytes, path),
      })),
    );
    expect(
      sortPictures(items, 'taken')
        .map(({ file }) => file.path[0])
        .join(''),
    ).toBe('fdbcea');
  });
});
