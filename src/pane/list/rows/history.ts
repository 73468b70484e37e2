import { t } from '../../../model/language/translate';
import type { Rows } from './row';

const MOST_STEPS = 100;

export type Edit =
  | 'add'
  | 'captions'
  | 'clear'
  | 'cut'
  | 'fill'
  | 'marks'
  | 'move'
  | 'paste'
  | 'remove'
  | 'rename'
  | 'replace'
  | 'reset'
  | 'rotate'
  | 'sort'
  | 'swap'
  | 'typing'
  | 'values';

export function undoLabel(edit: Edit): string {
  return t(
    'Undo {edit, select, add {add} captions {captions} clear {clear} cut {cut} fill {fill down} marks {marks} move {move} paste {paste} remove {remove} rename {rename} replace {replace} reset {reset} rotate {rotate} sort {sort} swap {replace} typing {typing} values {values} other {change}}',
    { edit },
  );
}

export function travelMessage(edit: Edit | undefined, to: 'past' | 'future'): string {
  return t(
    '{to, select, past {Undid} other {Redid}} {edit, select, add {the adding} captions {the change of captions} clear {the clearing} cut {the cut} fill {the fill down} marks {the change of marks} move {the move} paste {the paste} remove {the removal} rename {the renaming} replace {the replacement} reset {the reset} rotate {the rotation} sort {the sorting} swap {the replacement} typing {the typing} values {the change of values} other {the change}}.',
    { edit: edit ?? '', to },
  );
}

interface Step {
  /** What was done, as in "Undo sort". */
  label: Edit;
  /** The rows on the far side of the step. */
  rows: Rows;
}

export interface History {
  rows: Rows;
  past: Step[];
  future: Step[];
  /** Edits that share this, such as the keystrokes of one caption, are undone together. */
  run: string | undefined;
}

export function historyOf(rows: Rows): History {
  return { rows, past: [], future: [], run: undefined };
}

export function recorded(history: History, label: Edit, rows: Rows, run?: string): History {
  const goesOn = run !== undefined && run === history.run;
  const past = goesOn ? history.past : [...history.past.slice(1 - MOST_STEPS), { label, rows: history.rows }];
  return { rows, past, future: [], run };
}

/** Undefined where there is nothing to undo or redo. */
export function travelled(history: History, to: 'past' | 'future'): History | undefined {
  const step = history[to].at(-1);
  if (!step) return undefined;
  const from = to === 'past' ? 'future' : 'past';
  return {
    past: [],
    future: [],
    [to]: history[to].slice(0, -1),
    [from]: [...history[from], { label: step.label, rows: history.rows }],
    rows: step.rows,
    run: undefined,
  };
}

/** For what is learnt about a row and is no edit, so that Undo does not take it back. */
export function rewritten({ rows, past, future, run }: History, change: (rows: Rows) => Rows): History {
  const rewrite = (step: Step): Step => ({ ...step, rows: change(step.rows) });
  return { rows: change(rows), past: past.map(rewrite), future: future.map(rewrite), run };
}

/** What Undo would do to the list. */
export function effectOfUndo({ rows, past }: History): string | undefined {
  const before = past.at(-1)?.rows;
  if (!before) return undefined;
  const more = before.length - rows.length;
  if (more < 0)
    return t('Takes {count, plural, one {# row} other {# rows}} out of the list.', { count: -more });
  if (more > 0)
    return t('Puts {count, plural, one {# row} other {# rows}} back in the list.', { count: more });
  const same = new Set(before);
  const changed = rows.filter((row) => !same.has(row)).length;
  return changed > 0
    ? t('Changes {count, plural, one {# row} other {# rows}} back.', { count: changed })
    : t('Puts the list back in its previous order.');
}
