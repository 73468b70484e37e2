// What this browser's decoders get wrong without saying so, found by giving them pictures whose answer is known.
// A browser's name would not tell: one engine has other decoders on each system.
import { bytesOfDataUrl } from '../bytes';
import { pixelsOf } from './canvas';
import cmyk from './trials/cmyk.jpg?inline';
import damagedJpeg from './trials/damaged.jpg?inline';
import damagedPng from './trials/damaged.png?inline';
import gamut from './trials/gamut.avif?inline';
import hdr from './trials/hdr.avif?inline';
import avifProfile from './trials/profile.avif?inline';
import webpProfile from './trials/profile.webp?inline';

const GREEN = [0x3c, 0xaa, 0x46];
/** With their colours ignored, the green pictures are at least 30 levels off. */
const TOLERANCE = 20;
/** The white of the HDR picture is stored as 148. */
const LEAST_WHITE = 175;

function open(dataUrl: string): Promise<ImageBitmap> {
  const type = dataUrl.slice('data:'.length, dataUrl.indexOf(';'));
  return createImageBitmap(new Blob([bytesOfDataUrl(dataUrl)], { type }));
}

function opens(dataUrl: string): Promise<boolean> {
  return open(dataUrl).then(
    () => true,
    () => false,
  );
}

async function colourOf(dataUrl: string): Promise<number[]> {
  return [...(await pixelsOf(await open(dataUrl))).data.subarray(0, 3)];
}

async function isGreen(dataUrl: string): Promise<boolean> {
  const colour = await colourOf(dataUrl);
  return GREEN.every((level, channel) => Math.abs(level - (colour[channel] ?? 0)) <= TOLERANCE);
}

const TRIALS = {
  opensAvif: () => opens(avifProfile),
  opensDamagedJpeg: () => opens(damagedJpeg),
  opensDamagedPng: () => opens(damagedPng),
  appliesWebpProfile: () => isGreen(webpProfile),
  appliesAvifProfile: () => isGreen(avifProfile),
  appliesAvifGamut: () => isGreen(gamut),
  appliesCmykProfile: () => isGreen(cmyk),
  showsHdr: async () => (await colourOf(hdr)).every((level) => level >= LEAST_WHITE),
};

type Trial = keyof typeof TRIALS;

const results: Partial<Record<Trial, Promise<boolean>>> = {};

/** Each trial runs once, when the first picture that depends on it arrives. */
export function browser(trial: Trial): Promise<boolean> {
  return (results[trial] ??= TRIALS[trial]().catch(() => false));
}
