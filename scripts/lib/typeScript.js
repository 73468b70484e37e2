import { join } from 'node:path';
import { ROOT } from './commands.js';

/** Imports one of the project's TypeScript files, which Node 20 cannot load by itself. */
export async function importTypeScript(path) {
  const { runnerImport } = await import('vite');
  return (await runnerImport(join(ROOT, path), { root: ROOT })).module;
}
