import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { CLASSES, ENUMS } from './reference';
import type { StandIn } from './standIn';

export const OFFICE_JS = 'https://appsforoffice.microsoft.com/lib/1/hosted/office.js';

const DIST = dirname(createRequire(import.meta.url).resolve('@microsoft/office-js/dist/office.js'));

const THEMES = {
  light: { background: '#FFFFFF', foreground: '#242424', themeId: 'White', isDarkTheme: false },
  dark: { background: '#262626', foreground: '#FFFFFF', themeId: 'Black', isDarkTheme: true },
};

/** The packaged file that answers a request to Microsoft's CDN. */
export function runtimeFile(url: string) {
  const name = /^https:\/\/appsforoffice\.microsoft\.com\/lib\/1(?:\.1)?\/hosted\/([^?]+)/.exec(url)?.[1];
  return name && existsSync(join(DIST, name)) ? join(DIST, name) : undefined;
}

/** What office.js learns once, as it starts. */
export function hostFacts({ options, profile: { quirks, ...profile } }: StandIn) {
  const { background, foreground, ...named } = THEMES[options.theme ?? 'light'];
  const theme = {
    ...named,
    bodyBackgroundColor: background,
    bodyForegroundColor: foreground,
    controlBackgroundColor: background,
    controlForegroundColor: foreground,
  };
  return {
    ...profile,
    theme: quirks.givesTheme ? theme : undefined,
    language: quirks.language,
    displayLanguage: options.displayLanguage ?? 'en-US',
    url: options.url ?? '',
    readOnly: options.mode === 'readOnly',
  };
}

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

/** The script that runs before office.js, in jsdom and in Chromium alike. */
export function bridgeScript(word: StandIn) {
  const classes = mapValues(CLASSES, ({ item, members }) => ({
    item,
    members: mapValues(members, ({ parameters, returns }) => ({ isMethod: Boolean(parameters), returns })),
  }));
  const source = (name) => readFileSync(join(import.meta.dirname, 'page', name), 'utf8');
  const [host, reference] = [hostFacts(word), { classes, enums: ENUMS }].map((each) => JSON.stringify(each));
  return `${source('bridge.js')}${source('newerMembers.js')}installWordBridge(${host}, () => addNewerMembers(${reference}));`;
}
