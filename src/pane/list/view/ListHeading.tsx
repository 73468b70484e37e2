import { Link, makeStyles, Spinner, tokens } from '@fluentui/react-components';
import { ArrowUndo20Regular } from '@fluentui/react-icons';
import { lazy, type ReactElement } from 'react';
import { IconButton } from '../../controls/IconButton';
import { OnDemand } from '../../controls/OnDemand';
import { showBlanks } from '../commands/captionCommands';
import { travel } from '../commands/listCommands';
import { shownRows, useList } from '../store/listStore';
import { focusList } from '../store/listView';

const ListMenus = lazy(() => import('./ListMenus'));

const useStyles = makeStyles({
  line: { display: 'flex', alignItems: 'center', columnGap: '3px', height: '32px' },
  title: { margin: 0, fontSize: tokens.fontSizeBase300, fontWeight: tokens.fontWeightSemibold },
  count: {
    flexGrow: 1,
    display: 'flex',
    alignItems: 'center',
    columnGap: tokens.spacingHorizontalXS,
    minWidth: 0,
    overflow: 'hidden',
    paddingInlineStart: tokens.spacingHorizontalXXS,
    whiteSpace: 'nowrap',
    fontSize: tokens.fontSizeBase200,
    color: tokens.colorNeutralForeground3,
  },
  filter: { display: 'flex', justifyContent: 'space-between', paddingBottom: tokens.spacingVerticalXS },
  small: { fontSize: tokens.fontSizeBase200 },
});

function countOf(total: number, selected: number): string {
  const all = total.toLocaleString('en-US');
  if (total === 0) return '';
  return selected > 1 ? `${selected.toLocaleString('en-US')} of ${all}` : all;
}

export function ListHeading(): ReactElement {
  const styles = useStyles();
  const count = useList(({ rows, selected }) => countOf(rows.length, selected.size));
  const isAdding = useList(({ adding }) => adding > 0);
  const lastEdit = useList(({ past }) => past.at(-1)?.label);
  const hasHistory = useList(({ past, future }) => past.length + future.length > 0);
  const blanks = useList((list) => list.hidden && shownRows(list).length);

  function showAll(): void {
    showBlanks(false);
    focusList('row');
  }

  return (
    <>
      <div className={styles.line}>
        <h2 className={styles.title}>Selections</h2>
        <span className={styles.count}>
          {count}
          {isAdding && <Spinner size="extra-tiny" delay={300} aria-label="Reading files" />}
        </span>
        {hasHistory && (
          <IconButton
            label={`Undo ${lastEdit ?? ''}`.trim()}
            icon={<ArrowUndo20Regular />}
            disabledFocusable={!lastEdit}
            onClick={() => travel('past')}
          />
        )}
        <OnDemand>{count && <ListMenus />}</OnDemand>
      </div>
      {blanks !== undefined && (
        <div className={styles.filter}>
          <span className={styles.small}>Showing {blanks.toLocaleString('en-US')} without a caption</span>
          <Link className={styles.small} onClick={showAll}>
            Show all
          </Link>
        </div>
      )}
    </>
  );
}
