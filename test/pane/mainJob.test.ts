import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { cardFile } from '../fixtures/cards';
import { card, CARD } from '../pictures/rig/made';
import { dropFiles, hasBrowser } from '../rig/browser';
import { CORPUS, corpusPath } from '../rig/corpus';
import { readDocx } from '../rig/docxFacts';
import { hasLibreOffice, renderPages } from '../rig/libreOffice';
import { expectValid } from '../rig/validator';
import { makeDocx, paragraphXml } from '../rig/word';
import { figures, scratchFolder, startPane } from './paneRig';

/** In natural order. Landscape_1 to Landscape_8 have the eight EXIF orientations. */
const PHOTOS = [
  '300-dpi.jpg',
  'Apple iPhone 5.jpg',
  'BlueSquare.jpg',
  ...[10, 12, 21, 25, 27].map((number) => `DSCN00${number}.jpg`),
  'IMG_20180725_163423.jpg',
  'iphone13-12mp-display-p3.jpg',
  'jolla.jpg',
  ...[0, 1, 2, 3, 4, 5, 6, 7, 8].map((number) => `Landscape_${number}.jpg`),
  'noexif.jpg',
  'Photoshop (2).jpg',
  'pixel-12mp-orientation6-progressive.jpg',
  'Samsung SM-G935L (Galaxy S7 Edge).jpg',
];

const levelsOf = (quarters) => [...Buffer.from(quarters.replaceAll(' ', ''), 'hex')];

function corpusJob() {
  const rows = readFileSync(corpusPath('expected.tsv'), 'utf8')
    .split('\n')
    .map((line) => line.split('\t'));
  const photos = PHOTOS.map((name) => {
    const [path, width, height, quarters] = rows.find(([file]) => basename(file) === name);
    return { path: corpusPath(path), shape: width / height, colours: levelsOf(quarters) };
  });
  return {
    photos,
    original: new Uint8Array(readFileSync(corpusPath('documents/par-known-paragraphs.docx'))),
  };
}

/** Which of the card's stored quarters a person sees in each place, for EXIF orientations 1 to 8. */
const SEEN_QUARTERS = ['0123', '1032', '3210', '2301', '0213', '2031', '3120', '1302'];

/** The eight orientations, a wide gamut and a HEIC. */
async function ownJob() {
  const folder = scratchFolder();
  const photos = [];
  function add(extension, bytes, order = '0123', shape = 3 / 2) {
    const path = join(folder, `IMG_${photos.length + 1}.${extension}`);
    writeFileSync(path, bytes);
    photos.push({ path, shape, colours: levelsOf([...order].map((quarter) => CARD[quarter]).join('')) });
  }
  const large = await card(1500, 1000).jpeg({ quality: 95 }).toBuffer();
  for (const [index, order] of SEEN_QUARTERS.entries()) {
    const turned = sharp(large).withMetadata({ orientation: index + 1 });
    add('jpg', await turned.toBuffer(), order, index < 4 ? 3 / 2 : 2 / 3);
  }
  add('jpg', await sharp(large).withIccProfile('p3').jpeg({ progressive: true }).toBuffer());
  add('HEIC', cardFile('card.heic'));
  const body = ['Site report', 'The roof was seen from the ground.', 'Signed'].map(paragraphXml).join('');
  return { photos, original: makeDocx({ body }) };
}

const JOBS = { 'photos of our own': ownJob, 'the corpus photos': corpusJob };

function brokenFiles(photo) {
  const folder = scratchFolder();
  const whole = readFileSync(photo);
  const contents = {
    'notes.jpg': 'Site notes',
    'empty.jpg': '',
    'half.jpg': whole.subarray(0, whole.length / 2),
  };
  return Object.entries(contents).map(([name, bytes]) => {
    writeFileSync(join(folder, name), bytes);
    return join(folder, name);
  });
}

test.for(Object.entries(JOBS))(
  '%s and 3 broken files, dropped and inserted at 3 x 2 into a report',
  async ([, makeJob], { skip }) => {
    skip(!hasBrowser || !hasLibreOffice || (makeJob === corpusJob && !CORPUS));
    const { photos, original } = await makeJob();
    const names = photos.map(({ path }) => basename(path));
    const inserted = new RegExp(`^Inserted ${photos.length} pictures`);
    const before = readDocx(original);
    const pane = await startPane({
      profile: 'desktop',
      docx: original,
      cursor: { paragraph: 0, at: 'end' },
      stored: { rows: 3 },
    });
    await dropFiles(pane.page, [...photos.map(({ path }) => path).reverse(), ...brokenFiles(photos[1].path)]);
    await pane.button(`Insert ${photos.length} pictures`).click();
    await pane.announces(inserted);
    const result = await pane.page.getByText(inserted).first().textContent();
    for (const name of ['notes.jpg', 'empty.jpg', 'half.jpg']) expect(result).toContain(name);

    const bytes = pane.word.toBytes();
    const after = readDocx(bytes);
    await expectValid(bytes, original);
    expect(bytes.length).toBeLessThan(5_000_000);
    expect(after.pictures.map(({ name }) => name)).toEqual(names);
    expect(after.blocks[1].kind).toBe('table');
    expect(after.blocks.toSpliced(1, 1).map(({ element }) => element)).toEqual(
      before.blocks.map(({ element }) => element),
    );

    const [pages] = await renderPages([bytes]);
    const { left, right, top, bottom } = before.sections[0].margins;
    let index = 0;
    for (const page of pages) {
      expect(page.text.match(/Figure \d+/g) ?? []).toEqual(figures(page.pictures.length, index + 1));
      for (const box of page.pictures) {
        const [name, { shape, colours }] = [names[index], photos[index++]];
        expect(box.width / box.height / shape, name).toBeCloseTo(1, 1);
        const gaps = [
          box.x - left / 20,
          box.y - top / 20,
          page.width - right / 20 - box.x - box.width,
          page.height - bottom / 20 - box.y - box.height,
        ];
        expect(Math.min(...gaps), name).toBeGreaterThanOrEqual(0);
        const seen = (await page.quarters(box)).flat();
        expect(
          Math.max(...seen.map((level, channel) => Math.abs(level - colours[channel]))),
          name,
        ).toBeLessThan(12);
      }
      if (process.env.WPI_SCREENSHOTS)
        writeFileSync(join(process.env.WPI_SCREENSHOTS, `main-job-${index}.png`), await page.png(50));
    }
    expect(index).toBe(photos.length);
  },
);
