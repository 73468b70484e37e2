// Writes test/fixtures/cards/tiled.heic. It needs x265.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { phoneExif } from './bench/exif.js';
import { encodeHevc, heicFile } from './bench/heicFile.js';
import { displayP3 } from './bench/photos.js';
import { ROOT } from './lib/commands.js';

const size = { width: 360, height: 240 };
const [tile, small] = [
  { width: 128, height: 128 },
  { width: 96, height: 64 },
];
const QUANTIZER = 24;

const card = await sharp(Buffer.from('d0302030a0402040c0f0e040', 'hex'), {
  raw: { width: 2, height: 2, channels: 3 },
})
  .resize({ ...size, fit: 'fill', kernel: 'nearest' })
  .extend({ right: 24, bottom: 16 })
  .withIccProfile('p3')
  .png()
  .toBuffer();
const levels = (part) => sharp(card, { ignoreIcc: true }).extract({ left: 0, top: 0, ...part });
const tiles = [0, 128].flatMap((top) =>
  [0, 128, 256].map((left) =>
    levels({ left, top, ...tile })
      .raw()
      .toBuffer(),
  ),
);
const file = heicFile({
  size,
  tiles: encodeHevc(await Promise.all(tiles), tile, QUANTIZER),
  thumbnail: encodeHevc([await levels(size).resize(small).raw().toBuffer()], small, QUANTIZER),
  profile: await displayP3(),
  exif: phoneExif(size),
});
writeFileSync(join(ROOT, 'test/fixtures/cards/tiled.heic'), file);
