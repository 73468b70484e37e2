import type { ShownField } from '../../model/captions/history';
import { attribute, isTrue, isWord, outermost } from './nodes';

/** Word's own characters for these, as its API gives them. */
const CHARACTERS = new Map(Object.entries({ tab: '\t', br: '\v', cr: '\v', noBreakHyphen: '\u001e' }));
const NOT_SHOWN = new Set(['pPr', 'rPr', 'sdtPr', 'del', 'moveFrom']);
const ELEMENT_NODE = 1;

export interface ParagraphField extends ShownField {
  locked: boolean;
  /** It is part of another field's code, so its own result is not text on the page. */
  isInCode: boolean;
  /** The `fldSimple`, or the `fldChar` marks that stand in this paragraph. */
  marks: Element[];
}

/** Something that shows text: a `w:t`, a tab, a break or a no-break hyphen. */
interface TextPiece {
  element: Element;
  start: number;
  end: number;
}

export interface ParagraphContent {
  /** With a space for each break, and a plain hyphen for a no-break one. */
  text: string;
  /** As long as `text`, with U+000B for a line break, U+000C for a page break and U+001E for that hyphen. */
  exactText: string;
  pieces: TextPiece[];
  /** In the order in which they begin. One that goes on in the next paragraph ends with the text. */
  fields: ParagraphField[];
  /** Where the fields end that began in an earlier paragraph. */
  earlierFieldEnds: number[];
  /** Those of `fields` that go on in the next paragraph. */
  openFields: ParagraphField[];
  /** Each `bookmarkStart` and `bookmarkEnd`, with its place in the text. */
  bookmarkEdges: { element: Element; at: number }[];
  /** The paragraphs of the text boxes anchored here. */
  boxed: Element[];
  /** The second copy that Word stores of those, for older programs. */
  boxedCopies: Element[];
}

export function readParagraph(paragraph: Element): ParagraphContent {
  let text = '';
  const found: Omit<ParagraphContent, 'text' | 'exactText'> = {
    pieces: [],
    fields: [],
    earlierFieldEnds: [],
    openFields: [],
    bookmarkEdges: [],
    boxed: [],
    boxedCopies: [],
  };
  const open: ParagraphField[] = [];

  function isReadingCode(): boolean {
    const marks = open.at(-1)?.marks ?? [];
    return marks.length === 1 && isWord(marks[0], 'fldChar');
  }

  function beginField(mark: Element, code: string): void {
    const locked = isTrue(attribute(mark, 'fldLock'));
    const field = {
      code,
      start: text.length,
      end: text.length,
      locked,
      isInCode: isReadingCode(),
      marks: [mark],
    };
    found.fields.push(field);
    open.push(field);
  }

  function endField(): void {
    const field = open.pop();
    if (field) field.end = text.length;
    else found.earlierFieldEnds.push(text.length);
  }

  function markField(mark: Element): void {
    const type = attribute(mark, 'fldCharType');
    if (type === 'begin') return beginField(mark, '');
    const field = open.at(-1);
    field?.marks.push(mark);
    if (type === 'end') endField();
    else if (field) field.start = text.length;
  }

  function show(element: Element, shown: string): void {
    found.pieces.push({ element, start: text.length, end: text.length + shown.length });
    text += shown;
  }

  function visit(element: Element): void {
    const name = element.localName;
    if (NOT_SHOWN.has(name)) return;
    const [field, character] = [open.at(-1), CHARACTERS.get(name)];
    if (isWord(element, 't')) show(element, element.textContent);
    else if (character)
      show(element, name === 'br' && attribute(element, 'type') === 'page' ? '\f' : character);
    else if (name === 'instrText' && field && isReadingCode()) field.code += element.textContent;
    else if (name === 'fldChar') markField(element);
    else if (name === 'bookmarkStart' || name === 'bookmarkEnd')
      found.bookmarkEdges.push({ element, at: text.length });
    else if (name === 'txbxContent') found.boxed.push(...outermost(element, 'p'));
    else if (name === 'Fallback') found.boxedCopies.push(...outermost(element, 'p'));
    else if (name === 'fldSimple') {
      beginField(element, attribute(element, 'instr') ?? '');
      visitChildren(element);
      endField();
    } else visitChildren(element);
  }

  function visitChildren(parent: Element): void {
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      if (node.nodeType === ELEMENT_NODE) visit(node as Element);
    }
  }

  visitChildren(paragraph);
  found.openFields = [...open];
  while (open.length > 0) endField();
  return { ...found, exactText: text, text: text.replace(/[\v\f]/g, ' ').replaceAll('\u001e', '-') };
}
