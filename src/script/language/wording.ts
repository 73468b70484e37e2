import { UserError } from '../../model/errors';
import { plural } from '../../model/plural';

/** A user's words for a message: quoted, short, and harmless to a terminal. */
export function quoted(text: string): string {
  const short = text.length > 160 ? `${text.slice(0, 60)}…${text.slice(-90)}` : text;
  return `"${short.replace(/[\p{Cc}\p{Cs}]/gu, '\uFFFD')}"`;
}

/** `a, b or c`. */
export function oneOf(choices: readonly string[]): string {
  return choices.length < 2 ? choices.join('') : `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`;
}

export function requireRow(row: number, count: number): void {
  if (row <= count) return;
  const remedy =
    count > 0
      ? 'Rows count from 1, as the list stands on this line.'
      : 'Put "edit table" or a "selection" before this.';
  throw new UserError(`The list has ${plural(count, 'row')} here, so no row ${row}. ${remedy}`);
}
