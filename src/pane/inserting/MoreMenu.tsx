import { Menu, MenuItem, MenuList, MenuPopover, MenuTrigger } from '@fluentui/react-components';
import {
  Code20Regular,
  History20Regular,
  SelectAllOn20Regular,
  TableEdit20Regular,
  TextBulletListSquare20Regular,
} from '@fluentui/react-icons';
import type { ReactElement, ReactNode } from 'react';
import { insertTableOfFigures } from '../../insert/tableOfFigures';
import { t } from '../../model/language/translate';
import { printScript } from '../../script/print';
import { printEditScript } from '../../script/printEdit';
import { copyText } from '../clipboard';
import { onDemand } from '../editing/EditOffer';
import { picturesOf } from '../list/rows/row';
import { selectedCount, useList } from '../list/store/listStore';
import { useDocument, withDocument } from '../state/document';
import { useEditedTable, useIsEditing } from '../state/editedTable';
import { useForm } from '../state/form';
import { logError, logMessage } from '../state/log';
import { useSettings } from '../state/settings';
import { insert } from './insertion';
import { useObstacle } from './useObstacle';

function addTableOfFigures(): Promise<void> {
  return withDocument(async (port) => {
    const count = await insertTableOfFigures(port, useSettings.getState().settings);
    logMessage(
      'success',
      t(
        'Inserted a table of figures for {count, plural, one {# caption} other {# captions}}. For its page numbers, right-click it in Word and choose Update Field.',
        { count },
      ),
    );
  });
}

async function copyAsScript(): Promise<void> {
  const pictures = picturesOf(useList.getState().rows);
  const { settings } = useSettings.getState();
  const { table } = useEditedTable.getState();
  await copyText(
    table
      ? printEditScript(table.loaded, settings, pictures)
      : printScript(settings, pictures, useForm.getState().form?.fields),
  );
  logMessage(
    'success',
    table
      ? t('Copied your changes to the table as a script.')
      : t('Copied the settings and {count, plural, one {# picture} other {# pictures}} as a script.', {
          count: pictures.length,
        }),
  );
}

export function MoreMenu({ trigger }: { trigger: ReactElement }): ReactNode {
  const busy = useDocument((state) => state.busy);
  const inWord = useDocument(({ host }) => host === 'word');
  const isEditing = useIsEditing();
  const restore = useEditedTable((state) => state.restore);
  const selected = useList(selectedCount);
  const isBlocked = useObstacle() !== undefined;
  return (
    <Menu positioning="above-end" defaultOpen>
      <MenuTrigger disableButtonEnhancement>{trigger}</MenuTrigger>
      <MenuPopover>
        <MenuList>
          {selected > 0 && !isEditing && (
            <MenuItem
              icon={<SelectAllOn20Regular />}
              disabled={busy || isBlocked}
              onClick={() => void insert('selected')}
            >
              {t('Insert {count, plural, one {# selected picture} other {# selected pictures}}', {
                count: selected,
              })}
            </MenuItem>
          )}
          {inWord && !isEditing && (
            <MenuItem
              icon={<TableEdit20Regular />}
              disabled={busy}
              onClick={() => onDemand(({ editTable }) => editTable())}
            >
              {t('Edit the table at the cursor')}
            </MenuItem>
          )}
          {restore && !isEditing && (
            <MenuItem icon={<History20Regular />} disabled={busy} onClick={() => void restore()}>
              {t('Restore previous table')}
            </MenuItem>
          )}
          <MenuItem
            icon={<TextBulletListSquare20Regular />}
            disabled={busy}
            onClick={() => void addTableOfFigures()}
          >
            {t('Insert table of figures')}
          </MenuItem>
          <MenuItem icon={<Code20Regular />} onClick={() => void copyAsScript().catch(logError)}>
            {t('Copy as script')}
          </MenuItem>
        </MenuList>
      </MenuPopover>
    </Menu>
  );
}
