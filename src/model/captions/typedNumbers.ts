// Numbers that an author typed, and the field that would go on in the same way.
import type { FieldCode } from './fieldCode';
import { spellNumber } from './numberFormats';

const ROMAN_UP_TO = 399;

/** `NaN` for what is no number. */
export function typedValue(typed: string): number {
  if (!/^[IVXLC]+$/.test(typed)) return Number(typed.normalize('NFKC'));
  for (let value = 1; value <= ROMAN_UP_TO; value++) if (spellNumber(value, 'ROMAN') === typed) return value;
  return NaN;
}

export function switchesLike(typed: string): FieldCode['switches'] {
  if (/^0\d/.test(typed)) return [['#', '0'.repeat(typed.length)]];
  return [['*', /^[IVXLC]/.test(typed) ? 'ROMAN' : /^[０-９]/.test(typed) ? 'DBCHAR' : 'ARABIC']];
}
