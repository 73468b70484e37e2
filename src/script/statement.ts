import { UserError } from '../model/errors';
import type { Picture } from '../model/picture';
import type { Settings } from '../model/settings';
import type { Inputs } from './files/inputs';
import type { Argument } from './language/arguments';

/** What a command is, apart from the steps that act on a check or a run. */
export interface CommandBase<T = unknown> {
  name: string;
  synonyms?: string[];
  argument: Argument<T>;
  /** One line of help. */
  summary: () => string;
  /** Set where WPI does not have the command. */
  added?: true;
  /** Set where no later line runs. */
  ends?: true;

  /** Makes it a setting, which waits for the next `send`. Throws a `UserError` for a value out of range. */
  set?(settings: Settings, value: T): Settings;
  /** The values, a line each, that restore these settings. */
  print?(settings: Settings): T[];

  /** Starts on the files that `check` will need, so that all lines' files are read at once. */
  load?(inputs: Inputs, value: T): Promise<unknown>;
  /** Changes the pictures of the `selection` on the lines above. */
  refine?(pictures: Picture[], value: T): Picture[];
}

/** A line of a script that holds a command. */
export interface Statement<C = CommandBase> {
  /** Counted from 1. */
  line: number;
  text: string;
  command: C;
  value: unknown;
}

export interface Problem {
  line: number;
  severity: 'error' | 'warning';
  /** The cause, then the remedy. */
  message: string;
  /** The whole line as the message suggests it. */
  fix?: string;
}

export interface Mistake extends Problem {
  /** The command that the line probably meant. */
  meant?: CommandBase;
}

/** A line's error that goes once `written` is replaced by `meant`. */
export class NearMiss extends UserError {
  constructor(
    message: string,
    private readonly written: string,
    private readonly meant: string,
  ) {
    super(message);
  }

  mended(line: string): string | undefined {
    const at = line.lastIndexOf(this.written);
    return at < 0 ? undefined : line.slice(0, at) + this.meant + line.slice(at + this.written.length);
  }
}
