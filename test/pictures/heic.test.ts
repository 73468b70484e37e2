import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import sharp from 'sharp';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { decodeHeic } from '../../src/pictures/decoders/heic';
import { decodeTiles } from '../../src/pictures/decoders/hevc';
import { emptyPlanes, paste } from '../../src/pictures/decoders/planes';
import { readHeaders } from '../../src/pictures/headers/readHeaders';
import { cardFile } from '../fixtures/cards';
import { expectQuarters } from './rig/look';
import { CARD } from './rig/made';

const require = createRequire(import.meta.url);
const wasmBinary = readFileSync(require.resolve('libheif-js/libheif-wasm/libheif.wasm'));
const libheif = require('libheif-js/libheif-wasm/libheif.js')({ wasmBinary });
const without = (name: string) => Object.create(libheif, { [name]: { value: undefined } });
const [TILES_ONLY, WHOLE_ONLY] = [without('heif_context_alloc'), without('_de265_new_decoder')];

/** The tiled card, with a box's type and the start of its content written over. */
function tiledCard(box = '', replacement = '') {
  const file = Buffer.from(cardFile('tiled.heic'));
  file.write(replacement, file.indexOf(box), 'latin1');
  return file;
}

async function decoded(file: Buffer, lib, quicker?) {
  const [header] = await readHeaders(new Blob([file]));
  return decodeHeic(lib, new Uint8Array(file), header, header, quicker);
}

test.each([
  ['upright', 'irot', 'irot\0'],
  ['turned once', 'irot', 'irot\x01'],
  ['turned twice', 'irot', 'irot\x02'],
  ['turned three times', 'irot', 'irot\x03'],
  ['mirrored top to bottom', 'irot', 'imir\0'],
  ['mirrored left to right', 'irot', 'imir\x01'],
  ['in BT.709 of limited range', 'colrprof', 'colrnclx\0\x01\0\x0d\0\x01\0'],
])('tiles that are %s come out as libheif gives the whole', async (_, box, replacement) => {
  const file = tiledCard(box, replacement);
  const [ours, theirs] = await Promise.all(
    [TILES_ONLY, WHOLE_ONLY].map(async (lib) =>
      sharp(await decoded(file, lib))
        .raw()
        .toBuffer({ resolveWithObject: true }),
    ),
  );
  expect(ours.info).toEqual(theirs.info);
  const difference = ours.data.reduce((sum, level, at) => sum + Math.abs(level - theirs.data[at]), 0);
  expect(difference / ours.data.length).toBeLessThan(1);
});

describe("the webview's video decoder", () => {
  afterEach(() => void vi.unstubAllGlobals().useRealTimers());

  /** Answers in NV12, as a graphics card does. `spoil` may change a frame's bytes, or return true to lose it. */
  async function webview(spoil?: (bytes: Uint8Array) => unknown) {
    const seen = { frames: 0, open: 0 };
    function frameOf(tile, timestamp) {
      const copy = emptyPlanes(tile);
      paste(tile, copy, 0, 0);
      const [luma, blue, red] = copy.channels.map(({ data }) => data);
      const bytes = Uint8Array.from([...luma, ...[...blue].flatMap((level, at) => [level, red[at]])]);
      if (spoil?.(bytes) === true) return undefined;
      seen.open++;
      const layout = [0, luma.length].map((offset) => ({ offset, stride: tile.width }));
      const copyTo = async (target) => (target.set(bytes), layout);
      return {
        format: 'NV12',
        visibleRect: copy,
        timestamp,
        allocationSize: () => bytes.length,
        copyTo,
        close: () => seen.open--,
      };
    }
    function VideoDecoder({ output }) {
      let config;
      return {
        configure: ({ description }) => (config = description),
        decode: ({ data, timestamp }) =>
          decodeTiles(libheif, { config, tiles: [data] }, (tile) => {
            seen.frames++;
            const frame = frameOf(tile, timestamp);
            if (frame) output(frame);
          }),
        flush: async () => undefined,
      };
    }
    vi.stubGlobal(
      'VideoDecoder',
      Object.assign(VideoDecoder, { isConfigSupported: async () => ({ supported: true }) }),
    );
    vi.stubGlobal('EncodedVideoChunk', Object);
    vi.resetModules();
    return { seen, ...(await import('../../src/pictures/browser/videoTiles')) };
  }

  test('is used alone once it has agreed with libheif', async () => {
    const { seen, decodeAsVideo } = await webview();
    const expected = await decoded(tiledCard(), TILES_ONLY);
    expect(Buffer.compare(await decoded(tiledCard(), TILES_ONLY, decodeAsVideo), expected)).toBe(0);
    expect(Buffer.compare(await decoded(tiledCard(), {}, decodeAsVideo), expected)).toBe(0);
    expect(seen).toEqual({ frames: 12, open: 0 });
  });

  test.each([
    ['is wrong in one sample', (bytes) => (bytes[bytes.length - 1] ^= 1)],
    ['never answers', () => (queueMicrotask(() => vi.runAllTimers()), true)],
  ])('that %s is passed over, and not asked again', async (_, spoil) => {
    const { seen, decodeAsVideo } = await webview(spoil);
    const expected = await decoded(tiledCard(), TILES_ONLY);
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    for (let round = 0; round < 2; round++)
      expect(Buffer.compare(await decoded(tiledCard(), TILES_ONLY, decodeAsVideo), expected)).toBe(0);
    expect(seen).toEqual({ frames: 6, open: 0 });
  });
});

test('the built command line decodes HEICs in threads, names a damaged one, and ends', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'wpi-heic-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const broken = tiledCard();
  const files = {
    'a.heic': tiledCard(),
    'b.heic': cardFile('card.heic'),
    'c.hif': broken.fill(0xff, broken.length - 200),
  };
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
  writeFileSync(join(folder, 's.txt'), 'selection *.heic\nsend\nsave as doc s.docx\nselection c.hif\nsend\n');
  const wpi = [join(import.meta.dirname, '../../dist/cli/wpi.js'), '-s', join(folder, 's.txt')];
  expect(() => execFileSync(process.execPath, wpi, { stdio: 'pipe' })).toThrow(/c\.hif.*damaged/);
  const media = unzipSync(readFileSync(join(folder, 's.docx')), {
    filter: ({ name }) => name.includes('/media/'),
  });
  expect(Object.keys(media)).toHaveLength(2);
  for (const picture of Object.values(media)) await expectQuarters(picture, CARD.join(' '));
});
