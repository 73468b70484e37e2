import { parseArgs } from 'node:util';
import { messageOf, UserError } from '../model/errors';
import { ENCODING_NAMES, encodingNamed } from '../model/text/codePages';

export interface ScriptArguments {
  script: string;
  files?: string;
  /** The script's own. */
  encoding?: string;
  verbose: boolean;
  checkOnly: boolean;
}

/** Wrong arguments, which have an exit status of their own. */
export class UsageError extends UserError {
  constructor(cause: string, usage?: string) {
    super(usage ? `${cause}\n\n${usage}` : `${cause} Run "wpi --help" for the options.`);
  }
}

const OPTIONS = {
  script: { type: 'string', short: 's' },
  verbose: { type: 'boolean', short: 'v' },
  files: { type: 'string' },
  encoding: { type: 'string' },
  check: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const;

function parse(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    // Batch files written for Windows rarely mind their case.
    const lowered = args.map((arg) => (/^-[SV]$/.test(arg) ? arg.toLowerCase() : arg));
    return parseArgs({ args: lowered, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    // Node goes on to explain "--", which is no help here.
    throw new UsageError(`${messageOf(error).split(/\.\s/)[0]}.`);
  }
}

export function readArguments(args: string[]): ScriptArguments | 'help' | 'version' {
  const { values, positionals } = parse(args);
  if (values.help) return 'help';
  if (values.version) return 'version';
  // "wpi --check script.txt" can mean only one thing.
  const script = values.script ?? (values.check ? positionals.shift() : undefined);
  const [extra] = positionals;
  if (extra !== undefined) {
    const remedy = script ? 'Put a path with spaces in quotes.' : `To run a script, write: wpi -s ${extra}.`;
    throw new UsageError(`Unexpected argument "${extra}". ${remedy}`);
  }
  if (!script) throw new UsageError('No script was given. Write: wpi -s script.txt.');
  const encoding = encodingNamed(values.encoding ?? 'auto');
  if (!encoding)
    throw new UsageError(
      `"${values.encoding}" is no encoding. Give auto, or one of ${ENCODING_NAMES.join(', ')}.`,
    );
  return { script, files: values.files, encoding, verbose: !!values.verbose, checkOnly: !!values.check };
}
