import { makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { t } from '../../../model/language/translate';
import { Thumbnail } from '../../controls/Thumbnail';
import { isPicture, type Row } from '../rows/row';

const MOST_PIXELS = 1024;

const useStyles = makeStyles({
  frame: {
    display: 'grid',
    gridTemplate: '100% / 100%',
    placeItems: 'center',
    // What the dialog's other lines leave, up to a square.
    height: 'clamp(96px, 100vh - 190px, min(100vw - 42px, 640px))',
    overflow: 'hidden',
    textAlign: 'center',
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
  },
  low: { height: 'max(96px, 34vh)' },
});

/** The next picture is made unseen meanwhile, so that Enter shows it at once. */
export function LargePicture(props: { row: Row; next: Row | undefined; isLow: boolean }): ReactElement {
  const { row, next, isLow } = props;
  const styles = useStyles();
  const side = Math.min(innerWidth, MOST_PIXELS / devicePixelRatio);
  return (
    <div className={mergeClasses(styles.frame, isLow && styles.low)}>
      {isPicture(row) ? <Thumbnail picture={row} side={side} /> : (row.problem ?? t('Reading the file…'))}
      <span hidden>{next && isPicture(next) && <Thumbnail picture={next} side={side} />}</span>
    </div>
  );
}
