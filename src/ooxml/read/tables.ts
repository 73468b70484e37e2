import { sumOf } from '../../model/collections';
import { twips, type Twips } from '../../model/length';
import { ancestor, attribute, child, numberAttribute, outermost } from './nodes';
import { styleChain, styleWithId } from './styles';

/** Word's default, 0.08 inches. */
export const CELL_MARGIN = 108;

function absoluteWidth(width: Element | undefined): number | undefined {
  return (attribute(width, 'type') ?? 'dxa') === 'dxa' ? numberAttribute(width, 'w') : undefined;
}

function gridWidth(table: Element | undefined, row: Element | undefined, cell: Element): number {
  const span = (each: Element): number => numberAttribute(child(each, 'tcPr', 'gridSpan')) ?? 1;
  const cells = outermost(row, 'tc');
  const skipped = numberAttribute(child(row, 'trPr', 'gridBefore')) ?? 0;
  const first = cells.slice(0, cells.indexOf(cell)).reduce((sum, each) => sum + span(each), skipped);
  return sumOf(gridOf(table).slice(first, first + span(cell)));
}

/** The width inside a cell's margins. A table that states no widths shares out `textWidth`. */
export function innerCellWidth(cell: Element, styles: Element | undefined, textWidth: Twips): Twips {
  const [row, table] = [ancestor(cell, 'tr'), ancestor(cell, 'tbl')];
  const stated = [gridWidth(table, row, cell), absoluteWidth(child(cell, 'tcPr', 'tcW')) ?? 0].filter(
    Boolean,
  );
  const width = stated.length > 0 ? Math.min(...stated) : textWidth / outermost(row, 'tc').length;
  const style = styleWithId(styles, attribute(child(table, 'tblPr', 'tblStyle')));
  const margins = [
    child(cell, 'tcPr', 'tcMar'),
    ...[table, ...styleChain(styles, style)].map((source) => child(source, 'tblPr', 'tblCellMar')),
  ];
  const margin = (...names: string[]): number =>
    margins
      .flatMap((source) => names.map((name) => absoluteWidth(child(source, name))))
      .find((value) => value !== undefined) ?? CELL_MARGIN;
  return twips(width - margin('left', 'start') - margin('right', 'end'));
}

/** The lower part of a merged cell: Word never shows what it holds. */
export function continuesMergedCell(cell: Element): boolean {
  const merges = [child(cell, 'tcPr', 'vMerge'), child(cell, 'tcPr', 'hMerge')];
  return merges.some((merge) => merge !== undefined && attribute(merge) !== 'restart');
}

export function gridOf(table: Element | undefined): number[] {
  return outermost(child(table, 'tblGrid'), 'gridCol').map((column) => numberAttribute(column, 'w') ?? 0);
}
