import { oneLine } from './caption';
import type { KeptCaption } from './carried';
import { findAll, isBookmarkEnd, isSwitchedOn, keptNode, named, textOf, type Kept } from './kept';
import type { Settings } from './settings';

/** The text after the number, as the list shows it. */
export function keptText({ text }: KeptCaption): string {
  return oneLine(textOf(text)).trim();
}

export function labelNodes({ lead, number, trail }: KeptCaption): Kept {
  return [...lead, ...number, ...trail];
}

/** The `w:rPr` of the first run that shows text, outside any link. */
export function runFormat(nodes: Kept): Kept {
  const run = nodes.find(({ name, children }) => name === 'w:r' && named(children, 'w:t'));
  return run?.children.filter(({ name }) => name === 'w:rPr') ?? [];
}

/** The bookmarks among these nodes, for writing round what takes their place. */
export function marksRound(nodes: Kept): [before: Kept, after: Kept] {
  const content = nodes.findIndex((node) => !isBookmarkEnd(node));
  const leading = content < 0 ? nodes : nodes.slice(0, content);
  const rest = nodes.slice(leading.length);
  return [[...leading, ...findAll(rest, 'w:bookmarkStart')], findAll(rest, 'w:bookmarkEnd')];
}

/** These nodes if they show this text already. Otherwise a run in their format, inside their bookmarks. */
export function showing(text: string, nodes: Kept, format = runFormat(nodes)): Kept {
  if (textOf(nodes) === text) return nodes;
  const [before, after] = marksRound(nodes);
  const content = text
    .split(/(\t)/)
    .filter(Boolean)
    .map((part) =>
      part === '\t' ? keptNode('w:tab') : { ...keptNode('w:t', { 'xml:space': 'preserve' }), text: part },
    );
  return [...before, ...(text ? [keptNode('w:r', {}, [...format, ...content])] : []), ...after];
}

/** In a right-to-left paragraph, Word reads `left` as the side on which lines start. This converts either way. */
export function sideOf(alignment: Settings['alignment'], properties: Kept): Settings['alignment'] {
  if (!isSwitchedOn(named(properties, 'w:bidi')) || alignment === 'center') return alignment;
  return alignment === 'left' ? 'right' : 'left';
}
