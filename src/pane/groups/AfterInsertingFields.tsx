import type { ReactNode } from 'react';
import { t } from '../../model/language/translate';
import type { AfterInserting } from '../../model/settings';
import { SettingCheckbox, SettingChoice } from '../controls/choices';
import { Fields, Wide } from '../controls/layout';
import { useSettings } from '../state/settings';
import { cursorMoves } from './summaries';

const effects = (): Record<AfterInserting, string> => ({
  table: t('The next pictures go into the same table.'),
  down1: t('To the first paragraph after the table.'),
  down2: t('To the second paragraph after the table.'),
});

export default function AfterInsertingFields(): ReactNode {
  const settings = useSettings((state) => state.settings);
  return (
    <Fields>
      <Wide>
        <SettingChoice
          name="afterInserting"
          label={t('Cursor')}
          options={cursorMoves()}
          hint={effects()[settings.afterInserting]}
        />
      </Wide>
      <Wide>
        <SettingCheckbox name="clearInserted" label={t('Clear inserted pictures from the list')} />
      </Wide>
    </Fields>
  );
}
