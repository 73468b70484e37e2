import { UserError } from '../errors';
import { t } from '../language/translate';
import { CODE_PAGES, encodingTitle } from './codePages';

const SAMPLE_BYTES = 4096;

export interface Reading {
  /** As the `encoding` command takes it. */
  encoding: string;
  /** "Central European". */
  title: string;
  text: string;
}

/** The likeliest reading of some bytes. */
export interface DecodedText extends Reading {
  /** False where the bytes could as well mean something else. The text must then not be used unasked. */
  isSure: boolean;
  /** Where there is doubt, the other readings, the likeliest first. */
  others: Reading[];
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return undefined;
}

/** In UTF-16 every ASCII character has a zero byte, always on the same side. Other text has none. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  let [little, big] = [0, 0];
  for (let index = 0; index + 1 < sample.length; index += 2) {
    if (sample[index] !== 0 && sample[index + 1] === 0) little++;
    if (sample[index] === 0 && sample[index + 1] !== 0) big++;
  }
  // One zero may be no more than a terminator.
  if (Math.max(little, big) < 2) return undefined;
  return little >= big ? 'utf-16le' : 'utf-16be';
}

function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** A few Chinese or Korean characters can be valid UTF-8 by chance, as letters that make no word. */
function mayBeChance(utf8: string): boolean {
  const beyondAscii = utf8.replace(/[\0-\x7f]+/g, '');
  return (
    beyondAscii.length <= 6 &&
    /^[\x80-\u07ff]+$/.test(beyondAscii) &&
    !/[a-z][^\0-\x7f]|[^\0-\x7f][a-z]/i.test(utf8)
  );
}

function reading(encoding: string, text: string, pages = CODE_PAGES): Reading {
  let end = text.length;
  // Old tools close a file with Ctrl+Z, or pad it with zeros.
  while (end > 0 && '\0\u001a'.includes(text.charAt(end - 1))) end--;
  return { encoding, title: encodingTitle(encoding, pages), text: text.slice(0, end) };
}

function sure(encoding: string, text: string): DecodedText {
  return { ...reading(encoding, text), isSure: true, others: [] };
}

/** The browser's or the system's. It is there in a worker too. */
export function systemLanguage(): string {
  return globalThis.navigator?.language ?? Intl.DateTimeFormat().resolvedOptions().locale;
}

/**
 * Text as Notepad, TextEdit, Word, Excel or a camera saves it. Line ends stay as they are.
 * The user's language breaks a tie between code pages. The detector loads only for text that needs it.
 */
export async function decodeText(
  bytes: Uint8Array,
  language = systemLanguage(),
  pages = CODE_PAGES,
): Promise<DecodedText> {
  const unicode = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  if (unicode) return sure(unicode, new TextDecoder(unicode).decode(bytes));
  const utf8 = strictUtf8(bytes);
  if (utf8 !== undefined && !mayBeChance(utf8)) return sure('utf-8', utf8);

  const { detectReadings } = await import('./detect');
  const { readings, isSure } = detectReadings(bytes, language, pages);
  const [first, ...others] = readings.map(({ encoding, text }) => reading(encoding, text, pages));
  return first
    ? { ...first, isSure, others }
    : { ...sure('utf-8', new TextDecoder().decode(bytes)), isSure: false };
}

/** The text in the encoding that the user named, or `auto`. A byte-order mark wins, as it cannot be wrong. */
export async function decodeTextAs(bytes: Uint8Array, named: string): Promise<DecodedText> {
  if (named === 'auto' || markedEncoding(bytes)) return decodeText(bytes);
  const text = (await import('./legacyText')).decodeAs(bytes, named);
  if (text !== undefined) return sure(named, text);
  throw new UserError(
    t('The file is not in {encoding}. Name the encoding that it was saved in, or save it as UTF-8.', {
      encoding: named,
    }),
  );
}
