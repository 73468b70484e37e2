import { decode } from 'fast-png';
import type { PixelSize } from '../../model/picture';
import type { Bytes } from '../bytes';
import { PHOTOMETRIC } from '../headers/tiff';
import { sensorLevels, toEightBits } from './deepSamples';
import { asPng, type Decoded } from './png';
import { ALPHA, toPixels } from './tiffSamples';

/** A 16-bit PNG from a lab camera, at `size` or more. Undefined where the host's decoder shows it well. */
export function brightenedPng(bytes: Bytes, size: PixelSize): Decoded | undefined {
  const { data, width, height, channels: count } = decode(bytes);
  const samples = { values: data as Uint16Array, count, colours: count < 3 ? 1 : 3 };
  const levels = sensorLevels(samples);
  if (!levels) return undefined;
  const pixels = toPixels({
    width,
    height,
    count,
    bits: 8,
    photometric: count < 3 ? PHOTOMETRIC.blackIsZero : PHOTOMETRIC.rgb,
    alpha: ALPHA.separate,
    palette: [],
    planes: [toEightBits(samples, levels)],
  });
  return { png: asPng(pixels, size), note: levels.note };
}
