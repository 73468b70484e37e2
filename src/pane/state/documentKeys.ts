import { documentIdentity, tagDocument } from '../../word/host';
import { useDocument } from './document';

/** The names under which something may have been stored for this document, the best first. */
function documentKeys(): string[] {
  const { host, name } = useDocument.getState();
  // Not translated: a key in storage.
  return host === 'word' ? documentIdentity() : [name === undefined ? 'blank' : `file ${name}`];
}

/** A new Word document is given a name only now, when there is something to store under it. */
export function documentKeyToStoreUnder(): string {
  return documentKeys()[0] ?? tagDocument();
}

export function entryOfDocument<Entry extends { document: string }>(
  entries: readonly Entry[],
): Entry | undefined {
  return documentKeys().flatMap((key) => entries.filter(({ document }) => document === key))[0];
}

export function entriesOfOthers<Entry extends { document: string }>(entries: readonly Entry[]): Entry[] {
  const keys = documentKeys();
  return entries.filter(({ document }) => !keys.includes(document));
}

/** In a browser, where the user can open another. A script's documents leave the main screen as it was. */
export function onOtherDocument(listener: (formerName: string | undefined) => void): void {
  useDocument.subscribe(({ embedded, busy }, before) => {
    if (embedded !== before.embedded && !busy) listener(before.name);
  });
}
