import { NS } from '../ooxml/namespaces';
import { paragraph } from '../ooxml/paragraph';
import { attribute, child, descendants, outermost } from '../ooxml/read/nodes';
import { element } from '../ooxml/xml';
import { copyOf, create, ensureProperty, remove, setProperty } from '../ooxml/elements';

/** What belongs to one row alone: its merges, its role as a heading, and its tracked changes. */
// Not translated: element names.
const NOT_COPIED =
  'vMerge tblHeader ins del cellIns cellDel cellMerge trPrChange tcPrChange tblPrExChange'.split(' ');

function withPropertiesOf(original: Element, ...names: string[]): Element {
  const copy = create(original, element(`w:${original.localName}`));
  for (const properties of names.flatMap((name) => child(original, name) ?? []))
    copy.appendChild(copyOf(properties));
  for (const name of NOT_COPIED) descendants(copy, name).forEach(remove);
  return copy;
}

/** An empty row that looks like this one, not yet placed. */
export function emptyRowLike(original: Element): Element {
  const row = withPropertiesOf(original, 'tblPrEx', 'trPr');
  for (const cell of outermost(original, 'tc')) {
    row.appendChild(withPropertiesOf(cell, 'tcPr')).appendChild(create(row, paragraph()));
  }
  return row;
}

/** A picture must not part from its caption at a page break, nor be clipped by an exact height. */
export function fitRowForPicture(row: Element): void {
  const properties = ensureProperty(row, 'trPr', ['tblPrEx']);
  setProperty(properties, create(row, element('w:cantSplit')), [
    'cnfStyle',
    'divId',
    'gridBefore',
    'gridAfter',
    'wBefore',
    'wAfter',
  ]);
  const height = child(properties, 'trHeight');
  if (attribute(height, 'hRule') === 'exact') height?.setAttributeNS(NS.w, 'w:hRule', 'atLeast');
}
