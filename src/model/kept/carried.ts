import type { Crop, Edits, Rotation } from '../edits';
import { EMU_PER_TWIP, type Emu } from '../length';
import type { PreparedPicture } from '../media';
import type { Kept, KeptNode } from './nodes';

export interface PrintedSize {
  width: Emu;
  height: Emu;
}

/** Of two printed sides, in EMU. Programs round them when they save. */
export function isSameLength(a: number, b: number): boolean {
  return Math.abs(a - b) <= Math.max(5 * EMU_PER_TWIP, 0.002 * b);
}

/** A picture as the document holds it. Sizes and sides are as a reader sees them. */
export interface Placed {
  /** Undefined once the original file has taken its place. */
  stored: PreparedPicture | undefined;
  /** Its `w:drawing`, with any border, effect and link. Undefined for a picture in the old VML form. */
  drawing: KeptNode | undefined;
  size: PrintedSize;
  crop: Crop;
  /** How far Word turns the stored pixels. */
  turn: Rotation;
  /** The edits that show its file as the document does. With any others, it is prepared again. */
  edits: Edits;
  /** No layout gave it this size, so it keeps it until the geometry changes. */
  sizedByHand: boolean;
}

/** A caption paragraph, cut where its number and its text begin. Bookmarks lie among the runs. */
export interface KeptCaption {
  /** The children of its `w:pPr`. */
  properties: Kept;
  lead: Kept;
  /** A field or typed digits; empty for none. */
  number: Kept;
  /** The label where it follows the number. */
  trail: Kept;
  separator: Kept;
  text: Kept;
}

/** Stands for the picture in `Carried.pictureParagraph`. */
export const PICTURE_SLOT = 'picture';

/** What a cell holds, in order: the picture, the caption and further paragraphs. */
export type CellPart = 'picture' | 'caption' | KeptNode;

/** What an item takes along from the table that it was read from, even when its picture is replaced. */
export interface Carried {
  /** Its place in that table, from 0. */
  index: number;
  pictureParagraph: KeptNode;
  /** The picture's shape, outline and effects. */
  frame: Kept;
  caption: KeptCaption | undefined;
  /** False where it has no caption, or one with another label than the table's. It then takes no number. */
  numbered: boolean;
  /** Its cell in each of the rows that it spans. */
  cells: CellPart[][];
  /** Each cell's `w:shd`, where the table's shading follows no pattern. */
  shading?: Kept[];
  /** In a log, the cell beside it. */
  fieldsCell?: { properties: Kept; paragraphs: Kept; width: number; couldSplit: boolean };
}

export function nodesOf({ pictureParagraph, caption, cells, fieldsCell }: Carried): Kept {
  const further = [...cells.flat(), ...(fieldsCell?.paragraphs ?? [])].filter(
    (part) => typeof part !== 'string',
  );
  const { lead = [], number = [], trail = [], separator = [], text = [] } = caption ?? {};
  return [pictureParagraph, ...lead, ...number, ...trail, ...separator, ...text, ...further];
}

/** `change` gets the content of each paragraph, and of each part of the caption. */
export function withContent(carried: Carried, change: (nodes: Kept) => Kept): Carried {
  const changed = (node: KeptNode): KeptNode => ({ ...node, children: change(node.children) });
  const { caption, fieldsCell } = carried;
  return {
    ...carried,
    fieldsCell: fieldsCell && { ...fieldsCell, paragraphs: fieldsCell.paragraphs.map(changed) },
    pictureParagraph: changed(carried.pictureParagraph),
    caption: caption && {
      properties: caption.properties,
      lead: change(caption.lead),
      number: change(caption.number),
      trail: change(caption.trail),
      separator: change(caption.separator),
      text: change(caption.text),
    },
    cells: carried.cells.map((parts) =>
      parts.map((part) => (typeof part === 'string' ? part : changed(part))),
    ),
  };
}
