import { makeStyles, tokens } from '@fluentui/react-components';
import { lazy, useEffect, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { t } from '../../../model/language/translate';
import { OnDemand } from '../../controls/OnDemand';
import { useUnseenStyle } from '../../controls/useUnseenStyle';
import { logError } from '../../state/log';
import { loadFolders } from '../adding/recentFolders';
import { useIntake } from '../adding/useIntake';
import { runKey, UNDO_KEYS } from '../commands/listKeys';
import { useAnnouncement } from '../store/announcer';
import { useList } from '../store/listStore';
import { focusList, useListView } from '../store/listView';
import { DropArea } from './DropArea';
import { ListHeading } from './ListHeading';
import { ListNotices } from './ListNotices';

const PictureDialog = lazy(() => import('../dialogs/PictureDialog'));
const MarkDialog = lazy(() => import('../marking/MarkDialog'));
const SheetDialog = lazy(() => import('../dialogs/SheetDialog'));
const FieldsDialog = lazy(() => import('../dialogs/FieldsDialog'));
const FoldersDialog = lazy(() => import('../dialogs/FoldersDialog'));
const DIALOGS = {
  picture: <PictureDialog />,
  marks: <MarkDialog />,
  sheet: <SheetDialog />,
  fields: <FieldsDialog />,
  folders: <FoldersDialog />,
};

const useStyles = makeStyles({
  section: { position: 'relative', minWidth: 0 },
  // Only a frame, so that the rows and the line between two of them stay in view.
  dropFrame: {
    position: 'fixed',
    inset: tokens.spacingHorizontalXS,
    zIndex: 10,
    display: 'grid',
    alignItems: 'end',
    overflow: 'hidden',
    pointerEvents: 'none',
    border: `2px dashed ${tokens.colorBrandStroke1}`,
    borderRadius: tokens.borderRadiusLarge,
  },
  dropHint: {
    padding: '24px 8px',
    textAlign: 'center',
    fontSize: tokens.fontSizeBase400,
    fontWeight: tokens.fontWeightSemibold,
    color: tokens.colorBrandForeground2,
    backgroundColor: tokens.colorBrandBackground2,
  },
});

function Announcements(): ReactElement {
  const { text, count } = useAnnouncement();
  return (
    <div aria-live="polite" className={useUnseenStyle()}>
      <span key={count}>{text}</span>
    </div>
  );
}

function DropHint(): ReactElement {
  const styles = useStyles();
  const isAtPlace = useListView(({ dropGap }) => dropGap !== undefined);
  return (
    <div className={styles.dropFrame}>
      <div className={styles.dropHint}>
        {isAtPlace ? t('Drop to add at the line') : t('Drop to add to the list')}
      </div>
    </div>
  );
}

function undoByKey(event: KeyboardEvent): void {
  if (runKey(event, UNDO_KEYS)) focusList('row');
}

/** The rows' code is fetched when the user first turns to the pane. Suspense would hold the rows back for a third of a second. */
function useRowsCode(isNeeded: boolean): typeof import('./withRows') | undefined {
  const [code, setCode] = useState<typeof import('./withRows')>();
  useEffect(() => {
    const loadRows = (): Promise<void> => import('./withRows').then(setCode);
    const controller = new AbortController();
    const options = { signal: controller.signal, once: true };
    useListView.setState({ loadRows });
    // A failure is reported when there are rows to show.
    for (const type of ['pointerover', 'keydown', 'dragenter'])
      addEventListener(type, () => void loadRows().catch(() => undefined), options);
    if (isNeeded) loadRows().catch(logError);
    return () => controller.abort();
  }, [isNeeded]);
  return code;
}

export function Selections(): ReactElement {
  const styles = useStyles();
  const isEmpty = useList(({ rows }) => rows.length === 0);
  const code = useRowsCode(!isEmpty);
  const dialog = useListView((view) => view.dialog);
  const section = useRef<HTMLElement>(null);
  const isDragOver = useIntake(section);
  useEffect(() => void loadFolders(), []);

  return (
    <>
      <section
        ref={section}
        aria-label={t('Selections ## the list of chosen pictures')}
        className={styles.section}
        onKeyDown={undoByKey}
      >
        <ListHeading />
        {isEmpty ? <DropArea /> : code && <code.RowList />}
        <ListNotices />
        {isDragOver && <DropHint />}
        <Announcements />
      </section>
      <OnDemand key={dialog}>{dialog && DIALOGS[dialog]}</OnDemand>
    </>
  );
}
