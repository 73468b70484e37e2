import sharp from 'sharp';

export const RED = 'd61414';

export const area = (kind: string, x: number, y: number, width: number, height: number) => ({
  kind,
  x,
  y,
  toX: x + width,
  toY: y + height,
});
export const arrow = (x: number, y: number, toX: number, toY: number) => ({ kind: 'arrow', x, y, toX, toY });
export const label = (x: number, y: number, text: string) => ({ kind: 'label', x, y, toX: x, toY: y, text });

export async function pixelsOf(bytes: Uint8Array) {
  const { data, info } = await sharp(bytes)
    .flatten({ background: '#fff' })
    .toColourspace('srgb')
    .raw()
    .toBuffer({ resolveWithObject: true });
  const at = (x: number, y: number) =>
    data.toString('hex', 3 * (y * info.width + x), 3 * (y * info.width + x + 1));
  return { data, width: info.width, height: info.height, at };
}

export function countOf({ data }, colour: string) {
  const wanted = parseInt(colour, 16);
  let count = 0;
  for (let at = 0; at < data.length; at += 3) if (data.readUIntBE(at, 3) === wanted) count++;
  return count;
}

/** Grey, but for green and magenta stripes from 60 to 90 percent each way. They blend to grey. */
export async function secretPicture(format: string) {
  const stripes = Array.from(
    { length: 16 },
    (_, at) =>
      `<rect x="${240 + 7.5 * at}" y="180" width="7.5" height="90" fill="${at % 2 ? '#0f0' : '#f0f'}"/>`,
  );
  const svg = Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" width="400" height="300"><rect width="400" height="300" fill="#808080"/>${stripes.join('')}</svg>`,
  );
  return format === 'svg' ? svg : sharp(svg).removeAlpha().toFormat(format).toBuffer();
}

/** Whether any pixel is greener than a mean of several stripes can be. */
export async function showsSecret(bytes: Uint8Array) {
  const { data } = await pixelsOf(bytes);
  for (let at = 0; at < data.length; at += 3)
    if (data[at + 1] - Math.max(data[at], data[at + 2]) > 100) return true;
  return false;
}
