import { ascii, ByteReader, viewOf, type Bytes } from '../bytes';
import { TAG, TiffDirectory } from '../headers/tiffDirectory';
import { parseTaken } from './dates';
import { readGps } from './gps';
import type { Tags } from './metadata';

const COLOUR_SPACE = { srgb: 1, adobe: 2 };
/** The Design rule for Camera File system marks an "option file", which is in Adobe RGB, with this index. */
const OPTION_FILE = 'R03';

/** Broken metadata is common, and no reason to refuse a picture or its other fields. */
function ifReadable<T>(value: Promise<T>): Promise<T | undefined> {
  return value.catch(() => undefined);
}

async function bytesOf(directory: TiffDirectory | undefined, tag: number): Promise<Bytes> {
  return (directory && (await ifReadable(directory.bytes(tag)))) ?? new Uint8Array();
}

async function textOf(directory: TiffDirectory | undefined, tag: number): Promise<string> {
  return ascii(await bytesOf(directory, tag), 0, 100)
    .replace(/\0[^]*/, '')
    .trim();
}

function utf16(bytes: Bytes, littleEndian = true): string {
  return new TextDecoder(littleEndian ? 'utf-16le' : 'utf-16be').decode(bytes).replace(/\0[^]*/, '');
}

/** Eight bytes name the encoding. Windows writes Unicode in its own byte order, whatever the file's. */
function userComment(field: Bytes, littleEndian: boolean): string | Bytes | undefined {
  const [encoding, text] = [ascii(field, 0, 8), field.subarray(8)];
  if (/^(ASCII|JIS|\0{8})/.test(encoding)) {
    // Some cameras keep data of their own here.
    return text.some((byte) => byte > 0 && byte < 9) ? undefined : text;
  }
  if (!/^UNICODE/i.test(encoding)) return undefined;
  const [little, big] = [utf16(text), utf16(text, false)];
  const plain = (reading: string): number => reading.replace(/[^ -~\ufeff]/g, '').length;
  return (plain(little) === plain(big) ? littleEndian : plain(little) > plain(big)) ? little : big;
}

async function dateOf(
  exif: TiffDirectory,
  dateTag: number,
  fractionTag: number,
): Promise<string | undefined> {
  const [date, fraction] = [await textOf(exif, dateTag), await textOf(exif, fractionTag)];
  return parseTaken(`${date}.${fraction}`);
}

async function isAdobeRgb(exif: TiffDirectory): Promise<boolean> {
  const space = await ifReadable(exif.number(TAG.colourSpace));
  // An editor that converts to sRGB may leave the camera's index as it was.
  if (space === COLOUR_SPACE.srgb || space === COLOUR_SPACE.adobe) return space === COLOUR_SPACE.adobe;
  const interoperability = await ifReadable(exif.child(TAG.interoperabilityDirectory));
  return (await textOf(interoperability, TAG.interoperabilityIndex)) === OPTION_FILE;
}

export async function exifOf(main: TiffDirectory): Promise<Tags> {
  const exif = (await ifReadable(main.child(TAG.exifDirectory))) ?? main;
  const orientation = (await ifReadable(main.number(TAG.orientation))) ?? 1;
  const gps = await ifReadable(main.child(TAG.gpsDirectory));
  return {
    ...(gps && (await ifReadable(readGps(gps)))),
    orientation: orientation >= 2 && orientation <= 8 ? orientation : undefined,
    isAdobeRgb: await isAdobeRgb(exif),
    make: await textOf(main, TAG.make),
    model: await textOf(main, TAG.model),
    exifArtist: await bytesOf(main, TAG.artist),
    windowsAuthor: utf16(await bytesOf(main, TAG.windowsAuthor)),
    exifDate:
      (await dateOf(exif, TAG.dateTimeOriginal, TAG.fractionOriginal)) ??
      (await dateOf(exif, TAG.dateTimeDigitized, TAG.fractionDigitized)),
    exifDescription: await bytesOf(main, TAG.description),
    exifComment: userComment(await bytesOf(exif, TAG.userComment), main.littleEndian),
    windowsTitle: utf16(await bytesOf(main, TAG.windowsTitle)),
    windowsComment: utf16(await bytesOf(main, TAG.windowsComment)),
    windowsSubject: utf16(await bytesOf(main, TAG.windowsSubject)),
  };
}

export async function readExif(block: Bytes): Promise<Tags> {
  const main = await ifReadable(TiffDirectory.read(new ByteReader(block)));
  return main ? exifOf(main) : {};
}

/** A copy for pixels that have been made upright and sRGB, so that no viewer does either again. */
export async function settledExif(block: Bytes): Promise<Bytes | undefined> {
  const copy = new Uint8Array(block);
  const main = await ifReadable(TiffDirectory.read(new ByteReader(copy)));
  if (!main) return undefined;
  const exif = await ifReadable(main.child(TAG.exifDirectory));
  for (const entry of [main.entries.get(TAG.orientation), exif?.entries.get(TAG.colourSpace)]) {
    if (entry && entry.length !== 2) return undefined;
    if (entry) viewOf(copy).setUint16(entry.start, 1, main.littleEndian);
  }
  return copy;
}
