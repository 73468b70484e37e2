import { joinBytes, viewOf, type Bytes } from '../bytes';
import { crc32 } from '../../model/crc32';

export const PNG_SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];

export function uint32(value: number): Bytes {
  const bytes = new Uint8Array(4);
  viewOf(bytes).setUint32(0, value);
  return bytes;
}

export function pngChunk(type: string, ...content: ArrayLike<number>[]): Bytes {
  const body = joinBytes([new TextEncoder().encode(type), ...content]);
  return joinBytes([uint32(body.length - 4), body, uint32(crc32(body))]);
}
