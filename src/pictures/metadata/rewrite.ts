import { ascii, ByteReader, joinBytes, viewOf, type Bytes } from '../bytes';
import type { Header } from '../headers/header';
import { MARKER, MAX_SEGMENT_DATA, segment, segmentsIn } from '../headers/jpegSegments';
import { PNG_SIGNATURE, pngChunk } from '../headers/pngChunks';
import { settledExif } from './exif';
import { MARKED_COMMENT } from './metadata';

const PNG_HEADER_END = 33;
const PNG_PICTURE_CHUNKS = ['IHDR', 'PLTE', 'tRNS', 'sRGB', 'IDAT', 'IEND'];

/** Of the application segments, only JFIF's and Adobe's say how to read the pixels. */
function isJpegMetadata(marker: number, name: string): boolean {
  if (marker === MARKER.app0) return name !== 'JFIF';
  if (marker === MARKER.app14) return name !== 'Adob';
  return marker === MARKER.comment || marker >> 4 === 0xe;
}

/** It ends with the first picture: what phones append holds a location of its own. */
function bareJpeg(bytes: Bytes): Bytes {
  const kept: Bytes[] = [];
  let keptFrom = 0;
  for (const { marker, start, end, data } of segmentsIn(bytes)) {
    if (marker === MARKER.end) return joinBytes([...kept, bytes.subarray(keptFrom, end)]);
    if (!isJpegMetadata(marker, ascii(data, 0, 4))) continue;
    kept.push(bytes.subarray(keptFrom, start));
    keptFrom = end;
  }
  throw new RangeError('The JPEG has no end marker');
}

function barePng(bytes: Bytes): Bytes {
  const kept: ArrayLike<number>[] = [PNG_SIGNATURE];
  for (let offset = PNG_SIGNATURE.length, type = ''; type !== 'IEND';) {
    const end = offset + 12 + viewOf(bytes).getUint32(offset);
    type = ascii(bytes, offset + 4, 4);
    if (PNG_PICTURE_CHUNKS.includes(type)) kept.push(bytes.subarray(offset, end));
    offset = end;
  }
  return joinBytes(kept);
}

/** The same sRGB pixels, coded as they were, with nothing else. */
export function withoutMetadata(bytes: Bytes, format: 'jpeg' | 'png'): Bytes {
  return format === 'jpeg' ? bareJpeg(bytes) : barePng(bytes);
}

function withSegment(jpeg: Bytes, added: Bytes): Bytes {
  const afterJfif = jpeg[3] === MARKER.app0 ? 4 + viewOf(jpeg).getUint16(4) : 2;
  return joinBytes([jpeg.subarray(0, afterJfif), added, jpeg.subarray(afterJfif)]);
}

/** Gives an upright JPEG the EXIF block of the file that it was made from, where that fits in a segment. */
export async function withExifOf(source: Blob, { exif }: Header, jpeg: Bytes): Promise<Bytes> {
  const block = exif && (await settledExif(await new ByteReader(source).bytes(exif.start, exif.length)));
  const name = new TextEncoder().encode('Exif\0\0');
  if (!block || name.length + block.length > MAX_SEGMENT_DATA) return jpeg;
  return withSegment(jpeg, segment(MARKER.app1, name, block));
}

export function withMarkedComment(bytes: Bytes, format: 'jpeg' | 'png'): Bytes {
  const encoded = (text: string): Bytes => new TextEncoder().encode(text);
  if (format === 'jpeg') return withSegment(bytes, segment(MARKER.comment, encoded(MARKED_COMMENT)));
  const comment = pngChunk('tEXt', encoded(`Comment\0${MARKED_COMMENT}`));
  return joinBytes([bytes.subarray(0, PNG_HEADER_END), comment, bytes.subarray(PNG_HEADER_END)]);
}
