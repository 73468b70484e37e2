import { resolveDocumentStyle, type SectionChange } from '../model/documentStyle';
import { UserError } from '../model/errors';
import { t } from '../model/language/translate';
import { PAPERS, type Page } from '../model/page';
import type { Settings } from '../model/settings';
import type { Cursor, Destination } from './port';
import { sideEffectNotices } from './sectionSideEffects';

export interface Target {
  /** The page that the pictures land on, after Document style. */
  page: Page;
  change: SectionChange;
  /** What to tell the user before inserting. */
  notices: string[];
}

export function refuseIfBlocked(cursor: Cursor): void {
  if (cursor.kind === 'blocked') throw new UserError(cursor.reason);
}

export function resolveTarget(
  { cursor, pageFacts }: Destination,
  settings: Settings,
  canRestyleDocument: boolean,
): Target {
  const pageAtCursor = pageFacts.page ?? PAPERS[settings.assumedPaper];
  const { page, change } =
    cursor.kind === 'body'
      ? resolveDocumentStyle(pageAtCursor, settings, canRestyleDocument)
      : { page: pageAtCursor, change: { kind: 'none' } as const };
  if (cursor.kind === 'blocked') return { page, change, notices: [] };

  const paper = settings.assumedPaper === 'a4' ? 'A4' : 'Letter';
  const notices = [
    !pageFacts.page &&
      t(
        'Word did not report the page size, so {paper} paper with normal margins is assumed. You can change that in Settings.',
        { paper },
      ),
    change.kind === 'newSection' &&
      !settings.newSection &&
      t(
        'This Word cannot change the page setup of the whole document, so the table gets a {orientation, select, landscape {landscape} other {portrait}} section of its own.',
        { orientation: settings.orientation },
      ),
    pageFacts.page !== undefined &&
      pageFacts.fileWithheld === true &&
      t(
        "Word did not provide the document's file, so tall headers and captions in text boxes are not counted. Save the document as a .docx, then open the pane again.",
      ),
    ...(change.kind === 'newSection'
      ? sideEffectNotices(pageFacts.sideEffects, change.page !== undefined)
      : []),
    cursor.kind === 'cell' &&
      (settings.layout === 'log' || settings.groupBy !== 'none') &&
      t(
        'The cursor is in a table, so the pictures fill its cells. A log and groups need the cursor outside a table.',
      ),
    cursor.trackingChanges && t('Track Changes is on, so the pictures go in as a tracked insertion.'),
  ];
  return { page, change, notices: notices.filter((notice) => notice !== false) };
}
