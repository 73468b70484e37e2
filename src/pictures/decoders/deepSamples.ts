import { t } from '../../model/language/translate';

/** Samples of more than eight bits, side by side. */
export interface DeepSamples {
  values: Uint16Array | Float32Array;
  /** Samples a pixel, of which the first `colours` are not opacity. */
  count: number;
  colours: number;
}

/** The values that become black and white. */
export interface Levels {
  black: number;
  white: number;
  note?: string;
}

/** A 16-bit picture that needs more than this is an ordinary one, however dark. */
const MOST_SENSOR_BITS = 14;

function rangeOf({ values, count, colours }: DeepSamples, enough = Infinity): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (let pixel = 0; pixel < values.length && most < enough; pixel += count) {
    for (let at = pixel; at < pixel + colours; at++) {
      const value = values[at] ?? 0;
      if (value < least && value > -Infinity) least = value;
      if (value > most && value < Infinity) most = value;
    }
  }
  return [least, most];
}

/** Lab cameras store 10 to 14 bits in 16, which shows as a black box. Undefined for any other picture. */
export function sensorLevels(samples: DeepSamples): Levels | undefined {
  const [, most] = rangeOf(samples, 2 ** MOST_SENSOR_BITS);
  const bits = Math.max(8, 32 - Math.clz32(most));
  // A dark picture that was widened from eight bits has each byte twice.
  if (bits > MOST_SENSOR_BITS || samples.values.every((value) => value % 257 === 0)) return undefined;
  const note = t('Brightened, as the file uses only {bits} of its 16 bits and would print too dark.', {
    bits,
  });
  return { black: 0, white: 2 ** bits - 1, note };
}

/** Signed, fractional and 32-bit samples are measurements, with no white of their own. */
export function measuredLevels(samples: DeepSamples): Levels {
  const [black, white] = rangeOf(samples);
  return {
    black,
    white,
    note: t('The lowest value in the file is shown as black, and the highest as white.'),
  };
}

export function toEightBits({ values, count, colours }: DeepSamples, { black, white }: Levels): Uint8Array {
  const bytes = new Uint8ClampedArray(values.length);
  const gain = 255 / (white - black);
  for (let at = 0; at < values.length; at++) bytes[at] = ((values[at] ?? 0) - black) * gain;
  // Opacity may use all its bits although the colours do not.
  const opacity = { values: values.subarray(colours), count, colours: 1 };
  if (count > colours && rangeOf(opacity)[1] > white) {
    for (let at = colours; at < values.length; at += count) bytes[at] = (values[at] ?? 0) / 257;
  }
  return new Uint8Array(bytes.buffer);
}
