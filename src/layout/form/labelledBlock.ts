// The rows of a form without placeholders that repeat, and an unused copy of them.
import {
  contentOf,
  continuesRowAbove,
  isHeaderRow,
  visibleCells,
  type Form,
  type FormCell,
  type FormRow,
  type PlacedCell,
} from '../../model/kept/form';
import { findAll, keptNode, named, textOf, type Kept, type KeptNode } from '../../model/kept/nodes';
import { runText, substituted } from '../../model/kept/placeholders';
import { copyOf } from './draft';
import { captionCellOf, isSameWidth, labelIn } from './pictureCells';
import { textRuns } from './runs';

/** More rows than this below a single picture are the rest of a page, and no block. */
const MOST_ROWS = 16;

export interface LabelledBlock {
  /** The last block's first row, and the row after it. */
  from: number;
  to: number;
  /** How many rows lie above a block's first picture. */
  above: number;
  /** How many blocks the form has. */
  count: number;
}

function haveSameCells(a: FormRow | undefined, b: FormRow | undefined): boolean {
  const isLike = (cell: FormCell, other?: FormCell): boolean =>
    other !== undefined && isSameWidth(cell, other) && cell.rowSpan === other.rowSpan;
  return !!a && a.cells.length === b?.cells.length && a.cells.every((cell, at) => isLike(cell, b.cells[at]));
}

function firstLabel(row: FormRow | undefined): string {
  return row?.cells.map(labelIn).find(Boolean) ?? '';
}

/** After how many picture rows the distances between them repeat. */
function periodOf(starts: number[]): number | undefined {
  const gaps = starts.slice(1).map((start, index) => start - (starts[index] ?? 0));
  for (let period = 1; 2 * period <= starts.length; period++)
    if (starts.length % period === 0 && gaps.every((gap, at) => gap === (gaps[at - period] ?? gap)))
      return period;
  return undefined;
}

/** Two blocks show where one starts: the rows above the first picture that come again above the next. */
function amongSeveral({ rows }: Form, starts: number[]): LabelledBlock | undefined {
  const period = periodOf(starts);
  const [first = 0, last = 0] = [starts[0], starts.at(-1)];
  if (!period)
    return last - (starts.at(-2) ?? 0) === 1 ? { from: last, to: last + 1, above: 0, count: 1 } : undefined;
  const length = (starts[period] ?? 0) - first;
  const between = length - (last - (starts.at(-period) ?? 0)) - 1;
  let [above, below] = [0, 0];
  const comesAgain = (row: number): boolean =>
    haveSameCells(rows[row], rows[row + length]) &&
    !continuesRowAbove(rows[row + length]) &&
    firstLabel(rows[row]) === firstLabel(rows[row + length]);
  while (above < between && comesAgain(first - above - 1)) above++;
  while (above + below < between && haveSameCells(rows[last + below + 1], rows[last + below + 1 - length]))
    below++;
  const to = last + below + 1;
  return { from: to - length, to, above: between - below, count: starts.length / period };
}

/** A title and column headings stay above. Labelled rows there are the block's only if it has no others. */
function single({ rows }: Form, row: number): LabelledBlock | undefined {
  const hasField = (each: FormRow | undefined): boolean =>
    !!each &&
    !isHeaderRow(each) &&
    ['text', 'nothing'].every((kind) => each.cells.some((cell) => contentOf(cell) === kind));
  let from = row;
  while (row === rows.length - 1 && hasField(rows[from - 1])) from--;
  return rows.length - from > MOST_ROWS ? undefined : { from, to: rows.length, above: row - from, count: 1 };
}

/** Undefined where none can be made out. It never cuts a merged cell. */
export function labelledBlock(form: Form, pictureCells: PlacedCell[]): LabelledBlock | undefined {
  const starts = [...new Set(pictureCells.map(({ row }) => row))];
  const [first] = starts;
  const block =
    first === undefined ? undefined : starts.length > 1 ? amongSeveral(form, starts) : single(form, first);
  if (block?.count === 1)
    for (; block.from > 0 && continuesRowAbove(form.rows[block.from]); block.above++) block.from--;
  return block && ![block.from, block.to].some((row) => continuesRowAbove(form.rows[row]))
    ? block
    : undefined;
}

function emptied([paragraph]: Kept): Kept {
  return [
    keptNode(
      'w:p',
      {},
      paragraph?.children.filter(({ name }) => name === 'w:pPr'),
    ),
  ];
}

