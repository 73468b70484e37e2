import type { Settings } from './settings';

/** Line breaks and tabs become spaces; other control characters have no place in a document. */
export function oneLine(text: string): string {
  return text
    .replace(/[\t-\r\u0085\u2028\u2029]+/g, ' ')
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '')
    .normalize('NFC');
}

export function stemOf(fileName: string): string {
  return fileName.replace(/(?<!^)\.[A-Za-z][A-Za-z0-9]{1,4}$/, '');
}

function splitMixedCase(text: string): string {
  return text
    .replace(/(\p{Ll}\p{M}*\p{Nd}*)([\p{Lu}\p{Lt}])/gu, '$1 $2')
    .replace(/(\p{Lu}\p{M}*\p{Nd}*)(\p{Lu}\p{M}*\p{Ll})/gu, '$1 $2');
}

export function nameAsWords(fileName: string, settings: Settings): string {
  let words = stemOf(fileName);
  if (settings.splitUnderscore) words = words.replace(/ *_[_ ]*/g, ' ');
  return settings.splitMixedCase ? splitMixedCase(words) : words;
}

/** For a message: the first few, and an ellipsis for the rest. */
export function firstFew(names: readonly string[], most = 5): string {
  return names.slice(0, most).join(', ') + (names.length > most ? ', …' : '');
}
