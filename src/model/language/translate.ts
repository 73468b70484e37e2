import { IntlMessageFormat } from 'intl-messageformat';

/** Each English message, and its translation. */
export type Catalogue = Readonly<Record<string, string>>;
export type MessageValues = Record<string, string | number>;

let locale = 'en';
let catalogue = new Map<string, string>();
const formats = new Map<string, IntlMessageFormat>();

/** Only the pane calls this, so the command line stays English. */
export function setCatalogue(newLocale: string, translations: Catalogue): void {
  locale = newLocale;
  catalogue = new Map(Object.entries(translations));
  formats.clear();
}

export function currentLocale(): string {
  return locale;
}

/**
 * A message in the user's language. `english` is a whole sentence or label in ICU syntax, written
 * out at the call so that it can be collected. Values are never read as syntax.
 */
export function t(english: string, values?: MessageValues): string {
  let format = formats.get(english);
  if (!format) {
    format = new IntlMessageFormat(catalogue.get(english) ?? english, locale, undefined, { ignoreTag: true });
    formats.set(english, format);
  }
  return String(format.format(values));
}

/** Whole sentences, one after another. Japanese has no space between them. */
export function sentences(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(locale.startsWith('ja') ? '' : ' ');
}

/** "a, b and c", or "a, b or c". */
export function listOf(
  items: readonly string[],
  type: 'conjunction' | 'disjunction' = 'conjunction',
): string {
  // The English messages have no comma before "and".
  return new Intl.ListFormat(locale.startsWith('en') ? 'en-GB' : locale, { type }).format(items);
}
