import type { Pixels } from '../encoding';

const STEPS = 4095;
const TO_LINEAR = Float32Array.from({ length: 256 }, (_, level) =>
  level <= 10 ? level / 255 / 12.92 : ((level / 255 + 0.055) / 1.055) ** 2.4,
);
const TO_LEVEL = Uint8ClampedArray.from({ length: STEPS + 1 }, (_, step) => {
  const light = step / STEPS;
  return 255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055);
});

/** A 3 × 3 matrix, row by row. */
export type Matrix = number[];

const FROM_P3 = [1.2249, -0.2249, 0, -0.0421, 1.0421, 0, -0.0196, -0.0786, 1.0983];
const FROM_BT2020 = [1.6605, -0.5876, -0.0728, -0.1246, 1.1329, -0.0083, -0.0182, -0.1006, 1.1187];
/** To sRGB in linear light, by the number of the primaries in ITU-T H.273. The others are close to sRGB's. */
export const WIDE_GAMUTS: Partial<Record<number, Matrix>> = { 9: FROM_BT2020, 11: FROM_P3, 12: FROM_P3 };

/** The sRGB level of an amount of light from 0 to 1. */
export function levelOf(light: number): number {
  return TO_LEVEL[Math.round(Math.min(1, Math.max(0, light)) * STEPS)] ?? 0;
}

export function rowTimes(matrix: Matrix, row: number, x: number, y: number, z: number): number {
  return (matrix[3 * row] ?? 0) * x + (matrix[3 * row + 1] ?? 0) * y + (matrix[3 * row + 2] ?? 0) * z;
}

/** Converts in place. */
export function toSrgb({ data }: Pixels, matrix: Matrix): void {
  const light = (at: number): number => TO_LINEAR[data[at] ?? 0] ?? 0;
  for (let at = 0; at < data.length; at += 4) {
    const [red, green, blue] = [light(at), light(at + 1), light(at + 2)];
    for (let row = 0; row < 3; row++) data[at + row] = levelOf(rowTimes(matrix, row, red, green, blue));
  }
}
