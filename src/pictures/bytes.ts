import { cutOff, unreadable } from './problems';

export type Bytes = Uint8Array<ArrayBuffer>;

/** A run of a file's bytes. */
export interface Span {
  start: number;
  length: number;
}

/** One read holds the metadata of most photos. */
const WINDOW = 96 * 1024;

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** One character a byte, for signatures and tags. */
export function ascii(bytes: Uint8Array, start: number, length: number): string {
  let text = '';
  for (const byte of bytes.subarray(start, start + length)) text += String.fromCharCode(byte);
  return text;
}

export function within(bytes: Bytes, { start, length }: Span): Bytes {
  return bytes.subarray(start, start + length);
}

export function joinBytes(parts: ArrayLike<number>[]): Bytes {
  const joined = new Uint8Array(parts.reduce((total, part) => total + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

export function bytesOfDataUrl(url: string): Bytes {
  return Uint8Array.from(atob(url.slice(url.indexOf(',') + 1)), (each) => each.charCodeAt(0));
}

export async function readBlob(blob: Blob): Promise<Bytes> {
  try {
    return new Uint8Array(await blob.arrayBuffer());
  } catch (error) {
    throw unreadable(error);
  }
}

/** Reads the parts of a file that are asked for, and little else. */
export class ByteReader {
  readonly size: number;
  private window: Bytes = new Uint8Array();
  private windowStart = 0;

  constructor(private readonly source: Blob | Bytes) {
    if ('size' in source) this.size = source.size;
    else [this.size, this.window] = [source.length, source];
  }

  /** A file that ends before what its headers point to is cut off. */
  expect(end: number): void {
    if (end > this.size) throw cutOff();
  }

  async bytes(start: number, length: number): Promise<Bytes> {
    if (start < 0 || length < 0) throw new RangeError('A header gives a negative position or length');
    this.expect(start + length);
    const offset = start - this.windowStart;
    if (!('size' in this.source) || (offset >= 0 && offset + length <= this.window.length)) {
      return this.window.subarray(offset, offset + length);
    }
    const end = Math.min(this.size, start + Math.max(length, WINDOW));
    this.window = await readBlob(this.source.slice(start, end));
    this.windowStart = start;
    return this.window.subarray(0, length);
  }

  /** As `bytes`, but fewer where the file ends sooner. */
  upTo(start: number, length: number): Promise<Bytes> {
    return this.bytes(start, Math.min(length, this.size - start));
  }

  async view(start: number, length: number): Promise<DataView> {
    return viewOf(await this.bytes(start, length));
  }
}
