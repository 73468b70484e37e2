// Gives the rows of a plain grid the structure and the look of the table that is being edited.
import { sumOf } from '../../model/collections';
import { labelNodes, marksRound, sideOf } from '../../model/kept/caption';
import type { Carried, CellPart } from '../../model/kept/carried';
import {
  findAll,
  keptNode,
  named,
  replaced,
  textOf,
  valueOf,
  without,
  propertiesOf,
  type Kept,
  type KeptNode,
} from '../../model/kept/nodes';
import type { KeptTable, RowFormat } from '../../model/kept/table';
import { EMU_PER_TWIP, twips, type Twips } from '../../model/length';
import type { Settings } from '../../model/settings';
import { captionHeight } from '../captionHeight';
import {
  GRID_LINE,
  type Block,
  type CaptionBlock,
  type CellPlan,
  type ParagraphFormat,
  type PictureBlock,
  type RowPlan,
} from '../plan';

/** What the user left as it was read. */
export interface Unchanged {
  geometry: boolean;
  grid: boolean;
  placement: boolean;
  alignment: boolean;
}

export interface Restyling {
  table: KeptTable;
  settings: Settings;
  unchanged: Unchanged;
  /** Inside a cell's margins. */
  width: Twips;
}

/** An upper estimate for the user's paragraphs, whose font may be a size larger than a caption's. */
export function paragraphsHeight(paragraphs: Kept, width: Twips): number {
  const lines = paragraphs.flatMap((paragraph) => textOf([paragraph]).split('\n'));
  const text = lines.reduce((sum, line) => sum + captionHeight({ lead: line, tail: '' }, width, 12), 0);
  const pictures = findAll(paragraphs, 'wp:extent').reduce(
    (sum, extent) => sum + Number(valueOf(extent, 'cy')) / EMU_PER_TWIP,
    0,
  );
  return text + pictures;
}

export function furtherParagraphs(carried: Carried | undefined): Kept {
  return carried?.cells.flat().filter((part) => typeof part !== 'string') ?? [];
}

/** The first and the last keep their places, as they may have the outer border. Stripes go on between them. */
function placeLike(index: number, count: number, oldCount: number): number {
  if (count === oldCount || index === 0) return Math.min(index, oldCount - 1);
  if (index === count - 1) return oldCount - 1;
  return oldCount > 2 ? 1 : oldCount - 1;
}

function hasCaptionRow({ cells }: Carried): boolean {
  return cells.some((parts) => parts.includes('caption') && !parts.includes('picture'));
}

/** The item's parts in each row of the band, with a place for its caption. */
function partsOf(carried: Carried | undefined, { table, settings, unchanged }: Restyling): CellPart[][] {
  const usual = table.model.cells.map((parts) => parts.filter((part) => typeof part === 'string'));
  let cells = carried?.cells ?? usual;
  const captionRow = usual.findIndex((parts) => parts.includes('caption'));
  const hasPlace = cells.flat().includes('caption');
  if (hasCaptionRow(table.model))
    return hasPlace ? cells : cells.map((parts, row) => (row === captionRow ? ['caption', ...parts] : parts));
  if (hasPlace && unchanged.placement) return cells;
  cells = cells.map((parts) => parts.filter((part) => part !== 'caption'));
  const pair: CellPart[] = settings.placement === 'above' ? ['caption', 'picture'] : ['picture', 'caption'];
  return cells.map((parts) => parts.flatMap((part) => (part === 'picture' ? pair : [part])));
}

function keptFormat(format: ParagraphFormat, kept: Kept, { unchanged }: Restyling): ParagraphFormat {
  return { ...format, kept, isKeptWhole: unchanged.geometry && unchanged.placement };
}

function pictureBlock(block: PictureBlock, hasCaption: boolean, restyling: Restyling): PictureBlock {
  const { carried } = block.picture;
  const { pictureParagraph, frame } = carried ?? restyling.table.model;
  const properties = propertiesOf(pictureParagraph);
  // Our own spacing lines a picture up with its neighbours, which may be others now.
  const spacing = { 'w:before': String(block.format.before), 'w:after': String(block.format.after) };
  const respaced = properties.map((node) =>
    node.name === 'w:spacing' ? { ...node, attributes: { ...node.attributes, ...spacing } } : node,
  );
  const format = keptFormat(block.format, restyling.table.isOurs ? respaced : properties, restyling);
  const { settings, table } = restyling;
  const outline = settings.outline === table.settings.outline ? undefined : settings.outline;
  if (!carried) return { ...block, format, frame, outline };
  // The bookmarks of a caption that is no longer shown stay with its picture.
  const { caption } = carried;
  const marks =
    caption && !hasCaption
      ? marksRound([...labelNodes(caption), ...caption.separator, ...caption.text]).flat()
      : [];
  const runs = without(pictureParagraph.children, 'w:pPr');
  const beside = table.settings.placement === 'above' ? [...marks, ...runs] : [...runs, ...marks];
  return { ...block, format, frame, outline, beside };
}

