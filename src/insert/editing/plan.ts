import { keepsLabel } from '../../layout/editing/keptCaption';
import { planKeptTable } from '../../layout/editing/keptTable';
import { planExchange } from '../../layout/form/filledForm';
import type { TablePlan } from '../../layout/plan';
import type { FirstNumber } from '../../model/captions/caption';
import { numberingFor } from '../../model/captions/numbering';
import { withContent } from '../../model/kept/carried';
import { isForm } from '../../model/kept/form';
import { withoutBookmarks } from '../../model/kept/nodes';
import type { Picture } from '../../model/picture';
import type { Settings } from '../../model/settings';
import type { LoadedTable } from './load';

export function firstNumberOf({ kept, context, history }: LoadedTable, settings: Settings): FirstNumber {
  if (isForm(kept)) return context.firstNumber;
  const { numbering, startAt } = kept.settings;
  const startsAsRead =
    numbering === settings.numbering && (numbering !== 'start' || startAt === settings.startAt);
  const hasLabel = keepsLabel(kept, settings);
  if (hasLabel && startsAsRead && settings.captionStyle === null) return context.firstNumber;
  const fresh = numberingFor(settings, history);
  const own = hasLabel ? context.firstNumber.format : undefined;
  const format = own ? { ...own, style: fresh.format.style } : fresh.format;
  return { ...(hasLabel && startsAsRead ? context.firstNumber : fresh), format };
}

/** What Update table would write. Throws a `UserError` where it cannot fit the page. */
export function planUpdate(loaded: LoadedTable, pictures: readonly Picture[], settings: Settings): TablePlan {
  const { kept, context } = loaded;
  if (isForm(kept)) return planExchange(kept, { ...loaded, page: context.page }, pictures, settings);
  const seen = new Set<number>();
  // A bookmark can be in one place only, so a copied row goes without.
  const items = pictures.map((picture) => {
    const { carried } = picture;
    if (!carried) return picture;
    const isCopy = seen.has(carried.index);
    seen.add(carried.index);
    return isCopy ? { ...picture, carried: withContent(carried, withoutBookmarks) } : picture;
  });
  return planKeptTable(items, settings, { ...context, firstNumber: firstNumberOf(loaded, settings) }, kept);
}
