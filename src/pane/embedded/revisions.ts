import { create } from 'zustand';
import type { EmbeddedDocument } from '../../docx/embeddedDocument';
import { useDocument } from '../state/document';

/** The blank document that the page starts with. */
export const FIRST_REVISION = 1;

/** `revision` counts changes and replacements of the embedded document, so that its pages are drawn again. */
export const useRevisions = create(() => ({ revision: 0, unsaved: false }));

function advance(unsaved: boolean): void {
  useRevisions.setState(({ revision }) => ({ revision: revision + 1, unsaved }));
}

/** Starts with a blank document, and follows whichever one replaces it. */
export function startEmbedded(blank: EmbeddedDocument): void {
  let unsubscribe: (() => void) | undefined;
  useDocument.subscribe(({ embedded }, before) => {
    if (embedded === before.embedded) return;
    unsubscribe?.();
    unsubscribe = embedded?.onChange(() => advance(true));
    advance(false);
  });
  useDocument.getState().replaceEmbedded(blank);
  window.addEventListener('beforeunload', (event) => {
    if (useRevisions.getState().unsaved) event.preventDefault();
  });
}
