import { child, childElements } from './read/nodes';
import { parseMarkup } from './read/parse';
import { element, XML_DECLARATION, type Xml } from './xml';

export function partBytes({ markup }: Xml): Uint8Array {
  return new TextEncoder().encode(XML_DECLARATION + markup);
}

/** Our markup as elements that belong to the same XML document as `neighbour`. */
export function createAll(neighbour: Element, markup: Xml[]): Element[] {
  return parseMarkup(markup).map((each) => neighbour.ownerDocument.importNode(each, true));
}

export function create(neighbour: Element, markup: Xml): Element {
  const [created] = createAll(neighbour, [markup]);
  if (!created) throw new Error('The markup holds no element');
  return created;
}

export function append(parent: Element, ...markup: Xml[]): void {
  for (const each of createAll(parent, markup)) parent.appendChild(each);
}

export function copyOf(original: Element): Element {
  return original.cloneNode(true) as Element;
}

export function remove(node: Node | undefined): void {
  node?.parentNode?.removeChild(node);
}

export function insertBefore(reference: Element, ...elements: Element[]): void {
  for (const each of elements) reference.parentNode?.insertBefore(each, reference);
}

export function insertAfter(reference: Element, ...elements: Element[]): void {
  const next = reference.nextSibling;
  for (const each of elements) reference.parentNode?.insertBefore(each, next);
}

/** The schema fixes the order of properties: `earlier` names those that go before this one. */
export function setProperty(parent: Element, property: Element, earlier: string[] = []): Element {
  remove(child(parent, property.localName));
  const next = childElements(parent).find(({ localName }) => !earlier.includes(localName));
  return parent.insertBefore(property, next ?? null);
}

export function ensureProperty(parent: Element, name: string, earlier: string[] = []): Element {
  return child(parent, name) ?? setProperty(parent, create(parent, element(`w:${name}`)), earlier);
}
