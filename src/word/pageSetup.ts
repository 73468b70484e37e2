import { fromPoints, toPoints, twips } from '../model/length';
import { SINGLE_COLUMN, type Page } from '../model/page';
import type { Context } from './run';

const PROPERTIES = 'pageWidth,pageHeight,topMargin,bottomMargin,leftMargin,rightMargin,gutter,gutterPosition';

function columnsOf(items: Word.TextColumn[]): Page['columns'] {
  if (items.length < 2) return SINGLE_COLUMN;
  const widths = items.map(({ width }) => fromPoints(width));
  const columns = { count: items.length, gap: fromPoints(items[0]?.spaceAfter ?? 0) };
  const narrowest = twips(Math.min(...widths));
  return Math.max(...widths) - narrowest > 1 ? { ...columns, narrowest } : columns;
}

/**
 * Needs WordApiDesktop 1.3, like all of this file. After the next sync, the function that it returns asks for
 * the rest. That takes another sync only where there are several text columns.
 */
export function askPage({ pageSetup }: Word.Section): () => () => Page {
  const [setup, columns] = [pageSetup.load(PROPERTIES), pageSetup.textColumns.load('items/width')];
  return () => {
    // The space after a last column means nothing, so it is not asked for.
    if (columns.items.length > 1) columns.items[0]?.load('spaceAfter');
    return () => ({
      width: fromPoints(setup.pageWidth),
      height: fromPoints(setup.pageHeight),
      margins: {
        top: fromPoints(setup.topMargin),
        bottom: fromPoints(setup.bottomMargin),
        left: fromPoints(setup.leftMargin),
        right: fromPoints(setup.rightMargin),
      },
      gutter: fromPoints(setup.gutter),
      gutterAtTop: setup.gutterPosition === 'Top',
      columns: columnsOf(columns.items),
    });
  };
}

/** Orientation goes first, since Word may swap the size and the margins with it. */
function setPage({ pageSetup }: Word.Section, page: Page, before: Page): void {
  pageSetup.orientation = page.width > page.height ? 'Landscape' : 'Portrait';
  pageSetup.pageWidth = toPoints(page.width);
  pageSetup.pageHeight = toPoints(page.height);
  pageSetup.topMargin = toPoints(page.margins.top);
  pageSetup.bottomMargin = toPoints(page.margins.bottom);
  pageSetup.leftMargin = toPoints(page.margins.left);
  pageSetup.rightMargin = toPoints(page.margins.right);
  if (page.columns.count !== before.columns.count) pageSetup.textColumns.setCount(page.columns.count);
  else if (page.columns.narrowest !== before.columns.narrowest) pageSetup.textColumns.setIsEvenlySpaced(true);
}

/** Leaves the changes queued. */
export async function restyleSections(
  context: Context,
  sections: Word.Section[],
  restyle: (page: Page) => Page,
): Promise<void> {
  const begun = sections.map((section) => ({ section, askRest: askPage(section) }));
  await context.sync();
  const asked = begun.map(({ section, askRest }) => ({ section, page: askRest() }));
  await context.sync();
  for (const { section, page } of asked) setPage(section, restyle(page()), page());
}
