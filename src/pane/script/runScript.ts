import { messageOf } from '../../model/errors';
import { t } from '../../model/language/translate';
import { checkScript, errorsOf } from '../../script/check';
import { Run, type ScriptOptions, type ScriptOutcome } from '../../script/run';
import { settingsForScripts } from '../language/defaults';
import { useDocument } from '../state/document';
import { dismissMessage, logError, logQuietly } from '../state/log';
import { ownSettings } from '../state/settings';
import { paneHost } from './paneHost';
import { addToLog, useScript } from './scriptStore';

const WATCH_PAUSE = 400;
const MOST_PROBLEMS_LOGGED = 200;

function optionsFor(signal: AbortSignal, watch: boolean): ScriptOptions {
  let current: number | undefined;
  let isDrawDue = false;
  // Thousands of lines can pass without a wait, and drawing each would freeze the pane.
  function drawLine(): void {
    isDrawDue = false;
    if (useScript.getState().state === 'running') useScript.setState({ line: current, progress: undefined });
  }
  return {
    signal,
    pause: watch ? WATCH_PAUSE : 0,
    onProgress: (progress) => useScript.setState({ progress }),
    onCommand({ line, text }) {
      current = line;
      if (!isDrawDue) setTimeout(drawLine);
      isDrawDue = true;
      if (watch) addToLog({ level: 'command', line, text });
    },
    onMessage: ({ line, level, text }) =>
      addToLog({ level: level === 'notice' ? 'info' : 'success', line, text }),
  };
}

function conclude(outcome: ScriptOutcome, resume: () => void): void {
  if (outcome.status === 'done') {
    addToLog({ level: 'success', text: t('The script finished.') });
    return useScript.setState({ state: 'done', line: undefined });
  }
  const { status, line, error, canProceed } = outcome;
  const text = error === undefined ? t('Stopped.') : messageOf(error);
  addToLog({ level: status === 'failed' ? 'error' : 'warning', line, text });
  if (status === 'failed') logQuietly('error', t('The script failed on line {line}.', { line }), error);
  useScript.setState({ state: status, line, resume: canProceed ? resume : undefined });
}

/** Holds the document for the work, so that a second click or the Insert button does nothing meanwhile. */
async function exclusively(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  const { busy, setBusy } = useDocument.getState();
  if (busy) return;
  const stopper = new AbortController();
  setBusy(true);
  useScript.setState({ state: 'running', panel: 'log', resume: undefined, stop: () => stopper.abort() });
  try {
    await work(stopper.signal);
  } catch (error) {
    addToLog({ level: 'error', text: messageOf(error) });
    logError(error);
    useScript.setState({ state: 'failed' });
  } finally {
    useScript.setState({ stop: undefined, progress: undefined });
    setBusy(false);
  }
}

async function proceed(run: Run, signal: AbortSignal, watch: boolean): Promise<void> {
  const outcome = await run.proceed(optionsFor(signal, watch));
  const { port } = useDocument.getState();
  conclude(outcome, () => {
    if (useDocument.getState().port === port) return void exclusively((again) => proceed(run, again, watch));
    addToLog({
      level: 'warning',
      text: t('Another document is open now, so the script cannot resume. Run it again.'),
    });
    useScript.setState({ resume: undefined });
  });
}

/** Checks the whole script and, if it has no error, runs it. `watch` shows each command, with a pause. */
export function runScript(watch: boolean): Promise<void> {
  return exclusively(async (signal) => {
    const { text } = useScript.getState();
    dismissMessage();
    useScript.setState({ log: [], line: undefined });
    const host = await paneHost();
    const checked = await checkScript(text, settingsForScripts(ownSettings()), host);
    const { problems, matches } = checked;
    useScript.setState({ findings: { text, problems, matches } });
    const logged = problems.slice(0, MOST_PROBLEMS_LOGGED);
    addToLog(...logged.map(({ severity, line, message }) => ({ level: severity, line, text: message })));
    const errors = errorsOf(problems);
    if (errors.length === 0) return proceed(new Run(checked, host), signal, watch);
    addToLog({
      level: 'error',
      text: t('Nothing was run: the script has {count, plural, one {# error} other {# errors}}.', {
        count: errors.length,
      }),
    });
    useScript.setState({ state: 'failed' });
  });
}
