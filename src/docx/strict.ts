import { parseXml, serializeXml } from '#dom';
import { NS } from '../ooxml/namespaces';
import { childElements, isTrue, twipsOf } from '../ooxml/read/nodes';
import { partText } from '../ooxml/read/package';
import { partBytes } from '../ooxml/elements';

/** Strict Open XML is the ordinary kind with other namespaces, and other ways to write some values. */

const STRICT = 'http://purl.oclc.org/ooxml/';
const WORD_2010 = 'http://schemas.microsoft.com/office/word/2010/';
const TAG = /<!\[CDATA\[[^]*?\]\]>|<!--[^]*?-->|<[^"'<>]*(?:(?:"[^"<]*"|'[^'<]*')[^"'<>]*)*>/g;
const ATTRIBUTE = /([\w:.-]+)(\s*=\s*)("[^"]*"|'[^']*')/g;

const HALF_POINTS = /^(sz|szCs|kern|position|hps|hpsRaise|hpsBaseText|size)$/;
/** The elements and attributes whose values are the user's words, whatever they look like. */
const WORDS =
  /^(name|descr|title|alias|tag|author|initials|instr|tooltip|anchor|docVar|lvlText|listItem|listEntry|default|result|aliases|(tbl)?(Caption|Description)|\w*Style(Link)?|styleId|basedOn|next|link|(help|status)Text|typeface)$/;
const SIDES = new Map([
  ['start', 'left'],
  ['end', 'right'],
  ['startChars', 'leftChars'],
  ['endChars', 'rightChars'],
]);
const CONDITIONS =
  'firstRow lastRow firstColumn lastColumn oddVBand evenVBand oddHBand evenHBand firstRowLastColumn firstRowFirstColumn lastRowLastColumn lastRowFirstColumn';
/** Strict writes these in the namespace of the drawing. All inside one belongs to the same family. */
const SHAPE_FAMILIES = new Map([
  ['wsp', { prefix: 'wps', uri: `${WORD_2010}wordprocessingShape` }],
  ['wgp', { prefix: 'wpg', uri: `${WORD_2010}wordprocessingGroup` }],
  ['wpc', { prefix: 'wpc', uri: `${WORD_2010}wordprocessingCanvas` }],
]);

function ordinaryUri(strict: string): string {
  const [family, ...rest] = strict.slice(STRICT.length).split('/');
  const path = rest.join('/').replace(/(custom|extended)Properties$/, '$1-properties');
  return `http://schemas.openxmlformats.org/${path.includes('metadata/') ? 'package' : family}/2006/${path}`;
}

/** On the text, since a parsed element cannot change its namespace. An address in the user's words stays. */
function withOrdinaryNamespaces(xml: string): string {
  const swap = (whole: string, name: string, equals: string, quoted: string): string =>
    /^(xmlns(:.+)?|Type|(.+:)?uri)$/.test(name) && quoted.startsWith(STRICT, 1)
      ? `${name}${equals}"${ordinaryUri(quoted.slice(1, -1))}"`
      : whole;
  return xml.replace(TAG, (tag) =>
    tag[1] !== '!' && tag.includes(STRICT) ? tag.replace(ATTRIBUTE, swap) : tag,
  );
}

/** A length with a unit, or a percentage, as the bare number that this element has in an ordinary document. */
function bareNumber({ namespaceURI, localName }: Element, name: string, value: string): number | undefined {
  const isWordMarkup = namespaceURI === NS.w || !!namespaceURI?.endsWith('/math');
  if (/^-?[\d.]+%$/.test(value)) {
    const isWidth = isWordMarkup && name === 'w';
    const isWhole = isWordMarkup || namespaceURI?.endsWith('/chart');
    return parseFloat(value) * (isWidth ? 50 : isWhole ? 1 : 1000);
  }
  const twips = /^-?[\d.]+[a-z]{2}$/.test(value) ? twipsOf(value) : undefined;
  if (twips === undefined) return undefined;
  if (isWordMarkup) return HALF_POINTS.test(localName) ? twips / 10 : twips;
  return localName.endsWith('Pr') && name === 'spc' ? twips * 5 : twips * 635;
}

