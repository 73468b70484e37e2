import { twips, type Twips } from './length';

export const SIDES = ['top', 'bottom', 'left', 'right'] as const;
export type Side = (typeof SIDES)[number];

/** One section's page setup. */
export interface Page {
  width: Twips;
  height: Twips;
  margins: Record<Side, Twips>;
  gutter: Twips;
  gutterAtTop: boolean;
  /** `narrowest` is set where the text columns differ in width. */
  columns: { count: number; gap: Twips; narrowest?: Twips };
  bands?: Bands;
  /** In twips. Set where the section has a line grid, as East Asian documents do. */
  linePitch?: number;
  /** Set where the table's first page is known from its top: its own header and footer, and the text on it. */
  start?: { bands?: Bands; textAbove: Twips };
  /** The section, or the paragraph at the cursor, runs from the right. False where only the Normal style does. */
  rightToLeft?: boolean;
  /** By level, for the heading styles that the document has. */
  headings?: Partial<Record<number, HeadingSize>>;
}

export interface HeadingSize {
  points: number;
  /** Of one line with its spacing, in twips. */
  height: number;
}

/** How far from the paper's edge a header or a footer starts, and how far it reaches. */
export interface Band {
  distance: Twips;
  /** An upper and a lower estimate, as its font is not known. */
  reach: Twips;
  leastReach: Twips;
}

export type Bands = Record<'header' | 'footer', Band>;

export interface Box {
  width: Twips;
  height: Twips;
}

export const SINGLE_COLUMN: Page['columns'] = { count: 1, gap: twips(720) };

function plainPage(width: number, height: number): Page {
  const inch = twips(1440);
  return {
    width: twips(width),
    height: twips(height),
    margins: { top: inch, bottom: inch, left: inch, right: inch },
    gutter: twips(0),
    gutterAtTop: false,
    columns: SINGLE_COLUMN,
  };
}

export const PAPERS = { letter: plainPage(12240, 15840), a4: plainPage(11906, 16838) };
export type PaperName = keyof typeof PAPERS;

/** From the paper's edges to the text, which a tall header or footer pushes in. */
export function textInsets({ margins, gutter, gutterAtTop, bands }: Page): { top: number; bottom: number } {
  // A negative top or bottom margin is Word's way to say that the header may not push the text.
  const inset = (margin: number, extra: number, band?: Band): number =>
    Math.max(Math.abs(margin) + extra, margin < 0 ? 0 : (band?.reach ?? 0));
  return {
    top: inset(margins.top, gutterAtTop ? gutter : 0, bands?.header),
    bottom: inset(margins.bottom, 0, bands?.footer),
  };
}

/** The room for a table: one text column. With unequal columns it is the narrowest, as rows flow into each. */
export function textArea(page: Page): Box {
  const { width, height, margins, gutter, gutterAtTop, columns } = page;
  const across = width - margins.left - margins.right - (gutterAtTop ? 0 : gutter);
  const { top, bottom } = textInsets(page);
  const column = Math.floor((across - columns.gap * (columns.count - 1)) / columns.count);
  return { width: columns.narrowest ?? twips(column), height: twips(height - top - bottom) };
}

/** The table's first page, with margins that take in its header, its footer and the text above the table. */
export function firstPageOf(page: Page): Page {
  if (!page.start) return page;
  const { top, bottom } = textInsets({ ...page, bands: page.start.bands });
  const gutter = page.gutterAtTop ? page.gutter : 0;
  const margins = { ...page.margins, top: twips(top - gutter + page.start.textAbove), bottom: twips(bottom) };
  return { ...page, margins, bands: undefined, start: undefined };
}
