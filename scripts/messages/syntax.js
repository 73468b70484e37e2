// What a message's ICU syntax asks for, and whether a translation asks for the same.
import { parse, TYPE } from '@formatjs/icu-messageformat-parser';

/** As in src/model/language/translate.ts. */
const withoutNote = (message) => message.split(' ## ')[0];

/** Throws for bad syntax. Only `rich` reads tags, so `<name>` is text elsewhere. */
export function readMessage(message, isRich) {
  const found = { values: new Set(), tags: new Set(), choices: [] };
  const visit = (element) => {
    if (element.type !== TYPE.literal && element.type !== TYPE.pound) found.values.add(element.value);
    if (element.type === TYPE.tag) found.tags.add(element.value);
    if (element.options) found.choices.push(element);
    element.children?.forEach(visit);
    for (const option of Object.values(element.options ?? {})) option.value.forEach(visit);
  };
  parse(message, { ignoreTag: !isRich }).forEach(visit);
  return found;
}

export const readEnglish = (message, isRich) => readMessage(withoutNote(message), isRich);

export const inOrder = (names) => [...names].sort().join(', ') || 'none';

/** The forms that a language needs for counts up to a thousand. Its form for millions may be left out. */
function formsOf(language, type) {
  const rules = new Intl.PluralRules(language, { type });
  return {
    needed: new Set(['other', ...Array.from({ length: 1001 }, (_, count) => rules.select(count))]),
    allowed: rules.resolvedOptions().pluralCategories,
  };
}

export function pluralFaults({ choices }, language) {
  return choices
    .filter(({ type }) => type === TYPE.plural)
    .flatMap(({ value, options, pluralType }) => {
      const { needed, allowed } = formsOf(language, pluralType);
      const forms = Object.keys(options).filter((form) => !form.startsWith('='));
      const isMissing = (form) => !forms.includes(form) && !(form === 'one' && '=1' in options);
      return [
        ...[...needed].filter(isMissing).map((form) => `{${value}} lacks the plural form "${form}"`),
        ...forms
          .filter((form) => !allowed.includes(form))
          .map((form) => `{${value}} has the plural form "${form}", which this language lacks`),
      ];
    });
}

const casesOf = ({ choices }) =>
  new Set(
    choices
      .filter(({ type }) => type === TYPE.select)
      .flatMap(({ value, options }) => Object.keys(options).map((option) => `${value}:${option}`)),
  );

const countsOf = ({ choices }) =>
  choices.filter(({ type }) => type === TYPE.plural).map(({ value }) => value);

export function translationFaults(english, translation, language, isRich) {
  if (typeof translation !== 'string' || !translation.trim()) return ['the translation is empty'];
  if (translation !== withoutNote(translation)) return ['the note after ## is not to be translated'];
  const source = readEnglish(english, isRich);
  let target;
  try {
    target = readMessage(translation, isRich);
  } catch (error) {
    return [`bad ICU syntax (${error.message})`];
  }
  const differ = (what, wanted, got) =>
    inOrder(wanted) === inOrder(got) ? [] : [`${what} should be ${inOrder(wanted)}, not ${inOrder(got)}`];
  const hasPlurals = formsOf(language, 'cardinal').needed.size > 1;
  const unchosen = hasPlurals ? countsOf(source).filter((name) => !countsOf(target).includes(name)) : [];
  return [
    ...differ('placeholders', source.values, target.values),
    ...differ('tags', source.tags, target.tags),
    ...differ('cases', casesOf(source), casesOf(target)),
    ...[...new Set(unchosen)].map((name) => `{${name}} needs plural forms`),
    ...pluralFaults(target, language),
  ];
}
