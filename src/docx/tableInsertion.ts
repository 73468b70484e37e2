import type { TableInsertion } from '../insert/port';
import { spotForBlocks } from '../insert/spot';
import type { SectionChange } from '../model/documentStyle';
import { paragraph } from '../ooxml/paragraph';
import { outermost } from '../ooxml/read/nodes';
import { hasPicture, moveAfterInserting } from './cells';
import type { Editor } from './editor';
import { openSection, restyleDocument } from './sections';

export function tableInsertion(editor: Editor, section: SectionChange): TableInsertion {
  let table: Element | undefined;
  let sectionEnd: Element | undefined;
  const filledCells = (): Element[] => outermost(table, 'tc').filter(hasPicture);

  function place(first: Element): void {
    if (section.kind === 'wholeDocument') restyleDocument(editor, section.restyle);
    if (section.kind === 'newSection') sectionEnd = openSection(editor, section.page);
    const spot = sectionEnd ? undefined : spotForBlocks(editor.place());
    const anchor = sectionEnd ?? editor.anchor(spot);
    if (spot?.followsTable) editor.placeBefore(anchor, editor.create(paragraph()));
    editor.placeBefore(anchor, first);
    table = first;
  }

  return {
    async write(fragment) {
      for (const piece of await editor.import(fragment)) {
        if (!table) place(piece);
        else for (const row of outermost(piece, 'tr')) table.appendChild(row);
      }
      editor.changed();
    },
    count: () => Promise.resolve(filledCells().length),
    finish(after) {
      const lastFilled = filledCells().at(-1);
      if (table && lastFilled) moveAfterInserting(editor, after, lastFilled, sectionEnd ?? table);
      return Promise.resolve(undefined);
    },
  };
}
