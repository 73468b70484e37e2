// A log that is in the document: its settings and its rows.
import { photoLogFields } from '../../model/fields';
import { fieldsIn } from '../../model/kept/fields';
import { named, valueOf, without } from '../../model/kept/nodes';
import type { KeptTable } from '../../model/kept/table';
import { EMU_PER_TWIP, twips, type Twips } from '../../model/length';
import { textArea, type Page } from '../../model/page';
import type { Picture } from '../../model/picture';
import { MAX_FIELDS, MAX_ROWS, type Field, type Settings } from '../../model/settings';
import { nameKey } from '../../model/values';
import { cellSize, logPictureWidth } from '../cellSize';
import { findMisfit } from '../misfit';
import { GRID_LINE, type RowPlan } from '../plan';
import { alignmentIn, type Restyling } from './keptRows';

/** A caption and the space round it and its picture. */
const ROW_OVERHEAD = 600;

/** In order of first appearance. New pictures get their values as the user's own fields, or a photo log's, give them. */
function fieldsOf(pictures: readonly Picture[], current: Settings): Field[] {
  const templates = new Map(
    [...photoLogFields(), ...current.fields].map(({ name, template }) => [nameKey(name), template]),
  );
  const fields = new Map<string, Field>();
  for (const { name } of pictures.flatMap(
    ({ carried }) => fieldsIn(carried?.fieldsCell?.paragraphs ?? []).fields,
  )) {
    const key = nameKey(name);
    if (!fields.has(key)) fields.set(key, { name, template: templates.get(key) ?? '' });
  }
  return [...fields.values()].slice(0, MAX_FIELDS);
}

/** The settings that describe a log. `rowHeights` are 0 where it states none. */
export function logSettings(
  pictures: readonly Picture[],
  table: KeptTable,
  rowHeights: Twips[],
  page: Page,
): Settings {
  const { settings: current, logColumns: [width] = [] } = table;
  const tallest = Math.max(...pictures.map(({ placed }) => (placed?.size.height ?? 0) / EMU_PER_TWIP));
  // We make a row that may split far taller than the rest.
  const isUsual = (row: number): boolean =>
    !table.isOurs || !!named(table.formats[row]?.[0]?.properties, 'w:cantSplit');
  const stated = rowHeights.filter((height, row) => height > 0 && isUsual(row)).toSorted((a, b) => a - b);
  const usual = stated[Math.floor(stated.length / 2)] ?? 0;
  const height = twips(usual > tallest ? usual + (current.grid ? GRID_LINE : 0) : tallest + ROW_OVERHEAD);
  const rows = Math.max(1, Math.min(Math.floor(textArea(page).height / height), MAX_ROWS));
  const filling: Settings = {
    ...current,
    layout: 'log',
    fields: fieldsOf(pictures, current),
    rows,
    columns: 1,
    columnWidth: 'auto',
    rowHeight: 'page',
    fit: 'contain',
  };
  const size = cellSize(page, filling);
  const typed: Settings = {
    ...filling,
    columnWidth:
      width === undefined || width === logPictureWidth(textArea(page).width, height) ? 'auto' : width,
    rowHeight: height === size.height ? 'page' : height,
  };
  return findMisfit(page, typed) ? filling : typed;
}

/**
 * Rows on the first page, and the last row, may be lower than the rest so as to fit. Their places keep that height,
 * and a picture that stays where it is keeps its row as it is.
 */
function statedHeightOf(
  planned: RowPlan,
  index: number,
  { table, settings, unchanged }: Restyling,
): Twips | undefined {
  const { properties } = table.formats[index]?.[0] ?? {};
  const old = Number(valueOf(named(properties, 'w:trHeight')));
  const { statedHeight, canSplit, cells } = planned;
  const couldSplit = !named(properties, 'w:cantSplit');
  if (!unchanged.geometry || !old || !statedHeight || canSplit !== couldSplit) return statedHeight;
  const height = old + (settings.grid ? GRID_LINE : 0);
  return twips(cells[0]?.picture?.carried?.index === index ? height : Math.min(height, statedHeight));
}

/** Puts the fields beside the picture again, once `band` has given its cell the table's structure and look. */
export function withFieldsCell(
  band: RowPlan[],
  planned: RowPlan,
  index: number,
  restyling: Restyling,
): RowPlan[] {
  const { table, unchanged } = restyling;
  const [, fields] = planned.cells;
  if (!fields) return band;
  const properties = (fields.picture?.carried?.fieldsCell ?? table.model.fieldsCell)?.properties;
  const kept = properties && without(properties, ...(unchanged.grid ? [] : ['w:tcBorders']));
  const cell = kept ? { ...fields, shading: undefined, kept, verticalAlignment: alignmentIn(kept) } : fields;
  const { canSplit } = planned;
  return band.map((row) => {
    if (!row.cells[0]?.blocks.some(({ kind }) => kind === 'picture'))
      return { ...row, cells: [...row.cells, { ...cell, blocks: [] }] };
    const own = without(row.kept ?? [], ...(canSplit ? ['w:cantSplit'] : []));
    const statedHeight = band.length === 1 ? statedHeightOf(planned, index, restyling) : undefined;
    return { ...row, cells: [...row.cells, cell], statedHeight, canSplit, kept: own };
  });
}
