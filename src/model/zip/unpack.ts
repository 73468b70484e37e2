import { Inflate } from 'fflate';
import { entriesOf, TooLargeError, viewOf, type ZipEntry } from './directory';

const [STORED, DEFLATED] = [0, 8];
const HEADER_BYTES = 30;
/** Deflate can shrink nothing further. */
const BEST_RATIO = 1032;
/** So a step gives 33 MB at most, which is all that a false size can cost. */
const STEP_BYTES = 32 * 1024;

function dataStart({ offset }: ZipEntry, header: Uint8Array): number {
  const view = viewOf(header);
  if (view.getUint32(0, true) !== 0x04034b50) throw new Error('A zip entry is missing');
  return offset + HEADER_BYTES + view.getUint16(26, true) + view.getUint16(28, true);
}

function inflate({ size }: ZipEntry, packed: Uint8Array): Uint8Array {
  if (size > packed.length * BEST_RATIO) throw new Error('A zip entry is cut short');
  const bytes = new Uint8Array(size);
  let filled = 0;
  const inflater = new Inflate((chunk) => {
    if (filled + chunk.length > size)
      throw new TooLargeError('It unpacks to more than the size that it states, so it is damaged.');
    bytes.set(chunk, filled);
    filled += chunk.length;
  });
  for (let at = 0; at < packed.length; at += STEP_BYTES)
    inflater.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length);
  return bytes.subarray(0, filled);
}

function unpack(entry: ZipEntry, packed: Uint8Array): Uint8Array {
  if (entry.isEncrypted || (entry.method !== STORED && entry.method !== DEFLATED))
    throw new Error('A zip entry is encrypted, or packed in an unknown way');
  const bytes = entry.method === STORED ? packed : inflate(entry, packed);
  if (bytes.length !== entry.size) throw new Error('A zip entry does not have its stated size');
  return bytes;
}

/** The parts of a .docx or an .xlsx, by name. Throws as `entriesOf` does. */
export function unzip(
  zip: Uint8Array,
  isWanted: (name: string) => boolean = () => true,
): Record<string, Uint8Array> {
  const parts = entriesOf(zip).flatMap((entry): [string, Uint8Array][] => {
    const name = new TextDecoder().decode(entry.rawName);
    if (name.endsWith('/') || !isWanted(name)) return [];
    const start = dataStart(entry, zip.subarray(entry.offset));
    return [[name, unpack(entry, zip.subarray(start, start + entry.packedSize))]];
  });
  return Object.fromEntries(parts);
}
