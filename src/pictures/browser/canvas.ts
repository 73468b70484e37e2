import { UserError } from '../../model/errors';
import { t } from '../../model/language/translate';
import type { PixelSize } from '../../model/picture';
import type { Bytes } from '../bytes';
import type { Pixels } from '../encoding';

export type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

const KNOWN_PIXEL = [40, 120, 200, 255];
/** Milder guards change the lowest bits, which does a picture no harm. */
const UNSEEN_NOISE = 4;

let isReadable = false;

function tooLarge(): UserError {
  return new UserError(t('The picture is too large for this browser at full size. Choose a lower Quality.'));
}

/** Some webviews have the class for WebGL alone. */
export function hasOffscreenCanvas(): boolean {
  return typeof OffscreenCanvas !== 'undefined' && typeof OffscreenCanvasRenderingContext2D !== 'undefined';
}

/** Lends a canvas, and frees its pixels afterwards without waiting for the garbage collector. */
export async function withCanvas<T>(size: PixelSize, use: (context: Context) => T | Promise<T>): Promise<T> {
  const canvas = hasOffscreenCanvas() ? new OffscreenCanvas(1, 1) : document.createElement('canvas');
  [canvas.width, canvas.height] = [size.width, size.height];
  try {
    // Each canvas is read back once, which costs more on a graphics card than the drawing saves.
    const context = canvas.getContext('2d', { willReadFrequently: true }) as Context | null;
    if (!context) throw tooLarge();
    return await use(context);
  } finally {
    canvas.width = canvas.height = 0;
  }
}

/** A canvas blends only neighbouring pixels, so it drops detail when it shrinks by more than half at once. */
export function halved(from: PixelSize, to: PixelSize): PixelSize | undefined {
  const half = (side: number, least: number): number => (side > 2 * least ? Math.ceil(side / 2) : side);
  const next = { width: half(from.width, to.width), height: half(from.height, to.height) };
  return next.width < from.width || next.height < from.height ? next : undefined;
}

export function decodeWhole(content: Bytes | Blob, format: string, to?: PixelSize): Promise<ImageBitmap> {
  return createImageBitmap(
    new Blob([content], { type: `image/${format}` }),
    to && { resizeWidth: to.width, resizeHeight: to.height, resizeQuality: 'medium' },
  );
}

/** Closes the bitmap. */
export function pixelsOf(bitmap: ImageBitmap): Promise<Pixels> {
  return withCanvas(bitmap, (context) => {
    context.drawImage(bitmap, 0, 0);
    return context.getImageData(0, 0, bitmap.width, bitmap.height);
  }).finally(() => bitmap.close());
}

/** A browser that guards against fingerprinting may answer every reading of a canvas with noise. */
export async function refuseScrambledCanvas(): Promise<void> {
  isReadable ||= await withCanvas({ width: 4, height: 4 }, (context) => {
    context.fillStyle = `rgb(${KNOWN_PIXEL.slice(0, 3).join()})`;
    context.fillRect(0, 0, 4, 4);
    const { data } = context.getImageData(0, 0, 4, 4);
    return data.every((level, at) => Math.abs(level - (KNOWN_PIXEL[at % 4] ?? 0)) <= UNSEEN_NOISE);
  });
  if (isReadable) return;
  throw new UserError(
    t(
      "This browser's fingerprinting protection turns pictures into noise. Turn it off for this site, or use another browser.",
    ),
  );
}

export async function encodeCanvas(
  { canvas }: Context,
  format: 'jpeg' | 'png',
  percent = 100,
): Promise<Bytes> {
  const [type, quality] = [`image/${format}`, percent / 100];
  const blob =
    'convertToBlob' in canvas
      ? await canvas.convertToBlob({ type, quality }).catch(() => null)
      : await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, type, quality));
  if (!blob) throw tooLarge();
  return new Uint8Array(await blob.arrayBuffer());
}
