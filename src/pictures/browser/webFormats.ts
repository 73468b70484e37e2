// Some browsers read a WebP or an AVIF as sRGB, whatever it says.
import { UserError } from '../../model/errors';
import { t } from '../../model/language/translate';
import type { PixelSize } from '../../model/picture';
import { ascii, viewOf, within, type Bytes } from '../bytes';
import { toSrgb, WIDE_GAMUTS, type Matrix } from '../colour/gamut';
import { asPng } from '../decoders/png';
import { shrinkTowards } from '../decoders/shrink';
import type { Header } from '../headers/header';
import { takeApart, withEdits } from './avif';
import { decodeWhole, pixelsOf } from './canvas';
import { browser } from './trials';

/** PQ and HLG, by their numbers in ITU-T H.273. */
const HDR_TRANSFERS = [16, 18];
/** A WebP's profile comes straight after its first chunk. */
const WEBP_PROFILE_AT = 30;

function beyondBrowser(kind: 'AVIF' | 'HDR'): UserError {
  return new UserError(
    t('This is an {kind} picture, which this browser cannot show. Save it as a JPEG, and add that.', {
      kind,
    }),
  );
}

/** Every browser applies a PNG's profile. */
async function withProfile(bitmap: ImageBitmap, size: PixelSize, profile: Bytes): Promise<ImageBitmap> {
  return decodeWhole(asPng(await pixelsOf(bitmap), size, profile), 'png');
}

async function withGamut(bitmap: ImageBitmap, size: PixelSize, gamut: Matrix): Promise<ImageBitmap> {
  const pixels = shrinkTowards(await pixelsOf(bitmap), size);
  toSrgb(pixels, gamut);
  return decodeWhole(asPng(pixels, size), 'png');
}

export async function decodeWebp(webp: Bytes, size: PixelSize): Promise<ImageBitmap> {
  const hasProfile = ascii(webp, WEBP_PROFILE_AT, 4) === 'ICCP';
  if (!hasProfile || (await browser('appliesWebpProfile'))) return decodeWhole(webp, 'webp');
  const span = { start: WEBP_PROFILE_AT + 8, length: viewOf(webp).getUint32(WEBP_PROFILE_AT + 4, true) };
  return withProfile(await decodeWhole(webp, 'webp'), size, within(webp, span));
}

export async function decodeAvif(avif: Bytes, { profile }: Header, size: PixelSize): Promise<ImageBitmap> {
  if (!(await browser('opensAvif'))) throw beyondBrowser('AVIF');
  const { edits, codes } = await takeApart(avif);
  const isHdr = !profile && HDR_TRANSFERS.includes(codes?.transfer ?? 0);
  if (isHdr && !(await browser('showsHdr'))) throw beyondBrowser('HDR');
  const bitmap = await withEdits(await decodeWhole(avif, 'avif'), edits);
  if (profile) {
    return (await browser('appliesAvifProfile')) ? bitmap : withProfile(bitmap, size, within(avif, profile));
  }
  const gamut = codes && WIDE_GAMUTS[codes.primaries];
  return !gamut || (await browser('appliesAvifGamut')) ? bitmap : withGamut(bitmap, size, gamut);
}
