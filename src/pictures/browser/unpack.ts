import type { Libheif } from '../decoders/heic';
import { loaded } from '../problems';
import type { Unpacker } from './decode';

let libheif: Libheif | undefined;

/** Each decoder is fetched when the first file that needs it arrives. */
export const unpack: Unpacker = async (bytes, header, size) => {
  if (header.format === 'tiff') {
    const { decodeTiff } = await loaded(import('../decoders/tiff'));
    return (await decodeTiff(bytes, header, size)).png;
  }
  if (header.format === 'jpeg') return (await loaded(import('./cmyk'))).decodeCmykJpeg(bytes, size);
  const [{ decodeHeic }, { loadLibheif }] = await loaded(
    Promise.all([import('../decoders/heic'), import('./libheif')]),
  );
  libheif ??= await loaded(loadLibheif());
  return decodeHeic(libheif, bytes, header, size);
};
