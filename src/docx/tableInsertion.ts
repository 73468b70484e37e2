import type { TableInsertion } from '../insert/port';
import { spotForBlocks } from '../insert/spot';
import type { SectionChange } from '../model/documentStyle';
import { insertAfter } from '../ooxml/elements';
import { paragraph } from '../ooxml/paragraph';
import { isWord, outermost } from '../ooxml/read/nodes';
import { hasPicture, moveAfterInserting } from './cells';
import type { Editor } from './editor';
import { openSection, restyleDocument } from './sections';

export function tableInsertion(editor: Editor, section: SectionChange): TableInsertion {
  /** The tables, and the headings between them. */
  const blocks: Element[] = [];
  let sectionEnd: Element | undefined;
  const filledCells = (): Element[] => blocks.flatMap((block) => outermost(block, 'tc')).filter(hasPicture);

  function place(first: Element): void {
    if (section.kind === 'wholeDocument') restyleDocument(editor, section.restyle);
    if (section.kind === 'newSection') sectionEnd = openSection(editor, section.page);
    const spot = sectionEnd ? undefined : spotForBlocks(editor.place());
    const anchor = sectionEnd ?? editor.anchor(spot);
    if (spot?.followsTable) editor.placeBefore(anchor, editor.create(paragraph()));
    editor.placeBefore(anchor, first);
  }

  return {
    async write(fragment) {
      const goesOn = blocks.length > 0;
      for (const piece of await editor.import(fragment)) {
        const last = blocks.at(-1);
        if (last && isWord(last, 'tbl') && isWord(piece, 'tbl')) {
          for (const row of outermost(piece, 'tr')) last.appendChild(row);
          continue;
        }
        if (last) insertAfter(last, piece);
        else place(piece);
        blocks.push(piece);
      }
      if (goesOn) editor.changed();
      else editor.added();
    },
    count: () => Promise.resolve(filledCells().length),
    findCopies: () => Promise.resolve(undefined),
    finish(after) {
      const [table, lastFilled] = [blocks.at(-1), filledCells().at(-1)];
      if (table && lastFilled) moveAfterInserting(editor, after, lastFilled, sectionEnd ?? table);
      return Promise.resolve(undefined);
    },
  };
}
