import { posix } from 'node:path';
import { WordError } from '../errors';
import type { OpenDocument } from './document';
import { contentTypeFor, relationshipsName, targetOf } from './package';
import { childrenNamed, containerOf, type Span } from './story';
import { escapeXml, parse, type Element } from './xml';

const OPEN_XML = 'http://schemas.openxmlformats.org';
/** Never the document's own page (OfficeDev/office-js#2920), and a paragraph more than was asked for (docs#874). */
const ENDING = '<w:p/><w:sectPr><w:pgSz w:w="12240" w:h="15840"/></w:sectPr>';

const xmlPart = (name, type, xml) =>
  `<pkg:part pkg:name="/${name}" pkg:contentType="${type}"><pkg:xmlData>${xml}</pkg:xmlData></pkg:part>`;

const relationship = (id, kind, target) =>
  `<Relationship Id="${id}" Type="${OPEN_XML}/officeDocument/2006/relationships/${kind}" Target="${target}"/>`;

const relationshipsPart = (name, list) =>
  xmlPart(
    name,
    'application/vnd.openxmlformats-package.relationships+xml',
    `<Relationships xmlns="${OPEN_XML}/package/2006/relationships">${list.join('')}</Relationships>`,
  );

const declarations = (root: Element) =>
  Object.entries(root.attributes)
    .filter(([name]) => name.startsWith('xmlns:') || name === 'mc:Ignorable')
    .map(([name, value]) => ` ${name}="${escapeXml(value)}"`)
    .join('');

function contentTypeOf({ package: docx }: OpenDocument, name) {
  const types = docx.xml('[Content_Types].xml').children.map(({ attributes }) => attributes);
  const extension = posix.extname(name).slice(1).toLowerCase();
  return (
    types.find(({ PartName }) => PartName === `/${name}`) ??
    types.find(({ Extension }) => Extension?.toLowerCase() === extension)
  ).ContentType;
}

/** Word numbers a package's relationships and pictures afresh. */
function withRelationships(doc: OpenDocument, part, markup: string) {
  const [ids, list, media] = [new Map(), [], new Map()];
  const known = markup.includes(' r:') ? doc.package.xml(relationshipsName(part)).children : [];
  const byId = new Map(known.map((each) => [each.attributes.Id, each]));
  const body = markup.replace(/( r:(?:embed|id|link)=")([^"]*)"/g, (whole, lead, id) => {
    if (!byId.has(id)) return whole;
    if (!ids.has(id)) {
      const copy = byId.get(id).clone();
      ids.set(id, `rId${ids.size + 2}`);
      if (!copy.attributes.TargetMode && copy.attributes.Type.endsWith('/image')) {
        const source = targetOf(part, copy);
        if (!media.has(source)) media.set(source, `media/image${media.size + 1}${posix.extname(source)}`);
        copy.set({ Target: media.get(source) });
      }
      list.push(copy.set({ Id: ids.get(id) }));
    }
    return `${lead}${ids.get(id)}"`;
  });
  const pictures = [...media].map(([source, name]) => {
    const base64 = Buffer.from(doc.package.bytes(source)).toString('base64').replace(/.{76}/g, '$&\n');
    return `<pkg:part pkg:name="/word/${name}" pkg:contentType="${contentTypeOf(doc, source)}"><pkg:binaryData>${base64}</pkg:binaryData></pkg:part>`;
  });
  return { body, list, pictures };
}

/** OfficeDev/office-js#5014 */
function dropOpenBookmarks(body: Element) {
  const marks = [...body.descendants('w:bookmarkStart'), ...body.descendants('w:bookmarkEnd')];
  const ids = marks.map(({ attributes }) => attributes['w:id']);
  for (const [index, id] of ids.entries()) if (ids.indexOf(id) === ids.lastIndexOf(id)) marks[index].remove();
}

const rowsAsTable = (table: Element, rows: Element[]) =>
  `<w:tbl>${table.child('w:tblPr') ?? ''}${table.child('w:tblGrid') ?? ''}${rows.join('')}</w:tbl>`;

/** Whole paragraphs, and whole rows where the span goes over several cells. */
function markupOf(doc: OpenDocument, span: Span, isTable) {
  const story = doc.storyOf(span.start.paragraph);
  const paragraphs = story.paragraphsOf(span);
  const cell = paragraphs[0].closest('w:tc');
  const endsInCell = containerOf(span.end.paragraph) === cell;
  if (cell && !isTable && endsInCell && paragraphs.every((each) => containerOf(each) === cell)) {
    const givesRow = doc.quirks.cellXmlIsRow && childrenNamed(cell, 'w:p').at(-1) === paragraphs.at(-1);
    return givesRow ? rowsAsTable(cell.closest('w:tbl'), [cell.closest('w:tr')]) : paragraphs.join('');
  }
  const outermostRow = (element) => {
    const row = element.closest('w:tr');
    return row ? outermostRow(row.parent) : element;
  };
  const blocks = new Map<Element, Set<Element>>();
  for (const paragraph of paragraphs) {
    let row = paragraph.closest('w:tr');
    while (row && outermostRow(row.parent) !== row.parent) row = row.parent.closest('w:tr');
    const block = row?.closest('w:tbl') ?? paragraph;
    blocks.set(block, (blocks.get(block) ?? new Set()).add(row));
  }
  const given = (table, rows) =>
    isTable
      ? rows
      : { thoseRows: rows, lastRow: rows.slice(-1), wholeTable: childrenNamed(table, 'w:tr') }[
          doc.quirks.rowsXml
        ];
  return [...blocks]
    .map(([block, rows]) => (block.name === 'w:p' ? block : rowsAsTable(block, given(block, [...rows]))))
    .join('');
}

export function getOoxml(doc: OpenDocument, span: Span, isTable = false) {
  // OfficeDev/office-js#6059, #6016
  if (!doc.quirks.givesXml) throw new WordError('GeneralException');
  const { part } = doc.storyOf(span.start.paragraph);
  const content = parse(`<w:body>${markupOf(doc, span, isTable)}${ENDING}</w:body>`);
  if (!doc.quirks.xmlKeepsOpenBookmarks) dropOpenBookmarks(content);
  if (!doc.quirks.xmlHasComments)
    for (const name of ['RangeStart', 'RangeEnd', 'Reference'])
      for (const mark of content.descendants(`w:comment${name}`)) mark.remove();
  const { body, list, pictures } = withRelationships(doc, part, String(content));
  const main = `<w:document${declarations(doc.package.xml(part))}>${body}</w:document>`;
  const styles = `<w:styles${declarations(doc.styles.root)}>${doc.styles.usedIn(body).join('')}</w:styles>`;
  return [
    '<?xml version="1.0" standalone="yes"?>\n',
    '<pkg:package xmlns:pkg="http://schemas.microsoft.com/office/2006/xmlPackage">',
    relationshipsPart('_rels/.rels', [relationship('rId1', 'officeDocument', 'word/document.xml')]),
    relationshipsPart('word/_rels/document.xml.rels', [
      relationship('rId1', 'styles', 'styles.xml'),
      ...list,
    ]),
    xmlPart('word/document.xml', contentTypeFor('document.main'), main),
    xmlPart('word/styles.xml', contentTypeFor('styles'), styles),
    ...pictures,
    '</pkg:package>',
  ].join('');
}
