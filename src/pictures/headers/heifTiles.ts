import type { Rotation } from '../../model/edits';
import type { PixelSize } from '../../model/picture';
import { ascii, type ByteReader, type Bytes } from '../bytes';
import type { Turn } from '../geometry';
import { Fields, required, type Box } from './boxes';
import { readMeta } from './heif';
import { itemProperties, itemReferences, itemSpans, itemTypes } from './heifItems';

const ALPHA = /auxid:1\0|auxiliary:alpha/;
const CROP_AND_SCALE = ['clap', 'iscl'];

/** How brightness and colour differences give RGB. `matrix` is its number in ITU-T H.273. */
export interface Coding {
  matrix: number;
  isFullRange: boolean;
}

/** HEVC pictures that lie side by side, row by row. The size is before the turn. */
export interface Tiled extends PixelSize {
  /** The content of the `hvcC` box. */
  config: Bytes;
  tiles: Bytes[];
  tileSize: PixelSize;
  turn: Turn;
  /** Where the container states it, which overrules the tiles. */
  coding?: Coding;
}

async function extentOf(file: ByteReader, properties: Box[]): Promise<PixelSize> {
  const fields = await Fields.of(file, required(properties, 'ispe'));
  fields.opening();
  return { width: fields.number(4), height: fields.number(4) };
}

async function turnIn(file: ByteReader, properties: Box[]): Promise<Turn> {
  let [mirrored, degrees] = [false, 0];
  for (const { type, start } of properties) {
    if (type !== 'irot' && type !== 'imir') continue;
    const value = (await file.view(start, 1)).getUint8(0);
    if (type === 'irot') degrees += 360 - 90 * (value & 3);
    // Mirroring reverses an earlier rotation, and top to bottom is left to right with half a turn.
    else [mirrored, degrees] = [!mirrored, (value & 1 ? 360 : 540) - (degrees % 360)];
  }
  return { mirrored, rotation: (degrees % 360) as Rotation };
}

async function codingIn(file: ByteReader, properties: Box[]): Promise<Coding | undefined> {
  for (const property of properties.filter(({ type }) => type === 'colr')) {
    const fields = await Fields.of(file, property);
    if (fields.text(4) !== 'nclx') continue;
    fields.number(4);
    return { matrix: fields.number(2), isFullRange: fields.number(1) >= 0x80 };
  }
  return undefined;
}

async function hasAlpha(file: ByteReader, properties: Box[]): Promise<boolean> {
  for (const { start, length } of properties.filter(({ type }) => type === 'auxC')) {
    if (ALPHA.test(ascii(await file.bytes(start, length), 0, length))) return true;
  }
  return false;
}

/** The primary picture or its thumbnail, where that is only tiles and a turn, as a phone's is. */
export async function readTiles(
  file: ByteReader,
  which: 'primary' | 'thumbnail',
): Promise<Tiled | undefined> {
  const meta = await readMeta(file);
  const { primaryId, all, of } = await itemProperties(file, meta);
  const [types, spans] = [await itemTypes(file, meta), await itemSpans(file, meta)];
  const references = await itemReferences(file, meta);
  const id =
    which === 'primary'
      ? primaryId
      : references.find(({ type, to }) => type === 'thmb' && to.includes(primaryId))?.from;
  if (id === undefined || (await hasAlpha(file, all))) return undefined;
  const isGrid = types.get(id) === 'grid';
  const ids = isGrid ? (references.find(({ type, from }) => type === 'dimg' && from === id)?.to ?? []) : [id];
  const ofTile = of(ids[0] ?? id);
  const config = ofTile.find(({ type }) => type === 'hvcC');
  const isEdited = [...of(id), ...ofTile].some(({ type }) => CROP_AND_SCALE.includes(type));
  if (!config || isEdited || (isGrid && ofTile.some(({ type }) => type === 'irot' || type === 'imir')))
    return undefined;

  const [size, tileSize] = [await extentOf(file, of(id)), await extentOf(file, ofTile)];
  const [columns, rows] = [Math.ceil(size.width / tileSize.width), Math.ceil(size.height / tileSize.height)];
  if (ids.length !== columns * rows) return undefined;
  if (isGrid && (await file.view(spans.get(id)?.start ?? -1, 4)).getUint8(3) !== columns - 1)
    return undefined;
  const tiled = {
    ...size,
    tileSize,
    config: await file.bytes(config.start, config.length),
    turn: await turnIn(file, of(id)),
    coding: await codingIn(file, [...of(id), ...ofTile]),
  };
  const tiles: Bytes[] = [];
  for (const tile of ids) {
    const span = spans.get(tile);
    if (!span || span.isInParts || types.get(tile) !== 'hvc1' || !of(tile).includes(config)) return undefined;
    tiles.push(await file.bytes(span.start, span.length));
  }
  return { ...tiled, tiles };
}
