import { statedHeight } from '../../../model/kept/form';
import { findAll, named, valueOf, without, type Kept, type KeptNode } from '../../../model/kept/nodes';
import type { FixedRow, KeptTable, RowFormat } from '../../../model/kept/table';
import { twips, type Twips } from '../../../model/length';
import { CELL_MARGIN } from '../tables';
import { cellsInLine, type Structure } from './bands';
import type { ReadItem } from './items';
import { logColumnsOf, type ReadLog } from './log';
import type { ReadCell, ReadRow, ReadTable } from './rows';

/** What a cell or row says of its place in the grid, which is laid out anew. */
export const PLACING = [
  'w:tcW',
  'w:gridSpan',
  'w:hMerge',
  'w:gridBefore',
  'w:gridAfter',
  'w:wBefore',
  'w:wAfter',
];

export type Look = Omit<KeptTable, 'model' | 'settings' | 'pictureRoom'> & {
  grid: boolean;
  /** Of each row of pictures with its caption rows; 0 where the table states none. */
  rowHeights: Twips[];
};

/** The table's own properties, then those of its style and the styles under that. */
function propertySources(properties: Kept): Kept[] {
  const styles = named(properties, 'w:tblStyle')?.definitions ?? [];
  return [
    properties,
    ...styles.toReversed().map((style) => named(style.children, 'w:tblPr')?.children ?? []),
  ];
}

function hasLines(borders: KeptNode | undefined): boolean {
  return borders?.children.some((edge) => !['nil', 'none'].includes(valueOf(edge) ?? 'nil')) ?? false;
}

function cellMarginOf(properties: Kept, cell: Kept = []): Twips {
  const sources = [
    named(cell, 'w:tcMar'),
    ...propertySources(properties).map((each) => named(each, 'w:tblCellMar')),
  ];
  const side = (...names: string[]): number =>
    Number(
      valueOf(
        findAll(
          sources.flatMap((each) => each ?? []),
          ...names,
        )[0],
        'w:w',
      ) ?? CELL_MARGIN,
    ) || 0;
  return twips((side('w:left', 'w:start') + side('w:right', 'w:end')) / 2);
}

/** The cells of the fullest row of pictures, without the narrow empty ones that only part the others. */
function columnsOf({ bands }: Structure): ReadCell[] {
  const rows = bands.map(({ pictureRow }) => pictureRow);
  const { cells = [] } =
    rows.reduce<ReadRow | undefined>(
      (most, row) => (most && most.cells.length >= row.cells.length ? most : row),
      undefined,
    ) ?? {};
  const widest = Math.max(...cells.map(({ width }) => width));
  return cells.filter(
    (cell) =>
      cell.width > widest / 2 ||
      rows.some((row) => cellsInLine(cell, row).some(({ holds }) => holds === 'picture')),
  );
}

function formatOf(row: ReadRow | undefined, columns: ReadCell[]): RowFormat | undefined {
  return (
    row && {
      properties: without(row.properties, ...PLACING, 'w:tblHeader'),
      cells: columns.map((column) =>
        without(cellsInLine(column, row)[0]?.properties ?? [], ...PLACING, 'w:vMerge'),
      ),
    }
  );
}

/** Stripes and chequers belong to the table. Any other shading marks a picture. */
function followsPattern(formats: RowFormat[][], structure: Structure, columns: ReadCell[]): boolean {
  const shade = (band: number, row: number, column: number): string =>
    JSON.stringify(named(formats[band]?.[row]?.cells[column], 'w:shd')?.attributes);
  const repeats = formats.every((rows, band) =>
    rows.every(({ cells }, row) =>
      cells.every((_, column) => {
        const [own] = columns[column] ? cellsInLine(columns[column], structure.bands[band]?.pictureRow) : [];
        return own?.holds !== 'picture' || shade(band, row, column) === shade(band % 2, row, column % 2);
      }),
    ),
  );
  const [lower, right] = [Math.min(formats.length - 1, 1), Math.min(columns.length - 1, 1)];
  const [a, b, c, d] = [shade(0, 0, 0), shade(0, 0, right), shade(lower, 0, 0), shade(lower, 0, right)];
  const isUniform = a === b && a === c && a === d;
  const alternates = (a === b && c === d) || (a === c && b === d) || (a === d && b === c);
  return repeats && (isUniform || (alternates && formats.length * columns.length > 2));
}

function commonest<T>(values: T[]): T | undefined {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

export function shadingOf({ cells }: ReadItem): Kept[] {
  return cells.map((cell) => cell?.properties.filter(({ name }) => name === 'w:shd') ?? []);
}

export function readLook(
  { head, rows, fieldCells }: ReadTable & ReadLog,
  structure: Structure,
  items: ReadItem[],
  paragraphsOf: (cell: ReadCell) => Kept,
): Look {
  const properties = named(head, 'w:tblPr')?.children ?? [];
  const columns = columnsOf(structure);
  const found = structure.bands.map((band) => band.rows.map((row) => formatOf(row, columns)));
  const formats = found.map((band) =>
    band.map(
      (format, row) => format ?? found.find((other) => other[row])?.[row] ?? { properties: [], cells: [] },
    ),
  );
  const fixed = ({ properties: own, cells }: ReadRow): FixedRow => ({
    properties: without(own, ...PLACING),
    cells: cells.map((cell) => ({
      properties: without(cell.properties, ...PLACING),
      width: cell.width,
      paragraphs: paragraphsOf(cell),
    })),
  });
  const pictureCell = items[0]?.pictureCell.properties;
  const borders = propertySources(properties)
    .map((each) => named(each, 'w:tblBorders'))
    .find(Boolean);
  const logColumns = logColumnsOf(fieldCells);
  // Only in a log may a row of ours split.
  const isOurs =
    valueOf(named(properties, 'w:tblLayout'), 'w:type') === 'fixed' &&
    structure.bands.every(
      ({ rows: own, pictureRow }) =>
        own.length === 1 && (logColumns ?? named(pictureRow.properties, 'w:cantSplit')),
    ) &&
    items.some(({ pictureParagraph }) => findAll([pictureParagraph], 'w:snapToGrid').length > 0);
  // We write as many rows as the geometry says, even where the pictures run out.
  const measured: { properties: Kept }[][] = isOurs
    ? rows
        .filter((row) => !structure.above.includes(row) && !structure.below.includes(row))
        .map((row) => [row])
    : formats;
  const usual = commonest(items.map((item) => JSON.stringify(shadingOf(item))));
  return {
    properties,
    columnWidths: columns.map(({ width }) => width),
    logColumns,
    cellMargin: cellMarginOf(properties, pictureCell),
    above: structure.above.map(fixed),
    below: structure.below.map(fixed),
    formats,
    isOurs,
    grid: hasLines(borders) || hasLines(named(pictureCell, 'w:tcBorders')),
    shadingTravels: !followsPattern(formats, structure, columns),
    usualShading: items.map(shadingOf).find((each) => JSON.stringify(each) === usual) ?? [],
    rowHeights: measured.map((band) => twips(band.reduce((sum, row) => sum + statedHeight(row), 0))),
  };
}
