import { fieldsOf } from '../document/fields';
import { importPackage } from '../document/flatOpc';
import { getOoxml } from '../document/getOoxml';
import { clearSpan, insertAt, insertPackageBlocks } from '../document/insert';
import { blankCopy } from '../document/paragraphs';
import { insertBreak } from '../document/sections';
import { at, childrenNamed, endOf, settle, startOf, type Span } from '../document/story';
import { leaves } from '../document/text';
import { parse, type Element } from '../document/xml';
import { found } from '../errors';
import { paragraphXml } from '../makeDocx';
import { api } from './classes';
import { ApiObject, Collection } from './object';

/** What bodies, ranges, paragraphs, tables and pictures have in common: a span of the text. */
export abstract class Content extends ApiObject {
  isAnchored = true;
  /** A table or its range, whose span a single cell can have too. */
  isTable = false;

  /** The whole object, with its last paragraph mark where it has one. */
  abstract get span(): Span;
  /** The element from which to look upwards for parents. */
  abstract get anchor(): Element;

  /** Without that last mark. */
  get inner(): Span {
    return this.span;
  }

  get story() {
    return this.doc.storyOf(this.span.start.paragraph);
  }

  #parent(name, className) {
    const element = this.anchor.closest(name);
    return element && new api[className](this.doc, element);
  }

  get parentBody() {
    return this.#parent('w:tc', 'Body') ?? new api.Body(this.doc, this.story.root);
  }

  get parentTableOrNullObject() {
    return this.#parent('w:tbl', 'Table');
  }

  get parentTableCellOrNullObject() {
    return this.#parent('w:tc', 'TableCell');
  }

  get parentContentControlOrNullObject() {
    const isPlainText = this.anchor.closest('w:sdt')?.child('w:sdtPr', 'w:text');
    if (isPlainText && !this.doc.quirks.seesPlainTextControls) return undefined;
    return this.#parent('w:sdt', 'ContentControl');
  }

  get parentTable() {
    return found(this.parentTableOrNullObject);
  }

  get parentTableCell() {
    return found(this.parentTableCellOrNullObject);
  }

  get text() {
    return this.story.textOf(this.inner);
  }

  /** Set for a body, which is the same one however it was reached. Each range is a new one. */
  get collectionOwner(): Element | undefined {
    return undefined;
  }

  #collection(itemClass, list) {
    return new Collection(this.doc, itemClass, this.doc.listing(this.collectionOwner, itemClass.name, list));
  }

  get paragraphs() {
    return this.#collection(api.Paragraph, () => this.story.paragraphsOf(this.span));
  }

  get inlinePictures() {
    return this.#collection(api.InlinePicture, () => {
      const { start, end } = this.span;
      const paragraphs = this.story.paragraphsOf({ start, end });
      const drawings = paragraphs
        .filter(({ content }) => content.includes('<wp:inline'))
        .flatMap((paragraph) => {
          const from = paragraph === start.paragraph ? start.offset : 0;
          const to = paragraph === end.paragraph ? end.offset : Infinity;
          const characters = leaves(paragraph).flatMap(({ element, text }) =>
            Array(text.length).fill(element),
          );
          return characters
            .slice(from, to)
            .filter((each) => each.name === 'w:drawing' && each.child('wp:inline'));
        });
      if (this.doc.quirks.listsMetafiles || drawings.length === 0) return drawings;
      const metafiles = this.doc.package.idsOf(this.story.part, /\.[ew]mf$/i);
      return drawings.filter(({ content }) => !metafiles.has(/r:embed="([^"]*)"/.exec(content)?.[1]));
    });
  }

  /** The outermost tables that the span touches. */
  get tables() {
    return new Collection(this.doc, api.Table, () => {
      const { story, span } = this;
      return childrenNamed(story.root, 'w:tbl').filter(
        (table) =>
          story.compare(startOf(table), span.end) <= 0 && story.compare(span.start, endOf(table)) <= 0,
      );
    });
  }

  get fields() {
    return new Collection(this.doc, api.Field, () => {
      const { story, span } = this;
      return fieldsOf(story).filter((field) => story.contains(span, field.span));
    });
  }

  getRange(location) {
    const spans = {
      Whole: () => this.span,
      Content: () => this.inner,
      Start: () => at(this.span.start),
      End: () => at(settle(this.inner.end)),
      After: () => at(settle(this.span.end)),
    };
    const range = new api.Range(this.doc, spans[location ?? 'Whole']());
    return Object.assign(range, { isTable: this.isTable && (location ?? 'Whole') === 'Whole' });
  }

  getOoxml() {
    return getOoxml(this.doc, this.span, this.isTable);
  }

  getReviewedText() {
    return this.story.textOf(this.inner);
  }

  select(mode) {
    this.doc.select(this.getRange(mode === 'Select' ? 'Whole' : mode).span);
  }

  #placeFor(location) {
    if (location === 'Replace') return clearSpan(this.doc, this.inner);
    return this.getRange(location === 'Before' ? 'Start' : location).span.start;
  }

  insertOoxml(ooxml, location) {
    const { doc } = this;
    doc.beginEdit(this.span.start.paragraph);
    const writes = doc.mayInsert?.() ?? true;
    const blocks = writes && importPackage(doc, this.story, ooxml);
    const span = writes ? insertPackageBlocks(doc, this.#placeFor(location), blocks) : at(this.span.start);
    doc.inserts++;
    return new api.Range(doc, span);
  }

  insertText(text, location) {
    this.doc.beginEdit(this.span.start.paragraph);
    const place = this.#placeFor(location);
    const lines = text.split(/\r\n?|\n/).map((line) => parse(paragraphXml(line)));
    const whole = lines.slice(0, -1).map((line) => blankCopy(place.paragraph).append(...line.children));
    return new api.Range(this.doc, insertAt(this.doc, place, whole, lines.at(-1)));
  }

  insertBreak(type, location) {
    const places = {
      Before: this.span.start,
      Start: this.span.start,
      End: this.inner.end,
      After: this.span.end,
    };
    insertBreak(this.doc, places[location], type);
  }
}
