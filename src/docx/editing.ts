import type { CaptionLabel, DocumentTable, EditingPort, Replacement } from '../insert/editing/port';
import { missingTable, notInATable, tableGone } from '../insert/editing/tableMessages';
import { UserError } from '../model/errors';
import { t } from '../model/language/translate';
import { createYielder } from '../model/yielding';
import { copyOf, create, insertAfter, insertBefore, remove } from '../ooxml/elements';
import type { Fragment } from '../ooxml/fragment';
import { newBookmarkId } from '../ooxml/ids';
import { ancestor, child, childElements, isWord, outermost } from '../ooxml/read/nodes';
import { readParagraph } from '../ooxml/read/paragraphs';
import { relationshipIds, resourcesOf } from '../ooxml/read/resources';
import { fingerprintOf, requireUnchanged } from '../ooxml/read/table/fingerprint';
import { rowsAndMarks, tablesOf } from '../ooxml/read/table/pieces';
import { element } from '../ooxml/xml';
import { blockAfter, firstParagraph } from './blocks';
import { hasPicture, moveAfterInserting } from './cells';
import type { Editor } from './editor';

function tablesIn({ main }: Editor): Element[][] {
  return tablesOf(outermost(main.body, 'p', 'tbl'));
}

async function documentTable(editor: Editor, member: Element | undefined): Promise<DocumentTable> {
  const tables = tablesIn(editor).find((each) => member && each.includes(member));
  const paragraph = firstParagraph(tables?.[0]);
  if (!tables || !paragraph) throw tableGone();
  const resources = resourcesOf(editor.files, editor.main.name);
  const pieces = tables.map((table) => ({ table, resources }));
  const read: DocumentTable = {
    pieces,
    survey: editor.survey({ paragraph, atStart: true }),
    fingerprint: await fingerprintOf(pieces),
    reread: () => documentTable(editor, member),
    replacement: () => replacementOf(editor, read),
  };
  return read;
}

/** The pieces wait outside the document, so that it never holds two tables, or a bookmark twice. */
function replacementOf(editor: Editor, old: DocumentTable): Replacement {
  const waiting: Fragment[] = [];
  let table: Element | undefined;

  async function swap(): Promise<Element | undefined> {
    const { pieces, fingerprint } = await old.reread();
    requireUnchanged(old.fingerprint, fingerprint);
    const yieldIfDue = createYielder();
    const written: Element[] = [];
    for (const fragment of waiting) {
      written.push(...(await editor.import(fragment)));
      await yieldIfDue();
    }
    const [whole, ...rest] = written;
    const gone = pieces.map((piece) => piece.table);
    if (!whole || !gone[0]) return undefined;
    for (const row of rest.flatMap(rowsAndMarks)) whole.appendChild(row);
    const spacers = gone.slice(0, -1).flatMap(spacersAfter);
    insertBefore(gone[0], whole);
    [...gone, ...spacers].forEach(remove);
    editor.moveTo(firstParagraph(whole));
    const used = new Set(relationshipIds(editor.main.body.ownerDocument.documentElement));
    editor.files.dropRelationships(
      editor.main.name,
      gone.flatMap((each) => relationshipIds(each)).filter((id) => !used.has(id)),
    );
    editor.changed();
    return whole;
  }

  return {
    isAtomic: true,
    write: (fragment) => Promise.resolve(void waiting.push(fragment)),
    count: () => Promise.resolve(waiting.reduce((sum, { altTexts }) => sum + altTexts.length, 0)),
    commit: async () => documentTable(editor, (table ??= await swap())),
    oldTableRemains: () => Promise.resolve(!table),
    finish(after) {
      const lastFilled = outermost(table, 'tc').findLast(hasPicture);
      if (table && lastFilled) moveAfterInserting(editor, after, lastFilled, table);
      return Promise.resolve(undefined);
    },
  };
}

function spacersAfter(block: Element): Element[] {
  const next = blockAfter(block);
  return next && isWord(next, 'p') ? [next, ...spacersAfter(next)] : [];
}

/** Cuts the run that holds this element, so that the element is the last in it. */
function endRunAt(last: Element): void {
  const run = last.parentNode as Element;
  const rest = childElements(run).slice(childElements(run).indexOf(last) + 1);
  if (!isWord(run, 'r') || rest.length === 0) return;
  const [second, format] = [run.cloneNode(false) as Element, child(run, 'rPr')];
  for (const each of [...(format ? [copyOf(format)] : []), ...rest]) second.appendChild(each);
  insertAfter(run, second);
}

function bookmarkLabel(paragraph: Element, { length }: string, name: string): void {
  const { pieces, fields } = readParagraph(paragraph);
  const piece = pieces.find(({ end }) => end >= length);
  if (!piece) throw new UserError(t('The caption has changed. Try again.'));
  if (piece.end > length) {
    const [text, rest] = [
      piece.element.textContent,
      create(paragraph, element('w:t', { 'xml:space': 'preserve' })),
    ];
    rest.textContent = text.slice(length - piece.start);
    piece.element.textContent = text.slice(0, length - piece.start);
    insertAfter(piece.element, rest);
  }
  let last = fields.find(({ start, end }) => start < length && end === length)?.marks.at(-1) ?? piece.element;
  endRunAt(last);
  while (last.parentNode !== paragraph) last = last.parentNode as Element;
  const id = newBookmarkId();
  insertAfter(last, create(paragraph, element('w:bookmarkEnd', { 'w:id': id })));
  insertBefore(
    firstContent(paragraph) ?? last,
    create(paragraph, element('w:bookmarkStart', { 'w:id': id, 'w:name': name })),
  );
}

function firstContent(paragraph: Element): Element | undefined {
  return childElements(paragraph).find((each) => !isWord(each, 'pPr'));
}

export function embeddedEditing(editor: Editor): Omit<EditingPort, 'requestLimit'> {
  return {
    async tableAtCursor() {
      let table = ancestor(editor.cursor.paragraph, 'tbl');
      for (let outer; table && (outer = ancestor(table, 'tbl'));) table = outer;
      if (!table) throw new UserError(notInATable());
      return documentTable(editor, table);
    },
    goToTable(number) {
      const tables = tablesIn(editor);
      const first = tables[number - 1]?.[0];
      if (!first) return Promise.reject(new UserError(missingTable(number, tables.length)));
      return Promise.resolve(editor.moveTo(firstParagraph(first)));
    },
    addBookmark: ({ paragraph, text }: CaptionLabel, name) =>
      Promise.resolve().then(() => {
        bookmarkLabel(outermost(editor.main.body, 'p')[paragraph] ?? editor.cursor.paragraph, text, name);
        editor.changed();
      }),
    async insertInline(fragment) {
      const [source] = await editor.import(fragment);
      const { paragraph, atStart } = editor.cursor;
      const next = atStart ? firstContent(paragraph) : undefined;
      for (const run of childElements(source))
        if (!isWord(run, 'pPr')) paragraph.insertBefore(run, next ?? null);
      editor.cursor = { paragraph, atStart: false };
      editor.changed();
    },
  };
}
