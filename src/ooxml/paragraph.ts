import type { Fragment } from './fragment';
import type { StyleId } from './styles';
import { element, valued, type Content, type Xml } from './xml';

export function paragraph(properties: Xml[] = [], ...runs: Content[]): Xml {
  return element('w:p', {}, properties.length > 0 && element('w:pPr', {}, properties), runs);
}

export function textRun(text: string, properties: Xml[] = []): Xml | false {
  const format = properties.length > 0 && element('w:rPr', {}, properties);
  return text !== '' && element('w:r', {}, format, element('w:t', { 'xml:space': 'preserve' }, text));
}

function fieldMark(type: 'begin' | 'separate' | 'end'): Xml {
  return element('w:r', {}, element('w:fldChar', { 'w:fldCharType': type }));
}

/** A complex field up to its result. Word shows the stored result until fields are updated. */
export function fieldStart(code: string): Xml[] {
  const instruction = element('w:r', {}, element('w:instrText', { 'xml:space': 'preserve' }, ` ${code} `));
  return [fieldMark('begin'), instruction, fieldMark('separate')];
}

export const FIELD_END = fieldMark('end');

export function pageBreakParagraph(): Xml {
  return paragraph([], element('w:r', {}, element('w:br', { 'w:type': 'page' })));
}

export function blocksOnly(blocks: Xml[], styles: StyleId[] = []): Fragment {
  return { blocks, styles, media: [], altTexts: [] };
}

export function textParagraph(text: string, style?: StyleId): Fragment {
  const styles = style ? [style] : [];
  const properties = styles.map((id) => valued('w:pStyle', id));
  return blocksOnly([paragraph(properties, textRun(text))], styles);
}
