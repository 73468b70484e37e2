// A browser's document has no cursor that the user can place, so its forms are offered in a list.
import { useEffect, useState } from 'react';
import { t } from '../../model/language/translate';
import { tablesIn, type TableSummary } from '../editing/pictureTables';
import { useRevisions } from '../embedded/revisions';
import { useDocument } from '../state/document';
import { logQuietly } from '../state/log';

/** The embedded document's tables that have room for a picture. */
export function useDocumentForms(): TableSummary[] {
  const { embedded, busy } = useDocument();
  const revision = useRevisions((state) => state.revision);
  const [forms, setForms] = useState<TableSummary[]>([]);
  useEffect(() => {
    if (!embedded || busy) return;
    tablesIn(embedded).then(
      (tables) => setForms(tables.filter(({ hasRoom }) => hasRoom)),
      (error: unknown) => logQuietly('warning', t('The document’s tables could not be counted.'), error),
    );
  }, [embedded, busy, revision]);
  return forms;
}
