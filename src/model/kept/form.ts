// A table of the user's that is filled and repeated as it is.
import { parseFieldCode } from '../captions/fieldCode';
import type { Twips } from '../length';
import { findAll, isSwitchedOn, named, PICTURE_NODES, textOf, valueOf, type Kept } from './nodes';
import type { KeptTable } from './table';

export interface FormCell {
  /** The children of its `w:tcPr`. */
  properties: Kept;
  paragraphs: Kept;
  /** Its edges, from the table's. */
  left: number;
  width: Twips;
  /** Its margins: left and right together, and top and bottom together. */
  margins: { across: number; down: number };
  /** How many rows it covers. 0 for the hidden part of a merged cell. */
  rowSpan: number;
}

export interface FormRow {
  /** The children of its `w:trPr`, and any `w:tblPrEx`. */
  properties: Kept;
  cells: FormCell[];
}

export interface Form {
  /** The children of its `w:tblPr`. */
  properties: Kept;
  columnWidths: Twips[];
  rows: FormRow[];
  /** What holds for a paragraph that states nothing: `w:spacing`, `w:ind` and `w:sz`, nearest first. */
  defaults: Kept;
}

export function isForm(kept: KeptTable | Form): kept is Form {
  return 'rows' in kept;
}

/** A cell, by its row and its place in that row, from 0. */
export interface FormPlace {
  row: number;
  column: number;
}

export interface FormAtCursor {
  form: Form;
  cursor: FormPlace;
}

export type PlacedCell = FormCell & FormPlace;

/** Up to about three lines, a row's height was set for text, and the row is left to grow. */
export const TEXT_ROW_HEIGHT = 800;
/** People also make room for a picture by pressing Enter. */
const EMPTY_LINE = 260;

export function visibleCells(rows: readonly FormRow[]): PlacedCell[] {
  return rows.flatMap(({ cells }, row) =>
    cells.flatMap((cell, column) => (cell.rowSpan > 0 ? { ...cell, row, column } : [])),
  );
}

export function contentOf({ paragraphs }: Pick<FormCell, 'paragraphs'>): 'picture' | 'text' | 'nothing' {
  if (findAll(paragraphs, ...PICTURE_NODES).length > 0) return 'picture';
  const showsMore = findAll(paragraphs, 'w:sym', 'm:oMath', 'w:fldChar').length > 0;
  return showsMore || textOf(paragraphs).trim() !== '' ? 'text' : 'nothing';
}

export function statedHeight({ properties }: Pick<FormRow, 'properties'>): number {
  return Number(valueOf(named(properties, 'w:trHeight'))) || 0;
}

/** The height that the form's author gave this cell. */
export function givenHeight(rows: readonly FormRow[], cell: PlacedCell): number {
  const stated = rows
    .slice(cell.row, cell.row + cell.rowSpan)
    .reduce((sum, row) => sum + statedHeight(row), 0);
  return Math.max(stated, contentOf(cell) === 'nothing' ? cell.paragraphs.length * EMPTY_LINE : 0);
}

export function isHeaderRow({ properties }: Pick<FormRow, 'properties'>): boolean {
  return isSwitchedOn(named(properties, 'w:tblHeader'));
}

/** Whether it holds the lower part of a merged cell, and so cannot part from the row above. */
export function continuesRowAbove(
  row: { cells: readonly Pick<FormCell, 'rowSpan' | 'properties'>[] } | undefined,
): boolean {
  return (
    row?.cells.some(({ rowSpan, properties }) => rowSpan === 0 && named(properties, 'w:vMerge')) ?? false
  );
}

export function areInLine(a: Pick<FormCell, 'left' | 'width'>, b: typeof a): boolean {
  const shared = Math.min(a.left + a.width, b.left + b.width) - Math.max(a.left, b.left);
  return shared > Math.min(a.width, b.width) / 2;
}

/** The names of the number fields in these rows. */
export function sequencesIn(rows: readonly FormRow[]): string[] {
  const paragraphs = rows.flatMap(({ cells }) => cells.flatMap((cell) => cell.paragraphs));
  const codes = paragraphs.flatMap((paragraph) =>
    findAll([paragraph], 'w:instrText', 'w:fldChar')
      .map(({ text }) => text ?? '\n')
      .join('')
      .split('\n'),
  );
  return [
    ...new Set(
      codes.map(parseFieldCode).flatMap(({ type, names }) => (type === 'SEQ' ? (names[0] ?? []) : [])),
    ),
  ];
}
