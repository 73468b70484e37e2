import { SVG_NAMESPACE, XLINK_NAMESPACE } from './source';

const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';
const NODE = { element: 1, text: 3, cdata: 4 };

/** What draws. Scripts, animations, foreign content and editors' metadata are not among them. */
const DRAWING_ELEMENT = new RegExp(
  '^(svg|g|a|defs|symbol|use|switch|style|title|desc|path|rect|circle|ellipse|line|polyline|polygon|image|' +
    'text|tspan|textPath|marker|pattern|clipPath|mask|linearGradient|radialGradient|stop|filter|fe[A-Z]\\w+)$',
);
/** A part of this file, or a font held in the address itself. */
const INNER_ADDRESS = /^\s*(#|data:(font\/|application\/(x-)?font))/i;
const SHOWS_PICTURE = ['image', 'feImage'];

/** CSS can spell any letter of `url` or `@import` as an escape. */
function unescapeLetters(css: string): string {
  return css.replace(/\\(?:([\da-f]{1,6})\s?|([^]))/gi, (escape, hex?: string, plain?: string) => {
    const character = plain ?? String.fromCharCode(Math.min(parseInt(hex ?? '', 16), 0xffff));
    return /[a-z-]/i.test(character) ? character : escape;
  });
}

/** Each removal leaves a word or a space, so that what was around it cannot join into a new address. */
function cleanCss(css: string): string {
  return unescapeLetters(css)
    .replace(/@import[^;]*;?/gi, ' ')
    .replace(/(?:image-set|image|src|expression)\([^)]*\)?/gi, 'none ')
    .replace(/url\(\s*["']?([^)]*)\)?/gi, (whole, address: string) =>
      INNER_ADDRESS.test(address) && !address.includes('(') ? whole : 'none ',
    );
}

function isAllowed({ namespaceURI, localName, value }: Attr, element: Element): boolean {
  if (namespaceURI === XMLNS_NAMESPACE) return value === SVG_NAMESPACE || value === XLINK_NAMESPACE;
  if (namespaceURI === XML_NAMESPACE) return localName !== 'base';
  if (localName === 'href') {
    // `cleanEmbedded` reads these pictures, and keeps none as it is.
    if (/^\s*data:/i.test(value)) return SHOWS_PICTURE.includes(element.localName);
    return element.localName !== 'a' && /^\s*#/.test(value);
  }
  // Editors keep their own copy of the drawing in these, photos and all. Styles only select by short words.
  if (localName === 'content' || localName.startsWith('data-')) return /^[\w -]{0,40}$/.test(value);
  return !namespaceURI && !/^(on|src$|ping$)/i.test(localName);
}

/** Leaves only what draws from the file's own content. */
export function sanitize(element: Element): void {
  for (const attribute of Array.from(element.attributes)) {
    if (!isAllowed(attribute, element)) element.removeAttributeNode(attribute);
    else if (attribute.localName !== 'href' && /[(\\@]/.test(attribute.value)) {
      element.setAttributeNS(attribute.namespaceURI, attribute.name, cleanCss(attribute.value));
    }
  }
  if (element.localName === 'style') {
    element.textContent = cleanCss(element.textContent);
    return;
  }
  for (const child of Array.from(element.childNodes)) {
    if (child.nodeType === NODE.text || child.nodeType === NODE.cdata) continue;
    const { nodeType, namespaceURI, localName } = child as Element;
    const draws =
      nodeType === NODE.element && namespaceURI === SVG_NAMESPACE && DRAWING_ELEMENT.test(localName);
    if (draws) sanitize(child as Element);
    else element.removeChild(child);
  }
}
