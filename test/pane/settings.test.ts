import { describe, expect, it } from 'vitest';
import { hasBrowser } from '../rig/browser';
import { figures, startPane } from './paneRig';

describe.skipIf(!hasBrowser)('settings in the pane', () => {
  it('takes lengths with a comma, converts them, reports a misfit, and keeps them under the partition key', async () => {
    const { page, heading, field, shows, announces, showTab, unfold, snap } = await startPane({
      profile: 'web',
    });
    await unfold('Geometry');
    await field('Column width').selectOption('Exact');
    expect(await field('Exact width').inputValue()).toBe('3.25');
    await field('Exact width').fill('4');
    await announces('With 2 columns, the largest that fits is 3.25 in.');
    await snap('misfit');
    await field('Columns').fill('3');
    expect(await field('Exact width').inputValue()).toBe('2.17');

    await field('Columns').blur();
    await field('Columns').selectText();
    await page.keyboard.type('64');
    await shows('Type a whole number from 1 to 63.');
    await snap('invalid');
    await page.keyboard.press('Tab');
    await announces('Columns was not changed.');
    await field('Exact width').fill('1,5');
    expect(await field('Columns').inputValue()).toBe('3');

    await showTab('Settings');
    await field('Units').selectOption('Centimetres');
    await page.reload();
    expect(await field('Exact width').inputValue()).toBe('3.81');
    await heading('Geometry').click();
    await shows('2 × 3, 3.81 cm wide');
    const keys = await page.evaluate(() => Object.keys(localStorage));
    expect(keys).toContain('partition-1wpi.settings');
    expect(keys).not.toContain('wpi.settings');
  });

  it('inserts nothing on the click that leaves a bad value, and withdraws the warning once it is put right', async () => {
    const { page, button, field, announces, unfold, addSamples, captions } = await startPane({
      profile: 'desktop',
    });
    await addSamples();
    await unfold('Geometry');
    await field('Columns').fill('64');
    await button('Insert 6 pictures').click();
    await announces('Columns was not changed.');
    await field('Columns').fill('3');
    await page.getByText('Columns was not changed.').waitFor({ state: 'detached' });
    await button('Insert 6 pictures').click();
    await announces('Inserted 6 pictures.');
    expect(captions()).toEqual(figures(6));
  });

  it('shows the caption as it is typed, and carries a preset through export and import', async () => {
    const context = { permissions: ['clipboard-read', 'clipboard-write'] };
    const pane = await startPane({ context });
    const { page, button, field, announces, unfold } = pane;
    await pane.addSamples();
    await unfold('Captions', 'Presets');
    await field('Prefix').fill('Plate 2-');
    await button('{name}').click();
    await field('Split name at underscores').check();
    await expect
      .poll(() => field('Resulting caption').textContent())
      .toBe('Plate 2-1  Boiler pressure gauge');

    await field('Name for the current settings').fill('Plates');
    await page.keyboard.press('Enter');
    const { name, bytes } = await pane.downloadBy(button('Export Plates'));
    await button('Delete Plates').click();
    await field('Prefix').fill('Photo');
    async function importPreset(buffer) {
      const chooser = page.waitForEvent('filechooser');
      await button('Import a preset…').click();
      await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer });
    }
    await importPreset(bytes);
    await page.getByRole('button', { name: /^Plates/ }).click();
    expect(await field('Prefix').inputValue()).toBe('Plate 2-');
    await button('Undo').click();
    expect(await field('Prefix').inputValue()).toBe('Photo');

    await importPreset(Buffer.from('caption suffix 20'));
    await announces('The file starts numbering at 20, but a preset does not keep that number.');

    await button('More commands').click();
    await page.getByRole('menuitem', { name: 'Copy as script' }).click();
    await announces('Copied the settings and 6 pictures as a script.');
    expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
      /caption prefix "?Photo[^]*Front_elevation\.jpg/,
    );
  });

  it('keeps what is sound of damaged storage, and never overwrites a newer format', async () => {
    const { page, heading, field, announces, unfold } = await startPane({
      stored: { rows: 5, columns: 'many' },
    });
    await announces('Some saved settings were damaged');
    expect(await heading('Geometry').textContent()).toContain('5 × 2');

    const newer = JSON.stringify({ version: 2, settings: { rows: 4, frame: 'oak' } });
    await page.evaluate((text) => localStorage.setItem('wpi.settings', text), newer);
    await page.reload();
    await announces('saved by a newer version');
    await unfold('Geometry');
    expect(await field('Rows').inputValue()).toBe('4');
    await field('Grid lines').check();
    expect(await page.evaluate(() => localStorage.getItem('wpi.settings'))).toBe(newer);
  });

  it('says that storage is blocked, and still inserts', async () => {
    const block = () => {
      const get = () => {
        throw new DOMException('Access is denied for this document.', 'SecurityError');
      };
      for (const name of ['localStorage', 'sessionStorage', 'indexedDB'])
        Object.defineProperty(window, name, { get });
    };
    const pane = await startPane({ profile: 'desktop', beforeLoad: (page) => page.addInitScript(block) });
    await pane.announces('Storage is blocked');
    await pane.snap('blocked-storage');
    await pane.unfold('Captions');
    await pane.field('Prefix').fill('Photo');
    await pane.addSamples();
    await pane.button('Insert 6 pictures').click();
    await pane.announces('Inserted 6 pictures.');
    expect(pane.captions().at(-1)).toBe('Photo 6');
  });
});
