import { messageOf, UserError } from '../../model/errors';
import { listOf, sentences, t } from '../../model/language/translate';

/** A user's words for a message: quoted, short, and harmless to a terminal. */
export function quoted(text: string): string {
  const short = text.length > 160 ? `${text.slice(0, 60)}…${text.slice(-90)}` : text;
  return `"${short.replace(/[\p{Cc}\p{Cs}]/gu, '\uFFFD')}"`;
}

export function oneOf(choices: readonly string[]): string {
  return listOf(choices, 'disjunction');
}

export function cannotBeRead(fileName: string, cause: unknown): string {
  return sentences(t('{name} cannot be read.', { name: quoted(fileName) }), messageOf(cause));
}

export function requireRow(row: number, count: number): void {
  if (row <= count) return;
  const remedy =
    count > 0
      ? t('Rows count from 1, in the list as it is at this line.')
      : t('Put "edit table" or a "selection" before this.');
  throw new UserError(
    sentences(
      t('The list has {count, plural, one {# row} other {# rows}} here, so no row {row}.', { count, row }),
      remedy,
    ),
  );
}
