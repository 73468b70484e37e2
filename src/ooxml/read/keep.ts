import { keptNode, type Kept, type KeptNode, type Link } from '../../model/kept/nodes';
import type { Media } from '../../model/media';
import { NS } from '../namespaces';
import { attribute, child, childElements, outermost } from './nodes';

/** A part of the package, or an address outside it. */
export type Target = Link | { name: string; type: string; bytes: Uint8Array };

/** What a piece of a document's body refers to. */
export interface Resources {
  styles: Element | undefined;
  numbering: Element | undefined;
  /** By relationship id. */
  target(id: string): Target | undefined;
}

const XMLNS = 'http://www.w3.org/2000/xmlns/';
const PREFIXES = new Map<string | null, string>([
  ...(['w', 'r', 'wp', 'a', 'pic', 'v', 'mc'] as const).map((prefix) => [NS[prefix], prefix] as const),
  ['http://www.w3.org/XML/1998/namespace', 'xml'],
]);
/** The root of each part that we write declares these. */
const DECLARED: ReadonlySet<string> = new Set(['w', 'r', 'wp', 'xml']);
/** Word's own notes on editing sessions, spelling and layout, which it makes afresh. */
const PASSING_ELEMENTS = new Set(['proofErr', 'lastRenderedPageBreak', 'cnfStyle', 'rsid']);
const PASSING_ATTRIBUTES = /^(rsid.*|paraId|textId|anchorId|editId|Ignorable|displacedByCustomXml)$/;
const STYLE_REFERENCES = new Set(['w:pStyle', 'w:rStyle', 'w:tblStyle']);
const HOLDS_TEXT = new Set(['t', 'instrText']);

export function isPassing({ localName }: Element): boolean {
  return PASSING_ELEMENTS.has(localName);
}

export function lastingAttributes(element: Element): Attr[] {
  return Array.from(element.attributes).filter(
    ({ localName, namespaceURI }) => namespaceURI !== XMLNS && !PASSING_ATTRIBUTES.test(localName),
  );
}

/** A simple field as a complex one, so that one shape is left to deal with. */
function complexField({ attributes, children }: KeptNode): Kept {
  const format = children[0]?.children.filter(({ name }) => name === 'w:rPr') ?? [];
  const run = (content: KeptNode): KeptNode => keptNode('w:r', {}, [...format, content]);
  const mark = (type: string, more = {}): KeptNode =>
    run(keptNode('w:fldChar', { 'w:fldCharType': type, ...more }));
  const { 'w:instr': code, ...switches } = attributes;
  const instruction = { ...keptNode('w:instrText', { 'xml:space': 'preserve' }), text: code as string };
  return [mark('begin', switches), run(instruction), mark('separate'), ...children, mark('end')];
}

/** Takes XML out of a document. `targets` has what each relationship id in it stands for. */
export class Keeper {
  private readonly styles: Map<string | undefined, Element>;
  private readonly definitions = new Map<string, Kept>();

  constructor(
    private readonly resources: Omit<Resources, 'target'>,
    private readonly targets: ReadonlyMap<string, Media | Link>,
  ) {
    this.styles = new Map(
      outermost(resources.styles, 'style').map((each) => [attribute(each, 'styleId'), each]),
    );
  }

  keep(elements: Element[], declared = DECLARED): Kept {
    return elements.flatMap((element) => {
      if (isPassing(element)) return [];
      const node = this.node(element, declared);
      return node.name === 'w:fldSimple' ? complexField(node) : node;
    });
  }

  private node(element: Element, inherited: ReadonlySet<string>): KeptNode {
    const attributes: Record<string, string | Media | Link> = {};
    let declared = inherited;
    function declare(prefix: string, namespace: string | null): void {
      if (declared.has(prefix) || !namespace) return;
      attributes[`xmlns:${prefix}`] = namespace;
      declared = new Set(declared).add(prefix);
    }
    function nameOf({ namespaceURI, prefix: own, localName }: Element | Attr): string {
      if (!namespaceURI) return localName;
      const prefix = PREFIXES.get(namespaceURI) ?? own ?? `ns${localName}`;
      declare(prefix, namespaceURI);
      return `${prefix}:${localName}`;
    }

    const name = nameOf(element);
    for (const each of lastingAttributes(element)) {
      attributes[nameOf(each)] = (each.namespaceURI === NS.r && this.targets.get(each.value)) || each.value;
      if (each.name === 'Requires')
        for (const prefix of each.value.split(' ')) declare(prefix, element.lookupNamespaceURI(prefix));
    }
    const elements = childElements(element);
    // Runs and paragraphs get cut apart, so none may rely on a declaration above it.
    const children = this.keep(elements, name.startsWith('w:') ? DECLARED : declared);
    const node: KeptNode = { name, attributes, children };
    if (
      HOLDS_TEXT.has(element.localName) ||
      (elements.length === 0 && element.firstChild && !name.startsWith('w:'))
    )
      node.text = element.textContent;
    if (STYLE_REFERENCES.has(name)) node.definitions = this.style(attribute(element));
    if (name === 'w:numId') node.definitions = this.list(attribute(element));
    return node;
  }

  private once(key: string, read: () => Kept): Kept {
    if (!this.definitions.has(key)) {
      // A style and its list can refer to each other.
      this.definitions.set(key, []);
      this.definitions.set(key, read());
    }
    return this.definitions.get(key) ?? [];
  }

  /** With the styles that it is based on. */
  private style(id: string | undefined): Kept {
    const style = this.styles.get(id);
    if (!style) return [];
    return this.once(`style:${id}`, () => [
      ...this.style(attribute(child(style, 'basedOn'))),
      ...this.keep([style]),
    ]);
  }

  private list(id: string | undefined): Kept {
    const find = (name: string, key: string, value: string | undefined): Element[] =>
      outermost(this.resources.numbering, name).filter((each) => attribute(each, key) === value);
    return this.once(`list:${id}`, () => {
      const lists = find('num', 'numId', id);
      return this.keep([
        ...find('abstractNum', 'abstractNumId', attribute(child(lists[0], 'abstractNumId'))),
        ...lists,
      ]);
    });
  }
}
