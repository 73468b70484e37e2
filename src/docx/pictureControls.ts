import type { ControlInsertion } from '../insert/port';
import { twips } from '../model/length';
import { insertBefore, remove } from '../ooxml/elements';
import { pictureControlsAt } from '../ooxml/read/controls';
import { extentOf } from '../ooxml/read/heights';
import { ancestor, child, descendants } from '../ooxml/read/nodes';
import { moveAfterInserting } from './cells';
import type { Editor } from './editor';

export function controlInsertion(editor: Editor): ControlInsertion {
  const controls = pictureControlsAt(editor.survey());
  const filled: Element[] = [];
  return {
    sizes: controls
      .map(extentOf)
      .map(({ width, height }) => ({ width: twips(width), height: twips(height) })),
    async fill(paragraphs) {
      for (const paragraph of await editor.import(paragraphs)) {
        const control = controls[filled.length];
        const [[prompt], [picture]] = [
          control ? descendants(control, 'drawing') : [],
          descendants(paragraph, 'drawing'),
        ];
        if (!prompt || !picture) break;
        insertBefore(prompt, picture);
        // A control that is bound to data would get its old picture back when the document opens.
        const marks = ['showingPlcHdr', 'dataBinding'].flatMap((name) => child(control, 'sdtPr', name) ?? []);
        [prompt, ...marks].forEach(remove);
        filled.push(ancestor(picture, 'p') ?? paragraph);
      }
      editor.changed();
    },
    count: () => Promise.resolve(filled.length),
    findCopies: () => Promise.resolve(undefined),
    finish(after) {
      const [last, next] = [filled.at(-1), controls[filled.length]];
      const [prompt] = next ? descendants(next, 'drawing') : [];
      if (after === 'table') editor.moveTo(prompt ? ancestor(prompt, 'p') : last);
      else if (last) moveAfterInserting(editor, after, last, ancestor(last, 'tbl') ?? last);
      return Promise.resolve(undefined);
    },
  };
}
