import type { PixelSize } from '../../model/picture';
import { readBlob, within, type Bytes } from '../bytes';
import type { Header } from '../headers/header';
import { WHOLE_PROFILE } from '../headers/jpegSegments';
import { loaded } from '../problems';
import type { Stored } from '../raster';
import { decodeWhole, halved } from './canvas';
import { refuseDamaged } from './damage';
import { jpegColours } from '../headers/jpegChecks';
import { browser } from './trials';

/** A PNG of at least `size`, from a decoder of our own. */
export type Unpacker = (bytes: Bytes, header: Header, size: PixelSize) => Promise<Bytes>;

/** Browsers disagree on the formats whose EXIF orientation they apply, so none gets to see it. */
async function readUnturned({ blob, header }: Stored, ignoresProfile: boolean): Promise<Bytes> {
  const { exif, orientation, format, profile } = header;
  const bytes = await readBlob(blob);
  // WebKit applies a profile even when it is asked not to, so the segment loses its name.
  if (ignoresProfile && profile) bytes.fill(0, profile.start - WHOLE_PROFILE.length, profile.start);
  if (!exif || !orientation) return bytes;
  if (format === 'png') {
    // The chunk has a checksum, so it is cut out whole.
    return bytes.copyWithin(exif.start - 8, exif.start + exif.length + 4).subarray(0, -exif.length - 12);
  }
  within(bytes, exif).fill(0);
  return bytes;
}

/** A JPEG can be decoded at any number of eighths of its size, for a fraction of the work. */
async function decodeScaledJpeg(
  data: Bytes,
  { width, height }: Header,
  size: PixelSize,
): Promise<ImageBitmap | undefined> {
  const eighths = Math.ceil(8 * Math.max(size.width / width, size.height / height));
  if (eighths >= 8) return undefined;
  const decoder = new ImageDecoder({
    data,
    transfer: [data.buffer],
    type: 'image/jpeg',
    desiredWidth: Math.ceil((width * eighths) / 8),
    desiredHeight: Math.ceil((height * eighths) / 8),
  });
  try {
    const { image } = await decoder.decode();
    const isEnough = image.displayWidth >= size.width && image.displayHeight >= size.height;
    // The bitmap shares the frame's pixels, and Chromium draws it several times faster than the frame.
    return await Promise.resolve(isEnough ? createImageBitmap(image) : undefined).finally(() =>
      image.close(),
    );
  } finally {
    decoder.close();
  }
}

/** Without its press profile, a browser shows CMYK in neon colours. */
async function needsOwnInks(jpeg: Bytes): Promise<boolean> {
  const { isCmyk, profile } = jpegColours(jpeg);
  return isCmyk && !(profile && (await browser('appliesCmykProfile')));
}

/** The stored pixels in sRGB, at `size` or more, by the quickest route that this browser has. */
export async function decode(
  stored: Stored,
  size: PixelSize,
  unpack: Unpacker,
  ignoresProfile: boolean,
): Promise<ImageBitmap> {
  const { blob, header } = stored;
  const unpacked = async (): Promise<ImageBitmap> =>
    decodeWhole(await unpack(await readBlob(blob), header, size), 'png');
  if (header.format === 'tiff') return unpacked();
  // Safari reads HEIC itself, and has no need of libheif.
  if (header.format === 'heic') return decodeWhole(blob, 'heic').catch(unpacked);
  const bytes = await readUnturned(stored, ignoresProfile);
  if (header.format === 'avif' || header.format === 'webp') {
    const { decodeAvif, decodeWebp } = await loaded(import('./webFormats'));
    return header.format === 'avif' ? decodeAvif(bytes, header, size) : decodeWebp(bytes, size);
  }
  await refuseDamaged(bytes, header.format);
  if (header.format !== 'jpeg') return decodeWhole(bytes, header.format);
  if (!header.wordReads && (await needsOwnInks(bytes))) return unpacked();
  const canScale = typeof ImageDecoder !== 'undefined';
  const scaled = canScale ? await decodeScaledJpeg(bytes, header, size).catch(() => undefined) : undefined;
  if (scaled) return scaled;
  // The scaling decoder takes the bytes away.
  const whole = bytes.length > 0 ? bytes : await readUnturned(stored, ignoresProfile);
  // WebKit halves far quicker here than on a canvas. Shrinking by more at once would spoil fine text.
  return decodeWhole(whole, 'jpeg', halved(header, size));
}
