import type { Twips } from '../model/length';
import { blocksOnly, type Fragment } from './fragment';
import { FIELD_END, fieldStart, paragraph, textRun } from './paragraph';
import { element, valued } from './xml';

/**
 * The field of Word's Insert Table of Figures, with its entries as the stored result.
 * Only Word's layout knows the page numbers, so they appear when the field is updated.
 */
export function tableOfFigures(
  { sequence, style }: { sequence: string; style?: string },
  entries: string[],
  width: Twips,
): Fragment {
  // Captions that a list numbers have no SEQ field, and are listed by their style.
  const source = style === undefined ? `\\c "${sequence}"` : `\\t "${style.replace(/["\\]/g, '')}" \\c`;
  const properties = [
    valued('w:pStyle', 'TableofFigures'),
    element('w:tabs', {}, element('w:tab', { 'w:val': 'right', 'w:leader': 'dot', 'w:pos': width })),
  ];
  const blocks = entries.map((text, index) =>
    paragraph(properties, index === 0 && fieldStart(`TOC \\h \\z ${source}`), textRun(text)),
  );
  // As in Word's own, the field ends in a paragraph of its own, so that an update replaces whole entries.
  return blocksOnly([...blocks, paragraph([], FIELD_END)], ['TableofFigures']);
}
