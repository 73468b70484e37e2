import { UserError } from '../../model/errors';
import { t } from '../../model/language/translate';
import type { Stretch } from '../../model/marks';
import type { PixelSize } from '../../model/picture';
import type { Pixels } from '../encoding';
import { blend, type Colour } from './strokes';

/** One line in a bold sans-serif of `em` pixels, which starts at `x` on the baseline `y`. */
interface Writing extends PixelSize {
  text: string;
  em: number;
  x: number;
  y: number;
}

/** Writes on a transparent ground. Only the host has fonts. */
export type Writer = (writing: Writing) => Promise<Pixels>;

// Not translated: CSS.
export const LABEL_FONTS = 'Arial, Helvetica, "Liberation Sans", sans-serif';

/** In ems. */
const LINE = { height: 1.5, baseline: 1.1, widestLetter: 1.5 };
/** Larger letters are enlarged from these, so that no canvas grows past what a browser allows. */
const MOST_EM = 128;

/** A line of a label. Its place and size are in the picture's pixels. */
export interface Line extends PixelSize {
  x: number;
  y: number;
  /** How much of a point, from its top left corner, the letters cover. */
  ink(x: number, y: number): number;
}

async function lineOf(text: string, wanted: number, write: Writer): Promise<Line> {
  const em = Math.min(wanted, MOST_EM);
  const size = {
    width: Math.ceil(em * (text.length * LINE.widestLetter + 2)),
    height: Math.ceil(em * LINE.height),
  };
  const { data, width, height } = await write({ text, em, x: em, y: em * LINE.baseline, ...size });
  const alpha = (x: number, y: number): number =>
    x < 0 || x >= width ? 0 : (data[4 * (y * width + x) + 3] ?? 0) / 255;
  let [left, right] = [width, 0];
  for (let pixel = 0; pixel < width * height; pixel++) {
    if (data[4 * pixel + 3])
      [left, right] = [Math.min(left, pixel % width), Math.max(right, (pixel % width) + 1)];
  }
  if (right === 0 && /[\p{L}\p{N}]/u.test(text) && em > 4) {
    throw new UserError(
      t('No font on this computer can write the label "{text}". Install one, or remove the label.', { text }),
    );
  }
  const scale = wanted / em;
  function ink(x: number, y: number): number {
    const [across, down] = [left + (x + 0.5) / scale - 0.5, (y + 0.5) / scale - 0.5];
    const [column, row] = [Math.floor(across), Math.floor(down)];
    const inRow = (at: number): number =>
      alpha(column, at) * (column + 1 - across) + alpha(column + 1, at) * (across - column);
    return inRow(row) * (row + 1 - down) + inRow(row + 1) * (down - row);
  }
  return { x: 0, y: 0, width: Math.max(0, right - left) * scale, height: wanted * LINE.height, ink };
}

/** Lines of about the same length, broken at spaces, or anywhere in a script that has none. */
function broken(text: string, count: number): string[] {
  const pieces = text.includes(' ') ? text.split(/(?= )/) : (text.match(/\P{M}\p{M}*/gu) ?? []);
  const lines = Array.from({ length: count }, () => '');
  let done = 0;
  for (const piece of pieces) {
    lines[Math.floor(((done + piece.length / 2) * count) / text.length)] += piece;
    done += piece.length;
  }
  return lines.map((line) => line.trim()).filter(Boolean);
}

/** A label's lines, about its point and wholly within `room`. A long one wraps, and shrinks if that is not enough. */
export async function layOutLabel(
  text: string,
  point: Stretch,
  room: Stretch,
  em: number,
  write: Writer,
): Promise<Line[]> {
  const [roomWidth, roomHeight] = [room.toX - room.x, room.toY - room.y];
  const linesOf = (texts: string[], size: number): Promise<Line[]> =>
    Promise.all(texts.map((each) => lineOf(each, size, write)));
  /** With the round ends of their ground, and its rim. */
  const sizeOf = (lines: Line[]): PixelSize => ({
    width: Math.max(...lines.map(({ width, height }) => width + height)),
    height: (lines.length + 0.2) * (lines[0]?.height ?? 0),
  });
  let lines = await linesOf([text], em);
  const texts = broken(text, Math.min(text.length, Math.ceil(sizeOf(lines).width / (0.9 * roomWidth))));
  if (texts.length > 1) lines = await linesOf(texts, em);
  const fit = Math.min(roomWidth / sizeOf(lines).width, roomHeight / sizeOf(lines).height);
  if (fit < 1) lines = await linesOf(texts, em * fit);

  const { width, height } = sizeOf(lines);
  const x = Math.min(Math.max(point.x, room.x + width / 2), room.toX - width / 2);
  const y = Math.min(Math.max(point.y, room.y + height / 2), room.toY - height / 2);
  return lines.map((line, index) => ({
    ...line,
    x: Math.round(x - line.width / 2),
    y: Math.round(y + (index - lines.length / 2) * line.height),
  }));
}

export function writeLine(pixels: Pixels, line: Line, colour: Colour): void {
  for (let y = Math.max(0, line.y); y < Math.min(pixels.height, line.y + line.height); y++) {
    for (let x = Math.max(0, line.x); x < Math.min(pixels.width, line.x + line.width); x++) {
      const cover = line.ink(x - line.x, y - line.y);
      if (cover > 0) blend(pixels, y * pixels.width + x, colour, cover);
    }
  }
}
