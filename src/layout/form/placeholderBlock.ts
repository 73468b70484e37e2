// Which rows of a form with placeholders repeat, and which picture each placeholder speaks of.
import {
  areInLine,
  continuesRowAbove,
  isHeaderRow,
  visibleCells,
  type Form,
  type PlacedCell,
} from '../../model/kept/form';
import type { KeptNode } from '../../model/kept/nodes';
import { placeholdersIn, type Placeholder } from '../../model/kept/placeholders';
import type { Field } from '../../model/settings';
import { nameKey } from '../../model/values';

/** The names that only a form takes. */
export const FORM_NAMES = ['picture', 'caption', 'number', 'text'];

export interface OwnedPlaceholder extends Placeholder {
  cell: PlacedCell;
  paragraph: KeptNode;
  /** Which of the block's pictures it belongs to, from 0. */
  owner: number;
}

export interface PlaceholderBlock {
  /** The first row, and the one after the last. */
  from: number;
  to: number;
  pictures: number;
  /** In reading order. */
  placeholders: OwnedPlaceholder[];
  /** The rows that must share a page with the next. */
  chained: Set<number>;
}

type Found = Omit<OwnedPlaceholder, 'owner'>;

export function findPlaceholders({ rows }: Form): Found[] {
  return visibleCells(rows).flatMap((cell) =>
    cell.paragraphs.flatMap((paragraph) =>
      placeholdersIn(paragraph).map((each) => ({ ...each, cell, paragraph })),
    ),
  );
}

export function hasPicturePlaceholder(form: Form): boolean {
  return findPlaceholders(form).some(({ key }) => key === 'picture');
}

export function asksForNumber(form: Form, hasCaptions: boolean): boolean {
  return findPlaceholders(form).some(({ key }) => key === 'number' || (key === 'caption' && hasCaptions));
}

/** A field for each value that the user can type. Its template shows what it has otherwise. */
export function fieldsOf(form: Form): Field[] {
  const names = findPlaceholders(form)
    .filter(({ key }) => ![...FORM_NAMES, 'name', 'folder'].includes(key))
    .map(({ name, key }) => (key.startsWith('date:') ? 'Date' : name.trim()));
  return [...new Map(names.map((name) => [nameKey(name), name])).values()].map((name) => ({
    name,
    template: `{${name}}`,
  }));
}

/** The picture in its column, else the one before it. A name that each picture has once goes by its count. */
function ownerOf(placeholder: Found, all: Found[], pictures: Found[]): number {
  if (placeholder.key === 'picture') return pictures.indexOf(placeholder);
  const inColumn = ({ cell }: Found): boolean => areInLine(cell, placeholder.cell);
  const isUnderOne = pictures.some(inColumn);
  const candidates = isUnderOne ? pictures.filter(inColumn) : pictures;
  const namesakes = all.filter((each) => each.key === placeholder.key && (!isUnderOne || inColumn(each)));
  const owner =
    namesakes.length === candidates.length
      ? candidates[namesakes.indexOf(placeholder)]
      : candidates.findLast((picture) => all.indexOf(picture) < all.indexOf(placeholder));
  return pictures.indexOf(owner ?? candidates[0] ?? placeholder);
}

/** Braces in a title are no placeholder, unless `isKnown` says that the name has values. */
export function placeholderBlock(form: Form, isKnown: (name: string) => boolean): PlaceholderBlock {
  const { rows } = form;
  const titles = rows.findIndex((row) => !isHeaderRow(row) && row.cells.length > 1);
  const found = findPlaceholders(form);
  const first = found.find(
    ({ key, cell }) => FORM_NAMES.includes(key) || isKnown(key) || (titles >= 0 && cell.row >= titles),
  );
  let from = first?.cell.row ?? 0;
  let to = (found.at(-1)?.cell.row ?? 0) + 1;
  while (from > 0 && continuesRowAbove(rows[from])) from--;
  while (continuesRowAbove(rows[to])) to++;

  const inBlock = found.filter(({ cell }) => cell.row >= from);
  const pictures = inBlock.filter(({ key }) => key === 'picture');
  const placeholders = inBlock.map((each) => ({ ...each, owner: ownerOf(each, inBlock, pictures) }));
  const chained = new Set<number>();
  for (let row = from; row < to - 1; row++) {
    const above = new Set(placeholders.filter(({ cell }) => cell.row <= row).map(({ owner }) => owner));
    const goesOn = placeholders.some(({ cell, owner }) => cell.row > row && above.has(owner));
    const isLabel = !placeholders.some(({ cell }) => cell.row === row);
    if (goesOn || isLabel || continuesRowAbove(rows[row + 1])) chained.add(row);
  }
  return { from, to, pictures: pictures.length, placeholders, chained };
}
