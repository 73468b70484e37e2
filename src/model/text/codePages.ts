import { t } from '../language/translate';

export interface CodePage {
  /** As the `encoding` command takes it. */
  name: string;
  title: () => string;
  /** Windows' number for it. */
  number: number;
  /** The detector's name for it, where that differs. */
  detectAs?: string;
  /** Its characters from 0x80 on, where `TextDecoder` does not know it. */
  upperHalf?: string;
  /** By language, the letters that it writes beyond a to z, as the inside of a character class. */
  alphabets: Record<string, string>;
  /** What none of those languages writes, and what another code page's text turns into. */
  unlikely?: RegExp;
  /** Matches the bytes of each character, and captures those that everyday text does without. */
  rare?: RegExp;
  /** Added to its score, for how often it is met and how readily other text passes for it. */
  bias?: number;
  /** False for one that a user's language is no reason to expect. */
  isUsual?: boolean;
}

const WESTERN = {
  en: 'éçäöü',
  de: 'äöüßé',
  fr: 'àâçéèêëîïôùûüœ',
  es: 'áéíóúüñ',
  pt: 'áàâãçéêíóôõú',
  it: 'àèéìòù',
  ca: 'àçèéíïòóúü',
  nl: 'éèëïöüó',
  sv: 'åäöé',
  da: 'æøåé',
  nb: 'æøåéô',
  fi: 'äöåšž',
  is: 'áðéíóúýþæö',
};
const NOT_WESTERN = /ç(?![aouàáâãéêôõúû])|ñ(?![aeiouáéíóú])|[ìù](?=\p{L})|ã(?=[^oes\P{L}])|(?<!\p{L})ð/giu;
const SOUTH_SLAVIC = 'čćđšž';
const HAN = '\\p{sc=Han}Ａ-ｚ';

function windows(number: number, title: () => string): Pick<CodePage, 'name' | 'number' | 'title'> {
  return { name: `windows-${number}`, title, number };
}

