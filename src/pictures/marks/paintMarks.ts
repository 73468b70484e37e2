import { cropIn, WHOLE, type Mark, type Stretch } from '../../model/marks';
import type { Pixels } from '../encoding';
import { layOutLabel, writeLine, type Line, type Writer } from './labels';
import { stroke, type Colour } from './strokes';

/** Red with a white rim shows on any ground, in a grey print too. */
const RED: Colour = [214, 20, 20];
const WHITE: Colour = [255, 255, 255];
/** On the page, in points. */
const SIZE = { line: 2.25, rim: 0.9, arrowHead: 9, letters: 10 };
const CIRCLE_SIDES = 96;
/** Along a hidden area's longer side. */
const MOST_BLOCKS = 4;
/** Scaling spreads each pixel over this many of its neighbours. */
const SPREAD = 3;
/** An exact mean could tell which of a few known texts was there. */
const LEVEL_STEP = 8;

function fillWithMean({ data, width }: Pixels, { x, y, toX, toY }: Stretch): void {
  const sums = [0, 0, 0];
  let weight = 0;
  for (let row = y; row < toY; row++) {
    for (let at = 4 * (row * width + x); at < 4 * (row * width + toX); at += 4) {
      const alpha = data[at + 3] ?? 0;
      weight += alpha;
      for (let channel = 0; channel < 3; channel++)
        sums[channel] = (sums[channel] ?? 0) + alpha * (data[at + channel] ?? 0);
    }
  }
  const means = [...sums.map((sum) => sum / (weight || 1)), weight / ((toX - x) * (toY - y))];
  const colour = means.map((mean) => Math.min(255, LEVEL_STEP * Math.round(mean / LEVEL_STEP)));
  for (let row = y; row < toY; row++) {
    for (let at = 4 * (row * width + x); at < 4 * (row * width + toX); at += 4) data.set(colour, at);
  }
}

function hide(pixels: Pixels, area: Stretch): void {
  const [left, top] = [area.x, area.y].map((edge) => Math.max(0, Math.floor(edge) - SPREAD)) as [
    number,
    number,
  ];
  const width = Math.min(pixels.width, Math.ceil(area.toX) + SPREAD) - left;
  const height = Math.min(pixels.height, Math.ceil(area.toY) + SPREAD) - top;
  if (width <= 0 || height <= 0) return;
  // By the area as it was marked, so that the blocks are the same at any scale.
  const sides = [area.toX - area.x, area.toY - area.y];
  const [columns = 1, rows = 1] = sides.map((side) =>
    Math.max(1, Math.floor((MOST_BLOCKS * side) / Math.max(...sides) + 0.45) || 1),
  );
  const xOf = (column: number): number => left + Math.round((width * column) / columns);
  const yOf = (row: number): number => top + Math.round((height * row) / rows);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      fillWithMean(pixels, { x: xOf(column), y: yOf(row), toX: xOf(column + 1), toY: yOf(row + 1) });
    }
  }
}

function closedPath(points: [number, number][]): Stretch[] {
  return points.map(([x, y], index) => {
    const [toX, toY] = points[(index + 1) % points.length] ?? [x, y];
    return { x, y, toX, toY };
  });
}

/** The head is filled by a fan of lines from the tip. */
function arrow({ x, y, toX, toY }: Stretch, headLength: number): Stretch[] {
  const angle = Math.atan2(toY - y, toX - x);
  const [across, down] = [Math.cos(angle) * headLength, Math.sin(angle) * headLength];
  const fan = [-0.42, -0.21, 0, 0.21, 0.42].map((side) => ({
    x: toX - across + side * down,
    y: toY - down - side * across,
    toX,
    toY,
  }));
  return [{ x, y, toX, toY }, ...fan, ...closedPath(fan.map((line) => [line.x, line.y]))];
}

function linesOf(mark: Mark, pixelsPerPoint: number): Stretch[] {
  const { kind, x, y, toX, toY } = mark;
  if (kind === 'arrow') return arrow(mark, SIZE.arrowHead * pixelsPerPoint);
  if (kind === 'box')
    return closedPath([
      [x, y],
      [toX, y],
      [toX, toY],
      [x, toY],
    ]);
  if (kind !== 'circle') return [];
  const angles = Array.from({ length: CIRCLE_SIDES }, (_, index) => (2 * Math.PI * index) / CIRCLE_SIDES);
  return closedPath(
    angles.map((angle) => [
      (x + toX + (toX - x) * Math.cos(angle)) / 2,
      (y + toY + (toY - y) * Math.sin(angle)) / 2,
    ]),
  );
}

function paintLines(pixels: Pixels, lines: [Stretch, radius: number][], rim: number): void {
  for (const [line, radius] of lines) stroke(pixels, line, radius + rim, WHITE);
  for (const [line, radius] of lines) stroke(pixels, line, radius, RED);
}

/** The middle of a line's ground, which is as thick as the line is high. */
function groundOf({ x, y, width, height }: Line): [Stretch, number] {
  const inset = Math.min(width / 2, height / 6);
  return [{ x: x + inset, y: y + height / 2, toX: x + width - inset, toY: y + height / 2 }, height / 2];
}

/**
 * The one painter of marks, for the editor, the pane and the command line. The marks are in percent of these pixels.
 * A crop among them only keeps the labels inside it. Gives the pixels that each label covers, by its index.
 */
export async function paintMarks(
  pixels: Pixels,
  marks: readonly Mark[],
  pixelsPerPoint: number,
  write: Writer,
): Promise<Map<number, Stretch>> {
  const [across, down] = [pixels.width / 100, pixels.height / 100];
  const inPixels = <T extends Stretch>(mark: T): T => ({
    ...mark,
    x: mark.x * across,
    y: mark.y * down,
    toX: mark.toX * across,
    toY: mark.toY * down,
  });
  const [placed, room] = [marks.map(inPixels), inPixels(cropIn(marks) ?? WHOLE)];
  const [radius, rim] = [(SIZE.line / 2) * pixelsPerPoint, SIZE.rim * pixelsPerPoint];

  for (const mark of placed) if (mark.kind === 'hide') hide(pixels, mark);
  paintLines(
    pixels,
    placed.flatMap((mark) => linesOf(mark, pixelsPerPoint)).map((line) => [line, radius]),
    rim,
  );
  const covered = new Map<number, Stretch>();
  for (const [index, mark] of placed.entries()) {
    const isInView = mark.x >= room.x && mark.x <= room.toX && mark.y >= room.y && mark.y <= room.toY;
    if (!mark.text?.trim() || !isInView) continue;
    const lines = await layOutLabel(mark.text.trim(), mark, room, SIZE.letters * pixelsPerPoint, write);
    paintLines(pixels, lines.map(groundOf), rim);
    for (const line of lines) writeLine(pixels, line, WHITE);
    covered.set(index, {
      x: Math.min(...lines.map(({ x, height }) => x - height / 2)),
      y: Math.min(...lines.map(({ y }) => y)),
      toX: Math.max(...lines.map(({ x, width, height }) => x + width + height / 2)),
      toY: Math.max(...lines.map(({ y, height }) => y + height)),
    });
  }
  return covered;
}
