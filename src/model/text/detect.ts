import { detectAll } from 'jschardet';
import { CODE_PAGES, languageKey, type CodePage } from './codePages';
import { decodeAs, decodeMostlyUtf8 } from './legacyText';
import { count, countBreaks, countForeignLetters } from './spelling';

const SAMPLE_BYTES = 8192;
/** Under this, the detector's confidence is noise. */
const NOISE = 0.01;
const FAULT_WEIGHT = 2;
/** With more faults for each byte than this, the text may be in none of our code pages. */
const MOST_FAULTS = 0.2;

/** A mark with no letter of its own script to sit on, or a tone sign. */
const NO_PART_OF_A_WORD =
  /(?<![\p{L}\p{M}])[\u0300-\u036f]|(?<![\u0590-\u05ff])[\u0591-\u05c7]|[\u02e5-\u02ff]/u;

interface Candidate {
  page: CodePage;
  text: string;
  /** Broken rules of spelling, and letters that fit no one language. */
  faults: number;
  /** The logarithm of how likely this reading is, give or take a constant. */
  score: number;
  /** Whether the user's language has all its letters. */
  fitsUser: boolean;
}

interface Attempt {
  encoding: string;
  text: string | undefined;
}

interface Detection {
  /** Those that are not ruled out, the likeliest first. No two have the same text. */
  readings: { encoding: string; text: string }[];
  isSure: boolean;
}

/** A character for each byte, so that patterns can work on bytes. */
function asCharacters(bytes: Uint8Array): string {
  const pieces = [];
  for (let start = 0; start < bytes.length; start += SAMPLE_BYTES)
    pieces.push(String.fromCharCode(...bytes.subarray(start, start + SAMPLE_BYTES)));
  return pieces.join('');
}

function asBytes(characters: string): Uint8Array {
  return Uint8Array.from(characters, (character) => character.charCodeAt(0));
}

function decodeIn(bytes: Uint8Array, { name, upperHalf }: CodePage): string | undefined {
  if (!upperHalf) return decodeAs(bytes, name);
  const text = asCharacters(bytes).replace(/[\x80-\xff]/g, (byte) =>
    upperHalf.charAt(byte.charCodeAt(0) - 0x80),
  );
  return /[\x80-\x9f\ufffd]/.test(text) ? undefined : text;
}

/** The pieces that are not plain ASCII, each once. No separator can be half of a two-byte character. */
function sampleOf(characters: string, piece: RegExp): string {
  const pieces = new Set<string>();
  let size = 0;
  for (const [found] of characters.matchAll(piece)) {
    if (!/[\x80-\xff]/.test(found) || pieces.has(found)) continue;
    pieces.add(found);
    if ((size += found.length) > SAMPLE_BYTES) break;
  }
  return ` ${[...pieces].join(' ')} `;
}

/** For each code page, the logarithm of how well the sample's pairs of bytes fit one of its languages. */
function statistics(sample: string, pages: readonly CodePage[]): (page: CodePage) => number {
  const detectEncodings = pages.map(({ name, detectAs }) => detectAs ?? name);
  const results = detectAll(asBytes(sample), { detectEncodings, minimumThreshold: 0 });
  return ({ name, detectAs, number }) => {
    const names = [name, detectAs, `cp${number}`];
    const result = results.find(({ encoding }) => names.includes(encoding?.toLowerCase()));
    return Math.log((result?.confidence ?? 0) + NOISE);
  };
}

/** Whether the letters of each word belong to one language. */
function isMadeOfWords(text: string): boolean {
  const alphabets = CODE_PAGES.flatMap((page) => Object.values(page.alphabets));
  const start = text.slice(0, SAMPLE_BYTES).normalize('NFC');
  if (NO_PART_OF_A_WORD.test(start)) return false;
  const words = start.match(/[\p{L}\d.]+/gu) ?? [];
  return [...new Set(words)].every((word) =>
    alphabets.some((letters) => countForeignLetters(word, letters) === 0),
  );
}

