import type { Settings } from '../settings';
import { oneLine } from '../words';
import { withContent, type Carried, type KeptCaption } from './carried';
import {
  findAll,
  isBookmarkEdge,
  isSwitchedOn,
  keptNode,
  named,
  replaced,
  textOf,
  valueOf,
  textNode,
  type Kept,
} from './nodes';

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
  const content = nodes.findIndex((node) => !isBookmarkEdge(node));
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
    .map((part) => (part === '\t' ? keptNode('w:tab') : textNode(part)));
  return [...before, ...(text ? [keptNode('w:r', {}, [...format, ...content])] : []), ...after];
}

/** In a right-to-left paragraph, Word reads `left` as the side on which lines start. This converts either way. */
export function sideOf(alignment: Settings['alignment'], properties: Kept): Settings['alignment'] {
  if (!isSwitchedOn(named(properties, 'w:bidi')) || alignment === 'center') return alignment;
  return alignment === 'left' ? 'right' : 'left';
}

/** Where a list numbers the paragraph, the name of its style, or `''` for none. */
export function listStyleOf(properties: Kept): string | undefined {
  const styles = named(properties, 'w:pStyle')?.definitions ?? [];
  const [list] = findAll([...properties, ...styles.toReversed()], 'w:numId');
  return list && valueOf(list) !== '0'
    ? (valueOf(named(styles.at(-1)?.children, 'w:name')) ?? '')
    : undefined;
}

/** Ends each bookmark in the paragraph where it starts, so that the paragraphs can change places. */
export function closeBookmarks(carried: Carried): Carried {
  const ids = (nodes: Kept, name: string): (string | undefined)[] =>
    findAll(nodes, name).map((mark) => valueOf(mark, 'w:id'));
  const closed = (nodes: Kept, whole = nodes): Kept => {
    const begun = ids(whole, 'w:bookmarkStart');
    return replaced(nodes, (node) =>
      node.name === 'w:bookmarkEnd' && !begun.includes(valueOf(node, 'w:id')) ? [] : undefined,
    );
  };
  const missing = (nodes: Kept): Kept =>
    ids(nodes, 'w:bookmarkStart')
      .filter((id) => !ids(nodes, 'w:bookmarkEnd').includes(id))
      .map((id = '') => keptNode('w:bookmarkEnd', { 'w:id': id }));
  const { caption } = carried;
  const others = withContent({ ...carried, caption: undefined }, (nodes) => [
    ...closed(nodes),
    ...missing(nodes),
  ]);
  if (!caption) return others;
  const whole = [...labelNodes(caption), ...caption.separator, ...caption.text];
  const inner = withContent(carried, (nodes) => closed(nodes, whole)).caption ?? caption;
  return { ...others, caption: { ...inner, text: [...inner.text, ...missing(whole)] } };
}
