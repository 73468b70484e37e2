import { joinBytes, viewOf, type Bytes } from '../bytes';

export const MARKER = {
  baseline: 0xc0,
  progressive: 0xc2,
  huffmanTables: 0xc4,
  start: 0xd8,
  end: 0xd9,
  scan: 0xda,
  quantizationTables: 0xdb,
  restartInterval: 0xdd,
  app0: 0xe0,
  app1: 0xe1,
  app2: 0xe2,
  app13: 0xed,
  app14: 0xee,
  comment: 0xfe,
};
/** Baseline, extended and progressive. The other frame types are lossless or arithmetic-coded. */
export const COMMON_FRAMES = [0xc0, 0xc1, 0xc2];
/** Opens the segment of an ICC profile that needs only one. */
export const WHOLE_PROFILE = 'ICC_PROFILE\0\x01\x01';
export const MAX_SEGMENT_DATA = 0xffff - 2;

export interface Segment {
  marker: number;
  /** Where its marker is, and where the next thing starts. */
  start: number;
  end: number;
  data: Bytes;
}

export function isRestart(marker: number): boolean {
  return marker >= 0xd0 && marker <= 0xd7;
}

export function segment(marker: number, ...content: ArrayLike<number>[]): Bytes {
  const length = content.reduce((total, part) => total + part.length, 2);
  return joinBytes([[0xff, marker, length >> 8, length & 0xff], ...content]);
}

export function profileSegment(profile: Bytes): Bytes {
  return segment(MARKER.app2, new TextEncoder().encode(WHOLE_PROFILE), profile);
}

/** The segments of the first picture in `bytes`, its end marker included. Coded pixels are passed over. */
export function* segmentsIn(bytes: Bytes): Generator<Segment, void, void> {
  for (let start = bytes.indexOf(0xff); start >= 0;) {
    const marker = bytes[start + 1] ?? 0;
    if (marker === MARKER.end) return yield { marker, start, end: start + 2, data: new Uint8Array() };
    // The others are a coded 0xff, padding, a restart and the start.
    const hasLength =
      marker !== 0 && marker !== 0xff && !isRestart(marker) && (marker !== MARKER.start || start > 0);
    if (hasLength && start + 4 > bytes.length) return;
    const end = hasLength ? start + 2 + viewOf(bytes).getUint16(start + 2) : start + 1;
    if (hasLength) yield { marker, start, end, data: bytes.subarray(start + 4, end) };
    start = bytes.indexOf(0xff, end);
  }
}
