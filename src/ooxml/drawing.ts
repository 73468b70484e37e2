import type { PictureBlock } from '../layout/plan';
import type { Crop, PreparedPicture } from '../model/picture';
import { relationshipId } from './fragment';
import { NS } from './namespaces';
import { element, type Xml } from './xml';

/** Word's ids for its two picture extensions ([MS-ODRAWXML]). */
const LOCAL_DPI_EXTENSION = '{28A0092B-C50C-407E-A947-70E740481C1C}';
const SVG_EXTENSION = '{96DAC541-7B7A-43D3-8B79-37D633B846F1}';

// The ids in Word's open document cannot be read, so ours start at a random point in the 31-bit range.
let nextDrawingId = 2 ** 24 + Math.floor(Math.random() * 2 ** 30);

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
function cropRectangle({ left, top, right, bottom }: Crop): Xml | undefined {
  const [l, t, r, b] = [left, top, right, bottom].map((side) => Math.round(side * 100_000));
  return l || t || r || b ? element('a:srcRect', { l, t, r, b }) : undefined;
}

export function inlinePicture(block: PictureBlock, prepared: PreparedPicture): Xml {
  const extent = { cx: block.width, cy: block.height };
  const identity = { id: nextDrawingId++, name: block.picture.file.name, descr: block.altText };
  const picture = element(
    'pic:pic',
    { 'xmlns:pic': NS.pic },
    element('pic:nvPicPr', {}, element('pic:cNvPr', { ...identity, id: 0 }), element('pic:cNvPicPr')),
    element(
      'pic:blipFill',
      {},
      blip(prepared),
      cropRectangle(block.crop),
      element('a:stretch', {}, element('a:fillRect')),
    ),
    element(
      'pic:spPr',
      {},
      element('a:xfrm', {}, element('a:off', { x: 0, y: 0 }), element('a:ext', extent)),
      element('a:prstGeom', { prst: 'rect' }, element('a:avLst')),
    ),
  );
  const inline = element(
    'wp:inline',
    { distT: 0, distB: 0, distL: 0, distR: 0 },
    element('wp:extent', extent),
    element('wp:effectExtent', { l: 0, t: 0, r: 0, b: 0 }),
    element('wp:docPr', identity),
    element(
      'wp:cNvGraphicFramePr',
      {},
      element('a:graphicFrameLocks', { 'xmlns:a': NS.a, noChangeAspect: 1 }),
    ),
    element('a:graphic', { 'xmlns:a': NS.a }, element('a:graphicData', { uri: NS.pic }, picture)),
  );
  return element('w:r', {}, element('w:drawing', {}, inline));
}
