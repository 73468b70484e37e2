import { sentences, t } from '../../model/language/translate';
import type { Settings } from '../../model/settings';
import type { Preset } from '../../model/storedSettings';
import { stemOf } from '../../model/words';
import { readScriptFile } from '../../script/language/source';
import { printScript } from '../../script/print';
import { settingsFromScript } from '../../script/settingsFromScript';
import { download } from '../download';
import { settleReading } from '../files/readingChoice';
import { defaultsInLanguage } from '../language/defaults';
import { picturesOf } from '../list/rows/row';
import { useList } from '../list/store/listStore';
import { useEditedTable } from '../state/editedTable';
import { logAbout, logMessage, logUndoable } from '../state/log';
import { localDefaults, useSettings } from '../state/settings';
import { readStored, writeStored } from '../state/storage';
import { groupingFor } from './photoLog';
import { builtInPresets, hasName, isInUse, presetOf, withPreset } from './presets';

const LAST_APPLIED = 'lastPreset';

function store(preset: Preset): void {
  useSettings
    .getState()
    .changePresets((presets) =>
      [...presets.filter((each) => !hasName(each, preset.name)), preset].sort((a, b) =>
        a.name.localeCompare(b.name),
      ),
    );
}

export function applyPreset(preset: Preset): void {
  const { settings, presets, update } = useSettings.getState();
  const last = readStored(LAST_APPLIED) ?? '';
  const earlier = [...presets, ...builtInPresets()].filter(
    (each) => hasName(each, last) || isInUse(each, settings),
  );
  // The fields of a log that is being edited are its content, which no change of look may remove.
  const isEditingLog = useEditedTable.getState().table?.loaded.settings.layout === 'log';
  const applied = {
    ...withPreset(settings, preset, earlier, defaultsInLanguage()),
    ...(isEditingLog && { fields: settings.fields }),
  };
  // Only the built-in presets leave the prefix alone.
  const isPhotoLog = preset.settings.layout === 'log' && !('prefix' in preset.settings);
  const pictures = picturesOf(useList.getState().rows);
  update(isPhotoLog ? { ...applied, groupBy: groupingFor(pictures, applied) } : applied);
  writeStored(LAST_APPLIED, preset.name);
  const run = (): void => {
    update(presetOf('', settings).settings);
    writeStored(LAST_APPLIED, last);
  };
  logAbout('settings', 'info', t('Applied “{name}”.', { name: preset.name }), { label: t('Undo'), run });
}

export function savePreset(wanted: string, settings: Settings, remark = ''): void {
  const name = builtInPresets().some((preset) => hasName(preset, wanted))
    ? t('{name} (mine)', { name: wanted })
    : wanted;
  const replaced = useSettings.getState().presets.find((preset) => hasName(preset, name));
  store(presetOf(name, settings));
  if (replaced)
    logUndoable(sentences(t('Replaced the preset “{name}”.', { name }), remark), () => store(replaced));
  else logMessage('success', sentences(t('Saved the preset “{name}”.', { name }), remark));
}

export function deletePreset(preset: Preset): void {
  useSettings.getState().changePresets((presets) => presets.filter((each) => !hasName(each, preset.name)));
  logUndoable(t('Deleted the preset “{name}”.', { name: preset.name }), () => store(preset));
}

export function exportPreset(preset: Preset): void {
  const script = printScript(withPreset(useSettings.getState().settings, preset, [], localDefaults), []);
  const name = `${preset.name.replace(/[\\/:*?"<>|]/g, '-')}.txt`;
  download(name, new Blob([script], { type: 'text/plain' }));
  logMessage(
    'info',
    t('Exported {name}. If no file arrives, as in Word for Mac, apply the preset and use Copy as script.', {
      name,
    }),
  );
}

export async function importPreset(file: File): Promise<void> {
  const text = await settleReading(file.name, await readScriptFile(file));
  if (text === undefined) return;
  const { units } = useSettings.getState().settings;
  const settings = settingsFromScript(text, { ...localDefaults, units });
  const hasNumber = settings.numbering === 'start' && settings.startAt !== 1;
  const remark = t(
    'The file starts numbering at {startAt}, but a preset does not keep that number. To use it, type it under Captions.',
    {
      startAt: settings.startAt,
    },
  );
  savePreset(stemOf(file.name), settings, hasNumber ? remark : '');
}
