import { sumOf } from '../../model/collections';
import { closeBookmarks } from '../../model/kept/caption';
import { statedHeight } from '../../model/kept/form';
import { keptNode, without } from '../../model/kept/nodes';
import type { FixedRow, KeptTable } from '../../model/kept/table';
import { emu, EMU_PER_TWIP, twips, type Twips } from '../../model/length';
import { cropIn } from '../../model/marks';
import type { Picture } from '../../model/picture';
import type { Settings } from '../../model/settings';
import { cellWidths, GRID_LINE, type RowPlan, type TablePlan } from '../plan';
import { fitPicture, type Departures } from '../row';
import { planTable, type TableContext } from '../table';
import { KeptCaptions, takesNumber } from './keptCaption';
import { KeptFields } from './keptFields';
import { withFieldsCell } from './keptLog';
import { alignmentIn, bandOf, furtherParagraphs, paragraphsHeight, type Unchanged } from './keptRows';

const GEOMETRY = ['layout', 'rows', 'columns', 'columnWidth', 'rowHeight', 'fit'] as const;

function unchangedOf({ settings: read }: KeptTable, settings: Settings): Unchanged {
  return {
    geometry: GEOMETRY.every((key) => read[key] === settings[key]),
    grid: read.grid === settings.grid,
    placement: read.placement === settings.placement && read.captions === settings.captions,
    alignment: read.alignment === settings.alignment,
  };
}

function fixedHeight({ properties, cells }: FixedRow): Twips {
  const stated = statedHeight({ properties });
  return twips(
    Math.max(stated, ...cells.map(({ paragraphs, width }) => paragraphsHeight(paragraphs, width))) +
      GRID_LINE,
  );
}

/** The page without the room that the header rows take. */
export function roomOf(
  context: TableContext,
  { above, countsMarginsOnly }: KeptTable,
  isSameGeometry: boolean,
): TableContext {
  const page =
    countsMarginsOnly && isSameGeometry
      ? { ...context.page, bands: undefined, start: undefined }
      : context.page;
  return { ...context, page: { ...page, height: twips(page.height - sumOf(above.map(fixedHeight))) } };
}

function departuresOf(table: KeptTable, settings: Settings, unchanged: Unchanged): Departures {
  const captions = new KeptCaptions(table, settings);
  const fields = new KeptFields(table, settings);
  const { cellMargin, pictureRoom, formats } = table;
  const columnWidths = unchanged.geometry
    ? (table.logColumns ?? (table.isOurs ? undefined : table.columnWidths))
    : undefined;
  const furtherRows = (formats[0]?.length ?? 1) - 1;
  return {
    columnWidths,
    cellMargin,
    takesNumber,
    fields: (picture, planned) => fields.blocksOf(picture, planned),
    caption: (picture, number) => captions.of(picture, number),
    furtherHeight: ({ carried }, width) =>
      paragraphsHeight(furtherParagraphs(carried), width) + furtherRows * GRID_LINE,
    size(picture, column, most) {
      if (!unchanged.geometry) return undefined;
      const width = (!table.logColumns && columnWidths?.[column]) || most.width + 2 * cellMargin;
      const { placed } = picture;
      const keepsShape = placed?.edits.rotation === picture.edits.rotation && !cropIn(picture.edits.marks);
      if (placed?.sizedByHand && keepsShape) {
        // Word lets a picture reach into its cell's margins.
        const scale = Math.min(
          1,
          (width * EMU_PER_TWIP) / placed.size.width,
          (most.height * EMU_PER_TWIP) / placed.size.height,
        );
        return {
          width: emu(placed.size.width * scale),
          height: emu(placed.size.height * scale),
          crop: placed.crop,
        };
      }
      if (!pictureRoom) return undefined;
      const box = {
        width: twips(Math.min(width - 2 * cellMargin, pictureRoom.width / EMU_PER_TWIP)),
        height: twips(Math.min(most.height, pictureRoom.height / EMU_PER_TWIP)),
      };
      return fitPicture(picture, box, 'contain', false);
    },
  };
}

interface WideRow {
  row: RowPlan;
  widths: number[];
}

