// Which language the pane speaks, and the loading of its catalogue.
import { create } from 'zustand';
import { setCatalogue, t, type Catalogue } from '../../model/language/translate';
import { displayLocale, hostLocale } from '../../word/host';
import { logMessage } from '../state/log';
import { readStored, writeStored } from '../state/storage';

// Not translated: each language's own name, and the label that its Word gives to figures.
export const LANGUAGES = {
  en: { name: 'English', prefix: 'Figure' },
  de: { name: 'Deutsch', prefix: 'Abbildung' },
  es: { name: 'Español', prefix: 'Ilustración' },
  fr: { name: 'Français', prefix: 'Figure' },
  ja: { name: '日本語', prefix: '図' },
};

export type Language = keyof typeof LANGUAGES;
export type LanguageChoice = Language | 'automatic';

const KEY = 'language';
// Fetched and not imported, since a browser never tries a failed import again.
const CATALOGUES = import.meta.glob<string>('./catalogues/*.json', {
  query: '?url&no-inline',
  import: 'default',
  eager: true,
});

/** `language` is the one on show, which is English where the chosen one could not be loaded. */
export const useLanguage = create<{ choice: LanguageChoice; language: Language }>(() => ({
  choice: 'automatic',
  language: 'en',
}));

const isLanguage = (code: string | undefined): code is Language => Object.hasOwn(LANGUAGES, code ?? '');

function languageOf(locale: string): Language | undefined {
  const code = locale.toLowerCase().split('-')[0];
  return isLanguage(code) ? code : undefined;
}

/** With the user's region where it is known: Switzerland and Mexico write numbers in their own way. */
function regional(language: Language, ...locales: string[]): string {
  try {
    return Intl.getCanonicalLocales(locales.find((each) => languageOf(each) === language))[0] ?? language;
  } catch {
    return language;
  }
}

/** A user whose own language has no catalogue still gets dates in it. */
export function dateLocale(): string {
  const { choice, language } = useLanguage.getState();
  if (choice === 'automatic' && language === 'en') return hostLocale();
  return regional(language, hostLocale(), displayLocale());
}

const catalogues = new Map<Language, Catalogue>([['en', {}]]);

async function load(language: Language): Promise<void> {
  if (catalogues.has(language)) return;
  const response = await fetch(CATALOGUES[`./catalogues/${language}.json`] ?? '');
  if (!response.ok) throw new Error(`${response.status} for ${response.url}`);
  catalogues.set(language, (await response.json()) as Catalogue);
}

function show(language: Language): void {
  setCatalogue(regional(language, displayLocale()), catalogues.get(language) ?? {});
  document.documentElement.lang = language;
  useLanguage.setState({ language });
}

async function apply(choice: LanguageChoice): Promise<void> {
  const wanted = choice === 'automatic' ? (languageOf(displayLocale()) ?? 'en') : choice;
  const isOvertaken = (): boolean => useLanguage.getState().choice !== choice;
  useLanguage.setState({ choice });
  try {
    await load(wanted);
    if (!isOvertaken()) show(wanted);
  } catch (error) {
    if (isOvertaken()) return;
    show('en');
    const text = t(
      'The language {name} could not be loaded, so the pane is in English. Check your connection, then open the pane again.',
      { name: LANGUAGES[wanted].name },
    );
    logMessage('warning', text, error);
  }
}

/** For the messages that come before the host is known. `startLanguage` tries again, and tells of a failure. */
export function guessLanguage(locale: string): Promise<void> {
  const language = languageOf(locale) ?? 'en';
  return load(language).then(
    () => show(language),
    () => show('en'),
  );
}

export function startLanguage(): Promise<void> {
  const stored = readStored(KEY);
  return apply(isLanguage(stored) ? stored : 'automatic');
}

export function chooseLanguage(choice: LanguageChoice): Promise<void> {
  writeStored(KEY, choice);
  return apply(choice);
}
