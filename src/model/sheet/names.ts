import { groupedBy } from '../collections';
import { EXTENSIONS } from '../fileTypes';

const PICTURE_EXTENSION = new RegExp(`\\.(pdf|${Object.values(EXTENSIONS).flat().join('|')})$`, 'i');

export interface NameMatch {
  /** More than one where the name is ambiguous. */
  paths: string[];
  /** Whether the extension was given too, and agrees. */
  whole: boolean;
  /** How many folders agree, counted from the file outwards. */
  folders: number;
  /** Those folders of the file, each as a whole path. */
  agreed: string[];
  /** The file's next folder, where the cell gives another in its place. */
  disputed?: string;
  /** Whether the cell's own folder holds other pictures of the list. */
  namesListedFolder: boolean;
}

export type NameMatcher = (cell: string) => NameMatch | undefined;

export function hasPictureExtension(name: string): boolean {
  return PICTURE_EXTENSION.test(name);
}

/** The name first, then its folders. Explorer's "Copy as path" adds the quotes. */
function partsOf(path: string): string[] {
  return path
    .normalize('NFC')
    .toLowerCase()
    .replace(/[\0\p{Cf}]/gu, '')
    .replace(/\s+/g, ' ')
    .replace(/^ ?["'“‘]|["'”’] ?$/g, '')
    .split(/[\\/]/)
    .map((part) => part.trim())
    .filter((part) => part !== '.' && part !== '..')
    .reverse();
}

/** Excel turns a name such as `007` into the number 7. */
function looseName(name: string): string {
  return name.replace(PICTURE_EXTENSION, '').replace(/^0+(?=\d+$)/, '');
}

function sharedFolders(a: string[], b: string[]): number {
  let count = 0;
  while (a[count + 1] !== undefined && a[count + 1] === b[count + 1]) count++;
  return count;
}

/** Finds the files that a cell names, whatever its case, path or extension. */
export function createNameMatcher(paths: readonly string[]): NameMatcher {
  const files = [...new Set(paths)].map((path) => ({ path, parts: partsOf(path) }));
  const indexBy = (keyOf: (name: string) => string): Map<string, typeof files> =>
    groupedBy(files, ({ parts }) => keyOf(parts[0] ?? ''));
  const byName = indexBy((name) => name);
  const byStem = indexBy((name) => name.replace(PICTURE_EXTENSION, ''));
  const byLooseName = indexBy(looseName);
  const listedFolders = new Set(files.map(({ parts }) => parts[1]));

  return (cell) => {
    const parts = partsOf(cell);
    const name = parts[0];
    if (!name) return undefined;
    const named = byName.get(name) ?? byStem.get(name) ?? byLooseName.get(looseName(name));
    if (!named) return undefined;
    const depths = named.map((file) => sharedFolders(parts, file.parts));
    const folders = Math.max(...depths);
    const nearest = named.filter((_, index) => depths[index] === folders);
    const own = nearest[0]?.parts ?? [];
    const folderAt = (depth: number): string => own.slice(depth).join('/');
    const isDisputed = parts[folders + 1] && nearest.every((file) => file.parts[folders + 1]);
    return {
      paths: nearest.map(({ path }) => path),
      whole: byName.has(name),
      folders,
      agreed: Array.from({ length: folders }, (_, index) => folderAt(index + 1)),
      disputed: isDisputed ? folderAt(folders + 1) : undefined,
      namesListedFolder: listedFolders.has(parts[1]),
    };
  };
}

/**
 * Pictures are moved after their sheet is written, so another folder alone does not rule a row out. It does
 * where the sheet shows that it knows the list's folders: `south/1.jpg` is then not `north/1.jpg`.
 */
export function withoutOtherFolders(matches: (NameMatch | undefined)[]): (NameMatch | undefined)[] {
  const agreed = new Set(matches.flatMap((match) => match?.agreed ?? []));
  return matches.map((match) => {
    if (match?.disputed === undefined) return match;
    const isOther =
      match.folders === 0 ? agreed.size > 0 || match.namesListedFolder : agreed.has(match.disputed);
    return isOther ? undefined : match;
  });
}
