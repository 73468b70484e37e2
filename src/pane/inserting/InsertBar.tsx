import { Button, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import { lazy, useEffect, useRef, type MouseEvent, type ReactNode } from 'react';
import { LEAST_PPI } from '../../layout/editing/sharpness';
import { sentences, t } from '../../model/language/translate';
import { Hint, TextButton } from '../controls/layout';
import { Notice } from '../controls/Notice';
import { OnDemand } from '../controls/OnDemand';
import { EditingLine, EditOffer, onDemand } from '../editing/EditOffer';
import { insertableCount } from '../list/rows/row';
import { selectedCount, useList } from '../list/store/listStore';
import { usePlan } from '../list/store/plan';
import { useDocument } from '../state/document';
import { useFillsCells, useIsEditing } from '../state/editedTable';
import { useLog, withdrawMessage } from '../state/log';
import { useTarget } from '../state/target';
import { DestinationLine } from './DestinationLine';
import { insert } from './insertion';
import { InsertProgress, SpokenProgress } from './InsertProgress';
import { MoreButton } from './MoreButton';
import { cancel, leaveUnfinished, useRunning } from './running';
import { useObstacle } from './useObstacle';

const FirstPage = lazy(() => import('../preview/FirstPage'));

const useStyles = makeStyles({
  bar: { position: 'relative', display: 'flex', alignItems: 'end', gap: '8px', padding: '6px 12px 10px' },
  controls: { flex: '1', minWidth: 0 },
  buttons: { display: 'flex', flexWrap: 'wrap', gap: '8px', marginTop: '6px' },
  editing: {
    backgroundColor: tokens.colorBrandBackground2,
    boxShadow: `inset 0 2px ${tokens.colorBrandStroke1}`,
  },
  // Where a long label leaves them no room, they go down a line together, and fill it.
  others: { display: 'flex', flexGrow: 1, gap: '8px' },
  stop: { flexGrow: 1, minWidth: 0, whiteSpace: 'nowrap' },
  main: { flex: '1000', minWidth: 'max-content', paddingInline: '8px' },
});

/** The second click of a double click does nothing, even where the first has finished or moved the buttons. */
function isFirstClick(event: MouseEvent): boolean {
  return event.detail <= 1;
}

function Warnings({ obstacle }: { obstacle: string | undefined }): ReactNode {
  const { notices } = useTarget();
  const blurred = usePlan(
    ({ planned }) => [...(planned?.notes.values() ?? [])].filter(({ ppi }) => ppi !== undefined).length,
  );
  const doubt = usePlan((state) => state.doubt);
  const isDoubtShown = useLog(({ current }) => current?.text === doubt);
  const alreadyShown = useLog(({ current }) => obstacle !== undefined && current?.text === obstacle);
  useEffect(() => () => withdrawMessage(obstacle), [obstacle]);
  return (
    <div aria-live="polite">
      {obstacle && !alreadyShown && (
        <Notice key={obstacle} level="error">
          {obstacle}
        </Notice>
      )}
      {!obstacle && doubt && !isDoubtShown && <Notice level="warning">{doubt}</Notice>}
      {!obstacle && blurred > 0 && (
        <Notice level="warning">
          {t(
            '{count, plural, one {# picture} other {# pictures}} would print under {leastPpi} ppi. Drop the original files here to use them instead.',
            { count: blurred, leastPpi: LEAST_PPI },
          )}
        </Notice>
      )}
      {!obstacle && notices.length > 0 && (
        <Notice key={notices.length} level="info">
          {sentences(...notices)}
        </Notice>
      )}
    </div>
  );
}

/** One row is selected by any click, so only several are taken for a wish. The menu beside Insert takes one too. */
function InsertSelected(): ReactNode {
  const count = useList(selectedCount);
  const total = useList(({ rows }) => insertableCount(rows));
  if (count < 2 || count === total) return null;
  return (
    <Hint>
      <TextButton onClick={() => void insert('selected')}>
        {t('Insert only the {count, number} selected', { count })}
      </TextButton>
    </Hint>
  );
}

function mainLabel(
  running: ReturnType<typeof useRunning.getState>,
  isEditing: boolean,
  count: number,
): string {
  if (running.phase === 'running')
    return { inserting: t('Inserting…'), updating: t('Updating…'), restoring: t('Restoring…') }[running.verb];
  if (running.phase === 'stopped')
    return running.left ? t('Resume ({count, number} left)', { count: running.left }) : t('Resume');
  if (isEditing) return t('Update table');
  return count > 0
    ? t('Insert {count, plural, one {# picture} other {# pictures}}', { count })
    : t('Insert pictures');
}

export function InsertBar(): ReactNode {
  const styles = useStyles();
  const main = useRef<HTMLButtonElement>(null);
  const leftBadValue = useRef(false);
  const phase = useRunning((state) => state.phase);
  const hint = useRunning((state) => state.phase === 'stopped' && state.hint);
  const count = useList(({ rows }) => insertableCount(rows));
  const busy = useDocument((state) => state.busy);
  const isEditing = useIsEditing();
  const label = useRunning((state) => mainLabel(state, isEditing, count));
  const obstacle = useObstacle();
  const fillsCells = useFillsCells();
  const hasPages = usePlan(({ planned }) => planned !== undefined && (!fillsCells || !!planned.form));
  const isIdle = phase === 'idle';

  function press(event: MouseEvent): void {
    // The field has just gone back to its old value and said so, which is not what the user meant to insert.
    const isRefused = leftBadValue.current && event.detail > 0;
    if (!isFirstClick(event) || isRefused) return;
    const running = useRunning.getState();
    if (running.phase === 'stopped') void running.resume();
    else if (isEditing) onDemand(({ updateEditedTable }) => updateEditedTable());
    else void insert();
  }
  function stop(): void {
    // This button is about to go, and would take the focus with it.
    main.current?.focus();
    if (phase === 'running') cancel();
    else if (phase === 'stopped') leaveUnfinished();
    else onDemand(({ cancelEditing }) => cancelEditing());
  }
  return (
    <>
      {isIdle && <Warnings obstacle={obstacle} />}
      {isIdle && <EditOffer />}
      <div className={mergeClasses(styles.bar, isEditing && styles.editing)}>
        <OnDemand>{isIdle && hasPages && <FirstPage />}</OnDemand>
        <div className={styles.controls}>
          <SpokenProgress />
          {isIdle && (isEditing ? <EditingLine /> : <DestinationLine />)}
          {isIdle && !isEditing && !busy && !obstacle && <InsertSelected />}
          {phase === 'running' && <InsertProgress />}
          {hint && <Hint>{hint}</Hint>}
          <div className={styles.buttons}>
            <Button
              ref={main}
              appearance="primary"
              className={styles.main}
              disabledFocusable={busy || (isIdle && (count === 0 || obstacle !== undefined))}
              onKeyDown={(event) => event.repeat && event.key === 'Enter' && event.preventDefault()}
              onMouseDown={() => (leftBadValue.current = document.activeElement?.ariaInvalid === 'true')}
              onClick={press}
            >
              {label}
            </Button>
            <div className={styles.others}>
              {(!isIdle || isEditing) && (
                <Button className={styles.stop} onClick={(event) => isFirstClick(event) && stop()}>
                  {phase === 'stopped' ? t('Stop here') : t('Cancel')}
                </Button>
              )}
              {isIdle && <MoreButton />}
            </div>
          </div>
        </div>
      </div>
    </>
  );
}
