// Runs in the format of the placeholder that they replace.
import { keptNode, named, textNode, type Kept, type KeptNode } from '../../model/kept/nodes';

const CHARACTERS = new Map(Object.entries({ '\t': 'w:tab', '\v': 'w:br', '\u001e': 'w:noBreakHyphen' }));
const RIGHT_TO_LEFT = /^\P{L}*[\p{Script=Hebrew}\p{Script=Arabic}]/u;

export function run(format: Kept, content: KeptNode[]): KeptNode {
  return keptNode('w:r', {}, [...format, ...content]);
}

export function textRuns(text: string, format: Kept): Kept {
  const content = text
    .split(/(\p{Cc})/u)
    .filter(Boolean)
    .map((part) => (CHARACTERS.has(part) ? keptNode(CHARACTERS.get(part) ?? '') : textNode(part)));
  return text ? [run(format, content)] : [];
}

/** Every run has the format, so that the result keeps it when Word updates the field. */
export function fieldRuns(code: string | undefined, result: string, format: Kept): Kept {
  if (code === undefined) return textRuns(result, format);
  const mark = (type: string): KeptNode => run(format, [keptNode('w:fldChar', { 'w:fldCharType': type })]);
  const instruction = run(format, [{ ...textNode(` ${code} `), name: 'w:instrText' }]);
  return [mark('begin'), instruction, mark('separate'), ...textRuns(result, format), mark('end')];
}

/** Word orders right-to-left text by a mark on its run, which a placeholder in Latin letters lacks. */
export function directed(text: string, format: Kept): Kept {
  const own = format[0]?.children ?? [];
  if (!RIGHT_TO_LEFT.test(text) || named(own, 'w:rtl')) return format;
  const later = own.findIndex(({ name }) =>
    /^w:(cs|em|lang|eastAsianLayout|specVanish|oMath)$|^w14:/.test(name),
  );
  return [keptNode('w:rPr', {}, own.toSpliced(later < 0 ? own.length : later, 0, keptNode('w:rtl')))];
}