function convertValues(element: Element): void {
  const { namespaceURI, localName } = element;
  const isWordMarkup = namespaceURI === NS.w;
  if (!/^http:\/\/schemas\.(openxmlformats\.org|microsoft\.com)\//.test(namespaceURI ?? '')) return;
  for (const attribute of Array.from(element.attributes)) {
    const { localName: name, value } = attribute;
    if (WORDS.test(name) || WORDS.test(localName)) continue;
    const number = bareNumber(element, name, value);
    let converted = number === undefined ? value : String(Math.round(number));
    if (isWordMarkup && name === 'val' && /^(jc|lvlJc|tab)$/.test(localName))
      converted = SIDES.get(value) ?? value;
    const side = isWordMarkup && localName === 'ind' ? SIDES.get(name) : undefined;
    if (side) element.removeAttributeNode(attribute);
    if (side || converted !== value)
      element.setAttributeNS(attribute.namespaceURI, attribute.name.replace(/\w+$/, side ?? name), converted);
  }
  if (/^pct(Width|Height|Pos[HV]Offset)$/.test(localName) && element.textContent.endsWith('%'))
    element.textContent = String(Math.round(parseFloat(element.textContent) * 1000));
  if (isWordMarkup && localName === 'cnfStyle' && !element.hasAttributeNS(NS.w, 'val')) {
    const bits = CONDITIONS.split(' ').map((name) =>
      Number(isTrue(element.getAttributeNS(NS.w, name) ?? '')),
    );
    element.setAttributeNS(NS.w, `${element.prefix}:val`, bits.join(''));
  }
}

function renamed(element: Element, uri: string, name: string): Element {
  const next = element.ownerDocument.createElementNS(uri, name);
  for (const { namespaceURI, name, value } of Array.from(element.attributes))
    next.setAttributeNS(namespaceURI, name, value);
  while (element.firstChild) next.appendChild(element.firstChild);
  element.parentNode?.replaceChild(next, element);
  return next;
}

function convert(original: Element, outerFamily?: { prefix: string; uri: string }): void {
  const { namespaceURI, localName, prefix } = original;
  convertValues(original);
  let [element, family] = [original, outerFamily];
  const side = namespaceURI === NS.w ? SIDES.get(localName) : undefined;
  if (side && /(Borders|Mar)$/.test((original.parentNode as Element).localName)) {
    element = renamed(original, NS.w, `${prefix}:${side}`);
  } else if (localName === 'txbxContent') {
    if (namespaceURI !== NS.w) element = renamed(original, NS.w, 'w:txbxContent');
    family = undefined;
  } else if (namespaceURI === NS.wp) {
    family = SHAPE_FAMILIES.get(localName) ?? family;
    if (family) element = renamed(original, family.uri, `${family.prefix}:${localName}`);
  }
  for (const each of childElements(element)) convert(each, family);
}

export function isStrict(files: Record<string, Uint8Array>): boolean {
  const relationships = files['_rels/.rels'];
  return (
    !!relationships &&
    partText(relationships).includes(`${STRICT}officeDocument/relationships/officeDocument`)
  );
}

/** The parts of a Strict document as those of an ordinary one. */
export function fromStrict(files: Record<string, Uint8Array>): Record<string, Uint8Array> {
  const converted = Object.entries(files).map(([name, bytes]): [string, Uint8Array] => {
    const xml = /\.(xml|rels)$/i.test(name) ? partText(bytes) : '';
    if (!xml.includes(STRICT)) return [name, bytes];
    const root = parseXml(withOrdinaryNamespaces(xml)).documentElement;
    root.removeAttributeNS(NS.w, 'conformance');
    convert(root);
    return [name, partBytes({ markup: serializeXml(root) })];
  });
  return Object.fromEntries(converted);
}
