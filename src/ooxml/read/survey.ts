import type { MainDocument } from './document';
import type { PackageReader } from './package';

export interface Position {
  paragraph: Element;
  /** False anywhere after the paragraph's first character. */
  atStart: boolean;
}

/**
 * A document as XML, with its cursor: all that the shared readers need, from Word and from a .docx alike.
 * From Word the paragraphs come out of several trees, so find their neighbours in `paragraphs`, not in the DOM.
 */
export interface Survey extends Omit<MainDocument, 'body'> {
  /** For the other parts, such as headers and numbering. It may hold no pictures. */
  files: PackageReader;
  /** Those of the main text in order, with those in tables and without those in text boxes. */
  paragraphs: Element[];
  cursor: Position;
  /** The `sectPr` of each section. The last may be absent, and Word's defaults then apply. */
  sections: (Element | undefined)[];
  /** The cursor's, counted from 0. */
  section: number;
  /** Surveys share it for as long as no style and no paragraph's content changes, so that readers can keep what they found. */
  edition?: object;
}
