import { oneLine } from '../model/words';
import { textParagraph } from '../ooxml/paragraph';
import { refuseIfBlocked } from './destination';
import type { DocumentPort } from './port';

/** One paragraph at the cursor, in the document's Normal or heading style. */
export async function insertText(
  document: DocumentPort,
  text: string,
  headingLevel?: 1 | 2 | 3,
): Promise<void> {
  refuseIfBlocked(await document.readCursor());
  await document.insertParagraphs(textParagraph(oneLine(text), headingLevel && `Heading${headingLevel}`));
}
