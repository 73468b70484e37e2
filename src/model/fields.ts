import { UserError } from './errors';
import { t } from './language/translate';
import type { Entries } from './picture';
import { MAX_FIELDS, type Field, type Settings } from './settings';
import { namesIn } from './template';
import { nameKey, TEMPLATE_VALUES } from './values';

/** What agencies and firms ask of a photo log. The number is the caption's. */
export function photoLogFields(): Field[] {
  return [
    { name: t('Date'), template: '{date}' },
    { name: t('Time'), template: '{time}' },
    { name: t('Photographer'), template: '{photographer}' },
    { name: t('Location'), template: '' },
    { name: t('Direction'), template: '{direction}' },
    { name: t('Description'), template: '{description}' },
  ];
}

export function isNamed({ name }: Pick<Field, 'name'>, other: string): boolean {
  return nameKey(name) === nameKey(other);
}

/** A field that is there already keeps its place. */
export function withField(fields: Settings['fields'], field: Field): Field[] {
  const at = fields.findIndex((each) => isNamed(each, field.name));
  if (at >= 0) return fields.with(at, field);
  if (fields.length >= MAX_FIELDS)
    throw new UserError(t('There can be at most {most} fields. Remove one first.', { most: MAX_FIELDS }));
  return [...fields, field];
}

/** An empty value takes the picture's own away, so that the sheet or the template gives it again. */
export function withOwnValue(values: Entries['fields'], name: string, value: string): Entries['fields'] {
  const others = Object.entries(values).filter(([each]) => !isNamed({ name }, each));
  return Object.fromEntries(value === '' ? others : [...others, [name, value]]);
}

/** The names whose values the document gets: a log's fields, those in templates, and the one that groups. */
export function usedNames({ layout, fields, template, groupBy }: Settings): string[] {
  // `{description}` has a meaning of its own, and asks for no column.
  const asked = namesIn(template).filter((name) => !TEMPLATE_VALUES.includes(name));
  const direct = [...asked, ...(typeof groupBy === 'object' ? [groupBy.field] : [])];
  const shown = fields.filter((field) => layout === 'log' || direct.some((name) => isNamed(field, name)));
  return [...direct, ...shown.flatMap((field) => [field.name, ...namesIn(field.template)])];
}

export function isAmong(names: Iterable<string>): (name: string) => boolean {
  const keys = new Set([...names].map(nameKey));
  return (name) => keys.has(nameKey(name));
}

/** Every name that one of these has a value or a column for. */
export function namesOf(pictures: readonly Pick<Entries, 'fields' | 'columns'>[]): string[] {
  return [...new Set(pictures.flatMap(({ fields, columns }) => Object.keys({ ...columns, ...fields })))];
}

/** A name that one picture has is an absent value for the others, not text to print as typed. */
export function withSharedNames<Item extends Entries>(pictures: Item[]): Item[] {
  const names = namesOf(pictures);
  return pictures.map((picture) => {
    const { fields, columns = {} } = picture;
    const missing = names.filter((name) => !Object.hasOwn(fields, name) && !Object.hasOwn(columns, name));
    if (missing.length === 0) return picture;
    return {
      ...picture,
      columns: Object.fromEntries([
        ...Object.entries(columns),
        ...missing.map((name) => [name, ''] as const),
      ]),
    };
  });
}

/** A further sheet adds its columns, and replaces those that have the same heading. */
export function withColumns(old: Entries['columns'], fresh: Entries['columns']): Entries['columns'] {
  if (!old || !fresh) return old ?? fresh;
  const isReplaced = isAmong(Object.keys(fresh));
  return { ...Object.fromEntries(Object.entries(old).filter(([name]) => !isReplaced(name))), ...fresh };
}
