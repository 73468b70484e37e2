import { clear, createStore, delMany, getMany, keys, set, type UseStore } from 'idb-keyval';
import { t } from '../../../model/language/translate';
import type { PictureFile } from '../../../model/picture';
import { pause } from '../../pause';
import { useDocument } from '../../state/document';
import { logQuietly } from '../../state/log';
import { storageKey } from '../../state/storage';
import { setStorageProblem } from '../store/storageSwitch';

/** WebKit's IndexedDB can fail to answer at all. */
const TIME_LIMIT_MS = 10_000;

let database: UseStore | undefined;
const store = (): UseStore => (database ??= createStore(storageKey('pictures.1'), 'files'));

/** Rows that Undo can bring back may still read from these, so they stay until the pane next opens. */
const inUse = new Set<string>();
let lastWish = 0;
let work = Promise.resolve();

/** By file signature. Storage is only a cache, so any may be missing. */
export async function readPictures(signatures: string[]): Promise<Map<string, Blob>> {
  try {
    const blobs = await Promise.race([
      getMany<unknown>(signatures, store()),
      pause(TIME_LIMIT_MS).then(() => []),
    ]);
    const found = signatures.map((signature, index) => [signature, blobs[index]] as const);
    signatures.forEach((signature) => inUse.add(signature));
    return new Map(found.filter((pair): pair is [string, Blob] => pair[1] instanceof Blob));
  } catch (error) {
    logQuietly('warning', t('The stored pictures could not be read.'), error);
    return new Map();
  }
}

async function copy(wanted: Set<string>, files: Map<string, PictureFile>, wish: number): Promise<void> {
  const missing = new Map(files);
  try {
    const stored = await keys<string>(store());
    await delMany(
      stored.filter((key) => !wanted.has(key) && !inUse.has(key)),
      store(),
    );
    for (const signature of stored) missing.delete(signature);
    for (const [signature, file] of missing) {
      // An insertion needs the disk more, and its end asks again.
      if (wish !== lastWish || useDocument.getState().busy) return;
      if (!wanted.has(signature)) continue;
      // The file itself may be stored as no more than its path.
      const blob = await file.open();
      await set(signature, new Blob([await blob.arrayBuffer()], { type: blob.type }), store());
      missing.delete(signature);
    }
  } catch (error) {
    logQuietly('warning', t('A picture could not be stored.'), error);
  }
  const problem = t(
    '{count, plural, one {# picture} other {# pictures}} could not be stored. After this pane closes, you must add the files again.',
    { count: missing.size },
  );
  setStorageProblem('pictures', missing.size > 0 ? problem : undefined);
}

/** Stores those of this list's files that are wanted, one at a time, and deletes what no list wants. */
export function storePictures(wanted: Set<string>, files: Map<string, PictureFile>): void {
  const wish = ++lastWish;
  work = work.then(() => (wish === lastWish ? copy(wanted, files, wish) : undefined));
}

export async function forgetPictures(): Promise<void> {
  lastWish++;
  await work;
  await clear(store());
}
