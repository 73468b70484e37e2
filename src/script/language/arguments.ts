import { UserError } from '../../model/errors';
import { oneOf } from './wording';
import { readString, writeString } from './strings';

/** What follows a command's name. */
export interface Argument<T> {
  /** As the help shows it: `{on | off}`. */
  usage: string;
  /** For an error: "on or off". */
  expects: string;
  /** The keywords that it takes, for completion and suggestions. */
  words: readonly string[];
  /** Set where it runs to the end of the line, so that `#` and keywords mean nothing in it. */
  free?: 'text' | 'path';
  /** Whether only the escaped form reads back as this value. Without it, the value's strings decide. */
  needsEscape?(value: T): boolean;
  /** Undefined where the text is not what `expects` says. */
  read(written: string, escaped: boolean): T | undefined;
  write(value: T): string;
}

export function keywords(written: string): string {
  return written.toLowerCase().replace(/\s+/g, ' ');
}

export const nothing: Argument<null> = {
  usage: '',
  expects: 'nothing after it',
  words: [],
  read: (written) => (written === '' ? null : undefined),
  write: () => '',
};

/** `quiet` spellings are understood, but not listed. */
export function choice<const T>(meanings: Record<string, T>, quiet: Record<string, T> = {}): Argument<T> {
  const words = Object.keys(meanings);
  const known = new Map(Object.entries({ ...meanings, ...quiet }));
  return {
    usage: `{${words.join(' | ')}}`,
    expects: oneOf(words),
    words,
    read: (written) => known.get(keywords(readString(written, false))),
    write: (value) => words.find((word) => meanings[word] === value) ?? '',
  };
}

export const onOff = choice({ on: true, off: false });

export function wholeNumber(name: string, min: number, max: number): Argument<number> {
  return {
    usage: `<${name}>`,
    expects: `a whole number from ${min} to ${max}`,
    words: [],
    read(written) {
      const digits = readString(written, false);
      return /^\d+$/.test(digits) && +digits >= min && +digits <= max ? +digits : undefined;
    },
    write: String,
  };
}

/** A length in the units that are current when its line is reached. */
export const decimal: Argument<number> = {
  usage: '<n>',
  expects: 'a number such as 2.25',
  words: [],
  read(written) {
    const number = readString(written, false).replace(',', '.');
    return /^(\d+(\.\d*)?|\.\d+)$/.test(number) ? Number(number) : undefined;
  },
  write: String,
};

export function orWord<const W>(meanings: Record<string, W>, number: Argument<number>): Argument<W | number> {
  const named = choice(meanings);
  return {
    usage: `{${[number.usage, ...named.words].join(' | ')}}`,
    expects: oneOf([number.expects, ...named.words]),
    words: named.words,
    read: (written) => number.read(written, false) ?? named.read(written, false),
    write: (value) => (typeof value === 'number' ? number.write(value) : named.write(value)),
  };
}

export function text(name: string): Argument<string> {
  return {
    usage: `<${name}>`,
    expects: 'text',
    words: [],
    free: 'text',
    read: readString,
    write: writeString,
  };
}

export function nonEmpty(name: string, free: 'text' | 'path' = 'text'): Argument<string> {
  const read = (written: string, escaped: boolean): string | undefined => {
    const value = readString(written, escaped);
    if (value.length > 4096) throw new UserError(`This ${name} is too long. Check for a missing line break.`);
    return value || undefined;
  };
  return { ...text(name), expects: `a ${name}`, free, read };
}

export const path = nonEmpty('path', 'path');

/** One word, then the rest of the line. */
export function pair<A, B>(first: Argument<A>, rest: Argument<B>): Argument<[A, B]> {
  return {
    usage: `${first.usage} ${rest.usage}`,
    expects: `${first.expects}, then ${rest.expects}`,
    words: first.words,
    free: rest.free,
    read(written, escaped) {
      const word = /^\S*/.exec(written)?.[0] ?? '';
      const [a, b] = [first.read(word, false), rest.read(written.slice(word.length), escaped)];
      return a === undefined || b === undefined ? undefined : [a, b];
    },
    write: ([a, b]) => `${first.write(a)} ${rest.write(b)}`,
  };
}
