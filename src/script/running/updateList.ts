import { planUpdate } from '../../insert/editing/load';
import { blurredNotice } from '../../insert/editing/tableMessages';
import { updateTable, type UpdateRequest, type UpdateResult } from '../../insert/editing/update';
import type { RunOptions } from '../../insert/job';
import { blurredPictures } from '../../layout/editing/sharpness';
import { sentences, t } from '../../model/language/translate';

export type ResumeUpdate = (options?: RunOptions) => Promise<UpdateResult>;

/** The `send` after an `edit table`. */
export function updateList(
  request: UpdateRequest,
  options: RunOptions,
  resume?: ResumeUpdate,
): Promise<UpdateResult> {
  if (resume) return resume(options);
  const blurred = blurredPictures(planUpdate(request.loaded, request.pictures, request.settings));
  if (blurred.length > 0)
    options.onNotice?.(sentences(blurredNotice(blurred), t('Use "replace" to put in the original files.')));
  return updateTable(request, options);
}
