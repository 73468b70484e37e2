import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dropFiles, hasBrowser } from '../rig/browser';
import { encode } from '../rig/codePages';
import { PNG } from '../script/workspace';
import { scratchFolder, startPane } from './paneRig';

test.skipIf(!hasBrowser)(
  'the user picks the reading of a sheet and of a script that are in doubt',
  async () => {
    const folder = scratchFolder();
    const file = (name, content) => (writeFileSync(join(folder, name), content), join(folder, name));
    const { page, button, snap } = await startPane();
    const question = page.getByRole('dialog', { name: 'Which text is right?' });
    const captions = () =>
      page.locator('[role=grid] textarea').evaluateAll((all) => all.map(({ value }) => value));
    const sheet = file('captions.csv', encode('a;Střecha\r\nb;Vchod', 'windows-1250'));

    await dropFiles(page, [file('a.png', PNG), file('b.png', PNG), sheet]);
    await question.getByText('captions.csv').waitFor();
    await snap('reading-choice');
    await page.keyboard.press('Escape');
    await question.waitFor({ state: 'detached' });
    expect(await captions()).toEqual(['', '']);

    await button('Caption and rotate').click();
    await page.getByRole('menuitem', { name: 'Captions from a sheet' }).click();
    const chooser = page.waitForEvent('filechooser');
    await page.getByRole('button', { name: /^Choose .*file/ }).click();
    await (await chooser).setFiles(sheet);
    await question.getByRole('button', { name: /Střecha.*Central European/ }).click();
    await expect.poll(captions).toEqual(['Střecha', 'Vchod']);

    await page.getByRole('tab', { name: 'Script' }).click();
    await page.getByText('Try an example').waitFor();
    await dropFiles(page, [file('job.txt', encode('caption prefix Střecha', 'windows-1250'))]);
    await question.getByRole('button', { name: 'Show more' }).click();
    await snap('reading-choice-all');
    await question.getByRole('button', { name: /Střecha/ }).click();
    await expect.poll(() => page.locator('.cm-content').innerText()).toBe('caption prefix Střecha');
  },
);
