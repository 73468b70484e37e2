import { makeStyles, mergeClasses } from '@fluentui/react-components';
import { useEffect, useRef, type ReactElement } from 'react';
import { t } from '../../../model/language/translate';
import { isArea, type Mark, type Stretch } from '../../../model/marks';
import { handlesOf } from './gestures';
import { markNames, useMarking } from './markStore';

// These lie on the picture, so they keep their colours in every theme.
const useStyles = makeStyles({
  frame: { position: 'absolute', pointerEvents: 'none', outlineStyle: 'none', forcedColorAdjust: 'none' },
  selected: { outline: '1px dashed white', boxShadow: '0 0 0 1px #0f6cbd' },
  crop: { outline: '1px solid white', boxShadow: '0 0 0 1px black' },
  handle: {
    position: 'absolute',
    boxSizing: 'border-box',
    width: '14px',
    height: '14px',
    margin: '-7px',
    border: '2px solid #0f6cbd',
    borderRadius: '50%',
    backgroundColor: 'white',
    boxShadow: '0 0 0 1px white',
    pointerEvents: 'none',
    forcedColorAdjust: 'none',
  },
});

function described(mark: Mark): string {
  const [x = 0, y = 0, toX = 0, toY = 0] = [mark.x, mark.y, mark.toX, mark.toY].map(Math.round);
  if (mark.kind === 'label') return t('Label "{text}" at {x}%, {y}%', { text: mark.text ?? '', x, y });
  return t('{mark} from {x}%, {y}% to {toX}%, {toY}%', { mark: markNames()[mark.kind], x, y, toX, toY });
}

export function boxOf({ x, y, toX, toY }: Stretch): Record<'left' | 'top' | 'width' | 'height', string> {
  return {
    left: `${Math.min(x, toX)}%`,
    top: `${Math.min(y, toY)}%`,
    width: `${Math.abs(toX - x)}%`,
    height: `${Math.abs(toY - y)}%`,
  };
}

interface MarkFrameProps {
  mark: Mark;
  index: number;
  /** What a label covers. */
  covered: Stretch | undefined;
}

/** Stands for a painted mark to the keyboard and to screen readers, and shows its handles. */
export function MarkFrame({ mark, index, covered }: MarkFrameProps): ReactElement {
  const styles = useStyles();
  const isSelected = useMarking(({ selected }) => selected === index);
  const focus = useMarking((marking) => marking.focus);
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (focus?.on === 'mark' && useMarking.getState().selected === index)
      frame.current?.focus({ preventScroll: true });
  }, [focus, index]);
  const isFramed = isSelected && (isArea(mark) || mark.kind === 'label');
  return (
    <>
      <div
        ref={frame}
        role="img"
        tabIndex={0}
        aria-label={described(mark)}
        className={mergeClasses(
          styles.frame,
          mark.kind === 'crop' ? styles.crop : isFramed && styles.selected,
        )}
        style={boxOf(covered ?? mark)}
        onFocus={() => useMarking.setState({ selected: index })}
      />
      {isSelected &&
        handlesOf(mark).map(([across, down]) => (
          <span
            key={across + down}
            className={styles.handle}
            style={{ left: `${mark[across]}%`, top: `${mark[down]}%` }}
          />
        ))}
    </>
  );
}
