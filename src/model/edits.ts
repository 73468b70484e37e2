import type { Mark } from './marks';

/** Clockwise degrees. */
export type Rotation = 0 | 90 | 180 | 270;

/** What the user changes in a picture's pixels. It travels whole, from the list to the painter. */
export interface Edits {
  rotation: Rotation;
  /** The crop among them. Absent where there are none. */
  marks?: readonly Mark[];
}

export const UNEDITED: Edits = { rotation: 0 };

/** Equal for edits that give the same pixels. Every cache and comparison uses it. */
export function editsKey({ rotation, marks = [] }: Edits): string {
  const parts = marks.map(({ kind, x, y, toX, toY, text }) => [kind, x, y, toX, toY, JSON.stringify(text)]);
  return [rotation, ...parts].join(' ');
}

export function withMarks(edits: Edits, marks: readonly Mark[]): Edits {
  return { ...edits, marks: marks.length > 0 ? marks : undefined };
}

export function turnedBy(edits: Edits, degrees: number): Edits {
  return { ...edits, rotation: ((edits.rotation + degrees + 360) % 360) as Rotation };
}

/** The fraction of a picture that is cut from each side. */
export interface Crop {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const UNCROPPED: Crop = { left: 0, top: 0, right: 0, bottom: 0 };

/** The same crop, on a picture that is turned clockwise. */
export function turnedCrop(crop: Crop, degrees: number): Crop {
  if (degrees % 360 === 0) return crop;
  return turnedCrop({ left: crop.bottom, top: crop.left, right: crop.top, bottom: crop.right }, degrees - 90);
}
