import { IntlMessageFormat } from 'intl-messageformat';
import { remembered } from '../collections';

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

export function currentCatalogue(): Catalogue {
  return Object.fromEntries(catalogue);
}

function formatOf(english: string, hasTags: boolean): IntlMessageFormat {
  return remembered(formats, english, () => {
    const [withoutNote = ''] = english.split(' ## ');
    const message = catalogue.get(english) ?? withoutNote;
    return new IntlMessageFormat(message, locale, undefined, { ignoreTag: !hasTags });
  });
}

/**
 * A message in the user's language. `english` is a whole sentence or label in ICU syntax, written
 * out at the call so that it can be collected. Values are never read as syntax. A note for the
 * translator, which is never shown, tells two meanings apart: `t('Left ## alignment')`.
 */
export function t(english: string, values?: MessageValues): string {
  return String(formatOf(english, false).format(values));
}

/** A message with `<tags>`, each of which is a function in `values`. */
export function messageParts<Part>(
  english: string,
  values: Record<string, string | number | Part | ((inner: (string | Part)[]) => Part)>,
): (string | Part)[] {
  const parts = formatOf(english, true).format<Part>(values);
  return Array.isArray(parts) ? parts : [parts];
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