function distinct(attempts: Attempt[]): Detection['readings'] {
  return attempts.flatMap(({ encoding, text }, index) =>
    text !== undefined && attempts.findIndex((other) => other.text === text) === index
      ? [{ encoding, text }]
      : [],
  );
}

function candidatesOf(
  words: string,
  phrases: string,
  language: string,
  pages: readonly CodePage[],
): Candidate[] {
  const [ofWords, ofPhrases] = [statistics(words, pages), statistics(phrases, pages)];
  return pages
    .flatMap((page) => {
      const text = decodeIn(asBytes(words), page);
      if (text === undefined) return [];
      const { alphabets, unlikely, rare, bias = 0, isUsual = true } = page;
      const faults =
        countBreaks(text) +
        Math.min(...Object.values(alphabets).map((letters) => countForeignLetters(text, letters))) +
        (unlikely ? count(text, unlikely) : 0) +
        (rare ? [...words.matchAll(rare)].filter(([, captured]) => captured).length : 0);
      const score = (ofWords(page) + ofPhrases(page)) / 2 + bias - FAULT_WEIGHT * Math.log1p(faults);
      const own = isUsual ? alphabets[languageKey(language)] : undefined;
      const fitsUser = own !== undefined && countForeignLetters(text, own) === 0;
      return [{ page, text, faults, score, fitsUser }];
    })
    .sort((a, b) => b.score - a.score);
}

/** The candidate to take, and whether it is clear of the rest. */
function choose(all: Candidate[], evidence: number): { chosen?: Candidate; isSure: boolean } {
  const [best] = all;
  if (!best) return { isSure: false };
  // The fewer the bytes that tell, the further ahead the best must be.
  const lead = 0.4 + 1.7 / Math.sqrt(evidence);
  const tied = all.filter(({ score }) => best.score - score <= lead);
  const fewestFaults = Math.min(...tied.map(({ faults }) => faults));
  const own = all.find(
    ({ text, faults, fitsUser }) =>
      fitsUser && faults <= fewestFaults && tied.some((other) => other.text === text),
  );
  const chosen = own ?? best;
  // Bytes seldom pair up into everyday Chinese, Japanese or Korean by chance.
  const isStriking = ({ page, fitsUser, faults }: Candidate): boolean =>
    faults === 0 && (fitsUser || (page.rare !== undefined && best.page.rare === undefined));
  const rivals = [...tied, ...all.filter(isStriking)];
  const isClear = own !== undefined || rivals.every(({ text }) => text === best.text);
  return { chosen, isSure: isClear && chosen.faults <= evidence * MOST_FAULTS };
}

/** What bytes that are not plainly Unicode may say, to a user with this language. */
export function detectReadings(bytes: Uint8Array, language: string, pages: readonly CodePage[]): Detection {
  const characters = asCharacters(bytes);
  const words = sampleOf(characters, /[^\0- ,;"]{1,400}/g);
  const all = candidatesOf(words, sampleOf(characters, /[^\0\t\r\n;"]{1,400}/g), language, pages);
  const { chosen, isSure } = choose(all, count(words, /[\x80-\xff]/g));

  const valid = decodeAs(bytes, 'utf-8');
  const utf8 = { encoding: 'utf-8', text: valid ?? decodeMostlyUtf8(bytes) };
  if (utf8.text !== undefined) {
    const hasRival = valid === undefined || all.some(({ faults }) => faults === 0);
    const isOrdinary = isMadeOfWords(utf8.text) && (valid !== undefined || countBreaks(utf8.text) === 0);
    if (isOrdinary || !hasRival) return { readings: distinct([utf8]), isSure: true };
  }
  const read = ({ page }: Candidate): Attempt => ({ encoding: page.name, text: decodeIn(bytes, page) });
  const first = chosen ? [read(chosen)] : [];
  // The sample may fit where a later part of the file does not.
  if (isSure && first[0]?.text !== undefined && (valid === undefined || chosen?.fitsUser))
    return { readings: distinct(first), isSure };
  const attempts = [...first, ...all.map(read)];
  return {
    readings: distinct(valid === undefined ? [...attempts, utf8] : [utf8, ...attempts]),
    isSure: false,
  };
}
