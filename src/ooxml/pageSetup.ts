import type { Page } from '../model/page';
import { copyOf, create, setProperty } from './elements';
import { NS } from './namespaces';
import { attribute, child } from './read/nodes';
import { parseMarkup } from './read/parse';
import { readPage } from './read/sections';
import { pageMargins, pageSize, sectionProperties, textColumns } from './section';
import type { Xml } from './xml';

const PROPERTY_ORDER =
  'headerReference footerReference footnotePr endnotePr type pgSz pgMar paperSrc pgBorders lnNumType pgNumType cols'.split(
    ' ',
  );

export function setInSection(section: Element, markup: Xml): Element {
  const property = create(section, markup);
  return setProperty(section, property, PROPERTY_ORDER.slice(0, PROPERTY_ORDER.indexOf(property.localName)));
}

export function applyPage(section: Element, page: Page): void {
  const before = readPage(section, page.gutterAtTop);
  const oldMargins = child(section, 'pgMar');
  setInSection(section, pageSize(page));
  const margins = setInSection(section, pageMargins(page));
  for (const [distance, side] of [
    ['header', 'top'],
    ['footer', 'bottom'],
  ] as const) {
    const kept = before.margins[side] <= page.margins[side] && attribute(oldMargins, distance);
    if (kept) margins.setAttributeNS(NS.w, `w:${distance}`, kept);
  }
  const { count, narrowest } = before.columns;
  if (count !== page.columns.count || narrowest !== page.columns.narrowest)
    setInSection(section, textColumns(page));
}

/** A copy of a `sectPr`, with this page. */
export function withPage(section: Element | undefined, page: Page): Element | undefined {
  if (!section) return parseMarkup([sectionProperties(page)])[0];
  const copy = copyOf(section);
  const distances = ['header', 'footer'].map((name) => [name, attribute(child(section, 'pgMar'), name)]);
  applyPage(copy, page);
  for (const [name, value] of distances)
    if (value) child(copy, 'pgMar')?.setAttributeNS(NS.w, `w:${name}`, value);
  return copy;
}
