import type { PictureBlock } from '../layout/plan';
import { EMU_PER_INCH } from '../model/length';
import type { Settings } from '../model/settings';
import type { Rendition } from '../pictures/library';

/** With Original, this sizes only what has no pixels of its own: an SVG's fallback. */
const ORIGINAL_FALLBACK_PPI = 330;

/** In points, with the parts that the block's crop hides. */
export function printedWidthOf({ width, crop }: PictureBlock): number {
  return Math.max(1, Math.round((72 * width) / (1 - crop.left - crop.right) / EMU_PER_INCH));
}

/** The pixels for a block's whole picture, with the parts that its crop hides. */
export function renditionOf(block: PictureBlock, quality: Settings['quality']): Rendition {
  const { width, height, crop } = block;
  const ppi = quality === 'original' ? ORIGINAL_FALLBACK_PPI : quality;
  const pixels = (length: number, cut: number): number =>
    Math.max(1, Math.round((length / (1 - cut) / EMU_PER_INCH) * ppi));
  return {
    size: { width: pixels(width, crop.left + crop.right), height: pixels(height, crop.top + crop.bottom) },
    original: quality === 'original',
    printedWidth: printedWidthOf(block),
  };
}
