export const MARK_KINDS = ['crop', 'arrow', 'box', 'circle', 'label', 'hide'] as const;
export type MarkKind = (typeof MARK_KINDS)[number];

export const MAX_MARKS = 100;
export const MAX_LABEL_LENGTH = 80;

/** From one point to another, in percent of a picture's width and height. */
export interface Stretch {
  x: number;
  y: number;
  toX: number;
  toY: number;
}

/**
 * An arrow runs from its tail to its tip, and an area from its top left to its bottom right corner. A label has both
 * points at its middle. Positions are on the upright picture, before it is turned or cropped.
 */
export interface Mark extends Stretch {
  kind: MarkKind;
  /** Of a label. */
  text?: string;
}

export const WHOLE: Stretch = { x: 0, y: 0, toX: 100, toY: 100 };

export function isArea({ kind }: Mark): boolean {
  return kind !== 'arrow' && kind !== 'label';
}

/** Whether it has lines or letters, whose size in pixels depends on the printed size. */
export function isDrawn({ kind }: Mark): boolean {
  return kind !== 'crop' && kind !== 'hide';
}

/** Finer than a pixel of any picture, and free of the noise that sums of fractions leave. */
export function tidy(percent: number): number {
  return Math.round(percent * 10_000) / 10_000 + 0;
}

/** The mark with each of its points moved, and an area's corners put in order again. */
export function mapMark(mark: Mark, move: (x: number, y: number) => [number, number]): Mark {
  const [x = 0, y = 0, toX = 0, toY = 0] = [...move(mark.x, mark.y), ...move(mark.toX, mark.toY)].map(tidy);
  if (!isArea(mark)) return { ...mark, x, y, toX, toY };
  return { ...mark, x: Math.min(x, toX), y: Math.min(y, toY), toX: Math.max(x, toX), toY: Math.max(y, toY) };
}

/** Where the mark is once the picture is turned clockwise. */
export function turnedMark(mark: Mark, degrees: number): Mark {
  return degrees % 360 === 0
    ? mark
    : turnedMark(
        mapMark(mark, (x, y) => [100 - y, x]),
        degrees - 90,
      );
}

export function cropIn(marks: readonly Mark[] = []): Mark | undefined {
  return marks.find(({ kind }) => kind === 'crop');
}

/** A picture has one crop at most. */
export function withMark(marks: readonly Mark[], mark: Mark): Mark[] {
  return [...marks.filter(({ kind }) => kind !== 'crop' || mark.kind !== 'crop'), mark];
}

/** The crop on whole pixels of a picture of this size, and at least one each way. */
export function cropInPixels(crop: Stretch, width: number, height: number): Stretch {
  const edges = (from: number, to: number, side: number): [number, number] => {
    const start = Math.min(Math.round((from * side) / 100), side - 1);
    return [start, Math.max(Math.round((to * side) / 100), start + 1)];
  };
  const [[x, toX], [y, toY]] = [edges(crop.x, crop.toX, width), edges(crop.y, crop.toY, height)];
  return { x, y, toX, toY };
}
