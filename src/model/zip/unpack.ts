import { Inflate } from 'fflate';
import { crc32 } from '../crc32';
import { t } from '../language/translate';
import { entriesOf, readRange, TooLargeError, viewOf, type ZipEntry } from './directory';

const [STORED, DEFLATED] = [0, 8];
const HEADER_BYTES = 30;
/** Deflate can shrink nothing further. */
const BEST_RATIO = 1032;
/** So a step gives 33 MB at most, which is all that a false size can cost. */
const STEP_BYTES = 32 * 1024;
const PIECE_BYTES = 1024 * 1024;

function dataStart({ offset }: ZipEntry, header: Uint8Array): number {
  const view = viewOf(header);
  if (view.getUint32(0, true) !== 0x04034b50) throw new Error('A zip entry is missing');
  return offset + HEADER_BYTES + view.getUint16(26, true) + view.getUint16(28, true);
}

export function canUnpack({ isEncrypted, method }: ZipEntry): boolean {
  return !isEncrypted && (method === STORED || method === DEFLATED);
}

/** Takes an entry's packed bytes piece by piece, and holds it to its stated size. */
class Unpacker {
  private readonly bytes: Uint8Array<ArrayBuffer>;
  private filled = 0;
  private readonly inflater = new Inflate((chunk) => this.take(chunk));

  constructor(private readonly entry: ZipEntry) {
    if (!canUnpack(entry)) throw new Error('A zip entry is encrypted, or packed in an unknown way');
    if (entry.size > entry.packedSize * BEST_RATIO) throw new Error('A zip entry is cut short');
    this.bytes = new Uint8Array(entry.size);
  }

  push(packed: Uint8Array): void {
    if (this.entry.method === STORED) return this.take(packed);
    for (let at = 0; at < packed.length; at += STEP_BYTES)
      this.inflater.push(packed.subarray(at, at + STEP_BYTES));
  }

  finish(): Uint8Array<ArrayBuffer> {
    if (this.filled < this.bytes.length) throw new Error('A zip entry is smaller than it states');
    return this.bytes;
  }

  private take(chunk: Uint8Array): void {
    if (this.filled + chunk.length > this.bytes.length)
      throw new TooLargeError(t('The file unpacks to more than the size that it states, so it is damaged.'));
    this.bytes.set(chunk, this.filled);
    this.filled += chunk.length;
  }
}

/** One entry of a file that is too large to read whole. The pane gets its turn between two pieces. */
export async function unpackFromFile(zip: Blob, entry: ZipEntry): Promise<Blob> {
  const start = dataStart(entry, await readRange(zip, entry.offset, entry.offset + HEADER_BYTES));
  const end = Math.min(start + entry.packedSize, zip.size);
  const unpacker = new Unpacker(entry);
  for (let at = start; at < end; at += PIECE_BYTES)
    unpacker.push(await readRange(zip, at, Math.min(at + PIECE_BYTES, end)));
  const bytes = unpacker.finish();
  if (crc32(bytes) !== entry.crc) throw new Error('A zip entry has a wrong checksum');
  return new Blob([bytes]);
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
    const unpacker = new Unpacker(entry);
    unpacker.push(zip.subarray(start, start + entry.packedSize));
    return [[name, unpacker.finish()]];
  });
  return Object.fromEntries(parts);
}
