import { WordError } from './errors';

export interface Fault {
  /**
   * Word on the web has thrown although the content went in (OfficeDev/office-js#3040), and has reported success
   * with nothing inserted (#3033). 'failsMidway' lets the first half of a request's `insertOoxml` calls through.
   * 'landsLate' throws, and does its work after `lateBy` more requests (#3040, #2840).
   */
  kind: 'failsBefore' | 'failsAfter' | 'failsMidway' | 'writesNothing' | 'landsLate';
  lateBy?: number;
  /** Give one of these three. Each counts from 1, from the moment of injection. */
  request?: number;
  /** Among requests that change the document. */
  write?: number;
  /** Among requests that call `insertOoxml`. */
  insert?: number;
  /** How many such requests in a row fail. */
  times?: number;
  code?: string;
  message?: string;
}

const COUNTS = { request: () => true, write: ({ writes }) => writes, insert: ({ inserts }) => inserts > 0 };

/** Returns a function that is told of each request, and gives the fault when its turn has come. */
export function schedule(fault: Fault) {
  const unit = Object.keys(COUNTS).find((each) => fault[each] > 0);
  if (!unit) throw new Error('A fault needs a request, write or insert number, from 1.');
  let seen = 0;
  return (entry) => {
    const isDue = COUNTS[unit](entry) && ++seen >= fault[unit] && seen < fault[unit] + (fault.times ?? 1);
    return isDue ? fault : undefined;
  };
}

export function runWithFault({ kind, code = 'GeneralException', message = code }: Fault, doc, entry, run) {
  const failure = { Error: { Code: code, Message: message }, ProcessedResults: { Results: [] } };
  if (kind === 'failsBefore' || kind === 'landsLate') return failure;
  let allowed = Math.floor(entry.inserts / 2);
  doc.mayInsert = () => {
    if (kind === 'failsMidway' && allowed-- <= 0) throw new WordError(code);
    return kind !== 'writesNothing';
  };
  const response = run();
  doc.mayInsert = undefined;
  return kind === 'writesNothing' ? response : failure;
}
