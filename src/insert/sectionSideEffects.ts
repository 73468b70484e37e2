import { t } from '../model/language/translate';
import { child, isOn, numberAttribute } from '../ooxml/read/nodes';
import type { Survey } from '../ooxml/read/survey';
import { spotForSection, type Place } from './spot';

/** What a new section at the cursor would do to the user's pages, that the host cannot prevent. */
export interface SectionSideEffects {
  /** A section written here has none before it to take the header and footer from. */
  hasNoHeader: boolean;
  /** The page numbers after it start again from this one. */
  restartsAt: number | undefined;
  /** The page after it gets the header and footer of a first page. */
  repeatsFirstPage: boolean;
}

/** Word copies a section's setup to each part when it splits it. `canReset` is what the host can then take back. */
export function sectionSideEffects(
  { sections, section }: Survey,
  place: Place,
  canReset: 'firstPage' | 'nothing',
): SectionSideEffects {
  const { anchor, splitsSection } = spotForSection(place);
  const current = anchor === 'nextSection' ? undefined : sections[section];
  const cannotReset = canReset === 'nothing';
  const hasHeader = ['headerReference', 'footerReference'].some((name) => child(current, name));
  return {
    hasNoHeader: cannotReset && hasHeader && section === 0 && !splitsSection,
    restartsAt: numberAttribute(child(current, 'pgNumType'), 'start'),
    repeatsFirstPage: cannotReset && splitsSection && isOn(child(current, 'titlePg')),
  };
}

export function sideEffectNotices(
  sideEffects: SectionSideEffects | undefined,
  isRestyled: boolean,
): (string | false)[] {
  if (!sideEffects) return [];
  return [
    sideEffects.hasNoHeader &&
      isRestyled &&
      t(
        'At the very start of a document, this Word gives the new section no header or footer. The other pages keep theirs.',
      ),
    sideEffects.restartsAt !== undefined &&
      t(
        'After the new section, the page numbers will start again at {number}. To fix that, click in the text after it, and choose Insert > Page Number > Format Page Numbers > Continue from previous section.',
        { number: sideEffects.restartsAt },
      ),
    sideEffects.repeatsFirstPage &&
      t(
        'The page after the new section will get the header and footer of a first page. To fix that, open its header and clear Different First Page.',
      ),
  ];
}
