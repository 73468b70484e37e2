import sharp, { type Sharp } from 'sharp';
import type { PixelSize } from '../../model/picture';
import { readBlob, type Bytes } from '../bytes';
import { chooseFormat, isOpaque } from '../encoding';
import { checkScans } from '../headers/jpegChecks';
import { pixelsIn, sizeAround } from '../marks/framing';
import { LABEL_FONTS, type Writer } from '../marks/labels';
import type { Encoded, Painting, Stored } from '../raster';
import type { HeicThreads } from './heicThreads';

const TIMEOUT = { seconds: 120 };

// No picture is read twice, and several run at once on a thread each.
sharp.cache(false);
sharp.concurrency(1);

async function encode(image: Sharp, format: Encoded['format'], quality?: number): Promise<Encoded> {
  const bytes = await (format === 'jpeg' ? image.jpeg({ quality }) : image.png()).timeout(TIMEOUT).toBuffer();
  return { format, bytes };
}

async function inputOf(
  { blob, diskPath, header }: Stored,
  size: PixelSize,
  threads?: HeicThreads,
): Promise<Bytes | string> {
  if (header.format === 'heic' && threads)
    return threads.unpack({ bytes: await readBlob(blob), header, size });
  if (header.format === 'bmp' || header.format === 'heic') {
    return (await import('./unpack')).unpack(await readBlob(blob), header, size);
  }
  // libvips takes brackets at the end of a name for options.
  return diskPath && !diskPath.endsWith(']') ? diskPath : readBlob(blob);
}

const write: Writer = async ({ text, em, x, y, width, height }) => {
  const escaped = text.replace(/[<&>]/g, (character) => `&#${character.charCodeAt(0)};`);
  const svg =
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">` +
    `<text x="${x}" y="${y}" font-family='${LABEL_FONTS}' font-weight="bold" font-size="${em}" xml:space="preserve">${escaped}</text></svg>`;
  return { data: await sharp(Buffer.from(svg)).ensureAlpha().raw().toBuffer(), width, height };
};

async function paintFrom(
  input: Bytes | string,
  { header }: Stored,
  painting: Painting,
  failOn: 'warning' | 'error',
): Promise<Encoded> {
  const { part, size, turn, fidelity, quality, recolour, retouch } = painting;
  const stored = sharp(input, { failOn, page: header.directory?.index, ignoreIcc: Boolean(recolour) });
  if (part) stored.extract(pixelsIn(part, await stored.metadata()));
  // Turning comes after scaling, so that a JPEG can shrink as it loads.
  const image = stored
    .resize({ ...size, fit: 'fill' })
    .flop(turn.mirrored)
    .rotate(turn.rotation);
  if (header.format === 'jpeg' && !recolour && !retouch) return encode(image, 'jpeg', quality);

  const { data, info } = await image
    .ensureAlpha()
    .raw()
    .timeout(TIMEOUT)
    .toBuffer({ resolveWithObject: true });
  const pixels = { data, width: info.width, height: info.height };
  const format = header.format === 'jpeg' ? 'jpeg' : chooseFormat(pixels, fidelity);
  recolour?.(pixels);
  await retouch?.(pixels, write);
  const output = sharp(data, { raw: { width: info.width, height: info.height, channels: 4 } });
  return encode(format === 'jpeg' || isOpaque(pixels) ? output.removeAlpha() : output, format, quality);
}

export async function paint(source: Stored, painting: Painting, threads?: HeicThreads): Promise<Encoded> {
  const input = await inputOf(source, sizeAround(painting.part, painting.size), threads);
  if (source.header.format !== 'jpeg') return paintFrom(input, source, painting, 'error');
  // Damage only draws a warning, as do JPEGs of some phones that decode well. A sound file is spared the check.
  return paintFrom(input, source, painting, 'warning').catch(async () => {
    checkScans(await readBlob(source.blob));
    return paintFrom(input, source, painting, 'error');
  });
}

export async function rasterizeSvg(svg: Bytes): Promise<Bytes> {
  // A photo in a drawing can be past the XML parser's limit of 10 MB an attribute.
  return (await encode(sharp(svg, { unlimited: true }), 'png')).bytes;
}
