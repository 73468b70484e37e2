import { ascii, joinBytes, type Bytes } from '../bytes';
import { damaged } from '../problems';
import { COMMON_FRAMES, MARKER, segmentsIn } from './jpegSegments';

/** Huffman and quantization tables, the line count, the restart interval and a comment. */
const TABLES = [0xc4, 0xdb, 0xdc, 0xdd, 0xfe];
const PROFILE_NAME = 'ICC_PROFILE\0';

/** A scan holds no markers but restarts, so bytes that do not belong there soon show as a false one. */
export function checkScans(jpeg: Bytes): void {
  let isPastHeader = false;
  for (const { marker, data, end } of segmentsIn(jpeg)) {
    if (marker === MARKER.end) return;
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
  for (const { marker, data } of segmentsIn(jpeg)) {
    if (marker === MARKER.scan) break;
    if (COMMON_FRAMES.includes(marker)) isCmyk = data[5] === 4;
    if (marker === MARKER.app2 && ascii(data, 0, PROFILE_NAME.length) === PROFILE_NAME) {
      parts[data[PROFILE_NAME.length] ?? 0] = data.subarray(PROFILE_NAME.length + 2);
    }
  }
  return { isCmyk, profile: parts.length > 0 ? joinBytes(parts.filter(Boolean)) : undefined };
}
