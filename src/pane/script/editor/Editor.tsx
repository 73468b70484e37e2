import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { lintGutter, nextDiagnostic } from '@codemirror/lint';
import { Compartment, EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { useEffect, useRef, type JSX } from 'react';
import { t } from '../../../model/language/translate';
import { useLanguage } from '../../language/language';
import { runScript } from '../runScript';
import { setText, useScript } from '../scriptStore';
import { scriptLanguage } from './language';
import { currentLine, moveToLine, showCurrentLine, showProblems } from './marks';
import { editorTheme } from './theme';

type Store = ReturnType<typeof useScript.getState>;

const locked = new Compartment();
const lock = (isRunning: boolean): Extension => EditorState.readOnly.of(isRunning);

const worded = new Compartment();
const wording = (): Extension => [
  placeholder(t('Type, paste or drop a script here.')),
  EditorView.contentAttributes.of({ 'aria-label': t('Script'), tabindex: '0' }),
  EditorState.phrases.of({
    'Selection deleted': t('Selection deleted'),
    Completions: t('Suggestions'),
    close: t('Close'),
  }),
];

function run(): boolean {
  void runScript(false);
  return true;
}

// Tab is left unbound, so that it leaves the editor as it leaves any other field.
const extensions: Extension = [
  lineNumbers(),
  lintGutter(),
  history(),
  keymap.of([
    { key: 'Mod-Enter', run },
    { key: 'F8', run: nextDiagnostic },
    ...defaultKeymap,
    ...historyKeymap,
  ]),

  EditorView.lineWrapping,

  // The tab takes dropped files; the editor would paste their bytes as text.
  EditorView.domEventHandlers({ drop: ({ dataTransfer }) => !!dataTransfer?.types.includes('Files') }),
  EditorView.updateListener.of(({ docChanged, state }) => docChanged && setText(state.doc.toString())),
  scriptLanguage,
  currentLine,
  editorTheme,
];

function follow(view: EditorView, now: Store, before: Partial<Store>): void {
  if (now.text !== before.text && now.text !== view.state.doc.toString()) {
    // As an edit of its own, so that Undo brings back the script that an opened one replaced.
    const changes = { from: 0, to: view.state.doc.length, insert: now.text };
    view.dispatch({
      changes,
      selection: { anchor: 0 },
      scrollIntoView: true,
      annotations: isolateHistory.of('full'),
    });
    showProblems(view, []);
  }
  if (now.state !== before.state)
    view.dispatch({ effects: locked.reconfigure(lock(now.state === 'running')) });
  if (now.findings !== before.findings && now.findings?.text === now.text)
    showProblems(view, now.findings.problems);
  if (now.line !== before.line) showCurrentLine(view, now.line);
  if (now.reveal && now.reveal !== before.reveal) moveToLine(view, now.reveal.line);
}

export function Editor(): JSX.Element {
  const parent = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const { text, reveal } = useScript.getState();
    const view = new EditorView({
      doc: text,
      extensions: [extensions, locked.of(lock(false)), worded.of(wording())],
      parent: parent.current ?? undefined,
    });
    follow(view, useScript.getState(), { text, reveal });
    const unsubscribe = useScript.subscribe((now, before) => follow(view, now, before));
    const stopWording = useLanguage.subscribe(() =>
      view.dispatch({ effects: worded.reconfigure(wording()) }),
    );
    return () => {
      unsubscribe();
      stopWording();
      view.destroy();
    };
  }, []);
  return <div ref={parent} />;
}
