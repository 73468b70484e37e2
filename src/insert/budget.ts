import type { RowPlan } from '../layout/plan';
import type { PreparedPicture } from '../model/media';

/** The package's own parts and the request around them. */
export const REQUEST_OVERHEAD = 12_000;
/** A cell's markup with a long caption, as JSON. */
const CELL_OVERHEAD = 5_000;
const PARAGRAPH_OVERHEAD = 1_200;

/** What a picture adds to a request, in base64 and with its cell. */
export function requestBytes({ media, svg }: PreparedPicture): number {
  return Math.ceil(((media.data.size + (svg?.data.size ?? 0)) * 4) / 3) + CELL_OVERHEAD;
}

/** What the fields of a log and the heading of a group add. */
export function textBytes(rows: readonly RowPlan[]): number {
  const texts = rows.flatMap(({ heading, cells }) => [
    ...(heading ? [heading.text] : []),
    ...cells.flatMap(({ blocks }) => blocks.flatMap((block) => (block.kind === 'text' ? block.text : []))),
  ]);
  return texts.reduce((sum, text) => sum + PARAGRAPH_OVERHEAD + 6 * text.length, 0);
}

/** How many of these fit in one request. At least one, so that a job always moves on. */
export function countWithinBudget(sizes: number[], budget: number): number {
  let total = REQUEST_OVERHEAD;
  const over = sizes.findIndex((size) => (total += size) > budget);
  return over < 0 ? sizes.length : Math.max(over, 1);
}

/** The size that the largest of these must come down to, for all of them to fit in `room` together. */
export function fairShare(sizes: number[], room: number): number {
  const ascending = [...sizes].sort((a, b) => a - b);
  let left = room;
  for (const [index, size] of ascending.entries()) {
    const share = left / (ascending.length - index);
    if (size > share) return share;
    left -= size;
  }
  return Infinity;
}

/** Requests shrink down to this where Word says that they are too large, and to the second where it only may be so. */
const LEAST_BUDGET = { refused: 50_000, suspected: 200_000 };

/**
 * The budget after a write that brought nothing. Undefined where its size cannot have been the cause.
 * Word gives many errors for a request that is too large, and sometimes none.
 */
export function smallerBudget(budget: number, bytes: number, isRefused: boolean): number | undefined {
  const [size, least] = [Math.min(bytes, budget), isRefused ? LEAST_BUDGET.refused : LEAST_BUDGET.suspected];
  return size > least ? Math.max(size / 2, least) : undefined;
}
