import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { BROWSER_HOSTS, closeBrowser, MAIN_HOSTS, openHost } from './rig/hosts';
import { expectQuarters, look } from './rig/look';
import { card, CARD, emf, grain, withSegments } from './rig/made';
import { area, arrow, countOf, label, pixelsOf, RED, secretPicture, showsSecret } from './rig/marks';
import { exifSegment } from './rig/tagged';

const plain = (width: number, height: number, background = '#808080') =>
  sharp({ create: { width, height, channels: 3, background } });

/** The card as a camera stores it under each orientation: a mirroring, then a turn. */
const STORED = [
  [0, 0],
  [1, 0],
  [0, 180],
  [1, 180],
  [1, 270],
  [0, 270],
  [1, 90],
  [0, 90],
];
async function storedCard(orientation: number, format: string) {
  const [mirrored, degrees] = STORED[orientation - 1];
  const flopped = await card(240, 160).flop(Boolean(mirrored)).png().toBuffer();
  const turned = await sharp(flopped).rotate(degrees).png().toBuffer();
  return sharp(turned)
    .withMetadata({ orientation })
    .toFormat(format, format === 'jpeg' ? { quality: 100, chromaSubsampling: '4:4:4' } : {})
    .toBuffer();
}

async function meanDifference(a: Uint8Array, b: Uint8Array) {
  const [one, other] = await Promise.all([a, b].map(pixelsOf));
  expect([one.width, one.height]).toEqual([other.width, other.height]);
  return one.data.reduce((sum, level, at) => sum + Math.abs(level - other.data[at]), 0) / one.data.length;
}

const hosts = {};
beforeAll(async () => {
  for (const name of [...MAIN_HOSTS, ...BROWSER_HOSTS.filter((each) => each.endsWith('OffscreenCanvas'))])
    hosts[name] = await openHost(name);
});
afterAll(async () => {
  for (const host of Object.values(hosts)) await host.close();
  await closeBrowser();
});

test('marks land on the same spot under every orientation, turn and crop, on every host', async () => {
  const marks = [
    area('crop', 25, 12.5, 62.5, 75),
    area('hide', 40, 40, 20, 20),
    area('box', 30, 20, 12, 20),
    area('circle', 65, 60, 15, 20),
    arrow(60, 20, 80, 35),
  ];
  const ask = { side: 150, marks, printedWidth: 100 };
  const upright = (await hosts.Node.prepare(await storedCard(1, 'png'), ask)).bytes;
  // The crop is 150 by 120 pixels, from 60, 20 on the card.
  const { at } = await pixelsOf(upright);
  expect([at(2, 2), at(147, 2), at(2, 117), at(147, 117)]).toEqual(CARD);
  expect([at(12, 28), at(114, 76), at(108, 24)]).toEqual([RED, RED, RED]);
  expect([at(26, 28), at(114, 92)]).toEqual([CARD[0], CARD[3]]);

  for (const [index, host] of Object.values(hosts).entries()) {
    for (let orientation = 1; orientation <= 8; orientation++) {
      for (const rotation of index < 2 ? [0, 90, 180, 270] : [90]) {
        const format = (orientation + rotation / 90) % 2 ? 'png' : 'jpeg';
        const { bytes } = await host.prepare(await storedCard(orientation, format), {
          ...ask,
          rotation,
          printedWidth: rotation % 180 ? 80 : 100,
        });
        const difference = await meanDifference(bytes, await sharp(upright).rotate(rotation).toBuffer());
        expect(difference, `${index} ${orientation} ${rotation}`).toBeLessThan(format === 'png' ? 0.2 : 6);
      }
    }
  }
});

