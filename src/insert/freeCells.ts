import { TEXT_ROW_HEIGHT } from '../model/kept/form';
import type { Twips } from '../model/length';
import { holdsAtMost, showsNothing, type ContentKind } from '../ooxml/read/contentKind';
import type { FreeCell } from './port';
import type { Side } from './spot';

export interface CellContent {
  paragraphs: { text: string; contentKind: ContentKind }[];
  hasTable: boolean;
}

/** Where in a cell a picture goes: beside this paragraph, or in its place if that is blank. */
export interface Opening<Cell> {
  cell: Cell;
  paragraph: number;
  side: Side;
  /** The user's paragraphs between the previous picture's place and this one. */
  textsPassed: string[];
}

export interface Openings<Cell> {
  free: Opening<Cell>[];
  /** Of the occupied cells after the last free one. */
  textsAfter: string[];
}

export function isEmptyCell({ paragraphs, hasTable }: CellContent): boolean {
  return !hasTable && paragraphs.every(({ contentKind }) => holdsAtMost(contentKind, 'spaces'));
}

/** The first cell, at the cursor, unless it has a picture; then the empty cells after it. */
export function findOpenings<Cell extends CellContent>(
  [start, ...following]: Cell[],
  cursor: { paragraph: number; atStart: boolean },
): Openings<Cell> {
  const free: Opening<Cell>[] = [];
  const texts: string[] = [];
  function open(cell: Cell, paragraph: number, atStart: boolean): void {
    const isBlank = showsNothing(cell.paragraphs[paragraph]?.contentKind ?? 'nothing');
    const side = isBlank ? 'blank' : atStart ? 'start' : 'inside';
    free.push({ cell, paragraph, side, textsPassed: texts.splice(0) });
  }
  if (start && !start.paragraphs.some(({ contentKind }) => contentKind === 'picture')) {
    open(start, cursor.paragraph, cursor.atStart);
    texts.push(
      ...start.paragraphs.slice(cursor.paragraph + (cursor.atStart ? 0 : 1)).map(({ text }) => text),
    );
  }
  for (const cell of following) {
    if (isEmptyCell(cell)) open(cell, 0, false);
    else texts.push(...cell.paragraphs.map(({ text }) => text));
  }
  return { free, textsAfter: texts };
}

export function boundingHeight(rowHeight: Twips): Twips | undefined {
  return rowHeight > TEXT_ROW_HEIGHT ? rowHeight : undefined;
}

/** The next free cells. Those past the table's end will be like the cells of its last row. */
export function measureOpenings<Cell>(
  { free, textsAfter }: Openings<Cell>,
  lastRow: Cell[],
  count: number,
  measure: (cell: Cell) => Omit<FreeCell, 'textsPassed'>,
): FreeCell[] {
  const pattern = count > free.length ? lastRow.map(measure) : [];
  const predicted = Array.from({ length: Math.max(count - free.length, 0) }, (_, index) => {
    const size = pattern[index % pattern.length];
    return size ? [{ ...size, textsPassed: index === 0 ? textsAfter : [] }] : [];
  });
  const present = free.slice(0, count).map(({ cell, textsPassed }) => ({ ...measure(cell), textsPassed }));
  return [...present, ...predicted.flat()];
}
