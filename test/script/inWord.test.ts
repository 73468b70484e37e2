import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { DiskFinder } from '../../src/cli/script/diskFinder';
import { defaultSettings } from '../../src/model/settings';
import { download, downloadWordFile } from '../../src/pane/download';
import { wordHost } from '../../src/pane/script/wordHost';
import { createNodeLibrary } from '../../src/pictures/nodeLibrary';
import { checkScript, errorsOf } from '../../src/script/check';
import { Run } from '../../src/script/run';
import { WordDocument } from '../../src/word/wordDocument';
import { readDocx } from '../rig/docxFacts';
import { expectValid } from '../rig/validator';
import { PROFILE_NAMES, startWord } from '../rig/word';
import { captionsOf, FILES, lines, outlineOf, workspace } from './workspace';

vi.mock('../../src/pane/download', () => ({ download: vi.fn(), downloadWordFile: vi.fn() }));

const A = 'selection pics/a.jpg / send';
const REPORT = { docx: FILES['report.docx'], url: 'C:\\Reports\\Report.docx' };

/** A script checked in Word, and the means to run it. */
async function inWord(commands: string, options = {}, overrides = {}) {
  const word = await startWord({ profile: 'desktop', ...REPORT, ...options });
  onTestFinished(word.stop);
  vi.mocked(download).mockClear();
  vi.mocked(downloadWordFile).mockClear();
  const documents = { ...(await wordHost(new WordDocument())), ...overrides };
  const host = { files: new DiskFinder(workspace().folder), library: createNodeLibrary(), documents };
  const checked = await checkScript(lines(commands), defaultSettings(), host);
  const run = new Run(checked, host);
  const messages = [];
  function proceed(more = {}) {
    expect(errorsOf(checked.problems)).toEqual([]);
    return run.proceed({ onMessage: ({ text }) => messages.push(text), ...more });
  }
  return { word, host, problems: checked.problems, proceed, messages, read: () => readDocx(word.toBytes()) };
}

const SAME_EVERYWHERE = {
  'a report': `goto eof / heading 1 Photos / text Taken on site / geometry 1x2 / grid on / caption file captions.csv / selection pics / send / clear / break page / caption prefix Plate 2- / caption suffix 7 / caption placement top / selection site / send / caption prefix Figure / table of figures`,
  sections: `goto bof / line down / docstyle landscape / landscape left 0.5 / new section on / colwidth 3 / rowheight 2 / ${A} / send / goto eof / docstyle unchanged / new section off / postinsert down 2 / send / text End`,
  'a bookmark': `goto bof / text Title / goto bookmark photos / ${A} / goto bookmark Photos / text Again`,
  'one table': `goto eof / postinsert same table / ${A} / caption prefix Detail / send / send / line down / text Below / goto bof / text Title`,
};

const shapeOf = (document) => ({
  blocks: document.blocks.map((block) =>
    block.kind === 'table'
      ? {
          grid: block.grid,
          rows: block.rows.map(({ height, cells }) => [height, ...cells.map(({ text }) => text)]),
        }
      : block.text,
  ),
  pictures: document.pictures.map(({ extent, altText }) => ({ extent, altText })),
  sections: document.sections.map(({ width, height, margins }) => ({ width, height, margins })),
});

const onCommandLine = {};

describe.each(PROFILE_NAMES)('on %s', (profile) => {
  test.each(Object.entries(SAME_EVERYWHERE))(
    'the script for %s gives what the command line gives',
    async (_, commands) => {
      const script = `open doc report.docx / ${commands}`;
      const { proceed, read, word } = await inWord(script, { profile });
      expect(await proceed()).toEqual({ status: 'done' });
      onCommandLine[script] ??= shapeOf(await workspace().documentOf(script));
      expect(shapeOf(read())).toEqual(onCommandLine[script]);
      await expectValid(word.toBytes());
    },
  );

  test('a script that begins with kill word discard keeps the open document', async () => {
    const { proceed, read, word, messages } = await inWord(`kill word discard / start word / ${A}`, {
      profile,
    });
    await proceed();
    expect(word.closed).toBeFalsy();
    expect(outlineOf(read())).toEqual(['One', 'Two', 'Three', '[1]']);
    expect(messages[0]).toMatch(/stays open/);
  });

  test('kill word save, as the last command, saves, and closes where Word can', async () => {
    const { proceed, word } = await inWord('text New / kill word save', { profile });
    await proceed();
    expect([!!word.saved, !!word.closed]).toEqual([true, profile === 'desktop']);
  });

  test('save as downloads the document under the last name of the path', async () => {
    const { proceed } = await inWord('text New / save as doc c:\\out\\Site.doc / save as html Site', {
      profile,
    });
    expect(await proceed()).toEqual({ status: 'done' });
    const [[docxName, docx]] = vi.mocked(downloadWordFile).mock.calls;
    const [[htmlName, html]] = vi.mocked(download).mock.calls;
    expect([docxName, htmlName]).toEqual(['Site.docx', 'Site.html']);
    expect(readDocx(docx).text).toContain('New');
    expect(await html.text()).toContain('New');
  });
});

