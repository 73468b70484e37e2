import type { Page } from '../model/page';
import { paragraph } from './paragraph';
import { element, valued, type Xml } from './xml';

const HEADER_DISTANCE = 720;

export function pageSize({ width, height }: Page): Xml {
  return element('w:pgSz', {
    'w:w': width,
    'w:h': height,
    'w:orient': width > height ? 'landscape' : undefined,
  });
}

export function pageMargins({ margins: { top, right, bottom, left }, gutter, bands }: Page): Xml {
  // A header that starts too near the margin's end would push the text down.
  const distance = (margin: number, own: number = HEADER_DISTANCE): number =>
    Math.min(own, Math.floor(Math.abs(margin) / 2));
  return element('w:pgMar', {
    'w:top': top,
    'w:right': right,
    'w:bottom': bottom,
    'w:left': left,
    'w:header': distance(top, bands?.header.distance),
    'w:footer': distance(bottom, bands?.footer.distance),
    'w:gutter': gutter,
  });
}

export function textColumns({ columns: { count, gap } }: Page): Xml {
  return element('w:cols', { 'w:num': count > 1 ? count : undefined, 'w:space': gap });
}

export const NEXT_PAGE = valued('w:type', 'nextPage');

/** With no header or footer references, a section shows those of the section before it. */
export function sectionProperties(page: Page, numberFormat?: string): Xml {
  const numbers = numberFormat && element('w:pgNumType', { 'w:fmt': numberFormat });
  const direction = page.rightToLeft && element('w:bidi');
  const setup = [NEXT_PAGE, pageSize(page), pageMargins(page), numbers, textColumns(page), direction];
  return element('w:sectPr', {}, setup);
}

/** One point high, so that a section break fits under a full page. */
export function sectionEnd(properties: Xml): Xml {
  const spacing = element('w:spacing', { 'w:before': 0, 'w:after': 0, 'w:line': 20, 'w:lineRule': 'exact' });
  return paragraph([spacing, properties]);
}
