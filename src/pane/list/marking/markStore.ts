import { create } from 'zustand';
import { withMarks } from '../../../model/edits';
import { t } from '../../../model/language/translate';
import { cropIn, MAX_MARKS, turnedMark, withMark, type Mark, type MarkKind } from '../../../model/marks';
import { travel } from '../commands/listCommands';
import { patchRows, type Row } from '../rows/row';
import { announce } from '../store/announcer';
import { editRows, useList } from '../store/listStore';

export const MOST_ZOOM = 8;
export const ZOOM_STEP = Math.SQRT2;
/** As in "Undo marks". */
const STEP_LABEL = 'marks';

export const markNames = (): Record<MarkKind, string> => ({
  crop: t('Crop'),
  arrow: t('Arrow'),
  box: t('Box ## a rectangle drawn on a picture'),
  circle: t('Circle'),
  label: t('Label ## a text drawn on a picture'),
  hide: t('Hide ## tool that covers a part of a picture'),
});

interface Marking {
  /** It stays in hand from picture to picture. With none, a drag moves the view. */
  tool: MarkKind | undefined;
  /** Among the current picture's marks. */
  selected: number | undefined;
  zoom: number;
  /** A new object for each wish to put the keyboard somewhere. */
  focus?: { on: 'mark' | 'text' };
}

export const useMarking = create<Marking>(() => ({ tool: 'arrow', selected: undefined, zoom: 1 }));

function currentRow(): Row | undefined {
  const { rows, currentId } = useList.getState();
  return rows.find(({ id }) => id === currentId);
}

/** A picture's marks as they lie on the screen, where it is turned. */
export function shownMarks(row: Pick<Row, 'edits'> | undefined = currentRow()): Mark[] {
  return row?.edits.marks?.map((mark) => turnedMark(mark, row.edits.rotation)) ?? [];
}

/** Changes in the same `run` are undone together. */
function setShownMarks(shown: readonly Mark[], run?: string): void {
  const { rows, currentId } = useList.getState();
  const marked = ({ edits }: Row): Partial<Row> => ({
    edits: withMarks(
      edits,
      shown.map((mark) => turnedMark(mark, -edits.rotation)),
    ),
  });
  editRows(
    STEP_LABEL,
    patchRows(rows, (row) => (row.id === currentId ? marked(row) : undefined)),
    run && `${run} ${currentId}`,
  );
}

export function select(selected: number | undefined, on: 'mark' | 'text' = 'mark'): void {
  useMarking.setState({ selected, focus: { on } });
}

export function addMark(mark: Mark): void {
  const marks = withMark(shownMarks(), mark);
  if (marks.length > MAX_MARKS) return;
  setShownMarks(marks);
  select(marks.length - 1, mark.kind === 'label' ? 'text' : 'mark');
}

export function changeMark(index: number, mark: Mark, run?: string): void {
  setShownMarks(
    shownMarks().map((each, at) => (at === index ? mark : each)),
    run && `${run} ${index}`,
  );
}

export function removeSelected(): void {
  const [marks, { selected }] = [shownMarks(), useMarking.getState()];
  const mark = marks[selected ?? -1];
  if (!mark) return;
  setShownMarks(marks.filter((each) => each !== mark));
  select(undefined);
  announce(
    t(
      '{kind, select, crop {Crop} arrow {Arrow} box {Box} circle {Circle} label {Label} other {Hidden area}} removed. ## a mark on a picture',
      { kind: mark.kind },
    ),
  );
}

/** Crop also takes hold of the crop that the picture has. */
export function takeTool(tool: MarkKind | undefined): void {
  const marks = shownMarks();
  const crop = tool === 'crop' ? cropIn(marks) : undefined;
  useMarking.setState({ tool, selected: crop && marks.indexOf(crop) });
}

export function zoomBy(factor: number): void {
  useMarking.setState(({ zoom }) => {
    const next = Math.min(zoom * factor, MOST_ZOOM);
    return { zoom: next < 1.01 ? 1 : next };
  });
}

/** The editor undoes marks only: the step before them may be the one that added the pictures. */
export function canTravel(to: 'past' | 'future', list = useList.getState()): boolean {
  return list[to].at(-1)?.label === STEP_LABEL;
}

export function travelMarks(to: 'past' | 'future'): void {
  if (!canTravel(to)) return announce(to === 'past' ? t('No mark to undo.') : t('No mark to redo.'));
  const count = shownMarks().length;
  travel(to);
  if (shownMarks().length !== count) select(undefined);
}
