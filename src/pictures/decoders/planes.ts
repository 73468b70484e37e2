import type { PixelSize } from '../../model/picture';
import type { Pixels } from '../encoding';
import { rotated, type Turn } from '../geometry';
import type { Coding } from '../headers/heifTiles';

/** One of a picture's three channels. `step` is 2 where two of them take turns in one array. */
interface Plane {
  data: Uint8Array;
  stride: number;
  step?: number;
}

/** Eight bits of brightness, and of blue and red difference at half the width and height. */
export interface Planes extends PixelSize {
  channels: Plane[];
}

const BT601 = [0.299, 0.114];
/** The shares of red and blue in brightness, by the matrix's number in ITU-T H.273. 2 is "not stated". */
const SHARES: Partial<Record<number, number[]>> = {
  1: [0.2126, 0.0722],
  2: BT601,
  5: BT601,
  6: BT601,
  9: [0.2627, 0.0593],
};

export function isKnown({ matrix }: Coding): boolean {
  return matrix in SHARES;
}

function inChannel(pixels: number, channel: number): number {
  return channel === 0 ? pixels : (pixels + 1) >> 1;
}

export function emptyPlanes({ width, height }: PixelSize): Planes {
  const channels = [0, 1, 2].map((channel) => {
    const stride = inChannel(width, channel);
    return { data: new Uint8Array(stride * inChannel(height, channel)), stride };
  });
  return { width, height, channels };
}

/** Copies as much of `tile` as fits into planes from `emptyPlanes`. */
export function paste(tile: Planes, whole: Planes, left: number, top: number): void {
  tile.channels.forEach(({ data, stride, step = 1 }, channel) => {
    const target = whole.channels[channel];
    if (!target) return;
    const width = inChannel(Math.min(tile.width, whole.width - left), channel);
    const height = inChannel(Math.min(tile.height, whole.height - top), channel);
    let to = inChannel(top, channel) * target.stride + inChannel(left, channel);
    for (let from = 0; from < height * stride; from += stride, to += target.stride) {
      if (step === 1) target.data.set(data.subarray(from, from + width), to);
      else for (let x = 0; x < width; x++) target.data[to + x] = data[from + x * step] ?? 0;
    }
  });
}

/** Fills `row` with the means of the squares that lie in row `y` of a grid of `side` samples, which may be a half. */
function meansOfRow({ data, stride }: Plane, side: number, y: number, row: Float32Array): void {
  const top = Math.floor(y * side) * stride;
  const bottom = Math.min(data.length, Math.ceil((y + 1) * side) * stride);
  const rows = (bottom - top) / stride;
  for (let x = 0; x < row.length; x++) {
    const left = Math.floor(x * side);
    const columns = Math.min(stride, Math.ceil((x + 1) * side)) - left;
    let sum = 0;
    for (let start = top + left; start < bottom; start += stride) {
      for (let at = start; at < start + columns; at++) sum += data[at] ?? 0;
    }
    row[x] = sum / (rows * columns);
  }
}

/** Where the turn puts the first pixel, and how far a step right and a step down then go, all in pixels. */
function walkOf({ width, height }: PixelSize, { mirrored, rotation }: Turn): number[] {
  const [first = 0, right = 0, down = 0] = {
    0: [0, 1, width],
    90: [height - 1, height, -1],
    180: [width * height - 1, -1, -width],
    270: [(width - 1) * height, -height, 1],
  }[rotation];
  return mirrored ? [first + (width - 1) * right, -right, down] : [first, right, down];
}

/** Averages squares of `factor` pixels before anything else is done to them, which is where the time is saved. */
export function toPixels(whole: Planes, coding: Coding, factor: number, turn: Turn): Pixels {
  const size = { width: Math.ceil(whole.width / factor), height: Math.ceil(whole.height / factor) };
  const [redShare = 0, blueShare = 0] = SHARES[coding.matrix] ?? [];
  const [black, lumaGain, colourGain] = coding.isFullRange ? [0, 1, 2] : [16, 255 / 219, 255 / 112];
  const [redGain, blueGain] = [colourGain * (1 - redShare), colourGain * (1 - blueShare)];
  const greenShare = 1 - redShare - blueShare;
  const [first = 0, right = 0, down = 0] = walkOf(size, turn);
  const rows = [
    new Float32Array(size.width),
    new Float32Array(size.width),
    new Float32Array(size.width),
  ] as const;
  const [lumas, blues, reds] = rows;
  const data = new Uint8ClampedArray(4 * size.width * size.height);
  for (let y = 0; y < size.height; y++) {
    whole.channels.forEach((plane, channel) =>
      meansOfRow(plane, channel === 0 ? factor : factor / 2, y, rows[channel] ?? lumas),
    );
    for (let x = 0, at = 4 * (first + y * down); x < size.width; x++, at += 4 * right) {
      const luma = ((lumas[x] ?? 0) - black) * lumaGain;
      const red = ((reds[x] ?? 0) - 128) * redGain;
      const blue = ((blues[x] ?? 0) - 128) * blueGain;
      data[at] = luma + red;
      data[at + 1] = luma - (redShare * red + blueShare * blue) / greenShare;
      data[at + 2] = luma + blue;
      data[at + 3] = 255;
    }
  }
  return { data, ...rotated(size, turn.rotation) };
}
