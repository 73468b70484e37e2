import { UserError } from '../model/errors';
import { sentences, t } from '../model/language/translate';
import type { Command } from './command';
import { COMMANDS_BY_NAME } from './commands';
import { MAX_SCRIPT_BYTES, splitLines, tooLarge } from './language/source';
import { trimBlanks } from './language/strings';
import { unknownCommand, explainArgument, explainUnknown } from './mistakes';
import type { Mistake, Problem, Statement } from './statement';

/** Before a command, it makes backslashes in the command's string begin escapes. WPI has no such word. */
export const ESCAPED = 'escaped';
const LONGEST_NAME = 3;
/** Past this many mistakes the text is no script, and looking for near misses would only cost time. */
const MOST_EXPLAINED = 1000;

interface ParsedScript {
  /** Those that will run: up to the first `halt` or `exit`. */
  statements: Statement<Command>[];
  mistakes: Mistake[];
  /** Warnings for the mistakes past that end, where people keep notes and old lines. */
  unreached: Problem[];
}

interface Head {
  command?: Command;
  escaped: boolean;
  /** Where the command's name starts and ends in the line. */
  start: number;
  end: number;
}

/** Finds the longest command name that starts a line. */
export function readHead(text: string): Head {
  const start = new RegExp(`^\\s*${ESCAPED}\\s+`, 'i').exec(text)?.[0].length ?? 0;
  const head: Head = { escaped: start > 0, start, end: start };
  const nextWord = /\s*([a-z]+)(?=[\s"'“‘„]|$)/iy;
  nextWord.lastIndex = start;
  const words: string[] = [];
  for (let word; words.length < LONGEST_NAME && (word = nextWord.exec(text)?.[1]);) {
    words.push(word.toLowerCase());
    const command = COMMANDS_BY_NAME.get(words.join(' '));
    if (command) Object.assign(head, { command, end: nextWord.lastIndex });
  }
  return head;
}

function parseLine(text: string, line: number, explain: boolean): Statement<Command> | Mistake {
  const { command, escaped, start, end } = readHead(text);
  if (!command && !explain) return { line, severity: 'error', message: unknownCommand(text) };
  const explained = ({ fix, ...rest }: Omit<Mistake, 'line' | 'severity'>): Mistake => ({
    ...rest,
    line,
    severity: 'error',
    fix: fix && text.slice(0, start) + fix,
  });
  if (!command) return explained(explainUnknown(text.slice(start)));
  const written = trimBlanks(text.slice(end));
  try {
    if (escaped && !command.argument.free) {
      throw new UserError(t('"{name}" takes no string to escape. Remove "escaped".', { name: command.name }));
    }
    const value = command.argument.read(written, escaped);
    if (value !== undefined) return { line, text, command, value };
    return explained(explainArgument(command, text.slice(start, end), written));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { line, severity: 'error', message: error.message, meant: command };
  }
}

/** Any text gives statements and mistakes; nothing throws. */
export function parseScript(script: string): ParsedScript {
  const parsed: ParsedScript = { statements: [], mistakes: [], unreached: [] };
  if (script.length > MAX_SCRIPT_BYTES) {
    return { ...parsed, mistakes: [{ line: 1, severity: 'error', message: tooLarge() }] };
  }
  const { statements, mistakes, unreached } = parsed;
  splitLines(script).forEach((raw, index) => {
    const text = trimBlanks(raw);
    if (text === '' || text.startsWith('#')) return;
    const result = parseLine(text, index + 1, mistakes.length + unreached.length < MOST_EXPLAINED);
    const last = statements.at(-1);
    if (!last?.command.ends) {
      if ('command' in result) statements.push(result);
      else mistakes.push(result);
    } else if ('message' in result) {
      const message = sentences(
        t('This line is never reached, as the script ends on line {line}.', { line: last.line }),
        result.message,
      );
      unreached.push({ line: result.line, severity: 'warning', message });
    }
  });
  return parsed;
}
