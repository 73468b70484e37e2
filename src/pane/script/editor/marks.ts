import { setDiagnostics } from '@codemirror/lint';
import { StateEffect, StateField, type Line } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import type { Problem } from '../../../script/statement';

const MOST_MARKED = 1000;
const setCurrentLine = StateEffect.define<DecorationSet>();

export const currentLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, changes }) =>
    effects.reduce((last, effect) => (effect.is(setCurrentLine) ? effect.value : last), marks.map(changes)),
  provide: (field) => EditorView.decorations.from(field),
});

function lineOf({ state: { doc } }: EditorView, number: number): Line {
  return doc.line(Math.min(number, doc.lines));
}

export function showCurrentLine(view: EditorView, number: number | undefined): void {
  if (number === undefined) return view.dispatch({ effects: setCurrentLine.of(Decoration.none) });
  const { from } = lineOf(view, number);
  const mark = Decoration.line({ class: 'wpi-current', attributes: { 'aria-current': 'step' } });
  view.dispatch({
    effects: [setCurrentLine.of(Decoration.set(mark.range(from))), EditorView.scrollIntoView(from)],
  });
}

export function showProblems(view: EditorView, problems: Problem[]): void {
  const diagnostics = problems.slice(0, MOST_MARKED).map(({ line, severity, message }) => {
    const { from, to, text } = lineOf(view, line);
    return { from: from + text.search(/\S|$/), to, severity, message };
  });
  view.dispatch(setDiagnostics(view.state, diagnostics));
}

export function moveToLine(view: EditorView, number: number): void {
  view.dispatch({ selection: { anchor: lineOf(view, number).to }, scrollIntoView: true });
  view.focus();
}
