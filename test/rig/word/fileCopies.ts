import type { OpenDocument } from './document/document';
import { Package } from './document/package';

const CALLS = { getFile: 77, getSlice: 80, close: 81 };
const COMPRESSED = 5;
const INTERNAL_ERROR = 5001;
/** From the reference for `getFileAsync`: no more than two documents may be in memory. */
const MOST_OPEN = 2;

/** `getFileAsync`, and the `File` that it gives. */
export class FileCopies {
  reads = 0;
  bytesGiven = 0;
  #doc: OpenDocument;
  #copies = new Map<number, Buffer>();

  constructor(doc) {
    this.#doc = doc;
  }

  #copy() {
    const bytes = this.#doc.package.toBytes();
    if (this.#doc.quirks.fileKeepsProtection) return bytes;
    const copy = new Package(bytes);
    const [settings] = copy.related(this.#doc.main.part, 'settings');
    copy.xml(settings)?.child('w:documentProtection')?.remove();
    return copy.toBytes();
  }

  execute(id, [first, offset, size]) {
    if (id === CALLS.getFile) {
      const handle = ++this.reads;
      if (!this.#doc.quirks.givesFile || first !== COMPRESSED || this.#copies.size >= MOST_OPEN)
        return [INTERNAL_ERROR];
      this.#copies.set(handle, Buffer.from(this.#copy()));
      return [0, handle, this.#copies.get(handle).length];
    }
    if (id === CALLS.getSlice && this.#copies.has(first)) {
      const slice = this.#copies.get(first).subarray(offset, offset + size);
      this.bytesGiven += slice.length;
      return [0, { base64: slice.toString('base64') }, slice.length];
    }
    return [id === CALLS.close && this.#copies.delete(first) ? 0 : INTERNAL_ERROR];
  }
}
