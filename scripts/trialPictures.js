// Makes the small pictures on which the pane tries a browser's decoders, and the profile for CMYK that has none.
// `node scripts/trialPictures.js` needs `avifenc` (Debian's libavif-bin). What it writes is committed.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sharp from 'sharp';
import { ROOT } from './lib/commands.js';

/** As in src/pictures/browser/trials.ts. */
const GREEN = '#3caa46';
/** The level at which PQ codes the white of paper, 203 cd/m². */
const PQ_WHITE = '#949494';

const trial = (name) => join(ROOT, 'src/pictures/browser/trials', name);
const flat = (background) => sharp({ create: { width: 8, height: 8, channels: 3, background } });
const text = (letters) => Buffer.from(letters, 'latin1');
const shorts = (values) => Buffer.from(Uint16Array.from(values).buffer).swap16();
const longs = (values) => Buffer.from(Int32Array.from(values).buffer).swap32();

/** The perceptual table of the CMYK profile that libvips carries, which Graeme Gill put in the public domain. */
async function usualTable() {
  const { icc } = await sharp(await flat(GREEN).withIccProfile('cmyk').jpeg().toBuffer()).metadata();
  return icc.subarray(icc.readUInt32BE(icc.indexOf('A2B0') + 4));
}

/** A profile that holds that table alone, thinned to `steps` nodes an ink and `points` points a curve. */
async function pressProfile(steps, points) {
  const full = await usualTable();
  const [fullSteps, fullPoints] = [full[10], full.readUInt16BE(48)];
  const entry = (at) => full.readUInt16BE(52 + 2 * at);
  const spread = (count, over) =>
    Array.from({ length: count }, (_, at) => Math.round((at * (over - 1)) / (count - 1)));
  const curves = (start, count) =>
    spread(count, count).flatMap((curve) =>
      spread(points, fullPoints).map((at) => start + curve * fullPoints + at),
    );
  let nodes = [0];
  for (let ink = 0; ink < 4; ink++) {
    nodes = nodes.flatMap((node) => spread(steps, fullSteps).map((step) => node * fullSteps + step));
  }
  const nodesAt = 4 * fullPoints;
  const kept = [
    ...curves(0, 4),
    ...nodes.flatMap((node) => [0, 1, 2].map((channel) => nodesAt + 3 * node + channel)),
    ...curves(nodesAt + 3 * fullSteps ** 4, 3),
  ];
  const table = Buffer.concat([full.subarray(0, 48), shorts([points, points, ...kept.map(entry)])]);
  table[10] = steps;
  const head = Buffer.alloc(128);
  longs([144 + table.length, 0, 0x02100000]).copy(head);
  head.write('scnrCMYKLab ', 12);
  head.write('acsp', 36);
  longs([0xf6d6, 0x10000, 0xd32d]).copy(head, 68);
  return Buffer.concat([head, longs([1]), text('A2B0'), longs([144, table.length]), table]);
}

async function writeCoded(name, picture, codes) {
  const folder = mkdtempSync(join(tmpdir(), 'wpi-trial-'));
  await picture.toFile(join(folder, 'source.png'));
  execFileSync('avifenc', [
    '--min',
    '0',
    '--max',
    '4',
    '--cicp',
    codes,
    join(folder, 'source.png'),
    trial(name),
  ]);
  rmSync(folder, { recursive: true });
}

const inP3 = () => flat(GREEN).withIccProfile('p3');
await inP3().webp({ lossless: true }).toFile(trial('profile.webp'));
await inP3().avif({ quality: 90 }).toFile(trial('profile.avif'));
await writeCoded('gamut.avif', sharp(await inP3().png().toBuffer(), { ignoreIcc: true }), '12/13/6');
await writeCoded('hdr.avif', flat(PQ_WHITE), '9/16/9');

const inked = await flat(GREEN).toColourspace('cmyk').jpeg({ quality: 95 }).toBuffer();
const segment = Buffer.concat([text('ICC_PROFILE\0\x01\x01'), await pressProfile(3, 17)]);
const head = [inked.subarray(0, 2), shorts([0xffe2, segment.length + 2]), segment];
writeFileSync(trial('cmyk.jpg'), Buffer.concat([...head, inked.subarray(2)]));
writeFileSync(join(ROOT, 'src/pictures/colour/press.icc'), await pressProfile(9, 129));

// A marker that does not exist, in the middle of the scan.
const jpeg = await flat(GREEN).resize(64).jpeg().toBuffer();
writeFileSync(trial('damaged.jpg'), jpeg.fill(shorts([0xff55]), jpeg.length - 12, jpeg.length - 10));
const png = await flat(GREEN).png().toBuffer();
const pixelsAt = png.indexOf('IDAT') + 6;
writeFileSync(trial('damaged.png'), png.fill(0xff, pixelsAt, pixelsAt + 4));
