// The settings that follow the language: the dates in captions, and a new user's prefix.
import type { Settings } from '../../model/settings';
import { readDocumentAgain, useDestination } from '../state/destination';
import { dismissMessage } from '../state/log';
import { isNewUser, localDefaults, useSettings } from '../state/settings';
import { readStored, writeStored } from '../state/storage';
import { dateLocale, LANGUAGES, useLanguage } from './language';

const KEY = 'suggestedPrefix';
/** Word's other labels, which are not for pictures. */
const OTHER_LABELS =
  /^(tab\.?|table|tabelle|tableau|tabla|表|eq\.?|equation|formel|gleichung|équation|ecuación|数式)(?!\p{L})/iu;

/** The prefix is the user's own as soon as it differs from this. */
let suggested = readStored(KEY);

function suggestPrefix(): string {
  const { prefix } = LANGUAGES[useLanguage.getState().language];
  const { labels = [] } = useDestination.getState();
  suggested = labels.includes(prefix)
    ? prefix
    : (labels.find((label) => !OTHER_LABELS.test(label)) ?? prefix);
  writeStored(KEY, suggested);
  return suggested;
}

export function defaultsInLanguage(): Settings {
  const { prefix } = LANGUAGES[useLanguage.getState().language];
  return { ...localDefaults, prefix, locale: dateLocale() };
}

export function resetSettings(): void {
  useSettings.getState().update({ ...defaultsInLanguage(), prefix: suggestPrefix() });
}

/** A script that names no prefix writes the same captions in every language. */
export function settingsForScripts(settings: Settings): Settings {
  return settings.prefix === suggested ? { ...settings, prefix: localDefaults.prefix } : settings;
}

/** Changes the user's own settings, which are set aside while a table is edited. */
function follow(): void {
  const { settings, setAside, update } = useSettings.getState();
  const own = setAside ?? settings;
  const patch = { prefix: own.prefix === suggested ? suggestPrefix() : own.prefix, locale: dateLocale() };
  if (patch.prefix === own.prefix && patch.locale === own.locale) return;
  if (setAside) useSettings.setState({ setAside: { ...own, ...patch } });
  update(setAside ? {} : patch);
}

export function followLanguage(): void {
  if (isNewUser) suggested = localDefaults.prefix;
  follow();
  useDestination.subscribe((now, before) => now.labels && now.labels !== before.labels && follow());
  useLanguage.subscribe((now, before) => {
    follow();
    if (now.language === before.language) return;
    // These hold sentences in the language before.
    dismissMessage();
    readDocumentAgain();
  });
}
