import { turnedCrop, type Crop, type Rotation } from '../../../model/edits';
import type { Placed } from '../../../model/kept/carried';
import { findAll, mediaIn, valueOf, without, type Kept, type KeptNode } from '../../../model/kept/nodes';
import { emu, EMU_PER_INCH } from '../../../model/length';
import type { PreparedPicture } from '../../../model/media';
import { altTextIn } from '../../kept';

export interface ReadPicture extends Pick<Placed, 'drawing' | 'size' | 'crop' | 'turn'> {
  stored: PreparedPicture;
  name: string;
  altText: string;
  frame: Kept;
}

const PER_INCH: Record<string, number> = { pt: 72, in: 1, cm: 2.54, mm: 25.4, pc: 6, px: 96, '': 96 };

function cropOf(side: (name: keyof Crop) => number): Crop {
  return {
    left: side('left') || 0,
    top: side('top') || 0,
    right: side('right') || 0,
    bottom: side('bottom') || 0,
  };
}

/** Documents that began as .doc have their pictures in VML. */
function readVml(node: KeptNode): Omit<ReadPicture, 'stored' | 'altText'> {
  const style = valueOf(findAll([node], 'v:shape', 'v:rect')[0], 'style') ?? '';
  const length = (name: string): number => {
    const [, value, unit = ''] = new RegExp(`(?:^|;)\\s*${name}:\\s*([\\d.]+)([a-z]*)`).exec(style) ?? [];
    return (Number(value) / (PER_INCH[unit] ?? NaN) || 1) * EMU_PER_INCH;
  };
  const [data] = findAll([node], 'v:imagedata');
  const crop = cropOf((side) => {
    const value = valueOf(data, `crop${side}`) ?? '';
    return parseFloat(value) / (value.endsWith('f') ? 65_536 : 1);
  });
  const size = { width: emu(length('width')), height: emu(length('height')) };
  return { drawing: undefined, name: valueOf(data, 'o:title') ?? '', size, crop, turn: 0, frame: [] };
}

function readDrawingMl(drawing: KeptNode): Omit<ReadPicture, 'stored' | 'altText'> {
  const value = (name: string, attribute: string): string =>
    valueOf(findAll([drawing], name)[0], attribute) ?? '';
  const turn = ((((Math.round(Number(value('a:xfrm', 'rot')) / 5_400_000) % 4) + 4) % 4) * 90) as Rotation;
  const [across = emu(1), down = emu(1)] = ['cx', 'cy'].map((side) =>
    emu(Number(value('wp:extent', side)) || 1),
  );
  const crop = cropOf((side) => {
    const cut = value('a:srcRect', side.charAt(0));
    return parseFloat(cut) / (cut.endsWith('%') ? 100 : 100_000);
  });
  // Word names the frame "Picture 3", and keeps the file's name on the picture inside it.
  const names = [value('pic:cNvPr', 'name'), value('wp:docPr', 'name')];
  return {
    drawing,
    name: names.find((name) => /\.\w{3,4}$/.test(name)) ?? names.findLast(Boolean) ?? '',
    size: turn % 180 === 0 ? { width: across, height: down } : { width: down, height: across },
    crop: turnedCrop(crop, turn),
    turn,
    frame: without(findAll([drawing], 'pic:spPr')[0]?.children ?? [], 'a:xfrm', 'a:extLst', 'a:blipFill'),
  };
}

/** Undefined where the picture's bytes are not in the document. */
export function readPicture(node: KeptNode): ReadPicture | undefined {
  const [media, ...others] = mediaIn(findAll([node], 'a:blip', 'v:imagedata'));
  if (!media) return undefined;
  const stored = { media, svg: others.find(({ format }) => format === 'svg') };
  return {
    ...(node.name === 'w:pict' ? readVml(node) : readDrawingMl(node)),
    stored,
    altText: altTextIn(node),
  };
}
