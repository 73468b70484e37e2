import type { FormAtCursor, FormPlace } from '../../model/kept/form';
import { textArea, type Page } from '../../model/page';
import { ancestor, child, outermost } from '../../ooxml/read/nodes';
import { readPageAtCursor } from '../../ooxml/read/pageRoom';
import { resourcesOf } from '../../ooxml/read/resources';
import type { Survey } from '../../ooxml/read/survey';
import { readForm } from '../../ooxml/read/table/form';

/** The paragraphs of the cursor's table as they are now, and the place of the first in the survey. */
export function tableParagraphs({ paragraphs, cursor }: Survey): { start: number; own: Element[] } {
  const isInTable = (paragraph: Element | undefined): boolean => !!paragraph && !!ancestor(paragraph, 'tc');
  let start = paragraphs.indexOf(cursor.paragraph);
  let end = start;
  while (isInTable(paragraphs[start - 1])) start--;
  while (isInTable(paragraphs[end])) end++;
  return { start, own: paragraphs.slice(start, end) };
}

/** From Word, a survey knows the text of every paragraph, but a table only as the file last showed it. */
export function mentionsPicture(survey: Survey): boolean {
  return tableParagraphs(survey).own.some(({ textContent }) => /\{\s*picture\s*\}/i.test(textContent));
}

export function placeOf(paragraph: Element | undefined, tables: Element[]): FormPlace {
  const cell = paragraph && ancestor(paragraph, 'tc');
  const row = cell && ancestor(cell, 'tr');
  if (!cell || !row) return { row: 0, column: 0 };
  return {
    row: tables.flatMap((table) => outermost(table, 'tr')).indexOf(row),
    column: outermost(row, 'tc').indexOf(cell),
  };
}

export interface SurveyedForm extends FormAtCursor {
  page: Page;
}

/** The cursor's table, without its pictures' bytes. Undefined where the survey does not have it. */
export function formInSurvey(survey: Survey): SurveyedForm | undefined {
  const { start, own } = tableParagraphs(survey);
  const isFromFile = (each: Element): boolean => {
    const table = ancestor(each, 'tbl');
    return !!(child(table, 'tblGrid') ?? child(table, 'tblPr'));
  };
  const paragraph = own.slice(0, own.indexOf(survey.cursor.paragraph) + 1).findLast(isFromFile);
  const table = paragraph && ancestor(paragraph, 'tbl');
  if (!table) return undefined;
  const cursor = placeOf(paragraph, [table]);
  const page = readPageAtCursor(survey, start, true);
  const form = readForm([{ table, resources: resourcesOf(survey.files, survey.name) }], textArea(page).width);
  return { form, cursor, page };
}
