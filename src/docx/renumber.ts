import type { Renumbered } from '../insert/port';
import { paragraph } from '../ooxml/paragraph';
import { ancestor, child, childElements, descendants, isWord, outermost } from '../ooxml/read/nodes';
import { readParagraph } from '../ooxml/read/paragraphs';
import { findStaleNumbers, type StaleField } from '../ooxml/read/staleNumbers';
import type { StaleTable } from '../ooxml/read/staleTables';
import type { Editor } from './editor';
import { copyOf, create, insertAfter, insertBefore, remove } from '../ooxml/elements';
import { markParagraphAsDeleted, ownRun, replaceText, runLike, setFieldResult } from './rewriting';

function updateField(editor: Editor, { part, passage, field }: StaleField, result: string): void {
  editor.files.edit(part);
  setFieldResult(editor, passage.content, field, result);
  const copy = passage.copy && readParagraph(passage.copy);
  const twin = copy?.fields[passage.fields.indexOf(field)];
  if (copy && twin?.code === field.code) setFieldResult(editor, copy, twin, result);
}

/** The runs from a field's beginning to its separator. */
function openingRuns({ field: { marks } }: StaleTable): Element[] {
  const [begin, separator] = marks.slice(0, 2).map(ownRun);
  const runs = outermost(begin && ancestor(begin, 'p'), 'r');
  return begin && separator ? runs.slice(runs.indexOf(begin), runs.indexOf(separator) + 1) : [];
}

/** Only Word's layout knows its page, so it has no page number. */
function newEntry(editor: Editor, model: Element, text: string): Element {
  const entry = create(model, paragraph());
  const properties = child(model, 'pPr');
  if (properties) {
    const copy = entry.appendChild(copyOf(properties));
    for (const each of childElements(copy)) if (/^(rPr|sectPr|pPrChange)$/.test(each.localName)) remove(each);
  }
  const [modelText] = descendants(model, 't');
  entry.appendChild(runLike(model, modelText?.parentNode as Element | undefined, text));
  return editor.tracked(entry);
}

function updateTable(editor: Editor, table: StaleTable, endMark: Element): void {
  const { trackingChanges } = editor.main.settings;
  const old = table.stored.map(({ passage }) => passage.element);
  const [first, last] = [old[0], old.at(-1)];
  if (!first || !last) return;
  const [opening, closing] = [openingRuns(table), ownRun(endMark)];
  const places = new Map(table.stored.map((entry, place) => [entry, place]));
  const kept = new Set<Element>();
  let [previous, reached]: [Element | undefined, number] = [undefined, -1];
  let top: Element | undefined;
  for (const { text, entry } of table.wanted) {
    // An entry whose caption has moved up is written anew there.
    const stays = entry && (places.get(entry) ?? -1) > reached ? entry : undefined;
    const element: Element = stays?.passage.element ?? newEntry(editor, last, text);
    if (stays) {
      replaceText(editor, stays.passage.content, stays, text);
      reached = places.get(stays) ?? reached;
      kept.add(element);
    } else if (previous) insertAfter(previous, element);
    else insertBefore(first, element);
    previous = element;
    top ??= element;
  }
  // The field must still hold all its entries.
  if (top && top !== first && !(trackingChanges && kept.has(top))) {
    const content = childElements(top).find((each) => !isWord(each, 'pPr'));
    if (content) insertBefore(content, ...opening);
  }
  const endsInLast = ancestor(closing, 'p') === last;
  if (endsInLast && previous !== last && (kept.has(last) || !trackingChanges)) previous?.appendChild(closing);
  for (const gone of old.filter((each) => !kept.has(each))) {
    if (trackingChanges) markParagraphAsDeleted(gone, [...opening, closing]);
    else if (child(gone, 'pPr', 'sectPr')) childElements(gone).slice(1).forEach(remove);
    else {
      if (editor.cursor.paragraph === gone) editor.moveTo(top);
      remove(gone);
    }
  }
}

/** Writes the results that Word would get on an update. A locked field stays as it is. */
export function renumber(editor: Editor, sequence: string, from: number): Renumbered {
  const { fields, tables, earlier } = findStaleNumbers(editor.survey(), sequence, from);
  const left: Renumbered = { stale: earlier, locked: 0, staleTables: 0, lacksPageNumbers: false };
  for (const stale of fields) {
    if (stale.field.locked) left.locked++;
    else if (stale.result === undefined) left.stale++;
    else updateField(editor, stale, stale.result);
  }
  for (const table of tables) {
    if (table.field.locked) left.locked++;
    else if (!table.endMark || table.field.marks.length < 2) left.staleTables++;
    else {
      updateTable(editor, table, table.endMark);
      left.lacksPageNumbers ||= table.hasPageNumbers;
    }
  }
  if (fields.length + tables.length > 0) editor.changed();
  return left;
}
