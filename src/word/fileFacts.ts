import { unzipSync } from 'fflate';
import type { Page } from '../model/page';
import { readMainDocument } from '../ooxml/read/document';
import { readParagraph, type ParagraphContent } from '../ooxml/read/paragraphs';
import { child, outermost } from '../ooxml/read/nodes';
import { PackageReader } from '../ooxml/read/package';
import { readPage, sectionsOf } from '../ooxml/read/sections';
import type { DocumentSettings } from '../ooxml/read/settings';
import { captionPoints } from '../ooxml/read/styles';
import { readDocumentBytes } from './fileBytes';

/** What only the document's file can tell, on a Word without the newer APIs. */
export interface FileFacts {
  /** One for each section. */
  pages: Page[];
  startsWithHeaderOrFooter: boolean;
  captionPoints: number | undefined;
  settings: DocumentSettings;
  paragraphsWithFields: ParagraphContent[];
}

/** Undefined where the file is no .docx. */
export async function readFileFacts(): Promise<FileFacts | undefined> {
  const parts = unzipSync(await readDocumentBytes(), { filter: ({ name }) => /\.(xml|rels)$/i.test(name) });
  const main = readMainDocument(new PackageReader(parts));
  if (!main) return undefined;
  const { body, styles, settings } = main;
  const sections = sectionsOf(body);
  const paragraphs = outermost(body, 'p').map(readParagraph);
  return {
    pages: sections.map((section) => readPage(section, settings.gutterAtTop)),
    startsWithHeaderOrFooter: ['headerReference', 'footerReference'].some((name) => child(sections[0], name)),
    captionPoints: captionPoints(styles),
    settings,
    paragraphsWithFields: paragraphs.filter(({ fields }) => fields.length > 0),
  };
}
