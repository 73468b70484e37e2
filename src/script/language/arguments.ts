import { UserError } from '../../model/errors';
import { sentences, t } from '../../model/language/translate';
import { oneOf } from './wording';
import { readString, writeString } from './strings';

/** What follows a command's name. */
export interface Argument<T> {
  /** As the help shows it: `{on | off}`. */
  usage: string;
  /** For an error: the sentence that says what the command of this name takes. */
  takes: (name: string) => string;
  /** The keywords that it takes, for completion and suggestions. */
  words: readonly string[];
  /** Set where it runs to the end of the line, so that `#` and keywords mean nothing in it. */
  free?: 'text' | 'path';
  /** Whether only the escaped form reads back as this value. Without it, the value's strings decide. */
  needsEscape?(value: T): boolean;
  /** Undefined where the text is not what `takes` says. */
  read(written: string, escaped: boolean): T | undefined;
  write(value: T): string;
}

export function keywords(written: string): string {
  return written.toLowerCase().replace(/\s+/g, ' ');
}

export function takesWords(name: string, words: readonly string[]): string {
  return t('"{name}" takes {words}.', { name, words: oneOf(words) });
}

export function alsoTakes(
  { takes }: Pick<Argument<unknown>, 'takes'>,
  words: readonly string[],
): (name: string) => string {
  return (name) => sentences(takes(name), t('The command also takes {words}.', { words: oneOf(words) }));
}

export const nothing: Argument<null> = {
  usage: '',
  takes: (name) => t('"{name}" takes nothing after it.', { name }),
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
    takes: (name) => takesWords(name, words),
    words,
    read: (written) => known.get(keywords(readString(written, false))),
    write: (value) => words.find((word) => meanings[word] === value) ?? '',
  };
}

export const onOff = choice({ on: true, off: false });

export function wholeNumber(label: string, min: number, max: number): Argument<number> {
  return {
    usage: `<${label}>`,
    takes: (name) => t('"{name}" takes a whole number from {min} to {max}.', { name, min, max }),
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
  takes: (name) => t('"{name}" takes a number such as 2.25.', { name }),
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
    takes: alsoTakes(number, named.words),
    words: named.words,
    read: (written) => number.read(written, false) ?? named.read(written, false),
    write: (value) => (typeof value === 'number' ? number.write(value) : named.write(value)),
  };
}

export function text(label: string): Argument<string> {
  return {
    usage: `<${label}>`,
    takes: (name) => t('"{name}" takes text.', { name }),
    words: [],
    free: 'text',
    read: readString,
    write: writeString,
  };
}

export function nonEmpty(label: string): Argument<string> {
  const read = (written: string, escaped: boolean): string | undefined => {
    const value = readString(written, escaped);
    if (value.length > 4096) throw new UserError(t('This line is too long. Check for a missing line break.'));
    return value || undefined;
  };
  return { ...text(label), read };
}

export const nonEmptyName: Argument<string> = {
  ...nonEmpty('name'),
  takes: (name) => t('"{name}" takes a name.', { name }),
};

export const path: Argument<string> = {
  ...nonEmpty('path'),
  free: 'path',
  takes: (name) => t('"{name}" takes a path.', { name }),
};

/** One word, then the rest of the line. */
export function pair<A, B>(
  first: Argument<A>,
  rest: Argument<B>,
  takes: (name: string) => string,
): Argument<[A, B]> {
  return {
    usage: `${first.usage} ${rest.usage}`,
    takes,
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
