import { unzlibSync } from 'fflate';
import UTIF from 'utif2';
import type { PixelSize } from '../../model/picture';
import type { Bytes } from '../bytes';
import { COMPRESSION } from '../headers/tiff';
import { TAG } from '../headers/tiffDirectory';
import { rareCompression, damaged } from '../problems';
import { unpackLzw } from './lzw';

const LOWEST_BIT_FIRST = 2;

/** How one strip or tile is coded. `length` is its size in bytes when it is decompressed. */
export interface Coding extends PixelSize {
  length: number;
  compression: number;
  fillOrder: number;
  faxOptions: number;
  /** Makes a JPEG file of a part, which shares its tables with the others. */
  asJpeg(part: Bytes, size: PixelSize): Bytes;
}

/** UTIF's JPEG decoder, which its types leave out. */
export interface JpegDecoder extends PixelSize {
  parse(jpeg: Uint8Array): void;
  getData(options: PixelSize & { isSourcePDF: boolean }): Uint8ClampedArray;
}

function unpackJpeg(coded: Bytes, coding: Coding): Uint8Array {
  const { width, height, length } = coding;
  const decoder = new (UTIF as unknown as { JpegDecoder: new () => JpegDecoder }).JpegDecoder();
  decoder.parse(coding.asJpeg(coded, { width, height }));
  if (decoder.width !== width || decoder.height < height) throw damaged();
  // As in a PDF, and unlike in a JPEG file, inks are not stored inverted.
  const samples = decoder.getData({ width, height: decoder.height, isSourcePDF: true });
  if (samples.length / decoder.height !== length / height) throw damaged();
  return new Uint8Array(samples.buffer);
}

/** UTIF is shown each part as a page of one strip. */
function unpackFax(coded: Bytes, { width, height, compression, faxOptions }: Coding): Uint8Array {
  const tags = {
    [TAG.width]: width,
    [TAG.height]: height,
    [TAG.compression]: compression,

    [TAG.faxOptions]: faxOptions,
    [TAG.stripOffsets]: 0,
    [TAG.stripLengths]: coded.length,
  };
  const page = Object.fromEntries(
    Object.entries(tags).map(([tag, value]) => [`t${tag}`, [value]]),
  ) as UTIF.IFD;
  UTIF.decodeImage(coded.slice().buffer, page);
  return page.data;
}

function unpackBits(coded: Bytes, length: number): Uint8Array {
  const out = new Uint8Array(length);
  let written = 0;
  for (let at = 0; at < coded.length && written < length;) {
    const code = coded[at++] ?? 0;
    if (code < 128) out.set(coded.subarray(at, (at += code + 1)).subarray(0, length - written), written);
    if (code > 128) out.fill(coded[at++] ?? 0, written, written + 257 - code);
    written += code < 128 ? code + 1 : code > 128 ? 257 - code : 0;
  }
  return out.subarray(0, written);
}

function reverseBits(byte: number): number {
  let reversed = 0;
  for (let bit = 0; bit < 8; bit++) reversed = (reversed << 1) | ((byte >> bit) & 1);
  return reversed;
}

export function decompress(stored: Bytes, coding: Coding): Uint8Array {
  if ([COMPRESSION.jpeg, COMPRESSION.oldJpeg].includes(coding.compression)) return unpackJpeg(stored, coding);
  const coded = coding.fillOrder === LOWEST_BIT_FIRST ? stored.map(reverseBits) : stored;
  switch (coding.compression) {
    case COMPRESSION.none:
      return coded;
    case COMPRESSION.huffman:
    case COMPRESSION.fax3:
    case COMPRESSION.fax4:
      return unpackFax(coded, coding);
    case COMPRESSION.lzw:
      return unpackLzw(coded, coding.length);
    case COMPRESSION.deflate:
    case COMPRESSION.oldDeflate:
      return unzlibSync(coded, { out: new Uint8Array(coding.length) });
    case COMPRESSION.packBits:
      return unpackBits(coded, coding.length);
    default:
      throw rareCompression('TIFF');
  }
}
