import { ascii, type Bytes } from '../bytes';
import { parseTaken } from './dates';
import type { Tags } from './metadata';
import { readXmp } from './xmp';

const MAX_UNPACKED = 256 * 1024;

function creationTime(text: string): string | undefined {
  // The standard suggests the form of an email's date. Its zone is dropped, as a camera's is.
  const written = /\d\d? [a-z]{3} \d{4} \d\d:\d\d(:\d\d)?/i.exec(text)?.[0];
  const time = Date.parse(`${written} GMT`);
  return parseTaken(written && time ? new Date(time).toISOString().slice(0, 19) : text);
}

const KEYWORDS = new Map<string, (text: Bytes) => Tags>([
  ['xml:com.adobe.xmp', readXmp],
  ['description', (text) => ({ pngDescription: text })],
  ['author', (text) => ({ pngAuthor: text })],
  ['title', (text) => ({ pngTitle: text })],
  ['comment', (text) => ({ fileComment: text })],
  // Not translated: a PNG keyword.
  ['creation time', (text) => ({ pngDate: creationTime(ascii(text, 0, 64)) })],
]);

/** A tEXt, zTXt or iTXt chunk. */
export async function readPngText(type: string, data: Bytes): Promise<Tags> {
  const after = (from: number): number => data.indexOf(0, from) + 1;
  const start = after(0);
  const read = KEYWORDS.get(ascii(data, 0, Math.min(start - 1, 80)).toLowerCase());
  if (!read) return {};
  // iTXt says whether it is compressed, and then has a language and a translated keyword.
  const text = data.subarray(type === 'iTXt' ? after(after(start + 2)) : type === 'zTXt' ? start + 1 : start);
  if (type === 'tEXt' || (type === 'iTXt' && !data[start])) return read(text);
  try {
    const { unzlibSync } = await import('fflate');
    return read(unzlibSync(text.subarray(0, MAX_UNPACKED / 8), { out: new Uint8Array(MAX_UNPACKED) }));
  } catch {
    return {};
  }
}
