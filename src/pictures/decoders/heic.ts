import { UserError } from '../../model/errors';
import type { PixelSize } from '../../model/picture';
import { ByteReader, type Bytes } from '../bytes';
import { toSrgb, WIDE_GAMUTS } from '../colour/gamut';
import { readMatrixProfile } from '../colour/matrixProfile';
import type { Pixels } from '../encoding';
import { hasSameShape, rotated } from '../geometry';
import type { Header } from '../headers/header';
import { readTiles, type Coding, type Tiled } from '../headers/heifTiles';
import { damaged } from '../problems';
import { decodeTiles, type Libde265, type TileTaker } from './hevc';
import { emptyPlanes, isKnown, paste, toPixels } from './planes';
import { asPng } from './png';
import { blockSide, shrinkTowards } from './shrink';

/** The part of libheif-js that is used here. Its own types leave these results as `any`. */
export interface Libheif extends Libde265 {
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

/** A quicker decoder than libheif's. Undefined where it cannot be used for these tiles. */
export type TileDecoder = (lib: Libde265, tiled: Tiled, take: TileTaker) => Promise<Coding | undefined>;

/** Averaging this many pixels a side hides the edges of coded blocks as well as HEVC's own filters do. */
const ROUGH_FROM = 4;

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

/** Takes every kind of HEIC, but works out each pixel's colour before any can be averaged. */
function decodeWhole(libheif: Libheif, bytes: Bytes, size: PixelSize): Pixels {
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
    // Pixels that were not shrunk are still in libheif's memory.
    return pixels.data.buffer === plane.data.buffer ? { ...pixels, data: pixels.data.slice() } : pixels;
  } finally {
    releases.forEach((release) => release());
  }
}

async function decodeTiled(
  libheif: Libheif,
  tiled: Tiled,
  size: PixelSize,
  quicker?: TileDecoder,
): Promise<Pixels | undefined> {
  const { tileSize, turn } = tiled;
  const factor = blockSide(tiled, rotated(size, turn.rotation));
  const [whole, columns] = [emptyPlanes(tiled), Math.ceil(tiled.width / tileSize.width)];
  const take: TileTaker = (tile, index) => {
    if (tile.width !== tileSize.width || tile.height !== tileSize.height)
      throw new RangeError('A tile has another size');
    paste(tile, whole, (index % columns) * tile.width, Math.floor(index / columns) * tile.height);
  };
  const stated =
    (await quicker?.(libheif, tiled, take)) ?? decodeTiles(libheif, tiled, take, factor >= ROUGH_FROM);
  const coding = tiled.coding ?? stated;
  return isKnown(coding) ? toPixels(whole, coding, factor, turn) : undefined;
}

async function inSrgb(pixels: Pixels, file: ByteReader, { profile, primaries = 0 }: Header): Promise<Bytes> {
  const icc = profile && (await file.bytes(profile.start, profile.length));
  const { matrix, curves } = icc ? (readMatrixProfile(icc) ?? {}) : { matrix: WIDE_GAMUTS[primaries] };
  if (matrix) toSrgb(pixels, matrix, curves);
  return asPng(pixels, pixels, matrix ? undefined : icc);
}

/** libheif takes over what is unusual, but not what is damaged: it would leave the tile blank without a word. */
function unlessDamaged(error: unknown): undefined {
  if (error instanceof UserError) throw error;
}

/** The primary picture, upright, as a PNG of at least `size`. */
export async function decodeHeic(
  libheif: Libheif,
  bytes: Bytes,
  header: Header,
  size: PixelSize,
  quicker?: TileDecoder,
): Promise<Bytes> {
  const file = new ByteReader(bytes);
  const tiled = await readTiles(file, 'primary').catch(() => undefined);
  const tiledPixels = tiled && (await decodeTiled(libheif, tiled, size, quicker).catch(unlessDamaged));
  return inSrgb(tiledPixels ?? decodeWhole(libheif, bytes, size), file, header);
}

/** The thumbnail inside the file as a PNG, where it is a small picture of the same shape. */
export async function heicThumbnail(
  libheif: Libheif,
  blob: Blob,
  header: Header,
): Promise<Bytes | undefined> {
  const file = new ByteReader(blob);
  const tiled = await readTiles(file, 'thumbnail');
  const size = tiled && rotated(tiled, tiled.turn.rotation);
  if (!size || size.width >= header.width || !hasSameShape(size, header)) return undefined;
  const pixels = await decodeTiled(libheif, tiled, size);
  return pixels && inSrgb(pixels, file, header);
}
