import { posix } from 'node:path';
import { remembered } from '../../model/collections';
import { UserError } from '../../model/errors';
import type { PictureFile } from '../../model/picture';
import { FileIndex } from '../../script/files/fileIndex';
import type { FileFinder, FoundFiles } from '../../script/host';
import { quoted } from '../../script/language/wording';
import { absolutePath, isForeignPath, statOf } from './diskPaths';
import { Folders } from './folders';
import { openFile } from './openFile';

/** Finds a script's paths on disk: from the script's folder, else by their tails under `--files`. */
export class DiskFinder implements FileFinder {
  private readonly files = new Map<string, PictureFile>();
  private readonly folders: Folders;
  private readonly neighbours = new Map<string, FileIndex>();
  private index: FileIndex | undefined;

  constructor(
    private readonly scriptFolder: string,
    private readonly filesFolder?: string,
  ) {
    this.folders = new Folders(scriptFolder);
  }

  find(path: string, modified?: number): FoundFiles {
    const found = (isForeignPath(path) ? undefined : this.atPath(path)) ?? this.pool()?.match(path, modified);
    if (found) return found;
    const similar = this.pool()?.similarTo(path) ?? this.neighboursOf(path)?.similarTo(path);
    const where = this.filesFolder ? ", from the script's folder or under --files" : '';
    const remedy = this.filesFolder
      ? 'Check the name.'
      : 'Check the path, or give the folder that holds it with --files.';
    throw new UserError(
      `Cannot find ${quoted(path)}${where}. ${similar ? `Did you mean ${quoted(similar)}?` : remedy}`,
    );
  }

  private atPath(path: string): FoundFiles | undefined {
    const literal = absolutePath(this.scriptFolder, path);
    const places = statOf(literal) ? [literal] : this.folders.expand(path);
    const [only, other] = places;
    if (only === undefined) return undefined;
    if (only !== literal && path.includes('*')) {
      const files = places.flatMap((place) => this.fileAt(place) ?? []);
      return { files, isGroup: true };
    }
    if (other !== undefined) {
      throw new UserError(
        `${quoted(path)} could be ${quoted(only)} or ${quoted(other)}. Write it in the same case as one of them.`,
      );
    }
    const file = this.fileAt(only);
    return file ? { files: [file], isGroup: false } : { files: this.filesIn(only), isGroup: true };
  }

  private pool(): FileIndex | undefined {
    if (this.filesFolder === undefined) return undefined;
    const root = posix.join(posix.dirname(this.filesFolder), '/');
    return (this.index ??= new FileIndex(this.filesUnder(this.filesFolder), root));
  }

  private neighboursOf(path: string): FileIndex | undefined {
    const [folder] = isForeignPath(path) ? [] : this.folders.holding(path);
    if (folder === undefined) return undefined;
    return remembered(
      this.neighbours,
      folder,
      () => new FileIndex(this.filesIn(folder), posix.join(folder, '/')),
    );
  }

  /** Links to folders are not followed, as they can loop. */
  private filesUnder(folder: string): PictureFile[] {
    const subfolders = this.folders
      .list(folder)
      .filter((entry) => entry.isDirectory() && !entry.name.startsWith('.'));
    return [
      ...this.filesIn(folder),
      ...subfolders.flatMap(({ name }) => this.filesUnder(posix.join(folder, name))),
    ];
  }

  private filesIn(folder: string): PictureFile[] {
    return this.folders.list(folder).flatMap(({ name }) => this.fileAt(posix.join(folder, name)) ?? []);
  }

  /** One object a file, because the picture library caches by identity. */
  private fileAt(path: string): PictureFile | undefined {
    const known = this.files.get(path);
    const stats = known ? undefined : statOf(path);
    if (!stats?.isFile()) return known;
    const file = {
      name: posix.basename(path),
      path,
      diskPath: path,
      modified: stats.mtimeMs,
      open: () => openFile(path),
    };
    this.files.set(path, file);
    return file;
  }
}
