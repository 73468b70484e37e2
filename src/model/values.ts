import { remembered } from './collections';
import { t } from './language/translate';
import type { Entries, PictureFacts, PictureFile } from './picture';
import type { Field, Settings } from './settings';
import { fillTemplate, namesIn } from './template';
import { nameAsWords, oneLine } from './words';

/** All of a picture that its values come from. */
export type Described = Partial<Pick<Entries, 'fields' | 'columns'>> & {
  file: Pick<PictureFile, 'name' | 'path'>;
  facts: Partial<PictureFacts>;
};

/** How far fields may be made from fields. It bounds the text that a few short templates can multiply into. */
const DEEPEST_FIELD = 3;

/** Equal for names that differ only in case or spacing. */
export function nameKey(name: string): string {
  return name.normalize('NFC').replace(/\s+/g, ' ').trim().toLowerCase();
}

/** The entry with this name, however either is spelt. */
export function entryNamed(values: Entries['fields'] = {}, name: string): string | undefined {
  const key = nameKey(name);
  return Object.entries(values).find(([each]) => nameKey(each) === key)?.[1];
}

/** The picture's own value, else the sheet's. Undefined where neither has the name. */
export function givenValue(
  { fields, columns }: Pick<Described, 'fields' | 'columns'>,
  name: string,
): string | undefined {
  const [own, column] = [entryNamed(fields, name), entryNamed(columns, name)];
  return own?.trim() || (column ?? own)?.trim();
}

const dateFormats = new Map<string, Intl.DateTimeFormat>();

function dateFormat(locale: string, style: 'long' | 'short'): Intl.DateTimeFormat {
  // A report outlives its century's short dates, so the year always has four digits.
  const parts = { long: ['long', 'numeric'], short: ['2-digit', '2-digit'] } as const;
  const [month, day] = parts[style];
  const options = { year: 'numeric', month, day, timeZone: 'UTC' } as const;
  try {
    return new Intl.DateTimeFormat(locale, options);
  } catch {
    return new Intl.DateTimeFormat('en-US', options);
  }
}

/** A date that the user wrote in another form than 2025-05-14 stays as written, since 3/4 has two readings. */
function spelledDate(picture: Described, { locale }: Settings, style: 'long' | 'short'): string {
  const date = givenValue(picture, 'date') || picture.facts.taken?.slice(0, 10) || '';
  const time = /^\d{4}-\d\d-\d\d$/.test(date) ? Date.parse(date) : NaN;
  if (Number.isNaN(time) || !new Date(time).toISOString().startsWith(date)) return date;
  return remembered(dateFormats, style + locale, () => dateFormat(locale, style)).format(time);
}

function compassPoint(bearing = NaN): string | undefined {
  // One message, since a lone "E" would tell a translator nothing.
  const points = t('N, NE, E, SE, S, SW, W, NW').split(/[,、，]\s*/);
  return points[Math.round(bearing / 45) % 8];
}

/** Five decimals are about a metre. */
function degrees(value: number, [positive, negative]: string): string {
  return `${Math.abs(value).toFixed(5)}° ${value < 0 ? negative : positive}`;
}

const FROM_THE_FILE = new Map<string, (picture: Described, settings: Settings) => string | undefined>([
  ['name', ({ file }, settings) => nameAsWords(file.name, settings)],
  [
    'folder',
    ({ file }) =>
      file.path
        .split('/')
        .at(-2)
        ?.replace(/\.zip$/i, ''),
  ],
  ['date', ({ facts }) => facts.taken?.slice(0, 10)],
  ['time', ({ facts }) => facts.taken?.slice(11, 16)],
  ['description', ({ facts }) => facts.description],
  ['date:long', (picture, settings) => spelledDate(picture, settings, 'long')],
  ['date:short', (picture, settings) => spelledDate(picture, settings, 'short')],
  ['photographer', ({ facts }) => facts.photographer],
  ['camera', ({ facts }) => facts.camera],
  ['direction', ({ facts }) => compassPoint(facts.direction)],
  [
    'position',
    ({ facts: { position } }) =>
      position && `${degrees(position.latitude, 'NS')}, ${degrees(position.longitude, 'EW')}`,
  ],
]);

/** The names that every picture has a value for, if only an empty one. */
export const TEMPLATE_VALUES = [...FROM_THE_FILE.keys()];

/** `within` are the fields whose templates are being filled: in the field Date, `{date}` is the file's. */
function resolve(picture: Described, name: string, settings: Settings, within: string[]): string | undefined {
  const key = nameKey(name);
  const field = settings.fields.find((each) => nameKey(each.name) === key);
  // A sheet's column of file names is often headed Name.
  const given = name === 'name' && !field ? undefined : givenValue(picture, key);
  if (given) return given;
  // `{date}` reads the same whatever the field Date makes of it. `{Date}` is that field.
  const meansTheFile = FROM_THE_FILE.has(name) && name !== field?.name;
  if (field?.template && !meansTheFile && !within.includes(key) && within.length < DEEPEST_FIELD)
    return fillTemplate(field.template, (inner) => resolve(picture, inner, settings, [...within, key]));
  const fromTheFile = FROM_THE_FILE.get(key);
  if (fromTheFile) return fromTheFile(picture, settings) ?? '';
  return field ? '' : given;
}

/**
 * A picture's value for a name, as one line: its own, else the sheet's column, else the field's template, else
 * what the file says. Empty where it has none, and undefined where the name is unknown. A value is only ever text.
 */
export function valueOf(picture: Described, name: string, settings: Settings): string | undefined {
  const value = resolve(picture, name, settings, []);
  return value && oneLine(value).trim();
}

/** Only its template reads the file: a field that is merely called Position does not tell where a picture was taken. */
export function fieldValue(picture: Described, { name, template }: Field, settings: Settings): string {
  return template ? (valueOf(picture, name, settings) ?? '') : oneLine(givenValue(picture, name) ?? '');
}

/** The template with this picture's values. An absent one leaves no stray separator. */
export function fillFor(picture: Described, template: string, settings: Settings): string {
  return fillTemplate(template, (name) => valueOf(picture, name, settings));
}

/** The placeholders, such as `{nmae}`, that are neither a template value nor one of these names. */
export function unknownNames(template: string, names: readonly string[]): string[] {
  const known = new Set([...TEMPLATE_VALUES, ...names].map(nameKey));
  return namesIn(template).flatMap((name) => (known.has(nameKey(name)) ? [] : [`{${name}}`]));
}
