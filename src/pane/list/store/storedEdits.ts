import * as z from 'zod/mini';
import { editsKey, UNEDITED, type Edits } from '../../../model/edits';
import { MARK_KINDS } from '../../../model/marks';
import { parseJson } from '../../../model/parseJson';
import { NO_ENTRIES, type Entries } from '../../../model/picture';

const VERSION = 1;
const MOST_ENTRIES = 5000;
/** A fifth of what a browser lets one site store, which the settings and the script share. */
const MOST_CHARACTERS = 1_000_000;

const percent = z.number().check(z.gte(0), z.lte(100));

/** Each kind of edit needs a line here, or this does not compile. One that is absent from storage was not made. */
const EDITS: { [Kind in keyof Edits]-?: z.ZodMiniType<Edits[Kind]> } = {
  rotation: z.literal([0, 90, 180, 270]),
  marks: z.array(
    z.object({
      kind: z.enum(MARK_KINDS),
      x: percent,
      y: percent,
      toX: percent,
      toY: percent,
      text: z.optional(z.string()),
    }),
  ),
};

/** What the user set on a picture, as it is stored. */
export const storedEntries = z.object({
  text: z.optional(z.string()),
  altText: z.optional(z.string()),
  edits: z.optional(z.partial(z.object(EDITS))),
  fields: z.optional(z.record(z.string(), z.string())),
  columns: z.optional(z.record(z.string(), z.string())),
});
type StoredEntries = z.infer<typeof storedEntries>;

export function entriesFrom({
  text = '',
  altText = '',
  edits,
  fields = {},
  columns,
}: StoredEntries): Entries {
  return { text, altText, edits: { ...UNEDITED, ...edits }, fields, ...(columns && { columns }) };
}

/** Without what is empty. */
export function entriesToStore({ text, altText, edits, fields, columns }: Entries): StoredEntries {
  return {
    ...(text !== '' && { text }),
    ...(altText !== '' && { altText }),
    ...(editsKey(edits) !== editsKey(UNEDITED) && { edits }),
    ...(Object.keys(fields).length > 0 && { fields }),
    ...(columns && { columns }),
  };
}

/** By a picture's signature, the oldest first. */
type StoredEdits = Map<string, Entries>;

/** The fifth part holds the fields and the other edits. A reader that knows only four passes over it. */
const entry = z.tuple([z.string(), z.string(), z.string(), EDITS.rotation, z.optional(storedEntries)]);
type Entry = z.infer<typeof entry>;

function entryOf(signature: string, { text, altText, edits, fields, columns }: Entries): Entry {
  const rest = entriesToStore({ ...NO_ENTRIES, edits: { ...edits, rotation: 0 }, fields, columns });
  return Object.keys(rest).length > 0
    ? [signature, text, altText, edits.rotation, rest]
    : [signature, text, altText, edits.rotation];
}

/** Damaged entries are left out. Undefined where a newer version wrote the text, which must then be left alone. */
export function readStoredEdits(text = ''): StoredEdits | undefined {
  const { version, pictures } = (parseJson(text) ?? {}) as Record<string, unknown>;
  if (typeof version === 'number' && version > VERSION) return undefined;
  const entries = Array.isArray(pictures) ? pictures.map((each) => entry.safeParse(each).data) : [];
  return new Map(
    entries
      .filter((each) => each !== undefined)
      .map(([signature, text, altText, rotation, rest]) => [
        signature,
        entriesFrom({ ...rest, text, altText, edits: { ...rest?.edits, rotation } }),
      ]),
  );
}

/** Keeps the newest entries that fit. */
export function printStoredEdits(stored: StoredEdits): string {
  const pictures: Entry[] = [];
  let room = MOST_CHARACTERS - JSON.stringify({ version: VERSION, pictures }).length;
  for (const [signature, entries] of [...stored].slice(-MOST_ENTRIES).reverse()) {
    const printed = entryOf(signature, entries);
    const length = JSON.stringify(printed).length + 1;
    if (length > room) continue;
    room -= length;
    pictures.push(printed);
  }
  return JSON.stringify({ version: VERSION, pictures: pictures.reverse() });
}
