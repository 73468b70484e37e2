import { Button, Link, makeStyles } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { version } from '../../../package.json';
import { QUALITY_CHOICES, type Settings } from '../../model/settings';
import { Choice, SettingChoice } from '../controls/choices';
import { Fields, Hint } from '../controls/layout';
import { logAbout } from '../state/log';
import { localDefaults, useSettings } from '../state/settings';
import { FileTypesGroup } from './FileTypesGroup';
import { KeepingGroup } from './KeepingGroup';
import { MessagesGroup } from './MessagesGroup';
import { PaperGroup } from './PaperGroup';

const UNITS = { inches: 'Inches', cm: 'Centimetres', mm: 'Millimetres' };
const SORTINGS = { name: 'Name', taken: 'Date taken', modified: 'Date modified', none: 'None' };
const ORDERS = { ascending: 'Ascending', descending: 'Descending' };

const useStyles = makeStyles({
  general: { padding: '10px 0 12px' },
  about: { display: 'grid', justifyItems: 'start', gap: '10px', padding: '10px 0 12px' },
  link: { fontSize: 'inherit' },
});

function qualityOptions(current: Settings['quality']): Record<string, string> {
  const qualities = [...QUALITY_CHOICES, current];
  return Object.fromEntries(
    qualities.map((each) => [each, each === 'original' ? 'Original' : `${each} ppi`]),
  );
}

function reset(): void {
  const { settings, update } = useSettings.getState();
  update(localDefaults);
  logAbout('settings', 'info', 'All settings are back at their defaults. Your presets were kept.', {
    label: 'Undo',
    run: () => update(settings),
  });
}

export default function SettingsTab(): ReactNode {
  const styles = useStyles();
  const { settings, update } = useSettings();
  return (
    <>
      <div className={styles.general}>
        <Fields>
          <SettingChoice name="sortBy" label="File sorting" options={SORTINGS} />
          <Choice
            label="Order"
            options={ORDERS}
            disabled={settings.sortBy === 'none'}
            value={settings.sortDescending ? 'descending' : 'ascending'}
            onChange={(order) => update({ sortDescending: order === 'descending' })}
          />
          <SettingChoice name="units" label="Units" options={UNITS} />
          <Choice
            label="Quality"
            options={qualityOptions(settings.quality)}
            value={String(settings.quality)}
            onChange={(quality) => update({ quality: quality === 'original' ? quality : Number(quality) })}
          />
          <Hint>
            {settings.quality === 'original'
              ? 'Original keeps every pixel and all metadata, GPS positions included. Documents get large.'
              : 'Pictures are scaled to this quality at their printed size. GPS and other metadata are removed.'}
          </Hint>
        </Fields>
      </div>
      <FileTypesGroup />
      <PaperGroup />
      <KeepingGroup />
      <MessagesGroup />
      <div className={styles.about}>
        <Button size="small" onClick={reset}>
          Reset all settings
        </Button>
        <Hint>
          Word Picture Inserter {version}. Your pictures go nowhere but into your document.{' '}
          <Link
            inline
            className={styles.link}
            href="./third-party-licences.txt"
            target="_blank"
            rel="noreferrer"
          >
            Third-party licences
          </Link>
        </Hint>
      </div>
    </>
  );
}
