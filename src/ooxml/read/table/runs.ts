import {
  findAll,
  isBookmarkEdge,
  textOf,
  valueOf,
  without,
  type Kept,
  type KeptNode,
} from '../../../model/kept/nodes';

/** The least part of a paragraph: a run with one thing in it, a whole field, a link, or one end of a bookmark. */
export interface Atom {
  nodes: KeptNode[];
  text: string;
  /** A field's code. */
  code?: string;
}

function singleRuns(node: KeptNode): Kept {
  const content = without(node.children, 'w:rPr');
  if (node.name !== 'w:r' || content.length < 2) return [node];
  const format = node.children.filter(({ name }) => name === 'w:rPr');
  return content.map((each) => ({ ...node, children: [...format, each] }));
}

/** How many more fields begin than end in these nodes. */
export function fieldsOpened(nodes: Kept): number {
  const steps: Record<string, number> = { begin: 1, end: -1 };
  return findAll(nodes, 'w:fldChar').reduce(
    (sum, mark) => sum + (steps[valueOf(mark, 'w:fldCharType') ?? ''] ?? 0),
    0,
  );
}

export function atomsOf(paragraph: KeptNode): Atom[] {
  const groups: KeptNode[][] = [];
  let depth = 0;
  for (const node of without(paragraph.children, 'w:pPr').flatMap(singleRuns)) {
    if (depth > 0) groups.at(-1)?.push(node);
    else groups.push([node]);
    depth += fieldsOpened([node]);
  }
  return groups.map((nodes) => ({
    nodes,
    text: textOf(nodes),
    code:
      nodes.length > 1
        ? findAll(nodes, 'w:instrText')
            .map(({ text }) => text)
            .join('')
        : undefined,
  }));
}

function slice({ nodes: [run], text }: Atom, from: number, to?: number): Atom | undefined {
  const last = run?.children.at(-1);
  if (run?.name !== 'w:r' || last?.name !== 'w:t') return undefined;
  const part = { ...last, attributes: { 'xml:space': 'preserve' }, text: text.slice(from, to) };
  return { nodes: [{ ...run, children: run.children.with(-1, part) }], text: part.text };
}

/** Cuts after so many characters. A bookmark that ends at the cut stays before it, and a field or link stays whole. */
export function cut(atoms: Atom[], length: number): [Atom[], Atom[]] {
  let [index, passed] = [0, 0];
  for (let atom; (atom = atoms[index]) && passed < length; index++) {
    if (passed + atom.text.length > length) {
      const [head, tail] = [slice(atom, 0, length - passed), slice(atom, length - passed)];
      if (head && tail)
        return [
          [...atoms.slice(0, index), head],
          [tail, ...atoms.slice(index + 1)],
        ];
      break;
    }
    passed += atom.text.length;
  }
  const [before, after] = [atoms.slice(0, index), atoms.slice(index)];
  const begun = new Set<string | undefined>();
  const ended: Atom[] = [];
  for (const atom of length > 0 ? after : []) {
    const [node] = atom.nodes;
    if (!node || !isBookmarkEdge(node)) break;
    if (node.name === 'w:bookmarkStart') begun.add(valueOf(node, 'w:id'));
    else if (!begun.has(valueOf(node, 'w:id'))) ended.push(atom);
  }
  return [[...before, ...ended], after.filter((atom) => !ended.includes(atom))];
}

export function nodesOfAtoms(atoms: Atom[]): Kept {
  return atoms.flatMap(({ nodes }) => nodes);
}
