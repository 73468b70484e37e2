import type { Pixels } from '../encoding';

const STEPS = 4095;
const SRGB_CURVES = Float32Array.from({ length: 3 * 256 }, (_, at) => {
  const level = (at % 256) / 255;
  return level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4;
});
const TO_LEVEL = Uint8ClampedArray.from({ length: STEPS + 1 }, (_, step) => {
  const light = step / STEPS;
  return 255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055);
});

/** A 3 × 3 matrix, row by row. */
export type Matrix = number[];
/** The light of each of the 256 levels of red, then of green, then of blue. */
export type Curves = Float32Array;

const FROM_P3 = [1.2249, -0.2249, 0, -0.0421, 1.0421, 0, -0.0196, -0.0786, 1.0983];
const FROM_BT2020 = [1.6605, -0.5876, -0.0728, -0.1246, 1.1329, -0.0083, -0.0182, -0.1006, 1.1187];
/** To sRGB in linear light, by the number of the primaries in ITU-T H.273. The others are close to sRGB's. */
export const WIDE_GAMUTS: Partial<Record<number, Matrix>> = { 9: FROM_BT2020, 11: FROM_P3, 12: FROM_P3 };

/** The sRGB level of an amount of light from 0 to 1. */
export function levelOf(light: number): number {
  return light >= 1 ? 255 : light > 0 ? (TO_LEVEL[(light * STEPS + 0.5) | 0] ?? 0) : 0;
}

export function rowTimes(matrix: Matrix, row: number, x: number, y: number, z: number): number {
  return (matrix[3 * row] ?? 0) * x + (matrix[3 * row + 1] ?? 0) * y + (matrix[3 * row + 2] ?? 0) * z;
}

/** Converts in place. */
export function toSrgb({ data, width, height }: Pixels, matrix: Matrix, curves: Curves = SRGB_CURVES): void {
  const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0, i = 0] = matrix;
  for (let at = 0; at < 4 * width * height; at += 4) {
    const red = curves[data[at] ?? 0] ?? 0;
    const green = curves[256 + (data[at + 1] ?? 0)] ?? 0;
    const blue = curves[512 + (data[at + 2] ?? 0)] ?? 0;
    data[at] = levelOf(a * red + b * green + c * blue);
    data[at + 1] = levelOf(d * red + e * green + f * blue);
    data[at + 2] = levelOf(g * red + h * green + i * blue);
  }
}
