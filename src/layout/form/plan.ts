import { UserError } from '../../model/errors';
import { contentOf, visibleCells, type FormAtCursor, type FormPlace } from '../../model/kept/form';
import { t } from '../../model/language/translate';
import type { Picture } from '../../model/picture';
import type { Settings } from '../../model/settings';
import type { TablePlan } from '../plan';
import type { TableContext } from '../table';
import { controlsFrom, planControls } from './controls';
import { findPlaceholders, FORM_NAMES, hasPicturePlaceholder } from './placeholderBlock';
import { planDraft } from './sizes';
import { fillAlike, firstFreePlace, isPlainGrid } from './withoutPlaceholders';
import { fillPlaceholders } from './withPlaceholders';

export interface FormPlan {
  plan: TablePlan;
  notices: string[];
}

/** Undefined where the pictures simply go into the table's empty cells. */
export function kindOfForm(
  { form, cursor }: FormAtCursor,
  count: number,
  settings: Settings,
): 'placeholders' | 'controls' | 'cells' | undefined {
  if (hasPicturePlaceholder(form)) return 'placeholders';
  if (controlsFrom({ form, cursor }).length > 0) return 'controls';
  return settings.fillCells === 'all' || isPlainGrid(form, cursor, count, settings) ? undefined : 'cells';
}

/** Where the first new number goes, as far as the numbers before it are concerned. */
export function startOfFilling({ form, cursor }: FormAtCursor, settings: Settings): FormPlace {
  return (
    findPlaceholders(form).find(({ key }) => key === 'picture')?.cell ??
    firstFreePlace(form, cursor, settings)
  );
}

/** The whole table, filled. Throws a `UserError` where it cannot be. */
export function planForm(
  { form, cursor }: FormAtCursor,
  pictures: readonly Picture[],
  settings: Settings,
  context: TableContext,
): FormPlan {
  const hasPlaceholders = hasPicturePlaceholder(form);
  if (!hasPlaceholders && controlsFrom({ form, cursor }).length > 0)
    return { plan: planControls({ form, cursor }, pictures, settings, context.page), notices: [] };
  const stray = findPlaceholders(form).find(({ key }) => FORM_NAMES.includes(key));
  if (stray && !hasPlaceholders && !visibleCells(form.rows).some((cell) => contentOf(cell) === 'picture'))
    throw new UserError(
      t('This form has {name}, but no {picture}. Type {picture} in the cell for the picture.', {
        picture: '{picture}',
        name: `{${stray.name}}`,
      }),
    );
  const { rows, notices } = hasPlaceholders
    ? fillPlaceholders(form, pictures, settings, context.firstNumber)
    : fillAlike(form, cursor, pictures, settings, context);
  if (settings.groupBy !== 'none') notices.push(t('A form is one table, so its pictures are not grouped.'));
  return { plan: planDraft(form, rows, settings, context.page), notices };
}
