import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { dropFiles, hasBrowser } from '../rig/browser';
import { hasLibreOffice, renderPages } from '../rig/libreOffice';
import { makeDocx, paragraphXml } from '../rig/word';
import { expectAccessibleInAllColours } from './accessible';
import { figures, makePhotos, startPane } from './paneRig';

const TALL = { width: 320, height: 800 };
const CLIPBOARD = { permissions: ['clipboard-read', 'clipboard-write'] };

describe.skipIf(!hasBrowser)('the pane, for a first-time user', () => {
  it('keeps a preview in view, and sets the pictures a page in one click, upright or landscape', async () => {
    const pane = await startPane();
    const { page, button, field, heading, shows, unfold } = pane;
    await dropFiles(page, await makePhotos(12));
    await button('Show the preview').locator('img').first().waitFor();
    await unfold('Geometry');
    for (const count of [1, 2, 4, 12, 6]) {
      await button(`${count} a page`).click();
      await expect.poll(() => heading('Preview').textContent()).toContain(`Preview${12 / count} page`);
      expect(await button(`${count} a page`).getAttribute('aria-pressed')).toBe('true');
    }
    const { y, height } = await button('Show the preview').boundingBox();
    expect(y + height).toBeLessThan(450);
    await expectAccessibleInAllColours(pane, 'per-page');

    await unfold('Document style');
    await field('Orientation').selectOption('Landscape');
    expect(await field('Create new section').isChecked()).toBe(true);
    await button('6 a page').click();
    expect([await field('Rows').inputValue(), await field('Columns').inputValue()]).toEqual(['2', '3']);
    await field('Create new section').uncheck();
    await shows('All pages change');
    await button('Show the preview').click();
    await page.getByRole('img', { name: 'Page 2: 6 pictures' }).waitFor();
  });

  it('adds at a place, inserts the selected rows, and asks before it inserts them again', async () => {
    const pane = await startPane({
      profile: 'desktop',
      quirks: { givesTheme: false },
      viewport: TALL,
      stored: { appendFileName: true },
    });
    const { page, button, announces, captions, names, row } = pane;
    const [first, second, third, fourth, fifth] = await makePhotos(5);
    await dropFiles(page, [first, second, third]);
    await dropFiles(page, [fourth], row('IMG_2.jpg').getByText('IMG_2.jpg'));
    await expect.poll(names).toBe('IMG_1 IMG_4 IMG_2 IMG_3');
    await row('IMG_2.jpg').locator('img').click();
    const chooser = page.waitForEvent('filechooser');
    await pane.choose('Add pictures', 'after this row');
    await (await chooser).setFiles(fifth);
    await expect.poll(names).toBe('IMG_1 IMG_4 IMG_2 IMG_5 IMG_3');

    await row('IMG_4.jpg').locator('img').click();
    await row('IMG_3.jpg')
      .locator('img')
      .click({ modifiers: ['Control'] });
    await pane.snap('selected');
    await button('Insert only the 2 selected').click();
    await announces('Inserted 2 pictures.');
    expect(captions()).toEqual(['Figure 1  IMG_4', 'Figure 2  IMG_3']);

    await button('Insert 5 pictures').click();
    await page
      .getByRole('alertdialog')
      .getByText('2 pictures with a check mark were inserted before')
      .waitFor();
    await expectAccessibleInAllColours(pane, 'again');
    await page.keyboard.press('Escape');
    await page.locator(':focus').and(button('Insert 5 pictures')).waitFor();
    expect(captions()).toHaveLength(2);
    await page.keyboard.press('Enter');
    await button('Insert only the 3 new pictures').click();
    await announces('Inserted 3 pictures.');
    await button('Insert 5 pictures').click();
    await button('Insert again').click();
    await announces('Inserted 5 pictures.');
    expect(captions().map((text) => text.split('  ')[0])).toEqual(figures(10));
  });

  it('says what a paste, an Undo and a folder did, for as long as that is true', async () => {
    const pane = await startPane({ viewport: TALL, context: CLIPBOARD, stored: { fileTypes: ['jpeg'] } });
    const { page, button, field, announces } = pane;
    const status = page.getByRole('status', { name: 'Status' });
    const folder = dirname((await makePhotos(3))[0]);
    for (const name of ['plan.png', 'walk.MOV']) writeFileSync(join(folder, name), 'Unread');
    await dropFiles(page, [folder]);
    await announces('Skipped 1 file (.png): switched off under File types in Settings.');
    await announces('Skipped 1 file (.mov): not a file type that is added');

    expect(await button('Undo add').getAttribute('title')).toMatch(/^Takes 3 rows out of the list/);
    await button('Undo add').click();
    await announces('Undid the adding. 3 rows were removed from the list. The document is unchanged.');
    await button('Redo').click();

    await field('Caption for IMG_2.jpg').fill('Gutter');
    await page.evaluate(() => navigator.clipboard.writeText('Roof\nWall\nDoor'));
    const paste = () =>
      field('Caption for IMG_1.jpg')
        .click()
        .then(() => page.keyboard.press('Control+v'));
    await paste();
    await announces('Pasted 3 captions, replacing 1.');
    await pane.snap('pasted');
    await button('Undo').click();
    expect(await field('Caption for IMG_2.jpg').inputValue()).toBe('Gutter');
    await paste();
    await announces('Pasted 3 captions');
    await page.keyboard.type('s');
    await expect.poll(() => status.innerText()).toBe('');
  });

  it('numbers the rows, edits a long caption in a box that grows, and says when it shrinks its picture', async () => {
    const docx = makeDocx({ body: paragraphXml('Figure 4: Site') + paragraphXml('') });
    const stored = { rows: 3, rowHeight: 'page' };
    const pane = await startPane({
      profile: 'volume',
      quirks: { givesTheme: false },
      docx,
      stored,
      viewport: TALL,
    });
    const { page, field } = pane;
    await dropFiles(page, await makePhotos(4));
    await pane.row('IMG_2.jpg').getByRole('img', { name: 'Number 6' }).waitFor();
    const box = field('Caption for IMG_1.jpg');
    const height = async () => (await box.boundingBox()).height;
    await box.click();
    const oneLine = await height();
    await box.fill(
      'Slipped and cracked tiles above the north gutter, seen from the ladder. '.repeat(2).trim(),
    );
    expect(await height()).toBeGreaterThan(3 * oneLine);
    expect(await box.evaluate(({ scrollHeight, clientHeight }) => scrollHeight - clientHeight)).toBe(0);
    await pane
      .row('IMG_1.jpg')
      .getByText(/^This caption shrinks its picture by about \d+%/)
      .waitFor();
    expect(await page.getByText('shrinks its picture').count()).toBe(1);
    await expectAccessibleInAllColours(pane, 'long-caption');
    await page.keyboard.press('ArrowUp');
    await page.locator(':focus').and(box).waitFor();
    await page.keyboard.press('Enter');
    await page.locator(':focus').and(field('Caption for IMG_2.jpg')).waitFor();
    expect(await height()).toBe(oneLine);
    await pane.snap('long-caption-folded');
  });

  it.skipIf(!hasLibreOffice)(
    'lines up unlike pictures with unlike captions on the printed page',
    async () => {
      const pane = await startPane({
        profile: 'desktop',
        viewport: TALL,
        stored: { rows: 2, rowHeight: 'page' },
      });
      const { page, word, button, field, announces } = pane;
      await dropFiles(page, await makePhotos(2));
      await field('Caption for IMG_1.jpg').fill(
        'Slipped and cracked tiles above the north gutter. '.repeat(3),
      );
      await page.keyboard.press('Control+r');
      await button('Insert 2 pictures').click();
      await announces('Inserted 2 pictures.');
      await pane.unfold('Captions');
      await field('Placement').selectOption('Above');
      await button('Insert 2 pictures').click();
      await button('Insert again').click();
      await expect.poll(() => pane.captions().length).toBe(4);
      const [pages] = await renderPages([word.toBytes()]);
      const [a, b, c, d] = pages.flatMap(({ pictures }) => pictures);
      expect(a.height - b.height).toBeGreaterThan(20);
      expect(Math.abs(a.y + a.height - b.y - b.height)).toBeLessThan(2);
      expect(Math.abs(c.y - d.y)).toBeLessThan(2);
    },
  );

  it('leaves nothing of the last preset behind, and mends a script in one click', async () => {
    const pane = await startPane({ viewport: TALL, stored: { prefix: 'Photo' } });
    const { page, button, field, heading, unfold } = pane;
    const preset = (name) => page.getByRole('button', { name: new RegExp(`^${name}`) });
    await dropFiles(page, await makePhotos(1));
    await unfold('Presets', 'Geometry');
    await preset('Contact sheet').click();
    expect(await heading('Captions').textContent()).toContain('Photo #, file name');
    await field('Rows').fill('6');
    await button('Undo').waitFor({ state: 'detached' });
    await preset('Six a page').click();
    expect(await heading('Captions').textContent()).toContain('Photo #, below');

    await pane.showTab('Script');
    const editor = page.getByRole('textbox', { name: 'Script' });
    await editor.fill('geomtry 3x2\ncolwidth 5cm\nselect IMG_1.png\nsend');
    await page.getByRole('tab', { name: /^Problems/ }).click();
    await button('Fix line 1').waitFor();
    await expectAccessibleInAllColours(pane, 'fix');
    for (const line of [1, 3, 3, 2]) await button(`Fix line ${line}`).click();
    await pane.shows('No problems found');
    expect(await editor.innerText()).toBe('geometry 3x2\nunits cm\ncolwidth 5\nselection IMG_1.jpg\nsend');
  });
});
