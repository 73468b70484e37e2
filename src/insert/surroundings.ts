import type { CaptionHistory } from '../model/numbering';
import { captionStyleId, readStyledParagraphs } from '../ooxml/read/document';
import { ancestor, descendants, outermost } from '../ooxml/read/nodes';
import { readPage } from '../ooxml/read/sections';
import { captionPoints } from '../ooxml/read/styles';
import type { Survey } from '../ooxml/read/survey';
import type { PageFacts } from './port';

export function pageFactsOf({ sections, section, settings, styles }: Survey): PageFacts {
  return {
    page: readPage(sections[section], settings.gutterAtTop),
    source: 'file',
    captionPoints: captionPoints(styles),
  };
}

/** A cell that has its picture already is passed over, so its caption comes before ours. */
function countParagraphsBefore({ paragraphs, cursor }: Survey): number {
  const cell = ancestor(cursor.paragraph, 'tc');
  const isFull = cell && ['drawing', 'pict', 'object'].some((name) => descendants(cell, name).length > 0);
  const lastOfCell = isFull ? paragraphs.indexOf(outermost(cell, 'p').at(-1) ?? cursor.paragraph) : -1;
  return Math.max(lastOfCell + 1, paragraphs.indexOf(cursor.paragraph) + (cursor.atStart ? 0 : 1));
}

function historyOf(elements: Element[], { styles }: Survey): CaptionHistory {
  const paragraphs = readStyledParagraphs(elements, captionStyleId(styles));
  return { paragraphs, fields: paragraphs.flatMap(({ fields }) => fields) };
}

export function captionHistoryOf(survey: Survey): CaptionHistory {
  return historyOf(survey.paragraphs.slice(0, countParagraphsBefore(survey)), survey);
}

export function wholeHistoryOf(survey: Survey): CaptionHistory {
  return historyOf(survey.paragraphs, survey);
}
