// Updates one field as Microsoft's pages on the SEQ, REF and TOC fields say that Word does.
import { findBookmark } from './bookmarks';
import type { OpenDocument } from './document';
import { fieldsOf } from './fields';
import { charactersOf, leaves, visible } from './text';
import { escapeXml, parse, type Element } from './xml';

const textElement = (text) => parse(`<w:t xml:space="preserve">${escapeXml(text)}</w:t>`);
const textRun = (text) => parse('<w:r/>').append(textElement(text));
const sequenceOf = (code) => /^\s*SEQ\s+(\S+)/i.exec(code)?.[1].toLowerCase();

function roman(value) {
  const tens = ['', 'X', 'XX', 'XXX'][Math.floor(value / 10)];
  return tens + ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'][value % 10];
}

/** Each field's code in a paragraph, with those in its text boxes, which count once. */
function codesIn(paragraph: Element) {
  const boxed = paragraph.descendants('w:p').filter((each) => !each.closest('mc:Fallback'));
  return fieldsOf({ paragraphs: [...boxed, paragraph] });
}

function sequenceResult(doc: OpenDocument, { code, begin }) {
  let [value, heading] = [0, Infinity];
  for (const paragraph of doc.main.paragraphs) {
    const level = /^Heading(\d)$/.exec(paragraph.value('w:pPr', 'w:pStyle') ?? '')?.[1];
    heading = Math.min(heading, Number(level ?? Infinity));
    for (const field of codesIn(paragraph).filter((each) => sequenceOf(each.code) === sequenceOf(code))) {
      const [reset, restartLevel] = [/\\r\s*(\d+)/, /\\s\s*(\d)/].map((each) => each.exec(field.code)?.[1]);
      if (reset) value = Number(reset);
      else if (!field.code.includes('\\c')) value = heading <= Number(restartLevel) ? 1 : value + 1;
      heading = Infinity;
      if (field.begin !== begin) continue;
      const format = /\\\*\s*(?!MERGEFORMAT)(\w+)/.exec(code)?.[1] ?? 'ARABIC';
      if (!/^(ARABIC|ROMAN)$/.test(format)) throw new Error(`The stand-in has no number format ${format}.`);
      return format === 'ROMAN' ? roman(value) : String(value);
    }
  }
}

function setResult(doc: OpenDocument, { begin, end, span }, text) {
  const { paragraph } = span.start;
  const inside = leaves(paragraph).map(({ element }) => element);
  const held = end ? inside.slice(inside.indexOf(begin), inside.indexOf(end)) : begin.descendants('w:t');
  const [first, ...others] = held.filter(({ name }) => name === 'w:t' || name === 'w:noBreakHyphen');
  first.before(textElement(text.replaceAll('\u001e', '\u2011')));
  for (const each of [first, ...others]) each.remove();
  const growth = text.length - (span.end.offset - span.start.offset);
  doc.edited((point) =>
    point.paragraph === paragraph && point.offset >= span.end.offset
      ? { paragraph, offset: point.offset + growth }
      : point,
  );
}

/** With no layout here, every entry is on page 1. The field must end in a paragraph after its entries. */
function rebuildTable(doc: OpenDocument, { code, begin, span }) {
  const sequence = /\\c\s+"([^"]+)"/.exec(code)?.[1].toLowerCase();
  const { paragraphs } = doc.main;
  const old = paragraphs.slice(
    paragraphs.indexOf(span.start.paragraph),
    paragraphs.indexOf(span.end.paragraph),
  );
  if (!sequence || old.length === 0) throw new Error(`The stand-in cannot update this field: ${code}`);
  const captions = paragraphs.filter((each) =>
    codesIn(each).some((field) => sequenceOf(field.code) === sequence),
  );
  const entries = captions.map((caption) =>
    parse('<w:p/>').append(textRun(visible(charactersOf(caption))), parse('<w:r><w:tab/><w:t>1</w:t></w:r>')),
  );
  const runs = old[0].all('w:r');
  const separator = runs.findIndex((run) => run.content.includes('"separate"'));
  entries[0].insert(0, ...runs.slice(runs.indexOf(begin.parent), separator + 1));
  old[0].before(...entries);
  for (const each of old) each.remove();
  doc.edited((point) => (old.includes(point.paragraph) ? { paragraph: entries[0], offset: 0 } : point));
}

/** A locked field keeps its result. */
export function updateField(doc: OpenDocument, field) {
  if (field.locked) return;
  doc.beginEdit(field.begin);
  const [type, name] = field.code.trim().split(/\s+/);
  if (type === 'SEQ') setResult(doc, field, sequenceResult(doc, field));
  else if (type === 'REF') setResult(doc, field, doc.main.textOf(findBookmark(doc.main, name)?.span));
  else if (type === 'TOC') rebuildTable(doc, field);
  else throw new Error(`The stand-in cannot update a ${type} field.`);
}
