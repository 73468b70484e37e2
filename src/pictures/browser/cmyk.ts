import UTIF from 'utif2';
import type { PixelSize } from '../../model/picture';
import type { Bytes } from '../bytes';
import { pressOf, print } from '../colour/press';
import { asPng } from '../decoders/png';
import type { JpegDecoder } from '../decoders/tiffCompression';
import { checkScans, jpegColours } from '../headers/jpegChecks';

/** A CMYK JPEG as an sRGB PNG of at least `size`. */
export function decodeCmykJpeg(jpeg: Bytes, size: PixelSize): Bytes {
  checkScans(jpeg);
  const decoder = new (UTIF as unknown as { JpegDecoder: new () => JpegDecoder }).JpegDecoder();
  decoder.parse(jpeg);
  const { width, height } = decoder;
  const data = decoder.getData({ width, height, isSourcePDF: true });
  // A JPEG file stores its inks inverted.
  for (let at = 0; at < data.length; at++) data[at] = 255 - (data[at] ?? 0);
  print(data, pressOf(jpegColours(jpeg).profile));
  return asPng({ data, width, height }, size);
}