/** What Excel and Notepad write where they do not write Unicode. */
export const CODE_PAGES: readonly CodePage[] = [
  { ...windows(1252, () => t('Western')), alphabets: WESTERN, unlikely: NOT_WESTERN, bias: 0.4 },
  {
    ...windows(1250, () => t('Central European')),
    alphabets: {
      pl: 'ąćęłńóśźż',
      cs: 'áčďéěíňóřšťúůýž',
      sk: 'áäčďéíĺľňóôŕšťúýž',
      hu: 'áéíóöőúüű',
      ro: 'ăâîşţ',
      hr: SOUTH_SLAVIC,
      bs: SOUTH_SLAVIC,
      sr: SOUTH_SLAVIC,
      sl: 'čšž',
      sq: 'çë',
    },
    unlikely:
      /(?<!\p{L})([ąęńěŕĺ]|č(?![\p{L}.]))|ń(?=[aeiouáéíóú])|[ŕĺ](?!\p{L})|[aeiou][ŕĺ]|ď(?=[eimnst])|č(?=[rmv]e|de)/giu,
  },
  {
    ...windows(1251, () => t('Cyrillic')),
    alphabets: {
      ru: 'а-яё',
      uk: 'а-щьюяєіїґ',
      be: 'а-зй-шы-яёіў',
      bg: 'а-ъьюя',
      sr: 'а-ик-шђјљњћџ',
      mk: 'а-ик-шѓѕјљњќџ',
    },
    // A soft sign follows a consonant and a short i a vowel, and a word has a vowel.
    unlikely:
      /(?<![бвгджзклмнпрстфхцчшщ])[ыь]|(?<![аеёиоуыэюяіїє])й(?!о)|(?<!\p{L})(?![мс]м|шт|кв)[бвгджзклмнпстфхцчшщ]{2,}(?![\p{L}.])/giu,
  },
  {
    ...windows(1253, () => t('Greek')),
    alphabets: { el: 'ΐά-ώ' },
    // A word of two syllables has an accent, and a sigma has its own form at the end.
    unlikely: /(?<!\p{L})[α-ω]{5,}(?!\p{L})|σ(?![\p{L}.'’])|(?<![αεουάέόύ])[ϊϋΐΰ]/gu,
  },
  { ...windows(1254, () => t('Turkish')), alphabets: { tr: 'çğıİöşüâîû' } },
  { ...windows(1255, () => t('Hebrew')), alphabets: { he: 'א-ת' }, unlikely: /[\u05b0-\u05c7]/g },
  {
    ...windows(1256, () => t('Arabic')),
    alphabets: { ar: 'ء-ْ', fa: '\\p{scx=Arabic}', ur: '\\p{scx=Arabic}' },
    unlikely: /(?<=[^\P{L}لوفبك])إ/gu,
  },
  {
    ...windows(1257, () => t('Baltic')),
    alphabets: { lt: 'ąčęėįšųūž', lv: 'āčēģīķļņšūž', et: 'äöõüšž' },
    unlikely: /(?<!\p{L})č(?!\p{L})|ų(?=[^s\P{L}])/giu,
    bias: -0.1,
  },
  {
    ...windows(1258, () => t('Vietnamese')),
    alphabets: { vi: 'àáâãèéêìíòóôõùúýăđĩũơưẠ-ỹ' },
    // Each word is one syllable.
    unlikely: /[aeiouyà-ỹ](?<!đ)[b-df-hj-np-tv-xz]+[aeiouyà-ỹ]|[bdfjklqrsvwxz](?!\p{L})|p[^h\P{L}]/giu,
    bias: -0.2,
  },
  {
    ...windows(874, () => t('Thai')),
    detectAs: 'cp874',
    alphabets: { th: '\\p{sc=Thai}' },
    unlikely:
      /[ฃฅฦ๏๚๛]|\u0e3a|\u0e4d|\u0e4e|[๐-๙](?=\p{L})|\p{L}[๐-๙]|[เ-ไ](?![ก-ฮ])|(?<![ก-ฮ])[\u0e31\u0e34-\u0e39]/gu,
  },
  {
    name: 'shift-jis',
    title: () => t('Japanese'),
    number: 932,
    detectAs: 'cp932',
    alphabets: { ja: `${HAN}ぁ-ヿ〆` },
    rare: /[\x81-\x83\x87-\x98].|([\x84-\x9f\xe0-\xfc].)/gs,
  },
  {
    name: 'gbk',
    title: () => t('Simplified Chinese'),
    number: 936,
    detectAs: 'gb18030',
    alphabets: { 'zh-Hans': HAN },
    rare: /[\xa1-\xa3\xb0-\xd7][\xa1-\xfe]|([\x81-\xfe].)/gs,
  },
  {
    name: 'big5',
    title: () => t('Traditional Chinese'),
    number: 950,
    detectAs: 'big5hkscs',
    alphabets: { 'zh-Hant': HAN },
    rare: /[\xa1\xa2\xa4-\xc5].|\xc6[@-~]|([\x81-\xfe].)/gs,
  },
  {
    name: 'euc-kr',
    title: () => t('Korean'),
    number: 949,
    detectAs: 'cp949',
    alphabets: { ko: '가-힣' },
    rare: /[\xa1-\xa3\xa7\xb0-\xc8][\xa1-\xfe]|([\x81-\xfe].)/gs,
    bias: -0.4,
  },
  {
    name: 'macintosh',
    title: () => t('Western, Mac'),
    number: 10000,
    detectAs: 'macroman',
    alphabets: WESTERN,
    unlikely: NOT_WESTERN,
    bias: -1,
    isUsual: false,
  },
];

/** The key of `alphabets` for a tag such as `pl-PL` or `zh-TW`. */
export function languageKey(tag: string): string {
  const [language = ''] = tag.toLowerCase().split(/[-_]/);
  if (language === 'zh') return /hant|tw|hk|mo/i.test(tag) ? 'zh-Hant' : 'zh-Hans';
  return language === 'no' || language === 'nn' ? 'nb' : language;
}

export function encodingTitle(name: string, pages: readonly CodePage[] = CODE_PAGES): string {
  return pages.find((page) => page.name === name)?.title() ?? name.toUpperCase();
}

const OTHER_NAMES: Record<string, string> = {
  auto: 'auto',
  utf8: 'utf-8',
  utf16: 'utf-16le',
  utf16le: 'utf-16le',
  utf16be: 'utf-16be',
  unicode: 'utf-16le',
  latin1: 'windows-1252',
  iso88591: 'windows-1252',
  sjis: 'shift-jis',
  gb2312: 'gbk',
  gb18030: 'gbk',
  macroman: 'macintosh',
  cp866: 'ibm866',
  ibm866: 'ibm866',
  koi8r: 'koi8-r',
  koi8u: 'koi8-u',
  eucjp: 'euc-jp',
  latin2: 'iso-8859-2',
  latin9: 'iso-8859-15',
};

/** The names to suggest. `encodingNamed` takes more. */
export const ENCODING_NAMES = ['utf-8', 'utf-16le', 'utf-16be', ...CODE_PAGES.map(({ name }) => name)];

/** Our name for an encoding, however it is written: `Windows-1250`, `cp1250` or `1250`. `auto` stays. */
export function encodingNamed(typed: string): string | undefined {
  const key = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');
  const wanted = key(typed);
  const number = Number(/^(?:cp|windows|win|ms)?(\d+)$/.exec(wanted)?.[1]);
  const iso = /^iso8859([2-9]|1[03-6])$/.exec(wanted)?.[1];
  const page = CODE_PAGES.find((each) => each.number === number || key(each.name) === wanted);
  return page?.name ?? (iso ? `iso-8859-${iso}` : new Map(Object.entries(OTHER_NAMES)).get(wanted));
}
