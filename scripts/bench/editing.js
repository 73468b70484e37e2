// Loads a large table, moves one picture, and updates the table.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runnerImport } from 'vite';
import { ROOT, run } from '../lib/commands.js';

const { openPane } = (await runnerImport(join(ROOT, 'test/rig/browser.ts'), { root: ROOT })).module;

const EDIT = ['goto table 1', 'edit table', 'move 1 to 9', 'send'];
const PATIENT = { timeout: 1_200_000 };

async function wpi(lines, scratch) {
  const script = join(scratch, 'editing.txt');
  writeFileSync(script, lines.join('\n'));
  const start = performance.now();
  if (!(await run(process.execPath, [join(ROOT, 'dist/cli/wpi.js'), '-s', script])))
    throw new Error('The command line failed.');
  return performance.now() - start;
}

/** Runs in the pane before its own code. */
function installProbe() {
  const probe = (window.probe = { longestTask: 0, largestMessage: 0, decodes: 0, wordMs: 0 });
  new PerformanceObserver((tasks) => {
    const ours = tasks.getEntries().filter(({ startTime }) => startTime > probe.started);
    probe.longestTask = Math.max(probe.longestTask, ...ours.map(({ duration }) => duration));
  }).observe({ type: 'longtask' });
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (...message) {
    probe.decodes++;
    postMessage.apply(this, message);
  };
  const execute = window.external.Execute;
  // A slice of the file is an array of bytes.
  const sizeOf = (value) =>
    Array.isArray(value) && typeof value[0] !== 'number'
      ? value.reduce((sum, each) => sum + sizeOf(each), 0)
      : (value?.length ?? 0);
  window.external.Execute = (id, parameters, done) => {
    const handedOver = performance.now();
    probe.largestMessage = Math.max(probe.largestMessage, sizeOf(parameters));
    execute(id, parameters, (answer) => {
      probe.wordMs += performance.now() - handedOver;
      probe.largestMessage = Math.max(probe.largestMessage, sizeOf(answer.toArray()));
      done(answer);
    });
  };
}

async function onTheWeb(docx) {
  const { page, close } = await openPane({
    profile: 'web',
    docx,
    beforeLoad: (each) => each.addInitScript(installProbe),
  });
  try {
    await page.getByRole('tab', { name: 'Script' }).click();
    await page.getByRole('textbox', { name: 'Script' }).fill(EDIT.join('\n'));
    await page.locator('[data-script-state=idle]').waitFor();
    await page.waitForLoadState('networkidle');
    await page.evaluate('Object.assign(probe, { started: performance.now(), wordMs: 0, decodes: 0 })');
    await page.getByRole('button', { name: 'Run', exact: true }).click();
    await page.locator('[data-script-state=done], [data-script-state=failed]').waitFor(PATIENT);
    const probe = await page.evaluate('({ ...probe, ms: performance.now() - probe.started - probe.wordMs })');
    const log = await page.getByRole('log', { name: 'Script log' }).innerText();
    if (!log.includes('Updated the table')) throw new Error(log);
    return probe;
  } finally {
    await close();
  }
}

async function editOnce(photos, scratch) {
  const [before, after] = [join(scratch, 'before.docx'), join(scratch, 'after.docx')];
  const selections = photos.map((path) => `selection ${path}`);
  await wpi(
    ['geometry 3x2', 'caption append filename on', ...selections, 'send', `save as doc ${before}`],
    scratch,
  );
  const cliMs = await wpi([`open doc ${before}`, ...EDIT, `save as doc ${after}`], scratch);
  return { cliMs, ...(await onTheWeb(new Uint8Array(readFileSync(before)))) };
}

/** A table of all these photos against one of a fifth of them. */
export async function editing(photos, scratch) {
  const few = await editOnce(photos.slice(0, Math.round(photos.length / 5)), scratch);
  const many = await editOnce(photos, scratch);
  return {
    editedPictures: photos.length,
    editFifthCliMs: Math.round(few.cliMs),
    editCliMs: Math.round(many.cliMs),
    editFifthWebMs: Math.round(few.ms),
    editWebMs: Math.round(many.ms),
    editLongestTaskMs: many.longestTask,
    editLargestMessageBytes: many.largestMessage,
    editDecodes: many.decodes,
  };
}
