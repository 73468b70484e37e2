import { insertReference } from '../../insert/editing/references';
import { inGroupOrder } from '../../model/groups';
import { t } from '../../model/language/translate';
import type { Picture } from '../../model/picture';
import { picturesOf } from '../list/rows/row';
import { useList } from '../list/store/listStore';
import { useDocument, withDocument } from '../state/document';
import { useEditedTable } from '../state/editedTable';
import { logMessage } from '../state/log';
import { useSettings } from '../state/settings';

/** Writes a cross-reference to the row's caption at the cursor. */
export function referTo(picture: Picture): Promise<void> {
  return withDocument(async (port) => {
    const inserted = picturesOf(useList.getState().rows.filter((row) => row.inserted));
    const text = await insertReference(
      port,
      picture,
      inGroupOrder(inserted, useSettings.getState().settings),
    );
    useEditedTable.getState().table?.noteReference(picture);
    const inWord = useDocument.getState().host === 'word';
    logMessage(
      'success',
      inWord
        ? t('Inserted a reference to {label} at the cursor.', { label: text })
        : t('Inserted a reference to {label} in the document.', { label: text }),
    );
  });
}
