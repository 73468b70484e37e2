import type { PixelSize } from '../../model/picture';
import type { Pixels } from '../encoding';

/** What is left to the painter, whose filter is better than a plain average. */
const MARGIN = 1.4;

/** The side of the blocks that may be averaged on the way to `size`. */
export function blockSide(source: PixelSize, size: PixelSize): number {
  return Math.max(1, Math.floor(Math.min(source.width / size.width, source.height / size.height) / MARGIN));
}

/** Averages whole blocks of pixels, weighted by alpha so that hidden colours do not bleed. */
export function shrinkTowards(source: Pixels, size: PixelSize): Pixels {
  const factor = blockSide(source, size);
  if (factor < 2) return source;
  const [width, height] = [Math.ceil(source.width / factor), Math.ceil(source.height / factor)];
  const input = source.data;
  const data = new Uint8ClampedArray(width * height * 4);
  for (let y = 0, out = 0; y < height; y++) {
    const rows = Math.min(factor, source.height - y * factor);
    for (let x = 0; x < width; x++) {
      const columns = Math.min(factor, source.width - x * factor);
      let red = 0;
      let green = 0;
      let blue = 0;
      let weight = 0;
      for (let row = 0; row < rows; row++) {
        const start = ((y * factor + row) * source.width + x * factor) * 4;
        for (let at = start; at < start + columns * 4; at += 4) {
          const alpha = input[at + 3] ?? 0;
          red += (input[at] ?? 0) * alpha;
          green += (input[at + 1] ?? 0) * alpha;
          blue += (input[at + 2] ?? 0) * alpha;
          weight += alpha;
        }
      }
      data[out++] = red / weight;
      data[out++] = green / weight;
      data[out++] = blue / weight;
      data[out++] = weight / (rows * columns);
    }
  }
  return { data, width, height };
}
