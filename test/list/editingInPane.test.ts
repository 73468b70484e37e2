import { describe, expect, test } from 'vitest';
import { dropFiles, hasBrowser } from '../rig/browser';
import { readDocx } from '../rig/docxFacts';
import { usePane } from './paneRig';

describe.skipIf(!hasBrowser)('editing the list', () => {
  const pane = usePane({ profile: 'desktop', viewport: { width: 320, height: 800 } });
  const order = async () => (await pane.names()).replaceAll('.jpg', '');
  const focused = () =>
    pane.page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.innerText);
  const type = (text) => pane.page.keyboard.type(text);

  test('the keyboard selects, moves, cuts, pastes, removes and undoes', async () => {
    await pane.add('abcde');
    await pane.press('Shift+ArrowDown', 'Alt+ArrowDown');
    expect(await order()).toBe('c a b d e');
    await pane.page.getByText('Moved to position 2 of 5.').waitFor({ state: 'attached' });
    await pane.press('Control+x', 'End');
    await expect.poll(() => pane.page.evaluate(() => navigator.clipboard.readText())).toBe('a.jpg\nb.jpg');
    await pane.press('Control+v');
    await expect.poll(order).toBe('c d e a b');
    await pane.press('Home', 'Control+ArrowDown', 'Control+ArrowDown', 'Control+Space', 'Backspace');
    expect(await order()).toBe('d a b');
    await pane.press('Control+a', 'Delete');
    await expect.poll(focused).toBe('Browse files');
    await pane.press('Control+z', 'Control+z', 'Control+y');
    expect(await order()).toBe('d a b');
  });

  test('the pointer selects several rows and drags them, and Escape calls a drag off', async () => {
    const { mouse } = pane.page;
    const picture = (name) => pane.row(`${name}.jpg`).getByRole('gridcell').first();
    async function drag(from, belowRow) {
      await picture(from).hover();
      await mouse.down();
      const { x, y, height } = await picture(belowRow).boundingBox();
      await mouse.move(x + 9, y + height, { steps: 3 });
    }
    await pane.add('abcde');
    await picture('a').click();
    await picture('c').click({ modifiers: ['Shift'] });
    await pane.page.getByLabel('Caption for b.jpg').click({ modifiers: ['Control'] });
    await drag('a', 'd');
    await mouse.up();
    expect(await order()).toBe('b d a c e');
    await drag('b', 'e');
    await pane.press('Escape');
    await mouse.up();
    expect(await order()).toBe('b d a c e');
  });

  test('a drag past the edge scrolls a long list to its end', async () => {
    await pane.add('abcdefghijklmnopqrst');
    await pane.row('a.jpg').locator('img').hover();
    await pane.page.mouse.down();
    await pane.page.mouse.move(100, 700, { steps: 2 });
    const leftToScroll = (list) => list.scrollHeight - list.clientHeight - list.scrollTop;
    await expect.poll(() => pane.page.getByRole('grid').evaluate(leftToScroll)).toBe(0);
    await pane.page.mouse.up();
    await expect.poll(order).toMatch(/s t a$/);
  });

  test('captions typed without a pause, rotation and alt text outlast a reload and reach the document', async () => {
    const letters = [...'abcdefghijkl'];
    await pane.add(letters);
    await type(letters.map((letter) => `Room ${letter}`).join('\n'));
    await pane.press('Escape', 'Home', 'Control+r', 'Space');
    await expect
      .poll(() => pane.page.getByRole('dialog').locator('textarea:focus').inputValue())
      .toBe('Room a');
    await pane.press('Tab');
    await type('A teal wall\nAnother');
    await pane.press('Escape');
    await expect.poll(focused).toMatch(/^2\nb\.jpg/);

    await pane.choose('Edit list', 'Clear list');
    await pane.reload();
    await pane.add(letters);
    await pane.page.getByRole('button', { name: 'Insert 12 pictures' }).click();
    await expect.poll(pane.status).toContain('Inserted 12 pictures');
    const { tables, pictures } = readDocx(pane.word.toBytes());
    const texts = tables.flatMap(({ cells }) => cells.map(({ text }) => text.trim()));
    expect(texts).toEqual(letters.map((letter, index) => `Figure ${index + 1}  Room ${letter}`));
    expect(pictures.slice(0, 3).map(({ altText }) => altText)).toEqual(['A teal wall', 'Another', 'Room c']);
    expect(pictures.slice(0, 2).map(({ extent }) => extent.height > extent.width)).toEqual([true, false]);
    await pane.row('a.jpg').getByRole('img', { name: 'Inserted' }).waitFor();
  });

  // WebKit can run a job's next step while it reports sizes. The observer here does the same every time.
  test('a row that grows just as the list is redrawn moves the next row down, with no error', async () => {
    await pane.add('ab');
    const errors = await pane.page.evaluateHandle(() => {
      const messages = [];
      addEventListener('error', ({ message }) => messages.push(message));
      return messages;
    });
    const top = async (name) => (await pane.row(name).boundingBox()).y;
    await pane.row('a.jpg').evaluate((row) => {
      const redraw = () =>
        row.nextSibling.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true, ctrlKey: true }));
      new ResizeObserver(redraw).observe(row);
      row.style.height = '120px';
    });
    await expect.poll(async () => (await top('b.jpg')) - (await top('a.jpg'))).toBe(120);
    expect(await pane.row('b.jpg').getAttribute('aria-selected')).toBe('true');
    expect(await errors.jsonValue()).toEqual([]);
  });

  test('a pasted column fills the captions below, and Ctrl+D and Show blanks finish them', async () => {
    await pane.add('abcde');
    await pane.page.evaluate(() => navigator.clipboard.writeText('Roof\r\n\r\n"Two\nlines"\r\n'));
    await pane.press('Enter', 'Control+v');
    await expect.poll(pane.captions).toEqual(['Roof', '', 'Two lines', '', '']);
    await pane.press('Control+d');
    expect(await pane.captions()).toEqual(['Roof', 'Roof', 'Two lines', '', '']);
    await pane.choose('Caption and rotate', 'Show blanks');
    await expect.poll(order).toBe('d e');
  });

  test('a dropped sheet captions the list, and an ambiguous one changes nothing', async () => {
    await pane.add('ab');
    const sheet = pane.file('captions.csv', Buffer.from('\ufeffB;Façade\r\nq;Gate\r\n', 'utf16le'));
    await dropFiles(pane.page, [sheet]);
    await expect
      .poll(pane.status)
      .toContain('Captioned 1 of 2 pictures. 1 row of the sheet matched no picture: q (row 2).');
    await pane.choose('Caption and rotate', 'Captions from a sheet');
    const dialog = pane.page.getByRole('dialog');
    await dialog.getByRole('textbox').fill('a\tRoof\nA.jpg\tRoof\nb\tOne\nb\tTwo');
    await dialog.getByRole('button', { name: 'Apply' }).press('Enter');
    await dialog.getByText('Rows 3 and 4 give different captions for b.jpg').waitFor();
    expect(await pane.captions()).toEqual(['', 'Façade']);
    const chooser = pane.page.waitForEvent('filechooser');
    await dialog.getByRole('button', { name: 'Choose a file' }).press('Enter');
    await (await chooser).setFiles(pane.file('good.csv', 'Roof,a.jpg'));
    await expect.poll(pane.captions).toEqual(['Roof', 'Façade']);
    await expect.poll(focused).toBe('Caption and rotate');
  });
});
