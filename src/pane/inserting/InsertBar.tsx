import { Button, makeStyles } from '@fluentui/react-components';
import { lazy, useEffect, useRef, type MouseEvent, type ReactNode } from 'react';
import { plural } from '../../model/plural';
import { Hint, TextButton } from '../controls/layout';
import { Notice } from '../controls/Notice';
import { OnDemand } from '../controls/OnDemand';
import { insertableCount } from '../list/rows/row';
import { selectedCount, useList } from '../list/store/listStore';
import { usePlan } from '../list/store/plan';
import { useIsInCell } from '../state/destination';
import { useDocument } from '../state/document';
import { useLog, withdrawMessage } from '../state/log';
import { useTarget } from '../state/target';
import { cancel, insert, leaveUnfinished, resume, useInsertion } from './insertion';
import { InsertProgress, SpokenProgress } from './InsertProgress';
import { MoreButton } from './MoreButton';
import { useObstacle } from './useObstacle';
import { Whereabouts } from './Whereabouts';

const FirstPage = lazy(() => import('../preview/FirstPage'));

const useStyles = makeStyles({
  bar: { position: 'relative', display: 'flex', alignItems: 'end', gap: '8px', padding: '6px 12px 10px' },
  controls: { flex: '1', minWidth: 0 },
  buttons: { display: 'flex', gap: '8px', marginTop: '6px' },
  main: { flex: '1', whiteSpace: 'nowrap' },
});

/** The second click of a double click does nothing, even where the first has finished or moved the buttons. */
function isFirstClick(event: MouseEvent): boolean {
  return event.detail <= 1;
}

function Warnings({ obstacle }: { obstacle: string | undefined }): ReactNode {
  const { notices } = useTarget();
  const alreadyShown = useLog(({ current }) => obstacle !== undefined && current?.text === obstacle);
  useEffect(() => () => withdrawMessage(obstacle), [obstacle]);
  return (
    <div aria-live="polite">
      {obstacle && !alreadyShown && (
        <Notice key={obstacle} level="error">
          {obstacle}
        </Notice>
      )}
      {!obstacle && notices.length > 0 && (
        <Notice key={notices.length} level="info">
          {notices.join(' ')}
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
      <TextButton onClick={() => void insert('selected')}>Insert only the {count} selected</TextButton>
    </Hint>
  );
}

export function InsertBar(): ReactNode {
  const styles = useStyles();
  const main = useRef<HTMLButtonElement>(null);
  const leftBadValue = useRef(false);
  const phase = useInsertion((state) => state.phase);
  const left = useInsertion((state) =>
    state.phase === 'stopped' ? state.job.total - state.job.inserted : 0,
  );
  const count = useList(({ rows }) => insertableCount(rows));
  const busy = useDocument((state) => state.busy);
  const obstacle = useObstacle();
  const inCell = useIsInCell();
  const hasPages = usePlan(({ planned }) => planned !== undefined) && !inCell;
  const labels = {
    idle: count > 0 ? `Insert ${plural(count, 'picture')}` : 'Insert pictures',
    running: 'Inserting…',
    stopped: left > 0 ? `Resume (${left} left)` : 'Resume',
  };

  function press(event: MouseEvent): void {
    // The field has just gone back to its old value and said so, which is not what the user meant to insert.
    const isRefused = leftBadValue.current && event.detail > 0;
    if (isFirstClick(event) && !isRefused) void (phase === 'stopped' ? resume() : insert());
  }
  function stop(): void {
    // This button is about to go, and would take the focus with it.
    main.current?.focus();
    if (phase === 'running') cancel();
    else leaveUnfinished();
  }
  return (
    <>
      {phase === 'idle' && <Warnings obstacle={obstacle} />}
      <div className={styles.bar}>
        <OnDemand>{phase === 'idle' && hasPages && <FirstPage />}</OnDemand>
        <div className={styles.controls}>
          {' '}
          <SpokenProgress />
          {phase === 'idle' && <Whereabouts />}
          {phase === 'idle' && !busy && !obstacle && <InsertSelected />}
          {phase === 'running' && <InsertProgress />}
          {phase === 'stopped' && (
            <Hint>
              Resume goes on after the last picture that went in, with the list and settings that it began
              with.
            </Hint>
          )}
          <div className={styles.buttons}>
            <Button
              ref={main}
              appearance="primary"
              className={styles.main}
              disabledFocusable={busy || (phase === 'idle' && (count === 0 || obstacle !== undefined))}
              onKeyDown={(event) => event.repeat && event.key === 'Enter' && event.preventDefault()}
              onMouseDown={() => (leftBadValue.current = document.activeElement?.ariaInvalid === 'true')}
              onClick={press}
            >
              {labels[phase]}
            </Button>
            {phase === 'idle' ? (
              <MoreButton />
            ) : (
              <Button onClick={(event) => isFirstClick(event) && stop()}>
                {phase === 'running' ? 'Cancel' : 'Stop here'}
              </Button>
            )}
          </div>
        </div>
      </div>
    </>
  );
}
