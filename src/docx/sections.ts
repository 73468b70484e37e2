import { spotForSection } from '../insert/spot';
import type { Page } from '../model/page';
import { NS } from '../ooxml/namespaces';
import { applyPage, setInSection } from '../ooxml/pageSetup';
import { child, outermost } from '../ooxml/read/nodes';
import { readPage, sectionBreakOf, sectionsOf } from '../ooxml/read/sections';
import { NEXT_PAGE, sectionEnd } from '../ooxml/section';
import { element } from '../ooxml/xml';
import { blockBefore } from './blocks';
import type { Editor } from './editor';
import { copyOf, create, insertBefore, remove } from '../ooxml/elements';

const EMPTY_SECTION = element('w:sectPr');

/** Undefined for a last section that states no properties. */
export function sectionAt({ main: { body }, cursor }: Editor): Element | undefined {
  const paragraphs = outermost(body, 'p');
  const following = paragraphs.slice(paragraphs.indexOf(cursor.paragraph));
  return sectionBreakOf(following.find(sectionBreakOf)) ?? child(body, 'sectPr');
}

function stated(section: Element | undefined, body: Element): Element {
  return section ?? body.appendChild(create(body, EMPTY_SECTION));
}

export function restyleDocument({ main: { body, settings } }: Editor, restyle: (page: Page) => Page): void {
  for (const section of sectionsOf(body))
    applyPage(stated(section, body), restyle(readPage(section, settings.gutterAtTop)));
}

/** A section that carries on from another has no title page, and its page numbers go on. */
function asContinuation(section: Element): Element {
  remove(child(section, 'titlePg'));
  child(section, 'pgNumType')?.removeAttributeNS(NS.w, 'start');
  setInSection(section, NEXT_PAGE);
  return section;
}

function breakParagraph(editor: Editor, section: Element): Element {
  const paragraph = editor.create(sectionEnd(EMPTY_SECTION));
  const placeholder = sectionBreakOf(paragraph);
  remove(child(section, 'sectPrChange'));
  if (placeholder) insertBefore(placeholder, section);
  remove(placeholder);
  return paragraph;
}

/** Opens an empty section at the cursor. Returns the paragraph that ends it, for content to go before. */
export function openSection(editor: Editor, page: Page | undefined): Element {
  const current = stated(sectionAt(editor), editor.main.body);
  const own = asContinuation(copyOf(current));
  if (page) applyPage(own, page);
  const spot = spotForSection(editor.place());
  const anchor = editor.anchor(spot);
  if (spot.pageBreakToDelete) remove(blockBefore(anchor));
  editor.moveTo(anchor);
  if (spot.splitsSection) {
    editor.placeBefore(anchor, breakParagraph(editor, copyOf(current)));
    // Rejecting tracked breaks must give the section back as it was.
    if (!editor.main.settings.trackingChanges) asContinuation(current);
  }
  const end = breakParagraph(editor, own);
  editor.placeBefore(anchor, end);
  return end;
}
