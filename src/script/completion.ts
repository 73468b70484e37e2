import { TEMPLATE_VALUES } from '../model/values';
import { COMMANDS } from './commands';
import { keywords } from './language/arguments';
import { shownUsage } from './language/usage';
import { readHead } from './parse';

interface Completions {
  /** Where in the line the completed text starts. */
  from: number;
  options: { label: string; usage?: string }[];
}

/** What may be typed next, given a line up to the cursor. */
export function completionsFor(before: string): Completions {
  const { command, start, end } = readHead(before);
  const field = /^(caption text|field)$/.test(command?.name ?? '')
    ? /\{[\w:]*$/.exec(before.slice(-20))
    : null;
  if (field) {
    const labels = TEMPLATE_VALUES.map((name) => `{${name}}`).filter((label) => label.startsWith(field[0]));
    return { from: before.length - field[0].length, options: labels.map((label) => ({ label })) };
  }
  const from = start + before.slice(start).search(/\S|$/);
  const typed = keywords(before.slice(from));
  const values = command && end < before.length ? command.argument.words : [];
  const options = [
    ...values.map((word) => ({ label: `${command?.name} ${word}` })),
    ...COMMANDS.map(({ name, argument }) => ({ label: name, usage: shownUsage(argument) })),
  ].filter(({ label }) => label.startsWith(typed));
  // With a finished line there is nothing to offer, so Enter starts the next one.
  const isFinished = options.some(({ label }) => label === typed);
  return { from, options: isFinished ? [] : options };
}
