import type { LeftOut } from '../../../insert/job';
import { remembered } from '../../../model/collections';
import { withSharedNames } from '../../../model/fields';
import { t } from '../../../model/language/translate';
import { NO_ENTRIES, type Picture, type PictureFacts, type PictureFile } from '../../../model/picture';
import { sortPictures } from '../../../model/sort';

/** A line of the list. With neither `facts` nor `problem`, its file is still being read. */
export interface Row extends Omit<Picture, 'facts'> {
  facts?: PictureFacts;
  /** Why the picture cannot go in. */
  problem?: string;
  pageCount: number;
  inserted: boolean;
  /** Recognises the same picture when it is added again. */
  signature?: string;
}

export type Rows = readonly Row[];

let lastId = 0;

export function newRowId(): string {
  return `row${++lastId}`;
}

export function newRow(file: PictureFile): Row {
  return { id: newRowId(), file, page: 0, pageCount: 1, inserted: false, ...NO_ENTRIES };
}

export function isPicture(row: Row): row is Row & Picture {
  return row.facts !== undefined && row.problem === undefined;
}

/** The `problem` of a row that outlasted the pane while its picture did not. */
export const noLongerStored = (): string => t('No longer stored. Add this file again.');

export function isWaiting({ problem, signature, facts }: Row): boolean {
  // Only a row from a stored list has a signature before it has facts.
  return problem !== undefined && signature !== undefined && facts === undefined;
}

/** The signature without its page, which all the rows of one file share. */
export function fileSignature(signature: string): string {
  return signature.slice(0, signature.lastIndexOf('/'));
}

export function sizeIn(signature: string): number {
  return Number(signature.split('/').at(-3)) || 0;
}

export function isBeingRead(row: Row): boolean {
  return row.facts === undefined && row.problem === undefined;
}

/** Undefined for a file of one page. */
export function pageOf({ page, pageCount }: Row): string | undefined {
  return pageCount > 1 ? t('page {number} of {pageCount}', { number: page + 1, pageCount }) : undefined;
}

export function nameOf(row: Row): string {
  return [row.file.name, pageOf(row)].filter(Boolean).join(', ');
}

const pictures = new WeakMap<Rows, Picture[]>();

/** The same array for the same rows, so that it can serve as a store selector. */
export function picturesOf(rows: Rows): Picture[] {
  return remembered(pictures, rows, () => withSharedNames(rows.filter(isPicture)));
}

/** Counts the rows that are still being read as well. */
export function insertableCount(rows: Rows): number {
  return rows.filter(({ problem }) => problem === undefined).length;
}

export function unreadableOf(rows: Rows): { name: string; cause: string }[] {
  return rows.flatMap((row) => (row.problem === undefined ? [] : { name: nameOf(row), cause: row.problem }));
}

/** Rows that the patch leaves as they were keep their identity, and so does a list of only such rows. */
export function patchRows(rows: Rows, patchOf: (row: Row) => Partial<Row> | undefined): Rows {
  const patched = rows.map((row) => {
    const patch = patchOf(row);
    const differs = patch && Object.entries(patch).some(([key, value]) => row[key as keyof Row] !== value);
    return differs ? { ...row, ...patch } : row;
  });
  return sameRows(patched, rows) ? rows : patched;
}

export function withFailures(rows: Rows, failures: readonly LeftOut[]): Rows {
  const problems = new Map(failures.map(({ picture, cause }) => [picture.id, { problem: cause }]));
  return patchRows(rows, ({ id }) => problems.get(id));
}

export function sameRows(a: Rows, b: Rows): boolean {
  return a.length === b.length && a.every((row, index) => row === b[index]);
}

/** Gathers the moved rows in front of `target`, or at the end where there is none. */
export function movedBefore(rows: Rows, moved: ReadonlySet<string>, target: Row | undefined): Rows {
  const at = target ? rows.indexOf(target) : rows.length;
  const stays = ({ id }: Row): boolean => !moved.has(id);
  return [
    ...rows.slice(0, at).filter(stays),
    ...rows.filter(({ id }) => moved.has(id)),
    ...rows.slice(at).filter(stays),
  ];
}

/** Puts the rows of one addition in order of date taken, unless the user has reordered them since. */
export function withAdditionSorted(rows: Rows, addition: Rows, descending: boolean): Rows {
  const rank = new Map(addition.map(({ file }, index) => [file, index]));
  const added = rows.filter(({ file }) => rank.has(file));
  const ranks = added.map(({ file }) => rank.get(file) ?? 0);
  if (added.length === 0 || ranks.some((value, index) => value < (ranks[index - 1] ?? 0))) return rows;
  const sorted = sortPictures(added, 'taken', descending).reverse();
  return rows.map((row) => (rank.has(row.file) ? (sorted.pop() ?? row) : row));
}
