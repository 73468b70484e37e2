import type { OpenDocument } from './document';
import { ensure } from './properties';
import { parse, type Element } from './xml';

const AUTHOR = 'Stand-in';

const stamp = (document: OpenDocument, element: Element) =>
  element.set({ 'w:id': document.nextId(), 'w:author': AUTHOR });

const within = (element: Element, name) => (element.name === name ? [element] : element.descendants(name));

/** With tracking on, inserted content is a revision (OfficeDev/office-js#334). */
export function markInserted(document: OpenDocument, elements: Element[]) {
  if (!document.isTracking) return;
  for (const element of elements) {
    for (const row of within(element, 'w:tr')) stamp(document, ensure(row, 'w:trPr', 'w:ins'));
    for (const each of within(element, 'w:p')) stamp(document, ensure(each, 'w:pPr', 'w:rPr', 'w:ins'));
    for (const run of element.descendants('w:r')) {
      const revision = stamp(document, parse('<w:ins/>'));
      run.before(revision);
      revision.append(run);
    }
  }
}

/** Returns false where the paragraph really goes: tracking is off, or it is this author's own insertion. */
export function markDeleted(document: OpenDocument, paragraph: Element) {
  const author = paragraph.child('w:pPr', 'w:rPr', 'w:ins')?.attributes['w:author'];
  if (!document.isTracking || author === AUTHOR) return false;
  stamp(document, ensure(paragraph, 'w:pPr', 'w:rPr', 'w:del'));
  for (const run of paragraph.descendants('w:r')) {
    const deleted = String(run)
      .replace(/(<\/?w:)t\b/g, '$1delText')
      .replaceAll('w:instrText', 'w:delInstrText');
    run.before(stamp(document, parse(`<w:del>${deleted}</w:del>`)));
    run.remove();
  }
  return true;
}

export const markRowDeleted = (document: OpenDocument, row: Element) =>
  stamp(document, ensure(row, 'w:trPr', 'w:del'));
