import type { Stretch } from '../../model/marks';
import type { Pixels } from '../encoding';

export type Colour = readonly [red: number, green: number, blue: number];

/** Lays a colour over one pixel. */
export function blend({ data }: Pixels, pixel: number, colour: Colour, cover: number): void {
  const at = 4 * pixel;
  const under = ((data[at + 3] ?? 0) / 255) * (1 - cover);
  for (let channel = 0; channel < 3; channel++) {
    const mixed = ((colour[channel] ?? 0) * cover + (data[at + channel] ?? 0) * under) / (cover + under);
    data[at + channel] = Math.round(mixed);
  }
  data[at + 3] = Math.round(255 * (cover + under));
}

/** A straight line with round ends and smooth edges. Its points and its radius are in pixels. */
export function stroke(pixels: Pixels, { x, y, toX, toY }: Stretch, radius: number, colour: Colour): void {
  const [across, down, reach] = [toX - x, toY - y, radius + 1];
  const share = (value: number): number => Math.min(Math.max(value, 0), 1);
  const lastRow = Math.min(pixels.height - 1, Math.max(y, toY) + reach);
  for (let row = Math.max(0, Math.floor(Math.min(y, toY) - reach)); row <= lastRow; row++) {
    // Only the part of the line that is within reach of this row.
    const ends =
      down === 0 ? [x, toX] : [-reach, reach].map((off) => x + across * share((row + off - y) / down));
    const last = Math.min(pixels.width - 1, Math.max(...ends) + reach);
    for (let column = Math.max(0, Math.floor(Math.min(...ends) - reach)); column <= last; column++) {
      const [right, below] = [column + 0.5 - x, row + 0.5 - y];
      const along = share((right * across + below * down) / (across ** 2 + down ** 2 || 1));
      const distance = Math.sqrt((right - along * across) ** 2 + (below - along * down) ** 2);
      const cover = Math.min(radius + 0.5 - distance, 2 * radius, 1);
      if (cover > 0) blend(pixels, row * pixels.width + column, colour, cover);
    }
  }
}
