// The fields of a log that is in the document: paragraphs such as "Location: Roof".
import type { Field } from '../settings';
import { nameKey } from '../values';
import { oneLine } from '../words';
import { marksRound, runFormat, showing } from './caption';
import type { Carried } from './carried';
import {
  findAll,
  isBookmarkEdge,
  isSwitchedOn,
  keptNode,
  named,
  textOf,
  without,
  type Kept,
  type KeptNode,
} from './nodes';

export interface KeptField {
  name: string;
  /** The name with its colon, as the paragraph has it. */
  label: string;
  value: string;
  paragraph: KeptNode;
  /** The paragraphs below it that are no field. */
  further: KeptNode[];
}

const BOLD = ['w:b', 'w:bCs'];

function isBold(format: Kept): boolean {
  return isSwitchedOn(findAll(format, 'w:b')[0]);
}

/** Word splits a label over runs, and makes bold what is typed straight after it. */
function boldLabelIn({ children }: KeptNode): string | undefined {
  const shown = children.filter((node) => textOf([node]) !== '');
  const end = shown.findIndex((node) => !isBold(runFormat([node])));
  const bold = textOf(end < 0 ? shown : shown.slice(0, end));
  if (bold.trim() === '') return undefined;
  if (/[:：]$/.test(bold.trimEnd())) return bold;
  const [colon] = /^\s*[:：]\s*/.exec(textOf(shown).slice(bold.length)) ?? [];
  return colon ? bold + colon : /^.{1,60}?[:：](\s+|$)/.exec(bold)?.[0];
}

/** Only a short one tells a field from a sentence with a colon. */
function plainLabelIn(paragraph: KeptNode): string | undefined {
  return /^[^:：\n.]{1,30}\.?[:：](\s+|$)/.exec(textOf([paragraph]))?.[0];
}

/** `above` are the paragraphs before the first field. */
export function fieldsIn(paragraphs: Kept): { above: KeptNode[]; fields: KeptField[] } {
  const [above, fields] = [[] as KeptNode[], [] as KeptField[]];
  const bold = paragraphs.map(boldLabelIn);
  const labels = bold.some(Boolean) ? bold : paragraphs.map(plainLabelIn);
  const seen = new Set<string>();
  for (const [index, paragraph] of paragraphs.entries()) {
    const label = labels[index] ?? '';
    const name = oneLine(label).trim().slice(0, -1).trim();
    if (!name || seen.has(nameKey(name))) {
      (fields.at(-1)?.further ?? above).push(paragraph);
      continue;
    }
    seen.add(nameKey(name));
    const value = oneLine(textOf([paragraph]).slice(label.length)).trim();
    fields.push({ name, label, value, paragraph, further: [] });
  }
  return { above, fields };
}

/** Its values as the document shows them. */
export function valuesIn(carried: Carried | undefined): Record<string, string> {
  const { fields } = fieldsIn(carried?.fieldsCell?.paragraphs ?? []);
  return Object.fromEntries(fields.map(({ name, value }) => [name, value]));
}

/** Whether a value that is blank in the document stays so. It does until the user gives the field another template. */
export function staysAsRead(
  { carried }: { carried?: Carried },
  field: Field,
  read: Field | undefined,
): boolean {
  return !!carried?.fieldsCell && read?.template === field.template;
}

/** The paragraph with another label and value, in the formats that it had and inside its bookmarks. */
export function rewritten({ paragraph }: KeptField, label: string, value: string): KeptNode {
  const runs = without(paragraph.children, 'w:pPr');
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
  const marks = marksRound(without(paragraph.children, 'w:pPr')).flat().filter(isBookmarkEdge);
  return marks.length > 0 ? [keptNode('w:p', {}, marks)] : [];
}
