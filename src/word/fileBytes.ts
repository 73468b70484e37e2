import { unzipSync } from 'fflate';
import { UserError } from '../model/errors';
import { t } from '../model/language/translate';
import { PackageReader } from '../ooxml/read/package';
import { TIME_LIMITS, within } from './timeLimits';

/** An iPad gives no larger slices. Elsewhere, small ones let more of the pictures be passed over. */
const SLICE_BYTES = { iPad: 65_536, other: 1_048_576 };

function noAnswer(): string {
  return t(
    "Word did not provide the document's file in time. Check your connection, or use File > Save As in Word.",
  );
}

const ZIP = { directoryEnd: 0x06054b50, directoryEntry: 0x02014b50 };

type Bytes = Uint8Array<ArrayBuffer>;
/** Fills this part of the bytes. */
type Fetch = (from: number, to: number) => Promise<void>;

function answerOf<T>(call: (done: (result: Office.AsyncResult<T>) => void) => void): Promise<T> {
  return new Promise((resolve, reject) => {
    call(({ status, value, error }) => {
      if (status === Office.AsyncResultStatus.Succeeded) return resolve(value);
      const message = t("Word did not provide the document's file ({error}). Use File > Save As in Word.", {
        error: error.message,
      });
      reject(new UserError(message, { code: String(error.code) }));
    });
  });
}

async function readFile(choose: (bytes: Bytes, fetch: Fetch) => Promise<void>): Promise<Bytes> {
  const sliceSize =
    Office.context.platform === Office.PlatformType.iOS ? SLICE_BYTES.iPad : SLICE_BYTES.other;
  const opening = answerOf<Office.File>((done) =>
    Office.context.document.getFileAsync(Office.FileType.Compressed, { sliceSize }, done),
  );
  // Word refuses a third open file, so one that comes too late is closed too.
  const close = (): Promise<unknown> =>
    opening.then((file) => new Promise((done) => file.closeAsync(done))).catch(() => undefined);
  try {
    const file = await within(TIME_LIMITS.file, opening, noAnswer());
    const [bytes, fetched] = [new Uint8Array(file.size), new Set<number>()];
    await choose(bytes, async (from, to) => {
      for (let index = Math.floor(from / sliceSize); index * sliceSize < Math.min(to, file.size); index++) {
        if (fetched.has(index)) continue;
        fetched.add(index);
        const slice = answerOf<Office.Slice>((done) => file.getSliceAsync(index, done));
        bytes.set(
          (await within(TIME_LIMITS.file, slice, noAnswer())).data as ArrayLike<number>,
          index * sliceSize,
        );
      }
    });
    await within(TIME_LIMITS.file, close(), noAnswer());
    return bytes;
  } catch (error) {
    void close();
    throw error;
  }
}

/** The open document as a .docx. */
export function readDocumentBytes(): Promise<Bytes> {
  return readFile((bytes, fetch) => fetch(0, bytes.length));
}

/** Each entry's name and where it starts, and after them the directory. Undefined for a zip that is not plain. */
async function listEntries(
  bytes: Bytes,
  fetch: Fetch,
): Promise<{ name: string; start: number }[] | undefined> {
  const [view, end] = [new DataView(bytes.buffer), bytes.length - 22];
  await fetch(Math.max(end, 0), bytes.length);
  if (end < 0 || view.getUint32(end, true) !== ZIP.directoryEnd) return undefined;
  const directory = view.getUint32(end + 16, true);
  await fetch(directory, end);
  const entries = [{ name: '', start: directory }];
  for (let at = directory; at < end;) {
    if (view.getUint32(at, true) !== ZIP.directoryEntry) return undefined;
    const nameEnd = at + 46 + view.getUint16(at + 28, true);
    const name = new TextDecoder().decode(bytes.subarray(at + 46, nameEnd));
    entries.push({ name, start: view.getUint32(at + 42, true) });
    at = nameEnd + view.getUint16(at + 30, true) + view.getUint16(at + 32, true);
  }
  return entries.every(({ start }) => start <= end) ? entries.sort((a, b) => a.start - b.start) : undefined;
}

/** The same, with zeros in place of most that is not wanted. Pictures are nearly all of a report's file. */
function readDocumentParts(isWanted: (name: string) => boolean): Promise<Bytes> {
  return readFile(async (bytes, fetch) => {
    const entries = await listEntries(bytes, fetch);
    if (!entries) return fetch(0, bytes.length);
    for (const [index, { name, start }] of entries.entries())
      if (isWanted(name)) await fetch(start, entries[index + 1]?.start ?? bytes.length);
  });
}

const isXml = (name: string): boolean => /\.(xml|rels)$/i.test(name);

/** The XML parts of the open document, and the size of its whole file. */
export async function readFileCopy(): Promise<{ files: PackageReader; size: number }> {
  const bytes = await readDocumentParts(isXml);
  const files = new PackageReader(unzipSync(bytes, { filter: ({ name }) => isXml(name) }));
  // A part that is not well formed should fail here, where that means "no file".
  files.root(files.related('', 'officeDocument'));
  return { files, size: bytes.length };
}
