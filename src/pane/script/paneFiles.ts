import { UserError } from '../../model/errors';
import { sentences, t } from '../../model/language/translate';
import type { PictureFile } from '../../model/picture';
import { FileIndex } from '../../script/files/fileIndex';
import type { FileFinder } from '../../script/host';
import { quoted } from '../../script/language/wording';
import { NearMiss } from '../../script/statement';

/** A file that was added twice, or both here and to the main list, must not tie with itself. */
function distinct(added: readonly PictureFile[], listed: readonly PictureFile[]): PictureFile[] {
  const keyOf = (path: string, { modified }: PictureFile): string => `${modified} ${path}`;
  const tails = new Set(
    added.flatMap((file) =>
      file.path.split('/').map((_, start, parts) => keyOf(parts.slice(start).join('/'), file)),
    ),
  );
  const all = [...added, ...listed.filter((file) => !tails.has(keyOf(file.path, file)))];
  return [...new Map(all.map((file) => [keyOf(file.path, file), file])).values()];
}

/** A pane cannot read paths, so they are matched to the files that the user gave it. */
export function paneFinder(added: readonly PictureFile[], listed: readonly PictureFile[]): FileFinder {
  const index = new FileIndex(distinct(added, listed));
  return {
    find(path, modified) {
      const found = index.match(path, modified);
      if (found) return found;
      const similar = index.similarTo(path);
      const cause = t('Cannot find {path} among the added files.', { path: quoted(path) });
      if (similar)
        throw new NearMiss(
          sentences(cause, t('Did you mean {name}?', { name: quoted(similar) })),
          path,
          similar,
        );
      throw new UserError(sentences(cause, t('Add the file, or its folder, under Files.')));
    },
  };
}
