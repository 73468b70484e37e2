import { UserError } from '../errors';
import { t } from '../language/translate';

const MAX_UNPACKED_BYTES = 2 ** 31;
const MAX_XML_BYTES = 100 * 1024 * 1024;
/** The end record, the longest comment, and the two Zip64 records before them. */
const TAIL_BYTES = 22 + 0xffff + 20 + 56;
const MAX_DIRECTORY_BYTES = 64 * 1024 * 1024;
const IN_ZIP64 = 0xffffffff;

export interface ZipEntry {
  /** As stored, in a code page unless `isUtf8`. */
  rawName: Uint8Array;
  isUtf8: boolean;
  isEncrypted: boolean;
  method: number;
  crc: number;
  /** In milliseconds. A zip file keeps local time, with no zone. */
  modified: number;
  packedSize: number;
  /** As stated. Unpacking holds the entry to it. */
  size: number;
  /** Of its local header. */
  offset: number;
}

/** A file past one of the limits. Its message has the cause, and the caller adds the remedy. */
export class TooLargeError extends UserError {}

export function checkXmlSize(name: string, size: number): void {
  if (size <= MAX_XML_BYTES) return;
  const megabytes = Math.ceil(size / 2 ** 20);
  throw new TooLargeError(
    t('The part {name} of the file unpacks to {megabytes, number} MB of XML, and the limit is 100 MB.', {
      name,
      megabytes,
    }),
  );
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Where the directory lies in the file, from the file's last bytes. */
function findDirectory(tail: Uint8Array, fileSize: number): { start: number; end: number } {
  const view = viewOf(tail);
  let at = tail.length - 22;
  while (at >= 0 && view.getUint32(at, true) !== 0x06054b50) at--;
  if (at < 0) throw new Error('The zip directory is missing');
  const isZip64 = at >= 76 && view.getUint32(at - 20, true) === 0x07064b50;
  const record = isZip64 ? Number(view.getBigUint64(at - 12, true)) - (fileSize - tail.length) : at;
  const size = isZip64 ? Number(view.getBigUint64(record + 40, true)) : view.getUint32(record + 12, true);
  const start = isZip64 ? Number(view.getBigUint64(record + 48, true)) : view.getUint32(record + 16, true);
  if (size > MAX_DIRECTORY_BYTES) throw new TooLargeError(t('The file has too many files inside it.'));
  if (start + size > fileSize) throw new Error('The zip directory is cut short');
  return { start, end: start + size };
}

function extraField(extra: Uint8Array, id: number): Uint8Array | undefined {
  const view = viewOf(extra);
  for (let at = 0; at + 4 <= extra.length; at += 4 + view.getUint16(at + 2, true)) {
    if (view.getUint16(at, true) === id) return extra.subarray(at + 4, at + 4 + view.getUint16(at + 2, true));
  }
  return undefined;
}

function dosTime(date: number, time: number): number {
  const [year, month, day] = [1980 + (date >> 9), ((date >> 5) & 15) - 1, date & 31];
  return new Date(year, month, day, time >> 11, (time >> 5) & 63, (time & 31) * 2).getTime();
}

function readEntry(record: Uint8Array): { entry: ZipEntry; length: number } {
  const view = viewOf(record);
  const short = (at: number): number => view.getUint16(at, true);
  if (view.getUint32(0, true) !== 0x02014b50) throw new Error('The zip directory is damaged');
  const nameEnd = 46 + short(28);
  const extra = record.subarray(nameEnd, nameEnd + short(30));
  // Zip64 holds, in this order, only those numbers that did not fit.
  let wide = 0;
  const [size = 0, packedSize = 0, offset = 0] = [24, 20, 42].map((at) => {
    const value = view.getUint32(at, true);
    const zip64 = value === IN_ZIP64 && extraField(extra, 1);
    return zip64 ? Number(viewOf(zip64).getBigUint64(8 * wide++, true)) : value;
  });
  // WinZip and Info-ZIP give the name a second time, in UTF-8.
  const unicodeName = extraField(extra, 0x7075)?.subarray(5);
  const entry = {
    rawName: unicodeName?.length ? unicodeName : record.subarray(46, nameEnd),
    isUtf8: !!unicodeName?.length || (short(8) & 0x800) !== 0,
    isEncrypted: (short(8) & 1) !== 0,
    method: short(10),
    crc: view.getUint32(16, true),
    modified: dosTime(short(14), short(12)),
    packedSize,
    size,
    offset,
  };
  return { entry, length: nameEnd + short(30) + short(32) };
}

/** The limits are held here, by the stated sizes, so nothing is unpacked to find out. */
function readEntries(directory: Uint8Array): ZipEntry[] {
  const entries: ZipEntry[] = [];
  let total = 0;
  for (let at = 0; at + 46 <= directory.length;) {
    const { entry, length } = readEntry(directory.subarray(at));
    entries.push(entry);
    at += length;
    total += entry.size;
  }
  if (total > MAX_UNPACKED_BYTES)
    throw new TooLargeError(t('The file unpacks to more than 2 GB, which is the limit.'));
  for (const { rawName, size } of entries.filter((entry) => entry.size > MAX_XML_BYTES)) {
    const name = new TextDecoder().decode(rawName);
    if (/\.(xml|rels|vml)$/i.test(name)) checkXmlSize(name, size);
  }
  return entries;
}

/** What a zip file in memory holds. Throws a `TooLargeError` past a limit, and a plain error for damage. */
export function entriesOf(zip: Uint8Array): ZipEntry[] {
  const { start, end } = findDirectory(zip.subarray(-TAIL_BYTES), zip.length);
  return readEntries(zip.subarray(start, end));
}

export async function readRange(file: Blob, start: number, end?: number): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await file.slice(start, end).arrayBuffer());
}

/** As `entriesOf`, for a file too large to read whole. */
export async function entriesOfFile(zip: Blob): Promise<ZipEntry[]> {
  const { start, end } = findDirectory(await readRange(zip, Math.max(0, zip.size - TAIL_BYTES)), zip.size);
  return readEntries(await readRange(zip, start, end));
}
