import type { Rotation } from '../model/edits';
import type { PixelSize } from '../model/picture';

/** Mirror left to right first, then rotate. */
export interface Turn {
  mirrored: boolean;
  rotation: Rotation;
}

/** The rotations of EXIF orientations 1 to 8. */
const ROTATIONS: Rotation[] = [0, 0, 180, 180, 270, 90, 90, 270];

/** What makes stored pixels upright, and then turns them as the user asked. */
export function turnOf(orientation = 1, rotation: Rotation = 0): Turn {
  return {
    mirrored: [2, 4, 5, 7].includes(orientation),
    rotation: (((ROTATIONS[orientation - 1] ?? 0) + rotation) % 360) as Rotation,
  };
}

export function isUnturned({ mirrored, rotation }: Turn): boolean {
  return !mirrored && rotation === 0;
}

export function rotated({ width, height }: PixelSize, rotation: number): PixelSize {
  return rotation % 180 === 0 ? { width, height } : { width: height, height: width };
}

export function scaled({ width, height }: PixelSize, scale: number): PixelSize {
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}

/** To a pixel of the smaller, which is as near as a thumbnail comes. */
export function hasSameShape(small: PixelSize, large: PixelSize): boolean {
  const { width, height } = scaled(large, longerSide(small) / longerSide(large));
  return Math.abs(width - small.width) <= 1 && Math.abs(height - small.height) <= 1;
}

export function longerSide({ width, height }: PixelSize): number {
  return Math.max(width, height);
}

export function shrunkToFit(size: PixelSize, maxSide: number): PixelSize {
  return scaled(size, Math.min(1, maxSide / longerSide(size)));
}
