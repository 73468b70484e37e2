import type { CaptionBlock } from '../layout/plan';
import type { Fragment } from './fragment';
import { blocksOnly, FIELD_END, fieldStart, paragraph, textRun } from './paragraph';
import { valued, type Xml } from './xml';

/** `format` is the paragraph's spacing and alignment in its cell. */
export function captionParagraph({ caption }: CaptionBlock, format: Xml[]): Fragment {
  const { lead, number, tail } = caption;
  const field = number && [
    fieldStart(`SEQ ${number.sequence} \\* ARABIC${number.restart ? ` \\r ${number.value}` : ''}`),
    textRun(String(number.value)),
    FIELD_END,
  ];
  const properties = [valued('w:pStyle', 'Caption'), ...format];
  return blocksOnly([paragraph(properties, textRun(lead), field, textRun(tail))], ['Caption']);
}
