// A table whose picture content controls each take a picture, at their own size. Nothing else changes.
import { altTextOf } from '../../model/captions/caption';
import { UserError } from '../../model/errors';
import { PICTURE_SLOT } from '../../model/kept/carried';
import { visibleCells, type FormAtCursor } from '../../model/kept/form';
import {
  findAll,
  isSwitchedOn,
  keptNode,
  named,
  replaced,
  valueOf,
  without,
  propertiesOf,
  type Kept,
  type KeptNode,
} from '../../model/kept/nodes';
import { t } from '../../model/language/translate';
import { EMU_PER_TWIP, twips, type Twips } from '../../model/length';
import type { Page } from '../../model/page';
import type { Picture } from '../../model/picture';
import type { Settings } from '../../model/settings';
import type { PictureBlock, TablePlan } from '../plan';
import { fitPicture } from '../row';
import { isBefore } from './pictureCells';
import { planInPlace } from './sizes';

function isEmptyControl(control: KeptNode): boolean {
  const properties = named(control.children, 'w:sdtPr')?.children;
  const isEmpty =
    isSwitchedOn(named(properties, 'w:showingPlcHdr')) || findAll([control], 'a:blip').length === 0;
  return !!named(properties, 'w:picture') && isEmpty && findAll([control], 'w:drawing').length > 0;
}

/** The empty ones from the cursor's cell on. */
export function controlsFrom({ form, cursor }: FormAtCursor): { paragraph: KeptNode; control: KeptNode }[] {
  return visibleCells(form.rows)
    .filter((cell) => !isBefore(cell, cursor))
    .flatMap(({ paragraphs }) => paragraphs)
    .flatMap((paragraph) =>
      findAll([paragraph], 'w:sdt')
        .filter(isEmptyControl)
        .map((control) => ({ paragraph, control })),
    );
}

/** The pictures in the controls of these sizes. Throws a `UserError` where there are too few. */
export function fitToControls(
  pictures: readonly Picture[],
  sizes: readonly { width: Twips; height: Twips }[],
  settings: Settings,
): PictureBlock[] {
  return pictures.map((picture, index) => {
    const box = sizes[index];
    if (!box)
      throw new UserError(
        t(
          'The form has {controls, plural, one {# empty picture content control} other {# empty picture content controls}} from the cursor on, for {count, number} pictures. Add controls, insert fewer pictures, or use a table with {picture}, which repeats.',
          { picture: '{picture}', controls: sizes.length, count: pictures.length },
        ),
      );
    const format = { alignment: 'center', before: 0, after: 0 } as const;
    const altText = altTextOf(picture, settings);
    return { kind: 'picture', format, picture, altText, ...fitPicture(picture, box, settings.fit, true) };
  });
}

/** A control that is bound to data would get its old picture back when the document opens. */
function withSlot(control: KeptNode): Kept {
  const children = replaced(control.children, (node) => {
    if (node.name === 'w:drawing') return [keptNode(PICTURE_SLOT)];
    if (node.name !== 'w:sdtPr') return undefined;
    return [{ ...node, children: without(node.children, 'w:showingPlcHdr', 'w:dataBinding') }];
  });
  return [{ ...control, children }];
}

export function planControls(
  at: FormAtCursor,
  pictures: readonly Picture[],
  settings: Settings,
  page: Page,
): TablePlan {
  const controls = controlsFrom(at);
  const sizes = controls.map(({ control }) => {
    const side = (key: string): Twips =>
      twips(Number(valueOf(findAll([control], 'wp:extent')[0], key)) / EMU_PER_TWIP);
    return { width: side('cx'), height: side('cy') };
  });
  const blocks = new Map<KeptNode, PictureBlock>();
  for (const [index, block] of fitToControls(pictures, sizes, settings).entries()) {
    const { paragraph, control } = controls[index] ?? {};
    if (!paragraph) continue;
    if (blocks.has(paragraph))
      throw new UserError(
        t(
          'Two picture content controls share a paragraph. Give each its own paragraph or cell, then try again.',
        ),
      );
    const content = replaced(paragraph.children, (node) => (node === control ? withSlot(node) : undefined));
    const format = { ...block.format, kept: propertiesOf(paragraph), isKeptWhole: true };
    blocks.set(paragraph, { ...block, format, beside: without(content, 'w:pPr') });
  }
  return planInPlace(at.form, settings, page, (paragraph) => blocks.get(paragraph));
}
