import { lazy, type ReactNode } from 'react';
import { t } from '../../model/language/translate';
import { Group } from '../controls/Group';
import { useSettings } from '../state/settings';
import { builtInPresets, isInUse } from './presets';

const PresetList = lazy(() => import('./PresetList'));

export function PresetsGroup(): ReactNode {
  const inUse = useSettings(
    ({ settings, presets }) =>
      [...presets, ...builtInPresets()].find((preset) => isInUse(preset, settings))?.name,
  );
  return (
    <Group storeAs="Presets" title={t('Presets')} summary={inUse ?? t('None in use')}>
      <PresetList />
    </Group>
  );
}
