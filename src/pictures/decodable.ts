import type { PixelSize } from '../model/picture';
import { readBlob } from './bytes';
import { adobeRgbProfile } from './colour/adobeRgb';
import type { Header } from './headers/header';
import { MARKER, profileSegment } from './headers/jpegSegments';
import { loaded } from './problems';

/** One picture in its file. */
export interface Stored {
  blob: Blob;
  diskPath?: string;
  header: Header;
}

type Decodable = Stored & { note?: string };

function mendedJpeg({ blob, header }: Stored): Stored {
  const { isAdobeRgb, exif, missingEndAt } = header;
  // After the EXIF block, which so stays where the header says it is.
  const at = exif ? exif.start + exif.length : 2;
  const profile = isAdobeRgb ? [profileSegment(adobeRgbProfile())] : [];
  const end = missingEndAt ? [Uint8Array.of(0xff, MARKER.end)] : [];
  return { header, blob: new Blob([blob.slice(0, at), ...profile, blob.slice(at, missingEndAt), ...end]) };
}

/** The picture in a form that the browser's decoders and sharp's both read rightly, at `size` or more. */
export async function decodable(stored: Stored, size: PixelSize): Promise<Decodable> {
  const { format, width, height, isAdobeRgb, missingEndAt, ownDecoder } = stored.header;
  if (format === 'jpeg' && (isAdobeRgb || missingEndAt)) return mendedJpeg(stored);
  if (!ownDecoder) return stored;
  const bytes = await readBlob(stored.blob);
  const decoded =
    format === 'tiff'
      ? await (await loaded(import('./decoders/tiff'))).decodeTiff(bytes, stored.header, size)
      : (await loaded(import('./decoders/deepPng'))).brightenedPng(bytes, size);
  if (!decoded) return stored;
  return { blob: new Blob([decoded.png]), header: { format: 'png', width, height }, note: decoded.note };
}
