import { planUpdate } from '../../insert/editing/plan';
import { blurredNotice } from '../../insert/editing/tableMessages';
import { updateTable, type UpdateRequest, type UpdateResult } from '../../insert/editing/update';
import type { Resume, RunOptions, SendRequest } from '../../insert/job';
import { send } from '../../insert/send';
import { blurredPictures } from '../../layout/editing/sharpness';
import { UserError } from '../../model/errors';
import { sentences, t } from '../../model/language/translate';
import { cannotBeRead, quoted } from '../language/wording';

/** A `send` that got part of the way. */
export class InterruptedSend extends UserError {
  constructor(
    cause: UserError | undefined,
    progress: string,
    readonly resume: Resume | undefined,
  ) {
    super(sentences(cause?.message ?? t('Stopped.'), progress), { cause, code: cause?.code });
  }
}

/**
 * Inserts every picture or throws. The main screen leaves out one that turns out to be damaged; nobody
 * watches a script, so here it stops the insertion before the first write.
 */
export async function sendList(request: SendRequest, options: RunOptions, resume?: Resume): Promise<void> {
  const damage = new AbortController();
  const stop = (): void => damage.abort();
  const library: SendRequest['library'] = {
    inspect: (file) => request.library.inspect(file),
    prepare: (picture, rendition, signal) =>
      request.library.prepare(picture, rendition, signal).catch((error: unknown) => {
        damage.abort(new UserError(cannotBeRead(picture.file.name, error)));
        throw error;
      }),
  };
  const guarded = { ...options, signal: damage.signal };
  options.signal?.addEventListener('abort', stop);
  const result = await (resume ? resume(guarded) : send({ ...request, library }, guarded));
  options.signal?.removeEventListener('abort', stop);

  const [leftOut] = result.leftOut;
  if (result.status === 'done' && !leftOut) return;
  const progress = t('{done, number} of {count, plural, one {# picture} other {# pictures}} went in.', {
    done: result.inserted.length,
    count: request.pictures.length,
  });
  if (damage.signal.reason instanceof UserError)
    throw new InterruptedSend(damage.signal.reason, progress, undefined);
  if (result.status === 'done') {
    throw new UserError(
      sentences(
        t('{name} was left out.', { name: quoted(leftOut?.picture.file.name ?? '') }),
        leftOut?.cause,
        progress,
      ),
    );
  }
  if (result.status === 'failed' && !result.resume) throw result.error;
  throw new InterruptedSend(result.status === 'failed' ? result.error : undefined, progress, result.resume);
}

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
