import { UNEDITED, type Rotation } from '../../../model/edits';
import { parseJson } from '../../../model/parseJson';
import { NO_ENTRIES, type Entries } from '../../../model/picture';

const VERSION = 1;
const MOST_ENTRIES = 5000;
/** A fifth of what a browser lets one site store, which the settings and the script share. */
const MOST_CHARACTERS = 1_000_000;
const ROTATIONS: unknown[] = [0, 90, 180, 270];

/** By a picture's signature, the oldest first. */
type StoredEdits = Map<string, Entries>;
type Entry = [signature: string, text: string, altText: string, rotation: Rotation];

function isEntry(entry: unknown): entry is Entry {
  if (!Array.isArray(entry) || !ROTATIONS.includes(entry[3])) return false;
  return entry.slice(0, 3).every((part) => typeof part === 'string');
}

/** Damaged entries are left out. Undefined where a newer version wrote the text, which must then be left alone. */
export function readStoredEdits(text = ''): StoredEdits | undefined {
  const { version, pictures } = (parseJson(text) ?? {}) as Record<string, unknown>;
  if (typeof version === 'number' && version > VERSION) return undefined;
  const entries = Array.isArray(pictures) ? pictures.filter(isEntry) : [];
  return new Map(
    entries.map(([signature, text, altText, rotation]) => [
      signature,
      { ...NO_ENTRIES, text, altText, edits: { ...UNEDITED, rotation } },
    ]),
  );
}

/** Keeps the newest entries that fit. */
export function printStoredEdits(stored: StoredEdits): string {
  const pictures: Entry[] = [];
  let room = MOST_CHARACTERS - JSON.stringify({ version: VERSION, pictures }).length;
  for (const [signature, { text, altText, edits }] of [...stored].slice(-MOST_ENTRIES).reverse()) {
    const entry: Entry = [signature, text, altText, edits.rotation];
    const length = JSON.stringify(entry).length + 1;
    if (length > room) continue;
    room -= length;
    pictures.push(entry);
  }
  return JSON.stringify({ version: VERSION, pictures: pictures.reverse() });
}
