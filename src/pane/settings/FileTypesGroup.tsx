import { Checkbox, makeStyles } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { t } from '../../model/language/translate';
import { PICTURE_FORMATS, type PictureFormat } from '../../model/picture';
import { Group } from '../controls/Group';
import { Hint } from '../controls/layout';
import { useSettings } from '../state/settings';

const useStyles = makeStyles({
  types: { display: 'grid', gridTemplateColumns: 'repeat(auto-fill, minmax(88px, 1fr))', marginLeft: '-8px' },
});

function nameOf(format: PictureFormat): string {
  return format === 'webp' ? 'WebP' : format.toUpperCase();
}

export function FileTypesGroup(): ReactNode {
  const { settings, update } = useSettings();
  const { fileTypes } = settings;
  const choose = (format: PictureFormat, wanted: boolean): void =>
    update({
      fileTypes: PICTURE_FORMATS.filter((each) => (each === format ? wanted : fileTypes.includes(each))),
    });
  const summary = fileTypes.length === PICTURE_FORMATS.length ? t('All') : fileTypes.map(nameOf).join(', ');
  return (
    <Group storeAs="File types" title={t('File types')} summary={summary}>
      <Hint>{t('Only these types are added when you browse or add a folder.')}</Hint>
      <div className={useStyles().types}>
        {PICTURE_FORMATS.map((format) => (
          <Checkbox
            key={format}
            label={nameOf(format)}
            checked={fileTypes.includes(format)}
            disabled={fileTypes.length === 1 && fileTypes.includes(format)}
            onChange={(_, { checked }) => choose(format, checked === true)}
          />
        ))}
      </div>
    </Group>
  );
}
