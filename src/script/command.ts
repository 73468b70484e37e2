import type { Settings } from '../model/settings';
import type { CheckStep } from './checking/checkState';
import type { Argument } from './language/arguments';
import type { RunStep } from './run';
import type { CommandBase } from './statement';

/** One row of the command table: all that the parser, checker, runner, printer and help know of a command. */
export interface Command<T = unknown> extends CommandBase<T>, CheckStep<T>, RunStep<T> {}

/** Infers the type of a command's value from its argument. */
export function command<T>(definition: Command<T>): Command<T> {
  return definition;
}

/** A command whose value is one setting. */
export function setting<K extends keyof Settings>(
  name: string,
  key: K,
  argument: Argument<Settings[K]>,
  summary: () => string,
): Command<Settings[K]> {
  return {
    name,
    argument,
    summary,
    set: (settings, value) => ({ ...settings, [key]: value }),
    print: (settings) => [settings[key]],
  };
}

export function added<T>(definition: Command<T>): Command<T> {
  return { ...definition, added: true };
}
