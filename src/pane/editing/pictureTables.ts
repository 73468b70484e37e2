import type { DocumentPort } from '../../insert/port';
import { NS } from '../../ooxml/namespaces';
import { ancestor, child, descendants, outermost } from '../../ooxml/read/nodes';
import { readParagraph } from '../../ooxml/read/paragraphs';
import { tablesOf } from '../../ooxml/read/table/pieces';

export interface TableSummary {
  /** As `goToTable` counts. */
  number: number;
  pictures: number;
  /** Its first line of text. */
  text: string;
  /** It has a placeholder, a control or an empty cell for a picture. */
  hasRoom: boolean;
}

function hasRoom(table: Element): boolean {
  const isEmpty = (cell: Element): boolean =>
    !cell.textContent.trim() && descendants(cell, 'drawing').length === 0;
  const hasControl = descendants(table, 'sdtPr').some((each) => child(each, 'picture'));
  return hasControl || /\{\s*picture\s*\}/i.test(table.textContent) || descendants(table, 'tc').some(isEmpty);
}

/** For the embedded document, whose survey is one tree. */
export async function tablesIn(document: DocumentPort): Promise<TableSummary[]> {
  const [first] = (await document.read('plan')).survey.paragraphs;
  return tablesOf(outermost(first && ancestor(first, 'body'), 'p', 'tbl')).map((pieces, index) => ({
    number: index + 1,
    pictures: pieces.flatMap((table) => [
      ...descendants(table, 'drawing'),
      ...descendants(table, 'imagedata', NS.v),
    ]).length,
    text:
      pieces
        .flatMap((table) => descendants(table, 'p'))
        .slice(0, 20)
        .map((paragraph) => readParagraph(paragraph).text.trim())
        .find(Boolean) ?? '',
    hasRoom: pieces.some(hasRoom),
  }));
}

export async function pictureTablesIn(document: DocumentPort): Promise<TableSummary[]> {
  return (await tablesIn(document)).filter(({ pictures }) => pictures > 0);
}
