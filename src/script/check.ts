import { t } from '../model/language/translate';
import type { Settings } from '../model/settings';
import { Check, type CheckedScript } from './checking/checkState';
import { CursorTracker } from './checking/cursorTracker';
import { Inputs } from './files/inputs';
import type { ScriptHost } from './host';
import { parseScript } from './parse';
import type { Problem } from './statement';

/**
 * Finds all that is wrong with a script, changing nothing. With `askDocument` off, the user's open document
 * is not read, which suits a check after each keystroke.
 */
export async function checkScript(
  script: string,
  current: Settings,
  host: ScriptHost,
  { askDocument = true } = {},
): Promise<CheckedScript> {
  // Unless a script says otherwise, it makes plain tables and fills every empty cell, whatever the pane is set to.
  const settings: Settings = { ...current, fillCells: 'all', form: null };
  const { statements, mistakes, unreached } = parseScript(script);
  const inputs = new Inputs(host, settings);
  // A failure is reported when its line is reached.
  for (const { command, value } of statements) command.load?.(inputs, value).catch(() => undefined);

  const check = new Check(settings, host, inputs, new CursorTracker(askDocument));
  for (const item of [...statements, ...mistakes].sort((a, b) => a.line - b.line)) {
    if ('command' in item) await check.step(item);
    else check.fail(item);
  }
  if (statements.length + mistakes.length === 0) {
    check.warn(
      t('The script has no commands, so it does nothing. Start with a "selection" and a "send".'),
      1,
    );
  }
  check.ineffective.reportReplaced();
  check.ineffective.reportInheritedTemplate(statements, settings.template);
  // A misspelt `send` or `save` would make these two warnings false.
  if (!mistakes.some(({ meant }) => !meant || /^(send|save|kill)/.test(meant.name))) {
    check.ineffective.reportWaiting();
    check.session.end();
  }
  const sheets = check.sheets.match((problem) => check.problems.push(problem));
  for (const sheet of sheets.values())
    for (const { columns = {} } of sheet.values()) check.names.give(Object.keys(columns));
  check.names.give(settings.fields.map(({ name }) => name));
  check.names.report((message, line) => check.warn(message, line));
  const problems = [...check.problems, ...unreached].sort((a, b) => a.line - b.line);
  return {
    problems,
    matches: check.matches,
    settings,
    statements,
    selections: check.list.selections,
    sheets,
  };
}

export function errorsOf(problems: Problem[]): Problem[] {
  return problems.filter(({ severity }) => severity === 'error');
}
