import { remembered } from './collections';
import { t } from './language/translate';
import type { Settings } from './settings';
import { valueOf, type Described } from './values';
import { oneLine } from './words';

export interface Group<Item> {
  /** Undefined where the list is not grouped. */
  heading?: string;
  pictures: Item[];
}

function foldersOf({ file }: Described): string[] {
  return file.path.split('/').slice(0, -1).filter(Boolean).map(oneLine);
}

/** Each folder's name, with as many of its parents as tell it from the others: "Flat 1 / Kitchen". */
function folderHeadings(paths: string[]): Map<string, string> {
  const headings = new Map<string, string>();
  for (let depth = 1, open = paths; open.length > 0; depth++) {
    const tail = (path: string): string => path.split('/').slice(-depth).join(' / ');
    const counts = new Map<string, number>();
    for (const path of open) counts.set(tail(path), (counts.get(tail(path)) ?? 0) + 1);
    for (const path of open) headings.set(path, tail(path));
    open = open.filter((path) => counts.get(tail(path)) !== 1 && path.split('/').length > depth);
  }
  return headings;
}

function headingWithoutValue(groupBy: Settings['groupBy']): string {
  if (typeof groupBy === 'object') return t('No {field}', { field: oneLine(groupBy.field) });
  return groupBy === 'day' ? t('No date') : t('No folder');
}

/** In order of first appearance. Values that differ only in case are one group, spelt as the first. */
export function groupsOf<Item extends Described>(
  pictures: readonly Item[],
  settings: Settings,
): Group<Item>[] {
  const { groupBy } = settings;
  if (groupBy === 'none') return [{ pictures: [...pictures] }];
  const name = typeof groupBy === 'object' ? groupBy.field : groupBy === 'day' ? 'date' : 'folder';
  const groups = new Map<string, { value: string; pictures: Item[] }>();
  for (const picture of pictures) {
    const value =
      groupBy === 'folder' ? foldersOf(picture).join('/') : (valueOf(picture, name, settings) ?? '');
    remembered(groups, value.toLowerCase(), () => ({ value, pictures: [] })).pictures.push(picture);
  }
  const found = [...groups.values()];
  const folders = groupBy === 'folder' ? folderHeadings(found.map(({ value }) => value)) : undefined;
  return found.map(({ value, pictures: own }) => ({
    heading: (folders?.get(value) ?? value).trim() || headingWithoutValue(groupBy),
    pictures: own,
  }));
}

/** The order in which the pictures go into a new table. */
export function inGroupOrder<Item extends Described>(pictures: readonly Item[], settings: Settings): Item[] {
  return groupsOf(pictures, settings).flatMap((group) => group.pictures);
}
