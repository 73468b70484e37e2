import { zlibSync } from 'fflate';
import type { PixelSize } from '../../model/picture';
import { ascii, joinBytes, type Bytes } from '../bytes';
import type { Pixels } from '../encoding';
import { PNG_SIGNATURE, pngChunk, uint32 } from '../headers/pngChunks';
import { shrinkTowards } from './shrink';

const EIGHT_BIT_RGBA = [8, 6, 0, 0, 0];

/** A picture from a decoder of our own, with what the user should know of it. */
export interface Decoded {
  png: Bytes;
  note?: string;
}

/**
 * Hands pixels that we decoded to the host's own decoder, which applies their colour profile.
 * The PNG is not compressed, and little larger than `size` needs.
 */
export function asPng(decoded: Pixels, size: PixelSize, profile?: Bytes): Bytes {
  const { data, width, height } = shrinkTowards(decoded, size);
  const rowLength = width * 4;
  const rows = new Uint8Array((rowLength + 1) * height);
  for (let y = 0; y < height; y++) {
    rows.set(data.subarray(y * rowLength, (y + 1) * rowLength), y * (rowLength + 1) + 1);
  }
  const isRgbProfile = profile && ascii(profile, 16, 4) === 'RGB ';
  return joinBytes([
    PNG_SIGNATURE,
    pngChunk('IHDR', uint32(width), uint32(height), EIGHT_BIT_RGBA),
    ...(isRgbProfile ? [pngChunk('iCCP', new TextEncoder().encode('source\0\0'), zlibSync(profile))] : []),
    pngChunk('IDAT', zlibSync(rows, { level: 0 })),
    pngChunk('IEND'),
  ]);
}
