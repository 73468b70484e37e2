import { blocksOnly, type Fragment } from './fragment';
import type { StyleId } from './styles';
import { element, valued, type Content, type Xml } from './xml';

export function paragraph(properties: Xml[] = [], ...runs: Content[]): Xml {
  return element('w:p', {}, properties.length > 0 && element('w:pPr', {}, properties), runs);
}

export function textRun(text: string, properties: Xml[] = []): Xml | false {
  const format = properties.length > 0 && element('w:rPr', {}, properties);
  return text !== '' && element('w:r', {}, format, element('w:t', { 'xml:space': 'preserve' }, text));
}

const SPECIAL_CHARACTERS = new Map(
  Object.entries({ '\t': 'w:tab', '\v': 'w:br', '\u001e': 'w:noBreakHyphen' }),
);
const RIGHT_TO_LEFT = /[\p{Script=Hebrew}\p{Script=Arabic}\p{Script=Syriac}\p{Script=Thaana}\p{Script=Nko}]/u;

/** The content of a run that shows this text, which may hold Word's characters for a tab, a break and a hyphen. */
export function runContent(text: string): Xml[] {
  const parts: string[] = [];
  for (const character of text) {
    const standsAlone = SPECIAL_CHARACTERS.has(character) || SPECIAL_CHARACTERS.has(parts.at(-1) ?? '');
    parts.push((standsAlone ? '' : (parts.pop() ?? '')) + character);
  }
  return parts.map((part) => {
    const name = SPECIAL_CHARACTERS.get(part);
    return name ? element(name) : element('w:t', { 'xml:space': 'preserve' }, part);
  });
}

/**
 * Writes a paragraph's text, piece by piece. Word orders a right-to-left paragraph by the marks on its runs,
 * so there digits, spaces and punctuation go with the letters before them.
 */
export class RunWriter {
  private fromRight: boolean;

  constructor(private readonly rightToLeft = false) {
    this.fromRight = rightToLeft;
  }

  write(text: string, format: Xml[] = []): Xml[] {
    const runs: { text: string; fromRight: boolean }[] = [];
    for (const character of text) {
      if (this.rightToLeft && /\p{L}/u.test(character)) this.fromRight = RIGHT_TO_LEFT.test(character);
      const last = runs.at(-1);
      if (last?.fromRight === this.fromRight) last.text += character;
      else runs.push({ text: character, fromRight: this.fromRight });
    }
    return runs.map((run) => {
      const properties = run.fromRight ? [...format, element('w:rtl')] : format;
      return element(
        'w:r',
        {},
        properties.length > 0 && element('w:rPr', {}, properties),
        runContent(run.text),
      );
    });
  }
}

function fieldMark(type: 'begin' | 'separate' | 'end'): Xml {
  return element('w:r', {}, element('w:fldChar', { 'w:fldCharType': type }));
}

/** A complex field up to its result. Word shows the stored result until fields are updated. */
export function fieldStart(code: string): Xml[] {
  const instruction = element('w:r', {}, element('w:instrText', { 'xml:space': 'preserve' }, ` ${code} `));
  return [fieldMark('begin'), instruction, fieldMark('separate')];
}

export const FIELD_SEPARATOR = fieldMark('separate');
export const FIELD_END = fieldMark('end');

export function pageBreakParagraph(): Xml {
  return paragraph([], element('w:r', {}, element('w:br', { 'w:type': 'page' })));
}

export function textParagraph(text: string, style?: StyleId): Fragment {
  const styles = style ? [style] : [];
  const properties = styles.map((id) => valued('w:pStyle', id));
  return blocksOnly([paragraph(properties, textRun(text))], styles);
}

/** The field of Word's Insert Cross-reference, with what it shows now. */
export function referenceParagraph(bookmark: string, shown: string): Fragment {
  const name = /^[\p{L}\p{N}_]+$/u.test(bookmark) ? bookmark : `"${bookmark.replace(/["\\]/g, '')}"`;
  const result = element('w:r', {}, runContent(shown.replaceAll('\u2011', '\u001e')));
  return blocksOnly([paragraph([], fieldStart(`REF ${name} \\h`), result, FIELD_END)]);
}
