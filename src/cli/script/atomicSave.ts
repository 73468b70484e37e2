import { randomUUID } from 'node:crypto';
import { accessSync, constants } from 'node:fs';
import { open, realpath, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { UserError } from '../../model/errors';
import { quoted } from '../../script/language/wording';
import { diskCause } from './diskErrors';
import { statOf } from './diskPaths';

function cannotSave(path: string, reason: string, cause?: unknown): UserError {
  return new UserError(`Cannot save ${quoted(path)}. ${reason}`, { cause });
}

export function checkWritable(path: string): void {
  if (!statOf(dirname(path))?.isDirectory()) {
    throw cannotSave(path, 'Its folder does not exist. Create the folder, or save elsewhere.');
  }
  const existing = statOf(path);
  if (existing && !existing.isFile())
    throw cannotSave(path, 'That name is taken by a folder. Choose another.');
  try {
    accessSync(dirname(path), constants.W_OK);
    if (existing) accessSync(path, constants.W_OK);
  } catch (error) {
    throw cannotSave(path, diskCause(error), error);
  }
}

/**
 * Writes beside the file and renames over it, so that the old file stays whole until the new one is.
 * Not a library: write-file-atomic takes a short write (a full disk) for success, and atomically takes over Ctrl+C.
 */
export async function saveAtomically(path: string, bytes: Uint8Array): Promise<void> {
  // Renaming over a link would replace the link, and not the file that it stands for.
  const target = await realpath(path).catch(() => path);
  const temporary = join(dirname(target), `.wpi-${randomUUID()}.tmp`);
  const mode = statOf(target)?.mode;
  try {
    const handle = await open(temporary, 'wx', mode);
    try {
      await handle.writeFile(bytes);
      // Some disks have no permissions to set.
      if (mode !== undefined) await handle.chmod(mode).catch(() => undefined);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    throw cannotSave(path, diskCause(error), error);
  }
}
