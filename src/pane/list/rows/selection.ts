import type { Row, Rows } from './row';

export interface Selection {
  selected: ReadonlySet<string>;
  /** The row that the keys act on. */
  currentId: string | undefined;
  /** Where a Shift selection starts. */
  anchorId: string | undefined;
}

/** A plain click, Shift, Ctrl, and Ctrl with an arrow key. */
export type SelectMode = 'only' | 'range' | 'toggle' | 'pass';

export function selectionOf(rows: Rows): Selection {
  return { selected: new Set(rows.map(({ id }) => id)), currentId: rows[0]?.id, anchorId: rows[0]?.id };
}

export function indexOf(rows: Rows, id: string | undefined): number {
  return rows.findIndex((row) => row.id === id);
}

export function selecting(before: Selection, rows: Rows, id: string, mode: SelectMode): Selection {
  if (mode === 'pass') return { selected: before.selected, currentId: id, anchorId: before.anchorId };
  if (mode === 'toggle') {
    const selected = new Set(before.selected);
    if (!selected.delete(id)) selected.add(id);
    return { selected, currentId: id, anchorId: id };
  }
  const anchorId = mode === 'range' && indexOf(rows, before.anchorId) >= 0 ? before.anchorId : id;
  const ends = [indexOf(rows, anchorId), indexOf(rows, id)];
  const range = rows.slice(Math.min(...ends), Math.max(...ends) + 1);
  return { selected: selectionOf(range).selected, currentId: id, anchorId };
}

/** Once rows have gone: the current row passes to the next that is left, as in Explorer. */
export function surviving(selection: Selection, before: Rows, after: Rows): Selection {
  const left = selectionOf(after).selected;
  const isLeft = ({ id }: Row): boolean => left.has(id);
  const selected = new Set([...selection.selected].filter((id) => left.has(id)));
  const index = indexOf(before, selection.currentId);
  const heir = index < 0 ? after[0] : (before.slice(index).find(isLeft) ?? after.at(-1));
  if (heir?.id === selection.currentId)
    return { selected, currentId: heir?.id, anchorId: selection.anchorId };
  if (heir && selected.size === 0 && selection.selected.size > 0) return selectionOf([heir]);
  return { selected, currentId: heir?.id, anchorId: heir?.id };
}
