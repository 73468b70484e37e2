// A walk through every view and dialog of the pane, which finds each control by its catalogue's words.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { IntlMessageFormat } from 'intl-messageformat';
import { docx, p, row, table } from '../fixtures/documents';
import { box, high } from '../fixtures/forms';
import { makePhotos, scratchFolder } from '../pane/paneRig';
import { dropFiles } from '../rig/browser';
import { encode } from '../rig/codePages';

const INSERT = 'Insert {count, plural, one {# picture} other {# pictures}}';
const FORM = table([3000, 6000], row(high(3000), box('{picture}', 3000), box('{caption} {ISO}', 6000)));
const GRID = table([4500, 4500], row(high(3000), box('', 4500), box('', 4500)));

/** The document that `walkInWord` needs. */
export const WITH_FORMS = docx([FORM, p(), GRID, p()]);

/** `look` is called with the name of each view once it is on show. */
function stepsIn({ page, button }, language, catalogue, look) {
  const say = (english, values?) =>
    new IntlMessageFormat(catalogue[english] ?? english.split(' ## ')[0], language).format(values);
  const press = (english, values?) => button(say(english, values)).click();
  const menuItem = (english) =>
    page.getByRole('menuitem').filter({ has: page.getByText(say(english), { exact: true }) });
  const shows = (english) => page.getByText(say(english)).filter({ visible: true }).first().waitFor();
  const dialog = page.locator('[role=dialog], [role=alertdialog]');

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
  return { say, press, shows, lookAndClose, choose, unfoldAll, foldAll };
}

export async function walkInBrowser(pane, language, catalogue, look) {
  const { page, button, field, showTab } = pane;
  const { say, press, shows, lookAndClose, choose, unfoldAll, foldAll } = stepsIn(
    pane,
    language,
    catalogue,
    look,
  );
  const folder = scratchFolder();
  const file = (name, content) => (writeFileSync(join(folder, name), content), join(folder, name));

  await shows('Drop pictures or folders here');
  await look('first-screen');
  await showTab(say('Document'));
  await shows('Your pictures will appear here');
  await look('blank-document');

  await dropFiles(page, [...(await makePhotos(3)), file('IMG_9.jpg', 'x')]);
  const insert = button(say(INSERT, { count: 3 }));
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
  await field(say('Group by')).selectOption('day');
  await look('groups-log');
  await field(say('Group by')).selectOption('none');
  await foldAll();

  for (const [menu, item] of [
    ['Caption and rotate', 'Larger view and alt text'],
    ['Caption and rotate', 'Captions from a sheet…'],
    ['Caption and rotate', 'Fields…'],
    ['Add pictures', 'Recent folders…'],
  ]) {
    await choose(menu, item);
    await lookAndClose(`dialog-${item}`);
  }
  await choose('Caption and rotate', 'Crop and mark');
  await button(say('Arrow')).waitFor();
  await look('marks');
  for (const tool of ['Arrow', 'Label ## a text drawn on a picture']) {
    await button(say(tool)).press('Enter');
    await page.locator(`[aria-pressed=true]:text-is("${say(tool)}")`).waitFor();
    await look(`marks-${tool.split(' ')[0]}`);
  }
  await press('Remove this mark');
  await press('Done');
  await field(say('Alt text')).waitFor();
  await lookAndClose('dialog-marked');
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
  await dropFiles(page, [file('1.docx', docx([FORM, p()]))]);
  await field(say('Put the pictures in')).selectOption({ index: 1 });
  await shows('Keep as a preset');
  await button(say('Keep as a preset')).scrollIntoViewIfNeeded();
  await look('form');
}

/** What only Word has: a cursor that the user moves, and a table that changes while it is edited. */
export async function walkInWord(pane, language, catalogue, look) {
  const { page, word, button } = pane;
  const { say, press, shows } = stepsIn(pane, language, catalogue, look);

  await shows('Drop pictures or folders here');
  await look('word-first-screen');
  await dropFiles(page, await makePhotos(2));
  await button(say(INSERT, { count: 2 })).waitFor();
  await word.placeCursor({ table: 0, row: 0, cell: 0 });
  await shows('Keep as a preset');
  await look('word-form');
  await word.placeCursor({ table: 1, row: 0, cell: 0 });
  await shows('Cells to fill');
  await look('word-cells');

  await word.placeCursor('end');
  await page.getByText(say('Cells to fill')).waitFor({ state: 'detached' });
  await press(INSERT, { count: 2 });
  await page
    .getByText(say('Inserted {count, plural, one {# picture} other {# pictures}}.', { count: 2 }))
    .first()
    .waitFor();
  await word.placeCursor({ table: 2, row: 0, cell: 0 });
  await shows('Change the pictures in this table');
  await look('word-inserted');
  await press('Edit this table');
  await button(say('Update table')).waitFor();
  await page.locator('[role=row] textarea').first().fill('1');
  await look('word-editing');
  await word.type('2');
  await press('Update table');
  await button(say('Load it again, with my changes')).waitFor();
  await look('word-changed');
}
