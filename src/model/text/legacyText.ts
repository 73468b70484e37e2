// Node's own decoders lack a part of Korean, and some misread Windows-1252. In a browser this is the native one.
import { TextDecoder } from '@exodus/bytes/encoding-browser.js';

/** The bytes in this encoding, or nothing if they cannot be text in it. */
export function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!encoding.startsWith('utf') && /[\u0080-\u009f]/.test(text)) return undefined;
    // This code page stores a Vietnamese tone as a character of its own.
    return encoding === 'windows-1258' ? text.normalize('NFC') : text;
  } catch {
    return undefined;
  }
}

/** UTF-8 into which another editor has put a few bytes of its own. Each run of bytes is read as what it is. */
export function decodeMostlyUtf8(bytes: Uint8Array): string | undefined {
  const loose = new TextDecoder().decode(bytes);
  const stray = loose.match(/\uFFFD/g)?.length ?? 0;
  if ((loose.match(/[\u0080-\uFFFC]/g)?.length ?? 0) <= stray) return undefined;
  const isHigh = (byte = 0): boolean => byte >= 0x80;
  const parts: string[] = [];
  for (let start = 0, end = 1; start < bytes.length; end++) {
    if (end < bytes.length && isHigh(bytes[end]) === isHigh(bytes[start])) continue;
    const run = bytes.subarray(start, end);
    const part = decodeAs(run, 'utf-8') ?? decodeAs(run, 'windows-1252');
    if (part === undefined) return undefined;
    parts.push(part);
    start = end;
  }
  return parts.join('');
}
