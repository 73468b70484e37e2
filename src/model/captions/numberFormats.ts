// The formats of a field's `\*` and `\#` switches (ECMA-376 Part 1, 17.16.4).
import { switchOf, type FieldCode } from './fieldCode';

type Format = (value: number) => string;

/** Signs that add up, largest first. */
function additive(signs: string, values: number[]): Format {
  return (value) => {
    let rest = value;
    const repeated = signs.split(' ').map((sign, index) => {
      const worth = values[index] ?? Infinity;
      const times = Math.floor(rest / worth);
      rest %= worth;
      return sign.repeat(times);
    });
    return repeated.join('');
  };
}

/** After the last letter Word doubles them: Z, AA, BB. */
function doubling(letters: string): Format {
  return (value) => letters.charAt((value - 1) % letters.length).repeat(Math.ceil(value / letters.length));
}

function cycling(letters: string): Format {
  return (value) => letters.charAt((value - 1) % letters.length);
}

function digits(signs: string): Format {
  return (value) => String(value).replace(/\d/g, (digit) => signs.charAt(Number(digit)));
}

/** Characters in a row in Unicode, such as ① to ⑳. Past them Word uses plain digits. */
function enclosed(first: string, count: number): Format {
  return (value) => (value <= count ? String.fromCharCode(first.charCodeAt(0) + value - 1) : String(value));
}

/** Tens, hundreds and thousands by name. Chinese marks a gap with a zero, and Japanese leaves out a one. */
function counting(signs: string, units: string, style: 'chinese' | 'japanese' | 'legal'): Format {
  return (value) => {
    if (value >= 10_000) return digits(signs)(value);
    const places = [...String(value)].map((digit, index, all) => {
      const unit = units.charAt(all.length - index - 2);
      if (digit === '0') return style === 'japanese' ? '' : '0';
      const isImplied = style === 'japanese' || (style === 'chinese' && value < 20);
      return digit === '1' && unit && isImplied ? unit : signs.charAt(Number(digit)) + unit;
    });
    return places.join('').replace(/0+$/, '').replace(/0+/g, signs.charAt(0));
  };
}

// Not translated: what Word's number formats write.
const SMALL =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen';
// Not translated: as above.
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety';
const IRREGULAR: Record<string, string> = {
  one: 'first',
  two: 'second',
  three: 'third',
  five: 'fifth',
  eight: 'eighth',
  nine: 'ninth',
  twelve: 'twelfth',
};

function inWords(value: number): string {
  const join = (head: string, link: string, rest: number): string =>
    head + (rest ? link + inWords(rest) : '');
  if (value < 20) return SMALL.split(' ')[value] ?? '';
  if (value < 100) return join(TENS.split(' ')[Math.floor(value / 10) - 2] ?? '', '-', value % 10);
  const [size, name] = value < 1000 ? [100, 'hundred'] : [1000, 'thousand'];
  return join(`${inWords(Math.floor(value / size))} ${name}`, ' ', value % size);
}

function ordinalInWords(value: number): string {
  return inWords(value).replace(/[a-z]+$/, (last) => IRREGULAR[last] ?? `${last.replace(/y$/, 'ie')}th`);
}

const IDEOGRAPHS = '〇一二三四五六七八九';
const hebrew = additive(
  'ת ש ר ק צ פ ע ס נ מ ל כ י ט ח ז ו ה ד ג ב א',
  [400, 300, 200, 100, 90, 80, 70, 60, 50, 40, 30, 20, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1],
);

