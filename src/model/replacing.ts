// Giving a row of a loaded table another picture.
import { groupedBy, remembered } from './collections';
import { turnedBy, UNEDITED, withMarks } from './edits';
import { turnedMark } from './marks';
import { turnedSize, type Picture, type PixelSize } from './picture';
import { stemOf } from './words';

export type Source = Pick<Picture, 'file' | 'page' | 'facts'>;

export interface Swap<Row> {
  rows: Row[];
  /** The offered files that took a row's place. The caller adds the others as new rows. */
  used: Set<Source>;
  /** The rows whose original lies on its side. It was turned to the right, which the user should check. */
  turned: Row[];
  /** The rows that keep their picture, as its original would bring back what was hidden or cropped away. */
  marked: Row[];
}

/** Another picture with the same caption, bookmarks and further paragraphs. The alt text described the old one. */
export function withPicture<Row extends Picture>(row: Row, { file, page, facts }: Source): Row {
  return { ...row, file, page, facts, edits: UNEDITED, altText: '', placed: undefined };
}

function keyOf({ file }: Source): string {
  return stemOf(file.name).normalize('NFC').toLowerCase();
}

function haveSameShape(a: PixelSize, b: PixelSize): boolean {
  return Math.abs((a.width * b.height) / (a.height * b.width) - 1) < 0.02;
}

/**
 * Swaps in the files that a table's pictures were made from. Each keeps its crop, alt text and all that it carries.
 * A file must have the picture's name and shape, and be the only one that has: two cameras can give one name twice.
 */
export function swapInOriginals<Row extends Picture>(
  rows: readonly Row[],
  offered: readonly Source[],
): Swap<Row> {
  const byName = groupedBy(offered, keyOf);
  const pictures = new Map<string, Set<string>>();
  for (const row of rows)
    if (row.placed?.stored)
      remembered(pictures, keyOf(row), () => new Set()).add(row.placed.stored.media.hash);

  const swap: Swap<Row> = { rows: [], used: new Set(), turned: [], marked: [] };
  swap.rows = rows.map((row) => {
    const { placed } = row;
    const alike = byName.get(keyOf(row)) ?? [];
    const [original, ...others] =
      alike.length > 1 ? alike.filter(({ file }) => file.name === row.file.name) : alike;
    if (!placed?.stored || !original || others.length > 0 || pictures.get(keyOf(row))?.size !== 1) return row;
    if (row.facts.wasMarked) {
      swap.used.add(original);
      swap.marked.push(row);
      return row;
    }
    const shown = turnedSize({ facts: row.facts, edits: placed.edits });
    const edits = [UNEDITED, turnedBy(UNEDITED, 90)].find((each) =>
      haveSameShape(turnedSize({ facts: original.facts, edits: each }), shown),
    );
    if (!edits) return row;
    const { file, page, facts } = original;
    const rotation = turnedBy(edits, row.edits.rotation - placed.edits.rotation).rotation;
    const marks =
      row.edits.marks?.map((mark) => turnedMark(mark, placed.edits.rotation - edits.rotation)) ?? [];
    const swapped = {
      ...row,
      file,
      page,
      facts,
      edits: withMarks({ ...row.edits, rotation }, marks),
      placed: { ...placed, stored: undefined, edits },
    };
    swap.used.add(original);
    if (edits !== UNEDITED) swap.turned.push(swapped);
    return swapped;
  });
  return swap;
}
