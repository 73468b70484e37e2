import type { ByteReader, Span } from '../bytes';
import { childrenOf, Fields, required, type Box } from './boxes';

/** The item tables of a HEIF file's `meta` box (ISO/IEC 14496-12, 8.11). */

type ItemSpan = Span & { isInParts: boolean };

interface Reference {
  type: string;
  from: number;
  to: number[];
}

interface ItemProperties {
  primaryId: number;
  primary: Box[];
  all: Box[];
  /** An item's properties, in the order in which they apply. */
  of: (id: number) => Box[];
}

export async function itemTypes(file: ByteReader, meta: Box[]): Promise<Map<number, string>> {
  const table = required(meta, 'iinf');
  const countLength = (await Fields.of(file, table)).opening().version === 0 ? 2 : 4;
  const types = new Map<number, string>();
  for (const entry of await childrenOf(file, table, 4 + countLength)) {
    const fields = await Fields.of(file, entry);
    const id = fields.number(fields.opening().version < 3 ? 2 : 4);
    fields.number(2);
    types.set(id, fields.text(4));
  }
  return types;
}

/** Where each item's first extent is. Every extent must be inside the file. */
export async function itemSpans(file: ByteReader, meta: Box[]): Promise<Map<number, ItemSpan>> {
  const fields = await Fields.of(file, required(meta, 'iloc'));
  const { version } = fields.opening();
  const sizes = fields.number(2);
  const size = (nibble: number): number => (sizes >> (12 - 4 * nibble)) & 15;
  const idLength = version < 2 ? 2 : 4;
  const inlineStart = meta.find(({ type }) => type === 'idat')?.start ?? 0;
  const spans = new Map<number, ItemSpan>();
  for (let items = fields.number(idLength); items > 0; items--) {
    const id = fields.number(idLength);
    const isInline = version > 0 && (fields.number(2) & 15) === 1;
    fields.number(2);
    const base = fields.number(size(2)) + (isInline ? inlineStart : 0);
    for (let extents = fields.number(2); extents > 0; extents--) {
      if (version > 0) fields.number(size(3));
      const span = { start: base + fields.number(size(0)), length: fields.number(size(1)) };
      file.expect(span.start + span.length);
      if (!spans.has(id)) spans.set(id, { ...span, isInParts: extents > 1 });
      // A length of zero is the whole of the source.
      if (span.length === 0) break;
    }
  }
  return spans;
}

export async function itemReferences(file: ByteReader, meta: Box[]): Promise<Reference[]> {
  const table = meta.find(({ type }) => type === 'iref');
  if (!table) return [];
  const idLength = (await Fields.of(file, table)).opening().version === 0 ? 2 : 4;
  const references: Reference[] = [];
  for (const entry of await childrenOf(file, table, 4)) {
    const fields = await Fields.of(file, entry);
    const from = fields.number(idLength);
    references.push({
      type: entry.type,
      from,
      to: Array.from({ length: fields.number(2) }, () => fields.number(idLength)),
    });
  }
  return references;
}

export async function itemProperties(file: ByteReader, meta: Box[]): Promise<ItemProperties> {
  const primaryFields = await Fields.of(file, required(meta, 'pitm'));
  const primaryId = primaryFields.number(primaryFields.opening().version === 0 ? 2 : 4);
  const tables = await childrenOf(file, required(meta, 'iprp'));
  const all = await childrenOf(file, required(tables, 'ipco'));
  const fields = await Fields.of(file, required(tables, 'ipma'));
  const { version, flags } = fields.opening();
  const byItem = new Map<number, Box[]>();
  const of = (id: number): Box[] => byItem.get(id) ?? [];
  for (let items = fields.number(4); items > 0; items--) {
    const id = fields.number(version === 0 ? 2 : 4);
    byItem.set(id, of(id));
    for (let count = fields.number(1); count > 0; count--) {
      const property = all[(flags & 1 ? fields.number(2) & 0x7fff : fields.number(1) & 0x7f) - 1];
      if (property) of(id).push(property);
    }
  }
  return { primaryId, primary: of(primaryId), all, of };
}
