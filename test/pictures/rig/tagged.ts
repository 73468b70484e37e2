import { crc32 } from 'node:zlib';
import { card, jpegSegment, withSegments } from './made';

/**
 * A TIFF or an EXIF block. A value is a text, bytes, 16-bit numbers, an object for the directory that the tag points
 * to, or `{ at }` for the positions of runs of bytes.
 */
export function tagged(tags: object, { big = false, little = true } = {}) {
  const wide = big ? 8 : 4;
  const number = (value: number, length: number) => {
    const bytes = Buffer.alloc(8);
    bytes.writeBigUInt64LE(BigInt(value));
    return little ? bytes.subarray(0, length) : bytes.subarray(0, length).reverse();
  };
  const version = big ? [number(43, 2), number(8, 2), number(0, 2)] : [number(42, 2)];
  let file = Buffer.concat([Buffer.from(little ? 'II' : 'MM'), ...version, number(0, wide)]);
  const append = (bytes: Uint8Array) => (file = Buffer.concat([file, bytes])).length - bytes.length;
  const positions = (list: number[]) => [big ? 16 : 4, list.map((at) => number(at, wide))];
  const single = (bytes: Uint8Array) => [...bytes].map((byte) => Buffer.of(byte));

  function typed(value) {
    if (typeof value === 'string') return [2, single(Buffer.from(`${value}\0`))];
    if (value instanceof Uint8Array) return [7, single(value)];
    if (value.at instanceof Array) return positions(value.at.map(append));
    if (value.constructor === Object) return positions([directory(value)]);
    return [3, [value].flat().map((each) => number(each, 2))];
  }
  function directory(entries: object) {
    const rows = Object.entries(entries).flatMap(([tag, value]) => {
      const [type, values] = typed(value);
      const bytes = Buffer.concat(values);
      const field = bytes.length > wide ? number(append(bytes), wide) : Buffer.concat([bytes], wide);
      return [number(Number(tag), 2), number(type, 2), number(values.length, wide), field];
    });
    return append(Buffer.concat([number(rows.length / 4, big ? 8 : 2), ...rows, number(0, wide)]));
  }
  const first = number(directory(tags), wide);
  first.copy(file, wide);
  return file;
}

export const strips = (...parts: Uint8Array[]) => ({
  273: { at: parts },
  279: parts.map(({ length }) => length),
});
export const exifSegment = (tags: object, options?: object) =>
  jpegSegment(0xe1, 'Exif\0\0', tagged(tags, options));
export const xmpSegment = (content: string) => jpegSegment(0xe1, 'http://ns.adobe.com/xap/1.0/\0', content);

export function iptcSegment(datasets: Record<number, string | Uint8Array>) {
  const records = Object.entries(datasets).flatMap(([number, text]) => [
    Buffer.of(0x1c, 2, Number(number), 0, Buffer.from(text).length),
    text,
  ]);
  return jpegSegment(0xed, 'Photoshop 3.0\x008BIM\x04\x04\0\0\0\0\0\0', ...records);
}

export const photoWith = async (...segments: Buffer[]) =>
  withSegments(await card().jpeg().toBuffer(), ...segments);

export function withPngChunk(png: Buffer, type: string, ...content: (string | Uint8Array)[]) {
  const body = Buffer.concat([type, ...content].map((part) => Buffer.from(part)));
  const chunk = Buffer.concat([Buffer.alloc(4), body, Buffer.alloc(4)]);
  chunk.writeUInt32BE(body.length - 4);
  chunk.writeUInt32BE(crc32(body), chunk.length - 4);
  return Buffer.concat([png.subarray(0, 33), chunk, png.subarray(33)]);
}

/** A baseline JPEG with the standard's own tables, taken apart. */
export async function jpegParts(image) {
  const file = await image.jpeg({ optimiseCoding: false, quality: 90 }).toBuffer();
  const segments = [];
  let at = 2;
  for (let marker = 0; marker !== 0xda; at += segments.at(-1).bytes.length) {
    marker = file[at + 1];
    segments.push({ marker, bytes: file.subarray(at, at + 2 + file.readUInt16BE(at + 2)) });
  }
  const tables = (marker: number) =>
    segments.filter((each) => each.marker === marker).map(({ bytes }) => bytes.subarray(5));
  const [dcLuma, acLuma, dcChroma, acChroma] = tables(0xc4);
  const [luma, chroma] = tables(0xdb);
  return {
    file,
    head: file.subarray(0, at),
    scanHead: segments.at(-1).bytes,
    pixels: file.subarray(at, -2),
    tableTags: {
      519: { at: [luma, chroma, chroma] },
      520: { at: [dcLuma, dcChroma, dcChroma] },
      521: { at: [acLuma, acChroma, acChroma] },
    },
  };
}
