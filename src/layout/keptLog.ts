// A log that is in the document: its settings, and the cell of fields beside each picture.
import { isNamed, PHOTO_LOG_FIELDS } from '../model/fields';
import { without, withoutBookmarks, type Kept } from '../model/kept';
import { bookmarksOf, fieldsIn, withValue } from '../model/keptFields';
import type { KeptTable } from '../model/keptTable';
import { EMU_PER_TWIP, twips, type Twips } from '../model/length';
import { textArea, type Page } from '../model/page';
import type { Picture } from '../model/picture';
import { MAX_ROWS, type Field, type Settings } from '../model/settings';
import { fieldValue } from '../model/values';
import { cellSize, findMisfit } from './cellSize';
import { GRID_LINE, type Block, type RowPlan, type TextBlock } from './plan';

/** A caption and the space round it and its picture. */
const ROW_OVERHEAD = 600;

/** In order of first appearance. New pictures get their values as the user's own fields, or a photo log's, give them. */
function fieldsOf(pictures: readonly Picture[], current: Settings): Field[] {
  const fields: Field[] = [];
  for (const name of new Set(pictures.flatMap((picture) => Object.keys(picture.fields)))) {
    const known = [...current.fields, ...PHOTO_LOG_FIELDS].find((field) => isNamed(field, name));
    if (!fields.some((field) => isNamed(field, name))) fields.push({ name, template: known?.template ?? '' });
  }
  return fields;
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
  const stated = rowHeights.filter(Boolean).toSorted((a, b) => a - b);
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
    columnWidth: width === undefined || width === size.width ? 'auto' : width,
    rowHeight: height === size.height ? 'page' : height,
  };
  return findMisfit(page, typed) ? filling : typed;
}

/**
 * The paragraphs that a picture has keep their formats and links while their values stay, and a new picture's copy the
 * table's. `planned` has a block for each field, for those that the table does not have yet.
 */
export function keptFieldBlocks(
  picture: Picture,
  planned: TextBlock[],
  table: KeptTable,
  settings: Settings,
): Block[] {
  const own = fieldsIn(picture.carried?.fieldsCell?.paragraphs ?? []);
  const models = fieldsIn(withoutBookmarks(table.model.fieldsCell?.paragraphs ?? [])).fields;
  const kept = (paragraphs: Kept): Block[] =>
    paragraphs.length > 0 ? [{ kind: 'kept', kept: paragraphs }] : [];
  const shown = settings.fields.flatMap((field, index): Block[] => {
    const [old, model, read] = [own.fields, models, table.settings.fields].map((all) =>
      all.findIndex((each) => isNamed(each, field.name)),
    ) as [number, number, number];
    const source = own.fields[old] ?? models[model];
    if (!source) return planned.slice(index, index + 1);
    // A value that is blank in the document stays so, until the user gives the field another template.
    const isAsRead = old >= 0 && table.settings.fields[read]?.template === field.template;
    const value = fieldValue(picture, isAsRead ? { ...field, template: '' } : field, settings);
    // A copy is written afresh even where its value is the same, since the model's may be a link.
    const paragraph = withValue(old >= 0 ? source : { ...source, value: '\0' }, value);
    return kept([paragraph, ...(old >= 0 ? source.further : [])]);
  });
  const removed = own.fields.filter(({ name }) => !settings.fields.some((field) => isNamed(field, name)));
  return [
    ...kept(own.above),
    ...shown,
    ...kept(removed.flatMap((each) => [...bookmarksOf(each), ...each.further])),
  ];
}

/** A log that becomes a grid keeps its fields, under each picture. */
export function withFieldsBelow(picture: Picture, table: KeptTable, settings: Settings): Picture {
  const { carried } = picture;
  if (!carried?.fieldsCell || settings.layout === 'log') return picture;
  const blocks = keptFieldBlocks(picture, [], table, settings);
  const paragraphs = blocks.flatMap((block) => (block.kind === 'kept' ? block.kept : []));
  const cells = carried.cells.with(-1, [...(carried.cells.at(-1) ?? []), ...paragraphs]);
  return { ...picture, carried: { ...carried, cells, fieldsCell: undefined } };
}

/** Puts the fields beside the picture again, once `band` has given its cell the table's structure and look. */
export function withFieldsCell(
  band: RowPlan[],
  planned: RowPlan,
  table: KeptTable,
  keepsLines: boolean,
): RowPlan[] {
  const [, fields] = planned.cells;
  if (!fields) return band;
  const properties = (fields.picture?.carried?.fieldsCell ?? table.model.fieldsCell)?.properties;
  const kept = properties && without(properties, ...(keepsLines ? [] : ['w:tcBorders']));
  const cell = kept ? { ...fields, shading: undefined, kept } : fields;
  const { statedHeight, canSplit } = planned;
  return band.map((row) => {
    if (!row.cells[0]?.blocks.some(({ kind }) => kind === 'picture'))
      return { ...row, cells: [...row.cells, { ...cell, blocks: [] }] };
    const own = without(row.kept ?? [], ...(canSplit ? ['w:cantSplit'] : []));
    const height = band.length === 1 ? statedHeight : undefined;
    return { ...row, cells: [...row.cells, cell], statedHeight: height, canSplit, kept: own };
  });
}
