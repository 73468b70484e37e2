/** Reads EXIF's `2018:07:25 16:34:23` and XMP's ISO form. A camera with no clock writes zeros or blanks. */
export function parseTaken(text: string): string | undefined {
  const match = /^\s*(\d{4})\D(\d\d)\D(\d\d)(?:[ T](\d\d):(\d\d)(?::(\d\d)(\.\d+)?)?)?/.exec(text);
  if (!match) return undefined;
  const [, year, month, day, hour, minute, second = '00', fraction = ''] = match;
  const taken = `${year}-${month}-${day}${hour ? `T${hour}:${minute}:${second}` : ''}`;
  const date = new Date(hour ? `${taken}Z` : taken);
  return !Number.isNaN(date.getTime()) && date.toISOString().startsWith(taken) ? taken + fraction : undefined;
}

const YEAR = '(?<year>19[89]\\d|20[0-6]\\d)';
/** After the date: `_091500123`, `-09-15-00`, ` at 9.15.00 PM`, ` à 09.15.00`, ` 09h15`. */
const TIMES = [
  /^[-_ T]?(?<hour>\d\d)(?<minute>\d\d)(?<second>\d\d)(?:\d{3})?(?!\d)/,
  /^[-_ T,]+(?:(?<half>[ap]m|午[前後]|[上下]午|오[전후]) ?|[\p{L}\p{M}(). ]{1,9} )?(?<hour>\d\d?)(?<mark>[-_.: ])(?<minute>\d\d)\k<mark>(?<second>\d\d)(?!\d)/iu,
];
const DATES = [
  new RegExp(
    `(?<!\\d)${YEAR}(?<mark>[-_. ]?)(?<month>\\d\\d)\\k<mark>(?<day>\\d\\d)(?=\\D|$|\\d{6}(\\d{3})?(?!\\d))`,
  ),
  // Day first is certain only with dots, and in Telegram's exports.
  new RegExp(`(?<![\\d.])(?<day>\\d\\d)\\.(?<month>\\d\\d)\\.${YEAR}(?!\\d)`),
  new RegExp(`@(?<day>\\d\\d)-(?<month>\\d\\d)-${YEAR}(?!\\d)`),
];
/** WeChat and Facebook count milliseconds since 1970. */
const EPOCH = /^(?:mmexport|wx_camera_|microMsg\.|FB_IMG_)(1\d{12})(?!\d)/i;
/** Digits that happen to read as a date are common in these. */
const RANDOM_NAME = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}|[\da-f]{24}/i;

function timeAtStartOf(text: string): string {
  const match = TIMES.map((pattern) => pattern.exec(text)).find(Boolean);
  if (!match?.groups) return '';
  const { hour, minute, second } = match.groups;
  const half = match.groups.half ?? /^\s?([ap])\.?\s?m\b/i.exec(text.slice(match[0].length))?.[1];
  const hours = half ? (Number(hour) % 12) + (/[p後下후]/i.test(half) ? 12 : 0) : Number(hour);
  return `T${String(hours).padStart(2, '0')}:${minute}:${second}`;
}

/** Messengers remove a photo's metadata and screenshots have none, but both keep the date in the name. */
export function takenFromName(name: string): string | undefined {
  const epoch = Number(EPOCH.exec(name)?.[1]);
  if (epoch) return new Date(epoch - new Date(epoch).getTimezoneOffset() * 60_000).toISOString().slice(0, 19);
  if (RANDOM_NAME.test(name)) return undefined;
  for (const pattern of DATES) {
    const match = pattern.exec(name);
    if (!match?.groups) continue;
    const date = `${match.groups.year}-${match.groups.month}-${match.groups.day}`;
    const taken =
      parseTaken(date + timeAtStartOf(name.slice(match.index + match[0].length))) ?? parseTaken(date);
    if (taken) return taken;
  }
  return undefined;
}
