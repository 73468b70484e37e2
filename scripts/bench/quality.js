// How near each route's picture of fine text comes to sharp's. With --keep, the pictures stay for a look.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { prepareIn } from './inEngine.js';
import { commandLine } from './inNode.js';
import { makeNotice } from './photos.js';

const WINDOW = 8;
const [MEAN_FLOOR, SPREAD_FLOOR] = [(0.01 * 255) ** 2, (0.03 * 255) ** 2];

/** The mean structural similarity (SSIM) of two grey pictures, over windows that overlap by half. */
function ssim(first, second, { width, height }) {
  let [total, windows] = [0, 0];
  for (let top = 0; top + WINDOW <= height; top += WINDOW / 2) {
    for (let left = 0; left + WINDOW <= width; left += WINDOW / 2, windows++) {
      let [a, b, squares, product] = [0, 0, 0, 0];
      for (let step = 0; step < WINDOW ** 2; step++) {
        const at = (top + Math.floor(step / WINDOW)) * width + left + (step % WINDOW);
        a += first[at] / WINDOW ** 2;
        b += second[at] / WINDOW ** 2;
        squares += (first[at] ** 2 + second[at] ** 2) / WINDOW ** 2;
        product += (first[at] * second[at]) / WINDOW ** 2;
      }
      const brightness = (2 * a * b + MEAN_FLOOR) / (a * a + b * b + MEAN_FLOOR);
      total +=
        (brightness * (2 * (product - a * b) + SPREAD_FLOOR)) / (squares - a * a - b * b + SPREAD_FLOOR);
    }
  }
  return total / windows;
}

export async function fineText({ photoFolder, scratch }) {
  const files = { JPEG: await makeNotice(photoFolder, 'jpg'), HEIC: await makeNotice(photoFolder, 'heic') };
  const routes = {
    Chromium: async (file) => (await prepareIn('Chromium', [file])).picture,
    WebKit: async (file) => (await prepareIn('WebKit', [file])).picture,
    wpi: async (file) => (await commandLine([file], scratch)).firstPicture,
  };
  const grey = (picture) => sharp(picture).greyscale().raw().toBuffer();
  const similarity = {};
  for (const [route, prepare] of Object.entries(routes)) {
    for (const [format, file] of Object.entries(files)) {
      const picture = await prepare(file);
      const { width, height } = await sharp(picture).metadata();
      const reference = await sharp(files.JPEG)
        .resize({ width, height, fit: 'fill' })
        .jpeg({ quality: 85 })
        .toBuffer();
      writeFileSync(join(photoFolder, `notice-${route}-${format}.jpg`), picture);
      writeFileSync(join(photoFolder, 'notice-sharp.jpg'), reference);
      similarity[`${route}, ${format}`] = ssim(await grey(picture), await grey(reference), { width, height });
    }
  }
  return { similarity };
}
