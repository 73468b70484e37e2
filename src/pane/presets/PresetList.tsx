import { Button, Input, makeStyles, tokens } from '@fluentui/react-components';
import {
  ArrowDownload16Regular,
  ArrowUpload16Regular,
  Checkmark16Regular,
  Delete16Regular,
} from '@fluentui/react-icons';
import { useRef, useState, type ReactNode, type SyntheticEvent } from 'react';
import { t } from '../../model/language/translate';
import type { Preset } from '../../model/storedSettings';
import { IconButton } from '../controls/IconButton';
import { OpenFileButton } from '../controls/OpenFileButton';
import { useSettings } from '../state/settings';
import { applyPreset, deletePreset, exportPreset, importPreset, savePreset } from './actions';
import { builtInPresets, isInUse } from './presets';

const useStyles = makeStyles({
  list: { margin: 0, padding: 0, listStyleType: 'none', maxWidth: '520px' },
  row: { display: 'flex', alignItems: 'center' },
  apply: {
    flex: '1',
    minWidth: 0,
    justifyContent: 'flex-start',
    paddingLeft: '4px',
    fontWeight: tokens.fontWeightRegular,
  },
  name: { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' },
  geometry: {
    flexShrink: 0,
    marginLeft: 'auto',
    paddingLeft: '8px',
    fontSize: tokens.fontSizeBase200,
    color: tokens.colorNeutralForeground3,
  },
  save: { display: 'flex', gap: '8px', margin: '8px 0', maxWidth: '520px' },
  input: { flex: '1', minWidth: 0 },
  saveButton: { minWidth: '64px' },
});

function PresetRow({ preset, onDelete }: { preset: Preset; onDelete?: () => void }): ReactNode {
  const styles = useStyles();
  const inUse = useSettings(({ settings }) => isInUse(preset, settings));
  const { rows, columns, layout, form } = preset.settings;
  return (
    <li className={styles.row}>
      <Button
        appearance="subtle"
        className={styles.apply}
        icon={inUse ? <Checkmark16Regular /> : <span />}
        aria-current={inUse}
        onClick={() => applyPreset(preset)}
      >
        <span className={styles.name}>{preset.name}</span>
        {rows && columns && (
          <span className={styles.geometry}>
            {form ? t('Form') : layout === 'log' ? t('{rows} a page', { rows }) : `${rows} × ${columns}`}
          </span>
        )}
      </Button>
      {onDelete && (
        <IconButton
          icon={<Delete16Regular />}
          title={t('Delete')}
          label={t('Delete {name}', { name: preset.name })}
          onClick={onDelete}
        />
      )}
      <IconButton
        icon={<ArrowDownload16Regular />}
        title={t('Export as a script')}
        label={t('Export {name}', { name: preset.name })}
        onClick={() => exportPreset(preset)}
      />
    </li>
  );
}

export default function PresetList(): ReactNode {
  const styles = useStyles();
  const { settings, presets } = useSettings();
  const input = useRef<HTMLInputElement>(null);
  const [name, setName] = useState('');

  function save(event: SyntheticEvent): void {
    event.preventDefault();
    if (name.trim() === '') return;
    savePreset(name.trim(), settings);
    setName('');
  }
  function remove(preset: Preset): void {
    input.current?.focus();
    deletePreset(preset);
  }
  return (
    <>
      <ul className={styles.list}>
        {builtInPresets().map((preset) => (
          <PresetRow key={preset.name} preset={preset} />
        ))}
        {presets.map((preset) => (
          <PresetRow key={`own:${preset.name}`} preset={preset} onDelete={() => remove(preset)} />
        ))}
      </ul>
      <form className={styles.save} onSubmit={save}>
        <Input
          ref={input}
          className={styles.input}
          aria-label={t('Name for the current settings')}
          placeholder={t('Name the current settings')}
          autoComplete="off"
          maxLength={60}
          value={name}
          onChange={(_, { value }) => setName(value)}
        />
        <Button type="submit" className={styles.saveButton} disabledFocusable={name.trim() === ''}>
          {t('Save')}
        </Button>
      </form>
      <OpenFileButton
        label={t('Import a preset…')}
        icon={<ArrowUpload16Regular />}
        accept=".txt,.wpi,text/plain"
        onOpen={importPreset}
      />
    </>
  );
}
