import { groupsOf } from '../model/groups';
import { twips, TWIPS_PER_POINT } from '../model/length';
import { textArea, type HeadingSize, type Page } from '../model/page';
import type { Picture } from '../model/picture';
import type { Settings } from '../model/settings';
import { countLines, leadingOf } from './captionHeight';
import type { HeadingPlan } from './plan';

/** For a document without the style: a little over Word's own, and over those that we then add. */
const USUAL_HEADINGS: Record<Settings['groupHeading'], HeadingSize> = {
  1: { points: 20, height: 1000 },
  2: { points: 16, height: 700 },
  3: { points: 14, height: 640 },
};
/** Headings are often bold. */
const BOLD_WIDTH = 1.1;

/** The pictures of one row. */
export interface Line {
  heading?: HeadingPlan;
  pictures: Picture[];
}

function planHeading(text: string, level: Settings['groupHeading'], page: Page): HeadingPlan {
  const { points, height } = page.headings?.[level] ?? USUAL_HEADINGS[level];
  const em = points * TWIPS_PER_POINT;
  const lines = countLines(text, textArea(page).width / (em * BOLD_WIDTH));
  const further = (lines * leadingOf(text) - leadingOf('')) * em;
  return { text, level, points, height: twips(height + further), rightToLeft: page.rightToLeft };
}

/** Each group starts a row. */
export function linesOf(
  pictures: readonly Picture[],
  across: number,
  settings: Settings,
  page: Page,
): Line[] {
  return groupsOf(pictures, settings).flatMap(({ heading, pictures: own }) =>
    Array.from({ length: Math.ceil(own.length / across) }, (_, index) => ({
      heading: heading && index === 0 ? planHeading(heading, settings.groupHeading, page) : undefined,
      pictures: own.slice(index * across, (index + 1) * across),
    })),
  );
}

/**
 * A row's share of the page, less its part of the most headings that one page can get. All rows give the same,
 * so the pictures stay equal, and a page holds its rows wherever it starts. A typed height never changes.
 */
export function besideHeadings(
  share: number,
  lines: Line[],
  { rows, rowHeight }: Settings,
  room: number,
): number {
  if (typeof rowHeight === 'number') return share;
  const heightAt = (index: number): number => lines[index]?.heading?.height ?? 0;
  let [most, run] = [0, 0];
  for (const index of lines.keys()) most = Math.max(most, (run += heightAt(index) - heightAt(index - rows)));
  // A page without headings must not take one more row.
  const least = Math.min(share, Math.floor(room / (rows + 1)) + 1);
  return Math.max(share - Math.ceil(most / rows), least);
}
