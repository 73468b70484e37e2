import { version } from '../../../package.json';
import { t } from '../../model/language/translate';
import { hostDetails } from '../../word/host';
import { copyText } from '../clipboard';
import { logError, logMessage, useLog, type Message } from '../state/log';

const MOST_CAUSES = 4;

/** Names and codes only. A message can quote a caption or a file name, and Word's can quote the document. */
function codesOf(error: unknown, depth = 0): string[] {
  if (typeof error !== 'object' || error === null || depth === MOST_CAUSES) return [];
  const { name, code, debugInfo, cause } = error as Record<string, unknown>;
  const location = (debugInfo as { errorLocation?: unknown } | null | undefined)?.errorLocation;
  const own = [name, code, location].filter((part) => typeof part === 'string').join(' ');
  return [own, ...codesOf(cause, depth + 1)];
}

function lineOf({ time, level, error }: Message): string {
  return `${time.toISOString()} ${level} ${codesOf(error).join(' < ')}`.trim();
}

export async function copyDetails(): Promise<void> {
  const faults = useLog.getState().messages.filter(({ level }) => level === 'error' || level === 'warning');
  try {
    await copyText([`Word Picture Inserter ${version}`, ...hostDetails(), ...faults.map(lineOf)].join('\n'));
    logMessage('success', t('Copied the details. They contain nothing from your document or your pictures.'));
  } catch (error) {
    logError(error);
  }
}
