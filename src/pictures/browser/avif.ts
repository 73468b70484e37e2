import { ascii, ByteReader, viewOf, within, type Bytes } from '../bytes';
import { childrenOf, required, type Box } from '../headers/boxes';
import { readMeta } from '../headers/heif';
import { itemProperties } from '../headers/heifItems';
import { withCanvas } from './canvas';

const EDITS = ['clap', 'irot', 'imir'];

/** A crop, a turn or a mirroring that the container asks for. */
export interface Edit {
  type: string;
  data: DataView;
}

/** A colour space by its numbers in ITU-T H.273. */
export interface ColourCodes {
  primaries: number;
  transfer: number;
}

/** Sets each reference to an edit to zero, which stands for no property. */
function unlinkEdits(links: Bytes, properties: Box[]): void {
  const view = viewOf(links);
  const [idLength, isWide] = [links[0] === 0 ? 2 : 4, view.getUint8(3) & 1];
  for (let at = 8, items = view.getUint32(4); items > 0; items--) {
    at += idLength;
    for (let count = view.getUint8(at++); count > 0; count--, at += 1 + isWide) {
      const index = isWide ? view.getUint16(at) & 0x7fff : view.getUint8(at) & 0x7f;
      if (EDITS.includes(properties[index - 1]?.type ?? '')) links.fill(0, at, at + 1 + isWide);
    }
  }
}

/**
 * Browsers ignore a crop, a turn or a mirroring, or refuse the file for it, each in its own way. So the edits are
 * taken out of `avif`, in place, for `withEdits` to make.
 */
export async function takeApart(avif: Bytes): Promise<{ edits: Edit[]; codes?: ColourCodes }> {
  const file = new ByteReader(avif);
  const meta = await readMeta(file);
  const { primary, all } = await itemProperties(file, meta);
  unlinkEdits(within(avif, required(await childrenOf(file, required(meta, 'iprp')), 'ipma')), all);
  const edits = primary.filter(({ type }) => EDITS.includes(type));
  // A tiled picture may state its colours on the tiles alone.
  const colours = (primary.some(({ type }) => type === 'colr') ? primary : all).find(
    ({ type, start }) => type === 'colr' && ascii(avif, start, 4) === 'nclx',
  );
  const codes = colours && viewOf(within(avif, colours));
  return {
    edits: edits.map((box) => ({ type: box.type, data: viewOf(within(avif, box)) })),
    codes: codes && { primaries: codes.getUint16(4), transfer: codes.getUint16(6) },
  };
}

/** The edit as a linear map about the picture's centre, which a crop moves first, and the size that results. */
function effectOf({ type, data }: Edit, { width, height }: ImageBitmap) {
  const whole = { width, height, across: 0, down: 0 };
  if (type === 'imir') return { ...whole, map: data.getUint8(0) & 1 ? [-1, 0, 0, 1] : [1, 0, 0, -1] };
  if (type === 'irot') {
    const angle = ((data.getUint8(0) & 3) * Math.PI) / 2;
    const [cos, sin] = [Math.round(Math.cos(angle)), Math.round(Math.sin(angle))];
    return { ...whole, ...(sin !== 0 && { width: height, height: width }), map: [cos, -sin, sin, cos] };
  }
  const fraction = (index: number): number => data.getInt32(8 * index) / data.getUint32(8 * index + 4);
  const size = { width: Math.round(fraction(0)), height: Math.round(fraction(1)) };
  return { ...size, across: fraction(2), down: fraction(3), map: [1, 0, 0, 1] };
}

/** Closes `stored`, unless it is the result. */
export async function withEdits(stored: ImageBitmap, [edit, ...rest]: Edit[]): Promise<ImageBitmap> {
  if (!edit) return stored;
  const { width, height, across, down, map } = effectOf(edit, stored);
  const edited = await withCanvas({ width, height }, (context) => {
    const [a, b, c, d] = map;
    context.setTransform({ a, b, c, d, e: width / 2, f: height / 2 });
    context.drawImage(stored, -stored.width / 2 - across, -stored.height / 2 - down);
    return createImageBitmap(context.canvas);
  }).finally(() => stored.close());
  return withEdits(edited, rest);
}
