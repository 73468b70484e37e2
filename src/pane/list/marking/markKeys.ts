import type { KeyboardEvent } from 'react';
import { MARK_KINDS, type MarkKind } from '../../../model/marks';
import { stepCaption } from '../commands/captionCommands';
import { runKey } from '../commands/listKeys';
import { announce } from '../store/announcer';
import { isTextField } from '../store/listView';
import { moved, resized, TIP } from './gestures';
import type { Stage } from './MarkStage';
import {
  changeMark,
  removeSelected,
  select,
  shownMarks,
  takeTool,
  travelMarks,
  useMarking,
  ZOOM_STEP,
  zoomBy,
} from './markStore';

export const TOOL_KEYS: Record<MarkKind, string> = {
  crop: 'C',
  arrow: 'A',
  box: 'B',
  circle: 'O',
  label: 'L',
  hide: 'H',
};
const ARROWS = { arrowleft: [-1, 0], arrowright: [1, 0], arrowup: [0, -1], arrowdown: [0, 1] } as const;
/** In percent of the picture, with no zoom. */
const STEP = 2;

type Keys = Parameters<typeof runKey>[1];

/** Takes the tool and makes its mark, or takes hold of the crop that is there. */
export function startMark(kind: MarkKind, stage: Stage | null): void {
  takeTool(kind);
  const { selected } = useMarking.getState();
  if (selected === undefined) stage?.place(kind);
  else select(selected);
}

function nudge([across, down]: readonly [number, number], resizes: boolean): void {
  const { selected = -1, zoom } = useMarking.getState();
  const mark = shownMarks()[selected];
  const by = { x: (across * STEP) / zoom, y: (down * STEP) / zoom };
  const next = mark && (resizes && mark.kind !== 'label' ? resized(mark, TIP, by) : moved(mark, by));
  if (!next) return;
  changeMark(selected, next, 'keys');
  announce([next.x, next.y, next.toX, next.toY].map(Math.round).join(', '));
  requestAnimationFrame(() =>
    document.activeElement?.scrollIntoView({ block: 'nearest', inline: 'nearest' }),
  );
}

const ANYWHERE: Keys = {
  'ctrl+z': () => travelMarks('past'),
  'ctrl+y': () => travelMarks('future'),
  'ctrl+shift+z': () => travelMarks('future'),
  pagedown: () => stepCaption(1),
  pageup: () => stepCaption(-1),
};

const ON_A_MARK: Keys = {
  ...Object.fromEntries(
    Object.entries(ARROWS).flatMap(([key, way]) => [
      [key, () => nudge(way, false)],
      [`shift+${key}`, () => nudge(way, true)],
    ]),
  ),
  delete: removeSelected,
  backspace: removeSelected,
  f2: () => select(useMarking.getState().selected, 'text'),
};

export function onMarkKey(event: KeyboardEvent, stage: Stage | null): void {
  const { selected } = useMarking.getState();
  if (isTextField(event.target)) return void runKey(event, { ...ANYWHERE, enter: () => select(selected) });
  const zoomIn = (): void => zoomBy(ZOOM_STEP);
  runKey(event, {
    ...ANYWHERE,
    ...(selected !== undefined && ON_A_MARK),
    ...Object.fromEntries(
      MARK_KINDS.map((kind) => [TOOL_KEYS[kind].toLowerCase(), () => startMark(kind, stage)]),
    ),
    ...(!(event.target instanceof HTMLButtonElement) && {
      enter: ANYWHERE.pagedown,
      'shift+enter': ANYWHERE.pageup,
    }),
    '+': zoomIn,
    'shift++': zoomIn,
    '=': zoomIn,
    '-': () => zoomBy(1 / ZOOM_STEP),
  });
}
