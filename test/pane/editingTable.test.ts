import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { dropFiles, hasBrowser } from '../rig/browser';
import { readDocx } from '../rig/docxFacts';
import { hasLibreOffice, renderPages } from '../rig/libreOffice';
import { expectValid } from '../rig/validator';
import { expectAccessibleInAllColours } from './accessible';
import { figures, holdNextInsert, makePhotos, scratchFolder, startPane } from './paneRig';

const captionsIn = (docx) =>
  readDocx(docx).tables.map(({ cells }) => cells.map(({ text }) => text.trim()).filter(Boolean));

async function browseBy(pane, press, files) {
  const chooser = pane.page.waitForEvent('filechooser');
  await press();
  await (await chooser).setFiles(files);
}

async function fromRowMenu({ page, row }, name, item) {
  await row(name).locator('img').click({ button: 'right' });
  await page.getByRole('menuitem', { name: item }).click();
}

describe.skipIf(!hasBrowser)('editing a table in a plain browser', () => {
  it('chooses a table, asks about a reference, swaps in originals, updates and restores', async () => {
    const pane = await startPane({
      viewport: { width: 320, height: 640 },
      stored: { rows: 4, columns: 3 },
      context: { permissions: ['clipboard-read', 'clipboard-write'] },
    });
    const { page, button, field, heading, row, names, announces, showTab, snap } = pane;
    const storedSettings = () => page.evaluate(() => localStorage['wpi.settings']);
    const download = async () => (await pane.downloadBy(button('Download'))).bytes;
    const photos = await makePhotos(6);
    await dropFiles(page, photos.slice(0, 4));
    await button('Insert 4 pictures').click();
    await button('Edit this table').waitFor();
    await showTab('Pictures');
    await fromRowMenu(pane, 'IMG_2.jpg', 'Insert reference');
    await announces('Inserted a reference to Figure 2');
    await button('More commands').click();
    await page.getByRole('menuitem', { name: 'Insert 1 selected picture' }).click();
    await button('Insert again').click();
    await announces('Inserted 1 picture.');
    const before = await download();
    const settings = await storedSettings();

    await button('Edit a table…').click();
    await expectAccessibleInAllColours(pane, 'choose-table');
    await button('Table 1: Figure 1 (4 pictures)').click();
    await button('Update table').waitFor();
    await row('IMG_2.jpg').locator('img').click();
    await page.keyboard.press('Delete');
    await pane.shows('Without Figure 2, Word shows an error');
    await snap('referred');
    await button('Keep it').click();
    await page.locator('[role=row]:focus').waitFor();
    await page.keyboard.press('Alt+End');
    await browseBy(pane, () => fromRowMenu(pane, 'IMG_2.jpg', 'Replace picture'), photos[4]);
    await expect.poll(names).toBe('IMG_1 IMG_3 IMG_4 IMG_5');
    await row('IMG_5.jpg').getByRole('img', { name: 'Number 4' }).waitFor();
    await field('Caption for IMG_5.jpg').fill('Gutter');

    await pane.choose('More commands', 'Copy as script');
    await announces('Copied your changes to the table as a script.');
    expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
      /edit table[^]*replace 2 IMG_5.jpg[^]*move 2 to 4\nsend/,
    );

    await pane.unfold('Geometry');
    await button('1 a page').click();
    await announces('3 pictures would print under 120 ppi.');
    await heading('Geometry').click();
    await row('IMG_3.jpg').locator('img').click({ button: 'right' });
    await snap('row-menu');
    await page.keyboard.press('Escape');
    await expectAccessibleInAllColours(pane, 'editing');
    await dropFiles(page, [photos[0], photos[2], photos[5]]);
    await announces('Replaced 2 pictures with their originals.');
    await announces('1 picture would print under 120 ppi.');
    await button('Add the 1 other file').waitFor();
    expect(await storedSettings()).toBe(settings);

    await button('Cancel').click();
    await button('Insert 4 pictures').waitFor();
    expect(await names()).toBe('IMG_1 IMG_2 IMG_3 IMG_4');
    expect(await heading('Geometry').textContent()).toContain('4 × 3');
    await button('Back to my changes').click();
    await button('Update table').click();
    await announces('Updated the table. It has 4 pictures.');
    await page.getByRole('document', { name: 'Pages' }).getByText('Gutter').waitFor();
    await snap('updated');
    const after = await download();
    expect(captionsIn(after)).toEqual([
      ['Figure 1', 'Figure 2', 'Figure 3', 'Figure 4  Gutter'],
      ['Figure 5'],
    ]);
    expect(readDocx(after).tables[0].grid).toHaveLength(1);
    expect(readDocx(after).blocks.map(({ text }) => text)).toContain('Figure 4');
    expect(await storedSettings()).toBe(settings);
    await expectValid(after);

    await button('Restore previous table').click();
    await announces('Restored the previous table.');
    expect(readDocx(await download()).text).toBe(readDocx(before).text);

    const path = join(scratchFolder(), 'Report.docx');
    writeFileSync(path, after);
    await page.reload();
    await button('Insert 4 pictures').waitFor();
    await dropFiles(page, [path]);
    await pane.shows('2 tables of pictures');
  });
});

