import { blurredPictures } from '../../../layout/editing/sharpness';
import type { TablePlan } from '../../../layout/plan';
import { numberToString, type Caption } from '../../../model/captions/caption';
import type { Picture } from '../../../model/picture';
import type { RowNote } from './plan';

/** A chapter that was typed in the prefix, or that a caption in the document keeps: the "2-" of "Figure 2-1". */
const CHAPTER_IN_LEAD = /(?:\d+|\b[A-Z]+)(?:\.\d+)*[.:\p{Pd}]$/u;

function numberOf({ lead, number, listLabel }: Caption): string | undefined {
  if (!number) return listLabel && (/\d+/.exec(listLabel)?.[0] ?? listLabel);
  const [before, own] = [lead, numberToString(number)].map((text) => text.replaceAll('\u001e', '-'));
  return `${CHAPTER_IN_LEAD.exec(before ?? '')?.[0] ?? ''}${own}`;
}

export interface RowNumbering {
  /** The pictures that take the plan's numbers, in order, where those are not all of its pictures. */
  takers?: readonly Picture[];
  /** For a form, which writes its numbers among its own text. */
  captions?: (Caption | undefined)[];
}

export function notesOf(table: TablePlan, { takers, captions }: RowNumbering = {}): Map<string, RowNote> {
  const notes = new Map<string, RowNote>();
  const note = (id: string, more: RowNote): unknown => notes.set(id, { ...notes.get(id), ...more });
  const captioned = new Map<string, Caption>();
  let group: string | undefined;
  for (const { cells, heading } of table.rows) {
    group = heading?.text ?? group;
    for (const { picture, blocks } of cells) {
      for (const block of blocks) {
        if (picture && block.kind === 'caption') captioned.set(picture.id, block.caption);
        if (block.kind === 'picture') note(block.picture.id, { shrunkTo: block.shrunkTo, group });
      }
    }
  }
  for (const [id, caption] of captioned) note(id, { caption });
  const inOrder = captions ?? [...captioned.values()];
  for (const [index, id] of (takers?.map(({ id }) => id) ?? [...captioned.keys()]).entries()) {
    const caption = inOrder[index];
    if (caption) note(id, { number: numberOf(caption) });
  }
  for (const { picture, ppi } of blurredPictures(table)) note(picture.id, { ppi });
  return notes;
}
