import type { PictureFacts, PictureFile } from './picture';
import type { SortKey } from './settings';

interface Sortable {
  file: Pick<PictureFile, 'path' | 'modified'>;
  facts?: Pick<PictureFacts, 'taken' | 'takenFraction'>;
}

// A fixed locale gives a script the same order on every machine.
const collator = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });

/** Folder by folder, and the extension last, so that `a.jpg` comes before `a 2.jpg`. */
function nameParts(path: string): string[] {
  return path.replace(/\.([^./]*)$/, '/$1').split('/');
}

function compareNames(a: string[], b: string[]): number {
  for (let index = 0; index < Math.min(a.length, b.length); index++) {
    const order = collator.compare(a[index] ?? '', b[index] ?? '');
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

/** A picture with no date taken sorts by its file's date. */
function timeOf({ file, facts }: Sortable, key: SortKey): number {
  if (key === 'name') return 0;
  if (key !== 'taken' || !facts?.taken) return file.modified;
  // A date with no time would be read as UTC, and all the others as local time.
  const taken = Date.parse(facts.taken.includes('T') ? facts.taken : `${facts.taken}T00:00:00`);
  return Number.isNaN(taken) ? file.modified : taken + 1000 * (facts.takenFraction ?? 0);
}

/** Natural name order breaks ties. Pages of one file stay in order either way. */
export function sortPictures<T extends Sortable>(items: readonly T[], key: SortKey, descending = false): T[] {
  if (key === 'none') return [...items];
  const direction = descending ? -1 : 1;
  return items
    .map((item) => ({ item, time: timeOf(item, key), name: nameParts(item.file.path) }))
    .sort((a, b) => direction * (a.time - b.time || compareNames(a.name, b.name)))
    .map(({ item }) => item);
}
