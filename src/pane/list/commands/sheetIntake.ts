// A sheet that is dropped or pasted. The first screen does without the code that applies it.
import { messageOf, UserError } from '../../../model/errors';
import { t } from '../../../model/language/translate';
import type { PictureFile } from '../../../model/picture';
import { logMessage } from '../../state/log';

/** Other workbooks count, so that they get the advice to save as .xlsx. */
export function isSheetName(name: string): boolean {
  return /\.(csv|tsv|tab|txt|xls[xmb]?|ods)$/i.test(name);
}

export function sheetProblem(error: unknown): string {
  if (error instanceof UserError) return error.message;
  return t('The sheet could not be read ({cause}). Close it in other programs, and try again.', {
    cause: messageOf(error),
  });
}

export async function captionFromFile(file: PictureFile): Promise<void> {
  try {
    const { applySheet, readSheetFile } = await import('./sheetCommands');
    const source = await readSheetFile(file);
    if (source !== undefined) await applySheet(source);
  } catch (error) {
    logMessage('error', `${file.name}: ${sheetProblem(error)}`, error);
  }
}

export async function captionFromCells(text: string): Promise<void> {
  try {
    await (await import('./sheetCommands')).applySheet(text);
  } catch (error) {
    logMessage('error', sheetProblem(error), error);
  }
}
