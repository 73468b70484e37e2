import { ancestor, outermost, containsPicture } from '../ooxml/read/nodes';
import { readPageAtCursor } from '../ooxml/read/pageRoom';
import { readParagraph } from '../ooxml/read/paragraphs';
import { captionPoints } from '../ooxml/read/styles';
import type { Survey } from '../ooxml/read/survey';
import type { PageFacts } from './port';

/** A cell that has its picture already is passed over, so its caption comes before ours. */
export function countParagraphsBefore({ paragraphs, cursor }: Survey): number {
  const { paragraph, atStart } = cursor;
  const cell = ancestor(paragraph, 'tc');
  const lastOfCell =
    cell && containsPicture(cell) ? paragraphs.indexOf(outermost(cell, 'p').at(-1) ?? paragraph) : -1;
  const goesBefore = atStart || (readParagraph(paragraph).text === '' && !containsPicture(paragraph));
  return Math.max(lastOfCell + 1, paragraphs.indexOf(paragraph) + (goesBefore ? 0 : 1));
}

export function pageFactsOf(survey: Survey): PageFacts {
  return {
    page: readPageAtCursor(survey, countParagraphsBefore(survey)),
    source: 'file',
    captionPoints: captionPoints(survey.styles),
  };
}
