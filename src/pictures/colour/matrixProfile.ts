// Phones and cameras state their colours as three curves and three primaries (ICC.1, annex F.3). Converting those
// here, after scaling, takes a fraction of the time that libvips and WebKit take for it.
import { ascii, viewOf, type Bytes } from '../bytes';
import { rowTimes, type Curves, type Matrix } from './gamut';

/** From XYZ under D50 to sRGB in linear light. */
const FROM_XYZ = [3.1339, -1.6169, -0.4906, -0.9788, 1.9161, 0.0335, 0.0719, -0.229, 1.4052];
const CHANNELS = ['r', 'g', 'b'];
/** By the type of a parametric curve. */
const PARAMETER_COUNTS = [1, 3, 4, 5, 7];
/** Makers round sRGB's primaries in their own ways. */
const SAME_PRIMARIES = 0.02;

export function findTag(profile: Bytes, name: string): Bytes | undefined {
  const view = viewOf(profile);
  for (let at = 132; at < 132 + 12 * view.getUint32(128); at += 12) {
    if (ascii(profile, at, 4) === name) return profile.subarray(view.getUint32(at + 4));
  }
  return undefined;
}

function tagOf(profile: Bytes, name: string, ...types: string[]): Bytes {
  const tag = findTag(profile, name);
  if (!tag || !types.includes(ascii(tag, 0, 4))) throw new RangeError(`The profile has no ${name}`);
  return tag;
}

function numbersIn(tag: Bytes, start: number, length: number): number[] {
  return Array.from({ length }, (_, index) => viewOf(tag).getInt32(start + 4 * index) / 65_536);
}

function parametricCurve(tag: Bytes): (level: number) => number {
  const type = viewOf(tag).getUint16(8);
  const [gamma = NaN, a = 1, b = 0, c = 0, d = 0, e = 0, f = 0] = numbersIn(
    tag,
    12,
    PARAMETER_COUNTS[type] ?? 0,
  );
  const power = (level: number): number => Math.max(0, a * level + b) ** gamma;
  return type < 3 ? (level) => power(level) + c : (level) => (level >= d ? power(level) + e : c * level + f);
}

function sampledCurve(tag: Bytes): (level: number) => number {
  const view = viewOf(tag);
  const last = view.getUint32(8) - 1;
  if (last < 1) return (level) => level ** (last === 0 ? view.getUint16(12) / 256 : 1);
  const sample = (index: number): number => view.getUint16(12 + 2 * index) / 65_535;
  return (level) => {
    const below = Math.min(Math.floor(level * last), last - 1);
    return sample(below) + (sample(below + 1) - sample(below)) * (level * last - below);
  };
}

/** Undefined for a profile of another kind, or a broken one, which is left to the host's decoder. */
export function readMatrixProfile(profile: Bytes): { matrix: Matrix; curves: Curves } | undefined {
  try {
    if (ascii(profile, 16, 8) !== 'RGB XYZ ' || findTag(profile, 'A2B0')) return undefined;
    const primaries = CHANNELS.map((channel) => numbersIn(tagOf(profile, `${channel}XYZ`, 'XYZ '), 8, 3));
    const matrix = [0, 1, 2].flatMap((row) =>
      primaries.map(([x = 0, y = 0, z = 0]) => rowTimes(FROM_XYZ, row, x, y, z)),
    );
    const curves = new Float32Array(3 * 256);
    CHANNELS.forEach((channel, index) => {
      const tag = tagOf(profile, `${channel}TRC`, 'curv', 'para');
      const light = ascii(tag, 0, 4) === 'para' ? parametricCurve(tag) : sampledCurve(tag);
      for (let level = 0; level < 256; level++) curves[256 * index + level] = light(level / 255);
    });
    return curves.every(Number.isFinite) ? { matrix, curves } : undefined;
  } catch {
    return undefined;
  }
}

/** The name alone does not tell: some phones call Display P3 "sRGB EOTF with DCI-P3 Color Gamut". */
export function isSrgb(profile: Bytes): boolean {
  if (!ascii(profile, 0, 1024).replaceAll('\0', '').includes('sRGB')) return false;
  const { matrix = [] } = readMatrixProfile(profile) ?? {};
  return matrix.every((share, at) => Math.abs(share - (at % 4 === 0 ? 1 : 0)) < SAME_PRIMARIES);
}
