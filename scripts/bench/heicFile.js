// Writes a HEIC as a phone does: a grid of HEVC tiles, a thumbnail, a profile and EXIF. x265 codes the pictures.
import { execFileSync } from 'node:child_process';
import { bigEndian } from './exif.js';

const NAL = { firstSet: 32, sequenceSet: 33, lastSet: 34 };
const [u8, u16, u32] = [1, 2, 4].map((length) => (value) => bigEndian(value, length));
const typeOf = (unit) => unit[0] >> 1;

function box(type, ...parts) {
  const content = Buffer.concat(parts.flat(3).map((part) => Buffer.from(part)));
  return Buffer.concat([u32(8 + content.length), Buffer.from(type), content]);
}

const fullBox = (type, version, ...parts) => box(type, u32(version << 24), ...parts);

/** Full-range BT.601, with the colour at half the size. */
function toYuv(rgb, { width, height }) {
  const area = width * height;
  const yuv = new Uint8ClampedArray(area * 1.5);
  const colour = new Float32Array(area / 2);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 3) {
      const luma = 0.299 * rgb[at] + 0.587 * rgb[at + 1] + 0.114 * rgb[at + 2];
      const block = (y >> 1) * (width / 2) + (x >> 1);
      yuv[y * width + x] = luma;
      colour[block] += 32 + (rgb[at + 2] - luma) / 1.772 / 4;
      colour[area / 4 + block] += 32 + (rgb[at] - luma) / 1.402 / 4;
    }
  }
  yuv.set(colour, area);
  return Buffer.from(yuv.buffer);
}

function unitsOf(stream) {
  const units = [];
  const startCode = Buffer.of(0, 0, 1);
  for (let start = stream.indexOf(startCode); start >= 0;) {
    const next = stream.indexOf(startCode, start + 3);
    const end = next < 0 ? stream.length : next;
    units.push(stream.subarray(start + 3, stream[end - 1] === 0 ? end - 1 : end));
    start = next;
  }
  return units;
}

function configuration(units) {
  const sets = [NAL.firstSet, NAL.sequenceSet, NAL.lastSet].map((type) =>
    units.find((unit) => typeOf(unit) === type),
  );
  const unescaped = Buffer.from(sets[1].toString('latin1').replaceAll('\0\0\x03', '\0\0'), 'latin1');
  const eightBits420 = Buffer.from('f000fcfdf8f800000f', 'hex');
  const arrays = sets.map((set) => [u8(0x80 | typeOf(set)), u16(1), u16(set.length), set]);
  return box('hvcC', u8(1), unescaped.subarray(3, 15), eightBits420, u8(sets.length), arrays);
}

/** Codes RGB pictures of one size, each by itself. A lower `quantizer` gives more bytes. */
export function encodeHevc(pictures, size, quantizer) {
  const settings =
    `--input - --input-res ${size.width}x${size.height} --fps 1 --keyint 1 --qp ${quantizer} --preset faster ` +
    '--range full --colormatrix smpte170m --no-info --no-wpp --log-level error --no-progress --output -';
  const input = Buffer.concat(pictures.map((rgb) => toYuv(rgb, size)));
  const units = unitsOf(execFileSync('x265', settings.split(' '), { input, maxBuffer: Infinity }));
  const slices = units.filter((unit) => typeOf(unit) < NAL.firstSet);
  return {
    size,
    config: configuration(units),
    frames: slices.map((unit) => Buffer.concat([u32(unit.length), unit])),
  };
}

/** `tiles` and `thumbnail` are from `encodeHevc`. `quarterTurns` are anticlockwise. */
export function heicFile({ size, tiles, thumbnail, profile, exif, quarterTurns = 0 }) {
  const extent = ({ width, height }) => fullBox('ispe', 0, u32(width), u32(height));
  const [colours, turn] = [box('colr', 'prof', profile), box('irot', u8(quarterTurns))];
  const [columns, rows] = ['width', 'height'].map((side) => Math.ceil(size[side] / tiles.size[side]));
  const grid = Buffer.concat([u16(0), u8(rows - 1), u8(columns - 1), u16(size.width), u16(size.height)]);
  const ofTiles = [tiles.config, extent(tiles.size), colours];
  const items = [
    { type: 'grid', data: grid, has: [extent(size), colours, turn] },
    {
      type: 'hvc1',
      data: thumbnail.frames[0],
      has: [thumbnail.config, extent(thumbnail.size), colours, turn],
    },
    { type: 'Exif', data: Buffer.concat([u32(6), Buffer.from('Exif\0\0'), exif]), has: [] },
    ...tiles.frames.map((data) => ({ type: 'hvc1', data, has: ofTiles, isHidden: true })),
  ].map((item, index) => ({ ...item, id: u16(index + 1) }));
  const [primary, small, tags, ...parts] = items.map(({ id }) => id);
  const properties = [...new Set(items.flatMap(({ has }) => has))];
  const link = (property) => u8(0x80 | (properties.indexOf(property) + 1));

  const head = (dataAt) => [
    box('ftyp', 'heic', u32(0), 'mif1heic'),
    fullBox('meta', 0, [
      fullBox('hdlr', 0, u32(0), 'pict', Buffer.alloc(13)),
      fullBox('pitm', 0, primary),
      fullBox(
        'iinf',
        0,
        u16(items.length),
        items.map(({ id, type, isHidden }) =>
          box('infe', u32(0x2000000 + (isHidden ? 1 : 0)), id, u16(0), type, u8(0)),
        ),
      ),
      fullBox(
        'iref',
        0,
        box('dimg', primary, u16(parts.length), parts),
        box('thmb', small, u16(1), primary),
        box('cdsc', tags, u16(1), primary),
      ),
      box(
        'iprp',
        box('ipco', properties),
        fullBox(
          'ipma',
          0,
          u32(items.length),
          items.map(({ id, has }) => [id, u8(has.length), has.map(link)]),
        ),
      ),
      fullBox(
        'iloc',
        0,
        u16(0x4400),
        u16(items.length),
        items.map(({ id, data }) => [
          id,
          u16(0),
          u16(1),
          u32((dataAt += data.length) - data.length),
          u32(data.length),
        ]),
      ),
    ]),
  ];
  const data = box(
    'mdat',
    items.map((item) => item.data),
  );
  return Buffer.concat([...head(Buffer.concat(head(0)).length + 8), data]);
}
