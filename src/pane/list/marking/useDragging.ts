import { useRef, useState, type DOMAttributes, type PointerEvent, type RefObject } from 'react';
import { withMark, type Mark, type Stretch } from '../../../model/marks';
import { drawn, gripAt, moved, placed, resized, type Grip, type Point } from './gestures';
import { addMark, changeMark, select, useMarking, zoomBy } from './markStore';

/** In CSS pixels: a press that strays less is a tap, and a mark made by a tap reaches this far each way. */
const [TAP, TAP_MARK] = [5, 28];

interface Drag {
  from: Point;
  /** On the screen. */
  start: Point;
  grip: Grip | undefined;
  hadSelection: boolean;
  hasMoved?: boolean;
  /** The mark as the drag has left it so far. */
  mark?: Mark;
}

export function pointOn(sheet: Element | null, clientX: number, clientY: number): Point {
  const { left, top, width, height } = sheet?.getBoundingClientRect() ?? new DOMRect();
  return { x: (100 * (clientX - left)) / width, y: (100 * (clientY - top)) / height };
}

/** How far a new mark reaches from its middle, so that it is the same on the screen at any zoom. */
export function newMarkReach(sheet: Element | null): Point {
  return {
    x: (100 * TAP_MARK) / (sheet?.clientWidth || 1),
    y: (100 * TAP_MARK) / (sheet?.clientHeight || 1),
  };
}

function cursorFor(grip: Grip | undefined, hasTool: boolean): string {
  if (!grip) return hasTool ? 'crosshair' : 'grab';
  if (!grip.handle) return 'move';
  return (grip.handle[0] === 'x') === (grip.handle[1] === 'y') ? 'nwse-resize' : 'nesw-resize';
}

interface Dragging {
  /** The marks with the change that is under way. */
  draft: readonly Mark[] | undefined;
  /** For the box that scrolls. */
  handlers: (labels: ReadonlyMap<number, Stretch>) => DOMAttributes<HTMLElement>;
}

/** One pointer draws, moves and resizes marks, or with no tool moves the view. Two fingers zoom and move it. */
export function useDragging(sheet: RefObject<HTMLElement | null>, marks: readonly Mark[]): Dragging {
  const [draft, setDraft] = useState<readonly Mark[]>();
  const drag = useRef<Drag>(undefined);
  const pointers = useRef(new Map<number, Point>());
  const pointOf = ({ clientX, clientY }: PointerEvent): Point => pointOn(sheet.current, clientX, clientY);

  function gripOf(event: PointerEvent, labels: ReadonlyMap<number, Stretch>): Grip | undefined {
    const size = sheet.current?.getBoundingClientRect() ?? new DOMRect();
    return gripAt(pointOf(event), { ...useMarking.getState(), marks, labels, size });
  }

  function endDrag(): void {
    drag.current = undefined;
    setDraft(undefined);
  }

  function moveView(event: PointerEvent<HTMLElement>, last: Point): void {
    const [other] = [...pointers.current].filter(([id]) => id !== event.pointerId).map(([, point]) => point);
    const share = other ? 0.5 : 1;
    event.currentTarget.scrollBy(share * (last.x - event.clientX), share * (last.y - event.clientY));
    if (other)
      zoomBy(
        Math.hypot(event.clientX - other.x, event.clientY - other.y) /
          Math.hypot(last.x - other.x, last.y - other.y) || 1,
      );
  }

  function follow(event: PointerEvent, current: Drag): void {
    const { from, grip } = current;
    const [to, held, { tool }] = [pointOf(event), grip && marks[grip.index], useMarking.getState()];
    const by = { x: to.x - from.x, y: to.y - from.y };
    const next =
      held && grip
        ? grip.handle
          ? resized(held, grip.handle, by)
          : moved(held, by)
        : tool && drawn(tool, from, to);
    if (!next) return;
    current.mark = next;
    setDraft(held ? marks.map((mark) => (mark === held ? next : mark)) : withMark(marks, next));
  }

  const handlers: Dragging['handlers'] = (labels) => ({
    onPointerDown(event) {
      const { currentTarget, nativeEvent, pointerId, clientX: x, clientY: y } = event;
      const isOnScrollBar =
        event.target === currentTarget &&
        (nativeEvent.offsetX >= currentTarget.clientWidth ||
          nativeEvent.offsetY >= currentTarget.clientHeight);
      if (event.button !== 0 || isOnScrollBar) return;
      currentTarget.setPointerCapture(pointerId);
      pointers.current.set(pointerId, { x, y });
      if (pointers.current.size > 1) return endDrag();
      const hadSelection = useMarking.getState().selected !== undefined;
      drag.current = { from: pointOf(event), start: { x, y }, grip: gripOf(event, labels), hadSelection };
      useMarking.setState({ selected: drag.current.grip?.index });
    },
    onPointerMove(event) {
      const { pointerId, clientX: x, clientY: y } = event;
      const [last, current, hasTool] = [
        pointers.current.get(pointerId),
        drag.current,
        Boolean(useMarking.getState().tool),
      ];
      if (!last) return void (event.currentTarget.style.cursor = cursorFor(gripOf(event, labels), hasTool));
      pointers.current.set(pointerId, { x, y });
      if (!current || (!current.grip && !hasTool)) return moveView(event, last);
      current.hasMoved ||= Math.hypot(x - current.start.x, y - current.start.y) >= TAP;
      if (current.hasMoved) follow(event, current);
    },
    onPointerUp(event) {
      const [current, { tool }] = [drag.current, useMarking.getState()];
      pointers.current.delete(event.pointerId);
      endDrag();
      if (!current) return;
      const { from, grip, mark, hasMoved, hadSelection } = current;
      if (grip) {
        if (mark) changeMark(grip.index, mark);
        return select(grip.index, !hasMoved && marks[grip.index]?.kind === 'label' ? 'text' : 'mark');
      }
      // A tap beside a selected mark only lets go of it.
      const isTap = !hasMoved && tool && tool !== 'crop' && !hadSelection;
      const made = isTap ? placed(tool, from, newMarkReach(sheet.current)) : mark;
      if (made) addMark(made);
    },
    onPointerCancel(event) {
      pointers.current.delete(event.pointerId);
      endDrag();
    },
  });
  return { draft, handlers };
}
