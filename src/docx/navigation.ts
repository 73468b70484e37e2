import { restrictedEditing } from '../insert/cursorMessages';
import { UserError } from '../model/errors';
import { NS } from '../ooxml/namespaces';
import { ancestor, attribute, descendants, outermost } from '../ooxml/read/nodes';
import type { Position } from '../ooxml/read/survey';
import { continuesMergedCell } from '../ooxml/read/tables';
import { blockAfter, firstParagraph } from './blocks';
import type { Editor } from './editor';

export function edgeOf(body: Element, edge: 'start' | 'end'): Position | undefined {
  const paragraph = outermost(body, 'p').at(edge === 'start' ? 0 : -1);
  return paragraph && { paragraph, atStart: edge === 'start' };
}

/** The bookmark's end, as going to a bookmark in Word selects it, and a table goes after a selection. */
export function bookmarkPosition(body: Element, name: string): Position | undefined {
  const start = descendants(body, 'bookmarkStart').find(
    (each) => attribute(each, 'name')?.toLowerCase() === name.toLowerCase(),
  );
  if (!start) return undefined;
  const end =
    descendants(body, 'bookmarkEnd').find((each) => attribute(each, 'id') === attribute(start, 'id')) ??
    start;
  const inOrder = Array.from(body.getElementsByTagNameNS(NS.w, '*'));
  const index = inOrder.indexOf(end);
  const paragraphs = new Set(outermost(body, 'p'));
  const holder = [...paragraphs].find((paragraph) => paragraph.contains(end));
  if (!holder) {
    const next = inOrder.slice(index).find((each) => paragraphs.has(each));
    return next ? { paragraph: next, atStart: true } : edgeOf(body, 'end');
  }
  return {
    paragraph: holder,
    atStart: !inOrder.slice(inOrder.indexOf(holder), index).some(({ localName }) => localName === 'r'),
  };
}

function cellBelow(cell: Element): Element | undefined {
  const row = ancestor(cell, 'tr');
  const rows = outermost(ancestor(cell, 'tbl'), 'tr');
  const visible = (each: Element | undefined): Element[] =>
    outermost(each, 'tc').filter((one) => !continuesMergedCell(one));
  const below = visible(rows[rows.findIndex((each) => each === row) + 1]);
  return below[visible(row).indexOf(cell)] ?? below.at(-1);
}

export function lineDown(editor: Editor): void {
  const { paragraph } = editor.cursor;
  const [cell, table] = [ancestor(paragraph, 'tc'), ancestor(paragraph, 'tbl')];
  const next = cell ? cellBelow(cell) : blockAfter(paragraph);
  if (next) return editor.moveTo(firstParagraph(next));
  if (editor.main.settings.restricted && !table) throw new UserError(restrictedEditing());
  editor.moveTo(editor.paragraphAfter(table ?? paragraph));
  editor.changed();
}

export function leaveTables(editor: Editor): void {
  for (let table; (table = ancestor(editor.cursor.paragraph, 'tbl'));)
    editor.moveTo(editor.paragraphAfter(table));
}
