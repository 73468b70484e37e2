import { messageOf, UserError } from '../../model/errors';
import { sentences, t } from '../../model/language/translate';
import type { AfterInserting } from '../../model/settings';
import { createYielder } from '../../model/yielding';
import { TABLE_CHANGED } from '../../ooxml/read/table/fingerprint';
import { countWithinBudget, REQUEST_OVERHEAD, smallerBudget } from '../budget';
import type { RunOptions } from '../job';
import { REQUEST_TOO_LARGE, type DocumentPort } from '../port';
import { BROKEN_COPY, type DocumentTable, type Replacement } from './port';
import { sizeOf, type NewTable } from './slices';

/** What the document holds after a job has stopped. */
export type TablesLeft = 'old table' | 'both tables' | 'new table' | 'unknown';

export type Stopped<Done> = {
  status: 'cancelled' | 'failed';
  /** Its message gives the cause, and says which table is which. */
  error: UserError;
  tablesLeft: TablesLeft;
  /** The message without its cause. */
  advice: string;
  /** Absent where going on cannot help. */
  resume?: (options?: RunOptions) => Promise<Done | Stopped<Done>>;
};

/** The steps that differ between an update and putting the previous table back. */
export interface ReplacingSteps<Done> {
  /** Where the cursor goes. */
  after: AfterInserting;
  /** For a job that is no update: that nothing has changed, and how to start it again. */
  wording?: { unchanged: string; startAgain: string };
  /** Checks and prepares, without touching the document. */
  prepare(options: RunOptions): Promise<{ old: DocumentTable; table: NewTable }>;
  /** The old table has gone. It must not reject. */
  finish(replaced: DocumentTable, options: RunOptions): Promise<Done>;
}

/** Thrown by `prepare` where the user answered a question with no. The job ends as cancelled. */
export class Declined extends Error {}

/** Where no request limits a piece, this keeps the pane answering. */
const SLICES_AT_ONCE = 20;
const FINAL = [TABLE_CHANGED, BROKEN_COPY];

function asUserError(error: unknown): UserError {
  if (error instanceof UserError) return error;
  return new UserError(
    t('The update stopped on an unexpected error: {error}.', { error: messageOf(error) }),
    { cause: error },
  );
}

/** Writes the new table below the old one, and lets the old one go only when every picture has been counted. */
export class ReplacingJob<Done> {
  private budget: number;
  private begun: { replacement: Replacement; table: NewTable } | undefined;
  /** Pictures of the new table in the document. Undefined where a write could not be counted. */
  private written: number | undefined = 0;
  private isCommitting = false;

  constructor(
    private readonly document: DocumentPort,
    private readonly steps: ReplacingSteps<Done>,
  ) {
    this.budget = document.requestBudget;
  }

  async run(options: RunOptions = {}): Promise<Done | Stopped<Done>> {
    let replaced: DocumentTable;
    try {
      replaced = await this.replace(options);
    } catch (error) {
      const isAborted = options.signal?.aborted === true && !(error instanceof UserError);
      return this.stopped(error, isAborted || error instanceof Declined);
    }
    return this.steps.finish(replaced, options);
  }

  private async replace(options: RunOptions): Promise<DocumentTable> {
    if (this.begun && !this.isCommitting) this.written = await this.begun.replacement.count();
    if (!this.begun || this.written === 0) {
      const { old, table } = await this.steps.prepare(options);
      this.refuseTooLarge(table);
      this.begun = { replacement: old.replacement(), table };
    }
    const { replacement, table } = this.begun;
    const total = this.picturesIn(table.slices.length);
    const yieldIfDue = createYielder();
    while (this.written !== total) {
      options.onProgress?.({ stage: 'inserting', done: this.written ?? 0, total });
      options.signal?.throwIfAborted();
      await this.writeNext(replacement, table);
      await yieldIfDue();
    }
    options.onProgress?.({ stage: 'inserting', done: total, total });
    this.isCommitting = true;
    const replaced = await replacement.commit();
    // The table is in place, so a cursor that did not move is no failure.
    const notice = await replacement.finish(this.steps.after).catch(() => t('Word did not move the cursor.'));
    if (notice) options.onNotice?.(notice);
    return replaced;
  }

  private refuseTooLarge({ slices }: NewTable): void {
    const index = slices.findIndex(
      ({ bytes }) => bytes + REQUEST_OVERHEAD > this.document.editing.requestLimit,
    );
    if (index < 0) return;
    const first = slices.slice(0, index).reduce((sum, { pictures }) => sum + pictures, 1);
    throw new UserError(
      t(
        'The row with picture {first} is larger than this Word takes at once, and pictures of the document are never scaled down. Use fewer columns, replace its pictures with their files, or use Word on the desktop.',
        { first },
      ),
    );
  }

