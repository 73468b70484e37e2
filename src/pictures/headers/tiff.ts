import { UserError } from '../../model/errors';
import { t } from '../../model/language/translate';
import { MAX_PICTURES } from '../../model/picture';
import type { ByteReader } from '../bytes';
import { exifOf } from '../metadata/exif';
import { readIptc } from '../metadata/iptc';
import { metadataOf } from '../metadata/metadata';
import { readXmp } from '../metadata/xmp';
import { cameraRaw, rareCompression, checkPixelSize, damaged } from '../problems';
import { pixelAspectOf, type Header } from './header';
import { TAG, TiffDirectory } from './tiffDirectory';

export const COMPRESSION = {
  none: 1,
  huffman: 2,
  fax3: 3,
  fax4: 4,
  lzw: 5,
  oldJpeg: 6,
  jpeg: 7,
  deflate: 8,
  packBits: 32773,
  oldDeflate: 32946,
};
export const PHOTOMETRIC = { whiteIsZero: 0, blackIsZero: 1, rgb: 2, palette: 3, cmyk: 5, yCbCr: 6 };
export const SAMPLE_FORMAT = { unsigned: 1, signed: 2, fractional: 3 };
/** The subfile types of a preview and of a transparency mask. */
const NOT_A_PAGE = 0b101;
const FRACTIONAL_PREDICTOR = 3;

async function expectPixels(file: ByteReader, page: TiffDirectory): Promise<void> {
  const tiled = page.entries.has(TAG.tileOffsets);
  const offsets = await page.numbers(tiled ? TAG.tileOffsets : TAG.stripOffsets);
  const lengths = await page.numbers(tiled ? TAG.tileLengths : TAG.stripLengths);
  if (offsets.length === 0 && !page.entries.has(TAG.oldJpegStart)) throw damaged();
  for (const tag of [TAG.palette, TAG.jpegTables, TAG.profile]) {
    const { start = 0, length = 0 } = page.entries.get(tag) ?? {};
    file.expect(start + length);
  }
  offsets.forEach((offset, index) => file.expect(offset + (lengths[index] ?? 0)));
}

/** Whether lab equipment may have written it: plain samples of more than eight bits. */
async function isDeep(page: TiffDirectory): Promise<boolean> {
  const bits = (await page.number(TAG.bitsPerSample)) ?? 1;
  const photometric = (await page.number(TAG.photometric)) ?? PHOTOMETRIC.whiteIsZero;
  if (bits <= 8 || bits > 32 || photometric > PHOTOMETRIC.rgb || page.entries.has(TAG.profile)) return false;
  const isUnsigned =
    ((await page.number(TAG.sampleFormat)) ?? SAMPLE_FORMAT.unsigned) === SAMPLE_FORMAT.unsigned;
  if (isUnsigned && bits <= 16) return true;
  // Fractional colours are light rather than measurements, and they and their predictor are left to sharp.
  const isPlain =
    photometric !== PHOTOMETRIC.rgb && (await page.number(TAG.predictor)) !== FRACTIONAL_PREDICTOR;
  return isPlain && (bits === 32 || (await page.number(TAG.sampleFormat)) === SAMPLE_FORMAT.signed);
}

async function readPage(file: ByteReader, page: TiffDirectory, index: number): Promise<Header> {
  const size = { width: (await page.number(TAG.width)) ?? 0, height: (await page.number(TAG.height)) ?? 0 };
  checkPixelSize(size);
  const compression = (await page.number(TAG.compression)) ?? 1;
  if (!Object.values(COMPRESSION).includes(compression)) throw rareCompression('TIFF');
  await expectPixels(file, page);
  const tags = {
    ...(await exifOf(page)),
    ...readXmp(await page.bytes(TAG.xmp)),
    ...readIptc(await page.bytes(TAG.iptc)),
  };
  const isRgb = (await page.number(TAG.photometric)) === PHOTOMETRIC.rgb;
  const isAdobeRgb = isRgb && !page.entries.has(TAG.profile) && tags.isAdobeRgb;
  return {
    format: 'tiff',
    ...size,
    ...(await metadataOf(tags)),
    isAdobeRgb,
    lossless: compression !== COMPRESSION.jpeg && compression !== COMPRESSION.oldJpeg,
    ownDecoder: compression === COMPRESSION.oldJpeg || isAdobeRgb || (await isDeep(page)),
    pixelAspect: pixelAspectOf(await page.number(TAG.xResolution), await page.number(TAG.yResolution)),
    directory: { index, offset: page.offset },
  };
}

export async function readTiff(file: ByteReader): Promise<Header[]> {
  const pages: Header[] = [];
  const seen = new Set<number>();
  for (let offset: number | undefined; offset !== 0 && !seen.has(offset ?? 0);) {
    if (seen.size === MAX_PICTURES)
      throw new UserError(
        t('The TIFF has more than {most, number} pages. Save the pages that you need as a new file.', {
          most: MAX_PICTURES,
        }),
      );
    const page: TiffDirectory = await TiffDirectory.read(file, offset);
    const isPage = (((await page.number(TAG.subfileType)) ?? 0) & NOT_A_PAGE) === 0;
    // Raw files are TIFFs whose first directory is a preview of the sensor data below it.
    if (page.entries.has(TAG.dngVersion) || (!isPage && page.entries.has(TAG.subDirectories))) {
      throw cameraRaw();
    }
    if (isPage || (seen.size === 0 && page.nextOffset === 0))
      pages.push(await readPage(file, page, seen.size));
    seen.add(page.offset);
    offset = page.nextOffset;
  }
  if (pages.length === 0) throw damaged();
  return pages;
}
