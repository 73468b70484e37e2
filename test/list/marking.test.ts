import axe from 'axe-core';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { gripAt } from '../../src/pane/list/marking/gestures';
import { scratchFolder, startPane } from '../pane/paneRig';
import { emf } from '../pictures/rig/made';
import { pixelsOf, secretPicture, showsSecret } from '../pictures/rig/marks';
import { dropFiles, hasBrowser } from '../rig/browser';
import { readDocx } from '../rig/docxFacts';

async function startMarking(options = {}) {
  const pane = await startPane({ profile: 'desktop', ...options });
  const { page } = pane;
  const canvas = page.locator('[role=application][aria-busy=false] canvas');
  async function pointAt(x: number, y: number) {
    const box = await canvas.boundingBox();
    return { x: box.x + (box.width * x) / 100, y: box.y + (box.height * y) / 100 };
  }
  return {
    ...pane,
    canvas,
    pointAt,
    marks: () =>
      page
        .locator('[role=application] [role=img]')
        .evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel.replaceAll('%', ''))),
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    /** In percent of the picture. */
    async drag(x: number, y: number, toX: number, toY: number) {
      const [from, to] = [await pointAt(x, y), await pointAt(toX, toY)];
      await page.mouse.move(from.x, from.y);
      await page.mouse.down();
      await page.mouse.move(to.x, to.y, { steps: 3 });
      await page.mouse.up();
    },
    async addSecrets() {
      const folder = scratchFolder();
      const files = {
        'a.png': await secretPicture('png'),
        'b.emf': emf(5080, 2540),
        'c.jpg': await secretPicture('jpeg'),
      };
      for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
      await dropFiles(
        page,
        Object.keys(files).map((name) => join(folder, name)),
      );
      await pane.button('Insert 3 pictures').waitFor();
      await pane.shows(/^Added 3 pictures/);
    },
    async openEditor() {
      await pane.choose('Caption and rotate', 'Crop and mark');
      await canvas.waitFor();
      await page
        .getByRole('dialog')
        .evaluate((dialog) => Promise.allSettled(dialog.getAnimations().map(({ finished }) => finished)));
    },
  };
}

async function imageIn(locator) {
  const url = await locator.evaluate(async (image) => {
    await image.decode?.().catch(() => undefined);
    const canvas = Object.assign(document.createElement('canvas'), {
      width: image.naturalWidth ?? image.width,
      height: image.naturalHeight ?? image.height,
    });
    canvas.getContext('2d').drawImage(image, 0, 0);
    return canvas.toDataURL();
  });
  return Buffer.from(url.split(',')[1], 'base64');
}

test("a click at an arrow's tail takes hold of the arrow, except with the label and crop tools", () => {
  const marks = [{ kind: 'arrow', x: 20, y: 20, toX: 60, toY: 60 }];
  const scene = { marks, selected: undefined, labels: new Map(), size: { width: 300, height: 200 } };
  const grips = ['box', 'label', 'crop'].map((tool) => gripAt({ x: 20, y: 18 }, { ...scene, tool }));
  expect(grips).toEqual([{ index: 0 }, undefined, undefined]);
});

