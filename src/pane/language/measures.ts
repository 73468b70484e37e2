// Numbers and short lists as the user's language writes them.
import { currentLocale, t } from '../../model/language/translate';
import { formatLength, unitSymbol, type Twips, type Unit } from '../../model/length';

/** With a decimal comma where that is usual. A field reads both. */
export function lengthNumber(length: Twips, unit: Unit): string {
  return Number(formatLength(length, unit)).toLocaleString(currentLocale(), { useGrouping: false });
}

export function lengthText(length: Twips, unit: Unit): string {
  return `${lengthNumber(length, unit)} ${unitSymbol(unit)}`;
}

export function formatBytes(bytes: number): string {
  const kilobytes = Math.max(1, Math.round(bytes / 1000));
  if (kilobytes < 1000) return t('{kilobytes} kB', { kilobytes });
  const digits = bytes < 1e7 ? 1 : 0;
  const options = { minimumFractionDigits: digits, maximumFractionDigits: digits };
  return t('{megabytes} MB', { megabytes: (bytes / 1e6).toLocaleString(currentLocale(), options) });
}

/** Names or separate facts, with no "and". */
export function commaList(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(currentLocale().startsWith('ja') ? '、' : ', ');
}
