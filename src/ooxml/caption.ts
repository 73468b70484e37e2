import type { CaptionBlock } from '../layout/plan';
import type { Caption } from '../model/captions/caption';
import { blocksOnly, type Fragment } from './fragment';
import { FIELD_END, fieldStart, paragraph, RunWriter } from './paragraph';
import { styleIdOf, type UsedStyle } from './styles';
import { valued, type Xml } from './xml';

/** The label and the number: what a cross-reference shows. */
export function labelRuns({ lead, number }: Caption, runs = new RunWriter()): Xml[] {
  const field = (code: string | undefined, result: string): Xml[] =>
    code === undefined ? runs.write(result) : [...fieldStart(code), ...runs.write(result), FIELD_END];
  if (!number) return runs.write(lead);
  const { chapter, code, text, trail } = number;
  return [
    ...runs.write(lead),
    ...(chapter ? [...field(chapter.code, chapter.text), ...runs.write(chapter.separator)] : []),
    ...field(code, text),
    ...runs.write(trail),
  ];
}

export function captionStyle({ style }: Caption): UsedStyle {
  return style && style.name.toLowerCase() !== 'caption' ? { id: style.id, name: style.name } : 'Caption';
}

/** `format` is the paragraph's spacing and alignment in its cell. */
export function captionParagraph(block: CaptionBlock, format: Xml[]): Fragment {
  const { caption } = block;
  const [style, runs] = [captionStyle(caption), new RunWriter(block.format.rightToLeft)];
  const properties = [valued('w:pStyle', styleIdOf(style)), ...format];
  return blocksOnly([paragraph(properties, labelRuns(caption, runs), runs.write(caption.tail))], [style]);
}
