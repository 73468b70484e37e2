import { messageOf } from '../../../model/errors';
import { isZipName } from '../../../model/fileTypes';
import type { PictureFile } from '../../../model/picture';
import { settleReading } from '../../files/readingChoice';

async function filesIn(zip: PictureFile): Promise<PictureFile[]> {
  const folder = await (await import('../../../model/zip/folder')).readZipFolder(zip);
  const names = await settleReading(zip.name, folder.names);
  return names === undefined ? [] : folder.files(names);
}

/** The files, with each zip file that came by itself as the folder that it holds. One that cannot be read gets a sentence. */
export async function withZipsOpened(
  given: PictureFile[],
): Promise<{ files: PictureFile[]; problems: string[] }> {
  const groups: PictureFile[][] = [];
  const problems: string[] = [];
  for (const file of given) {
    try {
      groups.push(file.path === file.name && isZipName(file.name) ? await filesIn(file) : [file]);
    } catch (error) {
      problems.push(`${file.name}: ${messageOf(error)}`);
    }
  }
  return { files: groups.flat(), problems };
}
