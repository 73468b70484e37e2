import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { outlineOf } from '../contract/hosts';
import { cell, docx, p, row, table } from '../fixtures/documents';
import { box, high } from '../fixtures/forms';
import { bookmark, line } from '../fixtures/reports';
import { dropFiles, hasBrowser } from '../rig/browser';
import { readDocx } from '../rig/docxFacts';
import { workspace } from '../script/workspace';
import { expectAccessibleInAllColours } from './accessible';
import { startPane } from './paneRig';

const NAMES = ['Front_elevation.jpg', 'Roof_slipped_tiles.jpg'];
const PHOTOS = NAMES.map((name) => `public/samples/${name}`);
const TALL = { width: 320, height: 900 };

const TWO_TABLES = docx([
  table(
    [3000, 6000],
    row(box('Client:', 3000), box('Acme', 6000)),
    row(box('Site:', 3000), box('Mill', 6000)),
  ),
  p('Photographs'),
  table(
    [2500, 6500],
    row(high(3000), box('Photograph', 2500), box('', 6500)),
    row(high(400), box('Location:', 2500), box('', 6500)),
  ),
  p(),
]);

test.skipIf(!hasBrowser)(
  'in Word, the pane shows which cells will be filled, or why none can be',
  async () => {
    const pane = await startPane({ profile: 'web', docx: TWO_TABLES, cursor: 'end', viewport: TALL });
    const { page, word, button, field, heading, shows, announces, snap } = pane;
    await dropFiles(page, PHOTOS);
    await button('Insert 2 pictures').waitFor();
    expect(await heading('Form').count()).toBe(0);

    await word.placeCursor({ table: 0, row: 0, cell: 1 });
    await announces(/cannot be identified.*\{picture\}/);
    await snap('form-no-block');

    await word.placeCursor({ table: 1, row: 0, cell: 1 });
    await shows('Fills the form at the cursor, and adds 2 rows');
    expect(await field('Cells to fill').inputValue()).toBe('alike');
    const preview = page.getByRole('region', { name: 'Preview' }).getByRole('img', { name: /^Page 1/ });
    await preview.getByText('Location:').nth(1).waitFor();
    await expectAccessibleInAllColours(pane, 'form-alike');
    await field('Cells to fill').selectOption('all');
    await shows('Into the table at the cursor');
    expect(await preview.getByText('Location:').count()).toBe(1);
    await snap('form-all');
    expect(word.requests.filter(({ writes }) => writes)).toEqual([]);

    await field('Cells to fill').selectOption('alike');
    await button('Insert 2 pictures').click();
    await shows('Inserted 2 pictures');
    expect(outlineOf(readDocx(word.toBytes()))[2]).toMatch(
      /^\[(Photograph, <.+?> Figure \d \/ Location:, -( \/ |\])){2}$/,
    );
  },
);

test.skipIf(!hasBrowser)(
  'a form gets typed values, and is kept for another document and for a script',
  async () => {
    const pane = await startPane({
      viewport: TALL,
      context: { permissions: ['clipboard-read', 'clipboard-write'] },
    });
    const { page, button, field, shows, showTab, unfold, snap } = pane;
    await showTab('Document');
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(/^Open/).click()]);
    await chooser.setFiles('examples/company-form.dotx');
    await shows('Opened company-form.dotx');
    await showTab('Pictures');
    await dropFiles(page, PHOTOS);
    await field('Put the pictures in').selectOption({ index: 1 });
    await shows('Fills the form at the cursor, and adds 6 rows');

    await pane.row(NAMES[1]).getByRole('img', { name: 'Number 2' }).waitFor();
    await button('Type values').click();
    await field('Action').fill('Repaint {date} <soon>');
    await snap('form-fields');
    await page.keyboard.press('Escape');
    await field('Name for this form').fill('Defects');
    await expectAccessibleInAllColours(pane, 'form-placeholders');
    await button('Keep as a preset').click();
    await shows('Saved the preset “Defects”');

    await showTab('Document');
    await button(/^New/).click();
    await showTab('Pictures');
    await unfold('Presets');
    await button(/^Defects/).click();
    await shows('Your form, as a new table');
    await shows('The form asks for Area, Location, Date, Description, Action and Due.');
    await snap('form-kept');
    await pane.choose('More commands', 'Copy as script');
    await shows('Copied');
    const script = await page.evaluate(() => navigator.clipboard.readText());
    await button('Insert 2 pictures').click();
    await shows('Inserted 2 pictures');
    const outline = outlineOf(readDocx((await pane.downloadBy(button('Download'))).bytes));
    expect(outline[0]).toMatch(/Item 1.*Action, Repaint \{date\} <soon>.*Item 2/);

    const { wpi, read } = workspace(
      Object.fromEntries(NAMES.map((name, at) => [name, readFileSync(PHOTOS[at])])),
    );
    expect(await wpi(`${script}save as doc out.docx`)).toMatchObject({ status: 0 });
    expect(outlineOf(read())).toEqual(outline);

    await button('Edit this table').click();
    await shows('This table is a form, so its pictures can only be replaced');
  },
);

test.skipIf(!hasBrowser)('a Word that cannot move bookmarks says so before Insert is pressed', async () => {
  const form = table([9000], row(high(3000), cell(line(bookmark('Photo', '{picture}')), { width: 9000 })));
  const { page, announces } = await startPane({
    profile: 'volume',
    docx: docx([form, p()]),
    cursor: { row: 0, cell: 0 },
  });
  await dropFiles(page, PHOTOS);
  await announces(/move the bookmark "Photo".*delete it under Insert > Bookmark/);
});