/** Up to its colon, where it has one. */
function labelAlone(paragraph: KeptNode): KeptNode[] {
  const text = runText(paragraph);
  const start = /^[^:：]*[^:：\d][:：] ?/.exec(text)?.[0].length;
  if (start === undefined || findAll([paragraph], 'w:fldChar').length > 0) return [];
  return [substituted(paragraph, [{ start, end: text.length, runs: () => [] }])];
}

/** "Photo 1" and "Photo 2" go on as "Photo 3". Undefined where the two differ in more than such a number. */
function countedOn(
  paragraph: KeptNode,
  earlier: KeptNode | undefined,
  blocks: number,
  step: number,
): KeptNode | undefined {
  const [now, before] = [paragraph, earlier].map((each) => each && /^(.*?)(\d+)(\D*)$/su.exec(runText(each)));
  const [, lead = '', digits = '', trail] = now ?? [];
  if (!now || !before || before[1] !== lead || Number(digits) - Number(before[2]) !== step) return undefined;
  const next = String(Number(digits) + blocks * step).padStart(digits.length, '0');
  const [start, end] = [lead.length, lead.length + digits.length];
  const rest = trail === before[3] ? [] : [{ start: end, end: now[0].length, runs: () => [] }];
  return substituted(paragraph, [{ start, end, runs: (format) => textRuns(next, format) }, ...rest]);
}

/** The `nth` further block, from 1: the last one with its labels, and without what was filled in. */
export function blockCopier(
  form: Form,
  block: LabelledBlock,
  pictureCells: PlacedCell[],
): (nth: number) => FormRow[] {
  const { rows } = form;
  const { from, to, count } = block;
  const inBlock = pictureCells.filter(({ row }) => row >= from && row < to);
  const isUsed = inBlock.some((cell) => contentOf(cell) === 'picture');
  const cleared = inBlock.flatMap((cell) =>
    [...(contentOf(cell) === 'picture' ? [cell] : []), captionCellOf(rows, cell) ?? []].flat(),
  );
  const isHeading = ({ properties, paragraphs, column, row }: PlacedCell): boolean =>
    (column === 0 && (rows[row]?.cells.length ?? 0) > 1) ||
    !!named(properties, 'w:shd') ||
    findAll(paragraphs, 'w:b').length > 0;

  /** Straight after its label, which ends with a colon or is the narrower of the two. */
  function isValue(cell: PlacedCell): boolean {
    const label = rows[cell.row]?.cells[cell.column - 1];
    if (!label || contentOf(label) !== 'text' || isHeading(cell)) return false;
    return (
      /[:：]\s*$/.test(textOf(label.paragraphs)) || (label.width < cell.width && !isSameWidth(label, cell))
    );
  }

  function paragraphsOf(cell: PlacedCell, nth: number): Kept {
    if (cleared.some(({ row, column }) => row === cell.row && column === cell.column))
      return emptied(cell.paragraphs);
    const twins = Array.from(
      { length: count - 1 },
      (_, back) => rows[cell.row - (back + 1) * (to - from)]?.cells[cell.column],
    );
    const earlier = twins.flatMap((twin) => twin ?? []);
    const kept = cell.paragraphs.flatMap((paragraph, at) => {
      const text = textOf([paragraph]);
      if (text.trim() === '') return [paragraph];
      if (earlier.length === 0) {
        const label = isUsed ? labelAlone(paragraph) : [paragraph];
        return label.length === 0 && isHeading(cell) ? [paragraph] : label;
      }
      if (earlier.every(({ paragraphs }) => textOf(paragraphs.slice(at, at + 1)) === text)) {
        // A date that every used block has is still no label, and may be false for the next picture.
        const label = isUsed ? labelAlone(paragraph) : [];
        return label.length > 0 || (isUsed && isValue(cell)) ? label : [paragraph];
      }
      return countedOn(paragraph, earlier[0]?.paragraphs[at], nth, inBlock.length) ?? labelAlone(paragraph);
    });
    return kept.length > 0 ? kept : emptied(cell.paragraphs);
  }

  const cells = visibleCells(rows).filter(({ row }) => row >= from && row < to);
  return (nth) =>
    rows.slice(from, to).map((source, at) =>
      copyOf({
        ...source,
        cells: source.cells.map((cell, column) => {
          const placed = cells.find((each) => each.row === from + at && each.column === column);
          return placed ? { ...cell, paragraphs: paragraphsOf(placed, nth) } : cell;
        }),
      }),
    );
}
