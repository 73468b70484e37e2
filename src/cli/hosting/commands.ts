import { resolve } from 'node:path';
import { parseArgs, type ParseArgsConfig } from 'node:util';
import { messageOf } from '../../model/errors';
import { UsageError } from '../arguments';
import { DEFAULT_PORT, localUrl, parseBaseUrl } from './manifest';
import { removeSideload, sideload } from './sideload';
import { writeSite } from './site';

const DEFAULT_SITE_FOLDER = 'wpi-site';

const USAGE = {
  serve: `Usage: wpi serve [--port N] [--trust]

Serves the pane and its manifest to this computer only.
  --port N   The HTTPS port, for Word (default ${DEFAULT_PORT}). Browsers get plain HTTP on the next one.
  --trust    First have the system trust the development certificate. It asks you to confirm.`,
  sideload: `Usage: wpi sideload [--url URL] [--remove]

Registers the add-in with your Word on Windows or Mac.
  --url URL  Where the pane is hosted (default ${localUrl(DEFAULT_PORT)}).
  --remove   Undo that.`,
  site: `Usage: wpi site <https-url> [--out DIR]

Writes the pane as a static site, with a manifest for that address.
  --out DIR  Where to write it (default ${DEFAULT_SITE_FOLDER}).`,
};

type HostingCommand = keyof typeof USAGE;

function parse<T extends ParseArgsConfig>(
  command: HostingCommand,
  config: T,
): ReturnType<typeof parseArgs<T>> {
  try {
    return parseArgs(config);
  } catch (cause) {
    throw new UsageError(`${messageOf(cause).split('. ')[0]}.`, USAGE[command]);
  }
}

function baseUrl(command: HostingCommand, text: string): string {
  try {
    return parseBaseUrl(text);
  } catch (error) {
    throw new UsageError(messageOf(error), USAGE[command]);
  }
}

async function runServe(args: string[]): Promise<void> {
  const options = { port: { type: 'string' }, trust: { type: 'boolean' } } as const;
  const { port = String(DEFAULT_PORT), trust = false } = parse('serve', { args, options }).values;
  if (!/^\d+$/.test(port) || Number(port) > 65_535) {
    throw new UsageError(
      `"${port}" is not a port. Give a number up to 65535, or 0 for any free port.`,
      USAGE.serve,
    );
  }
  const { serve } = await import('./serve');
  await serve({ port: Number(port), trust });
}

function runSideload(args: string[]): void {
  const options = { url: { type: 'string' }, remove: { type: 'boolean' } } as const;
  const { url = localUrl(DEFAULT_PORT), remove } = parse('sideload', { args, options }).values;
  console.log(
    remove ? removeSideload(process.platform) : sideload(baseUrl('sideload', url), process.platform),
  );
}

function runSite(args: string[]): void {
  const options = { out: { type: 'string' } } as const;
  const { values, positionals } = parse('site', { args, options, allowPositionals: true });
  const [url, ...others] = positionals;
  if (url === undefined || others.length > 0) {
    throw new UsageError('Give the one address at which the site will be hosted.', USAGE.site);
  }
  console.log(writeSite(baseUrl('site', url), resolve(values.out ?? DEFAULT_SITE_FOLDER)));
}

export async function runHostingCommand([command, ...args]: string[]): Promise<void> {
  const name = command as HostingCommand;
  if (args.includes('--help') || args.includes('-h')) console.log(USAGE[name]);
  else await { serve: runServe, sideload: runSideload, site: runSite }[name](args);
}
