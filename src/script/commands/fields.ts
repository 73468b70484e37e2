import { withField, withOwnValue } from '../../model/fields';
import { t } from '../../model/language/translate';
import type { GroupBy } from '../../model/settings';
import { added, command, setting, type Command } from '../command';
import { choice, keywords, nothing, type Argument } from '../language/arguments';
import { needsEscape, readString, trimBlanks, writeEscaped, writeString } from '../language/strings';

const QUOTED_NAME = /^(?:"(?:[^"\\]|\\.)*"|[“„][^“”]*[“”]|'[^']*'|‘[^’]*’)(?=\s*(=|$))/;

function readName(written: string, escaped: boolean): string | undefined {
  return readString(written, escaped).trim() || undefined;
}

function isEscaped([name, text]: [string, string]): boolean {
  return needsEscape(name) || needsEscape(text) || /["\\]/.test(name);
}

/** `<name> = <text>`. A name that holds an equals sign is in quotes. */
function assignment(what: string, isOptional: boolean): Argument<[string, string]> {
  return {
    usage: isOptional ? `<name> [= <${what}>]` : `<name> = <${what}>`,
    takes: (name) =>
      isOptional
        ? t('"{name}" takes a name, as in: field Location.', { name })
        : t('"{name}" takes a name and its value, as in: Location = Roof.', { name }),
    words: [],
    free: 'text',
    read(written, escaped) {
      const line = trimBlanks(written);
      const sign = line.indexOf('=', QUOTED_NAME.exec(line)?.[0].length);
      const name = readName(sign < 0 ? line : line.slice(0, sign), escaped);
      if (!name || (sign < 0 && !isOptional)) return undefined;
      return [name, sign < 0 ? '' : readString(line.slice(sign + 1), escaped)];
    },
    needsEscape: isEscaped,
    write([name, text]) {
      // One `escaped` covers the whole line.
      const write = isEscaped([name, text]) ? writeEscaped : writeString;
      const left = write === writeString && /[="“„'‘]/.test(name) ? `"${name}"` : write(name);
      return isOptional && text === '' ? left : `${left} = ${write(text)}`;
    },
  };
}

const namedGroups = choice<GroupBy>({ none: 'none', folder: 'folder', day: 'day' });
const grouping: Argument<GroupBy> = {
  usage: '{none | folder | day | field <name>}',
  takes: (name) => t('"{name}" takes none, folder, day, or field and its name.', { name }),
  words: [...namedGroups.words, 'field'],
  free: 'text',
  needsEscape: (value) => typeof value === 'object' && needsEscape(value.field),
  read(written, escaped) {
    const [word = ''] = written.split(/\s/);
    if (keywords(word) !== 'field') return namedGroups.read(written, false);
    const field = readName(written.slice(word.length), escaped);
    return field === undefined ? undefined : { field };
  },
  write: (value) => (typeof value === 'object' ? `field ${writeString(value.field)}` : value),
};

export const pictureField = command({
  name: 'picture field',
  added: true,
  argument: assignment('string', false),
  summary: () => t('Its own value for a field.'),
  check: ({ names }, [name]) => names.give([name]),
  refine: (pictures, [name, value]) =>
    pictures.map((picture) => ({ ...picture, fields: withOwnValue(picture.fields, name, value) })),
});

export const FIELD_COMMANDS: Command[] = [
  setting('layout', 'layout', choice({ grid: 'grid', log: 'log' }), () =>
    t('Pictures side by side, or a row for each with its fields beside it.'),
  ),
  command({
    name: 'clear fields',
    argument: nothing,
    summary: () => t('Removes all fields.'),
    set: (settings) => ({ ...settings, fields: [] }),
    print: () => [null],
  }),
  command({
    name: 'field',
    argument: assignment('template', true),
    summary: () =>
      t(
        "Adds a field. Its value is the picture's own, else the sheet's column of that name, else the template.",
      ),
    set: (settings, [name, template]) => ({
      ...settings,
      fields: withField(settings.fields, { name, template }),
    }),
    check({ names, statement }, [name, template]) {
      names.give([name]);
      names.ask(statement.line, template);
    },
    print: ({ fields }) => fields.map(({ name, template }): [string, string] => [name, template]),
  }),
  command({
    ...setting('group by', 'groupBy', grouping, () =>
      t('A heading and a table for each folder, day or value of a field.'),
    ),
    check({ names, statement }, by) {
      if (typeof by === 'object')
        names.ask(statement.line, `{${by.field}}`, (name) =>
          t('{name} is not a field, so all the pictures are one group.', { name }),
        );
    },
  }),
  setting('group heading', 'groupHeading', choice({ 1: 1, 2: 2, 3: 3 }), () =>
    t("The level of the groups' headings."),
  ),
].map(added<unknown>);
