import { captionsToList } from '../model/captions/numbering';
import { UserError } from '../model/errors';
import { t } from '../model/language/translate';
import { PAPERS, textArea } from '../model/page';
import type { Settings } from '../model/settings';
import { tableOfFigures } from '../ooxml/tableOfFigures';
import { captionHistoryOf } from './captionHistory';
import { refuseIfBlocked } from './destination';
import type { DocumentPort } from './port';

/** Lists the captions of the current label at the cursor. Returns the number of entries. */
export async function insertTableOfFigures(document: DocumentPort, settings: Settings): Promise<number> {
  const { cursor, pageFacts, survey } = await document.read('look');
  refuseIfBlocked(cursor);
  if (cursor.kind === 'cell') {
    throw new UserError(
      t('The cursor is in a table. Move it to where the table of figures should go, then try again.'),
    );
  }
  const { sequence, style, entries } = captionsToList(settings, captionHistoryOf(survey));
  if (entries.length === 0) {
    throw new UserError(
      t(
        'The document has no numbered "{label}" captions to list. Insert pictures first, or change the prefix.',
        { label: sequence },
      ),
    );
  }
  const { width } = textArea(pageFacts.page ?? PAPERS[settings.assumedPaper]);
  await document.insertParagraphs(tableOfFigures({ sequence, style }, entries, width));
  return entries.length;
}
