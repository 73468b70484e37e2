import type { PixelSize } from '../../model/picture';
import { viewOf, type Bytes } from '../bytes';
import { pressOf, print } from '../colour/press';
import type { Pixels } from '../encoding';
import { PHOTOMETRIC, SAMPLE_FORMAT } from '../headers/tiff';
import { rareColours, damaged } from '../problems';
import type { DeepSamples } from './deepSamples';

export const ALPHA = { none: 0, multiplied: 1, separate: 2 };

const COLOUR_SAMPLES: Record<number, number> = { 0: 1, 1: 1, 2: 3, 3: 1, 5: 4 };

/** Decompressed rows, each starting on a byte. */
export interface Samples extends PixelSize {
  bits: number;
  count: number;
  photometric: number;
  /** The meaning of the first sample after the colours. */
  alpha: number;
  palette: number[];
  /** One with the samples side by side, or one for each. */
  planes: Uint8Array[];
}

function colourCount({ photometric, count }: Samples): number {
  const colours = COLOUR_SAMPLES[photometric];
  if (!colours) throw rareColours();
  if (count < colours) throw damaged();
  return colours;
}

/** Reads the sample that starts at a bit of a plane. */
function sampleReader(
  plane: Uint8Array,
  bits: number,
  format: number,
  little: boolean,
): (bit: number) => number {
  const view = viewOf(plane);
  const isSigned = format === SAMPLE_FORMAT.signed;
  if (bits === 32 && format === SAMPLE_FORMAT.fractional) return (bit) => view.getFloat32(bit / 8, little);
  if (format === SAMPLE_FORMAT.fractional || (bits > 16 && bits !== 32)) throw rareColours();
  if (bits === 32)
    return (bit) => (isSigned ? view.getInt32(bit / 8, little) : view.getUint32(bit / 8, little));
  if (bits === 16)
    return (bit) => (isSigned ? view.getInt16(bit / 8, little) : view.getUint16(bit / 8, little));
  return (bit) => {
    const at = Math.floor(bit / 8);
    const three = ((plane[at] ?? 0) << 16) | ((plane[at + 1] ?? 0) << 8) | (plane[at + 2] ?? 0);
    return (three >> (24 - bits - (bit % 8))) & ((1 << bits) - 1);
  };
}

export function readDeepSamples(samples: Samples, format: number, littleEndian: boolean): DeepSamples {
  const { width, height, bits, count, planes } = samples;
  const fits = bits <= 16 && format === SAMPLE_FORMAT.unsigned;
  const values = new (fits ? Uint16Array : Float32Array)(width * height * count);
  const length = (width * count) / planes.length;
  const rowBits = 8 * Math.ceil((length * bits) / 8);
  planes.forEach((plane, offset) => {
    const read = sampleReader(plane, bits, format, littleEndian);
    for (let y = 0, out = offset; y < height; y++) {
      for (let index = 0; index < length; index++, out += planes.length)
        values[out] = read(y * rowBits + index * bits);
    }
  });
  return { values, count, colours: colourCount(samples) };
}

/** Fills `row` with one byte a sample: a palette's index as it is, anything else out of 255. */
function readRow(samples: Samples, y: number, row: Uint8Array): void {
  const { width, bits, count, photometric, planes } = samples;
  const length = (width * count) / planes.length;
  const start = y * Math.ceil((length * bits) / 8);
  const largest = 2 ** bits - 1;
  const scale = photometric === PHOTOMETRIC.palette ? 1 : 255 / largest;
  planes.forEach((plane, offset) => {
    for (let index = 0, out = offset; index < length; index++, out += planes.length) {
      const bit = index * bits;
      const byte = plane[start + (bit >> 3)] ?? 0;
      row[out] = bits === 8 ? byte : ((byte >> (8 - bits - (bit & 7))) & largest) * scale;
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
  const colours = colourCount(samples);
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
