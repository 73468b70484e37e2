// Changes text that is in the document already, keeping its formatting. With Track Changes on, as revisions.
import { FIELD_SEPARATOR, runContent } from '../ooxml/paragraph';
import { ancestor, child, childElements, descendants, isWord } from '../ooxml/read/nodes';
import type { ParagraphContent, ParagraphField } from '../ooxml/read/paragraphs';
import { deletionMark } from '../ooxml/revision';
import { element } from '../ooxml/xml';
import type { Editor } from './editor';
import {
  copyOf,
  create,
  createAll,
  ensureProperty,
  insertAfter,
  insertBefore,
  remove,
  setProperty,
} from '../ooxml/elements';

/** Gives this part of a run, such as a `w:t` or a `fldChar`, a run to itself, and returns that. */
export function ownRun(part: Element): Element {
  const run = part.parentNode as Element;
  const parts = childElements(run).filter((each) => !isWord(each, 'rPr'));
  const runOf = (moved: Element[]): Element[] => {
    if (moved.length === 0) return [];
    const other = run.cloneNode(false) as Element;
    const properties = child(run, 'rPr');
    for (const each of properties ? [copyOf(properties), ...moved] : moved) other.appendChild(each);
    return [other];
  };
  insertBefore(run, ...runOf(parts.slice(0, parts.indexOf(part))));
  insertAfter(run, ...runOf(parts.slice(parts.indexOf(part) + 1)));
  return run;
}

/** A run with this text, formatted like `model`. */
export function runLike(neighbour: Element, model: Element | undefined, text: string): Element {
  const run = create(neighbour, element('w:r', {}, runContent(text)));
  const properties = child(model, 'rPr');
  if (properties) run.insertBefore(copyOf(properties), run.firstChild);
  return run;
}

function markRunAsDeleted(run: Element): Element {
  for (const [shown, deleted] of [
    ['t', 'w:delText'],
    ['instrText', 'w:delInstrText'],
  ] as const) {
    for (const text of descendants(run, shown)) {
      insertBefore(text, create(run, element(deleted, { 'xml:space': 'preserve' }, text.textContent)));
      remove(text);
    }
  }
  const wrapper = create(run, deletionMark(new Date()));
  insertBefore(run, wrapper);
  wrapper.appendChild(run);
  return wrapper;
}

/** Runs in `kept` stay as they are. */
export function markParagraphAsDeleted(paragraph: Element, kept: Element[]): void {
  for (const run of descendants(paragraph, 'r')) {
    if (!kept.includes(run) && !ancestor(run, 'del')) markRunAsDeleted(run);
  }
  const properties = ensureProperty(paragraph, 'pPr');
  const earlier = childElements(properties)
    .map(({ localName }) => localName)
    .filter((name) => !/^(sectPr|pPrChange)$/.test(name));
  setProperty(ensureProperty(properties, 'rPr', earlier), create(paragraph, deletionMark(new Date())), [
    'ins',
  ]);
}

function replacePiece(editor: Editor, piece: Element, text: string): void {
  // Text that is itself a tracked insertion has no earlier state to keep.
  if (!editor.main.settings.trackingChanges || ancestor(piece, 'ins')) {
    insertBefore(piece, ...createAll(piece, runContent(text)));
    return remove(piece);
  }
  const run = ownRun(piece);
  const deletion = markRunAsDeleted(run);
  if (text === '') return;
  const added = runLike(run, run, text);
  insertAfter(deletion, added);
  editor.tracked(added);
}

/** Only what differs is replaced, so that text of several formats keeps them. */
export function replaceText(
  editor: Editor,
  { exactText, pieces }: ParagraphContent,
  range: { start: number; end: number },
  text: string,
): void {
  let { start, end } = range;
  let [from, to] = [0, text.length];
  if (exactText.slice(start, end) === text) return;
  // One old character is left in the range, to give the new ones their format.
  while (end - start > 1 && from < to && exactText[start] === text[from])
    [start, from] = [start + 1, from + 1];
  while (end - start > 1 && from < to && exactText[end - 1] === text[to - 1]) [end, to] = [end - 1, to - 1];
  const touched = pieces.filter((piece) => piece.start < end && piece.end > start);
  for (const [index, piece] of touched.entries()) {
    const added = index === 0 ? text.slice(from, to) : '';
    replacePiece(
      editor,
      piece.element,
      exactText.slice(piece.start, start) + added + exactText.slice(end, piece.end),
    );
  }
}

/** Some programs write fields with no result at all. */
export function setFieldResult(
  editor: Editor,
  content: ParagraphContent,
  field: ParagraphField,
  result: string,
): void {
  if (field.start < field.end) return replaceText(editor, content, field, result);
  const last = field.marks.at(-1);
  if (!last) return;
  const end = isWord(last, 'fldChar') ? ownRun(last) : undefined;
  const run = runLike(last, end, result);
  if (!end) last.appendChild(run);
  else insertBefore(end, ...(field.marks.length < 3 ? [create(end, FIELD_SEPARATOR)] : []), run);
  editor.tracked(run);
}
