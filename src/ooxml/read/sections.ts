import { twips } from '../../model/length';
import { PAPERS, SINGLE_COLUMN, type Page, type Side } from '../../model/page';
import { attribute, child, isTrue, numberAttribute, outermost } from './nodes';

/** The section break that this paragraph holds, if any. */
export function sectionBreakOf(paragraph: Element | undefined): Element | undefined {
  return child(paragraph, 'pPr', 'sectPr');
}

/** Each section's `sectPr`, in order. The last may be absent, and Word's defaults then apply. */
export function sectionsOf(body: Element): (Element | undefined)[] {
  return [...outermost(body, 'p').map(sectionBreakOf).filter(Boolean), child(body, 'sectPr')];
}

function readColumns(columns: Element | undefined): Page['columns'] {
  const count = Math.max(numberAttribute(columns, 'num') ?? 1, 1);
  const gap = twips(numberAttribute(columns, 'space') ?? SINGLE_COLUMN.gap);
  const widths = outermost(columns, 'col').flatMap((column) => numberAttribute(column, 'w') ?? []);
  if (isTrue(attribute(columns, 'equalWidth') ?? 'on') || widths.length < 2) return { count, gap };
  return { count: widths.length, gap, narrowest: twips(Math.min(...widths)) };
}

export function readPage(section: Element | undefined, gutterAtTop: boolean): Page {
  const [size, margins] = [child(section, 'pgSz'), child(section, 'pgMar')];
  const margin = (side: Side): Page['width'] =>
    twips(numberAttribute(margins, side) ?? PAPERS.letter.margins[side]);
  return {
    width: twips(numberAttribute(size, 'w') ?? PAPERS.letter.width),
    height: twips(numberAttribute(size, 'h') ?? PAPERS.letter.height),
    margins: { top: margin('top'), bottom: margin('bottom'), left: margin('left'), right: margin('right') },
    gutter: twips(numberAttribute(margins, 'gutter') ?? 0),
    gutterAtTop,
    columns: readColumns(child(section, 'cols')),
  };
}
