import { isLocked } from '../document/document';
import { deleteBookmark, findBookmark } from '../document/bookmarks';
import { htmlOf } from '../document/html';
import { addParagraph } from '../document/paragraphs';
import { sectionsOf } from '../document/sections';
import { childrenNamed, endOf, startOf } from '../document/story';
import { found } from '../errors';
import { api, register } from './classes';
import { Content } from './content';
import { ApiObject, Collection } from './object';
import './cell';
import './pageSetup';
import './paragraph';
import './picture';
import './range';
import './section';
import './style';

class Body extends Content {
  #container;
  #sectionSpan;

  /** A cell or a story's root; with `sectionSpan`, one section of the main story. */
  constructor(doc, container, sectionSpan?) {
    super(doc);
    this.#container = container;
    this.#sectionSpan = sectionSpan;
    this.isAnchored = container.name === 'w:tc';
  }

  get anchor() {
    return this.#container;
  }

  get collectionOwner() {
    return this.#sectionSpan ? undefined : this.#container;
  }

  get span() {
    return this.#sectionSpan?.() ?? { start: startOf(this.#container), end: endOf(this.#container, true) };
  }

  get inner() {
    const { start, end } = this.span;
    return { start, end: endOf(end.paragraph) };
  }

  get type() {
    if (this.#sectionSpan) return 'Section';
    return this.#container.name === 'w:tc' ? 'TableCell' : this.story.type;
  }

  get parentBodyOrNullObject() {
    if (this.#sectionSpan) return new Body(this.doc, this.#container);
    return this.type === 'TableCell'
      ? new api.Table(this.doc, this.#container.closest('w:tbl')).parentBody
      : undefined;
  }

  get parentBody() {
    return found(this.parentBodyOrNullObject);
  }

  get tables() {
    if (this.#sectionSpan) return super.tables;
    return new Collection(this.doc, api.Table, () => childrenNamed(this.#container, 'w:tbl'));
  }

  insertParagraph(text, location) {
    const { start, end } = this.span;
    const first = this.#sectionSpan ? start.paragraph : childrenNamed(this.#container, 'w:p', 'w:tbl')[0];
    const [block, side] = location === 'Start' ? [first, 'Before'] : [end.paragraph, 'After'];
    return new api.Paragraph(this.doc, addParagraph(this.doc, block, side, text));
  }

  getHtml() {
    return `<html><head><meta charset="utf-8"></head><body>${htmlOf(this.#container)}</body></html>`;
  }
}

class ContentControl extends ApiObject {
  constructor(doc, element) {
    super(doc);
    this.cannotEdit = isLocked(element);
  }
}

export class Document extends ApiObject {
  get body() {
    return new Body(this.doc, this.doc.main.root);
  }

  get sections() {
    const list = this.doc.listing(this.doc.main.root, 'Section', () => sectionsOf(this.doc));
    return new Collection(this.doc, api.Section, list);
  }

  get pageSetup() {
    const all = sectionsOf(this.doc).map(({ properties }) => properties);
    return new api.PageSetup(this.doc, all);
  }

  get changeTrackingMode() {
    return this.doc.isTracking ? 'TrackAll' : 'Off';
  }

  get protectionType() {
    return this.doc.protectionType;
  }

  get isReadOnly() {
    return this.doc.readOnly;
  }

  get saved() {
    return this.doc.saved;
  }

  getSelection() {
    return new api.Range(this.doc, this.doc.selection());
  }

  getStyles() {
    return new api.StyleCollection(this.doc);
  }

  getBookmarkRangeOrNullObject(name) {
    const bookmark = findBookmark(this.doc.main, name);
    return bookmark && Object.assign(new api.Range(this.doc, bookmark.span), { marks: bookmark.marks });
  }

  deleteBookmark(name) {
    this.doc.beginEdit();
    deleteBookmark(this.doc.main, name);
  }

  getBookmarkRange(name) {
    return found(this.getBookmarkRangeOrNullObject(name));
  }

  save() {
    this.doc.saved = true;
  }

  close(behavior) {
    if (behavior !== 'SkipSave') this.save();
    this.doc.closed = true;
  }
}

register(Body, ContentControl);
