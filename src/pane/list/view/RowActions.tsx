import {
  ArrowClockwise16Regular,
  ArrowMaximize16Regular,
  ArrowRotateClockwise16Regular,
  Dismiss16Regular,
  MoreVertical16Regular,
} from '@fluentui/react-icons';
import type { ReactElement } from 'react';
import { t } from '../../../model/language/translate';
import { IconButton } from '../../controls/IconButton';
import { isTurnable, rotate } from '../commands/captionCommands';
import { canRetry, chosenRows, remove, retry, selectRow } from '../commands/listCommands';
import { isPicture, type Row, type Rows } from '../rows/row';
import { focusList, openDialog, openRowMenu } from '../store/listView';

/** For the pointer. They are no tab stops, because each has an item in the list’s menus. */
export function RowActions({ row, isSelected }: { row: Row; isSelected: boolean }): ReactElement {
  const rows = (): Rows => (isSelected ? chosenRows() : [row]);
  function enlarge(): void {
    selectRow(row.id, 'only');
    openDialog('picture');
  }
  function removeRows(): void {
    remove(rows());
    focusList('row');
  }
  return (
    <>
      {canRetry(row) && (
        <IconButton
          label={t('Try again')}
          icon={<ArrowClockwise16Regular />}
          tabIndex={-1}
          onClick={() => retry(rows())}
        />
      )}
      {isTurnable(row) && (
        <IconButton
          label={t('Rotate right')}
          icon={<ArrowRotateClockwise16Regular />}
          tabIndex={-1}
          onClick={() => rotate(90, rows())}
        />
      )}
      {isPicture(row) && (
        <IconButton
          label={t('Larger view, crop and marks')}
          icon={<ArrowMaximize16Regular />}
          tabIndex={-1}
          onClick={enlarge}
        />
      )}
      <IconButton
        label={t('Add after, replace or refer to')}
        icon={<MoreVertical16Regular />}
        aria-haspopup="menu"
        tabIndex={-1}
        onClick={({ currentTarget }) => {
          selectRow(row.id, 'only');
          openRowMenu(currentTarget);
        }}
      />
      <IconButton
        label={t('Remove from the list')}
        icon={<Dismiss16Regular />}
        tabIndex={-1}
        onClick={removeRows}
      />
    </>
  );
}
