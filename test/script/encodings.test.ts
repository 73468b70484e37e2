import { describe, expect, test } from 'vitest';
import { readArguments, UsageError } from '../../src/cli/arguments';
import { encode } from '../rig/codePages';
import { captionsOf, lines, PNG, workspace } from './workspace';

const SEND = 'selection pics/a.jpg / selection pics/b.jpg / send / save as doc out.docx';
const POLISH = ['Pęknięcie ściany przy wejściu głównym', 'Zawilgocenie sufitu w łazience na piętrze'];
const JAPANESE = ['北側の外壁にひび割れがあります', '浴室の天井に雨漏りの跡が見られます'];
const figures = (texts) => texts.map((text, index) => `Figure ${index + 1}  ${text}`);

describe.each([
  ['windows-1250', POLISH],
  ['shift-jis', JAPANESE],
])('%s is detected', (encoding, [a, b]) => {
  test('in a sheet', async () => {
    const { wpi, read } = workspace({
      'old.csv': encode(`File;Caption\r\na.jpg;${a}\r\nb.jpg;${b}\r\n`, encoding),
    });
    expect(await wpi(lines(`caption file old.csv / ${SEND}`))).toMatchObject({ status: 0, stderr: '' });
    expect(captionsOf(read())).toEqual(figures([a, b]));
  });

  test('in a script', async () => {
    const { wpi, read } = workspace();
    const script = `selection pics/a.jpg / picture text ${a} / selection pics/b.jpg / picture text ${b} / send / save as doc out.docx`;
    expect(await wpi(encode(lines(script), encoding))).toMatchObject({ status: 0, stderr: '' });
    expect(captionsOf(read())).toEqual(figures([a, b]));
  });
});

describe('where doubt remains', () => {
  test('a sheet stops the script with its readings, until the encoding is named', async () => {
    const { wpi, read } = workspace({ 'old.csv': encode('a.jpg;Hall\nb.jpg;Střecha', 'windows-1250') });
    const { status, problems } = await wpi(lines(`caption file old.csv / ${SEND}`));
    expect(status).toBe(1);
    expect(problems).toEqual([
      expect.stringMatching(
        /^1: .*"old.csv" is not certain. Line 2 of the file can be read as .*“Střecha” in windows-1250.*"encoding /,
      ),
    ]);
    expect(await wpi(lines(`encoding cp1250 / caption file old.csv / ${SEND}`))).toMatchObject({
      status: 0,
      stderr: '',
    });
    expect(captionsOf(read())).toEqual(figures(['Hall', 'Střecha']));
  });

  test('text that is likeliest to be Western goes on as that, with a warning', async () => {
    const { wpi, read } = workspace({ 'old.csv': encode('a.jpg;Fenêtre\nb.jpg;Mur', 'windows-1252') });
    const { status, problems } = await wpi(lines(`caption file old.csv / ${SEND}`));
    expect([status, problems]).toEqual([
      0,
      [expect.stringMatching(/^1: warning: .*“Fenêtre” in windows-1252.*The file is read as windows-1252/)],
    ]);
    expect(captionsOf(read())).toEqual(figures(['Fenêtre', 'Mur']));
  });

  test('a script names --encoding, which settles it', async () => {
    const { wpi, read } = workspace();
    const script = encode(lines(`grid on / caption prefix Střecha / ${SEND}`), 'windows-1250');
    expect(await wpi(script)).toMatchObject({
      status: 1,
      problems: [expect.stringMatching(/^2: .*--encoding /)],
    });
    expect(await wpi(script, { encoding: 'windows-1250' })).toMatchObject({ status: 0, stderr: '' });
    expect(captionsOf(read())).toEqual(['Střecha 1', 'Střecha 2']);
  });

  test('a comment is no reason to stop', async () => {
    expect(await workspace().wpi(encode(lines(`# Střecha / ${SEND}`), 'windows-1250'))).toMatchObject({
      status: 0,
      stderr: '',
    });
  });
});

test('an unknown or a wrong encoding is an error', async () => {
  expect(readArguments(['-s', 'a.txt', '--encoding', 'SJIS'])).toMatchObject({ encoding: 'shift-jis' });
  expect(() => readArguments(['-s', 'a.txt', '--encoding', 'klingon'])).toThrow(UsageError);
  const { wpi } = workspace({ 'old.csv': encode('a.jpg;Střecha', 'windows-1250') });
  const { problems } = await wpi(lines(`encoding klingon / encoding utf-8 / caption file old.csv / ${SEND}`));
  expect(problems).toEqual([
    expect.stringMatching(/^1: .*windows-1250/),
    expect.stringMatching(/^3: .*not in utf-8/),
  ]);
});

test('a picture does not get the caption of its namesake in another folder', async () => {
  const sheet = 'File,Caption\nsouth/1.png,Another wall\nnorth/2.png,Gutter\n';
  const { wpi, read } = workspace({ 'north/1.png': PNG, 'north/2.png': PNG, 'walls.csv': sheet });
  const { problems } = await wpi(
    lines('caption file walls.csv / selection north / send / save as doc out.docx'),
  );
  expect(problems).toEqual([expect.stringContaining('matched no picture: south/1.png (row 2)')]);
  expect(captionsOf(read())).toEqual(['Figure 1', 'Figure 2  Gutter']);
});
