// Numbers and short lists as the user's language writes them.
import { currentLocale, t } from '../../model/language/translate';
import { formatLength, unitSymbol, type Twips, type Unit } from '../../model/length';

export function lengthText(length: Twips, unit: Unit): string {
  return `${formatLength(length, unit)} ${unitSymbol(unit)}`;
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
