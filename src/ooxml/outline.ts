import { OUTLINE } from '../layout/plan';
import { keptNode, named, without, type Kept } from '../model/kept/nodes';
import { EMU_PER_TWIP } from '../model/length';
import { NS } from './namespaces';

const GREY = '7F7F7F';
/** What follows the line among a shape's properties. */
const AFTER_LINE = ['a:effectLst', 'a:effectDag', 'a:scene3d', 'a:sp3d', 'a:extLst'];

/** Word draws the line outside the picture, and cuts it off unless the drawing claims this room on each side. */
export const OUTLINE_ROOM = OUTLINE * EMU_PER_TWIP;

/** A picture's shape properties, with a thin line or with none. */
export function withOutline(frame: Kept, isOn: boolean): Kept {
  const bare = without(frame, 'a:ln');
  if (!isOn) return bare;
  const declared = { 'xmlns:a': NS.a };
  const fill = keptNode('a:solidFill', {}, [keptNode('a:srgbClr', { val: GREY })]);
  const rectangle = keptNode('a:prstGeom', { ...declared, prst: 'rect' }, [keptNode('a:avLst')]);
  return [
    ...without(bare, ...AFTER_LINE),
    ...(without(bare, 'a:xfrm').length === 0 ? [rectangle] : []),
    keptNode('a:ln', { ...declared, w: String(OUTLINE_ROOM) }, [fill]),
    ...bare.filter(({ name }) => AFTER_LINE.includes(name)),
  ];
}

export function hasOutline(frame: Kept): boolean {
  return named(named(frame, 'a:ln')?.children, 'a:solidFill') !== undefined;
}
