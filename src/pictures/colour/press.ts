import { ascii, bytesOfDataUrl, viewOf, type Bytes } from '../bytes';
import { damaged } from '../problems';
import { levelOf, rowTimes } from './gamut';
import { findTag } from './matrixProfile';
import usualProfile from './press.icc?url&inline';

/** From XYZ as shares of the D50 white, to sRGB in linear light. */
const FROM_XYZ = [3.0217, -1.6169, -0.4047, -0.9438, 1.9161, 0.0276, 0.0694, -0.229, 1.1592];
const INKS = 4;

/** What a printing press makes of cyan, magenta, yellow and black. */
export interface Press {
  /** Nodes along each ink's axis. */
  steps: number;
  /** For each ink and each of its 256 amounts, the place on that axis. */
  places: Float32Array;
  /** Lab at each node. Black ink varies fastest. */
  nodes: Float32Array;
  /** The light that is left under all the inks, which is to show as black. */
  darkest: number;
}

/** One of X, Y and Z, from its root in Lab. */
function lightOf(root: number): number {
  return root > 6 / 29 ? root * root * root : (root - 4 / 29) * (108 / 841);
}

/** Reads the perceptual table of an ICC profile, if it is a lut8 or a lut16 (ICC.1, 10.10 and 10.11). */
function readPress(profile: Bytes): Press | undefined {
  const table = ascii(profile, 16, 8) === 'CMYKLab ' && findTag(profile, 'A2B0');
  if (!table || !/^mft[12]$/.test(ascii(table, 0, 4))) return undefined;
  const [view, isDeep] = [viewOf(table), ascii(table, 0, 4) === 'mft2'];
  const steps = view.getUint8(10);
  const [inLength, outLength] = isDeep ? [view.getUint16(48), view.getUint16(50)] : [256, 256];
  const [nodesAt, count] = [INKS * inLength, steps ** INKS];
  if (steps < 2 || 3 * count > table.length) return undefined;
  const entry = (at: number): number =>
    isDeep ? view.getUint16(52 + 2 * at) / 65535 : view.getUint8(48 + at) / 255;
  const curve = (start: number, length: number, share: number): number => {
    const below = Math.min(Math.floor(share * (length - 1)), length - 2);
    const past = share * (length - 1) - below;
    return entry(start + below) * (1 - past) + entry(start + below + 1) * past;
  };
  const places = Float32Array.from(
    { length: INKS * 256 },
    (_, at) => curve((at >> 8) * inLength, inLength, (at & 255) / 255) * (steps - 1),
  );
  // In 16 bits, Lab's range ends at 0xff00.
  const top = isDeep ? 65535 / 0xff00 : 1;
  const nodes = Float32Array.from({ length: 3 * count }, (_, at) => {
    const share = top * curve(nodesAt + 3 * count + (at % 3) * outLength, outLength, entry(nodesAt + at));
    return at % 3 === 0 ? 100 * share : 255 * share - 128;
  });
  return { steps, places, nodes, darkest: lightOf(((nodes.at(-3) ?? 0) + 16) / 116) };
}

/** The file's own press, else the one that the command line assumes too. */
export function pressOf(profile?: Bytes): Press {
  const press = (profile && readPress(profile)) ?? readPress(bytesOfDataUrl(usualProfile));
  if (!press) throw damaged();
  return press;
}

/** Turns four inks a pixel into opaque sRGB, in place. Each colour is a blend of the five nodes around it. */
export function print(
  data: Uint8Array | Uint8ClampedArray,
  { steps, places, nodes, darkest }: Press,
  pixelLength = INKS,
): void {
  const strides = [3 * steps ** 3, 3 * steps ** 2, 3 * steps, 3];
  // How far each ink is past its node, the farthest first, and the way to that ink's next node.
  const [pasts, ways] = [new Float32Array(INKS + 1), new Int32Array(INKS + 1)];
  for (let at = 0; at < data.length; at += pixelLength) {
    let node = 0;
    for (let ink = 0; ink < INKS; ink++) {
      const place = places[256 * ink + (data[at + ink] ?? 0)] ?? 0;
      const below = Math.min(Math.floor(place), steps - 2);
      node += below * (strides[ink] ?? 0);
      let rank = ink;
      for (; rank > 0 && (pasts[rank - 1] ?? 0) < place - below; rank--) {
        pasts[rank] = pasts[rank - 1] ?? 0;
        ways[rank] = ways[rank - 1] ?? 0;
      }
      pasts[rank] = place - below;
      ways[rank] = strides[ink] ?? 0;
    }
    let lightness = 0;
    let a = 0;
    let b = 0;
    for (let rank = 0, before = 1; rank <= INKS; rank++) {
      const weight = before - (pasts[rank] ?? 0);
      lightness += weight * (nodes[node] ?? 0);
      a += weight * (nodes[node + 1] ?? 0);
      b += weight * (nodes[node + 2] ?? 0);
      before -= weight;
      node += ways[rank] ?? 0;
    }
    const root = (lightness + 16) / 116;
    const [x, y, z] = [lightOf(root + a / 500), lightOf(root), lightOf(root - b / 200)];
    for (let row = 0; row < 3; row++) {
      data[at + row] = levelOf((rowTimes(FROM_XYZ, row, x, y, z) - darkest) / (1 - darkest));
    }
    data[at + 3] = 255;
  }
}
