import type { PixelSize } from '../model/picture';

/** Four bytes a pixel: red, green, blue, and alpha that is not multiplied in. */
export interface Pixels extends PixelSize {
  data: Uint8Array | Uint8ClampedArray;
}

/** What the output has to keep, beside transparency. */
export type Fidelity = 'photo' | 'losslessIfDrawn' | 'lossless';

/** Below this a PNG costs next to nothing. */
const SMALL_AREA = 160 * 160;
const FLAT_RUN = 8;
const FLAT_SHARE = 0.05;

export function isOpaque({ data }: Pixels): boolean {
  for (let at = 3; at < data.length; at += 4) if (data[at] !== 255) return false;
  return true;
}

/** Screenshots and line art have runs of exactly one colour, which a sensor's noise rules out. */
function looksDrawn({ data, width, height }: Pixels): boolean {
  let flat = 0;
  for (let at = 4, run = 0; at < data.length; at += 4) {
    const same = data[at] === data[at - 4] && data[at + 1] === data[at - 3] && data[at + 2] === data[at - 2];
    run = same ? run + 1 : 0;
    if (run >= FLAT_RUN) flat++;
  }
  return width * height <= SMALL_AREA || flat >= FLAT_SHARE * width * height;
}

export function chooseFormat(pixels: Pixels, fidelity: Fidelity): 'jpeg' | 'png' {
  if (fidelity === 'lossless' || !isOpaque(pixels)) return 'png';
  return fidelity === 'losslessIfDrawn' && looksDrawn(pixels) ? 'png' : 'jpeg';
}
