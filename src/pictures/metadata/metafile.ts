import { ascii, joinBytes, viewOf, type Bytes } from '../bytes';
import { MARKER, segmentsIn } from '../headers/jpegSegments';
import { PNG_SIGNATURE, pngChunk } from '../headers/pngChunks';

const EMF_COMMENT = 0x46;
const EMF_PLUS_OBJECT = 0x4008;
const CONTINUED = 0x8000;
const WMF_ESCAPE = 0x0626;
/** From a WMF record's start to the piece of an EMF that it holds: [MS-WMF] 2.3.6.25. */
const EMF_PIECE = 44;
const PNG_METADATA = ['eXIf', 'tEXt', 'zTXt', 'iTXt'];
const JPEG_METADATA = [MARKER.app1, MARKER.app13, MARKER.comment];

/** Changes the pieces as if they lay side by side. */
function asOne(pieces: Bytes[], change: (whole: Bytes) => void): void {
  const whole = joinBytes(pieces);
  change(whole);
  let at = 0;
  for (const piece of pieces) piece.set(whole.subarray(at, (at += piece.length)));
}

function blankJpeg(jpeg: Bytes): void {
  for (const { marker, start, end, data } of segmentsIn(jpeg)) {
    if (end > jpeg.length) return;
    if (!JPEG_METADATA.includes(marker)) continue;
    jpeg[start + 1] = MARKER.comment;
    data.fill(0);
  }
}

function blankPng(png: Bytes): void {
  for (let at = PNG_SIGNATURE.length; at + 12 <= png.length;) {
    const [length, type] = [viewOf(png).getUint32(at), ascii(png, at + 4, 4)];
    if (type === 'IEND' || at + 12 + length > png.length) return;
    // A name in lower case makes it a private chunk, which decoders pass over.
    if (PNG_METADATA.includes(type)) png.set(pngChunk('noNe', new Uint8Array(length)), at);
    at += 12 + length;
  }
}

/** Raw pixels can start as a JPEG does, so the name of the first segment has to fit as well. */
function blankPhotos(bytes: Bytes): void {
  for (let at = bytes.indexOf(MARKER.start, 1); at >= 0; at = bytes.indexOf(MARKER.start, at + 1)) {
    if (bytes[at - 1] !== 0xff || bytes[at + 1] !== 0xff) continue;
    if (/^(JFIF|Exif|http|Phot|Adob|ICC_)/.test(ascii(bytes, at + 5, 4))) blankJpeg(bytes.subarray(at - 1));
  }
  for (let at = bytes.indexOf(0x89); at >= 0; at = bytes.indexOf(0x89, at + 1)) {
    if (PNG_SIGNATURE.every((byte, index) => bytes[at + index] === byte)) blankPng(bytes.subarray(at));
  }
}

/** [MS-EMFPLUS] 2.3.5.1: a large object goes on in the next record, after that record's own header. */
function emfPlusObjects(records: Bytes): Bytes[] {
  const [view, pieces] = [viewOf(records), [] as Bytes[]];
  for (let at = 0, length = 12; at + 12 <= records.length && length >= 12; at += length) {
    length = view.getUint32(at + 4, true);
    const head = view.getUint16(at + 2, true) & CONTINUED ? 16 : 12;
    if (view.getUint16(at, true) === EMF_PLUS_OBJECT) pieces.push(records.subarray(at + head, at + length));
  }
  return pieces;
}

function blankEmf(emf: Bytes): void {
  const [view, objects] = [viewOf(emf), [] as Bytes[]];
  for (let at = 0, length = 8; at + 8 <= emf.length && length >= 8; at += length) {
    length = view.getUint32(at + 4, true);
    const record = emf.subarray(at, at + length);
    const isEmfPlus = view.getUint32(at, true) === EMF_COMMENT && ascii(record, 12, 4) === 'EMF+';
    if (isEmfPlus) for (const piece of emfPlusObjects(record.subarray(16))) objects.push(piece);
    else blankPhotos(record);
  }
  asOne(objects, blankPhotos);
}

function blankWmf(wmf: Bytes): void {
  const [view, pieces] = [viewOf(wmf), [] as Bytes[]];
  for (let at = wmf[0] === 0xd7 ? 40 : 18, length = 6; at + 6 <= wmf.length && length >= 6; at += length) {
    length = 2 * view.getUint32(at, true);
    const record = wmf.subarray(at, at + length);
    const holdsEmf = view.getUint16(at + 4, true) === WMF_ESCAPE && ascii(record, 10, 4) === 'WMFC';
    if (holdsEmf) pieces.push(record.subarray(EMF_PIECE));
    else blankPhotos(record);
  }
  asOne(pieces, blankEmf);
}

/** A drawing can hold a photo as the camera saved it. Its metadata becomes zeros, so that nothing moves. */
export function blankMetafilePhotos(bytes: Bytes, format: 'emf' | 'wmf'): void {
  (format === 'emf' ? blankEmf : blankWmf)(bytes);
}
