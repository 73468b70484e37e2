import {
  CELL_SPACING,
  type Block,
  type CellPlan,
  type ParagraphFormat,
  type PictureBlock,
  type TextBlock,
} from '../layout/plan';
import { named, without } from '../model/kept/nodes';
import { TWIPS_PER_POINT } from '../model/length';
import type { PreparedPicture } from '../model/media';
import { captionParagraph } from './caption';
import { joinFragments, blocksOnly, type Fragment } from './fragment';
import { keptFragment, keptParagraph } from './kept';
import { keptCaptionParagraph } from './keptCaption';
import { pictureRuns } from './keptPicture';
import { RunWriter } from './paragraph';
import { element, valued, type Xml } from './xml';

/** Where the writer gets each picture's bytes. */
export interface PreparedPictures {
  of(block: PictureBlock): PreparedPicture;
}

const EMPTY: Block = {
  kind: 'text',
  text: '',
  format: { alignment: 'center', before: CELL_SPACING, after: 0 },
};

/** An indent in characters, as East Asian documents have, wins over one in twips. */
const NO_INDENTS = element('w:ind', {
  'w:left': 0,
  'w:leftChars': 0,
  'w:right': 0,
  'w:rightChars': 0,
  'w:firstLine': 0,
  'w:firstLineChars': 0,
});
/** In a right-to-left paragraph, Word reads `left` as the side on which lines start. */
const MIRRORED = { left: 'right', center: 'center', right: 'left' };

/** States all that the document's Normal and Caption styles could do to spoil the layout. */
function cellFormat(format: ParagraphFormat, keepWithNext: boolean, endsList = false): Xml[] {
  const { alignment, before, after, rightToLeft } = format;
  const spacing = {
    'w:before': before,
    'w:beforeAutospacing': 0,
    'w:after': after,
    'w:afterAutospacing': 0,
    'w:line': 240,
    'w:lineRule': 'auto',
  };
  return [
    // In a table, Keep with next chains whole rows together.
    valued('w:keepNext', Number(keepWithNext)),
    valued('w:pageBreakBefore', 0),
    ...(endsList ? [element('w:numPr', {}, valued('w:numId', 0))] : []),
    ...(rightToLeft === undefined ? [] : [element('w:bidi', { 'w:val': rightToLeft ? undefined : 0 })]),
    valued('w:snapToGrid', 0),
    element('w:spacing', spacing),
    NO_INDENTS,
    valued('w:jc', rightToLeft ? MIRRORED[alignment] : alignment),
  ];
}

function textParagraph({ label = '', text, points, rule, format }: TextBlock, properties: Xml[]): Fragment {
  const size = points ? [valued('w:sz', 2 * points), valued('w:szCs', 2 * points)] : [];
  const runs = new RunWriter(format.rightToLeft);
  const content = [
    ...runs.write(label, [element('w:b'), element('w:bCs'), ...size]),
    ...runs.write(text, size),
  ];
  const own = [
    ...properties,
    rule &&
      element(
        'w:pBdr',
        {},
        element('w:bottom', {
          'w:val': 'single',
          'w:sz': 4,
          'w:space': rule.space / TWIPS_PER_POINT,
          'w:color': rule.colour,
        }),
      ),
    size.length > 0 && element('w:rPr', {}, size),
  ];
  return keptParagraph(
    format.kept,
    own.filter((each) => !!each),
    blocksOnly(content),
  );
}

function blockContent(block: Block, pictures: PreparedPictures, keepWithNext: boolean): Fragment {
  const chain = keepWithNext ? [valued('w:keepNext', 1)] : [];
  if (block.kind === 'kept') {
    const paragraphs = block.kept.map(({ children }) =>
      keptParagraph(named(children, 'w:pPr')?.children, chain, keptFragment(without(children, 'w:pPr'))),
    );
    return joinFragments(paragraphs);
  }
  const { kept, isKeptWhole } = block.format;
  // A style that numbers itself would put a second number before ours.
  const endsList = block.kind === 'caption' && !!block.caption.style?.list && !block.caption.listLabel;
  const format = isKeptWhole ? chain : cellFormat(block.format, keepWithNext, endsList);
  if (block.kind === 'picture') return keptParagraph(kept, format, pictureRuns(block, pictures.of(block)));
  if (block.kind === 'caption')
    return block.kept ? keptCaptionParagraph(block, block.kept, format) : captionParagraph(block, format);
  return textParagraph(block, format);
}

/** The paragraphs of one cell. */
export function cellContent(
  { blocks }: CellPlan,
  pictures: PreparedPictures,
  keepWithNext = false,
): Fragment {
  const shown = blocks.length > 0 ? blocks : [EMPTY];
  return joinFragments(shown.map((block) => blockContent(block, pictures, keepWithNext)));
}
