import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { LOCKED, TWO_PAGES } from '../fixtures/pdfs';
import { workbook } from '../fixtures/workbooks';
import { dropFiles, hasBrowser } from '../rig/browser';
import { readDocx } from '../rig/docxFacts';
import { captionsOf, PNG, workspace } from '../script/workspace';
import { scratchFolder, startPane } from './paneRig';

const FILES = {
  'locked.pdf': LOCKED,
  'plan.pdf': TWO_PAGES,
  'broken.zip': Buffer.from('PK'),
  'visit.zip': zipSync({
    'north/1.png': PNG,
    'south/1.png': PNG,
    'inner.pdf': TWO_PAGES,
    '__MACOSX/._1.png': PNG,
  }),
  'log.xlsx': workbook([
    {
      rows: [
        ['south/1.png', 'Gutter'],
        ['plan', 'Site plan'],
      ],
    },
  ]),
};
const CAPTIONS = ['Figure 1  Site plan', 'Figure 2  Site plan', 'Figure 3', 'Figure 4  Gutter'];

test.skipIf(!hasBrowser)(
  'a PDF, a zip file and a workbook go in, and their script gives the same on disk',
  async () => {
    const folder = scratchFolder();
    for (const [name, bytes] of Object.entries(FILES)) writeFileSync(join(folder, name), bytes);
    const drop = (...names) =>
      dropFiles(
        page,
        names.map((name) => join(folder, name)),
      );
    const context = { permissions: ['clipboard-read', 'clipboard-write'] };
    const { page, word, button, announces, shows, choose, captions, snap } = await startPane({
      profile: 'web',
      context,
    });

    await drop('locked.pdf', 'plan.pdf', 'broken.zip', 'visit.zip');
    await announces(/Added 4 pictures.*broken.zip: The zip file is damaged.*Skipped 1 file \(.pdf\)/);
    await shows('The PDF has a password');
    await drop('log.xlsx');
    await announces('Captioned 3 of 5 pictures');
    await snap('pdf-and-zip');
    await button('Insert 4 pictures').click();
    await announces('Inserted 4 pictures');
    expect(captions()).toEqual(CAPTIONS);

    await choose('More commands', 'Copy as script');
    await announces(/Copied/);
    const script = await page.evaluate(() => navigator.clipboard.readText());
    const onDisk = await workspace(FILES).documentOf(script);
    expect(captionsOf(onDisk)).toEqual(CAPTIONS);
    const secondPage = ({ pictures }) => sharp(pictures[1].bytes).removeAlpha().raw().toBuffer();
    expect((await secondPage(readDocx(word.toBytes()))).equals(await secondPage(onDisk))).toBe(true);
  },
);
