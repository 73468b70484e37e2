import { editsKey, UNEDITED, type Edits } from './edits';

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

export const MAX_PICTURES = 5000;

export interface PixelSize {
  width: number;
  height: number;
}

/** The fraction of a picture that is cut from each side. */
export interface Crop {
  left: number;
  top: number;
  right: number;
  bottom: number;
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
  format: PictureFormat;
  /** Camera-local time, as `2018-07-25T16:34:23`, or the date alone where no time is known. */
  taken?: string;
  /** The part of a second after `taken`, which orders a burst. */
  takenFraction?: number;
  description?: string;
  /** What else the description may say, where its code page is in doubt. */
  otherReadings?: string[];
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
}

export const NO_ENTRIES: Entries = { edits: UNEDITED, text: '', altText: '', fields: {} };

export function entriesOf({ edits, text, altText, fields }: Entries): Entries {
  return { edits, text, altText, fields };
}

export function sameEntries(a: Entries, b: Entries): boolean {
  const names = Object.keys({ ...a.fields, ...b.fields });
  const sameFields = names.every((name) => a.fields[name] === b.fields[name]);
  return (
    a.text === b.text && a.altText === b.altText && editsKey(a.edits) === editsKey(b.edits) && sameFields
  );
}

/** An item of the list: a readable picture, with what the user set on it. */
export interface Picture extends Entries {
  id: string;
  file: PictureFile;
  /** The zero-based page of a multi-page TIFF; otherwise 0. */
  page: number;
  facts: PictureFacts;
}

/** EMF and WMF go in byte for byte, so they cannot be turned. */
export function canRotate(format: PictureFormat): boolean {
  return format !== 'emf' && format !== 'wmf';
}

export function turnedSize({ facts, edits }: Pick<Picture, 'facts' | 'edits'>): PixelSize {
  const sideways = edits.rotation % 180 !== 0 && canRotate(facts.format);
  return sideways
    ? { width: facts.height, height: facts.width }
    : { width: facts.width, height: facts.height };
}

/** Bytes that Word can store as a picture part. */
export interface Media {
  format: 'jpeg' | 'png' | 'gif' | 'bmp' | 'tiff' | 'svg' | 'emf' | 'wmf';
  data: Blob;
  /** Lower-case hex, equal for equal bytes, so that identical pictures are stored once. */
  hash: string;
}

/** A picture ready for the document. An SVG has its PNG fallback as `media`. */
export interface PreparedPicture {
  media: Media;
  svg?: Media;
  /** How it differs from what the file shows, as a sentence with no full stop. */
  note?: string;
}

/** XML of the user's document, with all that it refers to, so that it can be written back. */
export interface Kept {
  markup: string;
  /** What it shows, with a line for each paragraph. */
  text: string;
  media: Media[];
  /** Of its pictures, in order. */
  altTexts: string[];
}
