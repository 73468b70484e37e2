import type { PixelSize } from '../../model/picture';
import { ByteReader, joinBytes, viewOf, type Bytes } from '../bytes';
import { adobeRgbProfile } from '../colour/adobeRgb';
import type { Header } from '../headers/header';
import { COMPRESSION, PHOTOMETRIC, SAMPLE_FORMAT } from '../headers/tiff';
import { TAG, TiffDirectory } from '../headers/tiffDirectory';
import { rareColours, checkPixelSize, damaged } from '../problems';
import { measuredLevels, sensorLevels, toEightBits, type Levels } from './deepSamples';
import { asPng, type Decoded } from './png';
import { decompress } from './tiffCompression';
import { readOldJpeg } from './tiffOldJpeg';
import { readDeepSamples, toPixels, type Samples } from './tiffSamples';

const SEPARATE_PLANES = 2;
const DIFFERENCES = 2;
const MAX_SAMPLES = 8;

type Layout = Omit<Samples, 'planes'> & { littleEndian: boolean };

/** Each sample was stored as its difference from the one a pixel to its left. */
function addDifferences(row: Uint8Array, pixelLength: number, { bits, littleEndian }: Layout): void {
  const view = viewOf(row);
  for (let at = pixelLength; at < row.length; at += bits / 8) {
    if (bits === 8) row[at] = (row[at] ?? 0) + (row[at - pixelLength] ?? 0);
    else if (bits === 32)
      view.setUint32(
        at,
        view.getUint32(at, littleEndian) + view.getUint32(at - pixelLength, littleEndian),
        littleEndian,
      );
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
  const compression = (await page.number(TAG.compression)) ?? COMPRESSION.none;
  const oldJpeg = compression === COMPRESSION.oldJpeg ? await readOldJpeg(bytes, page, layout) : undefined;
  const jpegTables = await page.bytes(TAG.jpegTables);
  const coding = {
    compression,
    fillOrder: (await page.number(TAG.fillOrder)) ?? 1,
    faxOptions: (await page.number(TAG.faxOptions)) ?? 0,
    // Shared tables are a JPEG with no picture: they go in after the part's start marker.
    asJpeg: (part: Bytes, size: PixelSize): Bytes =>
      oldJpeg?.complete(part, size) ??
      joinBytes([part.subarray(0, 2), jpegTables.subarray(2, -2), part.subarray(2)]),
  };
  if (oldJpeg?.whole) {
    const length = layout.width * layout.height * layout.count;
    return [decompress(oldJpeg.whole, { ...coding, ...layout, length, asJpeg: (jpeg) => jpeg })];
  }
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
  const isPredicted = (await page.number(TAG.predictor)) === DIFFERENCES && layout.bits % 8 === 0;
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
export async function decodeTiff(bytes: Bytes, header: Header, size: PixelSize): Promise<Decoded> {
  const page = await TiffDirectory.read(new ByteReader(bytes), header.directory?.offset);
  const photometric = (await page.number(TAG.photometric)) ?? PHOTOMETRIC.whiteIsZero;
  const layout: Layout = {
    width: header.width,
    height: header.height,
    littleEndian: page.littleEndian,
    bits: (await page.number(TAG.bitsPerSample)) ?? 1,
    count: (await page.number(TAG.samplesPerPixel)) ?? 1,
    // The JPEG decoder turns luma and chroma into RGB.
    photometric: photometric === PHOTOMETRIC.yCbCr && !header.lossless ? PHOTOMETRIC.rgb : photometric,
    alpha: (await page.number(TAG.extraSamples)) ?? 0,
    palette: await page.numbers(TAG.palette),
  };
  if (layout.count < 1 || layout.count > MAX_SAMPLES) throw damaged();
  if (layout.photometric === PHOTOMETRIC.yCbCr) throw rareColours();
  const format = (await page.number(TAG.sampleFormat)) ?? SAMPLE_FORMAT.unsigned;
  const isPlain = format === SAMPLE_FORMAT.unsigned && [1, 2, 4, 8, 16].includes(layout.bits);
  if (!isPlain && !(header.ownDecoder && layout.bits > 8)) throw rareColours();
  const profile = header.isAdobeRgb ? adobeRgbProfile() : await page.bytes(TAG.profile);
  const samples = { ...layout, planes: await readPlanes(bytes, page, layout) };
  if (layout.bits <= 8) return { png: asPng(toPixels(samples, profile), size, profile) };

  const deep = readDeepSamples(samples, format, page.littleEndian);
  const mayBeDim = header.ownDecoder && layout.bits === 16 && profile.length === 0;
  const stated = { black: 0, white: 2 ** layout.bits - 1 };
  const levels: Levels =
    deep.values instanceof Float32Array ? measuredLevels(deep) : (mayBeDim && sensorLevels(deep)) || stated;
  const pixels = toPixels({ ...samples, bits: 8, planes: [toEightBits(deep, levels)] }, profile);
  return { png: asPng(pixels, size, profile), note: levels.note };
}
