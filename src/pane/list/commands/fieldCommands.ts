import { withOwnValue } from '../../../model/fields';
import { entryNamed, givenValue, nameKey } from '../../../model/values';
import { patchRows, type Row, type Rows } from '../rows/row';
import { editRows, useList } from '../store/listStore';
import { fillDownIn } from './captionCommands';

const MOST_SUGGESTED = 3;

export function typeIntoField(id: string, name: string, value: string): void {
  const rows = patchRows(useList.getState().rows, (row) =>
    row.id === id ? { fields: withOwnValue(row.fields, name, value) } : undefined,
  );
  editRows('typing', rows, `field:${name}:${id}`);
}

export function fillFieldDown(name: string): string {
  return fillDownIn({
    kind: 'value',
    read: (row) => givenValue(row, name) ?? '',
    write: ({ fields }, value) => ({ fields: withOwnValue(fields, name, value) }),
  });
}

/** The values that were typed for a field go with it to its new name. */
export function renameValues(from: string, to: string): void {
  const rows = patchRows(useList.getState().rows, ({ fields }) => {
    const value = entryNamed(fields, from);
    return value ? { fields: withOwnValue(withOwnValue(fields, from, ''), to, value) } : undefined;
  });
  editRows('rename', rows);
}

/** Other pictures' values that start as this one's does, the nearest above first. */
export function suggestionsFor(rows: Rows, row: Row, name: string): string[] {
  const typed = nameKey(entryNamed(row.fields, name) ?? '');
  const at = rows.indexOf(row);
  const found = new Map<string, string>();
  for (const other of [...rows.slice(0, at).reverse(), ...rows.slice(at + 1)]) {
    const value = givenValue(other, name) ?? '';
    const key = nameKey(value);
    if (key !== typed && key.startsWith(typed) && !found.has(key)) found.set(key, value);
    if (found.size === MOST_SUGGESTED) break;
  }
  return [...found.values()];
}
