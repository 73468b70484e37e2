import { joinBytes, viewOf, type Bytes } from '../bytes';

/** Red, green and blue as XYZ under D50. */
const PRIMARIES = [
  [0.60974, 0.31111, 0.01947],
  [0.20528, 0.62567, 0.06087],
  [0.14919, 0.06322, 0.74457],
];
const GAMMA = 563 / 256;
const D50 = [0.9642, 1, 0.82491];
const HEADER_LENGTH = 128;
const VERSION_4 = 0x04000000;

/** Everything here is four bytes long: a signature or a number. */
function words(values: (string | number)[]): Bytes {
  const bytes = new Uint8Array(4 * values.length);
  values.forEach((value, index) => {
    if (typeof value === 'string') bytes.set(new TextEncoder().encode(value), 4 * index);
    else viewOf(bytes).setInt32(4 * index, value);
  });
  return bytes;
}

/** The least ICC profile that decoders take, so that each converts these colours as it does any others. */
export function adobeRgbProfile(): Bytes {
  const fixed = (values: number[]): number[] => values.map((value) => Math.round(value * 65_536));
  const tags: [string, Bytes][] = [['wtpt', words(['XYZ ', 0, ...fixed(D50)])]];
  PRIMARIES.forEach((primary, index) => {
    tags.push([`${'rgb'[index]}XYZ`, words(['XYZ ', 0, ...fixed(primary)])]);
    tags.push([`${'rgb'[index]}TRC`, words(['para', 0, 0, ...fixed([GAMMA])])]);
  });
  let length = HEADER_LENGTH + 4 + 12 * tags.length;
  const table = tags.flatMap(([name, data]) => [name, (length += data.length) - data.length, data.length]);
  const header = new Uint8Array(HEADER_LENGTH);
  header.set(words([length, 0, VERSION_4, 'mntr', 'RGB ', 'XYZ ', 0, 0, 0, 'acsp']));
  header.set(words(fixed(D50)), 68);
  return joinBytes([header, words([tags.length, ...table]), ...tags.map(([, data]) => data)]);
}
