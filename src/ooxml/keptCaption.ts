import type { CaptionBlock } from '../layout/plan';
import { labelNodes, marksRound, runFormat } from '../model/kept/caption';
import type { Kept } from '../model/kept/nodes';
import { captionStyle, labelRuns } from './caption';
import { joinFragments, blocksOnly, type Fragment } from './fragment';
import { keptFragment, keptParagraph } from './kept';
import { RunWriter } from './paragraph';
import { styleIdOf } from './styles';
import { element, valued, type Content, type Xml } from './xml';

function insideMarks(nodes: Kept, runs: Fragment): Fragment {
  const [before, after] = marksRound(nodes);
  return joinFragments([keptFragment(before), runs, keptFragment(after)]);
}

/** Every run of the field has the format, so that the result keeps it when Word updates the field. */
function numberField(code: string, result: string, model: Kept): Fragment {
  const format = keptFragment(runFormat(model));
  const run = (content: Content): Xml => element('w:r', {}, format.blocks, content);
  const mark = (type: string): Xml => run(element('w:fldChar', { 'w:fldCharType': type }));
  const instruction = run(element('w:instrText', { 'xml:space': 'preserve' }, ` ${code} `));
  return {
    ...format,
    blocks: [mark('begin'), instruction, mark('separate'), run(element('w:t', {}, result)), mark('end')],
  };
}

type Runs = NonNullable<CaptionBlock['kept']>;

function keptLabel({ caption, format }: CaptionBlock, kept: Runs): Fragment {
  if (kept.label === 'kept') return keptFragment(labelNodes(kept));
  if (kept.label === 'new' || !caption.number)
    return insideMarks(labelNodes(kept), blocksOnly(labelRuns(caption, new RunWriter(format.rightToLeft))));
  const field = numberField(caption.number.code, caption.number.text, kept.number);
  return joinFragments([keptFragment(kept.lead), insideMarks(kept.number, field), keptFragment(kept.trail)]);
}

/** A caption in a table that is being edited. It has a style only where the user chose another. */
export function keptCaptionParagraph(block: CaptionBlock, kept: Runs, format: Xml[]): Fragment {
  const styles = block.caption.style ? [captionStyle(block.caption)] : [];
  const runs = joinFragments([
    blocksOnly([], styles),
    keptLabel(block, kept),
    keptFragment([...kept.separator, ...kept.text]),
  ]);
  return keptParagraph(
    block.format.kept,
    [...styles.map((style) => valued('w:pStyle', styleIdOf(style))), ...format],
    runs,
  );
}
