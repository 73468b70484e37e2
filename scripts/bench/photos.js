import { existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { ROOT } from '../lib/commands.js';
import { seeded } from '../samples/drawing.js';
import { asPhoneJpeg, phoneExif } from './exif.js';
import { encodeHevc, heicFile } from './heicFile.js';

const PHOTO = { width: 4032, height: 3024 };
/** Each photo is cut from its own place in one larger scene. */
const STEPS = { count: 32, pixels: 11 };
const SCENE = {
  width: PHOTO.width + STEPS.count * STEPS.pixels,
  height: PHOTO.height + STEPS.count * STEPS.pixels,
  channels: 3,
};
/** Out of 255. Grain brings a file to 3.5 MB. Texture survives scaling, so the output is as large as a real photo's. */
const NOISE = { grain: 14, texture: 30, textureSide: 6 };
const TILE = { width: 512, height: 512 };
const GRID = { columns: 8, rows: 6 };
const THUMBNAIL = { jpeg: { width: 160, height: 120 }, heic: { width: 320, height: 240 } };
/** Brings a HEIC to a phone's 2 MB. */
const QUANTIZER = 27;

export const isOnItsSide = (index) => index % 3 === 2;

async function drawScene() {
  const random = seeded(1);
  const scene = await sharp(join(ROOT, 'public/samples/Front_elevation.jpg'))
    .resize(SCENE.width, SCENE.height)
    .raw()
    .toBuffer();
  const pixels = new Uint8ClampedArray(scene.buffer, scene.byteOffset, scene.length);
  const texture = new Float32Array(Math.ceil(SCENE.width / NOISE.textureSide));
  for (let y = 0, at = 0; y < SCENE.height; y++) {
    if (y % NOISE.textureSide === 0)
      texture.forEach((_, x) => (texture[x] = (random() - 0.5) * NOISE.texture));
    for (let x = 0; x < SCENE.width; x++) {
      const noise = texture[Math.floor(x / NOISE.textureSide)] + (random() - 0.5) * NOISE.grain;
      for (let channel = 0; channel < 3; channel++) pixels[at++] += noise;
    }
  }
  return scene;
}

export async function severalAtATime(count, items, work) {
  const queue = items.entries();
  const drain = async () => {
    for (const [index, item] of queue) await work(item, index);
  };
  await Promise.all(Array.from({ length: count }, drain));
}

export async function displayP3() {
  const dot = sharp({ create: { width: 1, height: 1, channels: 3, background: 'grey' } });
  return (await sharp(await dot.withIccProfile('p3').jpeg().toBuffer()).metadata()).icc;
}

/** Those that are in the folder already are kept. `start` gives the function that makes one. */
async function makeFiles(folder, extension, count, start) {
  mkdirSync(folder, { recursive: true });
  const paths = Array.from({ length: count }, (_, index) =>
    join(folder, `PHOTO_${1000 + index}.${extension}`),
  );
  if (paths.every(existsSync)) return paths;
  console.error(`Making ${count} .${extension} photos...`);
  const make = await start();
  await severalAtATime(3, paths, async (path, index) => {
    if (existsSync(path)) return;
    writeFileSync(`${path}.part`, await make(index));
    renameSync(`${path}.part`, path);
  });
  return paths;
}

const exifOf = (index, thumbnail) =>
  phoneExif({ ...PHOTO, orientation: isOnItsSide(index) ? 6 : 1, seconds: index, thumbnail });

/** Distinct 12-megapixel JPEGs as a phone writes them: with EXIF, a thumbnail and Display P3, a third on their side. */
export const makePhotos = (folder, count) =>
  makeFiles(folder, 'jpg', count, async () => {
    const [scene, profile] = [await drawScene(), await displayP3()];
    const small = await sharp(scene, { raw: SCENE })
      .resize(SCENE.width / 8)
      .raw()
      .toBuffer({ resolveWithObject: true });
    return async (index) => {
      const [left, top] = [index % STEPS.count, Math.floor(index / STEPS.count)].map(
        (step) => step * STEPS.pixels,
      );
      const part = { left, top, ...PHOTO };
      const eighth = Object.fromEntries(Object.entries(part).map(([name, pixels]) => [name, pixels >> 3]));
      const thumbnail = await sharp(small.data, { raw: small.info })
        .extract(eighth)
        .resize(THUMBNAIL.jpeg)
        .jpeg()
        .toBuffer();
      const jpeg = await sharp(scene, { raw: SCENE })
        .extract(part)
        .jpeg({ quality: 90, optimiseCoding: false })
        .toBuffer();
      return asPhoneJpeg(jpeg, exifOf(index, thumbnail), profile);
    };
  });

const PLACES = Array.from({ length: GRID.columns * GRID.rows }, (_, at) => ({
  left: (at % GRID.columns) * TILE.width,
  top: Math.floor(at / GRID.columns) * TILE.height,
}));

/** The 48 tiles of a picture's top left corner, in RGB. */
const cutTiles = (pixels, raw) =>
  Promise.all(
    PLACES.map((place) =>
      sharp(pixels, { raw })
        .extract({ ...place, ...TILE })
        .raw()
        .toBuffer(),
    ),
  );

/** The same as tiled HEICs. Coding is slow, so all share one set of tiles, and each starts at another. */
export const makeHeics = (folder, count) =>
  makeFiles(folder, 'heic', count, async () => {
    const pieces = await cutTiles(await drawScene(), SCENE);
    const [tiles, profile] = [encodeHevc(pieces, TILE, QUANTIZER), await displayP3()];
    const from = (index, list) => list.map((_, at) => list[(index + at) % list.length]);
    const eighths = await Promise.all(
      pieces.map((piece) =>
        sharp(piece, { raw: { ...TILE, channels: 3 } })
          .resize(TILE.width / 8)
          .png()
          .toBuffer(),
      ),
    );
    return async (index) => {
      const joined = await sharp(from(index, eighths), { join: { across: GRID.columns } })
        .png()
        .toBuffer();
      const small = await sharp(joined)
        .extract({ left: 0, top: 0, width: PHOTO.width / 8, height: PHOTO.height / 8 })
        .resize(THUMBNAIL.heic)
        .raw()
        .toBuffer();
      return heicFile({
        size: PHOTO,
        tiles: { ...tiles, frames: from(index, tiles.frames) },
        thumbnail: encodeHevc([small], THUMBNAIL.heic, QUANTIZER),
        profile,
        exif: exifOf(index),
        quarterTurns: isOnItsSide(index) ? 3 : 0,
      });
    };
  });

/** A photo of a notice, whose smallest lines can just be read at six a page. */
export async function makeNotice(folder, extension) {
  const lines = Array.from({ length: 30 }, (_, line) => {
    const style = `font-family="sans-serif" font-size="${36 + 2 * line}" fill="${line % 4 ? '#222' : '#b22'}"`;
    return `<text x="60" y="${90 + 98 * line}" ${style}>${'Serial no. 8036-B5, tested 03/05/2024 at 230 V. '.repeat(5)}</text>`;
  });
  const raw = { width: GRID.columns * TILE.width, height: GRID.rows * TILE.height, channels: 3 };
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${raw.width}" height="${raw.height}">${lines.join('')}</svg>`;
  const pixels = await sharp(Buffer.from(svg)).flatten({ background: '#e8e4d8' }).raw().toBuffer();
  const photo = () => sharp(pixels, { raw }).extract({ left: 0, top: 0, ...PHOTO });
  const profile = await displayP3();
  const jpeg = asPhoneJpeg(await photo().jpeg({ quality: 95 }).toBuffer(), exifOf(0), profile);
  const path = join(folder, `notice.${extension}`);
  if (extension === 'jpg') writeFileSync(path, jpeg);
  else {
    const tiles = encodeHevc(await cutTiles(pixels, raw), TILE, 12);
    const thumbnail = encodeHevc(
      [await photo().resize(THUMBNAIL.heic).raw().toBuffer()],
      THUMBNAIL.heic,
      QUANTIZER,
    );
    writeFileSync(path, heicFile({ size: PHOTO, tiles, thumbnail, profile, exif: exifOf(0) }));
  }
  return path;
}
