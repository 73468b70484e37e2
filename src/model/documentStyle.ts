import { twips } from './length';
import { firstPageOf, SINGLE_COLUMN, textArea, type Page } from './page';
import type { Settings } from './settings';

/** A page with the Document style settings applied. What the user left unset stays as it is. */
function restyled(page: Page, settings: Settings): Page {
  if (settings.orientation === 'unchanged') return page;
  const sides = [
    settings.paperWidth ?? Math.min(page.width, page.height),
    settings.paperHeight ?? Math.max(page.width, page.height),
  ];
  const [short, long] = [twips(Math.min(...sides)), twips(Math.max(...sides))];
  const landscape = settings.orientation === 'landscape';
  const { top, bottom, left, right } = landscape ? settings.landscapeMargins : settings.portraitMargins;
  const styled: Page = {
    ...page,
    width: landscape ? long : short,
    height: landscape ? short : long,
    margins: {
      top: top ?? page.margins.top,
      bottom: bottom ?? page.margins.bottom,
      left: left ?? page.margins.left,
      right: right ?? page.margins.right,
    },
  };
  // Unequal columns have fixed widths, which hold only while the width between the margins does.
  const between = ({ width, margins }: Page): number => width - margins.left - margins.right;
  if (between(styled) === between(page)) return styled;
  return { ...styled, columns: { count: page.columns.count, gap: page.columns.gap } };
}

export type SectionChange =
  | { kind: 'none' }
  | { kind: 'wholeDocument'; restyle: (page: Page) => Page }
  /** Without `page`, the new section is set up like the one at the cursor. */
  | { kind: 'newSection'; page?: Page };

/** A new section starts a page. In place of a title page, some Words leave it that page's letterhead. */
function atSectionStart(page: Page): Page {
  const isShorter = textArea(firstPageOf(page)).height < textArea(page).height;
  return isShorter && page.start?.textAbove === 0 ? page : { ...page, start: undefined };
}

/** What Document style does here, and the page that the table then lands on. */
export function resolveDocumentStyle(
  pageAtCursor: Page,
  settings: Settings,
  canRestyleDocument: boolean,
): { change: SectionChange; page: Page } {
  if (settings.orientation === 'unchanged') {
    if (!settings.newSection) return { change: { kind: 'none' }, page: pageAtCursor };
    return { change: { kind: 'newSection' }, page: atSectionStart(pageAtCursor) };
  }
  const page = restyled(pageAtCursor, settings);
  if (!settings.newSection && canRestyleDocument) {
    return { change: { kind: 'wholeDocument', restyle: (each) => restyled(each, settings) }, page };
  }
  const ownPage = { ...atSectionStart(page), columns: SINGLE_COLUMN };
  return { change: { kind: 'newSection', page: ownPage }, page: ownPage };
}
