import { describe, expect, test } from 'vitest';
import { swapInOriginals } from '../../src/model/replacing';
import { createNodeLibrary } from '../../src/pictures/nodeLibrary';
import { fileOf } from '../pictures/rig/driver';
import { area, secretPicture, showsSecret } from '../pictures/rig/marks';
import { readDocx } from '../rig/docxFacts';
import { expectValid } from '../rig/validator';
import { workspace } from '../script/workspace';
import { EDITING_HOSTS, hashOf, openToEdit } from './editingRig';

const library = createNodeLibrary();
const FILES = Object.fromEntries(
  await Promise.all(
    ['jpeg', 'png', 'svg'].map(async (format) => [`secret/${format}.${format}`, await secretPicture(format)]),
  ),
);
const marking =
  (...marks) =>
  (list) =>
    list.map((row) => ({ ...row, edits: { ...row.edits, marks } }));

async function tableOf(host, settings = '') {
  const { documentOf, bytes } = workspace(FILES);
  await documentOf(`${settings} / quality original / selection secret / send`);
  const document = await openToEdit(host, bytes());
  async function edit(change, changes = {}) {
    const loaded = await document.load();
    await document.update(loaded, change(loaded.pictures), changes, { library });
    return document.facts();
  }
  return { ...document, edit, before: readDocx(bytes()) };
}

/** In Word only the parts that are still used count: dropping the others is Word's own work, which the stand-in does not do. */
async function partsWithSecret({ parts, xml }, host) {
  const relationships = xml('word/_rels/document.xml.rels').match(/<Relationship [^>]*>/g);
  const isUsed = (name: string) =>
    relationships.some(
      (each) => each.includes(name.split('/').at(-1)) && xml().includes(/ Id=("[^"]*")/.exec(each)[1]),
    );
  const media = Object.keys(parts).filter(
    (name) => !/\.(xml|rels)$/.test(name) && (!host.profile || isUsed(name)),
  );
  const shown = await Promise.all(media.map((name) => showsSecret(parts[name])));
  return media.filter((_, index) => shown[index]);
}

describe.each(EDITING_HOSTS)('marks on the pictures of a table in %s', (host) => {
  test.each([area('hide', 60, 60, 30, 30), area('crop', 0, 0, 60, 100)])(
    'a $kind leaves the old picture nowhere, and a later edit does not bring it back',
    async (mark) => {
      const { before, edit, load, toBytes } = await tableOf(host, 'fit fill');
      expect(await partsWithSecret(before, host)).toHaveLength(4);
      const marked = await edit(marking(mark), mark.kind === 'crop' ? { fit: 'contain' } : {});
      expect([marked.pictures.length, await partsWithSecret(marked, host)]).toEqual([3, []]);
      const shapes = ({ pictures }) =>
        pictures.map(({ extent, crop }) =>
          [extent.width / extent.height, crop.left + crop.top].map((each) => each.toFixed(2)),
        );
      // Word's own crop stays under a hidden area, and gives way to ours.
      expect(shapes(marked)).toEqual(mark.kind === 'crop' ? Array(3).fill(['0.80', '0.00']) : shapes(before));
      await expectValid(toBytes());

      const moved = await edit((list) => list.toReversed());
      expect(moved.pictures.map((each) => hashOf(each.bytes)).reverse()).toEqual(
        marked.pictures.map((each) => hashOf(each.bytes)),
      );
      const originals = await Promise.all(
        Object.entries(FILES).map(async ([path, content]) => {
          const file = fileOf(content, path.split('/')[1]);
          return { file, page: 0, facts: (await library.inspect(file))[0] };
        }),
      );
      const { pictures } = await load();
      expect(swapInOriginals(pictures, originals)).toMatchObject({ rows: pictures, marked: pictures });
    },
  );

  test('the outline is read, kept, taken away and put back, and no picture is prepared again', async () => {
    const { before, edit, load, toBytes } = await tableOf(host, 'outline on');
    expect((await load()).settings.outline).toBe(true);
    for (const [changes, count] of [
      [{}, 3],
      [{ outline: false }, undefined],
      [{ outline: true }, 3],
    ]) {
      const { xml, pictures } = await edit((list) => list, changes);
      expect(xml().match(/<a:ln /g)?.length).toBe(count);
      expect(pictures.map((each) => [hashOf(each.bytes), each.extent])).toEqual(
        before.pictures.map((each) => [hashOf(each.bytes), each.extent]),
      );
    }
    await expectValid(toBytes());
  });
});
