import { NS } from '../../namespaces';
import type { Resources } from '../keep';
import { attribute, child, childElements, descendants, isWord, numberAttribute } from '../nodes';
import { gridOf } from '../tables';

export interface TablePiece {
  /** A `w:tbl`. */
  table: Element;
  resources: Resources;
}

/** The size to which a paragraph between two pieces is shrunk. */
export const SPACER_POINTS = 1;
const SHOWN = ['t', 'br', 'drawing', 'pict', 'object', 'sectPr', 'fldChar', 'sym'];

/** Word does not always fuse a job's pieces, and keeps this paragraph between them. */
function isSpacer(block: Element | undefined): boolean {
  if (!block || !isWord(block, 'p') || SHOWN.some((name) => descendants(block, name).length > 0))
    return false;
  const isMarked = descendants(block, 'bookmarkStart').some((each) => attribute(each, 'name') !== '_GoBack');
  return !isMarked && numberAttribute(child(block, 'pPr', 'rPr', 'sz')) === 2 * SPACER_POINTS;
}

/** Saving in another program can round a width. */
export function haveSameColumns(first: number[], second: number[]): boolean {
  return (
    first.length === second.length &&
    first.every((width, index) => Math.abs(width - (second[index] ?? 0)) <= 5)
  );
}

function areAlike(a: Element, b: Element): boolean {
  const hasPictures = (table: Element): boolean => table.getElementsByTagNameNS(NS.wp, 'inline').length > 0;
  return haveSameColumns(gridOf(a), gridOf(b)) && hasPictures(a) && hasPictures(b);
}

/** The tables among a body's paragraphs and tables, each as the pieces of one job. */
export function tablesOf(blocks: Element[]): Element[][] {
  const tables: Element[][] = [];
  let previous: Element | undefined;
  for (const block of blocks) {
    if (isWord(block, 'tbl')) {
      if (previous && areAlike(previous, block)) tables.at(-1)?.push(block);
      else tables.push([block]);
      previous = block;
    } else if (previous && !isSpacer(block)) previous = undefined;
  }
  return tables;
}

/** A table's rows, with any bookmark that stands between two of them. */
export function rowsAndMarks(table: Element): Element[] {
  return childElements(table).filter((each) => !isWord(each, 'tblPr') && !isWord(each, 'tblGrid'));
}

/** Counted from 0, through all the pieces. */
export interface CellPlace {
  row: number;
  column: number;
}
