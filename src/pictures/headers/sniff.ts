import type { UserError } from '../../model/errors';
import { t } from '../../model/language/translate';
import type { PictureFormat, SourceFormat } from '../../model/picture';
import { ascii, viewOf } from '../bytes';
import { cameraRaw, notAPicture, unsupported } from '../problems';

/** Room for the comments and declarations that come before an SVG's root. */
export const SNIFF_LENGTH = 16 * 1024;

type Signature<Meaning> = [meaning: Meaning, start: string, offset?: number];

const PICTURES: Signature<PictureFormat>[] = [
  ['jpeg', '\xff\xd8\xff'],
  ['png', '\x89PNG\r\n\x1a\n'],
  ['gif', 'GIF87a'],
  ['gif', 'GIF89a'],
  ['webp', 'WEBPVP8', 8],
  ['tiff', 'II*\0'],
  ['tiff', 'MM\0*'],
  ['tiff', 'II+\0'],
  ['tiff', 'MM\0+'],
  ['emf', ' EMF\0\0\x01\0', 40],
  ['wmf', '\xd7\xcd\xc6\x9a'],
  ['wmf', '\x01\0\x09\0\0'],
  ['wmf', '\x02\0\x09\0\0'],
];

const other = (format: string) => (): UserError =>
  unsupported(t('This is a {format} file, which cannot be read.', { format }));

const OTHER_PICTURES: Signature<() => UserError>[] = [
  [cameraRaw, 'CR\x02\0', 8],
  [cameraRaw, 'ftypcrx ', 4],
  [cameraRaw, 'FUJIFILMCCD-RAW'],
  [cameraRaw, 'IIRO'],
  [cameraRaw, 'IIU\0'],
  [other('Photoshop'), '8BPS'],
  [other('JPEG XL'), '\xff\x0a'],
  [other('JPEG XL'), 'JXL ', 4],
  [other('JPEG 2000'), 'jP  ', 4],
];

const OTHER_FILES: Signature<() => string>[] = [
  [() => t('This is a zip file or an Office document, not a picture.'), 'PK\x03\x04'],
  [() => t('This is a compressed file, not a picture.'), '\x1f\x8b'],
  [() => t('This is a video, not a picture.'), 'ftyp', 4],
];

const BMP_HEADER_SIZES = [12, 16, 40, 52, 56, 64, 108, 124];

function heifFormat(head: Uint8Array): PictureFormat | undefined {
  if (ascii(head, 4, 4) !== 'ftyp') return undefined;
  const brands = ascii(head, 8, viewOf(head).getUint32(0) - 8);
  if (/avi[fs]/.test(brands)) return 'avif';
  return /hei[cxms]|hev[cx]|m[is]f1/.test(brands) ? 'heic' : undefined;
}

/** The format that a file's first bytes show. Anything else is refused, by name where it has one. */
export function sniff(head: Uint8Array): SourceFormat {
  const matches = ([, start, offset = 0]: Signature<unknown>): boolean =>
    ascii(head, offset, start.length) === start;
  const otherPicture = OTHER_PICTURES.find(matches);
  if (otherPicture) throw otherPicture[0]();
  const format = PICTURES.find(matches)?.[0] ?? heifFormat(head);
  if (format) return format;
  if (ascii(head, 0, 2) === 'BM' && BMP_HEADER_SIZES.includes(head[14] ?? 0) && !head[15]) return 'bmp';

  // Readers allow a PDF other bytes at its start, and mail programs put some there.
  if (ascii(head, 0, 2) !== 'PK' && /%PDF-\d/.test(ascii(head, 0, 1024))) return 'pdf';

  // Without its byte-order mark and zero bytes, UTF-16 reads as ASCII does.
  const text = ascii(head, 0, head.length)
    .replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/, '')
    .replaceAll('\0', '');
  const root = /^\s*</.test(text) ? /<(?:\w+:)?(svg|html)[\s>/]/i.exec(text)?.[1]?.toLowerCase() : undefined;
  if (root === 'svg') return 'svg';
  if (root === 'html') throw notAPicture(t('This is a web page, not a picture.'));
  const isText = /^[\t\n\r -~\x80-\xff]+$/.test(text);
  throw notAPicture(
    OTHER_FILES.find(matches)?.[0]() ?? (isText ? t('This is a text file, not a picture.') : undefined),
  );
}
