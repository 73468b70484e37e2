import { restrictedEditing } from '../insert/cursorMessages';
import { UserError } from '../model/errors';
import { ancestor, outermost } from '../ooxml/read/nodes';
import type { Position } from '../ooxml/read/survey';
import { continuesMergedCell } from '../ooxml/read/tables';
import { blockAfter, firstParagraph } from './blocks';
import type { Editor } from './editor';

export function edgeOf(body: Element, edge: 'start' | 'end'): Position | undefined {
  const paragraph = outermost(body, 'p').at(edge === 'start' ? 0 : -1);
  return paragraph && { paragraph, atStart: edge === 'start' };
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
