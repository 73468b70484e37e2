import { messageOf, UserError } from '../model/errors';
import { t } from '../model/language/translate';
import type { Picture } from '../model/picture';
import { smallerBudget } from './budget';
import { choosePlacement } from './choosePlacement';
import { fillForm } from './forms/fill';
import type { RunOptions, SendRequest, SendResult } from './job';
import { updateLaterNumbers } from './laterNumbers';
import { pictureNotices } from './pictureNotices';
import type { Batch, NumberedPlacement, Placement } from './placement';
import { REQUEST_TOO_LARGE, type Insertion } from './port';
import { Preparation } from './preparation';

function asUserError(error: unknown): UserError {
  if (error instanceof UserError) return error;
  return new UserError(
    t('Inserting stopped on an unexpected error: {error}. Try again.', { error: messageOf(error) }),
    {
      cause: error,
    },
  );
}

class Job {
  private readonly preparation: Preparation;
  private budget: number;
  /** Set from the moment the document may have been touched. */
  private placement: NumberedPlacement | undefined;
  /** The first that put nothing in. Word may still carry out its write. */
  private givenUp: Insertion | undefined;
  private inserted = 0;
  private runs = 0;
  private readonly told = new Set<string>();

  constructor(private readonly request: SendRequest) {
    this.preparation = new Preparation(request.library, request.settings.quality);
    this.budget = request.document.requestBudget;
  }

  async run(options: RunOptions = {}): Promise<SendResult> {
    this.runs++;
    try {
      const placement = await this.readyPlacement(options);
      // A form is replaced whole, by a job of its own.
      if ('status' in placement) return placement;
      await this.insertAll(placement, options);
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
    return this.preparation.usable(this.placement?.pictures ?? this.request.pictures);
  }

  private outcome(): Pick<SendResult, 'inserted' | 'leftOut'> {
    return { inserted: this.usable().slice(0, this.inserted), leftOut: [...this.preparation.leftOut] };
  }

  private async insertAll(placement: NumberedPlacement, options: RunOptions): Promise<void> {
    while (this.inserted < this.usable().length) {
      this.tellOfPictures(options);
      options.onProgress?.({ stage: 'inserting', done: this.inserted, total: this.usable().length });
      options.signal?.throwIfAborted();
      this.placement = placement;
      const usable = this.usable().length;
      const batch = placement.nextBatch(this.inserted, this.budget, options);
      await this.write(batch, placement, options);
      if (batch.count === 0 && this.usable().length === usable)
        throw new UserError(t('The table has no free cell, and Word added no row. Add a row, then resume.'));
    }
    if (this.inserted === 0) return;
    options.onProgress?.({ stage: 'inserting', done: this.inserted, total: this.inserted });
    const notice = await placement.insertion.finish(this.request.settings.afterInserting);
    const copies = await this.givenUp?.findCopies();
    for (const each of new Set([notice, copies])) if (each) options.onNotice?.(each);
  }

  private async readyPlacement(options: RunOptions): Promise<NumberedPlacement | SendResult> {
    if (this.placement) this.inserted = await this.placement.insertion.count();
    // With nothing in yet, the job starts over at the live cursor, whose page and numbers may differ.
    if (!this.placement || this.inserted === 0) {
      const { request } = this;
      const early = await request.document.read(request.reusePage ? 'plan' : 'look');
      const filled = await fillForm(request, early, options);
      if (filled) return filled;
      const fresh = await choosePlacement(request, early, this.preparation, this.budget, options);
      // Choosing took time, in which a write that was given up on may have arrived.
      if (this.placement) this.inserted = await this.placement.insertion.count();
      if (!this.placement || this.inserted === 0) {
        this.givenUp ??= this.placement?.insertion;
        return fresh;
      }
    }
    await this.placement.prepare(this.inserted, this.budget, options);
    return this.placement;
  }

  /** Pictures may be scaled down between two writes, when Word has refused one. */
  private tellOfPictures({ onNotice }: RunOptions): void {
    for (const notice of pictureNotices(this.usable(), this.preparation, this.request.settings)) {
      if (!this.told.has(notice)) onNotice?.(notice);
      this.told.add(notice);
    }
  }

  /** Word can report failure after inserting and success without, so only the count is believed. */
  private async write(batch: Batch, placement: Placement, options: RunOptions): Promise<void> {
    const before = this.inserted;
    const failure = await batch.write().then(
      () => undefined,
      (error: unknown) =>
        options.signal?.aborted && error instanceof DOMException ? error : asUserError(error),
    );
    try {
      this.inserted = await placement.insertion.count();
    } catch (error) {
      throw failure ?? error;
    }
    if (this.inserted >= before + batch.count && !(failure && batch.count === 0)) return;
    const isRefused = failure?.code === REQUEST_TOO_LARGE;
    const smaller = this.inserted === before ? smallerBudget(this.budget, batch.bytes, isRefused) : undefined;
    this.budget = smaller ?? this.budget;
    // Where Word named no cause, the first run fails so that the user is told. A resumed one goes on to smaller requests.
    if (smaller && (isRefused || this.runs > 1))
      return placement.prepare(this.inserted, this.budget, options);
    throw (
      failure ??
      new UserError(
        t('Word reported success, but the pictures are not in the document. Resume to try again.'),
      )
    );
  }
}

/** Inserts pictures at the cursor. It never rejects: the result says what went in, and how to go on. */
export function send(request: SendRequest, options?: RunOptions): Promise<SendResult> {
  return new Job(request).run(options);
}
