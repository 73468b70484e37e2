import { t } from '../model/language/translate';

export function restrictedEditing(): string {
  return t(
    'This document is protected against editing. In Word, choose Review > Restrict Editing > Stop Protection, then try again.',
  );
}

export function readOnlyDocument(): string {
  return t(
    'This document is read-only. Choose Enable Editing, switch from Viewing to Editing, or save a copy, then try again.',
  );
}

export function lockedControl(): string {
  return t(
    'The cursor is in a content control that is locked against editing. Click outside it, then try again.',
  );
}

export function cursorLeftTable(): string {
  return t('The cursor is no longer in the table. Click in a cell, then try again.');
}

export function missingBookmark(name: string): string {
  return t('The document has no bookmark named "{name}". Check the name under Insert > Bookmark.', { name });
}
