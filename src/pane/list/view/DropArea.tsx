import { Button, Link, makeStyles, Text, tokens, useRestoreFocusTarget } from '@fluentui/react-components';
import { ImageMultiple32Regular } from '@fluentui/react-icons';
import { useEffect, useRef, type ReactElement } from 'react';
import { t } from '../../../model/language/translate';
import { canBrowseFolder } from '../../files/browse';
import { addSamples, browseFiles, browseFolder } from '../adding/addCommands';
import { useFolders } from '../adding/recentFolders';
import { useList } from '../store/listStore';
import { openDialog } from '../store/listView';

const useStyles = makeStyles({
  area: {
    display: 'grid',
    justifyItems: 'center',
    rowGap: tokens.spacingVerticalS,
    padding: `${tokens.spacingVerticalM} ${tokens.spacingHorizontalS}`,
    textAlign: 'center',
    border: `1px dashed ${tokens.colorNeutralStrokeAccessible}`,
    borderRadius: tokens.borderRadiusLarge,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  icon: { color: tokens.colorBrandForeground1 },
  line: { display: 'flex', flexWrap: 'wrap', justifyContent: 'center', gap: tokens.spacingHorizontalS },
  links: {
    display: 'flex',
    flexWrap: 'wrap',
    justifyContent: 'center',
    columnGap: tokens.spacingHorizontalL,
  },
});

/** What the empty list shows. */
export function DropArea(): ReactElement {
  const styles = useStyles();
  const hasFolders = useFolders(({ folders }) => folders.length > 0);
  const restoresFocus = useRestoreFocusTarget();
  const browse = useRef<HTMLButtonElement>(null);

  // The focus was in the list that has just been emptied.
  useEffect(() => {
    const { past, future } = useList.getState();
    const isLost = document.hasFocus() && document.activeElement === document.body;
    if (isLost && past.length + future.length > 0) browse.current?.focus();
  }, []);

  return (
    <div className={styles.area}>
      <ImageMultiple32Regular className={styles.icon} />
      <Text align="center" weight="semibold">
        {t('Drop pictures or folders here')}
      </Text>
      <div className={styles.line}>
        <Button ref={browse} onClick={() => void browseFiles()}>
          {t('Browse files')}
        </Button>
        {canBrowseFolder() && <Button onClick={() => void browseFolder()}>{t('Browse folder')}</Button>}
      </div>
      <div className={styles.links}>
        {hasFolders && (
          <Link {...restoresFocus} onClick={() => openDialog('folders')}>
            {t('Recent folders')}
          </Link>
        )}
        <Link onClick={() => useList.getState().adding === 0 && void addSamples()}>
          {t('Try sample pictures')}
        </Link>
      </div>
    </div>
  );
}
