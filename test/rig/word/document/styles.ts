import { contentTypeFor, partRoot } from './package';
import { parse, type Element } from './xml';

const GERMAN = {
  Normal: 'Standard',
  Caption: 'Beschriftung',
  Heading: 'Überschrift',
  Title: 'Titel',
  'Table Of Figures': 'Abbildungsverzeichnis',
  'List Paragraph': 'Listenabsatz',
};
const STYLE_LINKS = ['w:basedOn', 'w:next', 'w:link'];

const idOf = (style: Element) => style.attributes['w:styleId'];
const fileName = (style: Element) => style.value('w:name')?.toLowerCase() ?? '';

/** The document's styles. A file holds built-in names in English; Word shows them in its own language. */
export class Styles {
  #package;
  #mainPart;
  #quirks;
  #element: Element | undefined;
  #defaults: Record<string, Element> = {};
  #byId: Map<string, Element> | undefined;

  constructor(docx, mainPart, quirks) {
    this.#package = docx;
    this.#mainPart = mainPart;
    this.#quirks = quirks;
  }

  get root(): Element {
    if (this.#element) return this.#element;
    const [part] = this.#package.related(this.#mainPart, 'styles');
    if (part) return (this.#element = this.#package.xml(part));
    this.#package.add('word/styles.xml', contentTypeFor('styles'), partRoot('styles', ''));
    this.#package.relate(this.#mainPart, 'styles', 'word/styles.xml');
    return this.root;
  }

  get #index() {
    return (this.#byId ??= new Map(this.root.all('w:style').map((each) => [idOf(each), each])));
  }

  get all() {
    return [...this.#index.values()];
  }

  /** The default styles, those that the markup names, and those that they are based on. */
  usedIn(markup: string) {
    const ids = [...markup.matchAll(/<w:(?:p|r|tbl)Style w:val="([^"]*)"/g)].map(([, id]) => id);
    const used = new Set([
      this.find(undefined),
      this.find(undefined, 'table'),
      ...ids.map((id) => this.find(id)),
    ]);
    for (const style of used) used.add(style && this.#index.get(style.value('w:basedOn')));
    return [...used].filter(Boolean);
  }

  #add(style: Element) {
    this.root.append(style);
    this.#index.set(idOf(style), style);
    return style;
  }

  /** The style with this id, or the default one of its type. */
  find(id, type = 'paragraph') {
    const isDefault = ({ attributes }) => attributes['w:type'] === type && attributes['w:default'];
    return this.#index.get(id) ?? (this.#defaults[type] ??= this.all.find(isDefault));
  }

  localName(style?: Element) {
    const name = style?.value('w:name') ?? 'Normal';
    if (style?.attributes['w:customStyle']) return name;
    const english = name.replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
    if (this.#quirks.language !== 'de-DE') return english.replace(' Of ', ' of ');
    return english.replace(/^\D+?(?= \d|$)/, (stem) => GERMAN[stem] ?? stem);
  }

  byLocalName(name) {
    return this.all.find((each) => this.localName(each).toLowerCase() === name.toLowerCase());
  }

  /** Word knows every built-in style, whether or not the file defines it. */
  builtIn(key) {
    const name = key.replace(/(?<=[a-z])(?=[A-Z\d])/g, ' ').toLowerCase();
    const definition = `<w:style w:type="paragraph" w:styleId="${key}"><w:name w:val="${name}"/></w:style>`;
    return this.all.find((each) => fileName(each) === name) ?? this.#add(parse(definition));
  }

  /** The first value that `read` finds in the style, the styles that it is based on, or the defaults. */
  inherited(style: Element | undefined, read) {
    for (let each = style; each; each = this.#index.get(each.value('w:basedOn'))) {
      if (read(each) !== undefined) return read(each);
    }
    return this.root.child('w:docDefaults')?.children.map(read).find(Boolean);
  }

  /**
   * The document's id for a style of an inserted package: its own style where it has one, else the package's.
   * Undefined where the package does not define the style, even if the document does.
   */
  adopt(id, definitions: Element[]): string | undefined {
    const definition = definitions.find((each) => idOf(each) === id);
    if (!definition) return undefined;
    const own =
      this.#quirks.styleMatching === 'name'
        ? this.all.find((each) => fileName(each) === fileName(definition))
        : this.#index.get(id);
    if (own) return idOf(own);
    const freeId = this.#index.has(id) ? `${id}${this.#index.size}` : id;
    const copy = this.#add(definition.clone().set({ 'w:styleId': freeId, 'w:default': undefined }));
    for (const link of STYLE_LINKS.flatMap((name) => copy.all(name))) this.relink(link, definitions);
    return freeId;
  }

  relink(reference: Element, definitions) {
    const id = this.adopt(reference.attributes['w:val'], definitions);
    if (id) reference.set({ 'w:val': id });
    else reference.remove();
  }
}
