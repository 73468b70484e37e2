import { makeStyles, ProgressBar } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import type { Progress } from '../../insert/job';
import { Hint } from '../controls/layout';
import { useUnseenStyle } from '../controls/useUnseenStyle';
import { useRunning } from './running';

const stageName = (stage: Progress['stage'], verb: string): string =>
  stage === 'preparing' ? 'Preparing' : verb;

const useStyles = makeStyles({
  bar: { position: 'absolute', top: '-1px', left: 0 },
});

export function InsertProgress(): ReactNode {
  const styles = useStyles();
  const state = useRunning();
  if (state.phase !== 'running') return null;
  const { progress, cancelling } = state;
  const counted =
    progress && `${stageName(progress.stage, state.verb)}: ${progress.done} of ${progress.total} done`;
  return (
    <>
      <ProgressBar
        className={styles.bar}
        // A gliding bar repaints at every frame, on the cores that are decoding the pictures.
        bar={{ style: { transition: 'none' } }}
        shape="square"
        thickness="large"
        aria-label="Progress"
        value={progress?.done ? progress.done / progress.total : undefined}
      />
      <Hint>{cancelling ? 'Stopping after the current step…' : (counted ?? 'Getting ready…')}</Hint>
    </>
  );
}

/** Speaks in quarters, as every picture would be too much to listen to. */
export function SpokenProgress(): ReactNode {
  const text = useRunning((state) => {
    if (state.phase !== 'running' || !state.progress) return '';
    const { stage, done, total } = state.progress;
    return `${stageName(stage, state.verb)} pictures, ${25 * Math.floor((4 * done) / Math.max(total, 1))}%`;
  });
  return (
    <div className={useUnseenStyle()} aria-live="polite" aria-atomic>
      {text}
    </div>
  );
}
