import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { IN_LIST, list, report, style, styled } from '../fixtures/reports';
import { dropFiles, hasBrowser } from '../rig/browser';
import { readDocx } from '../rig/docxFacts';
import { expectValid } from '../rig/validator';
import { makeDocx, paragraphXml } from '../rig/word';
import { scratchFolder, startPane } from './paneRig';

const picturesByPage = (page) =>
  page
    .getByRole('document', { name: 'Pages' })
    .locator('section:visible')
    .evaluateAll((sheets) => sheets.map((sheet) => sheet.querySelectorAll('img').length));

describe.skipIf(!hasBrowser)('the document in a plain browser', () => {
  it('shows a newcomer pages in two clicks at 320 px, and downloads a valid file', async () => {
    const { page, button, downloadBy, snap } = await startPane();
    await button('Try sample pictures').click();
    await button('Insert 6 pictures').click();
    await expect.poll(() => picturesByPage(page)).toEqual([4, 2]);
    await snap('embedded-narrow');
    const { name, bytes } = await downloadBy(button('Download'));
    expect(name).toBe('Pictures.docx');
    expect(readDocx(bytes).pictures).toHaveLength(6);
    await expectValid(bytes);
  });

  it('adds to an opened file beside the pane, and loses nothing to a bad file or to New', async () => {
    const stored = {
      rows: 1,
      columns: 3,
      rowHeight: 'page',
      fit: 'fill',
      grid: true,
      orientation: 'landscape',
      newSection: true,
    };
    const pane = await startPane({ stored, viewport: { width: 1100, height: 700 } });
    const { page, button, announces, snap } = pane;
    async function open(name, bytes) {
      const chooser = page.waitForEvent('filechooser');
      await button('Open…').click();
      await (
        await chooser
      ).setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(bytes) });
    }
    await pane.shows('Your pictures will appear here');
    await snap('embedded-blank');
    const thesis = report([styled('Heading1', 'Site'), styled('Heading1', 'Roof')], {
      styles: style('Heading1', 'heading 1', IN_LIST),
      numbering: list(['Heading1', '%1']),
    });
    await open('Thesis.docx', thesis);
    await pane.shows('Roof');
    // A counter that nothing above the headings has set up shows 1 at each of them.
    const counters = await page.getByText('Roof').evaluate((text) => ({
      counted: getComputedStyle(text.closest('p'), '::before').counterIncrement.split(' ')[0],
      setUp: getComputedStyle(text.closest('section').parentElement).counterReset.split(' ')[0],
    }));
    expect(counters).toEqual({ counted: 'docx-num-1-0', setUp: 'docx-num-1-0' });
    const survey = join(scratchFolder(), 'Survey.docx');
    writeFileSync(
      survey,
      makeDocx({ body: paragraphXml('Findings <b>'), header: paragraphXml('Survey 12') }),
    );
    await dropFiles(page, [survey]);
    await pane.shows('Findings <b>');
    await pane.addSamples();
    await button('Insert 6 pictures').click();
    await expect.poll(() => picturesByPage(page)).toEqual([0, 3, 3, 0]);
    await snap('embedded-wide');

    await open('Notes.docx', 'Not a document.');
    await page.getByRole('alert').getByText('.docx').waitFor();
    await button('New').click();
    await announces('had changes that were not downloaded');
    await expect.poll(() => picturesByPage(page)).toEqual([0]);
    await button('Undo').click();
    const { name, bytes } = await pane.downloadBy(button('Download'));
    expect(name).toBe('Survey.docx');
    expect(readDocx(bytes).text).toMatch(/Findings <b>[^]*Figure 6/);
  });
});
