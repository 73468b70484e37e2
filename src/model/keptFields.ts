// The fields of a log that is in the document: paragraphs such as "Location: Roof".
import type { Carried } from './carried';
import { isNamed } from './fields';
import { findAll, isBookmarkEnd, keptNode, named, textOf, without, type Kept, type KeptNode } from './kept';
import { marksRound, runFormat, showing } from './keptCaption';
import { oneLine } from './words';

export interface KeptField {
  name: string;
  value: string;
  paragraph: KeptNode;
  /** The paragraphs below it that are no field. */
  further: KeptNode[];
}

const BOLD = ['w:b', 'w:bCs'];

function isBold(format: Kept): boolean {
  return findAll(format, 'w:b').length > 0;
}

/** Word gives a new paragraph the value's format, so a label that is not bold must be short to count as one. */
function labelIn(paragraph: KeptNode): string | undefined {
  const text = textOf([paragraph]);
  const first = paragraph.children.find((node) => textOf([node]) !== '');
  const own = first && isBold(runFormat([first])) ? textOf([first]) : '';
  return /\S\s*[:：]\s*$/.test(own) ? own : /^[^:：\n.]{1,30}[:：](\s+|$)/.exec(text)?.[0];
}

/** `above` are the paragraphs before the first field. */
export function fieldsIn(paragraphs: Kept): { above: KeptNode[]; fields: KeptField[] } {
  const [above, fields] = [[] as KeptNode[], [] as KeptField[]];
  const hasBoldLabels = paragraphs.some((each) => labelIn(each) && isBold(runFormat(each.children)));
  for (const paragraph of paragraphs) {
    const label = hasBoldLabels && !isBold(runFormat(paragraph.children)) ? undefined : labelIn(paragraph);
    const name = oneLine(label ?? '')
      .replace(/[:：]\s*$/, '')
      .trim();
    if (!label || !name || fields.some((field) => isNamed(field, name))) {
      (fields.at(-1)?.further ?? above).push(paragraph);
      continue;
    }
    const value = oneLine(textOf([paragraph]).slice(label.length)).trim();
    fields.push({ name, value, paragraph, further: [] });
  }
  return { above, fields };
}

/** Its values as the document shows them. */
export function valuesIn(carried: Carried | undefined): Record<string, string> {
  const { fields } = fieldsIn(carried?.fieldsCell?.paragraphs ?? []);
  return Object.fromEntries(fields.map(({ name, value }) => [name, value]));
}

/** The paragraph with another value, in the formats that it had and inside its bookmarks. */
export function withValue({ name, value: old, paragraph }: KeptField, value: string): KeptNode {
  if (value === old) return paragraph;
  const runs = without(paragraph.children, 'w:pPr');
  const label = labelIn(paragraph) ?? `${name}:`;
  const labelFormat = runFormat(runs);
  const plain = labelFormat.map((node) => ({ ...node, children: without(node.children, ...BOLD) }));
  const lastFormat = runFormat(runs.toReversed());
  const [before, after] = marksRound(runs);
  return keptNode('w:p', {}, [
    ...paragraph.children.filter((node) => node === named(paragraph.children, 'w:pPr')),
    ...before,
    ...showing(/\s$/.test(label) ? label : `${label} `, [], labelFormat),
    ...showing(value, [], isBold(lastFormat) ? plain : lastFormat),
    ...after,
  ]);
}

/** What must stay of a field that was removed, so that references to it hold. */
export function bookmarksOf({ paragraph }: KeptField): KeptNode[] {
  const marks = marksRound(without(paragraph.children, 'w:pPr')).flat().filter(isBookmarkEnd);
  return marks.length > 0 ? [keptNode('w:p', {}, marks)] : [];
}
