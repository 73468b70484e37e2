import { parseXml, serializeXml } from '#dom';
import type { Rotation } from '../../model/edits';
import type { PixelSize } from '../../model/picture';
import type { Bytes } from '../bytes';
import { longerSide, rotated, scaled } from '../geometry';
import type { Header } from '../headers/header';
import { damaged } from '../problems';
import { cleanEmbedded, type EmbeddedCleaner } from './embedded';
import { sanitize } from './sanitize';
import { SVG_NAMESPACE, svgSource } from './source';

const PIXELS_PER_UNIT: Record<string, number> = {
  '': 1,
  px: 1,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  pt: 96 / 72,
  pc: 16,
  em: 16,
  ex: 8,
};
/** What browsers give a drawing that states no size. */
const DEFAULT_SIZE = { width: 300, height: 150 };
/** A drawing has no pixels to limit. These keep its shape exact in whole numbers. */
const SIDE = { least: 16, unstated: 576, most: 10_000 };

function lengthOf(root: Element, name: string): number | undefined {
  const [, number, unit = ''] =
    /^\s*([\d.e+-]*[\d.])\s*([a-z]*)\s*$/i.exec(root.getAttribute(name) ?? '') ?? [];
  const pixels = Number(number) * (PIXELS_PER_UNIT[unit.toLowerCase()] ?? NaN);
  return pixels > 0 && Number.isFinite(pixels) ? pixels : undefined;
}

function viewBoxOf(root: Element): PixelSize | undefined {
  const [, , width = 0, height = 0] = (root.getAttribute('viewBox') ?? '')
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  return width > 0 && height > 0 && Number.isFinite(width * height) ? { width, height } : undefined;
}

function statedSize(root: Element): PixelSize {
  const [width, height, box] = [lengthOf(root, 'width'), lengthOf(root, 'height'), viewBoxOf(root)];
  if (!box || (width && height))
    return { width: width ?? DEFAULT_SIZE.width, height: height ?? DEFAULT_SIZE.height };
  // A view box alone gives a shape, in units that may be of any size.
  const unstated = Math.max(1, SIDE.unstated / longerSide(box));
  const scale = width ? width / box.width : height ? height / box.height : unstated;
  return { width: box.width * scale, height: box.height * scale };
}

function parse(bytes: Bytes): { root: Element; stated: PixelSize; size: PixelSize } {
  const root = parseXml(svgSource(bytes)).documentElement;
  if (root.namespaceURI !== SVG_NAMESPACE) throw damaged();
  const stated = statedSize(root);
  const side = Math.min(Math.max(longerSide(stated), SIDE.least), SIDE.most);
  return { root, stated, size: scaled(stated, side / longerSide(stated)) };
}

function setAttributes(element: Element, attributes: Record<string, string | number>): Element {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return element;
}

/** Puts the drawing, unchanged, inside a new root that turns it. */
function turn(root: Element, size: PixelSize, rotation: Rotation): Element {
  const { width, height } = rotated(size, rotation);
  const create = (name: string): Element => root.ownerDocument.createElementNS(SVG_NAMESPACE, name);
  const transform = `translate(${width / 2} ${height / 2}) rotate(${rotation}) translate(${-size.width / 2} ${-size.height / 2})`;
  const outer = setAttributes(create('svg'), { viewBox: `0 0 ${width} ${height}` });
  const group = outer.appendChild(setAttributes(create('g'), { transform }));
  group.appendChild(setAttributes(root, { ...size, x: 0, y: 0 }));
  return outer;
}

export function readSvg(bytes: Bytes): Header {
  return { format: 'svg', ...parse(bytes).size };
}

/** An SVG that can neither run script nor load anything, and holds no metadata, turned as the user asked. */
export class CleanSvg {
  private constructor(
    private readonly root: Element,
    readonly size: PixelSize,
    /** How many of the pictures in it cannot show. */
    readonly missing: number,
  ) {}

  static async of(bytes: Bytes, rotation: Rotation, clean: EmbeddedCleaner): Promise<CleanSvg> {
    const { root, stated, size } = parse(bytes);
    sanitize(root);
    const missing = await cleanEmbedded(root, longerSide(viewBoxOf(root) ?? stated), clean);
    if (!viewBoxOf(root)) root.setAttribute('viewBox', `0 0 ${stated.width} ${stated.height}`);
    // A size in the root's style would win over the one that is set here.
    const style = root.getAttribute('style');
    if (style)
      root.setAttribute('style', style.replace(/(^|;)\s*(max-|min-)?(width|height)\s*:[^;]*/gi, '$1'));
    return new CleanSvg(rotation === 0 ? root : turn(root, size, rotation), rotated(size, rotation), missing);
  }

  toBytes({ width, height }: PixelSize = this.size): Bytes {
    return new TextEncoder().encode(serializeXml(setAttributes(this.root, { width, height })));
  }
}
