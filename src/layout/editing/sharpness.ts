import { EMU_PER_INCH } from '../../model/length';
import { turnedSize, type Picture } from '../../model/picture';
import { picturesInRows, type TablePlan } from '../plan';

export const LEAST_PPI = 120;

/** The document's own pictures that this plan enlarges until they print under 120 pixels an inch, with their ppi. */
export function blurredPictures({ rows }: TablePlan): { picture: Picture; ppi: number }[] {
  return picturesInRows(rows).flatMap(({ picture, width, height, crop }) => {
    const { placed, facts } = picture;
    if (!placed?.stored || ['svg', 'emf', 'wmf', 'pdf'].includes(facts.format)) return [];
    const ppi = Math.floor((turnedSize(picture).width * (1 - crop.left - crop.right) * EMU_PER_INCH) / width);
    const grows = width * height > 1.02 * placed.size.width * placed.size.height;
    return grows && ppi < LEAST_PPI ? { picture, ppi } : [];
  });
}
