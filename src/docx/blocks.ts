import { contentKindOf, showsNothing } from '../ooxml/read/contentKind';
import { isWord, outermost } from '../ooxml/read/nodes';

type Direction = 'previousSibling' | 'nextSibling';

function isContainer(node: Node | null): boolean {
  return !node || isWord(node, 'body') || isWord(node, 'tc');
}

function siblingBlock(start: Node, direction: Direction): Element | undefined {
  for (let node = start[direction]; node; node = node[direction]) {
    if (isWord(node, 'p') || isWord(node, 'tbl')) return node as Element;
    const wrapped = outermost(node as Element, 'p', 'tbl').at(direction === 'nextSibling' ? 0 : -1);
    if (wrapped) return wrapped;
  }
  return undefined;
}

/** The block itself, or the content controls of which it is the first or the last. */
export function outerEdge(block: Element, direction: Direction): Element {
  let edge = block;
  while (!isContainer(edge.parentNode) && !siblingBlock(edge, direction)) edge = edge.parentNode as Element;
  return edge;
}

/** The paragraph or table before this one in its body or cell. */
export function blockBefore(block: Element): Element | undefined {
  return siblingBlock(outerEdge(block, 'previousSibling'), 'previousSibling');
}

export function blockAfter(block: Element): Element | undefined {
  return siblingBlock(outerEdge(block, 'nextSibling'), 'nextSibling');
}

export function firstParagraph(block: Element | undefined): Element | undefined {
  return isWord(block, 'p') ? block : outermost(block, 'p')[0];
}

/** A paragraph that shows nothing at all. */
export function isBlank(block: Element | undefined): boolean {
  return block !== undefined && isWord(block, 'p') && showsNothing(contentKindOf(block));
}

/** One in a content control does not count, as the control would be left with nothing. */
export function holdsOnlyPageBreak(paragraph: Element): boolean {
  return isContainer(paragraph.parentNode) && contentKindOf(paragraph) === 'pageBreak';
}
