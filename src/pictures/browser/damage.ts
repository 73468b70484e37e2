// Some browsers give a grey, black or empty picture for a damaged file, and no error.
import { UserError } from '../../model/errors';
import { t } from '../../model/language/translate';
import type { SourceFormat } from '../../model/picture';
import { ascii, viewOf, type Bytes } from '../bytes';
import { crc32 } from '../../model/crc32';
import { PNG_SIGNATURE } from '../headers/pngChunks';
import { damaged } from '../problems';
import type { Context } from './canvas';
import { checkScans } from '../headers/jpegChecks';
import { browser } from './trials';

/** A wrong checksum on any other chunk leaves the pixels whole. */
function checkPixelChunks(png: Bytes): void {
  for (let at = PNG_SIGNATURE.length, type = ''; type !== 'IEND';) {
    const end = at + 8 + viewOf(png).getUint32(at);
    type = ascii(png, at + 4, 4);
    if (type === 'IDAT' && crc32(png.subarray(at + 4, end)) !== viewOf(png).getUint32(end)) throw damaged();
    at = end + 4;
  }
}

/** Looks for damage only where the browser would not, so that it costs the others nothing. */
export async function refuseDamaged(bytes: Bytes, format: SourceFormat): Promise<void> {
  if (format === 'jpeg' && (await browser('opensDamagedJpeg'))) checkScans(bytes);
  if (format === 'png' && (await browser('opensDamagedPng'))) checkPixelChunks(bytes);
}

/** A browser that opens a damaged PNG gives up on any format in the same way: it draws nothing. */
export async function refuseEmpty(context: Context): Promise<void> {
  const { width, height } = context.canvas;
  const hasInk = (top: number, rows: number): boolean =>
    context.getImageData(0, top, width, rows).data.some((level) => level > 0);
  if (!(await browser('opensDamagedPng')) || hasInk(height >> 1, 1) || hasInk(0, height)) return;
  throw new UserError(
    t(
      'The picture is damaged or completely transparent. Copy it again, or save a new copy from a photo editor.',
    ),
  );
}
