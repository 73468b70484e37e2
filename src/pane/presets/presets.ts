import { t } from '../../model/language/translate';
import { CAPTIONS_AS_THE_DOCUMENT, PLAIN_GRID, type Settings } from '../../model/settings';
import type { Preset } from '../../model/storedSettings';
import { photoLog } from './photoLog';

const FULL_PAGE = {
  layout: 'grid',
  form: null,
  groupBy: 'none',
  columnWidth: 'page',
  rowHeight: 'page',
  fit: 'contain',
} as const;

export const builtInPresets = (): Preset[] => [
  { name: t('Two a page'), settings: { ...FULL_PAGE, rows: 2, columns: 1, grid: false } },
  { name: t('Six a page'), settings: { ...FULL_PAGE, rows: 3, columns: 2, grid: false } },
  {
    name: t('Contact sheet'),
    settings: { ...FULL_PAGE, rows: 5, columns: 4, grid: true, captions: true, appendFileName: true },
  },
  photoLog(),
];

/** These belong to the user or to one report, not to a look. */
const NOT_IN_A_PRESET: string[] = [
  'startAt',
  'clearInserted',
  'units',
  'fileTypes',
  'sortBy',
  'sortDescending',
  'assumedPaper',
  'locale',
] satisfies (keyof Settings)[];

export function presetOf(name: string, settings: Settings): Preset {
  const look = Object.entries(settings).filter(([field]) => !NOT_IN_A_PRESET.includes(field));
  return { name, settings: Object.fromEntries(look) };
}

export function isInUse(preset: Preset, settings: Settings): boolean {
  return Object.entries(preset.settings).every(
    ([field, value]) => JSON.stringify(settings[field as keyof Settings]) === JSON.stringify(value),
  );
}

export function hasName(preset: Preset, name: string): boolean {
  return preset.name.toLowerCase() === name.toLowerCase();
}

/** A preset's own values, and the default for each other one that an earlier preset has left behind. */
export function withPreset(
  settings: Settings,
  preset: Preset,
  earlier: Preset[],
  defaults: Settings,
): Settings {
  const leftBehind = earlier
    .flatMap((each) => Object.entries(each.settings))
    .filter(([field, value]) => isInUse({ name: '', settings: { [field]: value } }, settings))
    .map(([field]) => [field, defaults[field as keyof Settings]] as const);
  // A preset that was saved with its prefix, but before these settings existed, covers them too.
  const newer = 'prefix' in preset.settings && { ...CAPTIONS_AS_THE_DOCUMENT, ...PLAIN_GRID };
  return { ...settings, ...Object.fromEntries(leftBehind), ...newer, ...preset.settings };
}
