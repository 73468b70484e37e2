import { headingLevel, sequenceCode, type CaptionHistory, type Passage } from '../../model/captions/history';
import { remembered } from '../../model/collections';
import { ListCounter } from './lists';
import { attribute, child } from './nodes';
import { readParagraph, type ParagraphContent, type ParagraphField } from './paragraphs';
import { StyleSheet } from './styles';
import type { Survey } from './survey';

/** A paragraph as numbering sees it, with the XML that it came from. */
export interface SourcedPassage extends Passage {
  element: Element;
  content: ParagraphContent;
  fields: ParagraphField[];
  inTextBox: boolean;
  /** It begins inside a table of contents or of figures. */
  isEntry: boolean;
  /** Word stores a text box twice. This is the paragraph's twin. */
  copy?: Element;
}

/** Give it the paragraphs of the main text in order. */
export class PassageReader {
  private readonly styles: StyleSheet;
  private readonly lists: ListCounter;
  private readonly openCodes: string[] = [];

  constructor({ files, name, styles }: Survey) {
    this.styles = new StyleSheet(styles);
    this.lists = new ListCounter(files.root(files.related(name, 'numbering')), this.styles);
  }

  /** The paragraphs of its text boxes, which count where they are anchored, and then the paragraph itself. */
  read(element: Element, inTextBox = false, copy?: Element): SourcedPassage[] {
    const content = readParagraph(element);
    const boxed = content.boxed.flatMap((each, index) => this.read(each, true, content.boxedCopies[index]));
    const properties = child(element, 'pPr');
    const styleId = attribute(child(properties, 'pStyle'));
    const list = this.lists.pass(properties, styleId);
    const { exactText: text, fields } = content;
    const style = this.styles.nameOf(styleId);
    const hasOwnList = list && !this.styles.property(styleId, 'pPr', 'numPr');
    const isInCell = element.parentNode?.nodeName.endsWith(':tc');
    const own = {
      text,
      fields,
      style,
      listLabel: list?.label,
      listNumber: list?.number,
      hasOwnList,
      isInCell,
    };
    return [...boxed, { ...own, element, content, inTextBox, copy, isEntry: this.isEntry(content) }];
  }

  /** Whether a field that began in an earlier paragraph is still open. */
  get isInField(): boolean {
    return this.openCodes.length > 0;
  }

  private isEntry({ earlierFieldEnds, openFields }: ParagraphContent): boolean {
    const isInTable = /^\s*TOC\b/i.test(this.openCodes[0] ?? '') && earlierFieldEnds.at(-1) !== 0;
    this.openCodes.length = Math.max(this.openCodes.length - earlierFieldEnds.length, 0);
    this.openCodes.push(...openFields.map(({ code }) => code));
    return isInTable;
  }

  /** With the labels that their lists would give after the paragraphs read so far. */
  stylesHere(): CaptionHistory['styles'] {
    return this.styles.paragraphStyles.map(({ id, name }) => ({
      id,
      name,
      points: this.styles.points(id),
      list: this.lists.peek(id),
    }));
  }
}

/** A typed caption has a number near its start, and so has an entry in a table of figures. */
function matters(passage: SourcedPassage): boolean {
  const { fields, listLabel, text, isEntry } = passage;
  if (isEntry && !headingLevel(passage)) return fields.some(sequenceCode);
  return (
    fields.length > 0 ||
    listLabel !== undefined ||
    !!headingLevel(passage) ||
    /^\D{0,60}[\d０-９]|^\D{0,30}\s[IVXLC]+\b/.test(text)
  );
}

function withoutXml(passage: SourcedPassage): Passage {
  const { text, style, listLabel, listNumber, hasOwnList, isInCell, fields } = passage;
  return {
    text,
    style,
    listLabel,
    listNumber,
    hasOwnList,
    isInCell,
    fields: fields.map(({ code, start, end }) => ({ code, start, end })),
  };
}

/** What the paragraphs gave that depend on no other. A script of many sends asks for them at each. */
const settledInEdition = new WeakMap<object, Map<Element, Passage[]>>();

/** `place` is the number of paragraphs that would come before new pictures. */
export function readCaptionHistory(survey: Survey, place: number): CaptionHistory {
  const reader = new PassageReader(survey);
  const settled = remembered(settledInEdition, survey.edition ?? {}, () => new Map());
  const read = (paragraphs: Element[]): Passage[] =>
    paragraphs.flatMap((paragraph) => {
      const known = !reader.isInField && settled.get(paragraph);
      if (known) return known;
      const wasInField = reader.isInField;
      const all = reader.read(paragraph);
      const passages = all.filter(matters).map(withoutXml);
      if (!wasInField && !reader.isInField && all.every(({ listLabel }) => listLabel === undefined))
        settled.set(paragraph, passages);
      return passages;
    });
  const before = read(survey.paragraphs.slice(0, place));
  const styles = reader.stylesHere();
  return { before, styles, after: read(survey.paragraphs.slice(place)) };
}
