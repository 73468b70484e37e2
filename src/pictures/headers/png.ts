import { ascii, viewOf, type ByteReader } from '../bytes';
import { readExif } from '../metadata/exif';
import { addTags, metadataOf, type Tags } from '../metadata/metadata';
import { readPngText } from '../metadata/pngText';
import { checkPixelSize, damaged } from '../problems';
import { pixelAspectOf, type Header } from './header';
import { PNG_SIGNATURE } from './pngChunks';

/** A gAMA chunk's value for the curve that sRGB approximates. */
const SRGB_GAMMA = 45_455;

export async function readPng(file: ByteReader): Promise<Header> {
  const header: Header = { format: 'png', width: 0, height: 0, lossless: true, wordReads: true };
  const tags: Tags = {};
  let hasPixels = false;
  for (let offset = PNG_SIGNATURE.length; ;) {
    const head = await file.bytes(offset, 8);
    const [length, type, start] = [viewOf(head).getUint32(0), ascii(head, 4, 4), offset + 8];
    if (!/^[a-z]{4}$/i.test(type) || (type === 'IEND' && !hasPixels)) throw damaged();
    if (type === 'IEND') return { ...header, ...(await metadataOf(tags)) };
    offset = start + length + 4;
    if (type === 'IDAT' || type === 'fdAT') {
      hasPixels = true;
      continue;
    }
    const data = await file.bytes(start, length);
    const view = viewOf(data);
    // A profile says what the values mean, so such a picture is as dark as it was meant to be.
    if (type === 'iCCP' || type === 'cICP') header.ownDecoder = false;
    if (type === 'IHDR') {
      [header.width, header.height] = [view.getUint32(0), view.getUint32(4)];
      checkPixelSize(header);
      header.ownDecoder = data[8] === 16;
    } else if (type === 'pHYs') {
      header.pixelAspect = pixelAspectOf(view.getUint32(0), view.getUint32(4));
    } else if (type === 'eXIf') {
      header.exif = { start, length };
      addTags(tags, await readExif(data));
    } else if (['tEXt', 'zTXt', 'iTXt'].includes(type)) {
      addTags(tags, await readPngText(type, data));
    } else if (
      type === 'acTL' ||
      type === 'cICP' ||
      (type === 'iCCP' && !ascii(data, 0, 80).includes('sRGB')) ||
      (type === 'gAMA' && Math.abs(view.getUint32(0) - SRGB_GAMMA) > 1000)
    ) {
      header.wordReads = false;
    }
  }
}
