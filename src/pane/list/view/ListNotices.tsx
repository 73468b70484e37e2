import { makeStyles, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { TextButton } from '../../controls/layout';
import { Notice } from '../../controls/Notice';
import { rich } from '../../language/rich';
import { browseFiles } from '../adding/addCommands';
import { isWaiting } from '../rows/row';
import { useList } from '../store/listStore';
import { useStorageSwitch } from '../store/storageSwitch';

const useStyles = makeStyles({
  notices: { '> div': { marginTop: '4px', borderRadius: tokens.borderRadiusMedium } },
});

/** What holds for the list as it stands. Each goes when it is no longer true. */
export function ListNotices(): ReactElement {
  const waiting = useList(({ rows }) => rows.filter(isWaiting).length);
  const hasRows = useList(({ rows, setAside }) => rows.length > 0 && !setAside);
  const problem = useStorageSwitch(({ problems }) => problems.list ?? problems.pictures ?? problems.captions);
  return (
    <div aria-live="polite" className={useStyles().notices}>
      {waiting > 0 && (
        <Notice level="warning">
          {rich(
            'This computer no longer stores {count, plural, one {# picture} other {# pictures}}. Drop the files or their folder here, or <link>browse</link>. The order and the captions were kept.',
            {
              count: waiting,
              link: (text) => <TextButton onClick={() => void browseFiles()}>{text}</TextButton>,
            },
          )}
        </Notice>
      )}
      {hasRows && problem && <Notice level="warning">{problem}</Notice>}
    </div>
  );
}
