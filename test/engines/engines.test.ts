import { describe, expect, test } from 'vitest';
import { cardFile } from '../fixtures/cards';
import { expectQuarters, look } from '../pictures/rig/look';
import { card } from '../pictures/rig/made';
import { readDocx } from '../rig/docxFacts';
import { damagedPictures, soundPictures } from './cases';
import { openFramedPane } from './rig/framedPane';
import { ENGINES } from './rig/launch';

const WIDE_FONT = 'DejaVu Sans, Verdana';

let making;
const pictures = () => (making ??= Promise.all([soundPictures(), damagedPictures()]));

describe.each(Object.keys(ENGINES))('in a sandboxed frame of another site, in %s', (engine) => {
  test.skipIf(!ENGINES[engine].isInstalled)(
    'each picture goes in right, or is refused with the cause',
    async () => {
      const [sound, damaged] = await pictures();
      const pane = await openFramedPane(engine);
      await pane.shows(/Browse files/);
      expect(await pane.tabsThatDoNotFit(WIDE_FONT)).toEqual([]);

      const files = Object.fromEntries(Object.entries(sound).map(([name, { bytes }]) => [name, bytes]));
      await pane.drop({ ...files, ...damaged, 'hdr.avif': cardFile('hdr.avif') });
      await pane.shows(/Added \d+ pictures/);
      await pane.press(/^Insert \d+ pictures/);
      await pane.shows(/Inserted \d+ pictures/);
      const { pictures: inserted } = readDocx(await pane.download(/^Download$/));
      const named = (name) => inserted.find((picture) => picture.name === name);

      for (const [name, { quarters }] of Object.entries(sound)) {
        expect(named(name), name).toBeDefined();
        // Chromium leaves a press's black as grey as it prints, and libvips does not.
        const tolerance = name === 'cmyk.jpg' ? 24 : 10;
        await expectQuarters(named(name).bytes, quarters, tolerance).catch((cause) =>
          expect.fail(`${name}: ${cause}`),
        );
      }
      expect(await look(named('turned.avif').bytes)).toMatchObject({ width: 64, height: 96 });

      await pane.press(/^Pictures/);
      for (const name of Object.keys(damaged)) {
        expect(named(name), name).toBeUndefined();
        expect(await pane.row(name)).toContain('The picture is damaged');
      }
      // Its white is stored as a middle grey.
      if (named('hdr.avif')) await expectQuarters(named('hdr.avif').bytes, 'dddddd '.repeat(4), 0x22);
      else expect(await pane.row('hdr.avif')).toContain('an HDR picture, which this browser cannot show');
      expect(await pane.problems()).toEqual([]);
    },
  );
});

test.skipIf(!ENGINES.Firefox.isInstalled)(
  'no noise goes in where Firefox resists fingerprinting',
  async () => {
    const pane = await openFramedPane('Firefox', { 'privacy.resistFingerprinting': true });
    const drawing = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 30"><circle r="9"/></svg>';
    await pane.shows(/Browse files/);
    await pane.drop({
      'photo.jpg': await card(2400, 1600).jpeg().toBuffer(),
      'plan.svg': Buffer.from(drawing),
    });
    await pane.shows(/fingerprinting protection[^]*fingerprinting protection/);
    for (const name of ['photo.jpg', 'plan.svg']) {
      expect(await pane.row(name)).toContain('turns pictures into noise. Turn it off for this site');
    }
    expect(await pane.problems()).toEqual([]);
  },
);