/** Its cells keep their shares of the table's width. */
function fixedRow(fixed: FixedRow, total: number, page: number, { grid }: Unchanged): WideRow {
  const scale = total / sumOf(fixed.cells.map(({ width }) => width));
  const cells = fixed.cells.map(({ properties, paragraphs }) => ({
    span: 1,
    verticalAlignment: alignmentIn(properties),
    blocks: [{ kind: 'kept', kept: paragraphs } as const],
    kept: grid ? properties : without(properties, 'w:tcBorders'),
  }));
  const row = { cells, page, height: fixedHeight(fixed), exactHeight: false, kept: fixed.properties };
  return { row, widths: fixed.cells.map(({ width }) => width * scale) };
}

/** The table's columns are cut at every edge that any row has. */
function onOneGrid(rows: WideRow[], pictureColumns: Twips[]): Pick<TablePlan, 'rows' | 'columnWidths'> {
  const edgesOf = (widths: number[]): number[] =>
    widths.map((_, index) => Math.round(sumOf(widths.slice(0, index + 1))));
  const edges = edgesOf(pictureColumns);
  const snapped = rows.map(({ widths }) =>
    edgesOf(widths).map(
      (edge) => edges.find((known) => Math.abs(known - edge) <= 10) ?? (edges.push(edge), edge),
    ),
  );
  edges.sort((a, b) => a - b);
  return {
    columnWidths: edges.map((edge, index) => twips(edge - (edges[index - 1] ?? 0))),
    rows: rows.map(({ row }, index) => {
      const ends = snapped[index]?.map((edge) => edges.indexOf(edge)) ?? [];
      return {
        ...row,
        cells: row.cells.map((cell, at) => ({ ...cell, span: (ends[at] ?? 0) - (ends[at - 1] ?? -1) })),
      };
    }),
  };
}

/** The pictures' places and sizes alone, one row for each band. */
export function planKeptGrid(
  pictures: readonly Picture[],
  settings: Settings,
  context: TableContext,
  table: KeptTable,
): TablePlan {
  const unchanged = unchangedOf(table, settings);
  const departures = departuresOf(table, settings, unchanged);
  // The table stays one table, under whatever heading it has.
  return planTable(
    pictures,
    { ...settings, groupBy: 'none' },
    { ...roomOf(context, table, unchanged.geometry), departures },
  );
}

/** Lays the list out again as a table of the document, which keeps its look. Throws as `planTable` does. */
export function planKeptTable(
  pictures: readonly Picture[],
  settings: Settings,
  context: TableContext,
  table: KeptTable,
): TablePlan {
  const unchanged = unchangedOf(table, settings);
  const fields = new KeptFields(table, settings);
  const ready = pictures
    .map((picture) => fields.below(picture))
    .map((picture) =>
      unchanged.placement
        ? picture
        : { ...picture, carried: picture.carried && closeBookmarks(picture.carried) },
    );
  const grid = planKeptGrid(ready, settings, context, table);
  const width = twips(Math.min(...grid.columnWidths) - 2 * grid.cellMargin);
  const shown = grid.rows.filter(({ cells }) => table.isOurs || cells[0]?.picture);
  const bands = shown.flatMap((row, index) => {
    const restyling = { table, settings, unchanged, width };
    if (settings.layout === 'grid') return bandOf(row, index, shown.length, restyling);
    const band = bandOf({ ...row, cells: row.cells.slice(0, 1) }, index, shown.length, restyling);
    return withFieldsCell(band, row, index, restyling);
  });
  const total = sumOf(grid.columnWidths);
  const rows = [
    ...table.above
      .map((row) => fixedRow(row, total, 0, unchanged))
      .map(({ row, widths }) => ({ row: { ...row, keepWithNext: true }, widths })),
    ...bands.map((row) => ({ row, widths: cellWidths(grid, row) })),
    ...table.below.map((row) => fixedRow(row, total, bands.at(-1)?.page ?? 0, unchanged)),
  ];
  const centred = [...without(table.properties, 'w:tblInd', 'w:jc'), keptNode('w:jc', { 'w:val': 'center' })];
  const kept = { properties: unchanged.geometry ? table.properties : centred, keepsLines: unchanged.grid };
  return { ...grid, ...onOneGrid(rows, grid.columnWidths), kept };
}
