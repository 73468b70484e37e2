import { version } from '../../package.json';
import { messageOf, UserError } from '../model/errors';
import { readArguments, UsageError } from './arguments';

const HOSTING_COMMANDS = ['serve', 'sideload', 'site'];
/** The build's second entry, which lies beside this one. */
const HEIC_WORKER = new URL(/* @vite-ignore */ 'heicWorker.js', import.meta.url);

/** Each job loads only its own code, so that the program starts fast. */
async function main(args: string[]): Promise<number> {
  if (HOSTING_COMMANDS.includes(args[0] ?? '')) {
    await (await import('./hosting/commands')).runHostingCommand(args);
    return 0;
  }
  const request = readArguments(args);
  if (typeof request === 'object')
    return (await import('./script/runScriptFile')).runScriptFile(request, HEIC_WORKER);
  process.stdout.write(request === 'version' ? `${version}\n` : (await import('./help')).helpText());
  return 0;
}

// A reader that has seen enough, such as `head`, must not end a run halfway.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  const unexpected = error instanceof Error && !(error instanceof UserError) ? error.stack : undefined;
  process.stderr.write(`wpi: ${unexpected ?? messageOf(error)}\n`);
  process.exitCode = error instanceof UsageError ? 2 : 1;
}
