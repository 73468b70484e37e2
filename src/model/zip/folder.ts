import { UserError } from '../errors';
import { checkFileSize, isPassedOver, MOST_FILES_IN_FOLDER } from '../fileTypes';
import { sentences, t } from '../language/translate';
import type { PictureFile } from '../picture';
import { decodeText, systemLanguage, type DecodedText } from '../text/decodeText';
import { NAME_CODE_PAGES } from '../text/nameCodePages';
import { entriesOfFile, TooLargeError, type ZipEntry } from './directory';
import { canUnpack, unpackFromFile } from './unpack';

export interface ZipFolder {
  /** Those that are not marked as UTF-8, a line each. */
  names: DecodedText;
  /** All that a folder would give, with paths that run through the zip file's own. */
  files(names: string): PictureFile[];
}

function problemOf(cause: unknown): UserError {
  if (cause instanceof TooLargeError)
    return new UserError(sentences(cause.message, t('Unpack the zip file, and add its folder.')), { cause });
  if (cause instanceof UserError) return cause;
  return new UserError(t('The zip file is damaged or cut off. Copy or download it again.'), { cause });
}

function fileOf(zip: PictureFile, entry: ZipEntry, parts: string[]): PictureFile {
  async function open(): Promise<Blob> {
    checkFileSize(entry.size);
    if (!canUnpack(entry))
      throw new UserError(
        t('The zip file uses an unusual compression for it. Unpack the zip file, and add its folder.'),
      );
    const blob = await zip.open();
    return unpackFromFile(blob, entry).catch((cause: unknown) => Promise.reject(problemOf(cause)));
  }
  return { name: parts.at(-1) ?? '', path: [zip.path, ...parts].join('/'), modified: entry.modified, open };
}

function unmarkedNames(entries: ZipEntry[]): Uint8Array {
  // A control character would be taken for a line's end, or for UTF-16.
  const lineOf = ({ rawName }: ZipEntry): number[] => [...rawName.map((byte) => Math.max(byte, 0x20)), 0x0a];
  return Uint8Array.from(entries.filter(({ isUtf8 }) => !isUtf8).flatMap(lineOf));
}

/** Reads only the directory. Each file is unpacked, in memory, when it is opened. */
export async function readZipFolder(zip: PictureFile): Promise<ZipFolder> {
  const entries = await entriesOfFile(await zip.open()).catch((cause: unknown) =>
    Promise.reject(problemOf(cause)),
  );
  if (entries.some(({ isEncrypted }) => isEncrypted))
    throw new UserError(t('The zip file has a password. Unpack it, and add its folder.'));
  if (entries.length > MOST_FILES_IN_FOLDER)
    throw new UserError(t('The zip file holds more than 20,000 files. Unpack it, and add a smaller folder.'));
  return {
    names: await decodeText(unmarkedNames(entries), systemLanguage(), NAME_CODE_PAGES),
    files(names) {
      const lines = names.split('\n').values();
      return entries.flatMap((entry) => {
        const path = entry.isUtf8 ? new TextDecoder().decode(entry.rawName) : (lines.next().value ?? '');
        const parts = path
          .normalize('NFC')
          .split(/[\\/]/)
          .filter((part) => !/^\.{0,2}$/.test(part));
        const isFile = parts.length > 0 && !/[\\/]$/.test(path);
        return isFile && !parts.some(isPassedOver) ? [fileOf(zip, entry, parts)] : [];
      });
    },
  };
}
