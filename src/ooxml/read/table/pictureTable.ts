import { parseFieldCode, type FieldCode } from '../../../model/captions/fieldCode';
import { keptText, sideOf } from '../../../model/kept/caption';
import type { Carried } from '../../../model/kept/carried';
import { named, textOf, valueOf, without, type Kept } from '../../../model/kept/nodes';
import type { Twips } from '../../../model/length';
import type { Settings } from '../../../model/settings';
import { oneLine } from '../../../model/words';
import { structureOf } from './bands';
import type { ReadPicture } from './drawing';
import { readItems } from './items';
import { cutCaption, labelOf, prefixOf, sharedLabels, sharedPrefix } from './labels';
import { readLog } from './log';
import { PLACING, readLook, shadingOf, type Look } from './look';
import type { TablePiece } from './pieces';
import { readRows, type ReadTable } from './rows';

type CaptionSettings = Pick<Settings, 'captions' | 'prefix' | 'placement' | 'alignment'>;

export interface PictureTable extends Pick<ReadTable, 'head' | 'original'> {
  items: { picture: ReadPicture; text: string; carried: Carried }[];
  look: Look;
  model: Carried;
  captionSettings: CaptionSettings;
  /** The size that the captions' style states. */
  captionPoints: number | undefined;
  /** Undefined where the captions have no numbers. A typed one has no code. */
  firstNumber: { shown: string; code: FieldCode | undefined } | undefined;
}

const ALIGNMENTS: Record<string, Settings['alignment']> = { center: 'center', right: 'right', end: 'right' };

function alignmentOf(properties: Kept): Settings['alignment'] {
  const styles = named(properties, 'w:pStyle')?.definitions ?? [];
  const sources = [
    properties,
    ...styles.toReversed().map((style) => named(style.children, 'w:pPr')?.children),
  ];
  return sideOf(
    ALIGNMENTS[sources.map((each) => valueOf(named(each, 'w:jc'))).find(Boolean) ?? ''] ?? 'left',
    properties,
  );
}

function pointsOf(properties: Kept | undefined): number | undefined {
  const styles = named(properties, 'w:pStyle')?.definitions ?? [];
  const sizes = styles.map(
    (style) => Number(valueOf(named(named(style.children, 'w:rPr')?.children, 'w:sz'))) / 2,
  );
  return sizes.findLast(Boolean);
}

function captionSettingsOf(model: Carried, prefix: string, current: Settings): CaptionSettings {
  if (!model.caption)
    return {
      captions: false,
      prefix: current.prefix,
      placement: current.placement,
      alignment: current.alignment,
    };
  const parts = model.cells.flat();
  const placement = parts.indexOf('caption') < parts.indexOf('picture') ? 'above' : 'below';
  return { captions: true, prefix, placement, alignment: alignmentOf(model.caption.properties) };
}

/** The item whose caption the others' new captions copy: a numbered one, with text if there is any such. */
function modelAmong(items: Carried[]): Carried {
  const captioned = items.filter(({ caption, numbered }) => caption && numbered);
  return (
    captioned.find(({ caption }) => caption && keptText(caption) !== '') ??
    captioned[0] ??
    (items[0] as Carried)
  );
}

/**
 * Reads a table by its structure alone. `current` decides what the table leaves open.
 * Rejects with a `UserError` that names the cell, where the table could not be written back whole.
 */
export async function readPictureTable(
  pieces: TablePiece[],
  textWidth: Twips,
  current: Settings,
): Promise<PictureTable> {
  const table = await readRows(pieces, textWidth);
  const { rows, fieldCells } = readLog(table.rows);
  const structure = structureOf(rows);
  const { items: read, paragraphsOf } = readItems(table.rows, structure, fieldCells);
  const look = readLook({ ...table, rows, fieldCells }, structure, read, paragraphsOf);

  const labels = read.map(({ caption }) => caption && labelOf(caption));
  const shared = sharedLabels(labels, current.prefix, look.isOurs);
  const [first] = shared;
  const texts = read.map(({ caption }) => oneLine(textOf(caption ? [caption] : [])));
  const prefix = first ? prefixOf(first, current.prefix) : sharedPrefix(texts, current.prefix);

  const items = read.map((item, index) => {
    const own = labels[index];
    const numbered = !first || (own !== undefined && shared.has(own));
    const label = !first ? { lead: prefix, number: '', trail: '' } : numbered || own?.code ? own : undefined;
    const caption = item.caption && cutCaption(item.caption, label);
    const text = caption ? keptText(caption) : '';
    const beside = fieldCells.get(item.pictureCell);
    const carried: Carried = {
      index,
      pictureParagraph: item.pictureParagraph,
      frame: item.picture.frame,
      caption,
      numbered,
      cells: item.parts,
      shading: look.shadingTravels ? shadingOf(item) : undefined,
      fieldsCell: beside && {
        properties: without(beside.properties, ...PLACING, 'w:vMerge'),
        paragraphs: paragraphsOf(beside),
        width: beside.width,
        couldSplit: look.isOurs && !named(look.formats[index]?.[0]?.properties, 'w:cantSplit'),
      },
    };
    return { picture: item.picture, text, carried };
  });
  const model = modelAmong(items.map(({ carried }) => carried));
  return {
    head: table.head,
    original: table.original,
    items,
    look,
    model,
    captionPoints: pointsOf(model.caption?.properties),
    captionSettings: captionSettingsOf(model, prefix, current),
    firstNumber: first && {
      shown: first.number,
      code: first.code === undefined ? undefined : parseFieldCode(first.code),
    },
  };
}
