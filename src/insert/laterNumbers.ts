import { numberToString, showNumber } from '../model/captions/caption';
import { comparable } from '../model/captions/foundCaptions';
import type { Numbering } from '../model/captions/numbering';
import { messageOf } from '../model/errors';
import { sentences, t } from '../model/language/translate';
import type { DocumentPort, Renumbered } from './port';

function howToUpdate(): string {
  return t('In Word, select all and press F9; on the web, open the document in the desktop app first.');
}

function stillToUpdate(numbers: number, tables: number): string {
  if (tables === 0)
    return t(
      'Still to be updated: {numbers, plural, one {# number} other {# numbers}} in captions and cross-references.',
      { numbers },
    );
  if (numbers === 0)
    return t(
      'Still to be updated: {tables, plural, one {the table of figures} other {# tables of figures}}.',
      { tables },
    );
  return t(
    'Still to be updated: {numbers, plural, one {# number} other {# numbers}} in captions and cross-references, and {tables, plural, one {the table of figures} other {# tables of figures}}.',
    { numbers, tables },
  );
}

function noticesOf({ stale, locked, staleTables, lacksPageNumbers }: Renumbered): string[] {
  const notices = [
    (stale > 0 || staleTables > 0) && sentences(stillToUpdate(stale, staleTables), howToUpdate()),
    locked > 0 &&
      t(
        'Out of date, but locked against updates: {count, plural, one {# field} other {# fields}}. In Word, select all, press Ctrl+Shift+F11 to unlock, then F9.',
        { count: locked },
      ),
    lacksPageNumbers &&
      t(
        'The table of figures lists the new captions, but only Word knows their pages. In Word, right-click it and choose Update Field.',
      ),
  ];
  return notices.filter((notice) => notice !== false);
}

/**
 * Brings captions, references to them and tables of figures up to date, and returns what the user must know.
 * It never rejects, as the change that called for it is in the document already.
 */
export async function refreshNumbers(document: DocumentPort, sequence: string, from = 0): Promise<string[]> {
  try {
    return noticesOf(await document.renumber(sequence, from));
  } catch (error) {
    return [
      sentences(
        t('Later captions and cross-references may still have their old numbers.'),
        messageOf(error),
        howToUpdate(),
      ),
    ];
  }
}

/** After `count` captions went in with this numbering. Where nothing depends on them, the host is not asked. */
export async function updateLaterNumbers(
  document: DocumentPort,
  { value, format, later, fixed }: Numbering,
  count: number,
): Promise<string[]> {
  const notices = later ? await refreshNumbers(document, later.sequence, later.from) : [];
  const taken = new Set(fixed);
  const repeated = Array.from({ length: taken.size > 0 ? count : 0 }, (_, index) =>
    comparable(numberToString({ ...format, text: showNumber(value + index, format) ?? '' })),
  ).filter((number) => taken.has(number)).length;
  if (repeated === 0) return notices;
  return [
    ...notices,
    t(
      '{count, plural, one {# number of the new captions is} other {# numbers of the new captions are}} used again further down, where the number is typed or was set with Start at. Change those captions by hand.',
      { count: repeated },
    ),
  ];
}
