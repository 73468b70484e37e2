import { REQUEST_TOO_LARGE } from '../insert/port';
import { messageOf, UserError } from '../model/errors';
import { t } from '../model/language/translate';
import { isWeb } from './requirements';
import { TimedOut, TIME_LIMITS, within } from './timeLimits';

export type Context = Word.RequestContext;

function updateWord(): string {
  return t('This version of Word lacks a feature that the add-in needs here. Update Word, then try again.');
}

function noAnswer(): string {
  return t(
    'Word did not answer in time. Close any open dialog in Word and check your connection, then try again.',
  );
}

function stillBusy(): string {
  return t(
    'Word has not finished the last change, and repeating it could put things in twice. Wait, then try again. If this goes on, close the pane, check the document, and open the pane again.',
  );
}

const LOOKS_FOR_LATE_CONTENT = 3;

/** By code, or by the message that Word gives with a GeneralException. */
const MESSAGES: Record<string, () => string> = {
  [REQUEST_TOO_LARGE]: () =>
    t('Word refused a request as too large. Choose a lower Quality in Settings, then try again.'),
  ResponsePayloadSizeLimitExceeded: () =>
    t('This is more than Word on the web can send at once. Open the document in Word on Windows or Mac.'),
  MemoryLimitReached: () => t('Word has run out of memory. Close other documents, then try again.'),
  AccessDenied: () =>
    t(
      'Word denied access to the document. It may be protected or read-only, or locked by antivirus software. Check that you can type in it, then try again.',
    ),
  NotAllowed: () =>
    t(
      'Word does not allow that here. The document may be protected, or have content that Word on the web cannot edit. Check that you can type at the cursor, or use Word on Windows or Mac.',
    ),
  documentNotSupported: () =>
    t('Word cannot edit this document from an add-in. If its library requires it, check it out first.'),
  ActivityLimitReached: () => t('Word is busy with too many requests. Wait a moment, then try again.'),
  ooxmlIsMalformated: () =>
    t('Word refused the content. Try again with fewer pictures, or in Word on Windows or Mac.'),
  ApiNotFound: updateWord,
  ApiNotAvailable: updateWord,
  NotImplemented: updateWord,
};

export function explained(error: unknown): Error {
  if (error instanceof UserError || (error instanceof DOMException && error.name === 'AbortError'))
    return error;
  const words = messageOf(error).match(/\w+/g) ?? [];
  const code =
    error instanceof OfficeExtension.Error
      ? (words.find((word) => Object.hasOwn(MESSAGES, word)) ?? error.code)
      : undefined;
  const message =
    MESSAGES[code ?? '']?.() ??
    t(
      'Word could not do this ({error}). Close any open dialog, check that the document is in Editing mode, then try again.',
      { error: code ?? messageOf(error) },
    );
  return new UserError(message, { cause: error, code });
}

/** `Word.run` for what only reads. Each sync has a time limit, and each failure is a `UserError` with Word's code. */
export async function readInWord<T>(batch: (context: Context) => Promise<T>): Promise<T> {
  try {
    return await Word.run((context) => {
      const sync = context.sync.bind(context);
      context.sync = (value) => within(TIME_LIMITS.request, sync(value), noAnswer());
      return batch(context);
    });
  } catch (error) {
    throw explained(error);
  }
}

let changesSent = 0;
/** A change that was given up on, until Word answers it. */
let unanswered: Promise<unknown> | undefined;

/** Grows with each change to the document or the cursor that the add-in asks for. */
export function countChanges(): number {
  return changesSent;
}

/** For a batch that changes the document, or judges a change. It never overtakes one that may still land. */
export async function runInWord<T>(batch: (context: Context) => Promise<T>): Promise<T> {
  if (unanswered) await within(TIME_LIMITS.earlierChange, unanswered, stillBusy());
  return readInWord(batch);
}

/** The sync that carries a change. Afterwards, read no collection again in the same run (OfficeDev/office-js#3284). */
export async function commit(context: Context): Promise<void> {
  changesSent++;
  try {
    await context.sync();
  } catch (error) {
    if (error instanceof TimedOut)
      unanswered = error.answer.catch(() => undefined).then(() => (unanswered = undefined));
    throw error;
  }
}

/** For a sync that the work can do without. No answer at all is still a failure. */
export function succeeds(sync: Promise<unknown>): Promise<boolean> {
  return sync.then(
    () => true,
    (error: unknown) => (error instanceof TimedOut ? Promise.reject(error) : false),
  );
}

/** One `insertOoxml` request, whose content may arrive after the call has ended. */
export class Delivery {
  private grace = 0;

  async commit(context: Context): Promise<void> {
    const start = performance.now();
    let isRefused = false;
    try {
      await commit(context);
    } catch (error) {
      isRefused = error instanceof OfficeExtension.Error && error.code === REQUEST_TOO_LARGE;
      throw error;
    } finally {
      // A server that was slow to answer may be as slow to deliver.
      const { least, most } = TIME_LIMITS.lateContent;
      this.grace = isWeb() && !isRefused ? Math.min(Math.max(performance.now() - start, least), most) : 0;
    }
  }

  /** Looks until the content is there, or Word has had its time. */
  async waitFor(hasArrived: () => Promise<boolean>): Promise<boolean> {
    const { grace } = this;
    this.grace = 0;
    for (let looks = 0; !(await hasArrived()); looks++) {
      if (grace === 0 || looks === LOOKS_FOR_LATE_CONTENT) return false;
      await new Promise((resolve) => setTimeout(resolve, grace / LOOKS_FOR_LATE_CONTENT));
    }
    return true;
  }
}
