import { makeStyles, Spinner, tokens } from '@fluentui/react-components';
import {
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
  type ReactElement,
  type Ref,
} from 'react';
import { t } from '../../../model/language/translate';
import { cropIn, type MarkKind } from '../../../model/marks';
import { turnedSize, type Picture } from '../../../model/picture';
import { middleOf, placed, type Point } from './gestures';
import { boxOf, MarkFrame } from './MarkFrame';
import { addMark, shownMarks, useMarking, zoomBy } from './markStore';
import { newMarkReach, pointOn, useDragging } from './useDragging';
import { bareOf, usePainting } from './usePainting';

/** Room for the handles of a mark at the picture's edge. */
const MARGIN = 10;
const WHEEL_PER_DOUBLING = 200;

const useStyles = makeStyles({
  scroller: {
    position: 'absolute',
    inset: 0,
    display: 'flex',
    overflow: 'auto',
    scrollbarWidth: 'thin',
    touchAction: 'none',
    userSelect: 'none',
    outlineOffset: '-2px',
  },
  margin: { margin: 'auto', padding: `${MARGIN}px` },
  sheet: { position: 'relative', backgroundColor: 'white', forcedColorAdjust: 'none' },
  layer: {
    position: 'absolute',
    inset: 0,
    width: '100%',
    height: '100%',
    overflow: 'hidden',
    pointerEvents: 'none',
  },
  shade: { position: 'absolute', boxShadow: '0 0 0 9999px rgba(0, 0, 0, 0.6)' },
  message: {
    position: 'absolute',
    inset: 0,
    display: 'grid',
    placeItems: 'center',
    padding: tokens.spacingHorizontalM,
    backgroundColor: tokens.colorNeutralBackground3,
  },
});

export interface Stage {
  /** Puts a new mark in the middle of what is in view. */
  place(kind: MarkKind): void;
}

function middleInView(scroller: Element | null, sheet: Element | null): Point {
  const { left, top } = scroller?.getBoundingClientRect() ?? new DOMRect();
  return pointOn(sheet, left + (scroller?.clientWidth ?? 0) / 2, top + (scroller?.clientHeight ?? 0) / 2);
}

/** The whole picture with its marks, to draw on. It fills a parent that is a size container. */
export function MarkStage({ picture, ref }: { picture: Picture; ref: Ref<Stage> }): ReactElement {
  const styles = useStyles();
  const { zoom, focus } = useMarking();
  const scroller = useRef<HTMLDivElement>(null);
  const sheet = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const middle = useRef<Point>({ x: 50, y: 50 });
  const saved = useMemo(() => shownMarks(picture), [picture]);
  const { draft, handlers } = useDragging(sheet, saved);
  const marks = draft ?? saved;
  const { isReady, problem, labels } = usePainting(canvas, picture, marks, Math.min(innerWidth, 720) * zoom);

  useImperativeHandle(ref, () => ({
    place: (kind) =>
      addMark(placed(kind, middleInView(scroller.current, sheet.current), newMarkReach(sheet.current))),
  }));

  // Zooming keeps the selected mark in the middle, or else what was there.
  useLayoutEffect(() => {
    const mark = shownMarks()[useMarking.getState().selected ?? -1];
    const [wanted, now] = [
      mark ? middleOf(mark) : middle.current,
      middleInView(scroller.current, sheet.current),
    ];
    const { clientWidth = 0, clientHeight = 0 } = sheet.current ?? {};
    scroller.current?.scrollBy(
      ((wanted.x - now.x) * clientWidth) / 100,
      ((wanted.y - now.y) * clientHeight) / 100,
    );
  }, [zoom]);

  useEffect(() => {
    if (useMarking.getState().selected === undefined) scroller.current?.focus();
  }, [focus]);

  useEffect(() => {
    // A pinch on a touchpad arrives as this too. React's own wheel listeners cannot stop the page from zooming.
    const zoomOnWheel = (event: WheelEvent): void => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      zoomBy(2 ** (-event.deltaY / WHEEL_PER_DOUBLING));
    };
    const element = scroller.current;
    element?.addEventListener('wheel', zoomOnWheel, { passive: false });
    return () => element?.removeEventListener('wheel', zoomOnWheel);
  }, []);

  const { width, height } = turnedSize(bareOf(picture));
  const [across, down] = [`(100cqw - ${2 * MARGIN + 1}px)`, `(100cqh - ${2 * MARGIN + 1}px)`];
  const size = {
    width: `calc(${zoom} * min(${across}, ${down} * ${width / height}))`,
    aspectRatio: `${width} / ${height}`,
  };
  const crop = cropIn(marks);
  return (
    <>
      <div
        ref={scroller}
        role="application"
        aria-label={t('Picture to mark')}
        aria-describedby="mark-hint"
        aria-busy={!isReady}
        tabIndex={0}
        className={styles.scroller}
        onScroll={() => (middle.current = middleInView(scroller.current, sheet.current))}
        {...handlers(labels)}
      >
        <div className={styles.margin}>
          <div ref={sheet} className={styles.sheet} style={size}>
            <canvas ref={canvas} className={styles.layer} />
            <div className={styles.layer}>{crop && <div className={styles.shade} style={boxOf(crop)} />}</div>
            {marks.map((mark, index) => (
              <MarkFrame
                key={index}
                mark={mark}
                index={index}
                covered={mark.kind === 'label' ? labels.get(index) : undefined}
              />
            ))}
          </div>
        </div>
      </div>
      {(problem ?? !isReady) && (
        <div className={styles.message} role="status">
          {problem ?? <Spinner size="small" aria-label={t('Loading the picture')} />}
        </div>
      )}
    </>
  );
}
