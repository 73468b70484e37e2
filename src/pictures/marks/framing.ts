import type { Edits } from '../../model/edits';
import { cropIn, cropInPixels, mapMark, turnedMark, WHOLE, type Mark, type Stretch } from '../../model/marks';
import type { PixelSize } from '../../model/picture';
import { turnOf } from '../geometry';
import { uprightSize, type Header } from '../headers/header';

/** Percentages are rounded, which must not cost a whole pixel. */
const SLACK = 0.02;

/** The part of the stored pixels that the crop keeps, and the other marks in percent of that part once it is turned. */
export function framed(header: Header, { rotation, marks = [] }: Edits): { part?: Stretch; marks: Mark[] } {
  const crop = cropIn(marks);
  const { width, height } = uprightSize(header);
  const kept = mapMark({ kind: 'crop', ...cropInPixels(crop ?? WHOLE, width, height) }, (x, y) => [
    (100 * x) / width,
    (100 * y) / height,
  ]);
  const inCrop = (x: number, y: number): [number, number] => [
    (100 * (x - kept.x)) / (kept.toX - kept.x),
    (100 * (y - kept.y)) / (kept.toY - kept.y),
  ];
  const { mirrored, rotation: upright } = turnOf(header.orientation);
  return {
    part: crop && mapMark(turnedMark(kept, -upright), (x, y) => [mirrored ? 100 - x : x, y]),
    marks: marks.filter((mark) => mark !== crop).map((mark) => turnedMark(mapMark(mark, inCrop), rotation)),
  };
}

/** The size to decode a whole picture at, so that this part of it has `size`. */
export function sizeAround(part: Stretch | undefined, { width, height }: PixelSize): PixelSize {
  const { x, y, toX, toY } = part ?? WHOLE;
  return { width: Math.round((100 * width) / (toX - x)), height: Math.round((100 * height) / (toY - y)) };
}

/** The pixels of a decoded picture that lie wholly in the part, so that nothing outside it tints the edge. */
export function pixelsIn(
  part: Stretch,
  { width, height }: PixelSize,
): PixelSize & { left: number; top: number } {
  const run = (from: number, to: number, side: number): [number, number] => {
    const start = Math.min(Math.max(0, Math.ceil((from * side) / 100 - SLACK)), side - 1);
    return [start, Math.max(1, Math.floor((to * side) / 100 + SLACK) - start)];
  };
  const [[left, across], [top, down]] = [run(part.x, part.toX, width), run(part.y, part.toY, height)];
  return { left, top, width: across, height: down };
}
