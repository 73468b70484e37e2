import type { OpenDocument } from './document';
import { blankCopy } from './paragraphs';
import { markDeleted, markInserted, markRowDeleted } from './revisions';
import { childrenNamed, neighbour, paragraphsIn, startOf } from './story';
import { parse, type Element } from './xml';

const DEFAULT_PADDING = { top: 0, bottom: 0, left: 108, right: 108 };
const LOGICAL_SIDES = { left: 'start', right: 'end' };

export const rowsOf = (table) => childrenNamed(table, 'w:tr');

/** A vertically merged cell belongs to the row that it starts in. */
export const cellsOf = (row) =>
  childrenNamed(row, 'w:tc').filter(
    (cell) => !cell.child('w:tcPr', 'w:vMerge') || cell.value('w:tcPr', 'w:vMerge') === 'restart',
  );

export const nestingLevel = (element: Element) => {
  const table = element.closest('w:tbl');
  return table ? 1 + nestingLevel(table.parent) : 0;
};

/** Joins the table that directly follows this block to it, where Word does so. */
export function fuseTables(document: OpenDocument, block?: Element) {
  const next = block?.name === 'w:tbl' ? block.sibling(1) : undefined;
  if (!document.quirks.tablesFuse || next?.name !== 'w:tbl') return;
  block.append(...rowsOf(next.remove()));
  document.edited();
}

export function deleteTable(document: OpenDocument, table: Element) {
  document.beginEdit(table);
  const paragraphs = paragraphsIn(table);
  if (document.isTracking && document.quirks.trackedTable === 'stays') {
    for (const row of rowsOf(table)) markRowDeleted(document, row);
    for (const paragraph of paragraphs) markDeleted(document, paragraph);
    return document.edited();
  }
  const [gone, place] = [new Set(paragraphs), startOf(neighbour(table, 1))];
  table.remove();
  document.edited((old) => (gone.has(old.paragraph) ? place : old));
}

const spanOf = (cell: Element) => Number(cell.value('w:tcPr', 'w:gridSpan') ?? 1);

/** In twips. */
export function cellWidth(cell: Element) {
  const { 'w:type': type, 'w:w': width } = cell.child('w:tcPr', 'w:tcW')?.attributes ?? {};
  if (type === 'dxa' && Number(width) > 0) return Number(width);
  const row = cell.closest('w:tr');
  const cells = childrenNamed(row, 'w:tc');
  const skipped = Number(row.value('w:trPr', 'w:gridBefore') ?? 0);
  const first = cells.slice(0, cells.indexOf(cell)).reduce((sum, each) => sum + spanOf(each), skipped);
  const columns = cell.closest('w:tbl').child('w:tblGrid').all('w:gridCol');
  return columns
    .slice(first, first + spanOf(cell))
    .reduce((sum, each) => sum + Number(each.attributes['w:w']), 0);
}

/** In twips, for a cell or for a whole table. */
export function cellPadding(document: OpenDocument, element: Element, side) {
  const read = (margins?: Element) =>
    (margins?.child(`w:${side}`) ?? margins?.child(`w:${LOGICAL_SIDES[side]}`))?.attributes['w:w'];
  const ofTable = (owner: Element) => read(owner.child('w:tblPr', 'w:tblCellMar'));
  const table = element.closest('w:tbl');
  const style = document.styles.find(table.value('w:tblPr', 'w:tblStyle'), 'table');
  return (
    read(element.child('w:tcPr', 'w:tcMar')) ??
    ofTable(table) ??
    document.styles.inherited(style, ofTable) ??
    DEFAULT_PADDING[side]
  );
}

/** Empty rows 'Before' or 'After' this one, with its formatting. */
export function addRows(document: OpenDocument, template: Element, side, count) {
  document.beginEdit(template);
  const cells = childrenNamed(template, 'w:tc').map(
    (cell) => `<w:tc>${cell.child('w:tcPr') ?? ''}${blankCopy(paragraphsIn(cell)[0])}</w:tc>`,
  );
  const row = parse(`<w:tr>${template.child('w:trPr') ?? ''}${cells.join('')}</w:tr>`);
  for (const each of [...row.descendants('w:vMerge'), ...row.descendants('w:ins')]) each.remove();
  const rows = Array.from({ length: count }, () => row.clone());
  markInserted(document, rows);
  if (side === 'Before') template.before(...rows);
  else template.after(...rows);
  document.edited();
  return rows;
}
