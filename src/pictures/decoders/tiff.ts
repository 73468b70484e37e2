import type { PixelSize } from '../../model/picture';
import { ByteReader, viewOf, type Bytes } from '../bytes';
import type { Header } from '../headers/header';
import { TAG, TiffDirectory } from '../headers/tiffDirectory';
import { checkPixelSize, damaged, unsupported } from '../problems';
import { asPng } from './png';
import { decompress } from './tiffCompression';
import { PHOTOMETRIC, toPixels, type Samples } from './tiffSamples';

const SEPARATE_PLANES = 2;
const UNSIGNED = 1;
const DIFFERENCES = 2;
const MAX_SAMPLES = 8;

type Layout = Omit<Samples, 'planes'>;

/** Each sample was stored as its difference from the one a pixel to its left. */
function addDifferences(row: Uint8Array, pixelLength: number, { bits, littleEndian }: Layout): void {
  const view = viewOf(row);
  for (let at = pixelLength; at < row.length; at += bits / 8) {
    if (bits === 8) row[at] = (row[at] ?? 0) + (row[at - pixelLength] ?? 0);
    else
      view.setUint16(
        at,
        view.getUint16(at, littleEndian) + view.getUint16(at - pixelLength, littleEndian),
        littleEndian,
      );
  }
}

/** Puts the strips or tiles together. They run across, then down, then through the planes. */
async function readPlanes(bytes: Bytes, page: TiffDirectory, layout: Layout): Promise<Uint8Array[]> {
  const tileWidth = await page.number(TAG.tileWidth);
  const part = {
    width: tileWidth ?? layout.width,
    height:
      (await page.number(TAG.tileHeight)) ??
      Math.min((await page.number(TAG.rowsPerStrip)) || Infinity, layout.height),
  };
  checkPixelSize(part);
  const offsets = await page.numbers(tileWidth ? TAG.tileOffsets : TAG.stripOffsets);
  const lengths = await page.numbers(tileWidth ? TAG.tileLengths : TAG.stripLengths);
  const isPredicted = (await page.number(TAG.predictor)) === DIFFERENCES && layout.bits >= 8;
  const coding = {
    compression: (await page.number(TAG.compression)) ?? 1,
    fillOrder: (await page.number(TAG.fillOrder)) ?? 1,
    faxOptions: (await page.number(TAG.faxOptions)) ?? 0,
    jpegTables: await page.bytes(TAG.jpegTables),
  };
  const planeCount = (await page.number(TAG.planarConfiguration)) === SEPARATE_PLANES ? layout.count : 1;
  const lengthOf = (pixels: number): number =>
    Math.ceil((pixels * layout.bits * layout.count) / planeCount / 8);
  const [rowLength, partRowLength] = [lengthOf(layout.width), lengthOf(part.width)];
  let index = 0;
  return Array.from({ length: planeCount }, () => {
    const plane = new Uint8Array(rowLength * layout.height);
    for (let top = 0; top < layout.height; top += part.height) {
      const height = Math.min(part.height, layout.height - top);
      for (let left = 0; left < rowLength; left += partRowLength, index++) {
        const start = offsets[index] ?? bytes.length;
        const coded = bytes.subarray(start, start + (lengths[index] || bytes.length));
        const rows = decompress(coded, {
          ...coding,
          width: part.width,
          height,
          length: partRowLength * height,
        });
        if (rows.length < partRowLength * height) throw damaged();
        for (let y = 0; y < height; y++) {
          const row = rows.subarray(y * partRowLength, (y + 1) * partRowLength);
          if (isPredicted) addDifferences(row, lengthOf(1), layout);
          plane.set(row.subarray(0, rowLength - left), (top + y) * rowLength + left);
        }
      }
    }
    return plane;
  });
}

/** A page as a PNG of at least `size`. */
export async function decodeTiff(bytes: Bytes, header: Header, size: PixelSize): Promise<Bytes> {
  const page = await TiffDirectory.read(new ByteReader(bytes), header.directory?.offset);
  const stated = (await page.number(TAG.photometric)) ?? PHOTOMETRIC.whiteIsZero;
  const layout: Layout = {
    width: header.width,
    height: header.height,
    littleEndian: page.littleEndian,
    bits: (await page.number(TAG.bitsPerSample)) ?? 1,
    count: (await page.number(TAG.samplesPerPixel)) ?? 1,
    // The JPEG decoder turns luma and chroma into RGB.
    photometric: stated === PHOTOMETRIC.yCbCr && !header.lossless ? PHOTOMETRIC.rgb : stated,
    alpha: (await page.number(TAG.extraSamples)) ?? 0,
    palette: await page.numbers(TAG.palette),
  };
  if (layout.count < 1 || layout.count > MAX_SAMPLES) throw damaged();
  if (
    ![1, 2, 4, 8, 16].includes(layout.bits) ||
    ((await page.number(TAG.sampleFormat)) ?? UNSIGNED) !== UNSIGNED
  ) {
    throw unsupported('a TIFF of signed, fractional or very deep samples');
  }
  if (layout.photometric === PHOTOMETRIC.yCbCr) throw unsupported('a TIFF in a rare colour space');
  const profile = await page.bytes(TAG.profile);
  return asPng(
    toPixels({ ...layout, planes: await readPlanes(bytes, page, layout) }, profile),
    size,
    profile,
  );
}
