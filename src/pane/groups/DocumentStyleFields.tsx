import type { ReactNode } from 'react';
import { t } from '../../model/language/translate';
import { Choice, SettingCheckbox } from '../controls/choices';
import { Fields, Hint, Wide } from '../controls/layout';
import { useIsInCell } from '../state/destination';
import { useIsEditing } from '../state/editedTable';
import { useSettings } from '../state/settings';
import { orientations } from './summaries';

export default function DocumentStyleFields(): ReactNode {
  const { settings, update } = useSettings();
  const inCell = useIsInCell();
  if (useIsEditing())
    return <Hint>{t('The table stays in its section. Change the page under Layout in Word.')}</Hint>;
  return (
    <Fields>
      {inCell && <Hint>{t('The cursor is in a table, so the page stays as it is.')}</Hint>}
      <Choice
        label={t('Orientation')}
        options={orientations()}
        disabled={inCell}
        value={settings.orientation}
        // Few who want a landscape table want the whole report turned.
        onChange={(orientation) =>
          update({ orientation, newSection: settings.newSection || orientation === 'landscape' })
        }
      />
      <Wide>
        <SettingCheckbox name="newSection" label={t('Create new section')} disabled={inCell} />
      </Wide>
      {!inCell && settings.orientation !== 'unchanged' && (
        <Hint>{t('Paper size and margins for this orientation are on the Settings tab.')}</Hint>
      )}
    </Fields>
  );
}
