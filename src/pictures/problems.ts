import { UserError } from '../model/errors';
import type { PixelSize } from '../model/picture';

const MAX_PIXELS = 250_000_000;

export function cutOff(): UserError {
  return new UserError('The file is cut off before its end. Copy or download it again.');
}

export function damaged(cause?: unknown): UserError {
  const message = 'The picture is damaged. Copy it again, or save a new copy from a photo editor.';
  return new UserError(message, { cause });
}

export function notAPicture(kind?: string): UserError {
  const cause = kind ? `This is ${kind}, not a picture.` : 'This is not a picture in a known format.';
  return new UserError(`${cause} Add a JPEG, PNG or other picture file instead.`);
}

export function unsupported(kind: string): UserError {
  return new UserError(`This is ${kind}, which cannot be read. Save it as a JPEG or PNG, and add that.`);
}

export function unreadable(cause: unknown): UserError {
  if (cause instanceof UserError) return cause;
  const message = 'The file cannot be opened: it may have been moved, changed or locked. Add it again.';
  return new UserError(message, { cause });
}

/** A decoder is fetched when the first file that needs it arrives. */
export function loaded<T>(format: string, loading: Promise<T>): Promise<T> {
  return loading.catch((cause: unknown) => {
    const message = `The ${format} decoder could not be loaded. Check the connection, and add the file again.`;
    throw new UserError(message, { cause });
  });
}

export function checkPixelSize({ width, height }: PixelSize): void {
  if (!(width >= 1 && height >= 1)) throw damaged();
  if (width * height <= MAX_PIXELS) return;
  const size = [width, height].map((side) => side.toLocaleString('en-US')).join(' × ');
  throw new UserError(`The picture is ${size} pixels, and the limit is 250 megapixels. Save a smaller copy.`);
}

/** Whatever a parser or a decoder throws means that the bytes are not what their format says. */
export function asProblem(error: unknown): UserError {
  return error instanceof UserError ? error : damaged(error);
}
