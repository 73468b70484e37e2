export const NS = {
  w: 'http://schemas.openxmlformats.org/wordprocessingml/2006/main',
  r: 'http://schemas.openxmlformats.org/officeDocument/2006/relationships',
  wp: 'http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing',
  a: 'http://schemas.openxmlformats.org/drawingml/2006/main',
  pic: 'http://schemas.openxmlformats.org/drawingml/2006/picture',
  a14: 'http://schemas.microsoft.com/office/drawing/2010/main',
  asvg: 'http://schemas.microsoft.com/office/drawing/2016/SVG/main',
  v: 'urn:schemas-microsoft-com:vml',
  mc: 'http://schemas.openxmlformats.org/markup-compatibility/2006',
  pkg: 'http://schemas.microsoft.com/office/2006/xmlPackage',
  relationships: 'http://schemas.openxmlformats.org/package/2006/relationships',
  contentTypes: 'http://schemas.openxmlformats.org/package/2006/content-types',
};

/** What the root of any part that holds our markup declares. */
export const BODY_NAMESPACES = { 'xmlns:w': NS.w, 'xmlns:r': NS.r, 'xmlns:wp': NS.wp };

export type PartKind =
  | 'officeDocument'
  | 'styles'
  | 'numbering'
  | 'footnotes'
  | 'endnotes'
  | 'header'
  | 'footer'
  | 'settings'
  | 'image';

export function relationshipType(kind: PartKind): string {
  return `${NS.r}/${kind}`;
}

const WORD_PART = 'application/vnd.openxmlformats-officedocument.wordprocessingml';
export const CONTENT_TYPES = {
  relationships: 'application/vnd.openxmlformats-package.relationships+xml',
  officeDocument: `${WORD_PART}.document.main+xml`,
  styles: `${WORD_PART}.styles+xml`,
  numbering: `${WORD_PART}.numbering+xml`,
  settings: `${WORD_PART}.settings+xml`,
};
