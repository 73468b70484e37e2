import { remembered } from '../../model/collections';
import { UserError } from '../../model/errors';
import { hasFileType, isPdfName, isSystemFile, isZipName } from '../../model/fileTypes';
import { sentences, t } from '../../model/language/translate';
import {
  MAX_PICTURES,
  NO_ENTRIES,
  type Picture,
  type PictureFacts,
  type PictureFile,
} from '../../model/picture';
import type { Settings } from '../../model/settings';
import { sortPictures } from '../../model/sort';
import type { ScriptHost } from '../host';
import { cannotBeRead, quoted } from '../language/wording';
import { Zips } from './zips';

/** Enough to keep the disk busy, and few enough to stay under any limit on open files. */
const READERS = 8;
const MOST_CAUSES_SHOWN = 5;

export function listTooLong(): UserError {
  return new UserError(
    t(
      'A list holds at most {most, number} pictures. Insert them in parts, with "send" and "clear" after each.',
      { most: MAX_PICTURES },
    ),
  );
}

/** The pictures that a script selects. Each path is looked up once, and each file is inspected once. */
export class Inputs {
  readonly zips: Zips;
  /** By path, what to say of a selection that was read all the same. */
  readonly warnings = new Map<string, string>();
  private readonly selections = new Map<string, Promise<Picture[]>>();
  private readonly inspections = new Map<PictureFile, Promise<PictureFacts[]>>();
  private readonly readers: Promise<unknown>[] = [];

  constructor(
    private readonly host: ScriptHost,
    private readonly settings: Settings,
  ) {
    this.zips = new Zips(host.files);
  }

  pictures(path: string, modified?: number): Promise<Picture[]> {
    return remembered(this.selections, `${modified} ${path}`, () => this.load(path, modified));
  }

  private async load(path: string, modified: number | undefined): Promise<Picture[]> {
    const found = await this.zips.find(path, modified);
    if (found.warning) this.warnings.set(path, found.warning);
    if (found.isGroup && path.includes('**')) {
      throw new UserError(
        t('"**" does not search subfolders. Write one * for each level, as in photos/*/*.jpg.'),
      );
    }
    const files = found.isGroup ? this.picturesAmong(found.files, path) : found.files;
    const causes: string[] = [];
    const pages = await Promise.all(
      files.map((file) =>
        this.inspect(file).catch((error: unknown) => {
          causes.push(cannotBeRead(file.name, error));
          return [];
        }),
      ),
    );
    if (causes.length > 0) {
      const more = causes.length - MOST_CAUSES_SHOWN;
      const rest =
        more > 0 &&
        t('{count, plural, one {# more file} other {# more files}} cannot be read either.', { count: more });
      throw new UserError(sentences(...causes.sort().slice(0, MOST_CAUSES_SHOWN), rest));
    }
    const pictures = files.flatMap((file, index) =>
      (pages[index] ?? []).map((facts, page): Picture => {
        return { id: '', file, page, facts, ...NO_ENTRIES };
      }),
    );
    const { sortBy, sortDescending } = this.settings;
    return sortBy === 'none'
      ? sortPictures(pictures, 'name')
      : sortPictures(pictures, sortBy, sortDescending);
  }

  private picturesAmong(files: PictureFile[], path: string): PictureFile[] {
    const pictures = files.filter(
      ({ name }) =>
        !isSystemFile(name) &&
        (hasFileType(name, this.settings.fileTypes) || (isPdfName(path) && isPdfName(name))),
    );
    if (pictures.length > MAX_PICTURES) throw listTooLong();
    if (pictures.length > 0) return pictures;
    const remedy = isZipName(path)
      ? t('Check that it is the right file.')
      : t('For those in its subfolders, end the path in /*/*.');
    throw new UserError(
      sentences(t('{path} has no pictures of the chosen file types.', { path: quoted(path) }), remedy),
    );
  }

  private inspect(file: PictureFile): Promise<PictureFacts[]> {
    const known = this.inspections.get(file);
    if (known) return known;
    const reader = this.inspections.size % READERS;
    const inspect = (): Promise<PictureFacts[]> => this.host.library.inspect(file);
    const pages = this.readers[reader]?.then(inspect, inspect) ?? inspect();
    this.readers[reader] = pages;
    this.inspections.set(file, pages);
    return pages;
  }
}
