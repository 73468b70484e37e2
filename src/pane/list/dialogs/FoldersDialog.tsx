import { Button, Caption1, makeStyles, tokens } from '@fluentui/react-components';
import { Folder20Regular, Pin20Filled, Pin20Regular } from '@fluentui/react-icons';
import type { ReactElement } from 'react';
import { t } from '../../../model/language/translate';
import { IconButton } from '../../controls/IconButton';
import { dateLocale } from '../../language/language';
import { addFolder } from '../adding/addCommands';
import { pinFolder, purgeRecentFolders, useFolders, type RecentFolder } from '../adding/recentFolders';
import { openDialog } from '../store/listView';
import { ListDialog } from './ListDialog';

const useStyles = makeStyles({
  list: { margin: 0, padding: 0 },
  folder: { display: 'flex', alignItems: 'center' },
  open: { flexGrow: 1, justifyContent: 'start', paddingInline: 0, fontWeight: tokens.fontWeightRegular },
  name: {
    flexGrow: 1,
    overflow: 'hidden',
    textAlign: 'start',
    textOverflow: 'ellipsis',
    whiteSpace: 'nowrap',
  },
  quiet: { color: tokens.colorNeutralForeground3 },
  date: { flexShrink: 0, paddingInline: tokens.spacingHorizontalS },
  purge: { justifySelf: 'end' },
});

function Folder({ id, handle, pinned, used }: RecentFolder): ReactElement {
  const styles = useStyles();
  function add(): void {
    openDialog(undefined);
    void addFolder(handle);
  }
  return (
    <li className={styles.folder}>
      <Button appearance="subtle" className={styles.open} icon={<Folder20Regular />} onClick={add}>
        <span className={styles.name}>{handle.name}</span>
        {/* A browser hides a folder's path, so the date is what tells two of one name apart. */}
        <Caption1 className={styles.date}>{new Date(used).toLocaleDateString(dateLocale())}</Caption1>
      </Button>
      <IconButton
        label={t('Pin {name}', { name: handle.name })}
        aria-pressed={pinned}
        icon={pinned ? <Pin20Filled /> : <Pin20Regular />}
        onClick={() => void pinFolder(id, !pinned)}
      />
    </li>
  );
}

export default function FoldersDialog(): ReactElement {
  const styles = useStyles();
  const { folders } = useFolders();
  const pinnedFirst = [...folders].sort((a, b) => Number(b.pinned) - Number(a.pinned));
  return (
    <ListDialog title={t('Recent folders')}>
      <Caption1 className={styles.quiet}>
        {folders.length > 0
          ? t('Choose a folder to add its pictures. Pinned folders stay when you press Purge.')
          : t('The last 10 folders that you browse to or drop appear here.')}
      </Caption1>
      <ul className={styles.list}>
        {pinnedFirst.map((folder) => (
          <Folder key={folder.id} {...folder} />
        ))}
      </ul>
      <Button
        className={styles.purge}
        disabledFocusable={folders.every(({ pinned }) => pinned)}
        onClick={() => void purgeRecentFolders()}
      >
        {t('Purge')}
      </Button>
    </ListDialog>
  );
}
