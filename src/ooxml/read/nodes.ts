import { NS } from '../namespaces';

const ELEMENT_NODE = 1;

export function isWord(node: Node | null | undefined, name: string): boolean {
  const element = node as Element | null | undefined;
  return element?.localName === name && element.namespaceURI === NS.w;
}

export function childElements(parent: Element | undefined): Element[] {
  const children: Element[] = [];
  for (let node = parent?.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === ELEMENT_NODE) children.push(node as Element);
  }
  return children;
}

/** Follows a path of WordprocessingML names down from `parent`. */
export function child(parent: Element | undefined, ...path: string[]): Element | undefined {
  let node: Node | null | undefined = parent;
  for (const name of path) {
    node = node?.firstChild;
    while (node && !isWord(node, name)) node = node.nextSibling;
  }
  return (node ?? undefined) as Element | undefined;
}

/** The outermost elements of these names, through wrappers such as content controls and revisions. */
export function outermost(parent: Element | undefined, ...names: string[]): Element[] {
  const found: Element[] = [];
  const search = (element: Element | undefined): void => {
    for (let node = element?.firstChild; node; node = node.nextSibling) {
      const each = node as Element;
      if (names.includes(each.localName) && each.namespaceURI === NS.w) found.push(each);
      else search(each);
    }
  };
  search(parent);
  return found;
}

export function descendants(parent: Element, name: string, namespace = NS.w): Element[] {
  return Array.from(parent.getElementsByTagNameNS(namespace, name));
}

export function ancestor(element: Element, name: string): Element | undefined {
  for (let node = element.parentNode; node; node = node.parentNode) {
    if (isWord(node, name)) return node as Element;
  }
  return undefined;
}

export function attribute(element: Element | undefined, name = 'val'): string | undefined {
  return element?.getAttributeNS(NS.w, name) || undefined;
}

const TWIPS_IN: Record<string, number> = {
  '': 1,
  pt: 20,
  pc: 240,
  pi: 240,
  in: 1440,
  cm: 1440 / 2.54,
  mm: 144 / 2.54,
};

/** Lengths are plain twips, or from some writers a measure such as `2.5cm`. */
export function twipsOf(length: string): number | undefined {
  const [, digits, unit = ''] = /^(-?[\d.]+)([a-z]*)$/.exec(length) ?? [];
  const value = Math.round(Number(digits) * (TWIPS_IN[unit] ?? NaN));
  return Number.isNaN(value) ? undefined : value;
}

export function numberAttribute(element: Element | undefined, name = 'val'): number | undefined {
  return twipsOf(attribute(element, name) ?? '');
}

export function isTrue(value: string | undefined): boolean {
  return value === '1' || value === 'true' || value === 'on';
}

/** A switch such as `<w:titlePg/>` is on unless its value says otherwise. */
export function isOn(element: Element | undefined): boolean {
  return element !== undefined && isTrue(attribute(element) ?? 'on');
}

export function containsPicture(element: Element): boolean {
  return ['drawing', 'pict', 'object'].some((name) => descendants(element, name).length > 0);
}
