import { cursorLeftTable } from '../insert/cursorMessages';
import {
  boundingHeight,
  findOpenings,
  measureOpenings,
  type Opening,
  type Openings,
} from '../insert/freeCells';
import type { CellInsertion, FreeCell } from '../insert/port';
import { UserError } from '../model/errors';
import { twips, type Twips } from '../model/length';
import { ancestor, child, numberAttribute, outermost } from '../ooxml/read/nodes';
import { innerCellWidth } from '../ooxml/read/tables';
import { cellsAfter, moveAfterInserting, placeInCell, readCell, type DocxCell } from './cells';
import type { Editor } from './editor';
import { emptyRowLike, fitRowForPicture } from './rows';

export function cellInsertion(editor: Editor, textWidth: Twips): CellInsertion {
  const { cursor } = editor;
  const start = ancestor(cursor.paragraph, 'tc');
  const table = start && ancestor(start, 'tbl');
  if (!start || !table) throw new UserError(cursorLeftTable());
  const filled: Element[] = [];
  const lastRow = (): Element => outermost(table, 'tr').at(-1) ?? table;

  const openings = (): Openings<DocxCell> => {
    const from = filled.at(-1) ?? start;
    const paragraph = outermost(from, 'p').indexOf(cursor.paragraph);
    return findOpenings([from, ...cellsAfter(from)].map(readCell), { paragraph, atStart: cursor.atStart });
  };

  function measure({ element }: DocxCell): Omit<FreeCell, 'textsPassed'> {
    const rowHeight = twips(numberAttribute(child(ancestor(element, 'tr'), 'trPr', 'trHeight')) ?? 0);
    return {
      width: innerCellWidth(element, editor.main.styles, textWidth),
      height: boundingHeight(rowHeight),
    };
  }

  function fill({ cell: { element }, paragraph, side }: Opening<DocxCell>, blocks: Element[]): void {
    const target = outermost(element, 'p')[paragraph];
    if (!target) blocks.forEach((block) => element.appendChild(block));
    else placeInCell(element, target, side !== 'inside', blocks);
    if (target === editor.cursor.paragraph) editor.moveTo(blocks[0]);
    const row = ancestor(element, 'tr');
    if (row) fitRowForPicture(row);
    filled.push(element);
  }

  return {
    freeCells(count) {
      const pattern = outermost(lastRow(), 'tc').map(readCell);
      return Promise.resolve(measureOpenings(openings(), pattern, count, measure));
    },
    async fill(count, contentFor) {
      let last = lastRow();
      for (let free = openings().free.length; free < count; free += outermost(last, 'tc').length || count)
        last = table.appendChild(editor.tracked(emptyRowLike(last)));
      const found = openings();
      const fragments = await contentFor(measureOpenings(found, [], count, measure));
      const contents = await Promise.all(fragments.map((fragment) => editor.import(fragment)));
      found.free.forEach((opening, index) => contents[index] && fill(opening, contents[index]));
      editor.changed();
    },
    count: () => Promise.resolve(filled.length),
    findCopies: () => Promise.resolve(undefined),
    finish(after) {
      moveAfterInserting(editor, after, filled.at(-1) ?? start, table);
      return Promise.resolve(undefined);
    },
  };
}
