import sharp from 'sharp';
import { cardFile } from '../fixtures/cards';
import { CARD, card, sample, withSegments } from '../pictures/rig/made';
import { exifSegment } from '../pictures/rig/tagged';

const [RED, GREEN, BLUE, YELLOW] = CARD;
const UPRIGHT = CARD.join(' ');
/** The card as libvips shows it after printing: the press cannot reach its blue. */
const PRINTED = 'ce2e1c 26913a 1c3d89 efd824';
/** Without a profile, libvips picks other inks for the same card. */
const PRINTED_BARE = 'd12216 199e3a 114390 eedc31';

const turned = (orientation) => card().withMetadata({ orientation }).avif({ quality: 90, effort: 0 });
const inP3 = () => card().withIccProfile('p3');

const withoutEndMarker = async (picture) => (await picture.toBuffer()).subarray(0, -2);

async function inAdobeRgbByExif(background) {
  const jpeg = await sharp({ create: { width: 64, height: 48, channels: 3, background } })
    .jpeg()
    .toBuffer();
  return withSegments(jpeg, exifSegment({ 34665: { 40961: 65535, 40965: { 1: 'R03' } } }));
}

async function made(pictures) {
  const entries = Object.entries(pictures).map(async ([name, [picture, quarters]]) => [
    name,
    { bytes: picture.toBuffer ? await picture.toBuffer() : await picture, quarters },
  ]);
  return Object.fromEntries(await Promise.all(entries));
}

/** Each file, and the colours that a person should see in its quarters. */
export const soundPictures = () =>
  made({
    'plain.jpg': [card(2400, 1600).jpeg(), UPRIGHT],
    'progressive.jpg': [card(2400, 1600).jpeg({ progressive: true }), UPRIGHT],
    'endless.jpg': [withoutEndMarker(card(2400, 1600).jpeg()), UPRIGHT],
    'endless-progressive.jpg': [withoutEndMarker(card().jpeg({ progressive: true, quality: 95 })), UPRIGHT],
    'adobe.jpg': [inAdobeRgbByExif('#b43c3c'), 'd03939'.repeat(4)],
    'plain.png': [card().png(), UPRIGHT],
    'plain.heic': [cardFile('card.heic'), UPRIGHT],
    'tiled.heic': [cardFile('tiled.heic'), UPRIGHT],
    'mirrored.avif': [turned(2), `${GREEN} ${RED} ${YELLOW} ${BLUE}`],
    'transposed.avif': [turned(5), `${RED} ${BLUE} ${GREEN} ${YELLOW}`],
    'turned.avif': [turned(6), `${BLUE} ${RED} ${YELLOW} ${GREEN}`],
    'cropped.avif': [cardFile('cropped.avif'), `${GREEN} ${YELLOW} ${GREEN} ${YELLOW}`],
    'profile.avif': [inP3().avif({ quality: 90, effort: 0 }), UPRIGHT],
    'gamut.avif': [cardFile('gamut.avif'), UPRIGHT],
    'profile.webp': [inP3().webp({ quality: 95 }), UPRIGHT],
    'profile.jpg': [inP3().jpeg({ quality: 95 }), UPRIGHT],
    'profile.heic': [cardFile('profile.heic'), UPRIGHT],
    'cmyk.jpg': [card().withIccProfile('cmyk').jpeg({ quality: 95 }), PRINTED],
    'cmyk-bare.jpg': [card().toColourspace('cmyk').jpeg({ quality: 95 }), PRINTED_BARE],
    'cmyk.tif': [card().withIccProfile('cmyk').tiff({ compression: 'lzw' }), PRINTED],
  });

async function withNoise(picture, length) {
  const file = await picture.toBuffer();
  for (let at = 0, seed = 1; at < length; at++) {
    seed = (seed * 48_271) % 0x7fffffff;
    file[(file.length >> 1) + at] = seed >> 8;
  }
  return file;
}

export async function damagedPictures() {
  const photo = (width) => sharp(sample('Front_elevation.jpg')).resize(width);
  return {
    'noise-large.jpg': await withNoise(photo(2400).jpeg(), 4000),
    'noise-small.jpg': await withNoise(photo(480).jpeg({ quality: 95 }), 4000),
    'noise.png': await withNoise(photo(200).png(), 400),
    'noise.gif': await withNoise(photo(200).gif({ effort: 1 }), 400),
  };
}
