import { sentences, t } from '../model/language/translate';
import { formatLimit, twips, type Twips } from '../model/length';
import { textArea, type Page } from '../model/page';
import type { Settings } from '../model/settings';
import { cellSize, LEAST_FIELDS_WIDTH, leastRowHeight, pageFor, widestColumn } from './cellSize';

const LEAST_COLUMN_WIDTH = 120;

/** A size shown to two decimals and typed back in may be this much over. */
const ROUNDING = 8;

function logMisfit(room: Twips, settings: Settings): string | undefined {
  const { columnWidth, units } = settings;
  const [least, widest] = [twips(LEAST_FIELDS_WIDTH / 2), widestColumn(room, settings)];
  if (widest < least) return t('The text is too narrow here for a log. Use a grid, or a wider page.');
  if (typeof columnWidth !== 'number') return undefined;
  if (columnWidth > widest + ROUNDING)
    return t("The column width leaves no room for the log's fields. The largest that fits is {limit}.", {
      limit: formatLimit(widest, units),
    });
  if (columnWidth >= least) return undefined;
  return t("The column width is too small for a log's picture. Use at least {limit}.", {
    limit: formatLimit(twips(least + 15), units),
  });
}

function widthMisfit(room: Twips, settings: Settings): string | undefined {
  if (settings.layout === 'log') return logMisfit(room, settings);
  const { columns, columnWidth, units } = settings;
  const widest = widestColumn(room, settings);
  if (widest < LEAST_COLUMN_WIDTH) {
    return t(
      '{columns} columns do not fit across this page. It holds at most {most, plural, one {# column} other {# columns}}.',
      { columns, most: Math.floor(room / LEAST_COLUMN_WIDTH) },
    );
  }
  if (typeof columnWidth !== 'number') return undefined;
  if (columnWidth > widest + ROUNDING) {
    return t(
      'The column width is too large for this page. With {columns, plural, one {# column} other {# columns}}, the largest that fits is {limit}.',
      { columns, limit: formatLimit(widest, units) },
    );
  }
  if (columnWidth >= LEAST_COLUMN_WIDTH) return undefined;
  return t('The column width is too small for a picture. Use at least {limit}.', {
    limit: formatLimit(twips(LEAST_COLUMN_WIDTH + 15), units),
  });
}

function heightMisfit(page: Page, settings: Settings, captionPoints?: number): string | undefined {
  const { rows, rowHeight, captions, units } = settings;
  const least = leastRowHeight(settings, captionPoints);
  const fits = (count: number): boolean =>
    cellSize(page, { ...settings, rows: count, rowHeight: 'page' }).height >= least;
  if (!fits(rows)) {
    let most = rows;
    while (most > 0 && !fits(most)) most--;
    if (most === 0)
      return t('The margins leave no room for a picture on this page. Use smaller margins or larger paper.');
    return t(
      '{rows} rows do not fit down this page. It holds at most {most, plural, one {# row} other {# rows}}{captions, select, true { with captions} other {}}.',
      { rows, most, captions: String(captions) },
    );
  }
  if (typeof rowHeight !== 'number') return undefined;
  const tallest = twips(Math.floor(textArea(page).height / rows));
  if (rowHeight > tallest + ROUNDING) {
    return t(
      'The row height is too large for this page. With {rows, plural, one {# row} other {# rows}}, the largest that fits is {limit}.',
      { rows, limit: formatLimit(tallest, units) },
    );
  }
  if (rowHeight >= least) return undefined;
  return t(
    'The row height is too small for a picture{captions, select, true { and its caption} other {}}. Use at least {limit}.',
    { captions: String(captions), limit: formatLimit(twips(least + 15), units) },
  );
}

/** Why this geometry cannot go on this page, with the nearest size that can. */
export function findMisfit(page: Page, settings: Settings, captionPoints?: number): string | undefined {
  const { width } = textArea(page);
  if (width < LEAST_COLUMN_WIDTH) {
    return t('The margins leave no room for a picture on this page. Use smaller margins or larger paper.');
  }
  const misfits = [
    widthMisfit(width, settings),
    heightMisfit(pageFor(page, settings), settings, captionPoints),
  ];
  return sentences(...misfits) || undefined;
}
