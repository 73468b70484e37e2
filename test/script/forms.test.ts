import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { DiskFinder } from '../../src/cli/script/diskFinder';
import { defaultSettings } from '../../src/model/settings';
import { wordHost } from '../../src/pane/script/wordHost';
import { createNodeLibrary } from '../../src/pictures/nodeLibrary';
import { checkScript } from '../../src/script/check';
import { Run } from '../../src/script/run';
import { WordDocument } from '../../src/word/wordDocument';
import { outlineOf } from '../contract/hosts';
import { readDocx } from '../rig/docxFacts';
import { PROFILE_NAMES, startWord } from '../rig/word';

/** In Word the user has opened the form, and saves it. */
const SCRIPT = readFileSync('examples/company-form.txt', 'utf8').replace(/^(open|save as) doc .*/gm, '');

test.each(PROFILE_NAMES)('the example form is filled and repeated on %s', async (profile) => {
  const word = await startWord({ profile, docx: readFileSync('examples/company-form.dotx') });
  onTestFinished(word.stop);
  const documents = await wordHost(new WordDocument());
  const host = { files: new DiskFinder('examples'), library: createNodeLibrary(), documents };
  const checked = await checkScript(SCRIPT, defaultSettings(), host);
  expect(checked.problems).toEqual([]);
  expect(await new Run(checked, host).proceed({})).toEqual({ status: 'done' });

  const document = readDocx(word.toBytes());
  const outline = outlineOf(document).join('\n');
  expect(document.pictures).toHaveLength(5);
  expect(outline.match(/Item \d/g)).toEqual([1, 2, 3, 4, 5].map((number) => `Item ${number}`));
  expect(outline).toMatch(
    /Item 2: Slipped tiles \/ <.+?>, Location, Outside, Main roof \/ -, Taken, May 14, 2025 \/ -, Finding, Several tiles/,
  );
  expect(outline).toMatch(/^EXAMPLE SURVEYS\nSchedule of defects\n[^{}]*\nInspected by/);
});
