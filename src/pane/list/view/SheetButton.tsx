import { Button, useRestoreFocusTarget } from '@fluentui/react-components';
import { Table20Regular } from '@fluentui/react-icons';
import type { ReactElement } from 'react';
import { t } from '../../../model/language/translate';
import { useList } from '../store/listStore';
import { openDialog } from '../store/listView';

/** For the Captions group. The dialog that it opens is drawn by the list. */
export function SheetButton(): ReactElement {
  const isEmpty = useList(({ rows }) => rows.length === 0);
  return (
    <Button
      {...useRestoreFocusTarget()}
      size="small"
      icon={<Table20Regular />}
      disabledFocusable={isEmpty}
      title={isEmpty ? t('Add the pictures first') : undefined}
      onClick={() => openDialog('sheet')}
    >
      {t('Captions from a sheet…')}
    </Button>
  );
}
