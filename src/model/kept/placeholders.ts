// Names in braces in a paragraph of the user's, which Word may have cut into runs anywhere.
import { nameKey } from '../values';
import { findAll, replaced, textOf, without, textNode, type Kept, type KeptNode } from './nodes';

export interface Placeholder {
  /** As typed, and as names are compared. */
  name: string;
  key: string;
  start: number;
  end: number;
}

/** What takes the place of a stretch of a paragraph's text. It gets the `w:rPr` of the stretch's first run. */
export interface Substitution extends Pick<Placeholder, 'start' | 'end'> {
  runs(format: Kept): Kept;
}

const LONGEST_NAME = 100;

/** Offsets count in this text. */
export function runText(paragraph: KeptNode): string {
  return findAll(paragraph.children, 'w:r')
    .map(({ children }) => textOf(children))
    .join('');
}

export function placeholdersIn(paragraph: KeptNode): Placeholder[] {
  return [...runText(paragraph).matchAll(/\{([^{}\t\n]+)\}/g)]
    .filter(([, name = '']) => name.trim() !== '' && name.length <= LONGEST_NAME)
    .map(({ 0: whole, 1: name = '', index }) => ({
      name,
      key: nameKey(name),
      start: index,
      end: index + whole.length,
    }));
}

/** The paragraph with these stretches replaced. They are in order. All else in it stays, bookmarks included. */
export function substituted(paragraph: KeptNode, substitutions: readonly Substitution[]): KeptNode {
  let offset = 0;
  function cut(run: KeptNode): Kept {
    const format = run.children.filter(({ name }) => name === 'w:rPr');
    const runs: KeptNode[] = [];
    const keep = (node: KeptNode): unknown => runs.push({ ...run, children: [...format, node] });
    for (const node of without(run.children, 'w:rPr')) {
      const text = textOf([node]);
      const [from, to] = [offset, (offset += text.length)];
      const met = substitutions.filter(({ start, end }) => start < to && end > from && from < to);
      if (met.length === 0) keep(node);
      let done = from;
      for (const each of met) {
        if (each.start > done) keep(textNode(text.slice(done - from, each.start - from)));
        if (each.start >= from) runs.push(...each.runs(format));
        done = each.end;
      }
      if (met.length > 0 && done < to) keep(textNode(text.slice(done - from)));
    }
    return runs;
  }
  if (substitutions.length === 0) return paragraph;
  return {
    ...paragraph,
    children: replaced(paragraph.children, (node) => (node.name === 'w:r' ? cut(node) : undefined)),
  };
}
