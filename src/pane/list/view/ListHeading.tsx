import { Button, Link, makeStyles, Spinner, tokens } from '@fluentui/react-components';
import { ArrowUndo20Regular } from '@fluentui/react-icons';
import { lazy, type ReactElement } from 'react';
import { currentLocale, sentences, t } from '../../../model/language/translate';
import { OnDemand } from '../../controls/OnDemand';
import { useIsEditing } from '../../state/editedTable';
import { showBlanks } from '../commands/captionCommands';
import { travel } from '../commands/listCommands';
import { effectOfUndo, undoLabel } from '../rows/history';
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
    flexShrink: 0,
    paddingInlineStart: tokens.spacingHorizontalXXS,
    whiteSpace: 'nowrap',
    fontSize: tokens.fontSizeBase200,
    color: tokens.colorNeutralForeground3,
  },
  undo: { minWidth: 0, paddingInline: '4px', color: tokens.colorBrandForegroundLink },
  undoText: { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' },
  filter: { display: 'flex', justifyContent: 'space-between', paddingBottom: tokens.spacingVerticalXS },
  small: { fontSize: tokens.fontSizeBase200 },
});

function countOf(total: number, selected: number): string {
  if (total === 0) return '';
  return selected > 1
    ? t('{selected, number} of {total, number}', { selected, total })
    : total.toLocaleString(currentLocale());
}

export function ListHeading(): ReactElement {
  const styles = useStyles();
  const count = useList(({ rows, selected }) => countOf(rows.length, selected.size));
  const isEditing = useIsEditing();
  const isAdding = useList(({ adding }) => adding > 0);
  const lastEdit = useList(({ past }) => past.at(-1)?.label);
  const effect = useList(effectOfUndo);
  const hasHistory = useList(({ past, future }) => past.length + future.length > 0);
  const blanks = useList((list) => list.hidden && shownRows(list).length);

  const undo = lastEdit ? undoLabel(lastEdit) : t('Undo');
  // "Rückgängig" alone is wider than what the menus leave.
  const hasRoomForWords = currentLocale().startsWith('en');

  function showAll(): void {
    showBlanks(false);
    focusList('row');
  }

  return (
    <>
      <div className={styles.line}>
        <h2 className={styles.title}>
          {isEditing ? t('Table') : t('Selections ## the list of chosen pictures')}
        </h2>
        <span className={styles.count}>
          {count}
          {isAdding && <Spinner size="extra-tiny" delay={300} aria-label={t('Reading files')} />}
        </span>
        {hasHistory && (
          <Button
            size="small"
            appearance="subtle"
            className={styles.undo}
            aria-label={undo}
            icon={hasRoomForWords ? undefined : <ArrowUndo20Regular />}
            title={effect && sentences(effect, t('The document stays as it is.'))}
            disabledFocusable={!lastEdit}
            onClick={() => travel('past')}
          >
            {hasRoomForWords ? <span className={styles.undoText}>{undo}</span> : undefined}
          </Button>
        )}
        <OnDemand>{count && <ListMenus />}</OnDemand>
      </div>
      {blanks !== undefined && (
        <div className={styles.filter}>
          <span className={styles.small}>
            {t('Showing {count, number} without a caption', { count: blanks })}
          </span>
          <Link className={styles.small} onClick={showAll}>
            {t('Show all')}
          </Link>
        </div>
      )}
    </>
  );
}
