import { zlibSync } from 'fflate';
import type { PixelSize } from '../../model/picture';
import { ascii, joinBytes, viewOf, type Bytes } from '../bytes';
import { crc32 } from '../crc32';
import type { Pixels } from '../encoding';
import { PNG_SIGNATURE } from '../headers/png';
import { shrinkTowards } from './shrink';

const EIGHT_BIT_RGBA = [8, 6, 0, 0, 0];

function uint32(value: number): Bytes {
  const bytes = new Uint8Array(4);
  viewOf(bytes).setUint32(0, value);
  return bytes;
}

function chunk(type: string, ...content: ArrayLike<number>[]): Bytes[] {
  const body = joinBytes([new TextEncoder().encode(type), ...content]);
  return [uint32(body.length - 4), body, uint32(crc32(body))];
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
    ...chunk('IHDR', uint32(width), uint32(height), EIGHT_BIT_RGBA),
    ...(isRgbProfile ? chunk('iCCP', new TextEncoder().encode('source\0\0'), zlibSync(profile)) : []),
    ...chunk('IDAT', zlibSync(rows, { level: 0 })),
    ...chunk('IEND'),
  ]);
}
