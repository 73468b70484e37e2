import type { DocxPackage } from './openPackage';
import { child, descendants, valueAt, type XmlElement } from './xmlTree';

export type ParagraphFacts = ReturnType<typeof readParagraph>;

/** Properties, deleted text and text boxes are not part of a paragraph's own text. */
const NOT_TEXT = ['w:pPr', 'w:del', 'w:txbxContent', 'mc:Fallback'];

function characterOf({ name, text, attributes }: XmlElement) {
  if (name === 'w:t') return text;
  if (name === 'w:tab') return '\t';
  if (name === 'w:noBreakHyphen') return '\u2011';
  return attributes['w:type'] === 'page' ? '\f' : '\n';
}

export function textOf(element: XmlElement | undefined) {
  return descendants(element, ['w:t', 'w:tab', 'w:br', 'w:noBreakHyphen'], NOT_TEXT)
    .map(characterOf)
    .join('');
}

/** A field that ends in a later paragraph, such as a table of figures, has the result that stands in this one. */
function readFields(paragraph: XmlElement) {
  const fields: { code: string; result: string }[] = [];
  const open: typeof fields = [];
  for (const node of descendants(paragraph, ['w:fldChar', 'w:instrText', 'w:t', 'w:fldSimple'], NOT_TEXT)) {
    const mark = node.attributes['w:fldCharType'];
    if (node.name === 'w:fldSimple') fields.push({ code: node.attributes['w:instr'], result: textOf(node) });
    else if (node.name === 'w:instrText' && open.length > 0) open.at(-1).code += node.text;
    else if (node.name === 'w:t') open.forEach((field) => (field.result += node.text));
    else if (mark === 'end') open.pop();
    else if (mark === 'begin') {
      open.push({ code: '', result: '' });
      fields.push(open.at(-1));
    }
  }
  return fields.map(({ code, result }) => ({ code: code.trim(), result }));
}

function readPicture(drawing: XmlElement, docx: DocxPackage) {
  const find = (name: string) => descendants(drawing, [name])[0]?.attributes;
  const part = docx.partOfId(find('a:blip')['r:embed']);
  const crop = (side: string) => Number(find('a:srcRect')?.[side] ?? 0) / 100_000;
  return {
    id: Number(find('wp:docPr').id),
    name: find('wp:docPr').name,
    altText: find('wp:docPr').descr ?? '',
    /** In EMU: 914,400 an inch. */
    extent: { width: Number(find('wp:extent').cx), height: Number(find('wp:extent').cy) },
    /** The share cut from each side, from 0 to 1. */
    crop: { left: crop('l'), top: crop('t'), right: crop('r'), bottom: crop('b') },
    /** In degrees, clockwise. */
    rotation: Number(find('a:xfrm')?.rot ?? 0) / 60_000,
    part,
    contentType: part && docx.contentType(part),
    bytes: docx.parts[part],
    svgBytes: docx.parts[docx.partOfId(find('asvg:svgBlip')?.['r:embed'])],
  };
}

export function readParagraph(element: XmlElement, docx: DocxPackage) {
  const drawings = descendants(element, ['w:drawing'], NOT_TEXT);
  return {
    kind: 'paragraph' as const,
    /** With field results, tabs, `\n` for a line break and `\f` for a page break. */
    text: textOf(element),
    /** The style's id. */
    style: valueAt(element, 'w:pPr', 'w:pStyle'),
    alignment: valueAt(element, 'w:pPr', 'w:jc'),
    endsSection: child(element, 'w:pPr', 'w:sectPr') !== undefined,
    pictures: drawings
      .filter((drawing) => descendants(drawing, ['a:blip']).length > 0)
      .map((drawing) => readPicture(drawing, docx)),
    fields: readFields(element),
    element,
  };
}
