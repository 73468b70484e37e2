// A photo log: a row for each picture, with its fields in the cell beside it.
import { fieldsIn } from '../model/kept/fields';
import { findAll, named, textOf, valueOf, propertiesOf, type KeptNode } from '../model/kept/nodes';
import { twips, TWIPS_PER_POINT, type Twips } from '../model/length';
import type { Picture } from '../model/picture';
import type { Settings } from '../model/settings';
import { fieldValue } from '../model/values';
import { oneLine } from '../model/words';
import { countLines, leadingOf } from './captionHeight';
import { logPictureWidth } from './cellSize';
import { CELL_SPACING, GRID_LINE, type Block, type CellPlan, type TextBlock } from './plan';
import { planRow, type RowPlanner, type RowRoom } from './row';

const LOG_MARGIN = twips(120);
const LOG_LINE_COLOUR = 'A6A6A6';
const FIELDS_SHADING = 'F4F5F7';
/** Stated, so that the rows hold their fields whatever size the document's Normal style has. */
const FIELD_POINTS = 10;
const NORMAL_POINTS = 12;
const EM = FIELD_POINTS * TWIPS_PER_POINT;
const MOST_SPACING = 80;
/** Word draws one line under a run of paragraphs with equal borders, so neighbours differ by an unseen step. */
const RULE_COLOURS = ['D0D3D8', 'D0D3D9'];
/** The picture's part of the width, in a row whose text would otherwise run past a page. */
const NARROW_PICTURE = 0.25;
const HEADING_ROOM = 1000;

/** "Location: ", also for a name that was typed with its colon. */
export function labelOf(name: string): string {
  return `${oneLine(name).replace(/\s*[:：]$/, '')}: `;
}

/** Fields stand as far apart as a row of this height allows. */
function spacingOf({ fields }: Settings, rowHeight: number): number {
  const spare = rowHeight - fields.length * (leadingOf('') * EM + GRID_LINE) - 2 * CELL_SPACING;
  // The space above a rule is in whole points.
  const points = Math.floor(Math.min(MOST_SPACING, spare / (4 * fields.length)) / TWIPS_PER_POINT);
  return Math.max(0, points) * TWIPS_PER_POINT;
}

function fieldBlocks(picture: Picture, settings: Settings, room: RowRoom): TextBlock[] {
  const spacing = spacingOf(settings, room.box.height);
  return settings.fields.map((field, index, { length }) => ({
    kind: 'text',
    label: labelOf(field.name),
    text: fieldValue(picture, field, settings),
    points: FIELD_POINTS,
    rule: index < length - 1 ? { space: spacing, colour: RULE_COLOURS[index % 2] ?? 'auto' } : undefined,
    format: {
      alignment: room.rightToLeft ? 'right' : 'left',
      before: spacing + (index === 0 ? CELL_SPACING : 0),
      after: index < length - 1 ? 0 : spacing,
      rightToLeft: room.rightToLeft,
    },
  }));
}

function textHeight(label: string, text: string, width: number): number {
  // The label is bold, so a letter is added for each eight of its own.
  const line = 'n'.repeat(Math.ceil(label.length / 8)) + label + text;
  return countLines(line, width / EM) * leadingOf(line) * EM;
}

/** A paragraph of the document's may have a larger font than ours, and spacing that only its style states. */
function keptHeight(paragraph: KeptNode, width: number): number {
  const sizes = findAll([paragraph], 'w:sz').map((size) => Number(valueOf(size)) / 2 || 0);
  const scale = (Math.max(0, ...sizes) || NORMAL_POINTS) / FIELD_POINTS;
  const label = fieldsIn([paragraph]).fields[0]?.label ?? '';
  const properties = propertiesOf(paragraph);
  const space = (side: string): number =>
    Number(valueOf(named(properties, 'w:spacing'), side) ?? MOST_SPACING) || 0;
  const [rule] = findAll(properties, 'w:bottom');
  const ruleHeight = rule ? (Number(valueOf(rule, 'w:space')) || 0) * TWIPS_PER_POINT + GRID_LINE : 0;
  const text = textHeight(label, textOf([paragraph]).slice(label.length), width / scale);
  return scale * text + space('w:before') + space('w:after') + ruleHeight;
}

