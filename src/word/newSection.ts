import type { Spot } from '../insert/spot';
import { t } from '../model/language/translate';
import type { Page } from '../model/page';
import { attribute, child, isOn } from '../ooxml/read/nodes';
import { sectionEnd, sectionProperties } from '../ooxml/section';
import type { Xml } from '../ooxml/xml';
import { restyleSections } from './pageSetup';
import { askToShrinkIfBlank } from './paragraphs';
import type { ExactPlace } from './place';
import { hasPageSetup } from './requirements';
import { commit, runInWord, type Context } from './run';
import { sectionAt } from './sections';

function styleNotApplied(): string {
  return t(
    'This Word did not apply the page setup of the new section. Click in the table, and set Orientation and Margins on the Layout tab.',
  );
}

/** A section that is being made around a table. Each step can be run again after a failed request. */
export class NewSection {
  notice: string | undefined;
  /** What the package must end with, where a break made by Word would give the section the wrong setup. */
  readonly ending: Xml[];
  /** Counted from this one to the last, since the user may add or remove earlier ones before Resume. */
  private readonly sectionsWhenClosed: number;
  private readonly splitsSection: boolean;
  private isFinished = false;

  /** `page` is what the section should have, and `isRestyled` whether that differs from the cursor's `current`. */
  constructor(
    private readonly page: Page | undefined,
    private readonly isRestyled: boolean,
    current: Element | undefined,
    place: ExactPlace,
    spot: Spot,
  ) {
    const isPastBreak = spot.anchor === 'nextSection';
    const numbers = child(current, 'pgNumType');
    // Word copies both to each part of a split section, and no API reaches the first.
    const wouldCopy =
      attribute(numbers, 'start') !== undefined || (isOn(child(current, 'titlePg')) && !hasPageSetup());
    const isWritten = isPastBreak || (isRestyled && !hasPageSetup()) || (spot.splitsSection && wouldCopy);
    this.ending = page && isWritten ? [sectionEnd(sectionProperties(page, attribute(numbers, 'fmt')))] : [];
    this.sectionsWhenClosed = place.sectionCount - place.section + (isPastBreak ? 0 : 1);
    this.splitsSection = spot.splitsSection;
  }

  /** Ends the section after the table, if the package has not, and sets its page. */
  async close(context: Context, table: Word.Table, index: number, count: number): Promise<void> {
    if (this.isFinished) return;
    const isOpen = count - index < this.sectionsWhenClosed;
    if (isOpen) {
      if (this.isRestyled && !hasPageSetup()) this.notice = styleNotApplied();
      table.getParagraphAfter().insertBreak('SectionNext', 'Before');
    }
    await commit(context);
    await runInWord(async (run) => {
      const own = sectionAt(run, index);
      const shrinkBreak = isOpen ? askToShrinkIfBlank(own.body.paragraphs.getLast()) : undefined;
      if (hasPageSetup()) await this.setUp(run, own);
      else await run.sync();
      shrinkBreak?.();
      await commit(run);
    });
    this.isFinished = true;
  }

  private async setUp(context: Context, own: Word.Section): Promise<void> {
    const { page } = this;
    const isToBeSet = page && (this.isRestyled || this.ending.length > 0);
    await restyleSections(context, isToBeSet ? [own] : [], (before) => page ?? before);
    own.pageSetup.sectionStart = 'NewPage';
    // Word copies "Different first page" to each part of a split section, though they have no title page.
    for (const { pageSetup } of this.splitsSection ? [own, own.getNext()] : [own])
      pageSetup.differentFirstPageHeaderFooter = false;
  }
}
