import { readFile } from 'node:fs/promises';
import { posix } from 'node:path';
import { messageOf, UserError } from '../../model/errors';
import { defaultSettings } from '../../model/settings';
import type { DecodedText } from '../../model/text/decodeText';
import { createNodeLibrary } from '../../pictures/nodeLibrary';
import { checkScript, errorsOf } from '../../script/check';
import type { CheckedScript } from '../../script/checking/checkState';
import type { ScriptHost } from '../../script/host';
import { doubtAbout, MAX_SCRIPT_BYTES, readScriptFile, tooLarge } from '../../script/language/source';
import { Run } from '../../script/run';
import type { Problem } from '../../script/statement';
import { UsageError, type ScriptArguments } from '../arguments';
import { diskCause } from './diskErrors';
import { DiskFinder } from './diskFinder';
import { diskHost } from './diskHost';
import { absolutePath, statOf } from './diskPaths';
import { Terminal } from './terminal';

const INTERRUPTED = 130;

async function loadScript(path: string, encoding: string | undefined): Promise<DecodedText> {
  try {
    if ((statOf(path)?.size ?? 0) > MAX_SCRIPT_BYTES) throw new UserError(tooLarge());
    return await readScriptFile(new Blob([await readFile(path)]), encoding);
  } catch (cause) {
    throw new UserError(`Cannot read "${path}". ${diskCause(cause)}`, { cause });
  }
}

async function run(
  checked: CheckedScript,
  host: ScriptHost,
  terminal: Terminal,
  verbose: boolean,
  interrupt: AbortController,
): Promise<number> {
  // Ending between two steps leaves no temporary file behind. A second Ctrl+C ends the program at once.
  const stop = (): void => interrupt.abort();
  process.once('SIGINT', stop).once('SIGTERM', stop);
  const outcome = await new Run(checked, host).proceed({
    signal: interrupt.signal,
    onProgress: (progress) => terminal.progress(progress),
    onCommand: ({ line, text }) => verbose && terminal.print(`${String(line).padStart(4)}  ${text}`),
    onMessage({ line, level, text }) {
      if (level === 'notice') terminal.report(line, `note: ${text}`);
      else if (verbose) terminal.print(`      ${text}`);
    },
  });
  process.off('SIGINT', stop).off('SIGTERM', stop);
  terminal.clearProgress();
  if (outcome.status === 'done') return 0;
  const stopped = outcome.status === 'stopped';
  terminal.report(
    outcome.line,
    stopped ? 'Interrupted. Changes since the last save are dropped.' : messageOf(outcome.error),
  );
  return stopped ? INTERRUPTED : 1;
}

/** Checks a script and, if it has no error, runs it. Returns the exit status. */
export async function runScriptFile(request: ScriptArguments, heicWorker?: URL): Promise<number> {
  const { script, files, encoding, verbose, checkOnly } = request;
  if (files !== undefined && !statOf(files)?.isDirectory()) {
    throw new UsageError(`--files needs a folder, and "${files}" is none.`);
  }
  const folder = posix.dirname(absolutePath('.', script));
  const interrupt = new AbortController();
  const host: ScriptHost = {
    files: new DiskFinder(folder, files && absolutePath('.', files)),
    library: createNodeLibrary(heicWorker),
    documents: diskHost(folder, interrupt.signal),
  };
  const terminal = new Terminal(script);
  const report = ({ line, severity, message }: Problem): void =>
    terminal.report(line, severity === 'warning' ? `warning: ${message}` : message);
  const source = await loadScript(script, encoding);
  const doubt = doubtAbout(source);
  if (doubt) report(doubt);
  if (doubt?.severity === 'error') return 1;
  const checked = await checkScript(
    source.text,
    { ...defaultSettings('en-US'), locale: new Intl.DateTimeFormat().resolvedOptions().locale },
    host,
  );
  checked.problems.forEach(report);
  if (errorsOf(checked.problems).length > 0) return 1;
  if (!checkOnly) return run(checked, host, terminal, verbose, interrupt);
  const { length } = checked.statements;
  terminal.print(
    `${script}: no errors in ${length.toLocaleString('en-US')} command${length === 1 ? '' : 's'}.`,
  );
  return 0;
}
