import { useEffect, useRef, useState, type PointerEvent as ReactPointerEvent } from 'react';
import { moveBefore } from '../commands/listCommands';
import { shownRows } from '../store/listStore';
import type { Gap } from '../store/listView';

const START_PIXELS = 5;
const EDGE_PIXELS = 24;

/** Scrolls faster the further the pointer is into an edge, or past it. */
export function scrollNearEdge(list: HTMLElement, y: number): void {
  const { top, bottom } = list.getBoundingClientRect();
  const depth = Math.min(0, y - top - EDGE_PIXELS) + Math.max(0, y - bottom + EDGE_PIXELS);
  list.scrollTop += Math.trunc(depth / 3);
}

/** Reorders the selected rows by pointer events, because HTML drag and drop has broken in WebView2. */
export function useRowDrag(gapAt: (offset: number) => Gap | undefined): {
  gap: Gap | undefined;
  onPointerDown: (event: ReactPointerEvent<HTMLElement>) => void;
} {
  const [gap, setGap] = useState<Gap>();
  const gesture = useRef<AbortController>(undefined);
  useEffect(() => () => gesture.current?.abort(), []);

  function onPointerDown(start: ReactPointerEvent<HTMLElement>): void {
    const target = start.target as Element;
    if (start.button !== 0 || !target.closest('[role=row]') || target.closest('textarea, button')) return;
    const list = start.currentTarget;
    gesture.current?.abort();
    const controller = (gesture.current = new AbortController());
    const options = { signal: controller.signal, capture: true };
    let y = start.clientY;
    let frame: number | undefined;

    const currentGap = (): Gap | undefined => {
      const { top, bottom } = list.getBoundingClientRect();
      return gapAt(Math.max(top, Math.min(y, bottom)) - top + list.scrollTop);
    };
    function follow(): void {
      scrollNearEdge(list, y);
      const next = currentGap();
      setGap((last) => (last?.index === next?.index ? last : next));
      frame = requestAnimationFrame(follow);
    }
    function move(event: PointerEvent): void {
      y = event.clientY;
      if (frame !== undefined || Math.abs(y - start.clientY) < START_PIXELS) return;
      // The list takes the pointer, since the row that was pressed may scroll out of the page.
      list.setPointerCapture(event.pointerId);
      follow();
    }
    function drop(): void {
      const index = frame === undefined ? undefined : currentGap()?.index;
      controller.abort();
      if (index !== undefined) moveBefore(shownRows()[index]);
    }

    controller.signal.onabort = () => {
      if (frame !== undefined) cancelAnimationFrame(frame);
      setGap(undefined);
    };
    addEventListener('pointermove', move, options);
    addEventListener('pointerup', drop, options);
    addEventListener('pointercancel', () => controller.abort(), options);
    addEventListener('keydown', ({ key }) => key === 'Escape' && controller.abort(), options);
  }

  return { gap, onPointerDown };
}
