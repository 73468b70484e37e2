import { chmodSync, existsSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import * as disk from 'node:fs/promises';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { readArguments } from '../../src/cli/arguments';
import { captionsOf, FILES, lines, outlineOf, PNG, workspace } from './workspace';

vi.mock('node:fs/promises', { spy: true });
afterEach(() => vi.unstubAllEnvs());

const A = 'selection pics/a.jpg / send';
const isWindows = process.platform === 'win32';

test('a run is quiet, and -v shows each command with its result', async () => {
  const { wpi } = workspace();
  const script = lines(`# Title / ${A} / save as doc out`);
  expect(await wpi(script)).toMatchObject({ status: 0, stdout: '', stderr: '' });
  expect((await wpi(script, { verbose: true })).stdout).toMatch(
    /^ +2 {2}selection pics\/a.jpg\n +3 {2}send\n +Inserted 1 picture.\n +4 {2}save as doc out\n +Saved .*out.docx.\n$/,
  );
});

test('--check runs nothing', async () => {
  const { wpi, path } = workspace();
  const { status, stdout } = await wpi(lines(`${A} / save as doc out`), { checkOnly: true });
  expect([status, stdout]).toEqual([0, `${path('script.txt')}: no errors in 3 commands.\n`]);
  expect(existsSync(path('out.docx'))).toBe(false);
});

test('progress shows on a terminal, and is wiped at the end', async () => {
  const { isTTY } = process.stderr;
  process.stderr.isTTY = true;
  const { stderr } = await workspace()
    .wpi(lines('selection pics / send / save as doc out'))
    .finally(() => (process.stderr.isTTY = isTTY));
  expect(stderr).toContain('Preparing pictures [#######.............] 1 of 3');
  expect(stderr.endsWith('\r\x1b[K')).toBe(true);
});

test('Ctrl+C ends the run with status 130, and saves nothing', async () => {
  const { wpi, path } = workspace();
  const once = vi.spyOn(process, 'once');
  const running = wpi(lines('text A / sleep 30000 / save as doc out'));
  await vi
    .waitUntil(() => once.mock.calls.find(([signal]) => signal === 'SIGINT'), 60_000)
    .then(([, stop]) => stop());
  once.mockRestore();
  expect(await running).toMatchObject({ status: 130, stderr: expect.stringContaining('Interrupted') });
  expect(existsSync(path('out.docx'))).toBe(false);
});

describe.skipIf(isWindows)('a script written on Windows', () => {
  const SCRIPT = 'caption append filename on / selection c:\\temp\\pics\\SITE 01.PNG / send';

  test('finds its files under --files, and saves beside itself with a note', async () => {
    const { wpi, read, path } = workspace();
    const { status, problems } = await wpi(lines(`${SCRIPT} / save as doc c:\\temp\\Out.doc`), {
      files: path('site'),
    });
    expect(problems).toEqual([
      '4: note: The old .doc format is not written, so the file is "Out.docx".',
      `4: note: "c:\\temp\\Out.docx" is a Windows path, so the file is saved as "${path('Out.docx')}".`,
    ]);
    expect(status).toBe(0);
    expect(captionsOf(read('Out.docx'))).toEqual(['Figure 1  Site 01']);
  });

  test('is pointed to --files when its files are missing', async () => {
    expect((await workspace().wpi(lines(SCRIPT))).problems[0]).toMatch(/^2: Cannot find .* with --files\.$/);
  });

  test('keeps apart the files of one name in different folders', async () => {
    const { wpi, folder, bytes, read } = workspace();
    const site = (name) =>
      `open doc c:\\templates\\report.docx / text ${name} / save as doc c:\\${name}\\report.docx`;
    const again = 'open doc c:\\A\\report.docx / text Again / save as doc c:\\A\\report.docx';
    const { status, problems } = await wpi(lines(`${site('A')} / ${site('B')} / ${again}`), {
      files: folder,
    });
    expect([status, problems[0]]).toEqual([0, expect.stringMatching(/^3: note: .*report \(2\)\.docx/)]);
    expect(bytes('report.docx').equals(FILES['report.docx'])).toBe(true);
    expect(outlineOf(read('report (2).docx'))).toEqual(['Again', 'A', 'One', 'Two', 'Three']);
    expect(outlineOf(read('report (3).docx'))).toEqual(['B', 'One', 'Two', 'Three']);
  });

  test('opens the .docx that has taken the place of its .doc, and says so', async () => {
    const old = Buffer.from('d0cf11e0a1b11ae1', 'hex');
    const { wpi, folder, read, bytes } = workspace({ 'report.doc': old });
    const { problems } = await wpi(lines('open doc c:\\Report.DOC / text A / save doc'), { files: folder });
    expect(problems).toEqual(['1: note: The old .doc format is not read, so "report.docx" is opened.']);
    expect([outlineOf(read('report.docx'))[0], bytes('report.doc')]).toEqual(['A', old]);
  });

  test('saves into a folder that it names in another case', async () => {
    const { wpi, read } = workspace();
    await wpi(lines('text A / save as doc .\\SITE\\out'));
    expect(outlineOf(read('site/out.docx'))).toEqual(['A']);
  });

  test('saves to the path that it opened', async () => {
    const { wpi, folder, read } = workspace();
    await wpi(lines('open doc c:\\report.docx / text A / save as doc C:\\report.docx'), { files: folder });
    expect(outlineOf(read('report.docx'))[0]).toBe('A');
  });
});

test('the path itself wins over a file under --files', async () => {
  const { documentOf, path } = workspace({ 'other/pics/a.jpg': PNG });
  const { pictures } = await documentOf(A, { files: path('other') });
  expect(pictures[0].contentType).toBe('image/jpeg');
});

describe('a save', () => {
  const EDIT = lines('open doc report.docx / text New / save doc');

  test('that fails halfway leaves the old file whole, and nothing beside it', async () => {
    const { wpi, bytes, folder } = workspace();
    const { open } = await vi.importActual('node:fs/promises');
    vi.mocked(disk.open).mockImplementation(async (path, flags, mode) => {
      const handle = await open(path, flags, mode);
      const writeFile = async (data) => {
        await handle.write(data.subarray(0, 100));
        throw Object.assign(new Error('no space'), { code: 'ENOSPC' });
      };
      return Object.assign(handle, { writeFile });
    });
    const { status, problems } = await wpi(EDIT).finally(() => vi.mocked(disk.open).mockReset());
    expect([status, problems]).toEqual([1, [expect.stringMatching(/^3: Cannot save .*The disk is full/)]]);
    expect(bytes('report.docx').equals(FILES['report.docx'])).toBe(true);
    expect(readdirSync(folder).filter((name) => name.endsWith('.tmp'))).toEqual([]);
  });

  test.skipIf(isWindows)("keeps the file's permissions, and goes through a link", async () => {
    const { wpi, path, read } = workspace();
    chmodSync(path('report.docx'), 0o660);
    symlinkSync(path('report.docx'), path('link.docx'));
    await wpi(EDIT.replace('report', 'link'));
    expect(outlineOf(read('report.docx'))[0]).toBe('New');
    expect([
      statSync(path('report.docx')).mode & 0o777,
      lstatSync(path('link.docx')).isSymbolicLink(),
    ]).toEqual([0o660, true]);
  });

  test.skipIf(process.platform !== 'linux')(
    'as RTF without LibreOffice is an error before anything runs',
    async () => {
      const { wpi, path } = workspace();
      vi.stubEnv('PATH', '');
      const { problems } = await wpi(lines('text A / save as doc out / save as rtf out'));
      expect(problems).toEqual([expect.stringMatching(/^3: Saving as RTF needs LibreOffice/)]);
      expect(existsSync(path('out.docx'))).toBe(false);
    },
  );
});

test.each([
  [
    ['-s', 'a.txt', '-v', '--files', 'd'],
    { script: 'a.txt', verbose: true, files: 'd', checkOnly: false, encoding: 'auto' },
  ],
  [['-V', '-S', 'a.txt'], { script: 'a.txt', verbose: true, checkOnly: false, encoding: 'auto' }],
  [['--check', 'a.txt'], { script: 'a.txt', verbose: false, checkOnly: true, encoding: 'auto' }],
  [['-s', 'a.txt', '--help'], 'help'],
  [['--version'], 'version'],
])('the arguments %j are understood', (args, expected) => {
  expect(readArguments(args)).toEqual(expected);
});

test.each([
  [[], /No script/],
  [['a.txt'], /write: wpi -s a.txt/],
  [['-s', 'my', 'script.txt'], /in quotes/],
  [['-s'], /argument missing/],
  [['--fils', 'd'], /Unknown option '--fils'/],
])('the arguments %j are refused with the remedy', (args, message) => {
  expect(() => readArguments(args)).toThrow(message);
});
