import { UserError } from '../model/errors';
import { sentences, t } from '../model/language/translate';
import type { PixelSize } from '../model/picture';

const MAX_PIXELS = 250_000_000;

export function cutOff(): UserError {
  return new UserError(t('The file is cut off before its end. Copy or download it again.'));
}

export function damaged(cause?: unknown): UserError {
  const message = t('The picture is damaged. Copy it again, or save a new copy from a photo editor.');
  return new UserError(message, { cause });
}

/** `cause` is a whole sentence. */
export function notAPicture(cause = t('This is not a picture in a known format.')): UserError {
  return new UserError(sentences(cause, t('Add a JPEG, PNG or other picture file instead.')));
}

/** `cause` is a whole sentence. */
export function unsupported(cause: string): UserError {
  return new UserError(sentences(cause, t('Save it as a JPEG or PNG, and add that.')));
}

export function rareColours(): UserError {
  return unsupported(t('This TIFF stores its colours in a rare way, which cannot be read.'));
}

export function rareCompression(format: 'BMP' | 'TIFF'): UserError {
  return unsupported(t('This is a {format} with a rare compression, which cannot be read.', { format }));
}

export function cameraRaw(): UserError {
  return unsupported(t('This is a camera raw file, which cannot be read.'));
}

export function unreadable(cause: unknown): UserError {
  if (cause instanceof UserError) return cause;
  const message = t('The file cannot be opened: it may have been moved, changed or locked. Add it again.');
  return new UserError(message, { cause });
}

export function notLoaded(): string {
  return t(
    'The part of the add-in that reads pictures could not be loaded. Check the connection, and add the file again.',
  );
}

/** A decoder is fetched when the first file that needs it arrives. */
export function loaded<T>(loading: Promise<T>): Promise<T> {
  return loading.catch((cause: unknown) => {
    throw new UserError(notLoaded(), { cause });
  });
}

export function checkPixelSize({ width, height }: PixelSize): void {
  if (!(width >= 1 && height >= 1)) throw damaged();
  if (width * height <= MAX_PIXELS) return;
  throw new UserError(
    t(
      'The picture is {width, number} × {height, number} pixels, and the limit is 250 megapixels. Save a smaller copy.',
      { width, height },
    ),
  );
}

/** Whatever a parser or a decoder throws means that the bytes are not what their format says. */
export function asProblem(error: unknown): UserError {
  return error instanceof UserError ? error : damaged(error);
}