  private picturesIn(sliceCount: number): number {
    return (
      this.begun?.table.slices.slice(0, sliceCount).reduce((sum, { pictures }) => sum + pictures, 0) ?? 0
    );
  }

  /** Word can report failure after inserting and success without, so only the count is believed. */
  private async writeNext(replacement: Replacement, table: NewTable): Promise<void> {
    let [from, passed] = [0, 0];
    while (from < table.slices.length && passed < (this.written ?? 0))
      passed += table.slices[from++]?.pictures ?? 0;
    if (passed !== this.written)
      throw new UserError(t('The new table does not have the pictures that were written to it.'), {
        code: BROKEN_COPY,
      });
    const left = table.slices.slice(from, replacement.isAtomic ? from + SLICES_AT_ONCE : undefined);
    const fitting = countWithinBudget(
      left.map(({ bytes }) => bytes),
      this.budget,
    );
    const to =
      from + (left.slice(0, fitting).filter(({ page }) => page !== left[fitting]?.page).length || fitting);
    const piece = table.piece(from, to);

    this.written = undefined;
    const failure = await replacement.write(piece).then(() => undefined, asUserError);
    try {
      this.written = await replacement.count();
    } catch (error) {
      throw failure ?? error;
    }
    if (this.written >= this.picturesIn(to)) return;
    const isRefused = failure?.code === REQUEST_TOO_LARGE;
    const smaller =
      this.written === passed && to - from > 1
        ? smallerBudget(this.budget, sizeOf(piece), isRefused)
        : undefined;
    this.budget = smaller ?? this.budget;
    if (smaller && isRefused) return;
    throw failure ?? new UserError(t('Word reported success, but the pictures are not in the document.'));
  }

  // Not translated: values of `TablesLeft`.
  private async tablesLeft(): Promise<TablesLeft> {
    const { replacement } = this.begun ?? {};
    if (!replacement || this.written === 0 || (replacement.isAtomic && !this.isCommitting))
      return 'old table';
    if (!this.isCommitting) return this.written === undefined ? 'unknown' : 'both tables';
    const both = replacement.isAtomic ? 'old table' : 'both tables';
    return replacement.oldTableRemains().then(
      (hasOld) => (hasOld ? both : 'new table'),
      () => 'unknown',
    );
  }

  /** Says which table is which. */
  private describe(tablesLeft: TablesLeft, isBroken: boolean): string {
    const total = this.picturesIn(Infinity);
    if (tablesLeft === 'old table') return this.steps.wording?.unchanged ?? t('The update changed nothing.');
    if (tablesLeft === 'new table') return t('The new table is complete, and the old one has gone.');
    if (tablesLeft === 'unknown')
      return this.isCommitting
        ? t('The new table is complete. If there are two, the upper one is the old one.')
        : t('The old table is whole. Part of the new one may be below it.');
    const both = t('The document has both tables: the upper one is the old one, whole.');
    if (isBroken) return both;
    const written = this.written ?? 0;
    return sentences(
      both,
      written === total
        ? t('The new table, below the old one, is complete.')
        : t('The new table, below the old one, has only {written} of its {total} pictures.', {
            written,
            total,
          }),
    );
  }

  private remedy(tablesLeft: TablesLeft, canResume: boolean): string | undefined {
    const startAgain = this.steps.wording?.startAgain ?? t('Choose Edit this table again.');
    if (tablesLeft === 'old table') return canResume ? undefined : startAgain;
    if (tablesLeft === 'new table')
      return canResume ? t('Resume to finish the cross-references.') : undefined;
    if (!canResume)
      return sentences(
        tablesLeft === 'both tables'
          ? t('Delete the lower table.')
          : t('If there are two tables, delete the lower one.'),
        startAgain,
      );
    // Once the swap has begun, the bookmarks may be in the lower table.
    return tablesLeft === 'both tables' && !this.isCommitting
      ? t('Resume to finish, or delete the lower table.')
      : t('Resume to finish.');
  }

  private async stopped(error: unknown, isCancelled: boolean): Promise<Stopped<Done>> {
    const cause = isCancelled ? new UserError(t('Cancelled.')) : asUserError(error);
    const tablesLeft = await this.tablesLeft();
    const canResume = !FINAL.includes(cause.code ?? '');
    const advice = sentences(
      this.describe(tablesLeft, cause.code === BROKEN_COPY),
      this.remedy(tablesLeft, canResume),
    );
    return {
      status: isCancelled ? 'cancelled' : 'failed',
      error: new UserError(sentences(cause.message, advice), {
        cause,
        code: cause.code,
      }),
      tablesLeft,
      advice,
      resume: canResume && this.begun ? (again) => this.run(again) : undefined,
    };
  }
}
