import type { EditingPort } from '../insert/editing/port';
import { UserError } from '../model/errors';

function refuse(): Promise<never> {
  return Promise.reject(
    new UserError(
      'Tables and cross-references cannot be edited from Word yet. Open the file in the browser version or with a script.',
    ),
  );
}

export const wordEditing: EditingPort = {
  requestLimit: Infinity,
  tableAtCursor: refuse,
  goToTable: refuse,
  addBookmark: refuse,
  insertInline: refuse,
};
