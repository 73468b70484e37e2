import { child, childElements, descendants, isWord } from '../ooxml/read/nodes';
import { insertionMark } from '../ooxml/revision';
import { create, ensureProperty, insertBefore, setProperty } from '../ooxml/elements';

function within(root: Element, name: string): Element[] {
  return [...(isWord(root, name) ? [root] : []), ...descendants(root, name)];
}

/** Marks new content as a tracked insertion, so that rejecting it takes it all out again. */
export function markAsInserted(content: Element): void {
  const now = new Date();
  const mark = (): Element => create(content, insertionMark(now));
  for (const run of within(content, 'r')) {
    const wrapper = mark();
    insertBefore(run, wrapper);
    wrapper.appendChild(run);
  }
  for (const paragraph of within(content, 'p')) {
    const properties = ensureProperty(paragraph, 'pPr');
    const earlier = childElements(properties).filter((each) => each !== child(properties, 'sectPr'));
    setProperty(
      ensureProperty(
        properties,
        'rPr',
        earlier.map(({ localName }) => localName),
      ),
      mark(),
    );
  }
  for (const row of within(content, 'tr')) ensureProperty(row, 'trPr', ['tblPrEx']).appendChild(mark());
}
