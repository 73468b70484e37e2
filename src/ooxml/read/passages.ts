import { headingLevel, sequenceCode, type CaptionHistory, type Passage } from '../../model/captionHistory';
import { remembered } from '../../model/remembered';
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

/** A script of many sends reads the same paragraphs for each. */
const contentsOfEdition = new WeakMap<object, Map<Element, ParagraphContent>>();
const plainPassages = new WeakMap<ParagraphContent, Passage>();

/** Give it the paragraphs of the main text in order. */
export class PassageReader {
  private readonly styles: StyleSheet;
  private readonly lists: ListCounter;
  private readonly openCodes: string[] = [];

  constructor(
    { files, name, styles }: Survey,
    private readonly contentOf = readParagraph,
  ) {
    this.styles = new StyleSheet(styles);
    this.lists = new ListCounter(files.root(files.related(name, 'numbering')), this.styles);
  }

  /** The paragraphs of its text boxes, which count where they are anchored, and then the paragraph itself. */
  read(element: Element, inTextBox = false, copy?: Element): SourcedPassage[] {
    const content = this.contentOf(element);
    const boxed = content.boxed.flatMap((each, index) => this.read(each, true, content.boxedCopies[index]));
    const properties = child(element, 'pPr');
    const styleId = attribute(child(properties, 'pStyle'));
    const list = this.lists.pass(properties, styleId);
    const { exactText: text, fields } = content;
    const style = this.styles.nameOf(styleId);
    const [listLabel, listNumber, isEntry] = [list?.label, list?.number, this.isEntry(content)];
    boxed.push({ text, fields, style, listLabel, listNumber, element, content, inTextBox, copy, isEntry });
    return boxed;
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

/** A typed caption has a digit near its start, and so has an entry in a table of figures. */
function matters(passage: SourcedPassage): boolean {
  const { fields, listLabel, text, isEntry } = passage;
  if (isEntry && !headingLevel(passage)) return fields.some(sequenceCode);
  return fields.length > 0 || listLabel !== undefined || !!headingLevel(passage) || /^\D{0,60}\d/.test(text);
}

/** Without its XML. It stays the same object, so that its captions are taken apart only once. */
function plain({ text, style, listLabel, listNumber, fields, content }: SourcedPassage): Passage {
  const known = plainPassages.get(content);
  if (known && known.style === style && known.listLabel === listLabel && known.listNumber === listNumber)
    return known;
  const shown = fields.map(({ code, start, end }) => ({ code, start, end }));
  const passage = { text, style, listLabel, listNumber, fields: shown };
  plainPassages.set(content, passage);
  return passage;
}

/** `place` is the number of paragraphs that would come before new pictures. */
export function readCaptionHistory(survey: Survey, place: number): CaptionHistory {
  const contents = remembered(contentsOfEdition, survey.edition ?? {}, () => new Map());
  const reader = new PassageReader(survey, (each) => remembered(contents, each, readParagraph));
  const read = (paragraphs: Element[]): Passage[] =>
    paragraphs
      .flatMap((paragraph) => reader.read(paragraph))
      .filter(matters)
      .map(plain);
  const before = read(survey.paragraphs.slice(0, place));
  const styles = reader.stylesHere();
  return { before, styles, after: read(survey.paragraphs.slice(place)) };
}
