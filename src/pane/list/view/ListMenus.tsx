import {
  Menu,
  MenuDivider,
  MenuItem,
  MenuList,
  MenuPopover,
  MenuTrigger,
  useRestoreFocusTarget,
} from '@fluentui/react-components';
import {
  Add20Regular,
  ArrowSort20Regular,
  ImageEdit20Regular,
  MoreHorizontal20Regular,
} from '@fluentui/react-icons';
import type { ReactElement, ReactNode } from 'react';
import { t } from '../../../model/language/translate';
import { IconButton } from '../../controls/IconButton';
import { onDemand } from '../../editing/EditOffer';
import { canBrowseFolder } from '../../files/browse';
import { shortcut } from '../../language/shortcut';
import { useDocument } from '../../state/document';
import { browseAfter, browseFiles, browseFolder, browseToReplace } from '../adding/addCommands';
import { canRememberFolders } from '../adding/recentFolders';
import { fillDown, resetRows, rotate, showBlanks } from '../commands/captionCommands';
import { exportSheet } from '../commands/exportSheet';
import { canRetry, moveBy, remove, retry, selectAll, sortList, travel } from '../commands/listCommands';
import { copyRows, cutRows, pasteRows } from '../commands/rowClipboard';
import { isPicture } from '../rows/row';
import { useList } from '../store/listStore';
import { focusList, openDialog, openRowMenu, useListView } from '../store/listView';

function item(label: string, run: () => unknown, keys?: string, disabled = false): ReactElement {
  const shown = keys && shortcut(keys);
  return (
    <MenuItem onClick={() => void run()} secondaryContent={shown} disabled={disabled}>
      {label}
    </MenuItem>
  );
}

function AddItems(): ReactElement {
  return (
    <>
      {item(t('Browse files…'), browseFiles)}
      {item(t('Browse files to add after this row…'), () => browseAfter(useList.getState().currentId))}
      {canBrowseFolder() && item(t('Browse folder…'), browseFolder)}
      {canRememberFolders() && item(t('Recent folders…'), () => openDialog('folders'))}
    </>
  );
}

function SortItems(): ReactElement {
  return (
    <>
      {item(t('Name, A to Z'), () => sortList('name', false))}
      {item(t('Name, Z to A'), () => sortList('name', true))}
      {item(t('Date taken, oldest first'), () => sortList('taken', false))}
      {item(t('Date taken, newest first'), () => sortList('taken', true))}
      {item(t('Date modified, oldest first'), () => sortList('modified', false))}
      {item(t('Date modified, newest first'), () => sortList('modified', true))}
      <MenuDivider />
      {item(t('Move up'), () => moveBy(-1), 'Alt+↑')}
      {item(t('Move down'), () => moveBy(1), 'Alt+↓')}
    </>
  );
}

function CaptionItems(): ReactElement {
  const isFiltered = useList(({ hidden }) => hidden !== undefined);
  return (
    <>
      {item(t('Larger view and alt text'), () => openDialog('picture'), 'Space')}
      {item(t('Fill down'), fillDown, 'Ctrl+D')}
      {item(isFiltered ? t('Show all') : t('Show blanks'), () => showBlanks(!isFiltered))}
      {item(t('Captions from a sheet…'), () => openDialog('sheet'))}
      {item(t('Export as a sheet'), exportSheet)}
      {item(t('Fields…'), () => openDialog('fields'))}
      <MenuDivider />
      {item(t('Crop and mark'), () => openDialog('marks'), 'Ctrl+M')}
      {item(t('Rotate right'), () => rotate(90), 'Ctrl+R')}
      {item(t('Rotate left'), () => rotate(270), 'Ctrl+Shift+R')}
      {item(t('Reset text, rotation and marks'), resetRows)}
    </>
  );
}

function EditItems(): ReactElement {
  const { rows, held, future } = useList();
  const inserted = rows.filter((row) => row.inserted);
  const unreadable = rows.filter(({ problem }) => problem !== undefined);
  return (
    <>
      {item(t('Remove'), () => remove(), 'Delete')}
      {inserted.length > 0 && item(t('Remove inserted'), () => remove(inserted))}
      {unreadable.length > 0 && item(t('Remove unreadable'), () => remove(unreadable))}
      {unreadable.some(canRetry) && item(t('Try unreadable again'), () => retry(unreadable))}
      {item(t('Clear list'), () => remove(rows, 'clear'))}
      <RowItems />
      <MenuDivider />
      {item(t('Select all'), selectAll, 'Ctrl+A')}
      {item(t('Cut'), cutRows, 'Ctrl+X')}
      {item(t('Copy'), copyRows, 'Ctrl+C')}
      {item(t('Paste'), pasteRows, 'Ctrl+V', held.length === 0)}
      {item(t('Redo'), () => travel('future'), 'Ctrl+Y', future.length === 0)}
    </>
  );
}

function RowItems(): ReactElement {
  const row = useList(({ rows, currentId }) => rows.find(({ id }) => id === currentId));
  const busy = useDocument((state) => state.busy);
  const isInDocument = row !== undefined && isPicture(row) && (row.inserted || row.carried !== undefined);
  return (
    <>
      {item(t('Replace picture…'), () => row && browseToReplace(row.id))}
      {item(
        t('Insert reference'),
        () => isInDocument && onDemand(({ referTo }) => referTo(row)),
        undefined,
        busy || !isInDocument,
      )}
    </>
  );
}

/** Outside the rows, so that its keys and clicks are not taken for theirs. */
function RowMenu(): ReactElement | undefined {
  const target = useListView((view) => view.rowMenuAt);
  function close(): void {
    openRowMenu(undefined);
    focusList('row');
  }
  return (
    target && (
      <Menu open onOpenChange={close} positioning={{ target, position: 'below', align: 'end' }}>
        <MenuPopover>
          <MenuList aria-label={t('This row')} aria-labelledby={undefined}>
            {item(t('Add pictures after this…'), () => browseAfter(useList.getState().currentId))}
            <RowItems />
          </MenuList>
        </MenuPopover>
      </Menu>
    )
  );
}

function IconMenu(props: { label: string; icon: ReactElement; children: ReactNode }): ReactElement {
  const restoresFocus = useRestoreFocusTarget();
  return (
    <Menu positioning={{ position: 'below', align: 'end', autoSize: 'height', overflowBoundaryPadding: 4 }}>
      <MenuTrigger disableButtonEnhancement>
        <IconButton label={props.label} icon={props.icon} {...restoresFocus} />
      </MenuTrigger>
      <MenuPopover>
        <MenuList>{props.children}</MenuList>
      </MenuPopover>
    </Menu>
  );
}

export default function ListMenus(): ReactElement {
  return (
    <>
      <IconMenu label={t('Add pictures')} icon={<Add20Regular />}>
        <AddItems />
      </IconMenu>
      <IconMenu label={t('Sort')} icon={<ArrowSort20Regular />}>
        <SortItems />
      </IconMenu>
      <IconMenu label={t('Caption and rotate')} icon={<ImageEdit20Regular />}>
        <CaptionItems />
      </IconMenu>
      <IconMenu label={t('Edit list')} icon={<MoreHorizontal20Regular />}>
        <EditItems />
      </IconMenu>
      <RowMenu />
    </>
  );
}
