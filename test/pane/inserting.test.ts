import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { docx, figure, p, section } from '../fixtures/documents';
import { dropFiles, hasBrowser } from '../rig/browser';
import { readDocx } from '../rig/docxFacts';
import { makeDocx, paragraphXml, tableXml } from '../rig/word';
import { figures, holdNextInsert, makePhotos, scratchFolder, startPane } from './paneRig';

describe.skipIf(!hasBrowser)('the Insert bar', () => {
  it('inserts once for a double click, names what it left out, and moves the start number on', async () => {
    const stored = { numbering: 'start', startAt: 7 };
    const { page, button, heading, announces, captions, snap } = await startPane({
      profile: 'desktop',
      stored,
    });
    const broken = join(scratchFolder(), 'notes.jpg');
    writeFileSync(broken, 'Not a picture at all.');
    await dropFiles(page, [...(await makePhotos(3)), broken]);
    const insert = button('Insert 3 pictures');
    await insert.dblclick();
    await announces(/^Inserted 3 pictures\. Left out notes\.jpg: \w/);
    // The second click of a slow double click, which arrives after the first has finished.
    await insert.hover();
    await page.mouse.down({ clickCount: 2 });
    await page.mouse.up({ clickCount: 2 });
    expect(await page.getByText('Inserted 3 pictures.').count()).toBe(1);
    expect(captions()).toEqual(figures(3, 7));
    expect(await heading('Captions').textContent()).toContain('Figure 10');
    expect(await page.getByLabel('Inserted', { exact: true }).count()).toBe(3);
    await snap('left-out');
  });

  it('ends with each picture once after Cancel, a failure and Resume', async () => {
    const stored = { numbering: 'start', clearInserted: true };
    const context = { permissions: ['clipboard-read', 'clipboard-write'] };
    const { page, word, button, heading, announces, captions, snap } = await startPane({
      profile: 'web',
      stored,
      context,
    });
    await dropFiles(page, await makePhotos(16, { noisy: true }));
    const held = holdNextInsert(word);
    await button('Insert 16 pictures').click();
    const release = await held;
    await announces('Inserting pictures, 0%');
    await snap('busy');
    await button('Cancel').click();
    release();
    await announces(/^Cancelled\. Inserted \d+ of 16 pictures\./);
    const soFar = captions().length;
    const resume = button(`Resume (${16 - soFar} left)`);
    await page.locator(':focus').and(resume).waitFor();
    expect(await page.getByRole('grid').getAttribute('aria-rowcount')).toBe(String(16 - soFar));
    await snap('cancelled');

    word.inject({ kind: 'failsBefore', insert: 1, times: Infinity });
    await resume.click();
    await page.getByRole('alert').getByText(`Inserted ${soFar} of 16 pictures.`).waitFor();
    word.clearFaults();
    await snap('failed');
    await button('Copy details').click();
    await announces('Copied the details.');
    const details = await page.evaluate(() => navigator.clipboard.readText());
    expect(details).toMatch(
      /Host: Word 16\.0.* on OfficeOnline\nRequirement sets: WordApi 1\.9, WordApiDesktop none/,
    );
    expect(details).toContain('GeneralException');
    expect(details).not.toMatch(/IMG_|Figure/);

    await resume.click();
    await announces('Inserted 16 pictures.');
    expect(captions()).toEqual(figures(16));
    const names = readDocx(word.toBytes()).pictures.map(({ altText }) => altText);
    expect(names).toEqual(Array.from({ length: 16 }, (_, index) => `IMG_${index + 1}`));
    expect(await heading('Captions').textContent()).toContain('Figure 17');
    await button('Browse files').waitFor();
  });

  it('follows the cursor, and tells of a fallback or a refusal before Insert is pressed', async () => {
    const docx = makeDocx({
      body: paragraphXml('Figure 4: Site') + tableXml([['', '']]) + paragraphXml('End'),
      header: paragraphXml('Report'),
    });
    const pane = await startPane({ profile: 'volume', docx });
    const { page, word, button, heading, field, shows, announces, unfold, snap } = pane;
    await shows('New table at the cursor · Letter (from the file)');
    await unfold('Captions');
    await field('Resulting caption').getByText('Figure 5').waitFor();
    await heading('Captions').click();
    await unfold('Document style');
    await field('Orientation').selectOption('Landscape');
    await field('Create new section').uncheck();
    await announces('the table gets a landscape section of its own');
    await shows('New section · Letter landscape');
    await snap('notice');

    await word.placeCursor({ row: 0, cell: 0 });
    await shows('Into the table at the cursor');
    expect(await heading('Geometry').textContent()).toContain('Not used inside a table');
    await unfold('Geometry');
    await shows('the pictures take the size of its cells');
    expect([await field('Rows').isDisabled(), await field('Orientation').isDisabled()]).toEqual([true, true]);
    await snap('in-cell');

    await word.placeCursor({ story: 'header' });
    await announces(/cursor is in a header/i);
    await pane.addSamples();
    expect(await button('Insert 6 pictures').isDisabled()).toBe(true);
    expect(word.requests.filter(({ writes }) => writes)).toEqual([]);
    await snap('blocked');
    await word.placeCursor('end');
    await page.getByText(/cursor is in a header/i).waitFor({ state: 'detached' });
    expect(await button('Insert 6 pictures').isDisabled()).toBe(false);
  });
});

it.skipIf(!hasBrowser)(
  'an idle pane leaves Word alone, and says what a new section would do to the pages',
  async () => {
    const lastSection = section({ last: '<w:pgNumType w:start="5"/><w:titlePg/>' });
    const report = docx([p('Cover'), figure(1), p('Findings'), p('Summary')], { lastSection });
    const stored = { orientation: 'landscape', newSection: true };
    const pane = await startPane({ profile: 'web', docx: report, cursor: { text: 'Findings' }, stored });
    const { word, shows } = pane;
    await shows(/page numbers will start again at 5/);
    await shows(/Different First Page/);
    await pane.snap('section-traps');

    const [requests, fileReads] = [word.requests.length, word.fileReads];
    await word.placeCursor({ story: 'header' });
    await shows('Nothing can be inserted at the cursor');
    await word.placeCursor({ text: 'Summary' });
    await shows(/^New section/);
    expect(word.requests.length - requests).toBeLessThanOrEqual(2 * 3);
    expect([word.fileReads, word.idleUndoEntries]).toEqual([fileReads, 0]);
  },
);
