import { addParagraph } from '../document/paragraphs';
import { toPoints } from '../document/properties';
import { endOf, neighbour, paragraphsIn, startOf } from '../document/story';
import { addRows, cellPadding, cellsOf, deleteTable, nestingLevel, rowsOf } from '../document/tables';
import type { Element } from '../document/xml';
import { found, WordError } from '../errors';
import { api, register } from './classes';
import { Content } from './content';
import { Collection } from './object';

class Table extends Content {
  isTable = true;
  #firstRow: Element;

  constructor(doc, element) {
    super(doc);
    this.#firstRow = rowsOf(element)[0];
  }

  /** Found through a row, because the table may since have fused with the one before it. */
  get element() {
    this.doc.storyOf(this.#firstRow);
    return this.#firstRow.closest('w:tbl');
  }

  get anchor() {
    return this.element.parent;
  }

  get span() {
    const next = neighbour(this.element, 1);
    return { start: startOf(this.element), end: next ? startOf(next) : endOf(this.element, true) };
  }

  get inner() {
    return { start: startOf(this.element), end: endOf(this.element) };
  }

  get rows() {
    return new Collection(this.doc, api.TableRow, () => rowsOf(this.element));
  }

  get tables() {
    const isNested = (table) => table.parent.closest('w:tbl') === this.element;
    return new Collection(this.doc, Table, () => this.element.descendants('w:tbl').filter(isNested));
  }

  get rowCount() {
    return rowsOf(this.element).length;
  }

  get nestingLevel() {
    return nestingLevel(this.element);
  }

  get isUniform() {
    return new Set(rowsOf(this.element).map((row) => cellsOf(row).length)).size === 1;
  }

  get values() {
    return this.rows.slice(0).map((row) => row.values[0]);
  }

  getCellOrNullObject(rowIndex, cellIndex) {
    const row = rowsOf(this.element)[rowIndex];
    const cell = row && cellsOf(row)[cellIndex];
    return cell && new api.TableCell(this.doc, cell);
  }

  getCell(rowIndex, cellIndex) {
    return found(this.getCellOrNullObject(rowIndex, cellIndex));
  }

  getCellPadding(side) {
    return toPoints(cellPadding(this.doc, this.element, side.toLowerCase()));
  }

  addRows(location, count, values) {
    const [index, side] = location === 'Start' ? [0, 'Before'] : [-1, 'After'];
    return insertRows(this.doc, rowsOf(this.element).at(index), side, count, values);
  }

  delete() {
    deleteTable(this.doc, this.element);
  }

  #paragraphBeside(step) {
    const block = neighbour(this.element, step);
    return block && new api.Paragraph(this.doc, paragraphsIn(block).at(step > 0 ? 0 : -1));
  }

  getParagraphBeforeOrNullObject() {
    return this.#paragraphBeside(-1);
  }

  getParagraphAfterOrNullObject() {
    return this.#paragraphBeside(1);
  }

  getParagraphBefore() {
    return found(this.#paragraphBeside(-1));
  }

  getParagraphAfter() {
    return found(this.#paragraphBeside(1));
  }

  insertParagraph(text, location) {
    return new api.Paragraph(this.doc, addParagraph(this.doc, this.element, location, text));
  }
}

export function insertRows(doc, template, side, count, values) {
  if (!Number.isInteger(count) || count < 1) throw new WordError('InvalidArgument');
  const rows = addRows(doc, template, side, count);
  values?.forEach((texts, row) =>
    texts.forEach((text, cell) => new api.Body(doc, cellsOf(rows[row])[cell]).insertText(text, 'Start')),
  );
  return new Collection(doc, api.TableRow, () => rows);
}

register(Table);
