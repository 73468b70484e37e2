import { UNEDITED, type Rotation } from '../../../src/model/edits';
import type { Mark } from '../../../src/model/marks';
import { turnedSize } from '../../../src/model/picture';
import type { BrowserPictureLibrary } from '../../../src/pictures/library';

export interface Ask {
  /** The longer side that is wanted, in pixels. */
  side?: number;
  rotation?: Rotation;
  original?: boolean;
  page?: number;
  marks?: Mark[];
  printedWidth?: number;
}

export function fileOf(bytes: Uint8Array, name = 'picture.jpg') {
  return { name, path: name, modified: 0, open: async () => new Blob([bytes]) };
}

/** Asks a library as the pane does. It runs in Node and in the test page alike. */
export function driverOf(library: BrowserPictureLibrary) {
  const bytesOf = async (blob: Blob) => new Uint8Array(await blob.arrayBuffer());

  async function pictureOf(bytes: Uint8Array, { page = 0, rotation = 0, marks }: Ask = {}) {
    const file = fileOf(bytes);
    return {
      file,
      page,
      edits: { ...UNEDITED, rotation, marks },
      facts: (await library.inspect(file))[page],
    };
  }

  function renditionOf(picture, { side = 200, original = false, printedWidth }: Ask = {}) {
    const { width, height } = turnedSize(picture);
    const pixels = (length: number) => Math.max(1, Math.round((length * side) / Math.max(width, height)));
    return { size: { width: pixels(width), height: pixels(height) }, original, printedWidth };
  }

  return {
    library,
    pictureOf,
    renditionOf,
    inspect: (bytes: Uint8Array) => library.inspect(fileOf(bytes)),
    async prepare(bytes: Uint8Array, ask?: Ask) {
      const picture = await pictureOf(bytes, ask);
      const { media, svg, note } = await library.prepare(picture, renditionOf(picture, ask));
      return {
        facts: picture.facts,
        format: media.format,
        hash: media.hash,
        note,
        bytes: await bytesOf(media.data),
        svg: await svg?.data.text(),
      };
    },
    async standIn(bytes: Uint8Array, ask?: Ask) {
      const blob = await library.standIn(await pictureOf(bytes, ask));
      return blob && { bytes: await bytesOf(blob) };
    },
    async thumbnail(bytes: Uint8Array, ask: Ask = {}) {
      return { bytes: await bytesOf(await library.thumbnail(await pictureOf(bytes, ask), ask.side ?? 96)) };
    },
  };
}
