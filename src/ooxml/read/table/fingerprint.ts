import { UserError } from '../../../model/errors';
import { t } from '../../../model/language/translate';
import { createYielder } from '../../../model/yielding';
import { NS } from '../../namespaces';
import { isPassing, lastingAttributes, type Resources } from '../keep';
import { attribute, child, childElements, outermost } from '../nodes';
import type { TablePiece } from './pieces';

/** What a table holds, without what Word changes by itself: ids, the cutting of runs, and updated numbers. */
export interface Fingerprint {
  properties: string;
  /** By row and cell. */
  cells: string[][];
  /** In lower case, as Word ignores the case of a name. */
  bookmarks: Set<string>;
}

/** The `code` of the error for a table that changed after it was read. */
export const TABLE_CHANGED = 'TableChanged';

const IGNORED = new Set(['bookmarkStart', 'bookmarkEnd', 'lang', 'noProof']);
const UPDATED_FIELD = /^\s*(SEQ|REF|PAGEREF|STYLEREF)\b/i;

function printOf(root: Element | undefined, resources: Resources, bookmarks: Set<string>): string {
  const parts: string[] = [];
  const fields: { code: string; hidesResult: boolean }[] = [];
  let lastFormat = '';

  function valueOf({ namespaceURI, value }: Attr): string {
    const target = namespaceURI === NS.r ? resources.target(value) : undefined;
    return !target ? value : 'bytes' in target ? String(target.bytes.length) : target.target;
  }

  function mark(type: string | undefined, code = ''): void {
    const field = fields.at(-1);
    if (type === 'begin') fields.push({ code, hidesResult: false });
    else if (type === 'end') parts.push(`{${fields.pop()?.code.trim()}}`);
    else if (field) field.hidesResult = UPDATED_FIELD.test(field.code);
  }

  function visitRun(run: Element): void {
    const format = childElements(child(run, 'rPr'))
      .map((each) => printOf(each, resources, bookmarks))
      .join('');
    for (const each of childElements(run)) {
      const [name, field] = [each.localName, fields.at(-1)];
      if (name === 'fldChar') mark(attribute(each, 'fldCharType'));
      else if (name === 'instrText' && field) field.code += each.textContent;
      else if (name !== 'rPr' && !isPassing(each) && !field?.hidesResult) {
        if (format !== lastFormat) parts.push(`[${(lastFormat = format)}]`);
        if (name === 't') parts.push(each.textContent);
        else visit(each);
      }
    }
  }

  function visit(element: Element): void {
    const name = element.localName;
    if (name === 'bookmarkStart') bookmarks.add(attribute(element, 'name')?.toLowerCase() ?? '');
    if (IGNORED.has(name) || isPassing(element)) return;
    if (name === 'r' && element.namespaceURI === NS.w) return visitRun(element);
    if (name === 'fldSimple') {
      mark('begin', attribute(element, 'instr'));
      mark('separate');
      childElements(element).forEach(visit);
      return mark('end');
    }
    const attributes = lastingAttributes(element).filter(({ name: key }) => key !== 'id');
    const isHolder = name === 'rPr' || name === 'pPr';
    if (!isHolder)
      parts.push(
        `<${name} ${attributes
          .map((each) => `${each.localName}=${valueOf(each)}`)
          .sort()
          .join()}>`,
      );
    if (name === 't') parts.push(element.textContent);
    childElements(element).forEach(visit);
  }

  if (root) visit(root);
  return parts.join('');
}

/** The same whether or not the pieces are fused. */
export async function fingerprintOf(pieces: TablePiece[]): Promise<Fingerprint> {
  const [bookmarks, cells, yieldIfDue] = [new Set<string>(), [] as string[][], createYielder()];
  for (const { table, resources } of pieces) {
    for (const row of outermost(table, 'tr')) {
      const properties = printOf(child(row, 'trPr'), resources, bookmarks);
      cells.push(outermost(row, 'tc').map((cell) => properties + printOf(cell, resources, bookmarks)));
      await yieldIfDue();
    }
  }
  // Word's note of where the last edit was.
  bookmarks.delete('_goback');
  const [first] = pieces;
  return {
    properties: first ? printOf(child(first.table, 'tblPr'), first.resources, bookmarks) : '',
    cells,
    bookmarks,
  };
}

/** A message that says where the two differ. Undefined where they do not. Bookmarks are left out. */
export function differenceOf(before: Fingerprint, now: Fingerprint): string | undefined {
  for (let row = 0; row < Math.max(before.cells.length, now.cells.length); row++) {
    const [old = [], current = []] = [before.cells[row], now.cells[row]];
    for (let column = 0; column < Math.max(old.length, current.length); column++)
      if (old[column] !== current[column])
        return t('The table was changed in row {row}, column {column} after it was loaded.', {
          row: row + 1,
          column: column + 1,
        });
  }
  return before.properties === now.properties
    ? undefined
    : t("The table's borders or other properties were changed after it was loaded.");
}

function newBookmark(before: Fingerprint, now: Fingerprint): string | undefined {
  return [...now.bookmarks].find((name) => !before.bookmarks.has(name));
}

export function tableChanged(difference: string): UserError {
  return new UserError(difference, { code: TABLE_CHANGED });
}

/** The last check before a table is deleted. A bookmark may have gone, as it can have moved to the new table. */
export function requireUnchanged(before: Fingerprint, now: Fingerprint): void {
  const difference =
    differenceOf(before, now) ??
    (newBookmark(before, now) &&
      t('The table was changed by a new bookmark or cross-reference after it was loaded.'));
  if (difference) throw tableChanged(difference);
}
