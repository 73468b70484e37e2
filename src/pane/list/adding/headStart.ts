import { UNEDITED } from '../../../model/edits';
import type { PictureFile } from '../../../model/picture';
import { sortPictures } from '../../../model/sort';
import { thumbnailPixels } from '../../controls/useThumbnail';
import { pause } from '../../pause';
import { pictureLibrary } from '../../state/pictureLibrary';
import { useSettings } from '../../state/settings';
import { THUMBNAIL_WIDTH } from '../store/listView';

/** A file on a slow disk must not hold the rows back. */
const TIME_LIMIT_MS = 60;

const ignore = (): void => undefined;

async function askForThumbnail(file: PictureFile): Promise<void> {
  const [facts] = await pictureLibrary.inspect(file);
  if (!facts) return;
  const picture = { file, facts, page: 0, edits: UNEDITED };
  if (await pictureLibrary.standIn(picture)) return;
  pictureLibrary.thumbnail(picture, thumbnailPixels(THUMBNAIL_WIDTH)).catch(ignore);
}

/**
 * Fetches the first picture's stand-in, or hands the picture to a worker, which decodes it while the main thread draws the rows.
 * A failure is left for the picture's row to meet and report.
 */
export async function startFirstThumbnail(files: readonly PictureFile[]): Promise<void> {
  const { sortBy, sortDescending } = useSettings.getState().settings;
  const [first] = sortPictures(
    files.map((file) => ({ file })),
    sortBy,
    sortDescending,
  );
  if (!first) return;
  await Promise.race([askForThumbnail(first.file).catch(ignore), pause(TIME_LIMIT_MS)]);
  // The request reaches the worker a few microtasks later.
  await pause();
}
