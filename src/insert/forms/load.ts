import { picturesOfForm, withSlot } from '../../layout/form/filledForm';
import { continuesRowAbove, type Form } from '../../model/kept/form';
import { keptNode, without, type KeptNode } from '../../model/kept/nodes';
import { readPicture } from '../../ooxml/read/table/drawing';
import { MISSING_PICTURE, refusal } from '../../ooxml/read/table/obstacles';
import type { PictureTable } from '../../ooxml/read/table/pictureTable';

/** A filled form's pictures as the items of a list. Its text is the form's, so they have no captions. */
export function itemsOfForm(form: Form): PictureTable['items'] {
  return picturesOfForm(form).map((place, index) => {
    const picture = readPicture(place.node);
    if (!picture) throw refusal(place.cell, MISSING_PICTURE);
    const { frame } = picture;
    const carried = {
      index,
      pictureParagraph: withSlot(place),
      frame,
      caption: undefined,
      numbered: false,
      cells: [],
    };
    return { picture, text: '', carried };
  });
}

/** For putting the form back. The rows of a merged cell go together. */
export function originalOf({
  properties,
  columnWidths,
  rows,
}: Form): Pick<PictureTable, 'head' | 'original'> {
  const columns = columnWidths.map((width) => keptNode('w:gridCol', { 'w:w': String(width) }));
  const original: KeptNode[][] = [];
  for (const row of rows) {
    const cells = row.cells.map((cell) =>
      keptNode('w:tc', {}, [keptNode('w:tcPr', {}, cell.properties), ...cell.paragraphs]),
    );
    const exceptions = row.properties.filter(({ name }) => name === 'w:tblPrEx');
    const node = keptNode('w:tr', {}, [
      ...exceptions,
      keptNode('w:trPr', {}, without(row.properties, 'w:tblPrEx')),
      ...cells,
    ]);
    if (!continuesRowAbove(row) || !original.at(-1)?.push(node)) original.push([node]);
  }
  return { head: [keptNode('w:tblPr', {}, properties), keptNode('w:tblGrid', {}, columns)], original };
}
