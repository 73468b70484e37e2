import type { Media } from '../media';

/** An address outside the document, such as a hyperlink's. */
export interface Link {
  /** The relationship's type. */
  type: string;
  target: string;
}

/**
 * XML of the user's document, taken out of it with all that it refers to, so that any part of it can be
 * written back. WordprocessingML has the prefix `w`, whatever the document used.
 */
export interface KeptNode {
  name: string;
  /** What a relationship id stood for takes the id's place. */
  attributes: Readonly<Record<string, string | Media | Link>>;
  children: Kept;
  text?: string;
  /** On a reference to a style or a list: the `w:style`, `w:num` and `w:abstractNum` behind it. */
  definitions?: Kept;
}

export type Kept = readonly KeptNode[];

export function keptNode(
  name: string,
  attributes: KeptNode['attributes'] = {},
  children: Kept = [],
): KeptNode {
  return { name, attributes, children };
}

export function named(nodes: Kept | undefined, name: string): KeptNode | undefined {
  return nodes?.find((node) => node.name === name);
}

export function without(nodes: Kept, ...names: string[]): Kept {
  return nodes.filter(({ name }) => !names.includes(name));
}

export function valueOf(node: KeptNode | undefined, attribute = 'w:val'): string | undefined {
  const value = node?.attributes[attribute];
  return typeof value === 'string' ? value : undefined;
}

/** A switch such as `<w:bidi/>` is on unless its value says otherwise. */
export function isSwitchedOn(node: KeptNode | undefined): boolean {
  return node !== undefined && !['0', 'false', 'off'].includes(valueOf(node) ?? '');
}

/** The outermost nodes of these names, at any depth. */
export function findAll(nodes: Kept, ...names: string[]): KeptNode[] {
  const found: KeptNode[] = [];
  const visit = (node: KeptNode): unknown =>
    names.includes(node.name) ? found.push(node) : node.children.forEach(visit);
  nodes.forEach(visit);
  return found;
}

/** A copy in which each node that `change` has an answer for gives way to that answer. */
export function replaced(nodes: Kept, change: (node: KeptNode) => Kept | undefined): Kept {
  return nodes.flatMap(
    (node) =>
      change(node) ??
      (node.children.length > 0 ? { ...node, children: replaced(node.children, change) } : node),
  );
}

const CHARACTERS: Record<string, string> = {
  'w:tab': '\t',
  'w:br': '\n',
  'w:cr': '\n',
  'w:noBreakHyphen': '\u2011',
};

/** What it shows. Each paragraph but the first begins a new line. */
export function textOf(nodes: Kept): string {
  return nodes.reduce((text, node, index) => {
    if (node.name === 'w:pPr') return text;
    const own = node.name === 'w:t' ? (node.text ?? '') : (CHARACTERS[node.name] ?? textOf(node.children));
    return text + (node.name === 'w:p' && index > 0 ? '\n' : '') + own;
  }, '');
}

const BOOKMARK_EDGES = ['w:bookmarkStart', 'w:bookmarkEnd'];

export function isBookmarkEdge({ name }: KeptNode): boolean {
  return BOOKMARK_EDGES.includes(name);
}

export function bookmarkNames(nodes: Kept): string[] {
  return findAll(nodes, 'w:bookmarkStart').flatMap((start) => valueOf(start, 'w:name') ?? []);
}

export function withoutBookmarks(nodes: Kept): Kept {
  return replaced(nodes, (node) => (isBookmarkEdge(node) ? [] : undefined));
}

export const PICTURE_NODES = ['w:drawing', 'w:pict'];

export function mediaIn(nodes: Kept): Media[] {
  return nodes.flatMap(({ attributes, children }) => [
    ...Object.values(attributes).filter((value) => typeof value !== 'string' && 'hash' in value),
    ...mediaIn(children),
  ]);
}

export function propertiesOf(paragraph: KeptNode | undefined): Kept {
  return named(paragraph?.children, 'w:pPr')?.children ?? [];
}

export function textNode(text: string): KeptNode {
  return { ...keptNode('w:t', { 'xml:space': 'preserve' }), text };
}