function captionBlock(block: CaptionBlock, restyling: Restyling): CaptionBlock {
  if (!block.kept) return block;
  const { properties } = block.kept;
  const aligned = [
    ...without(properties, 'w:jc'),
    keptNode('w:jc', { 'w:val': sideOf(block.format.alignment, properties) }),
  ];
  return {
    ...block,
    format: keptFormat(block.format, restyling.unchanged.alignment ? properties : aligned, restyling),
  };
}

function blocksOf({ blocks, picture }: CellPlan, restyling: Restyling): Block[][] {
  const caption = blocks.find((block) => block.kind === 'caption');
  const shown = blocks.find((block) => block.kind === 'picture');
  if (!shown) return [];
  const blockOf = (part: CellPart): Block | undefined => {
    if (part === 'picture') return pictureBlock(shown, caption !== undefined, restyling);
    return part === 'caption' ? caption && captionBlock(caption, restyling) : { kind: 'kept', kept: [part] };
  };
  return partsOf(picture?.carried, restyling).map((parts) => parts.flatMap((part) => blockOf(part) ?? []));
}

export function alignmentIn(properties: Kept): CellPlan['verticalAlignment'] {
  const value = valueOf(named(properties, 'w:vAlign'));
  return value === 'center' || value === 'bottom' ? value : 'top';
}

/** An exact height would clip what is added. */
function atLeast(node: KeptNode): Kept | undefined {
  return node.name === 'w:trHeight'
    ? [{ ...node, attributes: { ...node.attributes, 'w:hRule': 'atLeast' } }]
    : undefined;
}

function textHeight(blocks: Block[], width: Twips): number {
  const heights = blocks.map((block) =>
    block.kind === 'kept' ? paragraphsHeight(block.kept, width) : block.kind === 'caption' ? block.height : 0,
  );
  return sumOf(heights);
}

/** One row of the grid as its band: the row of pictures, and the rows of text above and below it. */
export function bandOf(row: RowPlan, index: number, count: number, restyling: Restyling): RowPlan[] {
  const { table, settings, unchanged, width } = restyling;
  const { formats, model, isOurs } = table;
  const keepsSizes = unchanged.geometry && !isOurs;
  const contents = row.cells.map((cell) => blocksOf(cell, restyling));
  const pictureRow = model.cells.findIndex((parts) => parts.includes('picture'));
  const stripe = (place: number, oldCount: number): number => Math.min(place % 2, oldCount - 1);

  function cellAt(cell: CellPlan, column: number, part: number, { cells }: RowFormat): CellPlan {
    const edges = cells[placeLike(column, row.cells.length, cells.length)] ?? [];
    const striped = formats[stripe(index, formats.length)]?.[part]?.cells[stripe(column, cells.length)] ?? [];
    const shading = table.shadingTravels
      ? ((cell.picture?.carried?.shading ?? table.usualShading)[part] ?? [])
      : striped.filter(({ name }) => name === 'w:shd');
    const kept = [...without(edges, 'w:shd', ...(unchanged.grid ? [] : ['w:tcBorders'])), ...shading];
    const planned = hasCaptionRow(model) ? 'center' : cell.verticalAlignment;
    const verticalAlignment = keepsSizes || part !== pictureRow ? alignmentIn(edges) : planned;
    return { ...cell, blocks: contents[column]?.[part] ?? [], kept, verticalAlignment };
  }

  const rows = (formats[placeLike(index, count, formats.length)] ?? []).map((format, part): RowPlan => {
    const cells = row.cells.map((cell, column) => cellAt(cell, column, part, format));
    const properties = without(format.properties, ...(unchanged.grid ? [] : ['w:tblPrEx']));
    return {
      cells,
      page: row.page,
      height: twips(
        part === pictureRow
          ? 0
          : Math.max(...cells.map(({ blocks }) => textHeight(blocks, width))) + GRID_LINE,
      ),
      exactHeight: row.exactHeight && !keepsSizes && part === pictureRow,
      kept: keepsSizes ? replaced(properties, atLeast) : without(properties, 'w:trHeight'),
    };
  });
  const others = rows.reduce((sum, { height }) => sum + height, 0);
  const shown = rows
    .map((each, part) =>
      part === pictureRow ? { ...each, height: twips(Math.max(row.height - others, 0)) } : each,
    )
    .filter(({ cells }, part) => part === pictureRow || cells.some(({ blocks }) => blocks.length > 0));
  if (hasCaptionRow(model) && settings.placement !== table.settings.placement) shown.reverse();
  return shown.map((each, part) => ({ ...each, keepWithNext: part < shown.length - 1 }));
}
