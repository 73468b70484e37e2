import { editsKey, turnedCrop, UNCROPPED, UNEDITED, type Crop, type Edits } from './edits';
import type { Carried, Placed } from './kept/carried';
import { t } from './language/translate';
import { cropIn, cropInPixels, WHOLE } from './marks';
import type { PreparedPicture } from './media';

export const PICTURE_FORMATS = [
  'jpeg',
  'png',
  'gif',
  'bmp',
  'webp',
  'avif',
  'heic',
  'tiff',
  'svg',
  'emf',
  'wmf',
] as const;
export type PictureFormat = (typeof PICTURE_FORMATS)[number];
/** A PDF is no file type to choose, as a folder never gives one. */
export type SourceFormat = PictureFormat | 'pdf';

export const MAX_PICTURES = 5000;

export interface PixelSize {
  width: number;
  height: number;
}

/** A file that the user gave. The object's identity is the key for everything cached about it. */
export interface PictureFile {
  /** The name with its extension and no folder. */
  name: string;
  /** As much of the path as is known, with forward slashes, ending in `name`. */
  path: string;
  /** Milliseconds since 1970. */
  modified: number;
  /** Where a native decoder can read the file for itself, which is quicker than through `open`. */
  diskPath?: string;
  /** The bytes on demand, so that a long list holds no file in memory. */
  open(): Promise<Blob>;
}

/** One picture as a person sees it: upright, in square pixels. A vector's size is at 96 pixels an inch. */
export interface PictureFacts extends PixelSize {
  format: SourceFormat;
  /** Camera-local time, as `2018-07-25T16:34:23`, or the date alone where no time is known. */
  taken?: string;
  /** The part of a second after `taken`, which orders a burst. */
  takenFraction?: number;
  description?: string;
  /** What else the description may say, where its code page is in doubt. */
  otherReadings?: string[];
  photographer?: string;
  camera?: string;
  /** Where the camera pointed, in degrees clockwise from north. */
  direction?: number;
  /** In degrees; south and west are negative. */
  position?: { latitude: number; longitude: number };
  /** We cropped or marked it when it went into a document, so the file that it was made from shows more. */
  wasMarked?: boolean;
}

/** All that the user sets on an item of the list. */
export interface Entries {
  edits: Edits;
  /** Its own caption text; empty for none. */
  text: string;
  /** Its own alt text; empty to derive it from the caption and the name. */
  altText: string;
  /** Its own value for each field, by the field's name. */
  fields: Readonly<Record<string, string>>;
  /** Its row of the caption sheet, by heading. */
  columns?: Readonly<Record<string, string>>;
}

export const NO_ENTRIES: Entries = { edits: UNEDITED, text: '', altText: '', fields: {} };

export function entriesOf({ edits, text, altText, fields, columns }: Entries): Entries {
  return { edits, text, altText, fields, ...(columns && { columns }) };
}

function sameValues(a: Entries['fields'] = {}, b: Entries['fields'] = {}): boolean {
  return Object.keys({ ...a, ...b }).every((name) => a[name] === b[name]);
}

export function sameEntries(a: Entries, b: Entries): boolean {
  const sameFields = sameValues(a.fields, b.fields) && sameValues(a.columns, b.columns);
  return (
    a.text === b.text && a.altText === b.altText && editsKey(a.edits) === editsKey(b.edits) && sameFields
  );
}

/** An item of the list: a readable picture, with what the user set on it. */
export interface Picture extends Entries {
  id: string;
  file: PictureFile;
  /** The zero-based page of a TIFF or a PDF; otherwise 0. */
  page: number;
  facts: PictureFacts;
  /** Set where it comes from the document. `file` then opens the bytes that the document holds. */
  placed?: Placed;
  carried?: Carried;
}

export function hasPages(format: SourceFormat): boolean {
  return format === 'tiff' || format === 'pdf';
}

/** Drawn at the size that is wanted, so it has no pixels of its own to run short of. */
export function isDrawnToSize(format: SourceFormat): boolean {
  return format === 'svg' || format === 'pdf';
}

/** EMF and WMF go in byte for byte, so they cannot be turned. */
export function canRotate(format: SourceFormat): boolean {
  return format !== 'emf' && format !== 'wmf';
}

export function cannotBeMarked(format: SourceFormat): string {
  return t(
    '{format} pictures go in as they are, so they cannot be cropped or marked. Save it as a PNG, and add that.',
    { format: format.toUpperCase() },
  );
}

/** Its size once it is cropped and turned. */
export function turnedSize({ facts, edits }: Pick<Picture, 'facts' | 'edits'>): PixelSize {
  if (!canRotate(facts.format)) return { width: facts.width, height: facts.height };
  const { x, y, toX, toY } = cropInPixels(cropIn(edits.marks) ?? WHOLE, facts.width, facts.height);
  return edits.rotation % 180 === 0
    ? { width: toX - x, height: toY - y }
    : { width: toY - y, height: toX - x };
}

/** The document's own bytes, where the picture came from there and has not been changed since. */
export function storedAsIs({
  placed,
  edits,
}: Pick<Picture, 'placed' | 'edits'>): PreparedPicture | undefined {
  return placed && editsKey(placed.edits) === editsKey(edits) ? placed.stored : undefined;
}

/** What a reader sees of a picture: its size in pixels, and the crop that it has in the document. */
export function shownPart(picture: Picture): PixelSize & { crop: Crop } {
  const { placed, edits } = picture;
  // Our crop is of the whole picture, so it takes the place of Word's.
  if (!placed || cropIn(edits.marks)) return { ...turnedSize(picture), crop: UNCROPPED };
  const { size, crop } = placed;
  const width = turnedSize({ ...picture, edits: placed.edits }).width * (1 - crop.left - crop.right);
  // Its pixels were rounded, or somebody stretched it. Its proportions in the document are the ones to keep.
  const height = (width * size.height) / size.width;
  const turn = edits.rotation - placed.edits.rotation;
  return {
    ...(turn % 180 === 0 ? { width, height } : { width: height, height: width }),
    crop: turnedCrop(crop, turn),
  };
}
