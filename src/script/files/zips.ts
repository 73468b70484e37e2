import { remembered } from '../../model/collections';
import { UserError } from '../../model/errors';
import { isZipName } from '../../model/fileTypes';
import { sentences, t } from '../../model/language/translate';
import type { PictureFile } from '../../model/picture';
import { compareReadings } from '../../model/text/doubt';
import type { FileFinder, FoundFiles } from '../host';
import { cannotBeRead, quoted } from '../language/wording';
import { fold, matchesPattern, segmentsOf } from './paths';

interface Contents {
  files: PictureFile[];
  warning?: string;
}

export type Found = FoundFiles & Pick<Contents, 'warning'>;

async function read(zip: PictureFile): Promise<Contents> {
  try {
    const folder = await (await import('../../model/zip/folder')).readZipFolder(zip);
    const files = folder.files(folder.names.text);
    if (folder.names.isSure) return { files };
    const [used = '', other] = compareReadings(folder.names, 1).readings.map(
      ({ excerpts }) => `“${excerpts.join('')}”`,
    );
    const name = quoted(zip.name);
    const warning = sentences(
      other
        ? t(
            'The encoding of the names in {name} is not certain: one is read as {used}, and could be {other}.',
            { name, used, other },
          )
        : t('The encoding of the names in {name} is not certain: one is read as {used}.', { name, used }),
      t('If that is wrong, unpack the zip file, and name its folder.'),
    );
    return { files, warning };
  } catch (cause) {
    throw new UserError(cannotBeRead(zip.name, cause), { cause });
  }
}

/** Finds a script's paths, where a zip file on the way counts as a folder. */
export class Zips {
  private readonly contents = new Map<PictureFile, Promise<Contents>>();

  constructor(private readonly finder: FileFinder) {}

  async find(path: string, modified?: number): Promise<Found> {
    const [, outer = '', inner = ''] = /^(.*?\.zip)(?:[\\/](.*))?$/is.exec(path) ?? [];
    const zips = outer ? this.zipsAt(outer) : [];
    if (zips.length === 0) return this.finder.find(path, modified);
    const wanted = segmentsOf(inner).map(fold);
    const [named, inFolder]: [PictureFile[], PictureFile[]] = [[], []];
    let warning: string | undefined;
    for (const zip of zips) {
      const contents = await remembered(this.contents, zip, read);
      warning ??= contents.warning;
      for (const file of contents.files) {
        const segments = file.path.slice(zip.path.length + 1).split('/');
        if (
          !wanted.every(
            (pattern, index) =>
              index < segments.length && matchesPattern(fold(segments[index] ?? ''), pattern),
          )
        )
          continue;
        if (segments.length === wanted.length) named.push(file);
        // Most zip files have a folder at the top, so the whole of one goes with its subfolders.
        else if (wanted.length === 0 || (segments.length === wanted.length + 1 && !inner.includes('*')))
          inFolder.push(file);
      }
    }
    if (wanted.length > 0 && named.length + inFolder.length === 0)
      throw new UserError(
        t('{zip} does not contain {path}. Write the whole path inside the zip file.', {
          zip: quoted(outer),
          path: quoted(inner),
        }),
      );
    const isGroup = named.length !== 1 || path.includes('*');
    return { files: named.length > 0 ? named : inFolder, isGroup, warning };
  }

  /** None where it is a folder with such a name, or where the pane has only its pictures, from the main list. */
  private zipsAt(path: string): PictureFile[] {
    try {
      const { files, isGroup } = this.finder.find(path);
      return isGroup && !path.includes('*') ? [] : files.filter(({ name }) => isZipName(name));
    } catch {
      return [];
    }
  }
}