test.each([true, false])('a last kill word discard closes only if the user agrees: %s', async (agrees) => {
  const { proceed, word } = await inWord(
    'text New / kill word discard',
    {},
    { confirmDiscard: async () => agrees },
  );
  await proceed();
  expect([!!word.saved, !!word.closed]).toEqual([false, agrees]);
});

test('where downloads do nothing, save as says how to save', async () => {
  const { proceed, problems, messages } = await inWord('save as doc Site', {}, { canDownload: false });
  await proceed();
  expect([problems[0].message, messages[0]]).toEqual(
    Array(2).fill(expect.stringContaining('File > Save As')),
  );
  expect(downloadWordFile).not.toHaveBeenCalled();
});

test('open doc knows this document by the name in its web address', async () => {
  const url = 'https://example.com/Shared%20Documents/Caf%C3%A9%201.docx?web=1';
  expect((await inWord('open doc c:\\CAFÉ 1.doc / text New', { url })).problems).toEqual([]);
});

test('another document opens in a window of its own', async () => {
  const { proceed, word } = await inWord('open doc report.docx', { url: '' });
  await proceed();
  expect(word.otherWindows).toHaveLength(1);
});

test.each([
  ['open doc report.docx / grid on / text A / text B', { url: 'C:\\Other.docx' }, 3, /cannot reach/],
  ['save as rtf out', {}, 1, /Save As in Word, or .* command line/],
  ['goto bookmark Fotos', { profile: 'volume' }, 1, /no bookmark named "Fotos"/],
  ['goto bookmark Photos', { profile: 'volume', quirks: { givesFile: false } }, 1, /cannot find bookmarks/],
  [`rowheight 6 / ${A}`, {}, 3, /largest that fits/],
  [`text A / ${A}`, { mode: 'readOnly' }, 1, /read-only/],
])('%s is refused before anything runs', async (commands, options, line, message) => {
  const { problems, word } = await inWord(commands, options);
  expect(errorsOf(problems)).toMatchObject([{ line, message: expect.stringMatching(message) }]);
  expect(word.requests.filter(({ writes }) => writes)).toEqual([]);
});

test('save doc after save as warns that it saves the open document', async () => {
  expect((await inWord('save as doc Copy / save doc')).problems).toMatchObject([
    { line: 2, severity: 'warning' },
  ]);
});

test('a docstyle that this Word cannot give the whole document is announced', async () => {
  const { proceed, messages } = await inWord(`docstyle landscape / ${A}`, { profile: 'web' });
  await proceed();
  expect(messages).toEqual([expect.stringContaining('section of its own'), 'Inserted 1 picture.']);
});

test('after a fault halfway through a send, going on repeats no picture', async () => {
  const { proceed, word, read, host } = await inWord('geometry 1x1 / selection pics / send / text End');
  host.documents.document.requestBudget = 25_000;
  word.inject({ kind: 'failsBefore', insert: 2 });
  const outcome = await proceed();
  expect(outcome).toMatchObject({ status: 'failed', line: 3, canProceed: true });
  expect(outcome.error.message).toMatch(/[12] of 3 pictures went in/);
  expect(await proceed()).toEqual({ status: 'done' });
  expect(captionsOf(read())).toEqual(['Figure 1', 'Figure 2', 'Figure 3']);
  expect(outlineOf(read()).at(-1)).toBe('End');
});

test('a picture that turns out to be damaged stops its send before anything is written', async () => {
  const { proceed, word, host } = await inWord('selection pics / send');
  const prepare = host.library.prepare.bind(host.library);
  host.library.prepare = (picture, ...rest) =>
    picture.file.name === 'b.jpg' ? Promise.reject(new Error('It is cut off.')) : prepare(picture, ...rest);
  const outcome = await proceed();
  expect(outcome).toMatchObject({ status: 'failed', line: 2, canProceed: false });
  expect(outcome.error.message).toBe('"b.jpg" cannot be read. It is cut off. 0 of 3 pictures went in.');
  expect(word.requests.filter(({ writes }) => writes)).toEqual([]);
});