/** An upper estimate. */
function fieldHeight(block: Block, width: number): number {
  if (block.kind === 'kept')
    return block.kept.reduce((sum, paragraph) => sum + keptHeight(paragraph, width), 0);
  if (block.kind !== 'text') return 0;
  const { label = '', text, format, rule } = block;
  return textHeight(label, text, width) + format.before + format.after + (rule ? rule.space + GRID_LINE : 0);
}

/** As much room above the picture as beside it. */
function inset(blocks: Block[]): Block[] {
  return blocks.map((block, index) =>
    index === 0 && block.kind !== 'kept'
      ? { ...block, format: { ...block.format, before: LOG_MARGIN } }
      : block,
  );
}

/** `room.box` has a row's usual height, and any typed width of the picture's column. */
export function logPlanner(
  pictures: readonly Picture[],
  settings: Settings,
  room: RowRoom,
  textWidth: Twips,
): RowPlanner {
  const {
    departures,
    box: { width: typed, height },
  } = room;
  const cellMargin = departures?.cellMargin ?? LOG_MARGIN;
  const own = typeof settings.columnWidth === 'number' ? typed : logPictureWidth(textWidth, height);
  const [usual = own, beside = twips(textWidth - own)] = departures?.columnWidths ?? [];

  function fieldsBeside(picture: Picture, pictureWidth: number): { blocks: Block[]; height: number } {
    const planned = fieldBlocks(picture, settings, room);
    const blocks = departures?.fields(picture, planned) ?? planned;
    const width = usual + beside - pictureWidth - 2 * cellMargin;
    return { blocks, height: blocks.reduce((sum, block) => sum + fieldHeight(block, width), CELL_SPACING) };
  }
  // An edited log may stand under its group's heading, so a row that made room for one goes on doing so.
  const mostHeight = (wasLong = false): number => room.pageHeight - (wasLong ? HEADING_ROOM : 0);
  const wasNarrowed = ({ carried }: Picture): boolean => (carried?.fieldsCell?.width ?? 0) > beside;
  const narrow = twips(Math.min(usual, (usual + beside) * NARROW_PICTURE));
  const wordy = new Set(
    pictures.filter(
      (each) => narrow < usual && fieldsBeside(each, usual).height > mostHeight(wasNarrowed(each)),
    ),
  );
  const pictureColumns = wordy.size > 0 ? [narrow, twips(usual - narrow)] : [usual];
  const columnWidths = [...pictureColumns, beside];

  return {
    look: { columnWidths, cellMargin, lineColour: LOG_LINE_COLOUR },
    row([item], share) {
      if (!item) throw new Error('A row of a log has no picture');
      const { picture } = item;
      const [width, span] = wordy.has(picture) ? [narrow, 1] : [usual, pictureColumns.length];
      const fields = fieldsBeside(picture, width);
      const extra = LOG_MARGIN - CELL_SPACING;
      const box = { width: twips(width - 2 * cellMargin), height: twips(share - extra) };
      const { cells, contentHeight } = planRow([item], 1, settings, { ...room, box, share });
      const shown: CellPlan = {
        span,
        picture,
        // Only in a frame that it nearly fills does a picture look right in the middle.
        verticalAlignment: settings.grid && fields.height <= share ? 'center' : 'top',
        blocks: inset(cells[0]?.blocks ?? []),
      };
      const described: CellPlan = {
        span: columnWidths.length - span,
        picture,
        verticalAlignment: 'top',
        blocks: fields.blocks,
        shading: settings.grid ? FIELDS_SHADING : undefined,
      };
      // Word clips a row that is taller than the page unless it may split. Its height then starts it on a new page.
      const canSplit = fields.height > mostHeight(picture.carried?.fieldsCell?.couldSplit);
      return {
        cells: [shown, described],
        height: twips(Math.max(share, contentHeight + extra, fields.height)),
        statedHeight: twips(canSplit ? Math.max(share, 0.75 * room.pageHeight) : share),
        exactHeight: true,
        canSplit,
      };
    },
  };
}
