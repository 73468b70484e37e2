/** Clockwise degrees. */
export type Rotation = 0 | 90 | 180 | 270;

/** What the user changes in a picture's pixels. It travels whole, from the list to the painter. */
export interface Edits {
  rotation: Rotation;
}

export const UNEDITED: Edits = { rotation: 0 };

/** Equal for edits that give the same pixels. Every cache and comparison uses it. */
export function editsKey({ rotation }: Edits): string {
  return String(rotation);
}

export function turnedBy(edits: Edits, degrees: number): Edits {
  return { ...edits, rotation: ((edits.rotation + degrees + 360) % 360) as Rotation };
}
