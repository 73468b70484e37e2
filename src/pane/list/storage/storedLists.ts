import * as z from 'zod/mini';
import { parseJson } from '../../../model/parseJson';
import { MAX_PICTURES } from '../../../model/picture';
import { fileSignature, sizeIn, type Rows } from '../rows/row';
import { entriesToStore, storedEntries } from '../store/storedEdits';

const VERSION = 1;
const MOST_LISTS = 20;
/** With the captions, half of what a browser lets one site store. */
const MOST_CHARACTERS = 1_500_000;
const MOST_PICTURE_BYTES = 1024 ** 3;

const storedRow = z.extend(storedEntries, {
  path: z.string(),
  modified: z.number(),
  signature: z.string(),
  /** The zero-based page, and the number of pages. */
  page: z.optional(z.tuple([z.int().check(z.gte(0)), z.int()])),
  inserted: z.optional(z.boolean()),
});
const storedList = z.object({ document: z.string(), rows: z.array(z.unknown()) });

export type StoredRow = z.infer<typeof storedRow>;
/** The rows are looked at only when their document opens. */
export type StoredList = z.infer<typeof storedList>;

/** The latest first. A newer version's must be left alone. */
export function readStoredLists(text: string | undefined): StoredList[] | 'newer' | 'damaged' {
  if (text === undefined) return [];
  const { version, lists } = (parseJson(text) ?? {}) as Record<string, unknown>;
  if (typeof version === 'number' && version > VERSION) return 'newer';
  return z.array(storedList).safeParse(lists).data ?? 'damaged';
}

/** Without those that are damaged. */
export function rowsOf({ rows }: StoredList): StoredRow[] {
  return rows.slice(0, MAX_PICTURES).flatMap((row) => storedRow.safeParse(row).data ?? []);
}

/** A file that has not been read has no signature, and could not be recognised again. */
export function rowsToStore(rows: Rows): StoredRow[] {
  return rows.flatMap((row) => {
    const { file, signature, page, pageCount, inserted } = row;
    if (signature === undefined) return [];
    return {
      path: file.path,
      modified: file.modified,
      signature,
      ...(pageCount > 1 && { page: [page, pageCount] as [number, number] }),
      ...(inserted && { inserted }),
      ...entriesToStore(row),
    };
  });
}

/** The first lists that fit the limits. None where the very first does not. */
export function listsThatFit(lists: StoredList[]): StoredList[] {
  let room = MOST_CHARACTERS - printStoredLists([]).length;
  return lists.slice(0, MOST_LISTS).filter((list) => (room -= JSON.stringify(list).length + 1) >= 0);
}

export function printStoredLists(lists: StoredList[]): string {
  return JSON.stringify({ version: VERSION, lists });
}

/** The signatures of the first files that fit the limit. */
export function filesThatFit(lists: StoredList[]): Set<string> {
  const files = new Set<string>();
  let room = MOST_PICTURE_BYTES;
  for (const row of lists.flatMap(({ rows }) => rows)) {
    const { signature } = (row ?? {}) as Partial<StoredRow>;
    if (typeof signature !== 'string' || files.has(fileSignature(signature)) || sizeIn(signature) > room)
      continue;
    files.add(fileSignature(signature));
    room -= sizeIn(signature);
  }
  return files;
}
