// A walk through every view and dialog of the pane, which finds each control by its catalogue's words.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { IntlMessageFormat } from 'intl-messageformat';
import { docx, p, row, table } from '../fixtures/documents';
import { box, high } from '../fixtures/forms';
import { makePhotos, scratchFolder } from '../pane/paneRig';
import { dropFiles } from '../rig/browser';
import { encode } from '../rig/codePages';

/** `look` is called with the name of each view once it is on show. */
export async function walk({ page, button, field, showTab }, language, catalogue, look) {
  const say = (english, values?) =>
    new IntlMessageFormat(catalogue[english] ?? english.split(' ## ')[0], language).format(values);
  const press = (english, values?) => button(say(english, values)).click();
  const menuItem = (english) =>
    page.getByRole('menuitem').filter({ has: page.getByText(say(english), { exact: true }) });
  const shows = (english) => page.getByText(say(english)).filter({ visible: true }).first().waitFor();
  const dialog = page.locator('[role=dialog], [role=alertdialog]');
  const folder = scratchFolder();
  const file = (name, content) => (writeFileSync(join(folder, name), content), join(folder, name));

  async function lookAndClose(name, popUp = dialog) {
    await popUp.waitFor();
    await look(name);
    await page.keyboard.press('Escape');
    await popUp.waitFor({ state: 'detached' });
  }
  async function choose(menu, item) {
    await press(menu);
    await menuItem(item).click();
  }
  async function unfoldAll() {
    const folded = page.locator('h2 > [aria-expanded=false]').filter({ visible: true });
    for (let count = await folded.count(); count > 0; count--) {
      const id = await folded.first().getAttribute('aria-controls');
      await folded.first().click();
      await page.locator(`[id="${id}"] > *`).first().waitFor();
    }
  }
  async function foldAll() {
    const unfolded = page.locator('h2 > [aria-expanded=true]').filter({ visible: true });
    for (const heading of (await unfolded.elementHandles()).reverse()) await heading.click();
    await unfolded.first().waitFor({ state: 'detached' });
  }

  await shows('Drop pictures or folders here');
  await look('first-screen');
  await showTab(say('Document'));
  await shows('Your pictures will appear here');
  await look('blank-document');

  await dropFiles(page, [...(await makePhotos(3)), file('IMG_9.jpg', 'x')]);
  const insert = button(say('Insert {count, plural, one {# picture} other {# pictures}}', { count: 3 }));
  await insert.waitFor();
  await look('list');
  for (const menu of ['Add pictures', 'Sort', 'Caption and rotate', 'Edit list', 'More commands']) {
    await press(menu);
    await lookAndClose(`menu-${menu}`, page.getByRole('menu'));
  }
  await page.locator('[role=row] img').first().click({ button: 'right' });
  await lookAndClose('menu-row', page.getByRole('menu'));

  await unfoldAll();
  await press('Number format and style');
  await field(say('Numbering')).selectOption('start');
  await look('groups');
  await page
    .getByRole('button', { name: say('Photo log'), exact: true })
    .first()
    .click();
  await shows('Change fields');
  await look('groups-log');
  await foldAll();

  for (const [menu, item] of [
    ['Caption and rotate', 'Larger view and alt text'],
    ['Caption and rotate', 'Crop and mark'],
    ['Caption and rotate', 'Captions from a sheet…'],
    ['Caption and rotate', 'Fields…'],
    ['Add pictures', 'Recent folders…'],
  ]) {
    await choose(menu, item);
    await lookAndClose(`dialog-${item}`);
  }
  await dropFiles(page, [file('1.csv', encode('IMG_1;Střecha\r\nIMG_2;Vchod', 'windows-1250'))]);
  await lookAndClose('dialog-reading');

  await insert.click();
  await button(say('Edit this table')).waitFor();
  await page.locator('[role=document] img').first().waitFor();
  await look('inserted');
  await insert.click();
  await lookAndClose('dialog-again');
  await press('Edit this table');
  await button(say('Update table')).waitFor();
  await look('editing');
  await press('Cancel');

  await showTab(say('Settings'));
  await field(say('Language')).waitFor();
  await unfoldAll();
  await look('settings');
  await press('Forget all lists');
  await lookAndClose('dialog-forget');

  await showTab(say('Script'));
  await shows('Try an example');
  await look('script');
  await page.locator('.cm-content').fill('geometry 0\nselection IMG_7.jpg\nsend\n');
  await press('Run');
  await page.locator('[data-script-state=failed]').waitFor();
  for (const panel of ['log', 'files', 'problems', 'help']) {
    await page.locator(`[role=tab][value=${panel}]`).click();
    await look(`script-${panel}`);
  }

  await showTab(say('Pictures'));
  const form = table([3000, 6000], row(high(3000), box('{picture}', 3000), box('{caption}', 6000)));
  await dropFiles(page, [file('1.docx', docx([form, p()]))]);
  await field(say('Put the pictures in')).selectOption({ index: 1 });
  await shows('Keep as a preset');
  await look('form');
}