describe.skipIf(!hasBrowser)('editing a table in Word', () => {
  it('a new user at 320 px inserts 30 photos, reopens the pane, adds one, removes one and asks for four a page', async () => {
    const pane = await startPane({ profile: 'desktop', url: 'C:\\Reports\\Roof.docx' });
    const { page, word, button, row, announces, captions, snap } = pane;
    const photos = await makePhotos(31);
    await dropFiles(page, photos.slice(0, 30));
    await button('Insert 30 pictures').click();
    await announces('Inserted 30 pictures.');
    for (const [number, text] of [
      [3, ' Slipped tile'],
      [20, ' Gutter'],
    ]) {
      await word.placeCursor({ text: `Figure ${number}`, at: 'end' });
      await word.type(text);
    }
    await page.reload();
    const before = readDocx(word.toBytes()).xml();

    await button('Edit this table').waitFor();
    await snap('trial-1-offer');
    await button('Edit this table').click();
    await button('Update table').waitFor();
    expect(await page.getByRole('button', { name: /^Insert/ }).count()).toBe(0);
    expect(await pane.field('Caption for IMG_3.jpg').inputValue()).toBe('Slipped tile');
    await snap('trial-2-loaded');
    await page.getByRole('grid').evaluate((list) => list.scrollTo(0, 9 * 56));
    await row('IMG_10.jpg').hover();
    await row('IMG_10.jpg')
      .getByRole('button', { name: /^Add after/ })
      .click();
    await snap('trial-3-menu');
    await browseBy(
      pane,
      () => page.getByRole('menuitem', { name: 'Add pictures after this' }).click(),
      photos[30],
    );
    await row('IMG_31.jpg').getByRole('img', { name: 'Number 11' }).waitFor();
    await row('IMG_11.jpg').hover();
    await row('IMG_11.jpg').getByRole('button', { name: 'Remove from the list' }).click();
    await snap('trial-4-edited');
    await pane.unfold('Geometry');
    await button('4 a page').click();
    await snap('trial-5-geometry');
    expect(readDocx(word.toBytes()).xml()).toBe(before);
    await button('Update table').click();
    await announces('Updated the table. It has 30 pictures.');
    await snap('trial-6-updated');

    const texts = { 3: ' Slipped tile', 20: ' Gutter' };
    expect(captions()).toEqual(figures(30).map((figure, index) => figure + (texts[index + 1] ?? '')));
    const docx = word.toBytes();
    const { pictures, tables } = readDocx(docx);
    expect(pictures.slice(9, 12).map(({ altText }) => altText)).toEqual(['IMG_10', 'IMG_31', 'IMG_12']);
    expect(tables).toHaveLength(1);
    await expectValid(docx);
    if (!hasLibreOffice) return;
    const [pages] = await renderPages([docx]);
    expect(pages.map(({ pictures }) => pictures.length)).toEqual([4, 4, 4, 4, 4, 4, 4, 2]);
  });

  it('keeps the changes when the table is typed in meanwhile, and resumes an update after Cancel', async () => {
    const pane = await startPane({ profile: 'web', viewport: { width: 320, height: 640 } });
    const { page, word, button, field, announces, captions, snap } = pane;
    await dropFiles(page, await makePhotos(12, { noisy: true }));
    await button('Insert 12 pictures').click();
    await announces('Inserted 12 pictures.');
    await word.placeCursor({ text: 'Figure 2', at: 'end' });
    await button('Edit this table').click();
    await button('Update table').waitFor();
    await field('Caption for IMG_1.jpg').fill('Roof');
    await word.type(' Wall');
    await button('Update table').click();
    await button('Load it again, with my changes').waitFor();
    await snap('table-changed');
    await button('Load it again, with my changes').click();
    await announces('Loaded the table again');

    const held = holdNextInsert(word);
    await button('Update table').click();
    const release = await held;
    await announces('Updating pictures, 0%');
    await snap('updating');
    await button('Cancel').click();
    release();
    await announces('The document has both tables');
    await snap('both-tables');
    await button('Resume').click();
    await announces('Updated the table.');
    expect(captions()).toEqual(['Figure 1 Roof', 'Figure 2 Wall', ...figures(10, 3)]);
  });
});
