import { isEmptyCell, type CellContent } from '../insert/freeCells';
import type { AfterInserting } from '../model/settings';
import { insertAfter, insertBefore, remove } from '../ooxml/elements';
import { contentKindOf } from '../ooxml/read/contentKind';
import { ancestor, childElements, isWord, outermost } from '../ooxml/read/nodes';
import { readParagraph } from '../ooxml/read/paragraphs';
import { continuesMergedCell } from '../ooxml/read/tables';
import { firstParagraph, isBlank, outerEdge } from './blocks';
import type { Editor } from './editor';

export interface DocxCell extends CellContent {
  element: Element;
}

export function readCell(element: Element): DocxCell {
  const paragraphs = outermost(element, 'p').map((each) => ({
    text: readParagraph(each).text,
    contentKind: contentKindOf(each),
  }));
  return { element, paragraphs, hasTable: outermost(element, 'tbl').length > 0 };
}

export function hasPicture(cell: Element): boolean {
  return outermost(cell, 'p').some((each) => contentKindOf(each) === 'picture');
}

/** The visible cells of the same table, in reading order. */
export function cellsAfter(cell: Element): Element[] {
  const cells = outermost(ancestor(cell, 'tbl'), 'tc');
  return cells.slice(cells.indexOf(cell) + 1).filter((each) => !continuesMergedCell(each));
}

/** A control around one cell becomes a control around that cell's content, so that more can go beside it. */
function moveControlInside(cell: Element): void {
  const wrapper = cell.parentNode as Element;
  if (!isWord(wrapper, 'sdtContent') || outermost(wrapper, 'tc').length > 1) return;
  const control = wrapper.parentNode as Element;
  insertBefore(control, cell);
  for (const block of childElements(cell)) if (!isWord(block, 'tcPr')) wrapper.appendChild(block);
  cell.appendChild(control);
}

/** The blocks take the empty paragraph's place, and its bookmarks. */
function replaceBlank(blank: Element, blocks: Element[]): void {
  for (const mark of childElements(blank).filter((each) => !isWord(each, 'pPr')))
    blocks[0]?.appendChild(mark);
  insertBefore(blank, ...blocks);
  remove(blank);
}

/** Outside the paragraph's content control, since one for plain text, a date or a list can hold no picture. */
export function placeInCell(cell: Element, target: Element, before: boolean, blocks: Element[]): void {
  moveControlInside(cell);
  if (isBlank(target) && target.parentNode === cell) replaceBlank(target, blocks);
  else if (before) insertBefore(outerEdge(target, 'previousSibling'), ...blocks);
  else insertAfter(outerEdge(target, 'nextSibling'), ...blocks);
}

/** `end` is the last block of the insertion: the table, or the paragraph that ends its section. */
export function moveAfterInserting(
  editor: Editor,
  after: AfterInserting,
  lastFilled: Element,
  end: Element,
): void {
  if (after === 'table') {
    const empty = cellsAfter(lastFilled).find((cell) => isEmptyCell(readCell(cell)));
    editor.moveTo(firstParagraph(empty ?? lastFilled));
    return;
  }
  const first = editor.paragraphAfter(end);
  editor.moveTo(after === 'down1' ? first : editor.paragraphAfter(first));
  editor.added();
}
