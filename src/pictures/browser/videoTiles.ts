// A HEIC's tiles are frames of HEVC video, which many webviews decode natively or on the graphics card.
import type { TileDecoder } from '../decoders/heic';
import { decodeTiles, type Libde265, type TileTaker } from '../decoders/hevc';
import { emptyPlanes, paste, type Planes } from '../decoders/planes';
import type { Coding, Tiled } from '../headers/heifTiles';

/** The Main profile, of which the one for still pictures is a part. */
const CODEC = 'hvc1.1.6.L153.B0';
/** From one frame to the next, so that a slow machine is not taken for a decoder that has stopped. */
const PATIENCE_MS = 5_000;

/** By `hvcC`: the coding of such tiles where the webview has decoded one rightly, and null where it has failed. */
const verdicts = new Map<string, Coding | null>();

async function planesOf(frame: VideoFrame): Promise<Planes> {
  const { format, visibleRect } = frame;
  if (!visibleRect || (format !== 'I420' && format !== 'NV12'))
    throw new RangeError(`A frame is in ${format}`);
  const bytes = new Uint8Array(frame.allocationSize());
  const planes = (await frame.copyTo(bytes)).map(({ offset, stride }) => ({
    data: bytes.subarray(offset),
    stride,
  }));
  const channels = planes.flatMap(({ data, stride }, index) =>
    format === 'NV12' && index > 0
      ? [0, 1].map((first) => ({ data: data.subarray(first), stride, step: 2 }))
      : { data, stride },
  );
  return { width: visibleRect.width, height: visibleRect.height, channels };
}

function decodeFrames(tiled: Tiled, settings: VideoDecoderConfig, take: TileTaker): Promise<void> {
  let decoder: VideoDecoder | undefined;
  let isOver = false;
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<void>((resolve, reject) => {
    timer = setTimeout(reject, PATIENCE_MS);
    const missing = new Set(tiled.tiles.keys());
    const output = (frame: VideoFrame): void =>
      void planesOf(frame)
        .then((planes) => {
          if (isOver) return;
          if (!missing.delete(frame.timestamp)) throw new RangeError('A frame is no tile');
          take(planes, frame.timestamp);
          clearTimeout(timer);
          if (missing.size === 0) resolve();
          else timer = setTimeout(reject, PATIENCE_MS);
        })
        .catch(reject)
        .finally(() => frame.close());
    decoder = new VideoDecoder({ output, error: reject });
    decoder.configure(settings);
    for (const [timestamp, data] of tiled.tiles.entries())
      decoder.decode(new EncodedVideoChunk({ type: 'key', timestamp, data }));
    decoder.flush().catch(reject);
  }).finally(() => {
    isOver = true;
    clearTimeout(timer);
    if (decoder?.state === 'configured') decoder.close();
  });
}

function copyOf(tile: Planes): Planes {
  const copy = emptyPlanes(tile);
  paste(tile, copy, 0, 0);
  return copy;
}

/** HEVC leaves a decoder no freedom, so the most detailed tile must equal libheif's in every sample. */
async function decodeChecked(
  lib: Libde265,
  tiled: Tiled,
  settings: VideoDecoderConfig,
  take: TileTaker,
): Promise<Coding> {
  const sample = tiled.tiles.reduce((largest, tile) => (tile.length > largest.length ? tile : largest));
  const copies: Planes[] = [];
  const coding = decodeTiles(lib, { ...tiled, tiles: [sample] }, (planes) => copies.push(copyOf(planes)));
  await decodeFrames(tiled, settings, (planes, index) => {
    if (tiled.tiles[index] === sample) copies.push(copyOf(planes));
    take(planes, index);
  });
  const [right = [], found = []] = copies.map(({ channels }) => channels);
  if (!right.every(({ data }, channel) => data.every((level, at) => level === found[channel]?.data[at])))
    throw new RangeError('The webview decodes a tile wrongly');
  return coding;
}

export const decodeAsVideo: TileDecoder = async (lib, tiled, take) => {
  const { config: description, tileSize } = tiled;
  const key = description.join();
  const known = verdicts.get(key);
  if (known === null || typeof VideoDecoder === 'undefined') return undefined;
  const settings = { codec: CODEC, description, codedWidth: tileSize.width, codedHeight: tileSize.height };
  try {
    if (known) return await decodeFrames(tiled, settings, take).then(() => known);
    const { supported } = await VideoDecoder.isConfigSupported(settings);
    verdicts.set(key, supported ? await decodeChecked(lib, tiled, settings, take) : null);
  } catch {
    verdicts.set(key, null);
  }
  return verdicts.get(key) ?? undefined;
};
