import { makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import type { ComponentProps, KeyboardEvent, ReactElement } from 'react';

type GrowingBoxProps = Omit<ComponentProps<'textarea'>, 'value' | 'onChange'> & {
  value: string;
  onChange: (value: string) => void;
  /** Keeps to one line until it has the focus. */
  folds?: boolean;
};

const LINE_HEIGHT = 20;

const useStyles = makeStyles({
  // An unseen copy of the text gives the height, as Safari and Firefox have no `field-sizing`.
  box: {
    position: 'relative',
    boxSizing: 'border-box',
    minWidth: 0,
    lineHeight: `${LINE_HEIGHT}px`,
    '::before': {
      // The second form keeps it from screen readers.
      content: ['attr(data-text) " "', 'attr(data-text) " " / ""'],
      display: 'block',
      maxHeight: `${6 * LINE_HEIGHT}px`,
      overflow: 'hidden',
      visibility: 'hidden',
      whiteSpace: 'pre-wrap',
      overflowWrap: 'anywhere',
    },
  },
  // The copy shows in place of the text area, which cannot end in an ellipsis.
  folds: {
    ':not(:focus-within)::before': { visibility: 'visible', whiteSpace: 'pre', textOverflow: 'ellipsis' },
    ':not(:focus-within) > textarea:not(:placeholder-shown)': { opacity: 0 },
  },
  area: {
    position: 'absolute',
    inset: 0,
    boxSizing: 'border-box',
    width: '100%',
    height: '100%',
    padding: 'inherit',
    border: 'none',
    outlineStyle: 'none',
    resize: 'none',
    scrollbarWidth: 'none',
    font: 'inherit',
    color: 'inherit',
    backgroundColor: 'transparent',
    overflowWrap: 'anywhere',
    '::placeholder': {
      color: tokens.colorNeutralForeground3,
      opacity: 1,
      whiteSpace: 'nowrap',
      overflow: 'hidden',
      textOverflow: 'ellipsis',
    },
  },
});

/** One paragraph of text, in a box as high as its lines. `className` gives its padding and border. */
export function GrowingBox({ className, folds, onChange, ...area }: GrowingBoxProps): ReactElement {
  const styles = useStyles();
  return (
    <div
      className={mergeClasses(styles.box, folds && styles.folds, className)}
      dir="auto"
      data-text={area.value}
    >
      <textarea
        rows={1}
        dir="auto"
        autoComplete="off"
        enterKeyHint="next"
        spellCheck
        {...area}
        className={styles.area}
        onChange={({ target }) => onChange(target.value.replace(/\n$/, '').replaceAll('\n', ' '))}
      />
    </div>
  );
}

/** Whether an arrow key has lines of text to move through before it leaves the box. */
export function movesWithinText({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof HTMLTextAreaElement) || target.scrollHeight < 2 * LINE_HEIGHT) return false;
  const { selectionStart, selectionEnd, value } = target;
  return key === 'ArrowUp' ? selectionStart > 0 : key === 'ArrowDown' && selectionEnd < value.length;
}
