/** Text read in the wrong code page breaks rules that hold in every language. These find the breaks. */

const ALPHABETIC = '\\p{sc=Cyrillic}\\p{sc=Greek}\\p{sc=Hebrew}\\p{sc=Arabic}';
const EAST_ASIAN = '\\p{sc=Han}\\p{sc=Thai}ｦ-ﾟ';
const CASED = '[\\p{Lu}\\p{Ll}]';
/** Signs that stand apart from a word, or at one end of it only. */
const APART = '[¢-§©±-³¹¼-¾÷∆≈≠≤≥√∞∑]';
const BEFORE = '[¡¿‚„]';
const WITHIN_NO_WORD = '[«»®°´€™“”‘№]';

/** Units, ordinals and the diameter sign, which look like letters and belong to no alphabet. */
const NOTATION =
  /(?<=m)[²³]|(?<!\p{L})(µ(?![^\0-\x7f])|[øØ](?!\p{L})|[nN]\.?[º°])|(?<=\d\.?)[ºª](?!\d)|(?<=\p{L})´(?=s\b)/gu;

const BREAKS = [
  // Signs that hardly anyone types.
  '[¤¦¨¬¯¸¶ˇ˘˛˙˝†‡ƒˆ˜‹›ºªµ\\u00ad΅΄─-╿∂∏∫◊ﬁﬂ⁄\\p{Co}]',
  `(?<=\\p{L})(${APART}|${BEFORE}|[·´](?!\\p{L}))|${APART}(?=\\p{L})|(?<!\\p{L})·(?=\\p{L})`,
  `${APART}(?=${APART}|[«»])|¿(?=[a-z])|•(?=\\S)|»\\p{L}(?!\\p{L})`,
  '(?<![\\p{L}\\d)])[¹²³]|[°·][¡-¿]|¥(?![\\d ])',
  `(?<=${CASED})${WITHIN_NO_WORD}(?=${CASED})`,
  `[a-zA-Z](?=[${ALPHABETIC}])|[${ALPHABETIC}](?=[a-zA-Z])`,
  // These add to the rules above: within a Latin word, nothing else comes near to making sense.
  ...Array<string>(2).fill(
    `(?<=[a-zA-Z])([${ALPHABETIC}\\u064b-\\u065f\\u0e00-\\u0e7f\\u200e\\u200fﬁﬂ]|${APART})(?=[a-z])`,
  ),
  `(?<=[a-zA-Z])[${EAST_ASIAN}](?![^\\0-\\x7f])|(?<![^\\0-\\x7f])[${EAST_ASIAN}](?=[a-z])`,
  '\\p{Ll}(?![A-Z])\\p{Lu}|(?![a-z])\\p{Ll}\\p{Lu}|\\p{Lu}(?![A-Z])\\p{Lu}\\p{Ll}',
  // Accented letters in a row, or as the whole of a word.
  '[À-ÖØ-öø-ž]{4}|(?<!\\p{L})[À-ÖØ-öø-ž]{2,3}(?!\\p{L})',
  // A word's last letter in its middle, and a mark with no letter to sit on.
  '[ςךםןףץة](?=\\p{L})|(?<![\\p{L}\\p{M}])\\p{M}|[\\u0300-\\u036f]',
].map((pattern) => new RegExp(pattern, 'gu'));

const FOREIGN_LETTER = new RegExp(`[${ALPHABETIC}]`, 'u');
const FOREIGN_WORD = new RegExp(`[${ALPHABETIC}]{2}`, 'u');

export function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** How often the text breaks those rules. */
export function countBreaks(text: string): number {
  const words = text.replace(NOTATION, ' ');
  // One letter of another script proves nothing: Italian "è" is Russian "и".
  const isLoneLetter = FOREIGN_LETTER.test(words) && !FOREIGN_WORD.test(words);
  return BREAKS.reduce((sum, pattern) => sum + count(words, pattern), Number(isLoneLetter));
}

/** How many of the text's letters an alphabet lacks. */
export function countForeignLetters(text: string, alphabet: string): number {
  return count(text.replace(NOTATION, ' '), new RegExp(`(?![a-z${alphabet}])\\p{L}`, 'giu'));
}
