import { ascii, viewOf, type ByteReader } from '../bytes';
import { readExif } from '../metadata/exif';
import { addTags, metadataOf, type Tags } from '../metadata/metadata';
import { readXmp } from '../metadata/xmp';
import type { Header } from './header';

/** An animation frame's position and timing, which its own chunks follow. */
const FRAME_HEAD = 16;

function uint24(view: DataView, offset: number): number {
  return view.getUint16(offset, true) + (view.getUint8(offset + 2) << 16);
}

export async function readWebp(file: ByteReader): Promise<Header> {
  const end = (await file.view(4, 4)).getUint32(0, true) + 8;
  file.expect(end);
  const header: Header = { format: 'webp', width: 0, height: 0 };
  const tags: Tags = {};
  for (let offset = 12; offset + 8 <= end;) {
    const head = await file.bytes(offset, 8);
    const [type, length, start] = [ascii(head, 0, 4), viewOf(head).getUint32(4, true), offset + 8];
    const isFirstFrame = type === 'ANMF' && header.lossless === undefined;
    offset = start + (isFirstFrame ? FRAME_HEAD : length + (length % 2));
    if (type === 'VP8X') {
      const view = await file.view(start, 10);
      [header.width, header.height] = [uint24(view, 4) + 1, uint24(view, 7) + 1];
    } else if (type === 'VP8 ') {
      const view = await file.view(start, 10);
      header.width ||= view.getUint16(6, true) & 0x3fff;
      header.height ||= view.getUint16(8, true) & 0x3fff;
      header.lossless = false;
    } else if (type === 'VP8L') {
      const sides = (await file.view(start, 5)).getUint32(1, true);
      header.width ||= (sides & 0x3fff) + 1;
      header.height ||= ((sides >> 14) & 0x3fff) + 1;
      header.lossless = true;
    } else if (type === 'EXIF') {
      // Some writers keep the prefix that the block has in a JPEG.
      const prefix = ascii(await file.upTo(start, 4), 0, 4) === 'Exif' ? 6 : 0;
      header.exif = { start: start + prefix, length: length - prefix };
      addTags(tags, await readExif(await file.bytes(start + prefix, length - prefix)));
    } else if (type === 'XMP ') {
      addTags(tags, readXmp(await file.bytes(start, length)));
    }
  }
  return { ...header, ...(await metadataOf(tags)) };
}
