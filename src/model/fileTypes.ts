import { UserError } from './errors';
import { t } from './language/translate';
import type { PictureFormat } from './picture';

const MAX_BYTES = 200 * 1024 * 1024;
/** Far more than a list holds. It stops the walk through a whole disk that was dropped by mistake. */
export const MOST_FILES_IN_FOLDER = 20_000;

/** These hold pictures, and are taken only when the user names them. */
export const HOLDER_EXTENSIONS = ['pdf', 'zip'];

/** Lower case and without the dot. They only filter what is offered: a file's type comes from its bytes. */
export const EXTENSIONS: Record<PictureFormat, string[]> = {
  jpeg: ['jpg', 'jpeg', 'jpe', 'jfif', 'mpo'],
  png: ['png', 'apng'],
  gif: ['gif'],
  bmp: ['bmp', 'dib'],
  webp: ['webp'],
  avif: ['avif'],
  heic: ['heic', 'heif', 'hif'],
  tiff: ['tif', 'tiff'],
  svg: ['svg'],
  emf: ['emf'],
  wmf: ['wmf'],
};

export function hasFileType(name: string, formats: readonly PictureFormat[]): boolean {
  const extension = /\.([^.]+)$/.exec(name)?.[1]?.toLowerCase() ?? '';
  return formats.some((format) => EXTENSIONS[format].includes(extension));
}

/** What Windows and macOS leave in folders unasked. */
export function isSystemFile(name: string): boolean {
  return /^(\._.*|\.ds_store|(eh)?thumbs\.db|desktop\.ini)$/is.test(name);
}

/** What a walk through folders leaves out. */
export function isPassedOver(name: string): boolean {
  return name.startsWith('.') || isSystemFile(name) || ['__MACOSX', '$RECYCLE.BIN', '@eaDir'].includes(name);
}

export function isZipName(name: string): boolean {
  return /\.zip$/i.test(name);
}

export function isPdfName(name: string): boolean {
  return /\.pdf$/i.test(name);
}

export function checkFileSize(bytes: number): void {
  if (bytes === 0) throw new UserError(t('The file is empty. Copy or download it again.'));
  if (bytes <= MAX_BYTES) return;
  const megabytes = Math.ceil(bytes / 1024 / 1024);
  throw new UserError(
    t('The file is {megabytes, number} MB, and the limit is 200 MB. Save a smaller copy.', { megabytes }),
  );
}
