import type { PictureBlock } from '../../layout/plan';
import { fitPicture } from '../../layout/row';
import { altTextOf } from '../../model/caption';
import { UserError } from '../../model/errors';
import { t } from '../../model/language/translate';
import { cellContent } from '../../ooxml/cell';
import type { Placement, PlacementInput } from '../placement';
import type { DocumentPort, Reading } from '../port';
import { formWhileTracking } from './fill';

/** Each picture takes the room of one control, and nothing else is added. */
export function placeInControls(
  document: DocumentPort,
  { cursor }: Reading,
  input: PlacementInput,
): Placement {
  const { pictures, settings, preparation } = input;
  const insertion = document.fillPictureControls?.();
  if (!insertion)
    throw new UserError(
      t(
        'This form has picture content controls, which an add-in cannot fill reliably in Word. Type {picture} in a table cell in their place, or open the file in the browser version of this add-in.',
        { picture: '{picture}' },
      ),
    );
  if (cursor.kind !== 'blocked' && cursor.trackingChanges) throw new UserError(formWhileTracking());
  const { sizes } = insertion;

  const plan = (): PictureBlock[] =>
    preparation.usable(pictures).map((picture, index, { length }) => {
      const box = sizes[index];
      if (!box)
        throw new UserError(
          t(
            'The form has {controls, plural, one {# empty picture content control} other {# empty picture content controls}} from the cursor on, for {count, plural, one {# picture} other {# pictures}}. Add controls, insert fewer pictures, or use a table with {picture}, which repeats.',
            { controls: sizes.length, count: length, picture: '{picture}' },
          ),
        );
      const format = { alignment: 'center', before: 0, after: 0 } as const;
      const altText = altTextOf(picture, settings);
      return { kind: 'picture', format, picture, altText, ...fitPicture(picture, box, settings.fit, true) };
    });

  return {
    insertion,
    async prepare(_, budget, options) {
      while (
        !(await preparation.prepare(
          plan().map((block) => [block]),
          budget,
          options,
        ))
      );
    },
    nextBatch(inserted) {
      const blocks = plan().slice(inserted);
      const paragraphs = cellContent({ span: 1, verticalAlignment: 'top', blocks }, preparation);
      return { count: blocks.length, bytes: 0, write: () => insertion.fill(paragraphs) };
    },
  };
}
