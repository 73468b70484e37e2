import { ascii, joinBytes, viewOf, type Bytes } from '../bytes';
import { MARKER } from '../headers/jpeg';
import { damaged } from '../problems';

const FRAMES = [0xc0, 0xc1, 0xc2];
/** Huffman and quantization tables, the line count, the restart interval and a comment. */
const TABLES = [0xc4, 0xdb, 0xdc, 0xdd, 0xfe];
const PROFILE_NAME = 'ICC_PROFILE\0';

/** Every segment up to the end marker, those between the scans included. */
function* segmentsOf(jpeg: Bytes): Generator<{ marker: number; data: Bytes; end: number }> {
  for (let at = jpeg.indexOf(0xff, 2); at >= 0; at = jpeg.indexOf(0xff, at + 1)) {
    const marker = jpeg[at + 1] ?? MARKER.end;
    if (marker === MARKER.end) return;
    // A coded 0xff, padding, or a restart.
    if (marker === 0 || marker === 0xff || marker >> 3 === 0xd0 >> 3) continue;
    const end = at + 2 + viewOf(jpeg).getUint16(at + 2);
    yield { marker, data: jpeg.subarray(at + 4, end), end };
    at = end - 1;
  }
}

/** A scan holds no markers but restarts, so bytes that do not belong there soon show as a false one. */
export function checkScans(jpeg: Bytes): void {
  let isPastHeader = false;
  for (const { marker, data, end } of segmentsOf(jpeg)) {
    const isScan = marker === MARKER.scan && data.length === 4 + 2 * (data[0] ?? 0);
    const isBetweenScans = (TABLES.includes(marker) || marker >> 4 === 0xe) && jpeg[end] === 0xff;
    if (isPastHeader && !isScan && !isBetweenScans) throw damaged();
    isPastHeader ||= isScan;
  }
}

/** Whether the picture is in CMYK, and its ICC profile, which may be spread over several segments. */
export function jpegColours(jpeg: Bytes): { isCmyk: boolean; profile?: Bytes } {
  const parts: Bytes[] = [];
  let isCmyk = false;
  for (const { marker, data } of segmentsOf(jpeg)) {
    if (marker === MARKER.scan) break;
    if (FRAMES.includes(marker)) isCmyk = data[5] === 4;
    if (marker === MARKER.app2 && ascii(data, 0, PROFILE_NAME.length) === PROFILE_NAME) {
      parts[data[PROFILE_NAME.length] ?? 0] = data.subarray(PROFILE_NAME.length + 2);
    }
  }
  return { isCmyk, profile: parts.length > 0 ? joinBytes(parts.filter(Boolean)) : undefined };
}
