import type { PictureBlock } from '../layout/plan';
import type { Crop } from '../model/edits';
import type { PreparedPicture } from '../model/media';
import { relationshipId, type Fragment } from './fragment';
import { newId } from './ids';
import { keptFragment } from './kept';
import { NS } from './namespaces';
import { hasOutline, OUTLINE_ROOM, withOutline } from './outline';
import { element, type Xml } from './xml';

/** Word's ids for its two picture extensions ([MS-ODRAWXML]). */
const LOCAL_DPI_EXTENSION = '{28A0092B-C50C-407E-A947-70E740481C1C}';
const SVG_EXTENSION = '{96DAC541-7B7A-43D3-8B79-37D633B846F1}';

function blip({ media, svg }: PreparedPicture): Xml {
  return element(
    'a:blip',
    // Together with useLocalDpi, this stops Word from compressing the picture again when it saves.
    { 'r:embed': relationshipId(media), cstate: 'none' },
    element(
      'a:extLst',
      {},
      element('a:ext', { uri: LOCAL_DPI_EXTENSION }, element('a14:useLocalDpi', { 'xmlns:a14': NS.a14 })),
      svg &&
        element(
          'a:ext',
          { uri: SVG_EXTENSION },
          element('asvg:svgBlip', { 'xmlns:asvg': NS.asvg, 'r:embed': relationshipId(svg) }),
        ),
    ),
  );
}

/** The whole picture is stored, so that Word's Crop can bring back what this hides. */
export function cropAttributes({ left, top, right, bottom }: Crop): Record<string, string> | undefined {
  const sides = Object.entries({ l: left, t: top, r: right, b: bottom }).map(
    ([side, cut]) => [side, String(Math.round(cut * 100_000))] as const,
  );
  return sides.some(([, cut]) => cut !== '0') ? Object.fromEntries(sides) : undefined;
}

/** A `w:drawing`. */
export function inlinePicture(block: PictureBlock, prepared: PreparedPicture): Fragment {
  const crop = cropAttributes(block.crop);
  const { frame: own = [], outline } = block;
  const frame = keptFragment(outline === undefined ? own : withOutline(own, outline));
  const room = (outline ?? hasOutline(own)) ? OUTLINE_ROOM : 0;
  const extent = { cx: block.width, cy: block.height };
  const identity = { id: newId(), name: block.picture.file.name, descr: block.altText };
  const picture = element(
    'pic:pic',
    { 'xmlns:pic': NS.pic },
    element('pic:nvPicPr', {}, element('pic:cNvPr', { ...identity, id: 0 }), element('pic:cNvPicPr')),
    element(
      'pic:blipFill',
      {},
      blip(prepared),
      crop && element('a:srcRect', crop),
      element('a:stretch', {}, element('a:fillRect')),
    ),
    element(
      'pic:spPr',
      {},
      element('a:xfrm', {}, element('a:off', { x: 0, y: 0 }), element('a:ext', extent)),
      frame.blocks.length > 0 ? frame.blocks : element('a:prstGeom', { prst: 'rect' }, element('a:avLst')),
    ),
  );
  const inline = element(
    'wp:inline',
    { distT: 0, distB: 0, distL: 0, distR: 0 },
    element('wp:extent', extent),
    element('wp:effectExtent', { l: room, t: room, r: room, b: room }),
    element('wp:docPr', identity),
    element(
      'wp:cNvGraphicFramePr',
      {},
      element('a:graphicFrameLocks', { 'xmlns:a': NS.a, noChangeAspect: 1 }),
    ),
    element('a:graphic', { 'xmlns:a': NS.a }, element('a:graphicData', { uri: NS.pic }, picture)),
  );
  return {
    ...frame,
    blocks: [element('w:drawing', {}, inline)],
    media: prepared.svg ? [prepared.media, prepared.svg] : [prepared.media],
    altTexts: [block.altText],
  };
}
