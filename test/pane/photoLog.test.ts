import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { decodeSheet } from '../../src/model/sheet/captionSheet';
import { dropFiles, hasBrowser } from '../rig/browser';
import { readDocx } from '../rig/docxFacts';
import { expectAccessibleInAllColours } from './accessible';
import { scratchFolder, startPane } from './paneRig';

const ROOMS = {
  Cellar: ['Boiler_pressure_gauge.jpg', 'Wall_crack_detail.jpg'],
  Outside: ['Front_elevation.jpg', 'Roof_slipped_tiles.jpg'],
};

function house() {
  const folder = join(scratchFolder(), 'House');
  for (const [room, names] of Object.entries(ROOMS))
    for (const name of names) cpSync(`public/samples/${name}`, join(folder, room, name));
  return folder;
}

test.skipIf(!hasBrowser)(
  'a folder of rooms becomes a grouped log, with fields that are typed by keyboard, kept and edited',
  async () => {
    const pane = await startPane({ profile: 'web', viewport: { width: 320, height: 720 } });
    const { page, word, button, field, heading, shows, snap, choose } = pane;
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    const valuesOf = (name) =>
      readDocx(word.toBytes()).paragraphs.flatMap(({ text }) =>
        text.startsWith(`${name}: `) ? text.slice(name.length + 2) : [],
      );

    await dropFiles(page, [house()]);
    await button('Insert 4 pictures').waitFor();
    await heading('Geometry').click();
    await button('Photo log').click();
    await pane.row('Roof_slipped_tiles.jpg').getByText('Outside', { exact: true }).waitFor();
    await snap('log-geometry');
    await button('Insert 4 pictures').click();
    await shows('Inserted 4 pictures');
    const { blocks } = readDocx(word.toBytes());
    expect(blocks.flatMap(({ text, rows }) => rows?.length ?? (text || []))).toEqual([
      'Cellar',
      2,
      'Outside',
      2,
    ]);
    expect(valuesOf('Date')).toEqual(Array(4).fill('2025-05-14'));

    await button('Change fields').click();
    await field('Name of a new field').fill('Priority');
    await press('Enter');
    await field('Template of Photographer').fill('A. Surveyor');
    await expectAccessibleInAllColours(pane, 'log-fields');
    await button('Type values…').click();
    await field('Location').click();
    await page.keyboard.type('Boiler room\nStairs\nbo');
    await expectAccessibleInAllColours(pane, 'log-values');
    await press('ArrowRight', 'Tab', 'Tab', 'Tab');
    await page.keyboard.type('=High');
    await press('Control+d');
    await page.getByRole('dialog').getByText('Filled 1 value with =High.').waitFor();
    await press('Tab');
    await page.getByRole('dialog', { name: 'Roof_slipped_tiles.jpg' }).waitFor();
    await page.keyboard.type('Yesterday');
    await press('Escape');

    await button('Caption and rotate').click();
    const exported = await pane.downloadBy(page.getByRole('menuitem', { name: 'Export as a sheet' }));
    const [{ rows }] = await decodeSheet(exported.bytes);
    const column = (name) => rows.slice(1).map((row) => row[rows[0].indexOf(name)] ?? '');
    expect(['Location', 'Priority', 'Date'].map(column)).toEqual([
      ['Boiler room', 'Stairs', 'Boiler room', ''],
      ['', '', '=High', '=High'],
      ['2025-05-14', '2025-05-14', '2025-05-14', 'Yesterday'],
    ]);

    await choose('Caption and rotate', 'Captions from a sheet…');
    await page
      .getByRole('dialog')
      .getByRole('textbox')
      .fill('File\tLocation\nWall_crack_detail\tHall\nRoof_slipped_tiles\tRoof');
    await page.getByRole('dialog').getByRole('button', { name: 'Apply' }).click();
    await shows('Filled the fields of 2 of 4 pictures. Kept 1 typed value');
    await button("Use the sheet's values").click();
    await field('Group by').selectOption('Location');
    await pane.unfold('Preview');
    await page
      .getByRole('img', { name: /^Page 1: 3/ })
      .getByText('Hall', { exact: true })
      .first()
      .waitFor();
    await snap('log-preview');

    await pane.unfold('Presets');
    await field('Name for the current settings').fill('Ours');
    await press('Enter');
    await page.reload();
    await button('Type values').click();
    await expect.poll(() => field('Location').inputValue()).toBe('Boiler room');
    await press('Escape');
    const { presets } = await page.evaluate(() =>
      JSON.parse(localStorage[Object.keys(localStorage).find((key) => key.endsWith('wpi.settings'))]),
    );
    expect(presets[0].settings).toMatchObject({
      layout: 'log',
      groupBy: { field: 'Location' },
      fields: { 6: { name: 'Priority' } },
    });

    await word.placeCursor({ text: 'Location: ', at: 'end' });
    await word.type('Typed in Word');
    await button('Edit this table').click();
    await button('Update table').waitFor();
    await page
      .getByRole('img', { name: /^Page 1/ })
      .getByText('Typed in Word')
      .first()
      .waitFor();
    await page
      .getByRole('img', { name: /^Page 1/ })
      .last()
      .scrollIntoViewIfNeeded();
    await snap('log-editing');
    await button('Type values').click();
    await field('Location').click();
    // The log went in without a photographer, and an update would not add one.
    expect(await field('Photographer').getAttribute('placeholder')).toBe('');
    await press('Enter');
    await page.keyboard.type('Stairs');
    await press('Escape');
    await pane.unfold('Presets');
    await button(/^Two a page/).click();
    await button('Change fields').waitFor({ state: 'detached' });
    await button(/^Ours/).click();
    await word.placeCursor({ text: 'Typed in Word', at: 'end' });
    await word.type(', twice');
    await button('Update table').click();
    await page.getByRole('button', { name: /again/ }).click();
    await shows('Loaded the table again');
    await button('Update table').click();
    await shows('Updated the table');
    expect(valuesOf('Location')).toEqual(['Typed in Word, twice', 'Stairs', '', '']);
    expect(valuesOf('Priority')).toEqual([]);
  },
);
