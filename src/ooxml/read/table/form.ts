import { UserError } from '../../../model/errors';
import type { Form, FormCell, FormRow } from '../../../model/kept/form';
import {
  findAll,
  isBookmarkEdge,
  named,
  replaced,
  valueOf,
  without,
  type Kept,
  type KeptNode,
  type Link,
} from '../../../model/kept/nodes';
import { sentences, t } from '../../../model/language/translate';
import { twips, type Twips } from '../../../model/length';
import type { Media } from '../../../model/media';
import { Keeper } from '../keep';
import { attribute, child, childElements, descendants, isWord, outermost } from '../nodes';
import { relationshipIds } from '../resources';
import { StyleSheet } from '../styles';
import { CELL_MARGIN, gridOf } from '../tables';
import { describeObstacle, obstacleIn, type Obstacle } from './obstacles';
import { rowsAndMarks, type CellPlace, type TablePiece } from './pieces';
import { bookmarkRenumbering, Rows, type ReadRow } from './rows';
import { resolve } from './targets';

type Targets = ReadonlyMap<string, Media | Link>;

/** A control round a cell or a paragraph goes inside the paragraph, where it looks and works the same. */
function controlsInside(nodes: Kept): Kept {
  return replaced(nodes, (node) => {
    if (node.name === 'w:p') return [node];
    const content = node.name === 'w:sdt' && named(node.children, 'w:sdtContent');
    if (!content) return undefined;
    const round = (runs: Kept): KeptNode => ({
      ...node,
      children: node.children.map((each) => (each === content ? { ...content, children: runs } : each)),
    });
    return replaced(controlsInside(content.children), (inner) => {
      if (inner.name !== 'w:p') return undefined;
      const properties = inner.children.filter(({ name }) => name === 'w:pPr');
      return [{ ...inner, children: [...properties, round(without(inner.children, 'w:pPr'))] }];
    });
  });
}

function marginsOf(cell: Kept, table: Kept): FormCell['margins'] {
  const styles = named(table, 'w:tblStyle')?.definitions?.toReversed() ?? [];
  const sources = [
    named(cell, 'w:tcMar'),
    ...[table, ...styles.map(({ children }) => named(children, 'w:tblPr')?.children)].map((each) =>
      named(each, 'w:tblCellMar'),
    ),
  ];
  const side = (usual: number, ...names: string[]): number =>
    sources
      .flatMap((source) => names.map((name) => Number(valueOf(named(source?.children, name), 'w:w'))))
      .find(Number.isFinite) ?? usual;
  return {
    across: side(CELL_MARGIN, 'w:left', 'w:start') + side(CELL_MARGIN, 'w:right', 'w:end'),
    down: side(0, 'w:top') + side(0, 'w:bottom'),
  };
}

function continues({ properties }: Pick<FormCell, 'properties'>, merge: string): boolean {
  return named(properties, merge) !== undefined && valueOf(named(properties, merge)) !== 'restart';
}

function formRows(rows: ReadRow[], table: Kept): FormRow[] {
  const mergedRows = (row: number, left: number): number => {
    let end = row + 1;
    while (rows[end]?.cells.some((cell) => cell.left === left && continues(cell, 'w:vMerge'))) end++;
    return end - row;
  };
  return rows.map(({ properties, cells }) => ({
    properties,
    cells: cells.map((cell, column) => {
      let { width }: { width: number } = cell;
      for (let next; (next = cells[++column]) && continues(next, 'w:hMerge');) width += next.width;
      const isHidden = continues(cell, 'w:vMerge') || continues(cell, 'w:hMerge');
      return {
        properties: cell.properties,
        paragraphs: cell.paragraphs,
        left: cell.left,
        width: twips(width),
        margins: marginsOf(cell.properties, table),
        rowSpan: isHidden ? 0 : mergedRows(cell.row, cell.left),
      };
    }),
  }));
}

/** Without `targets` it has the form's shape and text, but cannot be written back. */
export function readForm(pieces: TablePiece[], textWidth: Twips, targets: Targets[] = []): Form {
  const rows = new Rows(textWidth);
  let head: Omit<Form, 'rows'> | undefined;
  for (const [index, { table, resources }] of pieces.entries()) {
    const keeper = new Keeper(resources, targets[index] ?? new Map());
    const grid = gridOf(table);
    const styles = new StyleSheet(resources.styles);
    head ??= {
      properties: keeper.keep(childElements(child(table, 'tblPr'))),
      columnWidths: grid.map(twips),
      defaults: keeper.keep([
        ...styles.properties(undefined, 'pPr', 'spacing'),
        ...styles.properties(undefined, 'pPr', 'ind'),
        ...styles.properties(undefined, 'rPr', 'sz'),
      ]),
    };
    const nodes = controlsInside(bookmarkRenumbering()(keeper.keep(rowsAndMarks(table))));
    for (const node of findAll(nodes, 'w:tr', 'w:bookmarkStart', 'w:bookmarkEnd'))
      if (isBookmarkEdge(node)) rows.mark(node);
      else rows.add(node, grid);
  }
  const { properties = [], columnWidths = [], defaults = [] } = head ?? {};
  const read = rows.finish();
  // Other programs may leave the grid out, or empty.
  const widest = read.reduce(
    (most, { cells }) => (cells.length > most.length ? cells : most),
    read[0]?.cells ?? [],
  );
  return {
    properties,
    defaults,
    columnWidths: columnWidths.some(Boolean) ? columnWidths : widest.map(({ width }) => width),
    rows: formRows(read, properties),
  };
}

/** A control goes along where it lies within one paragraph's reach, and lets itself be deleted with the old table. */
function isCarried(element: Element): boolean {
  return (
    isWord(element, 'sdt') &&
    descendants(element, 'tr').length === 0 &&
    descendants(element, 'p').length <= 1 &&
    !/^sdt/.test(attribute(child(element, 'sdtPr', 'lock')) ?? '')
  );
}

async function targetsOf({ table, resources }: TablePiece, rowsAbove: number): Promise<Targets> {
  const targets = new Map<string, Media | Link>();
  const rows = outermost(table, 'tr');
  async function admit(element: Element, place?: CellPlace): Promise<void> {
    const refuse = (found: Obstacle): never => {
      throw new UserError(sentences(t('This form cannot be repeated.'), describeObstacle(found, place)));
    };
    const obstacle = obstacleIn(element, isCarried);
    if (obstacle) refuse(obstacle);
    for (const id of relationshipIds(element)) {
      const target = targets.get(id) ?? (await resolve(id, resources));
      targets.set(id, 'length' in target ? refuse(target) : target);
    }
  }
  for (const [row, element] of rows.entries())
    for (const [column, cell] of outermost(element, 'tc').entries())
      await admit(cell, { row: rowsAbove + row, column });
  for (const each of childElements(table)) await admit(each);
  return targets;
}

/** With its pictures and links. Rejects with a `UserError` that names the cell which could not be written back. */
export async function takeForm(pieces: TablePiece[], textWidth: Twips): Promise<Form> {
  const targets: Targets[] = [];
  let rowsAbove = 0;
  for (const piece of pieces) {
    targets.push(await targetsOf(piece, rowsAbove));
    rowsAbove += outermost(piece.table, 'tr').length;
  }
  return readForm(pieces, textWidth, targets);
}
