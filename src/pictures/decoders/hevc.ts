import { viewOf, type Bytes } from '../bytes';
import type { Coding, Tiled } from '../headers/heifTiles';
import { damaged } from '../problems';
import type { Planes } from './planes';

/** libde265, the HEVC decoder inside libheif-js. Its objects are addresses in its memory. */
export interface Libde265 {
  HEAPU8: Uint8Array;
  HEAP32: Int32Array;
  _malloc(length: number): number;
  _free(address: number): void;
  _de265_new_decoder(): number;
  _de265_free_decoder(decoder: number): void;
  _de265_set_parameter_bool(decoder: number, parameter: number, value: number): void;
  _de265_push_NAL(decoder: number, data: number, length: number, timeLow: 0, timeHigh: 0, user: 0): number;
  _de265_flush_data(decoder: number): number;
  _de265_decode(decoder: number, more: number): number;
  _de265_get_next_picture(decoder: number): number;
  _de265_get_chroma_format(image: number): number;
  _de265_get_bits_per_pixel(image: number, channel: number): number;
  _de265_get_image_width(image: number, channel: number): number;
  _de265_get_image_height(image: number, channel: number): number;
  _de265_get_image_plane(image: number, channel: number, stride: number): number;
  _de265_get_image_matrix_coefficients(image: number): number;
  _de265_get_image_full_range_flag(image: number): number;
}

/** The planes are lent for the time of the call. */
export type TileTaker = (planes: Planes, index: number) => void;

const CHANNELS = [0, 1, 2];
const HALF_SIZE_COLOUR = 1;
/** The parameters that switch off deblocking and the sample adaptive offset. */
const NO_SMOOTHING = [7, 8];
/** Places in an `hvcC` box (ISO/IEC 14496-15, 8.3.3). */
const CONFIG = { lengthSize: 21, arrays: 22 };

function cut(bytes: Bytes, at: number, lengthSize: number): Bytes {
  const start = at + lengthSize;
  const end = start + bytes.subarray(at, start).reduce((length, byte) => length * 256 + byte, 0);
  // Not translated: the cause is never shown.
  if (end > bytes.length) throw damaged('A unit of HEVC is cut off');
  return bytes.subarray(start, end);
}

/** The parameter sets, and then the tile's own units. */
function* unitsOf(config: Bytes, tile: Bytes): Generator<Bytes> {
  const view = viewOf(config);
  for (let arrays = view.getUint8(CONFIG.arrays), at = CONFIG.arrays + 1; arrays > 0; arrays--) {
    let count = view.getUint16(at + 1);
    for (at += 3; count > 0; count--, at += 2 + view.getUint16(at)) yield cut(config, at, 2);
  }
  const lengthSize = (view.getUint8(CONFIG.lengthSize) & 3) + 1;
  for (let at = 0; at < tile.length;) {
    const unit = cut(tile, at, lengthSize);
    yield unit;
    at += lengthSize + unit.length;
  }
}

function planesOf(lib: Libde265, image: number, scratch: number): Planes {
  const isUsual = CHANNELS.every((channel) => lib._de265_get_bits_per_pixel(image, channel) === 8);
  if (!isUsual || lib._de265_get_chroma_format(image) !== HALF_SIZE_COLOUR)
    throw new RangeError('Not 8-bit 4:2:0');
  const channels = CHANNELS.map((channel) => ({
    data: lib.HEAPU8.subarray(lib._de265_get_image_plane(image, channel, scratch)),
    stride: lib.HEAP32[scratch / 4] ?? 0,
  }));
  return {
    channels,
    width: lib._de265_get_image_width(image, 0),
    height: lib._de265_get_image_height(image, 0),
  };
}

/** Gives the coding that the tiles state. `isRough` leaves out the smoothing of block edges. */
export function decodeTiles(
  lib: Libde265,
  { config, tiles }: Pick<Tiled, 'config' | 'tiles'>,
  take: TileTaker,
  isRough = false,
): Coding {
  let coding = { matrix: 0, isFullRange: false };
  tiles.forEach((tile, index) => {
    const [decoder, scratch] = [lib._de265_new_decoder(), lib._malloc(config.length + tile.length)];
    try {
      if (!decoder || !scratch) throw new RangeError('Out of memory');
      for (const parameter of NO_SMOOTHING)
        lib._de265_set_parameter_bool(decoder, parameter, Number(isRough));
      for (const unit of unitsOf(config, tile)) {
        lib.HEAPU8.set(unit, scratch);
        lib._de265_push_NAL(decoder, scratch, unit.length, 0, 0, 0);
      }
      lib._de265_flush_data(decoder);
      let image = 0;
      for (let hasMore = true; hasMore && !image; image = lib._de265_get_next_picture(decoder)) {
        hasMore = lib._de265_decode(decoder, scratch) === 0 && lib.HEAP32[scratch / 4] !== 0;
      }
      // Not translated: the cause is never shown.
      if (!image) throw damaged('A tile holds no picture');
      take(planesOf(lib, image, scratch), index);
      coding = {
        matrix: lib._de265_get_image_matrix_coefficients(image),
        isFullRange: lib._de265_get_image_full_range_flag(image) !== 0,
      };
    } finally {
      lib._free(scratch);
      if (decoder) lib._de265_free_decoder(decoder);
    }
  });
  return coding;
}
