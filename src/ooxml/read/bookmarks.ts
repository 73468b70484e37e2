import { NS } from '../namespaces';
import { attribute, descendants, outermost } from './nodes';
import type { Position } from './survey';

/** The bookmark's end, as going to a bookmark in Word selects it, and a table goes after a selection. */
export function bookmarkPosition(body: Element, name: string): Position | undefined {
  const start = descendants(body, 'bookmarkStart').find(
    (each) => attribute(each, 'name')?.toLowerCase() === name.toLowerCase(),
  );
  if (!start) return undefined;
  const end =
    descendants(body, 'bookmarkEnd').find((each) => attribute(each, 'id') === attribute(start, 'id')) ??
    start;
  const inOrder = Array.from(body.getElementsByTagNameNS(NS.w, '*'));
  const index = inOrder.indexOf(end);
  const paragraphs = new Set(outermost(body, 'p'));
  const holder = [...paragraphs].find((paragraph) => paragraph.contains(end));
  if (!holder) {
    const next = inOrder.slice(index).find((each) => paragraphs.has(each));
    const paragraph = next ?? [...paragraphs].at(-1);
    return paragraph && { paragraph, atStart: next !== undefined };
  }
  return {
    paragraph: holder,
    atStart: !inOrder.slice(inOrder.indexOf(holder), index).some(({ localName }) => localName === 'r'),
  };
}
