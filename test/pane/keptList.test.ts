import { rmSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { dropFiles, hasBrowser } from '../rig/browser';
import { readDocx } from '../rig/docxFacts';
import { expectAccessibleInAllColours } from './accessible';
import { makePhotos, startPane } from './paneRig';

const viewport = { width: 320, height: 800 };

/** Counts the stored pictures, after deleting the one whose name starts with `lose`. */
function storedPictures(page, lose) {
  return page.evaluate(async (lose) => {
    const answer = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const name = (await indexedDB.databases()).find(({ name }) => name.endsWith('wpi.pictures.1'))?.name;
    if (!name) return 0;
    const files = (await answer(indexedDB.open(name))).transaction('files', 'readwrite').objectStore('files');
    if (lose) files.delete(IDBKeyRange.bound(lose, `${lose}~`));
    return answer(files.count());
  }, lose);
}

describe.skipIf(!hasBrowser)('the kept list', () => {
  it('comes back with its document alone, as does Start at, and waits for a picture that was lost', async () => {
    const pane = await startPane({ profile: 'desktop', quirks: { givesTheme: false }, viewport });
    const { page, word, button, field, heading, names, announces, captions } = pane;
    const photos = await makePhotos(3);
    await dropFiles(page, photos);
    await field('Caption for IMG_1.jpg').fill('Roof');
    for (const key of ['Escape', 'Control+r', 'Alt+End']) await page.keyboard.press(key);
    await pane.unfold('Captions');
    await field('Numbering').selectOption('Start at');
    await field('First number').fill('7');
    await heading('Captions').click();
    await expect.poll(() => storedPictures(page)).toBe(3);

    // Another document that has not been saved yet.
    const ownSettings = await page.evaluate(() => sessionStorage.documentSettings);
    await page.evaluate(() => sessionStorage.clear());
    await page.reload();
    await announces('Start at 7 was set for another document.');
    await button('Browse files').waitFor();
    expect(await heading('Captions').textContent()).toContain('Figure #');

    await page.evaluate((settings) => {
      sessionStorage.clear();
      sessionStorage.documentSettings = settings;
    }, ownSettings);
    await storedPictures(page, 'IMG_1');
    await page.reload();
    await announces('This computer no longer stores 1 picture.');
    await expect.poll(names).toBe('IMG_2 IMG_3 IMG_1');
    expect(await field('Caption for IMG_1.jpg').inputValue()).toBe('Roof');
    await expectAccessibleInAllColours(pane, 'waiting');
    await dropFiles(page, photos);
    await announces('1 picture came back to the list.');
    await expect.poll(() => storedPictures(page)).toBe(3);

    for (const photo of photos) rmSync(photo);
    await page.reload();
    await button('Insert 3 pictures').click();
    await announces('Inserted 3 pictures.');
    expect(captions()).toEqual(['Figure 7', 'Figure 8', 'Figure 9  Roof']);
    expect(readDocx(word.toBytes()).pictures.map(({ extent }) => extent.height > extent.width)).toEqual([
      false,
      false,
      true,
    ]);
    await page.reload();
    await expect.poll(() => page.getByLabel('Inserted', { exact: true }).count()).toBe(3);
  });

  it('says when storage is full without hiding the result, and can be forgotten and switched off', async () => {
    const pane = await startPane({ viewport });
    const { page, button, field, announces, showTab } = pane;
    const storedText = () => page.evaluate(() => JSON.stringify(localStorage));
    await dropFiles(page, await makePhotos(2));
    await field('Caption for IMG_1.jpg').fill('Roof');
    await expect.poll(() => storedPictures(page)).toBe(2);
    await page.evaluate(() => {
      for (let size = 2 ** 22; size >= 1; size /= 2) {
        try {
          localStorage[`filler ${size}`] = 'x'.repeat(size);
        } catch {
          // A smaller one may fit.
        }
      }
    });
    await field('Caption for IMG_2.jpg').fill('Wall '.repeat(9));
    await button('Insert 2 pictures').click();
    await announces('Inserted 2 pictures.');
    await announces(
      'Storage is blocked or full, so this list and its captions last only until this pane closes.',
    );
    expect(await page.getByRole('status', { name: 'Status' }).innerText()).toContain('Inserted 2 pictures.');

    await showTab('Settings');
    await pane.unfold('Kept on this computer');
    await expectAccessibleInAllColours(pane, 'keeping');
    await button('Forget all lists').click();
    await button('Forget').click();
    await announces('Forgot all stored lists');
    expect([await storedPictures(page), (await storedText()).includes('IMG_')]).toEqual([0, false]);

    await field('Keep each document’s list').click();
    await button('Forget and stop keeping').click();
    await showTab('Pictures');
    await field('Caption for IMG_2.jpg').fill('Door');
    page.on('dialog', (dialog) => dialog.accept());
    await page.reload();
    await button('Browse files').waitFor();
    expect([await storedPictures(page), (await storedText()).includes('IMG_')]).toEqual([0, false]);
  });
});
