import { readdirSync, readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { isSystemFile } from '../../src/model/fileTypes';
import { readScriptFile } from '../../src/script/language/source';
import { dropFiles, openPane } from './browser';

const ENDED = ['done', 'failed', 'stopped'].map((state) => `[data-script-state="${state}"]`).join();

const holdsFiles = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true }).some(
    (entry) => entry.isFile() && !isSystemFile(entry.name),
  );

async function load(page: Page, script, files) {
  // The pane shows nothing for an empty script, so there would be nothing to wait for.
  if (!(await readScriptFile(new Blob([readFileSync(script)]))).text.trim())
    throw new Error('The script is empty.');
  await page.getByRole('tab', { name: 'Script', exact: true }).click();
  if (files && holdsFiles(files)) {
    await dropFiles(page, [files], page.getByRole('tabpanel', { name: /^Files/ }));
    await page.getByText(/\d files? added/).waitFor();
  }
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Open script' }).click(),
  ]);
  await chooser.setFiles(script);
}

async function run(page: Page) {
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  const ended = page.locator(ENDED);
  const keepOpen = page.getByRole('button', { name: 'Keep it open' });
  await ended.or(keepOpen).first().waitFor({ timeout: 0 });
  if (await keepOpen.isVisible()) await keepOpen.click();
  await ended.waitFor();
  const entries = page.getByRole('log', { name: 'Script log' }).getByRole('listitem');
  await entries.first().waitFor();
  const lines = await entries.evaluateAll((items) =>
    items.map((item) => `${item.querySelector('[role=img]').ariaLabel}: ${item.textContent}`),
  );
  return { lines, isDone: (await ended.getAttribute('data-script-state')) === 'done' };
}

/** The pane reads the cursor's place a moment after a script ends. Waiting for that makes the count of syncs steady. */
async function awaitQuiet(page: Page, word) {
  for (let seen = -1; seen < word.requests.length;) {
    seen = word.requests.length;
    await page.waitForTimeout(1000);
  }
}

/** Runs a script through the Script tab's own controls. Once the pane is open, it always gives the document. */
export async function runScriptInWord({ profile, script, files, doc, docx, cursor, screenshot, requests }) {
  const { page, word, close } = await openPane({
    profile,
    docx,
    url: doc,
    cursor: cursor === undefined ? 'end' : { text: cursor },
    viewport: { width: 400, height: 720 },
  });
  const result = { log: [], succeeded: false, screenshot: undefined };
  const report = (error) => {
    result.log.push(`Error: ${error.message}`);
    result.succeeded = false;
  };
  try {
    if (requests) await awaitQuiet(page, word);
    await load(page, script, files);
    const { lines, isDone } = await run(page);
    Object.assign(result, { log: lines, succeeded: isDone });
    if (requests) await awaitQuiet(page, word);
  } catch (error) {
    report(error);
  }
  if (screenshot) result.screenshot = await page.screenshot({ animations: 'disabled' }).catch(report);
  await close().catch(report);
  return { ...result, docx: word.toBytes(), requests: word.requests };
}
