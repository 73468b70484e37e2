import { expect, test } from 'vitest';
import { p } from '../fixtures/documents';
import { caption, field, IN_LIST, list, report, seq, style, styled } from '../fixtures/reports';
import { dropFiles, hasBrowser } from '../rig/browser';
import { readDocx } from '../rig/docxFacts';
import { makePhotos, startPane } from './paneRig';

const chapter = (number, title) =>
  styled('Heading1', title) +
  caption('Figure ', field('STYLEREF 1 \\s', `${number}`), '-', seq(1, 'Figure \\* ARABIC \\s 1'));
const THESIS = report([chapter(1, 'Site'), chapter(2, 'Roof'), p()], {
  styles: style('Heading1', 'heading 1', `${IN_LIST}<w:outlineLvl w:val="0"/>`),
  numbering: list(['Heading1', '%1']),
});

test.skipIf(!hasBrowser)(
  'in a revised thesis chapter, the rows and the cross-references show the true numbers',
  async () => {
    const pane = await startPane({ profile: 'desktop', docx: THESIS, viewport: { width: 320, height: 720 } });
    const { page, word, button, field, heading, row, announces } = pane;
    const numbers = () => page.getByRole('img', { name: /^Number / }).allTextContents();
    const [first, second, third] = await makePhotos(3);
    await dropFiles(page, [first, second]);
    await field('Caption for IMG_2.jpg').fill('Gutter');
    await expect.poll(numbers).toEqual(['2-2', '2-3']);
    await button('Insert 2 pictures').click();
    await announces('Inserted 2 pictures.');

    await word.type('See ');
    await row('IMG_2.jpg').locator('img').click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Insert reference' }).click();
    await announces('Inserted a reference to Figure 2-3');
    // The ticked rows are in the document, so the new one is next.
    await dropFiles(page, [third]);
    await expect.poll(numbers).toEqual(['2-4']);

    await word.placeCursor({ table: 0, row: 0, cell: 0 });
    await button('Edit this table').waitFor();
    expect(await heading('Form').getAttribute('aria-expanded')).toBe('false');
    await button('Edit this table').click();
    await button('Update table').waitFor();
    await dropFiles(page, [third], row('IMG_2.jpg').getByText('IMG_2.jpg'));
    await expect.poll(numbers).toEqual(['2-2', '2-3', '2-4']);

    // A reference that is younger than the edit protects its picture too.
    await word.placeCursor({ paragraph: 1, at: 'end' });
    await row('IMG_1.jpg').locator('img').click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Insert reference' }).click();
    await announces('Inserted a reference to Figure 2-2');
    await row('IMG_1.jpg')
      .getByRole('button', { name: /^Remove/ })
      .click();
    await button('Keep it').click();

    // Cut asks nothing, as the row may be pasted again, so Update does.
    await page.locator('[role=row]:focus').waitFor();
    await row('IMG_1.jpg').locator('img').click();
    await page.keyboard.press('Control+x');
    await expect.poll(numbers).toEqual(['2-2', '2-3']);
    await button('Update table').click();
    await pane.shows('Without Figure 2-2, Word shows an error');
    await pane.snap('asked-at-update');
    await button('Keep it').click();
    await announces('The update changed nothing.');
    await pane.snap('kept-at-update');
    await row('IMG_2.jpg').locator('img').click();
    await page.keyboard.press('Control+z');
    await expect.poll(numbers).toEqual(['2-2', '2-3', '2-4']);
    await button('Update table').click();
    await announces('Updated the table.');
    const texts = readDocx(word.toBytes()).paragraphs.map(({ text }) => text);
    expect(texts).toEqual(expect.arrayContaining(['Figure 2-4  Gutter', 'See Figure 2-4']));
  },
);
