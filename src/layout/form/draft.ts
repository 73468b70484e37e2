// A form with its pictures and values in place, before anything has a size.
import type { FormCell, FormRow } from '../../model/kept/form';
import { replaced, without, withoutBookmarks, type Kept, type KeptNode } from '../../model/kept/nodes';
import type { Picture } from '../../model/picture';
import type { CaptionBlock } from '../plan';

export interface DraftPicture {
  kind: 'picture';
  picture: Picture;
  /** Its paragraph, with `PICTURE_SLOT` for itself. */
  paragraph: KeptNode;
}

export type Part = DraftPicture | CaptionBlock | { kind: 'kept'; kept: Kept };

export interface DraftCell extends Omit<FormCell, 'paragraphs'> {
  parts: Part[];
  /** The height that the form's author gave a picture's cell. */
  givenHeight?: number;
}

export interface DraftRow {
  properties: Kept;
  cells: DraftCell[];
  /** Something was put in it, so it must be free to grow. */
  isFilled?: boolean;
  /** It belongs to a new picture, so no page break may cut it. */
  isWhole?: boolean;
  keepWithNext?: boolean;
}

export interface Filled {
  rows: DraftRow[];
  /** What the user should know. */
  notices: string[];
}

export function asItIs({ properties, cells }: FormRow): DraftRow {
  return {
    properties,
    cells: cells.map(({ paragraphs, ...cell }) => ({ ...cell, parts: [{ kind: 'kept', kept: paragraphs }] })),
  };
}

/** Without what can be in a document only once. */
export function copyOfParagraph(paragraph: KeptNode): KeptNode {
  const unique = (node: KeptNode): Kept | undefined =>
    node.name === 'w:sdtPr' ? [{ ...node, children: without(node.children, 'w:id') }] : undefined;
  return { ...paragraph, children: replaced(withoutBookmarks(paragraph.children), unique) };
}

export function copyOf({ properties, cells }: FormRow): FormRow {
  return {
    properties: without(properties, 'w:tblHeader'),
    cells: cells.map((cell) => ({ ...cell, paragraphs: cell.paragraphs.map(copyOfParagraph) })),
  };
}
