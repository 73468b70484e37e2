import { Button, makeStyles } from '@fluentui/react-components';
import { useEffect, useRef, type MouseEvent, type ReactNode } from 'react';
import { plural } from '../../model/plural';
import { Hint } from '../controls/layout';
import { Notice } from '../controls/Notice';
import { insertableCount } from '../list/rows/row';
import { useList } from '../list/store/listStore';
import { useDocument } from '../state/document';
import { useLog, withdrawMessage } from '../state/log';
import { useTarget } from '../state/target';
import { cancel, insert, leaveUnfinished, resume, useInsertion } from './insertion';
import { InsertProgress, SpokenProgress } from './InsertProgress';
import { MoreButton } from './MoreButton';
import { useObstacle } from './useObstacle';
import { Whereabouts } from './Whereabouts';

const useStyles = makeStyles({
  bar: { position: 'relative', padding: '6px 12px 10px' },
  buttons: { display: 'flex', gap: '8px', marginTop: '6px' },
  main: { flex: '1', whiteSpace: 'nowrap' },
});

/** The second click of a double click does nothing, even where the first has finished or moved the buttons. */
function isFirstClick(event: MouseEvent): boolean {
  return event.detail <= 1;
}

function Warnings(): ReactNode {
  const obstacle = useObstacle();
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
      {phase === 'idle' && <Warnings />}
      <div className={styles.bar}>
        <SpokenProgress />
        {phase === 'idle' && <Whereabouts />}
        {phase === 'running' && <InsertProgress />}
        {phase === 'stopped' && (
          <Hint>
            Resume goes on after the last picture that went in, with the list and settings that it began with.
          </Hint>
        )}
        <div className={styles.buttons}>
          {/* An obstacle does not disable it: what is known may be out of date, and Insert checks again. */}
          <Button
            ref={main}
            appearance="primary"
            className={styles.main}
            disabledFocusable={busy || (phase === 'idle' && count === 0)}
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
    </>
  );
}
