import { ByteReader, readBlob, within, type Bytes } from '../bytes';
import type { Stored } from '../decodable';
import { hasSameShape } from '../geometry';
import { readJpeg } from '../headers/jpeg';
import { MARKER, profileSegment, segment } from '../headers/jpegSegments';
import { TAG, TiffDirectory } from '../headers/tiffDirectory';

/** An EXIF block of one entry. */
function orientationSegment(orientation: number): Bytes {
  const head = new TextEncoder().encode('Exif\0\0MM\0*\0\0\0\x08\0\x01');
  const entry = [TAG.orientation >> 8, TAG.orientation & 0xff, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0];
  return segment(MARKER.app1, head, entry, [0, 0, 0, 0]);
}

/** The thumbnail in a JPEG, given the photo's orientation and profile, so that an `<img>` can show it as it is. */
export async function exifThumbnail({ blob, header }: Stored): Promise<Blob | undefined> {
  const { exif, profileBytes, orientation = 1 } = header;
  if (!exif) return undefined;
  const block = await readBlob(blob.slice(exif.start, exif.start + exif.length));
  const reader = new ByteReader(block);
  const main = await TiffDirectory.read(reader);
  if (!main.nextOffset) return undefined;
  // An editor that crops may leave the camera's thumbnail, and with it the camera's size.
  const taken = await main.child(TAG.exifDirectory);
  const [width = header.width, height = header.height] = [
    await taken?.number(TAG.pixelWidth),
    await taken?.number(TAG.pixelHeight),
  ];
  if (width !== header.width || height !== header.height) return undefined;
  const second = await TiffDirectory.read(reader, main.nextOffset);
  const [start, length] = [await second.number(TAG.oldJpegStart), await second.number(TAG.oldJpegLength)];
  if (!start || !length) return undefined;
  const jpeg = within(block, { start, length });
  if (!hasSameShape(await readJpeg(new ByteReader(jpeg)), header)) return undefined;
  const colours = profileBytes ? [profileSegment(profileBytes)] : [];
  const parts = [jpeg.subarray(0, 2), orientationSegment(orientation), ...colours, jpeg.subarray(2)];
  return new Blob(parts, { type: 'image/jpeg' });
}
