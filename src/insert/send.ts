import { messageOf, UserError } from '../model/errors';
import type { Picture } from '../model/picture';
import { choosePlacement } from './choosePlacement';
import type { RunOptions, SendRequest, SendResult } from './job';
import { updateLaterNumbers } from './laterNumbers';
import { pictureNotices } from './pictureNotices';
import type { Batch, NumberedPlacement, Placement } from './placement';
import { REQUEST_TOO_LARGE } from './port';
import { Preparation } from './preparation';

const LEAST_BUDGET = 400_000;

function asUserError(error: unknown): UserError {
  if (error instanceof UserError) return error;
  return new UserError(`Inserting stopped on an unexpected error: ${messageOf(error)}. Try again.`, {
    cause: error,
  });
}

class Job {
  private readonly preparation: Preparation;
  private budget: number;
  /** Set from the moment the document may have been touched. */
  private placement: NumberedPlacement | undefined;
  private inserted = 0;

  constructor(private readonly request: SendRequest) {
    this.preparation = new Preparation(request.library, request.settings.quality);
    this.budget = request.document.requestBudget;
  }

  async run(options: RunOptions = {}): Promise<SendResult> {
    try {
      await this.insertAll(options);
      return { ...this.outcome(), status: 'done' };
    } catch (error) {
      const resume = this.placement && ((again?: RunOptions): Promise<SendResult> => this.run(again));
      const cancelled = options.signal?.aborted && !(error instanceof UserError);
      if (cancelled) return { ...this.outcome(), status: 'cancelled', resume };
      return { ...this.outcome(), status: 'failed', error: asUserError(error), resume };
    } finally {
      await this.renumber(options);
    }
  }

  /** Also after Cancel or a failure: the pictures that did go in have moved the later numbers. */
  private async renumber({ onNotice }: RunOptions): Promise<void> {
    if (!this.placement || this.inserted === 0) return;
    const notices = await updateLaterNumbers(this.request.document, this.placement.numbering, this.inserted);
    notices.forEach((notice) => onNotice?.(notice));
  }

  private usable(): Picture[] {
    return this.preparation.usable(this.request.pictures);
  }

  private outcome(): Pick<SendResult, 'inserted' | 'leftOut'> {
    return { inserted: this.usable().slice(0, this.inserted), leftOut: [...this.preparation.leftOut] };
  }

  private async insertAll(options: RunOptions): Promise<void> {
    const placement = await this.readyPlacement(options);
    for (const notice of pictureNotices(this.usable(), this.preparation, this.request.settings))
      options.onNotice?.(notice);

    while (this.inserted < this.usable().length) {
      options.onProgress?.({ stage: 'inserting', done: this.inserted, total: this.usable().length });
      options.signal?.throwIfAborted();
      this.placement = placement;
      const batch = await placement.nextBatch(this.inserted, this.budget, options);
      if (batch) await this.write(batch, placement);
      else if (this.inserted < this.usable().length)
        throw new UserError('The table has no free cell, and Word added no row. Add a row, then resume.');
    }
    if (this.inserted === 0) return;
    options.onProgress?.({ stage: 'inserting', done: this.inserted, total: this.inserted });
    const notice = await placement.insertion.finish(this.request.settings.afterInserting);
    if (notice) options.onNotice?.(notice);
  }

  private async readyPlacement(options: RunOptions): Promise<NumberedPlacement> {
    if (this.placement) this.inserted = await this.placement.insertion.count();
    // With nothing in yet, the job starts over at the live cursor, whose page and numbers may differ.
    if (!this.placement || this.inserted === 0)
      return choosePlacement(this.request, this.preparation, this.budget, options);
    await this.placement.prepare(this.inserted, this.budget, options);
    return this.placement;
  }

  /** Word can report failure after inserting and success without, so only the count is believed. */
  private async write(batch: Batch, { insertion }: Placement): Promise<void> {
    const expected = this.inserted + batch.count;
    const failure = await batch.write().then(() => undefined, asUserError);
    try {
      this.inserted = await insertion.count();
    } catch (error) {
      throw failure ?? error;
    }
    if (this.inserted >= expected) return;
    if (failure?.code === REQUEST_TOO_LARGE) this.budget = Math.max(this.budget / 2, LEAST_BUDGET);
    throw (
      failure ??
      new UserError('Word reported success, but the pictures are not in the document. Resume to try again.')
    );
  }
}

/** Inserts pictures at the cursor. It never rejects: the result says what went in, and how to go on. */
export function send(request: SendRequest, options?: RunOptions): Promise<SendResult> {
  return new Job(request).run(options);
}
