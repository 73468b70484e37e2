import { card } from './made';
import { jpegParts, strips, tagged } from './tagged';

const PAGE = { 256: 96, 257: 64, 258: [8, 8, 8], 259: 6, 262: 6, 277: 3, 512: 1, 530: [2, 2] };
const piece = (left: number, top: number, width: number, height: number) =>
  jpegParts(card().extract({ left, top, width, height }));
const halves = () => Promise.all([0, 32].map((top) => piece(0, top, 96, 32)));

/** The card in each way that writers understood TIFF 6.0's own JPEG coding. */
export const OLD_JPEG_TIFFS = {
  async 'a whole JPEG, with the strip inside it'() {
    const { file, head, pixels } = await jpegParts(card());
    return tagged({
      ...PAGE,
      273: 8 + head.length,
      279: pixels.length,
      513: { at: [file] },
      514: file.length,
    });
  },
  async 'a whole JPEG as the strip'() {
    return tagged({ ...PAGE, ...strips((await jpegParts(card())).file) });
  },
  async 'a header apart from two strips'() {
    const { head } = await jpegParts(card());
    const parts = (await halves()).map(({ pixels }) => pixels);
    return tagged({ ...PAGE, 278: 32, ...strips(...parts), 513: { at: [head] }, 514: head.length });
  },
  async 'tables in tags, and two strips'() {
    const parts = await halves();
    return tagged({
      ...PAGE,
      278: 32,
      ...strips(...parts.map(({ pixels }) => pixels)),
      ...parts[0].tableTags,
    });
  },
  async 'tables in tags, and a strip that starts with its scan header'() {
    const { scanHead, pixels, tableTags } = await jpegParts(card());
    return tagged({ ...PAGE, ...strips(Buffer.concat([scanHead, pixels])), ...tableTags });
  },
  async 'tables in tags, and tiles'() {
    const parts = await Promise.all([0, 1, 2, 3].map((at) => piece((at % 2) * 48, (at >> 1) * 32, 48, 32)));
    const { 273: offsets, 279: lengths } = strips(...parts.map(({ pixels }) => pixels));
    return tagged({ ...PAGE, 322: 48, 323: 32, 324: offsets, 325: lengths, ...parts[0].tableTags });
  },
};
