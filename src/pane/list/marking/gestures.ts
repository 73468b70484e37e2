// What the pointer and the keys do to marks. Positions are in percent of the picture as it is shown.
import { t } from '../../../model/language/translate';
import { isArea, mapMark, type Mark, type MarkKind, type Stretch } from '../../../model/marks';
import type { PixelSize } from '../../../model/picture';

export interface Point {
  x: number;
  y: number;
}

/** The two coordinates that a handle moves. */
export type Handle = readonly ['x' | 'toX', 'y' | 'toY'];

export interface Grip {
  index: number;
  /** Undefined where the whole mark is held. */
  handle?: Handle;
}

/** In CSS pixels: half of what a finger needs, and less for a line, which has length to aim at. */
const REACH = { handle: 22, line: 12 };
const LEAST_SIDE = 0.5;
const newLabel = (): string => t('Label ## a text drawn on a picture');
const TAIL: Handle = ['x', 'y'];
export const TIP: Handle = ['toX', 'toY'];

const onPicture = (percent: number): number => Math.round(Math.min(Math.max(percent, 0), 100) * 100) / 100;

export function handlesOf(mark: Mark): Handle[] {
  if (mark.kind === 'label') return [];
  return isArea(mark) ? [TAIL, TIP, ['x', 'toY'], ['toX', 'y']] : [TAIL, TIP];
}

export function middleOf({ x, y, toX, toY }: Stretch): Point {
  return { x: (x + toX) / 2, y: (y + toY) / 2 };
}

/** It stops at the picture's edge, and keeps its size. */
export function moved(mark: Mark, by: Point): Mark {
  const limited = (step: number, a: number, b: number): number =>
    Math.min(Math.max(step, -Math.min(a, b)), 100 - Math.max(a, b));
  const [across, down] = [limited(by.x, mark.x, mark.toX), limited(by.y, mark.y, mark.toY)];
  return mapMark(mark, (x, y) => [onPicture(x + across), onPicture(y + down)]);
}

/** Undefined where that would leave nothing of it. */
export function resized(mark: Mark, [across, down]: Handle, by: Point): Mark | undefined {
  const pulled = { ...mark, [across]: mark[across] + by.x, [down]: mark[down] + by.y };
  const next = mapMark(pulled, (x, y) => [onPicture(x), onPicture(y)]);
  const sides = [Math.abs(next.toX - next.x), Math.abs(next.toY - next.y)];
  return (isArea(mark) ? Math.min(...sides) : Math.max(...sides)) >= LEAST_SIDE ? next : undefined;
}

export function drawn(kind: MarkKind, from: Point, to: Point): Mark | undefined {
  if (kind === 'label') return placed(kind, to, to);
  return resized({ kind, ...from, toX: from.x, toY: from.y }, TIP, { x: to.x - from.x, y: to.y - from.y });
}

/** For a tap or a key: a mark that reaches `half` from the point each way. An arrow points at it. */
export function placed(kind: MarkKind, at: Point, half: Point): Mark {
  const [x, y] = [onPicture(at.x), onPicture(at.y)];
  if (kind === 'label') return { kind, x, y, toX: x, toY: y, text: newLabel() };
  if (kind === 'crop') return { kind, x: 10, y: 10, toX: 90, toY: 90 };
  const inward = (from: number, step: number): number =>
    onPicture(from + (from > 2 * step ? -1.5 : 1.5) * step);
  if (kind === 'arrow') return { kind, x: inward(x, half.x), y: inward(y, half.y), toX: x, toY: y };
  const [left, top, right, bottom] = [x - half.x, y - half.y, x + half.x, y + half.y].map(onPicture);
  return { kind, x: left ?? x, y: top ?? y, toX: right ?? x, toY: bottom ?? y };
}

interface Scene {
  marks: readonly Mark[];
  selected: number | undefined;
  tool: MarkKind | undefined;
  /** What each label covers, by its index. */
  labels: ReadonlyMap<number, Stretch>;
  /** Of the picture on the screen. */
  size: PixelSize;
}

/** What a press at this point takes hold of: the selected mark's handle, else the nearest mark within reach. */
export function gripAt(at: Point, { marks, selected, tool, labels, size }: Scene): Grip | undefined {
  const offset = (x: number, y: number): Point => ({
    x: ((x - at.x) * size.width) / 100,
    y: ((y - at.y) * size.height) / 100,
  });
  const distanceTo = ({ x, y }: Point): number => Math.hypot(offset(x, y).x, offset(x, y).y);
  const nearest = <T>(items: [T, number][], reach: number): T | undefined =>
    items.filter(([, distance]) => distance <= reach).sort((a, b) => a[1] - b[1])[0]?.[0];

  function distanceOf(mark: Mark, index: number): number {
    // A label usually goes at an arrow's tail or on a box's edge, so its tool passes over those.
    // So does a crop's, whose corner has to start wherever the cut is wanted.
    if ((tool === 'label' || tool === 'crop') && mark.kind !== tool) return Infinity;
    const { x, y, toX, toY } = labels.get(index) ?? mark;
    const [from, to] = [offset(x, y), offset(toX, toY)];
    const [across, down] = [to.x - from.x, to.y - from.y];
    if (mark.kind === 'arrow') {
      const along = Math.min(Math.max(-(from.x * across + from.y * down) / (across ** 2 + down ** 2), 0), 1);
      return Math.hypot(from.x + along * across, from.y + along * down);
    }
    const middle = { x: from.x + across / 2, y: from.y + down / 2 };
    const outside =
      mark.kind === 'circle'
        ? (Math.hypot(middle.x / across, middle.y / down) - 0.5) * Math.min(across, down)
        : Math.max(from.x, -to.x, from.y, -to.y);
    // The inside of a box or a crop stays free to draw in, until it is selected with its own tool in hand.
    const isSolid =
      mark.kind === 'hide' ||
      mark.kind === 'label' ||
      (index === selected && (tool ?? mark.kind) === mark.kind);
    return isSolid && outside < 0 ? Math.min(-outside, REACH.line) : Math.abs(outside);
  }

  const current = selected === undefined ? undefined : marks[selected];
  if (current && selected !== undefined) {
    const handles = handlesOf(current).map((handle): [Handle, number] => [
      handle,
      distanceTo({ x: current[handle[0]], y: current[handle[1]] }),
    ]);
    // The middle of a small mark still moves it.
    const handle = nearest(handles, Math.min(REACH.handle, distanceTo(middleOf(current))));
    if (handle) return { index: selected, handle };
  }
  const index = nearest(
    marks.map((mark, each): [number, number] => [each, distanceOf(mark, each)]),
    REACH.line,
  );
  return index === undefined ? undefined : { index };
}
