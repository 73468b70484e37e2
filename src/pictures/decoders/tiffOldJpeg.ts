import type { PixelSize } from '../../model/picture';
import { joinBytes, viewOf, type Bytes } from '../bytes';
import { COMMON_FRAMES, isRestart, MARKER, segment, segmentsIn, type Segment } from '../headers/jpegSegments';
import { PHOTOMETRIC } from '../headers/tiff';
import { TAG, type TiffDirectory } from '../headers/tiffDirectory';

/** TIFF 6.0, section 22, as scanners and Windows' Imaging wrote it. No two read that section alike. */
export interface OldJpeg {
  /** The page as one JPEG, where the file holds that. */
  whole?: Bytes;
  /** A JPEG of one strip or tile. */
  complete(part: Bytes, size: PixelSize): Bytes;
}

const pair = (value: number): number[] => [value >> 8, value & 0xff];

/** The segments with which `bytes` start, up to the coded pixels. */
function leadingSegments(bytes: Bytes): Segment[] {
  const found: Segment[] = [];
  if (bytes[0] !== 0xff) return found;
  for (const next of segmentsIn(bytes)) {
    if (next.marker === MARKER.end || (found.length === 0 && next.start > 2)) break;
    found.push(next);
    if (next.marker === MARKER.scan) break;
  }
  return found;
}

/** What the tags say, as the segments of a JPEG whose size is still to be set. */
async function segmentsFromTags(file: Bytes, page: TiffDirectory): Promise<Segment[]> {
  const components = Array.from({ length: (await page.number(TAG.samplesPerPixel)) ?? 1 }, (_, at) => at);
  const isSubsampled = (await page.number(TAG.photometric)) === PHOTOMETRIC.yCbCr && components.length === 3;
  const [across = 2, down = 2] = isSubsampled ? await page.numbers(TAG.subsampling) : [1, 1];
  const huffman = (at: number): Bytes =>
    file.subarray(at, at + file.subarray(at, at + 16).reduce((total, count) => total + count, 16));
  const [quantization, dc, ac] = [
    await page.numbers(TAG.oldJpegQuantization),
    await page.numbers(TAG.oldJpegDcTables),
    await page.numbers(TAG.oldJpegAcTables),
  ];
  // A component with no table of its own shares the last one.
  const own = (tables: number[], index: number): number => Math.max(0, Math.min(index, tables.length - 1));
  const jpeg = joinBytes([
    ...quantization.map((at, id) => segment(MARKER.quantizationTables, [id], file.subarray(at, at + 64))),
    ...dc.map((at, id) => segment(MARKER.huffmanTables, [id], huffman(at))),
    ...ac.map((at, id) => segment(MARKER.huffmanTables, [16 + id], huffman(at))),
    segment(MARKER.restartInterval, pair((await page.number(TAG.oldJpegRestartInterval)) ?? 0)),
    segment(
      MARKER.baseline,
      [8, 0, 0, 0, 0, components.length],
      ...components.map((id) => [id, id === 0 ? (across << 4) | down : 0x11, own(quantization, id)]),
    ),
    segment(
      MARKER.scan,
      [components.length],
      ...components.map((id) => [id, (own(dc, id) << 4) | own(ac, id)]),
      [0, 63, 0],
    ),
  ]);
  return [...segmentsIn(jpeg)];
}

/** The last frame and scan that are stated win, and a later table replaces an earlier one. */
function jpegOf(segments: Segment[], pixels: Bytes, { width, height }: PixelSize): Bytes {
  const isFrame = ({ marker }: Segment): boolean => COMMON_FRAMES.includes(marker);
  const isScan = ({ marker }: Segment): boolean => marker === MARKER.scan;
  const frame = segments.filter(isFrame).at(-1)?.data ?? new Uint8Array();
  const scan = segments.filter(isScan).at(-1)?.data.slice() ?? new Uint8Array();
  // The two may come from different places, which number the components differently.
  for (let index = 0; index < (scan[0] ?? 0); index++) scan[1 + 2 * index] = frame[6 + 3 * index] ?? 0;
  return joinBytes([
    [0xff, MARKER.start],
    ...segments
      .filter((next) => !isFrame(next) && !isScan(next))
      .map(({ marker, data }) => segment(marker, data)),
    segment(MARKER.baseline, [8, ...pair(height), ...pair(width)], frame.subarray(5)),
    segment(MARKER.scan, scan.subarray(0, -3), [0, 63, 0]),
    pixels[0] === 0xff && isRestart(pixels[1] ?? 0) ? pixels.subarray(2) : pixels,
    [0xff, MARKER.end],
  ]);
}

export async function readOldJpeg(file: Bytes, page: TiffDirectory, size: PixelSize): Promise<OldJpeg> {
  const start = (await page.number(TAG.oldJpegStart)) || file.length;
  const stream = file.subarray(start, start + ((await page.number(TAG.oldJpegLength)) || file.length));
  const stated = leadingSegments(stream);
  const shared = [...(await segmentsFromTags(file, page)), ...stated];
  const frame = stated.find(({ marker }) => COMMON_FRAMES.includes(marker));
  const last = stated.at(-1);
  const hasPixels = last?.marker === MARKER.scan && stream.length > last.end + 2;
  const isPage =
    frame && viewOf(frame.data).getUint16(1) >= size.height && viewOf(frame.data).getUint16(3) === size.width;
  return {
    // The stated length is often too short, and the JPEG has an end marker of its own.
    whole: hasPixels && isPage ? file.subarray(start) : undefined,
    complete(part, partSize) {
      const own = leadingSegments(part);
      return jpegOf([...shared, ...own], part.subarray(own.at(-1)?.end ?? 0), partSize);
    },
  };
}