describe.each(MAIN_HOSTS)('marks in %s', (name) => {
  const prepare = async (file, ask) => hosts[name].prepare(await (file.toBuffer?.() ?? file), ask);

  test('a line is as thick on the page whatever the pixels, the crop and the Quality', async () => {
    const box = area('box', 30, 30, 40, 40);
    for (const [width, ask] of [
      [2400, { side: 660 }],
      [2400, { side: 450, marks: [area('crop', 20, 20, 60, 60), box] }],
      [1600, { original: true }],
      [400, { side: 660 }],
      [40, { side: 660 }],
    ]) {
      const pixels = await pixelsOf(
        (await prepare(plain(width, width / 2).png(), { marks: [box], printedWidth: 216, ...ask })).bytes,
      );
      const column = Array.from({ length: pixels.height >> 1 }, (_, y) => pixels.at(pixels.width >> 1, y));
      // Green is 20 in the red, and at least 128 in its rim and beside it.
      const thickness = column.reduce(
        (sum, colour) => sum + Number(parseInt(colour.slice(2, 4), 16) < 128),
        0,
      );
      expect(Math.abs((thickness * 216) / pixels.width - 2.25), `${width}`).toBeLessThan(0.5);
    }
  });

  test.each(['#ffffff', '#000000', `#${RED}`])('every mark stands out on %s', async (ground) => {
    for (const mark of [
      area('box', 20, 20, 50, 50),
      area('circle', 20, 20, 50, 50),
      arrow(10, 10, 70, 70),
      label(50, 50, 'Crack'),
    ]) {
      const pixels = await pixelsOf(
        (await prepare(plain(600, 400, ground).png(), { side: 600, marks: [mark] })).bytes,
      );
      expect(Math.min(countOf(pixels, RED), countOf(pixels, 'ffffff')), mark.kind).toBeGreaterThan(300);
    }
  });

  test('a label is text, stays upright and inside the picture, wraps, and goes with what is cropped away', async () => {
    async function extentOf(marks, rotation = 0) {
      const { bytes } = await prepare(plain(600, 600).png(), {
        side: 600,
        marks,
        rotation,
        printedWidth: 200,
      });
      const { info } = await sharp(bytes)
        .trim({ background: '#808080' })
        .toBuffer({ resolveWithObject: true });
      return [info.width, info.height];
    }
    const [width, height] = await extentOf([label(50, 50, '<b>&amp; 3 mm')]);
    expect([width > 200, height]).toEqual([true, expect.closeTo(51, -0.7)]);
    expect(await extentOf([label(50, 50, '<b>&amp; 3 mm')], 90)).toEqual([width, height]);
    expect(await extentOf([label(100, 0, '<b>&amp; 3 mm')])).toEqual([
      expect.closeTo(width, -0.7),
      expect.closeTo(height, -0.7),
    ]);
    const [longWidth, longHeight] = await extentOf([
      label(50, 50, 'A long crack runs from the lintel to the corner of the window'),
    ]);
    expect([longWidth < 600, longHeight > 1.8 * height]).toEqual([true, true]);
    const { bytes } = await prepare(plain(600, 600).png(), {
      marks: [area('crop', 0, 0, 50, 50), label(80, 80, 'Gone')],
    });
    expect(countOf(await pixelsOf(bytes), RED)).toBe(0);
  });

  test('a hidden area is a few flat blocks, opacity included, and the rest is untouched', async () => {
    const file = await grain(400, 300)
      .joinChannel(await grain(400, 300).extractChannel(0).png().toBuffer())
      .png()
      .toBuffer();
    const read = async (marks) => sharp((await prepare(file, { original: true, marks })).bytes);
    const colours = await (
      await read([area('hide', 25, 20, 50, 20)])
    )
      .extract({ left: 100, top: 60, width: 200, height: 60 })
      .raw()
      .toBuffer();
    expect(new Set(new Uint32Array(Uint8Array.from(colours).buffer)).size).toBeLessThanOrEqual(4);
    const opaque = await grain(400, 300).png().toBuffer();
    const below = (bytes) =>
      sharp(bytes).removeAlpha().extract({ left: 0, top: 124, width: 400, height: 176 }).raw().toBuffer();
    expect(
      (
        await below((await prepare(opaque, { original: true, marks: [area('hide', 25, 20, 50, 20)] })).bytes)
      ).equals(await below(opaque)),
    ).toBe(true);
  });

  test('a crop at Original keeps exactly its own pixels', async () => {
    const file = await grain(301, 203).png().toBuffer();
    const { bytes } = await prepare(file, { original: true, marks: [area('crop', 10, 20, 33.3, 50)] });
    const expected = await sharp(file)
      .extract({ left: 30, top: 41, width: 100, height: 101 })
      .png()
      .toBuffer();
    expect(await meanDifference(bytes, expected)).toBe(0);
  });

  test.each(['jpeg', 'png', 'webp', 'gif', 'tiff', 'svg'])(
    'nothing is left of what a %s hides or crops away, at any Quality',
    async (format) => {
      const file = await secretPicture(format);
      for (const ask of [{ side: 100 }, { side: 900 }, { side: 400, original: true }]) {
        expect(await showsSecret((await prepare(file, ask)).bytes)).toBe(true);
        for (const mark of [area('hide', 60, 60, 30, 30), area('crop', 0, 0, 60, 100)]) {
          const { bytes, svg } = await prepare(file, { ...ask, marks: [mark] });
          expect({ svg, shows: await showsSecret(bytes) }).toEqual({ svg: undefined, shows: false });
        }
      }
    },
  );

  test("Original loses the camera's thumbnail with the first mark", async () => {
    const thumbnail = await sharp(await secretPicture('jpeg'))
      .resize(160)
      .jpeg()
      .toBuffer();
    const file = withSegments(
      await secretPicture('jpeg'),
      exifSegment({ 513: { at: [thumbnail] }, 514: thumbnail.length }),
    );
    const holds = async (marks) =>
      Buffer.from((await prepare(file, { original: true, rotation: 90, marks })).bytes).includes(thumbnail);
    expect([
      await holds(undefined),
      await holds([area('hide', 60, 60, 30, 30)]),
      await holds([area('crop', 0, 0, 50, 50)]),
    ]).toEqual([true, false, false]);
  });

  test('a cropped drawing has the pixels that its printed size needs', async () => {
    const svg = Buffer.from(
      `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><rect x="20" width="20" height="10" fill="#123456"/></svg>`,
    );
    const { bytes } = await prepare(svg, { side: 600, rotation: 90, marks: [area('crop', 50, 0, 50, 100)] });
    expect(await look(bytes)).toMatchObject({ width: 600, height: 600 });
    await expectQuarters(bytes, 'ffffff 123456 ffffff 123456', 2);
  });

  test('a marked picture is known again, also once it is turned, and gains no description', async () => {
    for (const format of ['jpeg', 'png']) {
      const { bytes } = await prepare(card().toFormat(format), { marks: [area('hide', 0, 0, 9, 9)] });
      const turned = (await prepare(bytes, { rotation: 180 })).bytes;
      for (const each of [bytes, turned])
        expect(await hosts[name].inspect(each)).toEqual([{ format, width: 96, height: 64, wasMarked: true }]);
    }
  });

  test('an EMF with a mark is refused, and never goes in unmarked', async () => {
    await expect(prepare(emf(5080, 2540), { marks: [area('hide', 0, 0, 9, 9)] })).rejects.toThrow(
      /EMF.*cannot be cropped or marked/,
    );
  });
});
