import { UserError } from '../model/errors';

/** In milliseconds. office.js sets no limits of its own on the web (OfficeDev/office-js#4941). */
export const TIME_LIMITS = {
  start: 20_000,
  /** An insertion has taken 40 seconds on the web (#3271). */
  request: 120_000,
  /** For each call that fetches the file or a slice of it. */
  file: 60_000,
  /** How long a new change waits for one that was given up on. */
  earlierChange: 10_000,
  /** The least and the most that the web gets to deliver content after its call has ended (#3040). */
  lateContent: { least: 3_000, most: 30_000 },
};

/** Word has not answered in time. It may still do so, and then `answer` settles. */
export class TimedOut extends UserError {
  constructor(
    message: string,
    readonly answer: Promise<unknown>,
  ) {
    super(message, { code: 'NoAnswer' });
  }
}

export function within<T>(milliseconds: number, answer: Promise<T>, message: string): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new TimedOut(message, answer)), milliseconds);
    void answer.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
