import type { PixelSize } from '../../model/picture';
import type { ByteReader } from '../bytes';
import { rareCompression, checkPixelSize, damaged } from '../problems';
import { pixelAspectOf, type Header } from './header';

export const BMP_CODING = { plain: 0, rle8: 1, rle4: 2, masks: 3, alphaMasks: 6 };

export interface BmpLayout extends PixelSize {
  headerSize: number;
  pixelStart: number;
  bits: number;
  rowLength: number;
  coding: number;
  topDown: boolean;
}

export function bmpLayout(view: DataView): BmpLayout {
  const headerSize = view.getUint32(14, true);
  // OS/2's first header has 16-bit sides and no coding.
  const short = headerSize === 12;
  const width = short ? view.getUint16(18, true) : view.getInt32(18, true);
  const height = short ? view.getUint16(20, true) : view.getInt32(22, true);
  const bits = view.getUint16(short ? 24 : 28, true);
  return {
    headerSize,
    pixelStart: view.getUint32(10, true),
    width,
    height: Math.abs(height),
    bits,
    rowLength: Math.ceil((width * bits) / 32) * 4,
    coding: headerSize >= 40 ? view.getUint32(30, true) : BMP_CODING.plain,
    topDown: height < 0,
  };
}

export async function readBmp(file: ByteReader): Promise<Header> {
  const headerSize = (await file.view(14, 4)).getUint32(0, true);
  const view = await file.view(0, 14 + headerSize);
  const { width, height, bits, coding, pixelStart, rowLength } = bmpLayout(view);
  checkPixelSize({ width, height });
  if (!Object.values(BMP_CODING).includes(coding)) throw rareCompression('BMP');
  if (![1, 2, 4, 8, 16, 24, 32].includes(bits)) throw damaged();
  const runs = coding === BMP_CODING.rle8 || coding === BMP_CODING.rle4;
  file.expect(pixelStart + (runs ? view.getUint32(34, true) : rowLength * height));
  const pixelAspect =
    headerSize >= 40 ? pixelAspectOf(view.getInt32(38, true), view.getInt32(42, true)) : undefined;
  return { format: 'bmp', width, height, pixelAspect, lossless: true };
}
