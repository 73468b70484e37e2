import { create } from 'zustand';
import { t } from '../../model/language/translate';
import { defaultSettings, type Settings } from '../../model/settings';
import {
  printStoredSettings,
  readStoredSettings,
  type Condition,
  type Preset,
  type Stored,
} from '../../model/storedSettings';
import { hostLocale } from '../../word/host';
import { logMessage, withdrawAbout } from './log';
import { readStored, writeStored } from './storage';

interface SettingsStore extends Stored {
  /** The user's own, while `settings` are those of a table that is being edited. Only these are stored. */
  setAside?: Settings;
  update: (patch: Partial<Settings>) => void;
  changePresets: (change: (presets: Preset[]) => Preset[]) => void;
}

const KEY = 'settings';

const notices = (): Record<Exclude<Condition, 'sound'>, string> => ({
  partlyDamaged: t('Some saved settings were damaged and are back at their defaults. The others were kept.'),
  damaged: t('The saved settings were damaged, so the defaults are in use. Check them before you insert.'),
  newer: t(
    'Your settings were saved by a newer version of this add-in, so changes made here are not saved. Update the add-in.',
  ),
});

export const localDefaults: Settings = { ...defaultSettings(hostLocale()), fillCells: 'alike' };
export const isNewUser = readStored(KEY) === undefined;
const read = (): ReturnType<typeof readStoredSettings> => readStoredSettings(readStored(KEY), localDefaults);
let lastSaveFailed = false;

function save(stored: Stored): void {
  const failed = !writeStored(KEY, printStoredSettings(stored));
  if (failed && !lastSaveFailed)
    logMessage(
      'warning',
      t(
        'Storage is blocked or full, so your settings last only until this pane closes. To keep them, allow this site to store data.',
      ),
    );
  lastSaveFailed = failed;
}

function load(): Stored {
  const { condition, ...stored } = read();
  if (condition !== 'sound') logMessage('warning', notices()[condition]);
  if (condition === 'damaged' || condition === 'partlyDamaged')
    writeStored(`${KEY}.damaged`, readStored(KEY) ?? '');
  // Saving now finds blocked storage at once, and tells of any damage only once.
  if (condition !== 'newer') save(stored);
  return stored;
}

export const useSettings = create<SettingsStore>((set, get) => {
  /** Each open document has a pane of its own, so the presets are read again before every write. */
  function change(settings: Settings, changePresets?: (presets: Preset[]) => Preset[]): void {
    const { condition, presets: saved } = read();
    const before = lastSaveFailed || condition === 'newer' ? get().presets : saved;
    const presets = changePresets?.(before) ?? before;
    withdrawAbout('settings');
    set({ settings, presets });
    if (condition !== 'newer') save({ settings: get().setAside ?? settings, presets });
  }
  return {
    ...load(),
    update: (patch) => change({ ...get().settings, ...patch }),
    changePresets: (changePresets) => change(get().settings, changePresets),
  };
});

export function ownSettings(): Settings {
  const { settings, setAside } = useSettings.getState();
  return setAside ?? settings;
}