describe.skipIf(!hasBrowser)('the editor of marks at 320 pixels', () => {
  test('by pointer: it draws, moves, resizes and undoes, and what it shows is what goes in and comes back', async () => {
    const {
      page,
      word,
      button,
      field,
      drag,
      marks,
      press,
      pointAt,
      canvas,
      row,
      shows,
      addSecrets,
      openEditor,
    } = await startMarking();
    await addSecrets();
    await openEditor();
    await drag(10, 10, 40, 40);
    await button('Hide').click();
    await drag(80, 80, 55, 55);
    await drag(80, 80, 95, 95);
    await button('Box').click();
    await drag(10, 60, 30, 90);
    await drag(20, 75, 25, 70);
    await button('Label').click();
    await page.mouse.click(...Object.values(await pointAt(70, 20)));
    await page.keyboard.type('Crack');
    await button('Crop').click();
    await drag(2, 2, 98, 98);
    const drawn = [
      'Arrow from 10, 10 to 40, 40',
      'Hide from 55, 55 to 95, 95',
      'Box from 15, 55 to 35, 85',
      'Label "Crack" at 70, 20',
      'Crop from 2, 2 to 98, 98',
    ];
    expect(await marks()).toEqual(drawn);
    await button('Remove this mark').click();
    await button('Undo').click();
    expect(await marks()).toEqual(drawn);
    for (let step = 0; step < 12; step++) await press('Control+z');
    expect(await marks()).toEqual([]);
    for (let step = 0; step < 8; step++) await press('Control+y');
    expect(await marks()).toEqual(drawn);
    await button('Undo').click();
    await expect.poll(async () => showsSecret(await imageIn(canvas))).toBe(false);

    await button('Done').click();
    await field('Alt text').waitFor();
    await press('Control+r');
    await button('Crop and mark').click();
    await canvas.waitFor();
    expect((await marks())[0]).toBe('Arrow from 90, 10 to 60, 40');
    await press('Escape');
    await expect.poll(async () => showsSecret(await imageIn(row('a.png').locator('img')))).toBe(false);
    expect(await showsSecret(await imageIn(row('c.jpg').locator('img')))).toBe(true);

    await button('Insert 3 pictures').click();
    await shows(/^Inserted 3 pictures/);
    const [{ bytes }] = readDocx(word.toBytes()).pictures;
    expect(await showsSecret(bytes)).toBe(false);

    await page.reload();
    await row('a.png').locator('img').waitFor();
    await openEditor();
    expect(await marks()).toHaveLength(4);
    const small = (image) => sharp(image).resize(60, 80, { fit: 'fill' }).png().toBuffer().then(pixelsOf);
    const inserted = await small(bytes);
    const difference = async () =>
      (await small(await imageIn(canvas))).data.reduce(
        (sum, level, at) => sum + Math.abs(level - inserted.data[at]),
        0,
      ) / inserted.data.length;
    await expect.poll(difference).toBeLessThan(2);
  });

  test('by keyboard: it makes, moves and sizes marks, zooms, and goes on to the next picture', async () => {
    const { page, marks, press, canvas, shows, addSecrets, openEditor, field } = await startMarking();
    await addSecrets();
    await openEditor();
    await press('c', 'ArrowLeft', 'Shift+ArrowUp', 'l');
    await page.keyboard.type('a b');
    await press('Enter', 'ArrowUp', 'h', 'Delete');
    expect(await marks()).toEqual(['Crop from 8, 10 to 88, 88', 'Label "a b" at 50, 48']);
    await press('Tab', 'Tab', 'F2', 'Backspace', 'Enter');
    expect((await marks())[1]).toBe('Label "a b" at 50, 48');
    await press('Delete');
    await field('Label text').waitFor({ state: 'hidden' });
    expect(await marks()).toHaveLength(1);

    const { width } = await canvas.boundingBox();
    await press('+', '+', 'b');
    expect((await canvas.boundingBox()).width).toBeCloseTo(2 * width, 0);
    expect((await marks())[1]).toMatch(/^Box from 4[345], 4[123] to 5[567], 5[789]$/);
    await press('Enter');
    await shows(/EMF pictures go in as they are/);
    await press('h', 'Enter');
    await canvas.waitFor();
    await press('o');
    expect(await marks()).toEqual([expect.stringMatching(/^Circle/)]);
    await press('Control+z', 'Control+z');
    await shows('1 of 3 · a.png');
    expect(await marks()).toHaveLength(1);
  });

  test('by touch: a finger that misses a handle by 18 pixels still takes it, and two fingers zoom', async () => {
    const { page, marks, press, canvas, pointAt, addSecrets, openEditor } = await startMarking({
      context: { hasTouch: true },
    });
    await addSecrets();
    await openEditor();
    await press('c');
    const session = await page.context().newCDPSession(page);
    async function touch(from, to) {
      for (const [type, points] of [
        ['touchStart', from],
        ['touchMove', to],
        ['touchEnd', []],
      ]) {
        await session.send('Input.dispatchTouchEvent', {
          type,
          touchPoints: points.map((point, id) => ({ ...point, id })),
        });
      }
    }
    const off = async (x, y) => pointAt(x, y).then((point) => ({ x: point.x + 13, y: point.y + 13 }));
    await touch([await off(90, 90)], [await off(60, 70)]);
    await expect.poll(marks).toEqual(['Crop from 10, 10 to 60, 70']);
    const { width } = await canvas.boundingBox();
    await touch(
      [await pointAt(40, 50), await pointAt(60, 50)],
      [await pointAt(20, 50), await pointAt(80, 50)],
    );
    await expect.poll(async () => (await canvas.boundingBox()).width / width).toBeCloseTo(3, 0);
    expect(await marks()).toEqual(['Crop from 10, 10 to 60, 70']);
  });

  test.each([
    ['light', 'none'],
    ['dark', 'none'],
    ['dark', 'active'],
  ])(
    '%s, with forced colours %s: axe finds nothing, and all of it is in view',
    async (theme, forcedColors) => {
      const { page, button, drag, press, addSamples, openEditor, snap, field } = await startMarking({
        theme,
        context: { forcedColors, deviceScaleFactor: 2 },
      });
      await addSamples();
      await openEditor();
      await page.evaluate(axe.source);
      await drag(15, 25, 42, 42);
      for (const [tool, ...way] of [
        ['Circle', 55, 20, 85, 50],
        ['Label', 20, 12, 25, 15],
        ['Crop', 3, 3, 94, 95],
        ['Hide', 55, 62, 80, 82],
      ]) {
        await button(tool).click();
        await drag(...way);
        if (tool !== 'Label' && tool !== 'Hide') continue;
        await snap(`marks-${theme}-${forcedColors}-${tool}`);
        const faults = await page
          .getByRole('dialog')
          .evaluate(async (dialog) => [
            ...(await window.axe.run(dialog)).violations.flatMap(({ id, nodes }) =>
              nodes.map(({ html }) => `${id}: ${html}`),
            ),
            ...(dialog.scrollHeight > dialog.clientHeight || dialog.scrollWidth > dialog.clientWidth
              ? ['scrolls']
              : []),
          ]);
        expect(faults).toEqual([]);
      }
      await button('Done').click();
      await field('Alt text').waitFor();
      await page.getByRole('dialog').locator('img').first().waitFor();
      await snap(`marks-${theme}-${forcedColors}-view`);
      await press('Escape');
    },
  );
});
