import { readdirSync, type Dirent } from 'node:fs';
import { posix } from 'node:path';
import { remembered } from '../../model/collections';
import { isSystemFile } from '../../model/fileTypes';
import { fold, matchesPattern } from '../../script/files/paths';
import { absolutePath, statOf } from './diskPaths';

/** The disk's folders, as seen from the script's. Each is listed once. */
export class Folders {
  private readonly listings = new Map<string, Dirent[]>();

  constructor(private readonly scriptFolder: string) {}

  /** Follows a path as Windows would, with either slash and in any case, and with `*` for any characters. */
  expand(written: string): string[] {
    const path = written.replaceAll('\\', '/');
    const root = /^([a-z]:\/|\/\/[^/]+\/[^/]+\/|\/)/i.exec(path)?.[0] ?? '';
    let places = [absolutePath(this.scriptFolder, root)];
    for (const segment of path.slice(root.length).split('/')) {
      const pattern = fold(segment);
      places = places.flatMap((place) => {
        if (statOf(posix.join(place, segment))) return [posix.join(place, segment)];
        const matches = this.list(place).filter(({ name }) => matchesPattern(fold(name), pattern));
        return matches.map(({ name }) => posix.join(place, name));
      });
    }
    return places;
  }

  /** The folders that the part of a path before its last name can stand for. */
  holding(path: string): string[] {
    return this.expand(posix.dirname(path.replaceAll('\\', '/')));
  }

  list(folder: string): Dirent[] {
    try {
      return remembered(this.listings, folder, () =>
        readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !isSystemFile(name)),
      );
    } catch {
      // A folder that cannot be listed shows up as the files that are not found in it.
      return [];
    }
  }
}
