import { Button, Link, makeStyles } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { version } from '../../../package.json';
import { t } from '../../model/language/translate';
import { QUALITY_CHOICES, type Settings } from '../../model/settings';
import { Choice, SettingChoice } from '../controls/choices';
import { Fields, Hint } from '../controls/layout';
import { resetSettings } from '../language/defaults';
import { logAbout } from '../state/log';
import { useSettings } from '../state/settings';
import { FileTypesGroup } from './FileTypesGroup';
import { LanguageChoice } from './LanguageChoice';
import { MessagesGroup } from './MessagesGroup';
import { PaperGroup } from './PaperGroup';
import { StorageGroup } from './StorageGroup';

const unitNames = (): Record<Settings['units'], string> => ({
  inches: t('Inches'),
  cm: t('Centimetres'),
  mm: t('Millimetres'),
});
const sortings = (): Record<Settings['sortBy'], string> => ({
  name: t('Name'),
  taken: t('Date taken ## in a small box: at most 14 letters'),
  modified: t('Date modified ## in a small box: at most 14 letters'),
  none: t('None ## sorting'),
});
const orders = (): Record<'ascending' | 'descending', string> => ({
  ascending: t('Ascending'),
  descending: t('Descending'),
});

const useStyles = makeStyles({
  general: { padding: '10px 0 12px' },
  about: { display: 'grid', justifyItems: 'start', gap: '10px', padding: '10px 0 12px' },
  link: { fontSize: 'inherit' },
});

function qualityOptions(current: Settings['quality']): Record<string, string> {
  const qualities = [...QUALITY_CHOICES, current];
  return Object.fromEntries(
    qualities.map((each) => [each, each === 'original' ? t('Original') : t('{ppi} ppi', { ppi: each })]),
  );
}

function reset(): void {
  const { settings, update } = useSettings.getState();
  resetSettings();
  logAbout('settings', 'info', t('All settings are back at their defaults. Your presets were kept.'), {
    label: t('Undo'),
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
          <LanguageChoice />
          <SettingChoice name="sortBy" label={t('File sorting')} options={sortings()} />
          <Choice
            label={t('Order ## ascending or descending')}
            options={orders()}
            disabled={settings.sortBy === 'none'}
            value={settings.sortDescending ? 'descending' : 'ascending'}
            onChange={(order) => update({ sortDescending: order === 'descending' })}
          />
          <SettingChoice name="units" label={t('Units')} options={unitNames()} />
          <Choice
            label={t('Quality')}
            options={qualityOptions(settings.quality)}
            value={String(settings.quality)}
            onChange={(quality) => update({ quality: quality === 'original' ? quality : Number(quality) })}
          />
          <Hint>
            {settings.quality === 'original'
              ? t('Original keeps every pixel and all metadata, GPS positions included. Documents get large.')
              : t(
                  'Pictures are scaled to this quality at their printed size. GPS and other metadata are removed.',
                )}
          </Hint>
        </Fields>
      </div>
      <FileTypesGroup />
      <PaperGroup />
      <StorageGroup />
      <MessagesGroup />
      <div className={styles.about}>
        <Button size="small" onClick={reset}>
          {t('Reset all settings')}
        </Button>
        <Hint>
          {t('Word Picture Inserter {version}. Your pictures go only into your document.', { version })}{' '}
          <Link
            inline
            className={styles.link}
            href="./third-party-licences.txt"
            target="_blank"
            rel="noreferrer"
          >
            {t('Third-party licences')}
          </Link>
        </Hint>
      </div>
    </>
  );
}
