import { loaded } from '../problems';
import type { Unpacker } from './decode';

/** Each decoder is fetched when the first file that needs it arrives. */
export const unpack: Unpacker = async (bytes, header, size) => {
  if (header.format === 'tiff') {
    const { decodeTiff } = await loaded(import('../decoders/tiff'));
    return (await decodeTiff(bytes, header, size)).png;
  }
  if (header.format === 'jpeg') return (await loaded(import('./cmyk'))).decodeCmykJpeg(bytes, size);
  return (await loaded(import('./heic'))).unpackHeic(bytes, header, size);
};
