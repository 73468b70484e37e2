import type { PixelSize } from '../../model/picture';
import { within, type Bytes } from '../bytes';
import { toSrgb, WIDE_GAMUTS } from '../colour/gamut';
import type { Pixels } from '../encoding';
import type { Header } from '../headers/header';
import { damaged } from '../problems';
import { asPng } from './png';
import { shrinkTowards } from './shrink';

/** The part of libheif-js that is used here. Its own types leave these results as `any`. */
export interface Libheif {
  heif_context_alloc(): object;
  heif_context_free(context: object): void;
  heif_context_read_from_memory(context: object, bytes: Uint8Array): { code: unknown; message: string };
  heif_js_context_get_primary_image_handle(context: object): { code?: unknown; message?: string };
  heif_js_decode_image2(handle: object, colorspace: unknown, chroma: unknown): Decoded;
  heif_image_handle_release(handle: object): void;
  heif_image_release(image: object): void;
  heif_error_Ok: unknown;
  heif_colorspace_RGB: unknown;
  heif_chroma_interleaved_RGBA: unknown;
}

export type LibheifFactory = (options: { wasmBinary: Uint8Array }) => Libheif;

type Plane = Pixels & { stride: number };

interface Decoded {
  image?: object;
  channels?: Plane[];
  message?: string;
}

/** Closes the gaps after the rows, in place. */
function withoutPadding({ data, width, height, stride }: Plane): Pixels {
  const rowLength = width * 4;
  for (let y = 1; y < height && stride > rowLength; y++) {
    data.copyWithin(y * rowLength, y * stride, y * stride + rowLength);
  }
  return { data: data.subarray(0, rowLength * height), width, height };
}

/** The primary picture, upright, as a PNG of at least `size`. */
export function decodeHeic(
  libheif: Libheif,
  bytes: Bytes,
  { profile, primaries = 0 }: Header,
  size: PixelSize,
): Bytes {
  const context = libheif.heif_context_alloc();
  const releases = [() => libheif.heif_context_free(context)];
  try {
    const { code, message } = libheif.heif_context_read_from_memory(context, bytes);
    if (code !== libheif.heif_error_Ok) throw damaged(message);
    const handle = libheif.heif_js_context_get_primary_image_handle(context);
    if (handle.code) throw damaged(handle.message);
    releases.unshift(() => libheif.heif_image_handle_release(handle));
    const { heif_colorspace_RGB: rgb, heif_chroma_interleaved_RGBA: interleaved } = libheif;
    const {
      image,
      channels: [plane] = [],
      message: failure,
    } = libheif.heif_js_decode_image2(handle, rgb, interleaved);
    if (!image || !plane) throw damaged(failure);
    releases.unshift(() => libheif.heif_image_release(image));
    const pixels = shrinkTowards(withoutPadding(plane), size);
    const gamut = profile ? undefined : WIDE_GAMUTS[primaries];
    if (gamut) toSrgb(pixels, gamut);
    return asPng(pixels, size, profile && within(bytes, profile));
  } finally {
    releases.forEach((release) => release());
  }
}
