import { fitToControls } from '../../layout/form/controls';
import type { PictureBlock } from '../../layout/plan';
import { UserError } from '../../model/errors';
import { cellContent } from '../../ooxml/cell';
import type { Placement, PlacementInput } from '../placement';
import type { DocumentPort, Reading } from '../port';
import { controlsRefusal, formWhileTracking } from './refusals';

/** Each picture takes the room of one control, and nothing else is added. */
export function placeInControls(
  document: DocumentPort,
  { cursor }: Reading,
  input: PlacementInput,
): Placement {
  const { pictures, settings, preparation } = input;
  if (typeof document.pictureControls === 'string') throw new UserError(controlsRefusal(document));
  if (cursor.kind !== 'blocked' && cursor.trackingChanges) throw new UserError(formWhileTracking());
  const insertion = document.pictureControls.fill();
  const plan = (): PictureBlock[] => fitToControls(preparation.usable(pictures), insertion.sizes, settings);
  const groups = (): PictureBlock[][] => plan().map((block) => [block]);

  return {
    insertion,
    async prepare(_, budget, options) {
      while (!(await preparation.prepare(groups(), budget, options)));
    },
    nextBatch(inserted) {
      const blocks = plan().slice(inserted);
      const paragraphs = cellContent({ span: 1, verticalAlignment: 'top', blocks }, preparation);
      return { count: blocks.length, bytes: 0, write: () => insertion.fill(paragraphs) };
    },
  };
}
