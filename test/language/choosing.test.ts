import { describe, expect, it } from 'vitest';
import { figures, makePhotos, startPane } from '../pane/paneRig';
import { dropFiles, hasBrowser } from '../rig/browser';

/** Enough of a catalogue to steer by. These tests are of the mechanism, whatever the real ones hold. */
const GERMAN = {
  Settings: 'Einstellungen',
  Language: 'Sprache',
  'Add a caption': 'Beschriften',
  Script: 'Skript',
};

const CATALOGUE = '**/assets/*.json';
const withGerman = (page) => page.route(CATALOGUE, (route) => route.fulfill({ json: GERMAN }));

describe.skipIf(!hasBrowser)('the language', () => {
  it('changes at once, loses nothing, is remembered, and falls back to English', async () => {
    const pane = await startPane({ beforeLoad: withGerman, viewport: { width: 320, height: 640 } });
    const { page, field, shows, showTab, unfold } = pane;
    const pageLanguage = () => page.locator('html').getAttribute('lang');
    await dropFiles(page, await makePhotos(2));
    await field('Caption for IMG_1.jpg').fill('Roof');
    await unfold('Geometry', 'Captions');
    await field('Text template').fill('{date:long}');
    await shows('Figure 2 May 14, 2025');
    await showTab('Script');
    await page.locator('.cm-content').fill('grid on');

    await showTab('Settings');
    await field('Language').focus();
    await field('Language').selectOption('de');
    await field('Sprache').and(page.locator(':focus')).waitFor();
    expect(await pageLanguage()).toBe('de');
    await showTab('Skript');
    expect(await page.getByRole('textbox', { name: 'Skript' }).innerText()).toBe('grid on');
    await showTab('Pictures');
    await shows('Abbildung 2 14. Mai 2025');
    expect(await field('Caption for IMG_1.jpg').inputValue()).toBe('Roof');
    expect(await field('Exact width').inputValue()).toMatch(/^3,\d+$/);

    await page.reload();
    await field('Prefix').fill('Foto');
    await showTab('Einstellungen');
    await page.route(CATALOGUE, (route) => route.abort(), { times: 1 });
    await field('Sprache').selectOption('fr');
    await shows('The language Français could not be loaded, so the pane is in English.');
    expect(await pageLanguage()).toBe('en');
    await field('Language').selectOption('ja');
    await expect.poll(pageLanguage).toBe('ja');
    const stored = JSON.parse(await page.evaluate(() => localStorage['wpi.settings']));
    expect(stored).toMatchObject({ version: 1, settings: { prefix: 'Foto', template: '{date:long}' } });
  });

  it("is Word's, and follows the document's captions; a script writes what it does in English", async () => {
    const pane = await startPane({
      beforeLoad: withGerman,
      profile: 'desktop',
      displayLanguage: 'de-DE',
    });
    const { page, button, field, showTab, unfold, captions } = pane;
    await unfold('Captions');
    expect(await field('Prefix').inputValue()).toBe('Abbildung');
    await dropFiles(page, await makePhotos(1));
    await button('Insert 1 picture').waitFor();
    await showTab('Skript');
    await page.locator('.cm-content').fill('selection IMG_1.jpg\nsend');
    await button('Run').click();
    await page.locator('[data-script-state=done]').waitFor();
    expect(captions()).toEqual(figures(1));
    await expect.poll(() => field('Prefix').inputValue()).toBe('Figure');
  });

  it('leaves the prefix of an earlier user, and is known before the pane starts', async () => {
    const pane = await startPane({
      beforeLoad: withGerman,
      context: { locale: 'de-AT' },
      stored: { prefix: 'Figure' },
    });
    const { page, origin, field, shows, showTab, unfold } = pane;
    await unfold('Captions');
    expect(await field('Prefix').inputValue()).toBe('Figure');
    await showTab('Einstellungen');

    await page.route('**/assets/*.js', (route) => route.abort());
    await page.goto(`${origin}/?_host_Info=Word$Win32$16.01$es-ES`);
    await shows('Iniciando…');
    await page.addInitScript('delete Array.prototype.toSorted');
    await page.goto(origin);
    await shows('Dieses Word oder dieser Browser ist zu alt');
  });
});
