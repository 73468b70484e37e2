import { ascii, viewOf, type ByteReader, type Bytes } from '../bytes';
import { damaged } from '../problems';

export const TAG = {
  interoperabilityIndex: 1,
  subfileType: 254,
  width: 256,
  height: 257,
  bitsPerSample: 258,
  compression: 259,
  photometric: 262,
  fillOrder: 266,
  description: 270,
  make: 271,
  model: 272,
  stripOffsets: 273,
  orientation: 274,
  samplesPerPixel: 277,
  rowsPerStrip: 278,
  stripLengths: 279,
  xResolution: 282,
  yResolution: 283,
  planarConfiguration: 284,
  faxOptions: 292,
  artist: 315,
  predictor: 317,
  palette: 320,
  tileWidth: 322,
  tileHeight: 323,
  tileOffsets: 324,
  tileLengths: 325,
  subDirectories: 330,
  extraSamples: 338,
  sampleFormat: 339,
  jpegTables: 347,
  oldJpegStart: 513,
  oldJpegLength: 514,
  oldJpegRestartInterval: 515,
  oldJpegQuantization: 519,
  oldJpegDcTables: 520,
  oldJpegAcTables: 521,
  subsampling: 530,
  xmp: 700,
  iptc: 33723,
  exifDirectory: 34665,
  profile: 34675,
  gpsDirectory: 34853,
  dateTimeOriginal: 36867,
  dateTimeDigitized: 36868,
  userComment: 37510,
  fractionOriginal: 37521,
  fractionDigitized: 37522,
  windowsTitle: 40091,
  windowsComment: 40092,
  windowsAuthor: 40093,
  windowsSubject: 40095,
  colourSpace: 40961,
  pixelWidth: 40962,
  pixelHeight: 40963,
  interoperabilityDirectory: 40965,
  dngVersion: 50706,
};

/** Bytes a value, by field type. */
const VALUE_LENGTHS = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8];
/** Field types from here on are BigTIFF's whole numbers of eight bytes. The earlier ones of that length are fractions. */
const FIRST_BIG_TYPE = 16;
const BIG_TIFF = 43;
const MAX_ENTRIES = 0xffff;

interface Entry {
  start: number;
  length: number;
  type: number;
}

function wholeNumber(view: DataView, at: number, length: number, little: boolean): number {
  if (length === 1) return view.getUint8(at);
  if (length === 2) return view.getUint16(at, little);
  return length === 4 ? view.getUint32(at, little) : Number(view.getBigUint64(at, little));
}

/** A table of tags: a TIFF page, or a part of an EXIF block. Values are read when they are asked for. */
export class TiffDirectory {
  private constructor(
    private readonly file: ByteReader,
    readonly littleEndian: boolean,
    readonly offset: number,
    readonly nextOffset: number,
    readonly entries: Map<number, Entry>,
  ) {}

  /** Without an offset, the file's first directory. */
  static async read(file: ByteReader, at?: number): Promise<TiffDirectory> {
    const head = await file.bytes(0, 8);
    if (!['II', 'MM'].includes(ascii(head, 0, 2))) throw damaged();
    const little = ascii(head, 0, 2) === 'II';
    const isBig = viewOf(head).getUint16(2, little) === BIG_TIFF;
    // The lengths of an offset, of the count of entries, and of an entry.
    const [wide, counter, rowLength] = isBig ? [8, 8, 20] : [4, 2, 12];
    const offset = at ?? wholeNumber(await file.view(wide, wide), 0, wide, little);
    const count = wholeNumber(await file.view(offset, counter), 0, counter, little);
    if (count > MAX_ENTRIES) throw damaged();
    const end = rowLength * count;
    file.expect(offset + counter + end);
    const table = viewOf(await file.upTo(offset + counter, end + wide));
    const entries = new Map<number, Entry>();
    for (let row = 0; row < end; row += rowLength) {
      const [type, value] = [table.getUint16(row + 2, little), row + 4 + wide];
      const length = (VALUE_LENGTHS[type] ?? 0) * wholeNumber(table, row + 4, wide, little);
      const start = length <= wide ? offset + counter + value : wholeNumber(table, value, wide, little);
      if (length > 0) entries.set(table.getUint16(row, little), { start, length, type });
    }
    const next = table.byteLength === end + wide ? wholeNumber(table, end, wide, little) : 0;
    return new TiffDirectory(file, little, offset, next, entries);
  }

  /** The directory that a tag points to. */
  async child(tag: number): Promise<TiffDirectory | undefined> {
    const offset = await this.number(tag);
    return offset ? TiffDirectory.read(this.file, offset) : undefined;
  }

  async bytes(tag: number): Promise<Bytes> {
    const { start = 0, length = 0 } = this.entries.get(tag) ?? {};
    return length > 0 ? this.file.bytes(start, length) : new Uint8Array();
  }

  async numbers(tag: number): Promise<number[]> {
    const type = this.entries.get(tag)?.type ?? 1;
    const size = VALUE_LENGTHS[type] ?? 1;
    const view = viewOf(await this.bytes(tag));
    const read = (at: number, length: number): number => wholeNumber(view, at, length, this.littleEndian);
    const isFraction = size === 8 && type < FIRST_BIG_TYPE;
    return Array.from({ length: view.byteLength / size }, (_, index) =>
      isFraction ? read(index * 8, 4) / read(index * 8 + 4, 4) : read(index * size, size),
    );
  }

  async number(tag: number): Promise<number | undefined> {
    return (await this.numbers(tag))[0];
  }
}
