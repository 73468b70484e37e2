import { altTextsIn, paragraphIn, type Column } from './packages';
import { askIfBlank, askIndex, hasNoText, isEqual } from './paragraphs';
import type { Context } from './run';

/** For paragraphs that the user has deleted above or below since. */
const SLACK = 30;

/** Where the paragraph's cell is in its row. `cellIndex` fails on merged cells, so ranges are compared. */
function askColumn(paragraph: Word.Paragraph, cells: Word.TableCell[]): () => Column {
  const range = paragraph.getRange('Whole');
  const relations = cells.map(({ body }) =>
    body.paragraphs.getLast().getRange('Whole').compareLocationWith(range),
  );
  return () => ({ index: relations.findIndex(isEqual), count: cells.length });
}

/**
 * Word for Windows has left EMF and WMF out of `inlinePictures` (OfficeDev/office-js#3145). They are found in the
 * OOXML of the paragraphs that look empty, in the part of the document that a job writes to.
 */
export class MetafileSearch {
  private paragraphsBefore = Infinity;
  private paragraphsAfter = Infinity;

  async cover(context: Context, [first, last]: [Word.Paragraph, Word.Paragraph]): Promise<void> {
    const [from, to] = [askIndex(context, first), askIndex(context, last)];
    const all = context.document.body.getRange('Whole').paragraphs.load('items/tableNestingLevel');
    await context.sync();
    this.paragraphsBefore = Math.min(this.paragraphsBefore, from());
    this.paragraphsAfter = Math.min(this.paragraphsAfter, all.items.length - 1 - to());
  }

  /** In order, but with those below the job's part first: a job's own are then the last of their alt text. */
  async find(context: Context): Promise<{ altText: string; paragraph: () => Word.Paragraph }[]> {
    const all = context.document.body.getRange('Whole').paragraphs.load('items/text,items/tableNestingLevel');
    await context.sync();
    const end = Math.max(all.items.length - this.paragraphsAfter, 0);
    const nearby = [
      ...all.items.slice(end, end + SLACK),
      ...all.items.slice(Math.max(this.paragraphsBefore - SLACK, 0), end),
    ]
      .filter(({ text, tableNestingLevel }) => tableNestingLevel > 0 && hasNoText(text))
      .map((paragraph) => ({
        paragraph,
        isBlank: askIfBlank(paragraph),
        row: paragraph.parentTableCell.parentRow.cells.load('items/width'),
      }));
    await context.sync();
    const asked = nearby
      .filter(({ isBlank }) => isBlank())
      .map(({ paragraph, row }) => ({
        paragraph,
        ooxml: paragraph.getOoxml(),
        column: askColumn(paragraph, row.items),
      }));
    await context.sync();
    return asked.flatMap(({ paragraph, ooxml, column }) =>
      altTextsIn(paragraphIn(ooxml.value, column())).map((altText) => ({
        altText,
        paragraph: () => paragraph,
      })),
    );
  }
}
