import { bookmarksOf, insertBookmark } from '../document/bookmarks';
import { fieldsOf } from '../document/fields';
import { updateField } from '../document/fieldUpdates';
import { addParagraph } from '../document/paragraphs';
import { sectionsOf } from '../document/sections';
import { leaves, offsetOf } from '../document/text';
import { found, WordError } from '../errors';
import { api, register } from './classes';
import { Content } from './content';
import { ApiObject, Collection } from './object';

/** By how the starts compare, then the ends, for ranges that share some text. */
const OVERLAPS = [
  ['OverlapsBefore', 'ContainsEnd', 'Contains'],
  ['InsideStart', 'Equal', 'ContainsStart'],
  ['Inside', 'InsideEnd', 'OverlapsAfter'],
];

class Comment extends ApiObject {
  #start;

  constructor(doc, start) {
    super(doc);
    this.#start = start;
    this.id = start.attributes['w:id'];
  }

  getRange() {
    const paragraph = this.#start.closest('w:p');
    const point = { paragraph, offset: offsetOf(paragraph, this.#start) };
    return new Range(this.doc, { start: point, end: point });
  }
}

class Range extends Content {
  /** Set on the range of a bookmark. */
  marks;
  #follow;

  constructor(doc, span) {
    super(doc);
    this.#follow = doc.follow(span);
  }

  get span() {
    return this.#follow();
  }

  /** The innermost element that holds the whole range. */
  get anchor() {
    const { start, end } = this.span;
    if (start.paragraph === end.paragraph) {
      let offset = 0;
      const leaf = leaves(start.paragraph).find(({ text }) => (offset += text.length) > start.offset);
      return leaf && start.offset > 0 && offset >= end.offset ? leaf.element : start.paragraph;
    }
    const ancestors = (element) => (element ? [element, ...ancestors(element.parent)] : []);
    const ofLast = ancestors(this.story.paragraphsOf(this.span).at(-1));
    return ancestors(start.paragraph).find((each) => ofLast.includes(each));
  }

  get isEmpty() {
    return this.story.compare(this.span.start, this.span.end) === 0;
  }

  get sections() {
    return new Collection(this.doc, api.Section, () => {
      const { story } = this;
      if (story !== this.doc.main) throw new WordError('GeneralException');
      const indexes = story.paragraphsOf(this.span).map((each) => story.indexOf(each));
      const touches = ({ span: { start, end } }) =>
        story.indexOf(start.paragraph) <= indexes.at(-1) && indexes[0] <= story.indexOf(end.paragraph);
      return sectionsOf(this.doc).filter(touches);
    });
  }

  expandToOrNullObject(other) {
    const { story, span } = this;
    if (other.story !== story) return undefined;
    if (this.doc.quirks.expandToAddsUndo) this.doc.idleUndoEntries++;
    const start = story.compare(span.start, other.span.start) <= 0 ? span.start : other.span.start;
    const end = story.compare(span.end, other.span.end) >= 0 ? span.end : other.span.end;
    return new Range(this.doc, { start, end });
  }

  expandTo(other) {
    if (other.story !== this.story) throw new WordError('ItemNotFound', 'The ranges have no union.');
    return this.expandToOrNullObject(other);
  }

  compareLocationWith(other) {
    const { story, span: own } = this;
    if (other.story !== story) return 'Unrelated';
    const [starts, ends] = ['start', 'end'].map((edge) => story.compare(own[edge], other.span[edge]));
    const gapAfter = story.compare(other.span.start, own.end);
    const gapBefore = story.compare(own.start, other.span.end);
    if (gapAfter > 0) return 'Before';
    if (gapBefore > 0) return 'After';
    if (starts < 0 && ends < 0 && gapAfter === 0) return 'AdjacentBefore';
    if (starts > 0 && ends > 0 && gapBefore === 0) return 'AdjacentAfter';
    return OVERLAPS[starts + 1][ends + 1];
  }

  insertBookmark(name) {
    insertBookmark(this.doc, name, this.span, this.marks);
  }

  getComments() {
    return new Collection(this.doc, Comment, () =>
      this.story.paragraphsOf(this.span).flatMap((paragraph) => paragraph.descendants('w:commentRangeStart')),
    );
  }

  getBookmarks(includeHidden, includeAdjacent) {
    const { story, span } = this;
    const [least, isEmpty] = [includeAdjacent ? 0 : 1, ({ start, end }) => story.compare(start, end) === 0];
    const touches = (other) =>
      (isEmpty(other) &&
        story.paragraphsOf(span).includes(other.start.paragraph) &&
        story.contains(span, other)) ||
      (story.compare(other.end, span.start) >= least && story.compare(span.end, other.start) >= least);
    return bookmarksOf(story)
      .filter(({ name, span: other }) => (includeHidden || name[0] !== '_') && touches(other))
      .map(({ name }) => name);
  }

  insertParagraph(text, location) {
    const paragraph = this.story.paragraphsOf(this.span).at(location === 'Before' ? 0 : -1);
    const isWholeTable = this.anchor.name === 'w:tbl';
    return new api.Paragraph(
      this.doc,
      addParagraph(this.doc, isWholeTable ? this.anchor : paragraph, location, text),
    );
  }
}

class Field extends ApiObject {
  isAnchored = true;
  #begin;

  constructor(doc, { code, locked, begin }) {
    super(doc);
    Object.assign(this, { code, locked });
    this.#begin = begin;
  }

  get #field() {
    return found(fieldsOf(this.doc.storyOf(this.#begin)).find(({ begin }) => begin === this.#begin));
  }

  get result() {
    return new Range(this.doc, this.#field.span);
  }

  updateResult() {
    const { updatesFields } = this.doc.quirks;
    if (updatesFields === 'all' || /^\s*TOC\b/.test(this.code)) updateField(this.doc, this.#field);
    else if (updatesFields === 'throws') throw new WordError('NotAllowed');
  }
}

register(Range, Field);
