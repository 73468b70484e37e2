import type { PlacedPicture } from '../../layout/editing/geometries';
import { turnedBy, UNEDITED } from '../../model/edits';
import { valuesIn } from '../../model/kept/fields';
import { EMU_PER_INCH } from '../../model/length';
import { NO_ENTRIES, type PictureFacts } from '../../model/picture';
import type { PictureTable } from '../../ooxml/read/table/pictureTable';
import { turnOf } from '../../pictures/geometry';
import { factsOf } from '../../pictures/headers/header';
import { readHeaders } from '../../pictures/headers/readHeaders';

/** Only the header is read. A picture that we cannot read can still be moved, as its bytes are kept. */
export async function pictureOf(
  { picture, text, carried }: PictureTable['items'][number],
  id: string,
): Promise<PlacedPicture> {
  const { stored, drawing, size, crop, turn, altText } = picture;
  const { data, format } = stored.svg ?? stored.media;
  // Not translated: it serves as a file name, which sheets and scripts match.
  const name = picture.name.replace(/.*[\\/]/s, '') || `Picture ${carried.index + 1}.${format}`;
  const [header] = await readHeaders(data).catch(() => []);
  const pixels = (length: number): number => Math.max(1, Math.round((length / EMU_PER_INCH) * 220));
  const facts: PictureFacts = header
    ? factsOf(header, name)
    : { format: 'png', width: pixels(size.width), height: pixels(size.height) };
  // Word ignores the EXIF orientation that our decoders follow.
  const edits = header ? turnedBy(UNEDITED, turn - turnOf(header.orientation).rotation) : UNEDITED;
  const file = { name, path: name, modified: 0, open: () => Promise.resolve(data) };
  const placed = { stored, drawing, size, crop, turn, edits, sizedByHand: false };
  return {
    ...NO_ENTRIES,
    fields: valuesIn(carried),
    id,
    file,
    page: 0,
    facts,
    edits,
    text,
    altText,
    placed,
    carried,
  };
}
