import { viewOf, type Bytes } from '../bytes';
import { cutOff } from '../problems';
import { COMMON_FRAMES, isRestart, MARKER, segmentsIn } from './jpegSegments';

/** A download that stopped leaves zeros in the room that was kept for it, and zeros are valid codes. */
const ZERO_FILL = 8;
/** A few milliseconds' work, after which the page gets a turn. */
const UNITS_AT_ONCE = 16_384;

/** For each 16 bits that may come next: the length of the code that they start with, times 256, and its value. */
type Codes = Uint16Array;

interface Component {
  across: number;
  down: number;
  /** When it has a scan to itself. */
  blocks: number;
  /** Which of its 64 coefficients have all their bits. */
  finished: Uint8Array;
  /** 64 bits a block: the coefficients that are not zero, on which a refining scan depends. */
  set: Uint8Array;
}

interface Frame {
  progressive: boolean;
  /** The groups of blocks in a scan of several components. */
  units: number;
  components: Map<number, Component>;
}

class Bits {
  private held = 0;
  private count = 0;

  constructor(
    private readonly bytes: Bytes,
    public at: number,
  ) {}

  /** Takes a byte only when it is needed, so that `at` is exact. */
  private fill(): void {
    const byte = this.bytes[this.at++];
    if (byte === undefined || (byte === 0xff && this.bytes[this.at++] !== 0)) throw cutOff();
    this.held = (this.held << 8) | byte;
    this.count += 8;
  }

  take(length: number): number {
    while (this.count < length) this.fill();
    this.count -= length;
    return (this.held >> this.count) & ((1 << length) - 1);
  }

  code(codes: Codes | undefined): number {
    for (; ; this.fill()) {
      const entry = codes?.[(this.held << (32 - this.count)) >>> 16] ?? 0;
      if (entry > 0 && entry >> 8 <= this.count) {
        this.count -= entry >> 8;
        return entry & 0xff;
      }
      if (this.count >= 16) throw cutOff();
    }
  }

  restart(): void {
    this.count = 0;
    while (this.bytes[this.at] === 0xff) this.at++;
    if (!isRestart(this.bytes[this.at++] ?? 0)) throw cutOff();
  }
}

function readTables(data: Bytes, tables: Map<number, Codes>): void {
  for (let at = 0; at < data.length;) {
    const codes = new Uint16Array(1 << 16);
    let [next, value] = [0, at + 17];
    data.subarray(at + 1, at + 17).forEach((count, index) => {
      for (const end = value + count; value < end; value++) {
        codes.fill(((index + 1) << 8) | (data[value] ?? 0), next, (next += 1 << (15 - index)));
      }
    });
    tables.set(data[at] ?? 0, codes);
    at = value;
  }
}

function readFrame(data: Bytes, progressive: boolean): Frame {
  const view = viewOf(data);
  const stated = Array.from({ length: view.getUint8(5) }, (_, index) => {
    const sampling = view.getUint8(7 + 3 * index);
    return { id: view.getUint8(6 + 3 * index), across: sampling >> 4, down: sampling & 15 };
  });
  const columns = view.getUint16(3) / 8 / Math.max(...stated.map(({ across }) => across));
  const rows = view.getUint16(1) / 8 / Math.max(...stated.map(({ down }) => down));
  const components = stated.map(({ id, across, down }): [number, Component] => {
    const blocks = Math.ceil(columns * across) * Math.ceil(rows * down);
    const set = new Uint8Array(progressive ? blocks * 8 : 0);
    return [id, { across, down, blocks, finished: new Uint8Array(64), set }];
  });
  return { progressive, units: Math.ceil(columns) * Math.ceil(rows), components: new Map(components) };
}

/** ITU-T T.81, F.2.2 and G.2. The codes are followed, and no pixel is worked out. */
async function passScan(
  bits: Bits,
  head: Bytes,
  { progressive, units, components }: Frame,
  tables: Map<number, Codes>,
  interval: number,
): Promise<void> {
  const [first = 0, last = 63, precision = 0] = progressive ? head.subarray(-3) : [];
  const refines = precision >> 4 > 0;
  const parts = Array.from({ length: head[0] ?? 0 }, (_, index) => {
    const [component, choice = 0] = [components.get(head[1 + 2 * index] ?? 0), head[2 + 2 * index]];
    if (!component) throw cutOff();
    if ((precision & 15) === 0) component.finished.fill(1, first, last + 1);
    return { ...component, dc: tables.get(choice >> 4), ac: tables.get(16 + (choice & 15)) };
  });
  let emptyBlocks = 0;

  function passBlock({ dc, ac, set }: (typeof parts)[number], block: number): void {
    if (first === 0) bits.take(refines ? 1 : bits.code(dc) & 15);
    let at = Math.max(first, 1);
    /** Goes past so many zero coefficients. A refining scan has a bit for each other one on the way. */
    const skip = (zeros: number): void => {
      if (!refines) at += zeros;
      for (; refines && at <= last; at++) {
        if ((set[block * 8 + (at >> 3)] ?? 0) & (1 << (at & 7))) bits.take(1);
        else if (zeros-- === 0) return;
      }
    };
    for (; emptyBlocks === 0 && at <= last; at++) {
      const code = bits.code(ac);
      const [zeros, size] = [code >> 4, code & 15];
      if (size === 0 && zeros < 15) {
        emptyBlocks = progressive ? (1 << zeros) + bits.take(zeros) : 1;
        break;
      }
      bits.take(size);
      skip(zeros);
      const byte = block * 8 + (at >> 3);
      if (progressive && size > 0) set[byte] = (set[byte] ?? 0) | (1 << (at & 7));
    }
    if (emptyBlocks === 0) return;
    skip(64);
    emptyBlocks--;
  }

  const alone = parts.length === 1 ? parts[0] : undefined;
  for (let unit = 0; unit < (alone?.blocks ?? units); unit++) {
    if (unit > 0 && unit % interval === 0) bits.restart();
    if (unit > 0 && unit % UNITS_AT_ONCE === 0) await new Promise((resolve) => setTimeout(resolve));
    for (const part of parts) {
      for (let left = alone ? 1 : part.across * part.down; left > 0; left--) passBlock(part, unit);
    }
  }
}

/**
 * Where the pixels end in a JPEG with no end marker. Decoders fill in what is missing without a word, so only
 * following the codes tells a whole picture from one that was cut off.
 */
export async function endOfPixels(bytes: Bytes): Promise<number> {
  const tables = new Map<number, Codes>();
  let frame: Frame | undefined;
  let interval = Infinity;
  for (const { marker, end, data } of segmentsIn(bytes)) {
    if (end > bytes.length) break;
    if (marker === MARKER.huffmanTables) readTables(data, tables);
    if (marker === MARKER.restartInterval) interval = viewOf(data).getUint16(0) || Infinity;
    if (COMMON_FRAMES.includes(marker)) frame = readFrame(data, marker === MARKER.progressive);
    if (marker !== MARKER.scan || !frame) continue;
    const bits = new Bits(bytes, end);
    await passScan(bits, data, frame, tables, interval);
    if (bits.at < bytes.length && !bytes.subarray(bits.at - ZERO_FILL, bits.at + 1).some(Boolean)) break;
    if ([...frame.components.values()].every(({ finished }) => finished.every(Boolean))) return bits.at;
  }
  throw cutOff();
}
