import { addParagraph, deleteParagraph } from '../document/paragraphs';
import { ensure, toPoints, toTwips } from '../document/properties';
import { endOf, neighbour, startOf } from '../document/story';
import { nestingLevel } from '../document/tables';
import { charactersOf, visible } from '../document/text';
import { parse, type Element } from '../document/xml';
import { found, WordError } from '../errors';
import { ENUMS } from '../reference';
import { api, register } from './classes';
import { Content } from './content';
import { Collection } from './object';

class Paragraph extends Content {
  #element: Element;

  constructor(doc, element) {
    super(doc);
    this.#element = element;
  }

  get anchor() {
    this.doc.storyOf(this.#element);
    return this.#element;
  }

  get span() {
    return { start: startOf(this.anchor), end: endOf(this.anchor, true) };
  }

  get inner() {
    return { start: startOf(this.anchor), end: endOf(this.anchor) };
  }

  get text() {
    const { textHasDeletions, sectionBreakText } = this.doc.quirks;
    const showsDeleted = textHasDeletions && this.anchor.content.includes('<w:del');
    const restored = () =>
      parse(
        String(this.anchor)
          .replace(/(<\/?w:)delText/g, '$1t')
          .replace(/(<\/?w:)del\b/g, '$1ins'),
      );
    const text = showsDeleted ? visible(charactersOf(restored())) : super.text;
    return text + (this.anchor.child('w:pPr', 'w:sectPr') ? sectionBreakText : '');
  }

  get tableNestingLevel() {
    return nestingLevel(this.anchor);
  }

  get isLastParagraph() {
    return !neighbour(this.anchor, 1);
  }

  #step(by) {
    const element = this.story.paragraphs[this.story.indexOf(this.anchor) + by];
    return element && new Paragraph(this.doc, element);
  }

  getNextOrNullObject() {
    return this.#step(1);
  }

  getPreviousOrNullObject() {
    return this.#step(-1);
  }

  getNext() {
    return found(this.#step(1));
  }

  getPrevious() {
    return found(this.#step(-1));
  }

  insertParagraph(text, location) {
    return new Paragraph(this.doc, addParagraph(this.doc, this.anchor, location, text));
  }

  /** Of Find's notation, only the characters that a caption's label can hold. */
  search(text, { matchCase = false } = {}) {
    const fold = (each) => (matchCase ? each : each.toLowerCase());
    const wanted = text.replace(
      /\^(.)/g,
      (_, code) => ({ '~': '\u001e', s: '\u00a0', t: '\t' })[code] ?? code,
    );
    const offset = fold(charactersOf(this.anchor)).indexOf(fold(wanted));
    const span = {
      start: { paragraph: this.anchor, offset },
      end: { paragraph: this.anchor, offset: offset + wanted.length },
    };
    return new Collection(this.doc, api.Range, () => (offset < 0 ? [] : [span]));
  }

  delete() {
    deleteParagraph(this.doc, this.anchor);
  }

  get #style() {
    return this.doc.styles.find(this.anchor.value('w:pPr', 'w:pStyle'));
  }

  #read(path, attribute) {
    const read = (owner) => owner.child('w:pPr', ...path)?.attributes[attribute];
    return read(this.anchor) ?? this.doc.styles.inherited(this.#style, read);
  }

  #write(name, attributes) {
    this.doc.beginEdit(this.anchor);
    return ensure(this.anchor, 'w:pPr', name).set(attributes);
  }

  get style() {
    return this.doc.styles.localName(this.#style);
  }

  set style(name) {
    const style = this.doc.styles.byLocalName(name);
    if (!style) throw new WordError('InvalidArgument');
    this.#write('w:pStyle', { 'w:val': style.attributes['w:styleId'] });
  }

  get styleBuiltIn() {
    const name = (this.#style?.value('w:name') ?? 'Normal').replaceAll(' ', '').toLowerCase();
    return Object.values(ENUMS.BuiltInStyleName).find((each) => each.toLowerCase() === name) ?? 'Other';
  }

  set styleBuiltIn(name) {
    if (name === 'Other') throw new WordError('InvalidArgument');
    this.#write('w:pStyle', {}).set({ 'w:val': this.doc.styles.builtIn(name).attributes['w:styleId'] });
  }

  get isListItem() {
    return Number(this.#read(['w:numPr', 'w:numId'], 'w:val')) > 0;
  }

  detachFromList() {
    if (!this.isListItem) throw new WordError('GeneralException');
    this.#write('w:numPr', {}).remove();
    if (this.isListItem) ensure(this.#write('w:numPr', {}), 'w:numId').set({ 'w:val': 0 });
  }

  get spaceBefore() {
    return toPoints(this.#read(['w:spacing'], 'w:before') ?? 0);
  }

  set spaceBefore(points) {
    this.#write('w:spacing', { 'w:before': toTwips(points) });
  }

  get spaceAfter() {
    return toPoints(this.#read(['w:spacing'], 'w:after') ?? 0);
  }

  set spaceAfter(points) {
    this.#write('w:spacing', { 'w:after': toTwips(points) });
  }

  get lineSpacing() {
    return toPoints(this.#read(['w:spacing'], 'w:line') ?? 240);
  }

  /** It leaves the rule alone: under the usual one, 12 points mean single spacing. */
  set lineSpacing(points) {
    this.#write('w:spacing', { 'w:line': toTwips(points) });
  }

  get font() {
    return new api.Font(this.doc, this.#style, this.anchor);
  }
}

register(Paragraph);
