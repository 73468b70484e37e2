import type { PixelSize } from '../../model/picture';
import type { Bytes } from '../bytes';
import { pressOf, print } from '../colour/press';
import type { Pixels } from '../encoding';
import { damaged, unsupported } from '../problems';

export const PHOTOMETRIC = { whiteIsZero: 0, blackIsZero: 1, rgb: 2, palette: 3, cmyk: 5, yCbCr: 6 };
const ALPHA = { none: 0, multiplied: 1 };
const COLOUR_SAMPLES: Record<number, number> = { 0: 1, 1: 1, 2: 3, 3: 1, 5: 4 };

/** Decompressed rows, each starting on a byte. */
export interface Samples extends PixelSize {
  littleEndian: boolean;
  bits: number;
  count: number;
  photometric: number;
  /** The meaning of the first sample after the colours. */
  alpha: number;
  palette: number[];
  /** One with the samples side by side, or one for each. */
  planes: Uint8Array[];
}

/** Fills `row` with one byte a sample: a palette's index as it is, anything else out of 255. */
function readRow(samples: Samples, y: number, row: Uint8Array): void {
  const { width, bits, count, photometric, planes, littleEndian } = samples;
  const length = (width * count) / planes.length;
  const highByte = bits === 16 && littleEndian ? 1 : 0;
  const start = y * Math.ceil((length * bits) / 8) + highByte;
  const largest = 2 ** Math.min(bits, 8) - 1;
  const scale = photometric === PHOTOMETRIC.palette ? 1 : 255 / largest;
  planes.forEach((plane, offset) => {
    for (let index = 0, out = offset; index < length; index++, out += planes.length) {
      const bit = index * bits;
      const byte = plane[start + (bit >> 3)] ?? 0;
      row[out] = bits >= 8 ? byte : ((byte >> (8 - bits - (bit & 7))) & largest) * scale;
    }
  });
}

function colourReader(samples: Samples, row: Uint8Array): (at: number, channel: number) => number {
  const { photometric, palette } = samples;
  const sample = (at: number): number => row[at] ?? 0;
  switch (photometric) {
    case PHOTOMETRIC.whiteIsZero:
      return (at) => 255 - sample(at);
    case PHOTOMETRIC.blackIsZero:
      return sample;
    case PHOTOMETRIC.palette:
      return (at, channel) => (palette[(channel * palette.length) / 3 + sample(at)] ?? 0) >> 8;
    default:
      return (at, channel) => sample(at + channel);
  }
}

export function toPixels(samples: Samples, profile?: Bytes): Pixels {
  const { width, height, count, alpha } = samples;
  const colours = COLOUR_SAMPLES[samples.photometric];
  if (!colours) throw unsupported('a TIFF in a rare colour space');
  if (count < colours) throw damaged();
  const hasAlpha = count > colours && alpha !== ALPHA.none;
  const row = new Uint8Array(width * count);
  const colour = colourReader(samples, row);
  const press = samples.photometric === PHOTOMETRIC.cmyk && pressOf(profile);
  const data = new Uint8ClampedArray(width * height * 4);
  for (let y = 0, out = 0; y < height; y++) {
    readRow(samples, y, row);
    if (press) print(row, press, count);
    for (let at = 0; at < row.length; at += count) {
      const opacity = hasAlpha ? (row[at + colours] ?? 0) : 255;
      const gain = alpha === ALPHA.multiplied && opacity > 0 ? 255 / opacity : 1;
      data[out++] = colour(at, 0) * gain;
      data[out++] = colour(at, 1) * gain;
      data[out++] = colour(at, 2) * gain;
      data[out++] = opacity;
    }
  }
  return { data, width, height };
}
