import { makeStyles, ProgressBar } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import type { Progress } from '../../insert/job';
import { t } from '../../model/language/translate';
import { Hint } from '../controls/layout';
import { useUnseenStyle } from '../controls/useUnseenStyle';
import { useRunning, type Verb } from './running';

const stepOf = (stage: Progress['stage'], verb: Verb): string => (stage === 'preparing' ? stage : verb);

const useStyles = makeStyles({
  bar: { position: 'absolute', top: '-1px', left: 0 },
});

export function InsertProgress(): ReactNode {
  const styles = useStyles();
  const state = useRunning();
  if (state.phase !== 'running') return null;
  const { progress, cancelling } = state;
  const counted =
    progress &&
    t(
      '{step, select, preparing {Preparing} updating {Updating} restoring {Restoring} other {Inserting}}: {done, number} of {total, number} done',
      { step: stepOf(progress.stage, state.verb), done: progress.done, total: progress.total },
    );
  return (
    <>
      <ProgressBar
        className={styles.bar}
        // A gliding bar repaints at every frame, on the cores that are decoding the pictures.
        bar={{ style: { transition: 'none' } }}
        shape="square"
        thickness="large"
        aria-label={t('Progress')}
        value={progress?.done ? progress.done / progress.total : undefined}
      />
      <Hint>{cancelling ? t('Stopping after the current step…') : (counted ?? t('Getting ready…'))}</Hint>
    </>
  );
}

/** Speaks in quarters, as every picture would be too much to listen to. */
export function SpokenProgress(): ReactNode {
  const text = useRunning((state) => {
    if (state.phase !== 'running' || !state.progress) return '';
    const { stage, done, total } = state.progress;
    return t(
      '{step, select, preparing {Preparing pictures} updating {Updating pictures} restoring {Restoring pictures} other {Inserting pictures}}, {percent}%',
      { step: stepOf(stage, state.verb), percent: 25 * Math.floor((4 * done) / Math.max(total, 1)) },
    );
  });
  return (
    <div className={useUnseenStyle()} aria-live="polite" aria-atomic>
      {text}
    </div>
  );
}
