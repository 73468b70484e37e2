import { describe, expect, test } from 'vitest';
import { dropFiles, hasBrowser } from '../rig/browser';
import { PHOTO, usePane } from './paneRig';

describe.skipIf(!hasBrowser)('adding to the list', () => {
  const pane = usePane({ viewport: { width: 320, height: 800 } });

  async function browse(button, paths) {
    const chooser = pane.page.waitForEvent('filechooser');
    await pane.page.getByRole('button', { name: button }).click();
    await (await chooser).setFiles(paths);
  }

  function siteFolder() {
    for (const name of ['10.jpg', '2.JPG', 'roof/1.jpg', '._2.JPG', 'Thumbs.db', '.cache/3.jpg', 'notes.pdf'])
      pane.file(`Site/${name}`);
    return pane.folder('Site');
  }

  test('a dropped folder gives its pictures in natural order, and is remembered', async () => {
    await dropFiles(pane.page, [siteFolder()]);
    await expect
      .poll(pane.status)
      .toContain('Added 3 pictures. Skipped 1 file (.pdf): not a file type that is added');
    expect(await pane.names()).toBe('2.JPG 10.jpg 1.jpg');
    await pane.choose('Add pictures', 'Recent folders');
    await pane.page.getByRole('button', { name: /^Site/ }).click();
    await expect.poll(pane.names).toBe('2.JPG 10.jpg 1.jpg 2.JPG 10.jpg 1.jpg');
  });

  test('a drop on the Settings tab is taken, and a folder may be named like a picture', async () => {
    pane.file('Roof.jpg/a.jpg');
    await pane.page.getByRole('tab', { name: 'Settings' }).click();
    await dropFiles(pane.page, [pane.folder('Roof.jpg')]);
    await pane.row('a.jpg').waitFor();
    expect(await pane.names()).toBe('a.jpg');
  });

  test('ten folders are remembered, and Purge spares the pinned ones', async () => {
    const { page } = pane;
    const folders = page.getByRole('dialog').getByRole('listitem');
    const openFolders = () => pane.choose('Add pictures', 'Recent folders');
    const folder = (name) => pane.file(`${name}/a.jpg`) && pane.folder(name);
    await dropFiles(page, [folder('Kept')]);
    await openFolders();
    await page.getByRole('button', { name: 'Pin Kept' }).click();
    await pane.press('Escape');
    await dropFiles(page, [...'ABCDEFGHIJKL'].map(folder));
    await openFolders();
    await page.getByRole('button', { name: 'Pin L' }).waitFor();
    await expect.poll(() => folders.count()).toBe(11);
    await page.getByRole('button', { name: 'Purge' }).click();
    await expect.poll(() => folders.allInnerTexts()).toEqual([expect.stringMatching(/^Kept/)]);
    await pane.reload();
    await openFolders();
    await page.getByRole('button', { name: 'Pin Kept', pressed: true }).waitFor();
  });

  test.each(['menu', 'dialog'])('a slow folder that arrives leaves the focus in an open %s', async (role) => {
    const { page } = pane;
    await pane.add('a');
    await page.evaluate(() => {
      const { webkitGetAsEntry } = DataTransferItem.prototype;
      const released = new Promise((resolve) => (window.release = resolve));
      DataTransferItem.prototype.webkitGetAsEntry = function () {
        const entry = webkitGetAsEntry.call(this);
        const reader = entry.createReader();
        const readEntries = (...callbacks) => released.then(() => reader.readEntries(...callbacks));
        return Object.assign(entry, { createReader: () => ({ readEntries }) });
      };
    });
    await dropFiles(page, [pane.file('Slow/b.jpg') && pane.folder('Slow')]);
    if (role === 'menu') await page.getByRole('button', { name: 'Add pictures' }).click();
    else await pane.choose('Add pictures', 'Recent folders');
    const focused = page.getByRole(role).locator(':focus');
    await focused.waitFor();
    await page.evaluate('release()');
    await expect.poll(pane.names).toBe('a.jpg b.jpg');
    expect(await focused.count()).toBe(1);
  });

  test('without folder handles Browse folder still works, and recent folders are absent', async () => {
    await pane.page.evaluate(() => delete window.showDirectoryPicker);
    await browse('Browse folder', siteFolder());
    await expect.poll(pane.names).toBe('2.JPG 10.jpg 1.jpg');
    await pane.page.getByRole('button', { name: 'Add pictures' }).click();
    await expect
      .poll(() => pane.page.getByRole('menuitem').allInnerTexts())
      .toEqual(['Browse files…', 'Browse files to add after this row…', 'Browse folder…']);
  });

  test('File types filters Browse, but not a file dropped by itself', async () => {
    await pane.page.getByRole('tab', { name: 'Settings' }).click();
    await pane.page.getByRole('button', { name: /^File types/, expanded: false }).click();
    await pane.page.getByRole('checkbox', { name: 'PNG' }).uncheck();
    await pane.page.getByRole('tab', { name: 'Pictures' }).click();
    await browse('Browse files', [pane.file('a.jpg'), pane.file('b.png')]);
    await expect.poll(pane.status).toContain('Added 1 picture. Skipped 1 file (.png): switched off');
    await dropFiles(pane.page, [pane.file('b.png')]);
    await expect.poll(pane.names).toBe('a.jpg b.png');
  });

  test('unreadable files are marked with their causes, and the others count', async () => {
    await dropFiles(pane.page, [
      pane.file('cut.jpg', PHOTO.subarray(0, PHOTO.length - 200)),
      pane.file('empty.jpg', ''),
      pane.file('good.jpg'),
      pane.file('text.jpg', 'Dear Sir or Madam'),
    ]);
    await pane
      .row('cut.jpg')
      .getByText(/cut off/)
      .waitFor();
    await pane
      .row('empty.jpg')
      .getByText(/is empty/)
      .waitFor();
    await pane
      .row('text.jpg')
      .getByText(/not a picture/)
      .waitFor();
    await pane.page.getByRole('button', { name: 'Insert 1 picture' }).waitFor();
    await pane.choose('Edit list', 'Remove unreadable');
    await expect.poll(pane.names).toBe('good.jpg');
  });

  test('a pasted screenshot is added, but not the picture that Excel puts beside its cells', async () => {
    const copy = (texts) =>
      pane.page.evaluate(async (texts) => {
        const canvas = new OffscreenCanvas(40, 30);
        canvas.getContext('2d');
        await navigator.clipboard.write([
          new ClipboardItem({ 'image/png': canvas.convertToBlob(), ...texts }),
        ]);
      }, texts);
    await copy({});
    await pane.press('Control+v');
    await expect.poll(pane.names).toBe('image.png');
    await copy({ 'text/plain': 'image\tError dialog\r\n', 'text/html': '<table></table>' });
    await pane.press('Control+v');
    await expect.poll(pane.captions).toEqual(['Error dialog']);
  });

  test('a long list draws only the rows in view, and keeps its place while another tab is shown', async () => {
    const { page } = pane;
    for (let number = 1; number <= 120; number++) pane.file(`Many/${number}.jpg`);
    await dropFiles(page, [pane.folder('Many')]);
    await page.getByText('Added 120 pictures.').waitFor({ state: 'attached' });
    await pane.press('End');
    await page.getByRole('tab', { name: 'Settings' }).click();
    await page.getByRole('tab', { name: 'Pictures' }).click();
    await pane.row('118.jpg').locator('img').waitFor();
    const [list, row] = [await page.getByRole('grid').boundingBox(), await pane.row('118.jpg').boundingBox()];
    expect(row.y).toBeGreaterThan(list.y);
    expect(row.y).toBeLessThan(list.y + list.height);
    expect(await page.getByRole('row').count()).toBeLessThan(15);
  });
});
