import { UserError } from '../../model/errors';
import { t } from '../../model/language/translate';
import type { PictureFile } from '../../model/picture';
import type { FileFinder, FoundFiles } from '../host';
import { quoted } from '../language/wording';
import { withExtension } from './extensions';

export function onlyFile({ files, isGroup }: FoundFiles, path: string): PictureFile {
  if (files[0] && (!isGroup || (files.length === 1 && path.includes('*')))) return files[0];
  throw new UserError(
    t('{path} is a folder or a pattern, and one file is needed here. Write its name.', {
      path: quoted(path),
    }),
  );
}

/** Old scripts name .doc files. What `save as doc` writes for that name, or Word converts it to, is a .docx. */
export function findDocument(finder: FileFinder, path: string): PictureFile {
  const converted = withExtension('doc', path).path;
  try {
    return onlyFile(finder.find(converted), converted);
  } catch (error) {
    if (converted === path) throw error;
    return onlyFile(finder.find(path), path);
  }
}