const FORMATS: Record<string, Format> = {
  arabic: String,
  sbchar: String,
  arabicdash: (value) => `- ${value} -`,
  // Not translated: numerals.
  roman: additive('m cm d cd c xc l xl x ix v iv i', [1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1]),
  alphabetic: doubling('abcdefghijklmnopqrstuvwxyz'),
  hex: (value) => value.toString(16).toUpperCase(),
  ordinal: (value) => value + ordinalInWords(value).slice(-2),
  cardtext: inWords,
  ordtext: ordinalInWords,
  // Not translated: what Word writes.
  dollartext: (value) => `${inWords(value)} and 00/100`,
  dbchar: digits('０１２３４５６７８９'),
  thaiarabic: digits('๐๑๒๓๔๕๖๗๘๙'),
  hindiarabic: digits('०१२३४५६७८९'),
  circlenum: enclosed('①', 20),
  gb1: enclosed('⒈', 20),
  gb2: enclosed('⑴', 20),
  gb3: enclosed('①', 10),
  gb4: enclosed('㈠', 10),
  zodiac1: (value) => '甲乙丙丁戊己庚辛壬癸'[value - 1] ?? String(value),
  zodiac2: (value) => '子丑寅卯辰巳午未申酉戌亥'[value - 1] ?? String(value),
  dbnum1: digits(IDEOGRAPHS),
  kanjinum1: digits(IDEOGRAPHS),
  kanjinum2: counting(IDEOGRAPHS, '十百千', 'japanese'),
  chinesenum1: counting(IDEOGRAPHS, '十百千', 'chinese'),
  chinesenum2: counting('零壹贰叁肆伍陆柒捌玖', '拾佰仟', 'legal'),
  chinesenum3: counting(IDEOGRAPHS, '十百千', 'chinese'),
  aiueo: cycling(
    'アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワヲン',
  ),
  iroha: cycling(
    'イロハニホヘトチリヌルヲワカヨタレソツネナラムウヰノオクヤマケフコエテアサキユメミシヱヒモセスン',
  ),
  ganada: cycling('가나다라마바사아자차카타파하'),
  chosung: cycling('ㄱㄴㄷㄹㅁㅂㅅㅇㅈㅊㅋㅌㅍㅎ'),
  hebrew1: (value) => hebrew(value).replace(/יה$/, 'טו').replace(/יו$/, 'טז'),
  hebrew2: (value) => 'ת'.repeat((value - 1) / 22) + cycling('אבגדהוזחטיכלמנסעפצקרשת')(value),
  arabicalpha: doubling('أبتثجحخدذرزسشصضطظعغفقكلمنهوي'),
  arabicabjad: doubling('أبجدهوزحطيكلمنسعفصقرشتثخذضظغ'),
};

/** These follow the language of the text, and only English is known here. */
const IN_WORDS = ['ordinal', 'cardtext', 'ordtext', 'dollartext'];
/** Word has no letters for zero, and none for a number that would take a line of them. */
const LETTERS_UP_TO = 32_767;

const CASES: Record<string, (text: string) => string> = {
  upper: (text) => text.toUpperCase(),
  lower: (text) => text.toLowerCase(),
  firstcap: (text) => text.replace(/\p{L}/u, (letter) => letter.toUpperCase()),
  caps: (text) => text.replace(/(?<!\p{L})\p{L}/gu, (letter) => letter.toUpperCase()),
  mergeformat: String,
  charformat: String,
};

function formatNames({ switches }: FieldCode): string[] {
  return switches.filter(([letter]) => letter === '*').map(([, name]) => name);
}

/** The `\*` switch that says how the number is spelt, if there is one. */
export function numberFormatOf(code: FieldCode): string | undefined {
  return formatNames(code).find((name) => !Object.hasOwn(CASES, name.toLowerCase()));
}

export function withCaseSwitches(text: string, code: FieldCode): string {
  const changes = Object.entries(CASES);
  return formatNames(code).reduce(
    (changed, name) => changes.find(([each]) => each === name.toLowerCase())?.[1](changed) ?? changed,
    text,
  );
}

/** `ROMAN` and `Roman` give capitals, and `roman` small letters. Undefined for a format not known here. */
export function spellNumber(value: number, format: string): string | undefined {
  const name = format.toLowerCase();
  if (!Object.hasOwn(FORMATS, name)) return undefined;
  const text = value < 1 || value > LETTERS_UP_TO ? String(value) : FORMATS[name]?.(value);
  return /^(R[Oo]|A[Ll])/.test(format) ? text?.toUpperCase() : text;
}

function isEnglish(sample: string): boolean {
  const [first = ''] = sample.toLowerCase().split(/[ -]/);
  if (/^\d/.test(first)) return /^\d+(st|nd|rd|th)$/.test(first);
  return Array.from({ length: 100 }).some((_, n) => first === inWords(n) || first === ordinalInWords(n));
}

/**
 * What a field shows for this value. `sample` is a result that Word gave for the same code, which tells the
 * language. Undefined where only Word can say.
 */
export function fieldResult(value: number, code: FieldCode, sample = ''): string | undefined {
  const picture = switchOf(code, '#');
  if (picture !== undefined) {
    const [, before = '', places, after = ''] = /^([^0#x]*)([0#]+)([^0#x]*)$/.exec(picture) ?? [];
    const padded = places && String(value).padStart(places.replaceAll('#', '').length, '0');
    return padded && (before + padded + after).replaceAll("'", '');
  }
  const format = numberFormatOf(code) ?? 'arabic';
  if (sample && IN_WORDS.includes(format.toLowerCase()) && !isEnglish(sample)) {
    return /^\d+[.ºª°]$/.test(sample) ? value + sample.slice(-1) : undefined;
  }
  const text = spellNumber(value, format);
  return text && withCaseSwitches(text, code);
}
