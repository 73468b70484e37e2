import sharp, { type Sharp } from 'sharp';
import type { PixelSize } from '../../model/picture';
import { readBlob, type Bytes } from '../bytes';
import { chooseFormat, isOpaque } from '../encoding';
import { pixelsIn, sizeAround } from '../marks/framing';
import { LABEL_FONTS, type Writer } from '../marks/labels';
import type { Encoded, Painting, Stored } from '../raster';

const TIMEOUT = { seconds: 120 };

// No picture is read twice, and several run at once on a thread each.
sharp.cache(false);
sharp.concurrency(1);

async function encode(image: Sharp, format: Encoded['format'], quality?: number): Promise<Encoded> {
  const bytes = await (format === 'jpeg' ? image.jpeg({ quality }) : image.png()).timeout(TIMEOUT).toBuffer();
  return { format, bytes };
}

async function inputOf({ blob, diskPath, header }: Stored, size: PixelSize): Promise<Bytes | string> {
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

export async function paint(source: Stored, painting: Painting): Promise<Encoded> {
  const { header } = source;
  const { part, size, turn, fidelity, quality, retouch } = painting;
  const input = await inputOf(source, sizeAround(part, size));
  // Phones write JPEGs that draw warnings and decode well.
  const stored = sharp(input, { failOn: 'error', page: header.directory?.index });
  if (part) stored.extract(pixelsIn(part, await stored.metadata()));
  // Turning comes after scaling, so that a JPEG can shrink as it loads.
  const image = stored
    .resize({ ...size, fit: 'fill' })
    .flop(turn.mirrored)
    .rotate(turn.rotation);
  if (header.format === 'jpeg' && !retouch) return encode(image, 'jpeg', quality);

  const { data, info } = await image
    .ensureAlpha()
    .raw()
    .timeout(TIMEOUT)
    .toBuffer({ resolveWithObject: true });
  const pixels = { data, width: info.width, height: info.height };
  const format = header.format === 'jpeg' ? 'jpeg' : chooseFormat(pixels, fidelity);
  await retouch?.(pixels, write);
  const output = sharp(data, { raw: { width: info.width, height: info.height, channels: 4 } });
  return encode(isOpaque(pixels) ? output.removeAlpha() : output, format, quality);
}

export async function rasterizeSvg(svg: Bytes): Promise<Bytes> {
  // A photo in a drawing can be past the XML parser's limit of 10 MB an attribute.
  return (await encode(sharp(svg, { unlimited: true }), 'png')).bytes;
}
