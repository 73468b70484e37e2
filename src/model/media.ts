/** Bytes that Word can store as a picture part. */
export interface Media {
  format: 'jpeg' | 'png' | 'gif' | 'bmp' | 'tiff' | 'svg' | 'emf' | 'wmf' | 'webp' | 'wdp';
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

const HASH_BYTES = 16;

export async function hashOf(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes), 0, HASH_BYTES);
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
