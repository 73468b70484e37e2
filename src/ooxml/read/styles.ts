import { attribute, child, isTrue, numberAttribute, outermost } from './nodes';

/** By name, because ids are localized: the style named "caption" has the id `Beschriftung` in German. */
export function styleNamed(styles: Element | undefined, name: string): Element | undefined {
  return outermost(styles, 'style').find(
    (style) =>
      attribute(style, 'type') === 'paragraph' &&
      attribute(child(style, 'name'))?.toLowerCase() === name.toLowerCase(),
  );
}

export function styleWithId(styles: Element | undefined, id: string | undefined): Element | undefined {
  return id === undefined
    ? undefined
    : outermost(styles, 'style').find((style) => attribute(style, 'styleId') === id);
}

export function defaultParagraphStyle(styles: Element | undefined): Element | undefined {
  return outermost(styles, 'style').find(
    (style) => attribute(style, 'type') === 'paragraph' && isTrue(attribute(style, 'default')),
  );
}

/** A style and those that it is based on, nearest first. */
export function styleChain(styles: Element | undefined, style: Element | undefined): Element[] {
  const chain: Element[] = [];
  for (
    let next = style;
    next && !chain.includes(next);
    next = styleWithId(styles, attribute(child(next, 'basedOn')))
  ) {
    chain.push(next);
  }
  return chain;
}

/** Undefined where the document has no Caption style yet. */
export function captionPoints(styles: Element | undefined): number | undefined {
  const caption = styleNamed(styles, 'caption');
  if (!caption) return undefined;
  const halfPoints = [...styleChain(styles, caption), child(styles, 'docDefaults', 'rPrDefault')]
    .map((source) => numberAttribute(child(source, 'rPr', 'sz')))
    .find((size) => size !== undefined);
  return halfPoints && halfPoints / 2;
}

/** Looks styles up at a cost that grows with neither their number nor that of the paragraphs. */
export class StyleSheet {
  readonly paragraphStyles: { id: string; name: string }[] = [];
  readonly defaultId: string | undefined;
  private readonly byId = new Map<string | undefined, Element>();
  private readonly names = new Map<string | undefined, string>();
  private readonly found = new Map<string, Element | undefined>();
  private readonly defaults: Element | undefined;

  constructor(styles: Element | undefined) {
    this.defaults = child(styles, 'docDefaults');
    this.defaultId = attribute(defaultParagraphStyle(styles), 'styleId');
    for (const style of outermost(styles, 'style')) {
      const id = attribute(style, 'styleId');
      if (id === undefined) continue;
      this.byId.set(id, style);
      if (attribute(style, 'type') !== 'paragraph') continue;
      const name = attribute(child(style, 'name')) ?? id;
      this.names.set(id, name);
      this.paragraphStyles.push({ id, name });
    }
  }

  /** Undefined for the default style, which is also what a paragraph with an unknown one has. */
  nameOf(id: string | undefined): string | undefined {
    return id === this.defaultId ? undefined : this.names.get(id);
  }

  /** A property, such as `pPr`, `bidi`, from this style, one that it is based on, or the document's defaults. */
  property(id: string | undefined, group: 'pPr' | 'rPr', ...path: string[]): Element | undefined {
    const key = `${group} ${path.join(' ')} ${id}`;
    if (!this.found.has(key)) this.found.set(key, this.properties(id, group, ...path)[0]);
    return this.found.get(key);
  }

  /** Each statement of a property whose attributes are inherited one by one, nearest first. */
  properties(id: string | undefined, group: 'pPr' | 'rPr', ...path: string[]): Element[] {
    const chain = new Set<Element>();
    let style = this.byId.get(id) ?? this.byId.get(this.defaultId);
    for (; style && !chain.has(style); style = this.byId.get(attribute(child(style, 'basedOn'))))
      chain.add(style);
    return [...chain, child(this.defaults, `${group}Default`)].flatMap(
      (each) => child(each, group, ...path) ?? [],
    );
  }

  points(id: string | undefined): number | undefined {
    const halfPoints = numberAttribute(this.property(id, 'rPr', 'sz'));
    return halfPoints && halfPoints / 2;
  }
}
