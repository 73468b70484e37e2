import wasmUrl from 'libheif-js/libheif-wasm/libheif.wasm?url';
import type { Bytes } from '../bytes';
import type { Stored } from '../decodable';
import { decodeHeic, heicThumbnail, type Libheif, type LibheifFactory } from '../decoders/heic';
import { loaded } from '../problems';
import type { Unpacker } from './decode';
import { decodeAsVideo } from './videoTiles';

let libheif: Libheif | undefined;

/** libheif is under the LGPL, so its script and its WebAssembly stay files of their own that can be replaced. */
async function loadLibheif(): Promise<Libheif> {
  const [{ default: factory }, response] = await Promise.all([
    import('libheif-js/libheif-wasm/libheif.js'),
    fetch(wasmUrl),
  ]);
  if (!response.ok) throw new Error(`${response.status} for ${response.url}`);
  return (factory as unknown as LibheifFactory)({ wasmBinary: new Uint8Array(await response.arrayBuffer()) });
}

async function library(): Promise<Libheif> {
  return (libheif ??= await loaded(loadLibheif()));
}

export const unpackHeic: Unpacker = async (bytes, header, size) =>
  decodeHeic(await library(), bytes, header, size, decodeAsVideo);

export async function unpackHeicThumbnail({ blob, header }: Stored): Promise<Bytes | undefined> {
  return heicThumbnail(await library(), blob, header).catch(() => undefined);
}
