import type { PictureBlock } from '../layout/plan';
import { turnedCrop } from '../model/edits';
import { isSameLength, PICTURE_SLOT, type Placed } from '../model/kept/carried';
import { findAll, keptNode, replaced, valueOf, without, type Kept, type KeptNode } from '../model/kept/nodes';
import type { PreparedPicture } from '../model/media';
import { storedAsIs } from '../model/picture';
import { cropAttributes, inlinePicture } from './drawing';
import { wrapped, type Fragment } from './fragment';
import { altTextIn, keptFragment } from './kept';
import { OUTLINE_ROOM, withOutline } from './outline';

function withAttributes(node: KeptNode, attributes: KeptNode['attributes']): Kept {
  return [{ ...node, attributes: { ...node.attributes, ...attributes } }];
}

function scaled(node: KeptNode, scale: number, ...names: string[]): Kept {
  const values = names.map(
    (name) => [name, String(Math.round(Number(valueOf(node, name) ?? 0) * scale))] as const,
  );
  return withAttributes(node, Object.fromEntries(values));
}

function isSameCrop(drawing: KeptNode, crop: Record<string, string> = {}): boolean {
  const [own] = findAll([drawing], 'a:srcRect');
  return ['l', 't', 'r', 'b'].every(
    (side) => Math.abs(Number(valueOf(own, side) ?? 0) - Number(crop[side] ?? 0)) < 400,
  );
}

function outlined(drawing: Kept, isOn: boolean | undefined): Kept {
  if (isOn === undefined) return drawing;
  return replaced(drawing, (node) => {
    if (node.name === 'pic:spPr') return [{ ...node, children: withOutline(node.children, isOn) }];
    if (node.name !== 'wp:effectExtent' || !isOn) return undefined;
    // A turned picture's sides are negative by what it is narrower, and need the room on top of that.
    const sides = ['l', 't', 'r', 'b'].map((side) => [side, Number(valueOf(node, side) ?? 0)] as const);
    const widened = sides.map(
      ([side, room]) =>
        [side, String(room < 0 ? room + OUTLINE_ROOM : Math.max(room, OUTLINE_ROOM))] as const,
    );
    return withAttributes(node, Object.fromEntries(widened));
  });
}

/** The document's own drawing, with only its size, crop and alt text as planned. */
function refitted(drawing: KeptNode, { size, turn }: Placed, block: PictureBlock): Kept {
  const [cx, cy] = turn % 180 === 0 ? [block.width, block.height] : [block.height, block.width];
  const extent = { cx: String(cx), cy: String(cy) };
  const crop = cropAttributes(turnedCrop(block.crop, -turn));
  const isRetold = block.picture.altText !== altTextIn(drawing);
  const [frame] = findAll([drawing], 'wp:extent');
  // Rounding must not nudge a picture at each update.
  const isAsItWas =
    isSameLength(cx, Number(valueOf(frame, 'cx'))) &&
    isSameLength(cy, Number(valueOf(frame, 'cy'))) &&
    isSameCrop(drawing, crop);
  function refit(node: KeptNode): Kept | undefined {
    if (isRetold && (node.name === 'wp:docPr' || node.name === 'pic:cNvPr'))
      return withAttributes(node, { descr: block.altText });
    if (isAsItWas) return undefined;
    // LibreOffice keeps a gap beside a picture that states none, which would push a larger one out of its cell.
    if (node.name === 'wp:inline' && !('distL' in node.attributes))
      return withAttributes(
        { ...node, children: replaced(node.children, refit) },
        { distL: '0', distR: '0' },
      );
    if (node.name === 'wp:extent' || (node.name === 'a:ext' && 'cx' in node.attributes))
      return withAttributes(node, extent);
    // A turned picture's frame makes up for the difference between its sides.
    if (node.name === 'wp:effectExtent' && turn % 180 !== 0)
      return scaled(node, block.width / size.width, 'l', 't', 'r', 'b');
    if (node.name !== 'pic:blipFill') return undefined;
    const [blip, ...rest] = without(node.children, 'a:srcRect');
    const rectangle = crop
      ? [
          keptNode('a:srcRect', {
            ...(blip?.attributes['xmlns:a'] && { 'xmlns:a': blip.attributes['xmlns:a'] }),
            ...crop,
          }),
        ]
      : [];
    return [{ ...node, children: [...(blip ? [blip] : []), ...rectangle, ...rest] }];
  }
  return replaced([drawing], refit);
}

/** A picture from the web sits in a field that would bring the old one back. */
function withoutPictureField(runs: Kept): Kept {
  const isLinked = findAll(runs, 'w:instrText').some(({ text = '' }) => /INCLUDEPICTURE/i.test(text));
  return isLinked
    ? replaced(runs, ({ name }) => (name === 'w:fldChar' || name === 'w:instrText' ? [] : undefined))
    : runs;
}

/** What a picture's paragraph holds: its run, and whatever stood beside that in the document. */
export function pictureRuns(block: PictureBlock, prepared: PreparedPicture): Fragment {
  const { picture, beside } = block;
  const placed = storedAsIs(picture) && picture.placed;
  const drawing = placed?.drawing
    ? keptFragment(outlined(refitted(placed.drawing, placed, block), block.outline))
    : inlinePicture(block, prepared);
  if (!beside) return wrapped('w:r', [drawing]);
  return keptFragment(placed ? beside : withoutPictureField(beside), ({ name }) =>
    name === PICTURE_SLOT ? drawing : undefined,
  );
}
