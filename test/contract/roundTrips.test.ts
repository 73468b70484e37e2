// What the add-in costs Word: syncs, entries in Undo, and fetches of the file.
import { describe, expect, onTestFinished, test } from 'vitest';
import { DiskFinder } from '../../src/cli/script/diskFinder';
import { EmbeddedDocument } from '../../src/docx/embeddedDocument';
import { send } from '../../src/insert/send';
import { captionHistoryOf } from '../../src/insert/captionHistory';
import { insertText } from '../../src/insert/text';
import { numberingFor } from '../../src/model/captions/numbering';
import { defaultSettings } from '../../src/model/settings';
import { wordHost } from '../../src/pane/script/wordHost';
import { createNodeLibrary } from '../../src/pictures/nodeLibrary';
import { checkScript } from '../../src/script/check';
import { Run } from '../../src/script/run';
import { WordDocument } from '../../src/word/wordDocument';
import { cell, docx, figure, p, row, section, table } from '../fixtures/documents';
import { patchLibrary, pictures, settings } from '../fixtures/pictures';
import { readDocx } from '../rig/docxFacts';
import { startWord } from '../rig/word';
import { openOn, PROFILES } from './hosts';

const TEXT = docx([p('One'), p('Two words'), p('Three')]);
const MIDDLE = { text: 'Two', at: 'middle' };
const emptyCells = (rows) => docx([table([4680, 4680], ...Array(rows).fill(row(cell(), cell()))), p()]);
const library = createNodeLibrary();

async function syncsOf(script, options) {
  const word = await startWord(options);
  onTestFinished(word.stop);
  const host = { files: new DiskFinder('public'), library, documents: await wordHost(new WordDocument()) };
  const run = new Run(await checkScript(script, defaultSettings(), host), host);
  expect(await run.proceed({})).toEqual({ status: 'done' });
  word.stop();
  return { syncs: word.requests.length, pictures: readDocx(word.toBytes()).pictures.length };
}

describe.each(PROFILES)('on $name', (host) => {
  test.each([
    ['a blank document', 12, {}, ''],
    ['the middle of a text', 16, { docx: TEXT, cursor: MIDDLE }, ''],
    ['a new landscape section', 24, { docx: TEXT, cursor: MIDDLE }, 'docstyle landscape\nnew section on\n'],
    ['six empty cells', 20, { docx: emptyCells(3), cursor: { row: 0, cell: 0 } }, ''],
  ])('six pictures go into %s in at most %i syncs', async (_, most, options, commands) => {
    const script = `${commands}selection samples\n`;
    const without = await syncsOf(script, { ...host, ...options });
    const { syncs, pictures: count } = await syncsOf(`${script}send\n`, { ...host, ...options });
    expect(count).toBe(6);
    expect(syncs - without.syncs).toBeLessThanOrEqual(most);
  });

  test.each([
    ['a new table', TEXT, MIDDLE],
    ['empty cells', emptyCells(12), { row: 0, cell: 0 }],
  ])('one request into %s takes as many syncs for 24 pictures as for 2', async (_, bytes, cursor) => {
    const counts = [];
    for (const count of [2, 24]) {
      const document = await openOn(host, bytes, cursor);
      await document.insert(pictures(count));
      counts.push(document.word.requests.length);
      document.word.stop();
    }
    expect(counts[1]).toBe(counts[0]);
  });

  test('a cursor move takes at most 3 syncs, leaves Undo and the file alone, and finds the next number', async () => {
    const columns = section({ last: '<w:cols w:num="2" w:space="720"/>' });
    const blocks = [p('A'), figure(1), p(), p(), p(), figure(2), p(), p(), p(), p('B', columns), figure(3)];
    const { port, word } = await openOn(host, docx([...blocks, table([4680], row(cell(p('x')))), p('C|')]));
    await port.read('look');
    const moves = [
      [{ paragraph: 0 }, 'body', 1],
      [{ paragraph: 7 }, 'body', 3],
      [{ paragraph: 3 }, 'body', 2],
      [{ row: 0, cell: 0 }, 'cell', 4],
      [{ story: 'header' }, 'blocked'],
      [{ story: 'comment' }, 'blocked'],
      [{ text: 'B' }, 'body', 3],
      [' and more', 'body', 3],
      ['\nA new line\n', 'body', 3],
    ];
    for (const [move, kind, number] of moves) {
      await (typeof move === 'string' ? word.type(move) : word.placeCursor(move));
      const before = word.requests.length;
      const { cursor, survey } = await port.read('glance');
      const { value } = numberingFor(settings(), captionHistoryOf(survey));
      expect([move, cursor.kind, number && value]).toEqual([move, kind, number]);
      expect(word.requests.length - before).toBeLessThanOrEqual(3);
    }
    expect(word.requests.flatMap(({ calls }) => calls).filter((name) => /^Expand/.test(name))).toEqual([]);
    expect([word.idleUndoEntries, word.fileReads, word.requests.some(({ writes }) => writes)]).toEqual([
      0,
      1,
      false,
    ]);
  });

  test('a protected document is not fetched on a cursor move, but is when the user turns to the pane', async () => {
    const protection = '<w:documentProtection w:edit="readOnly" w:enforcement="1"/>';
    const { port, word } = await openOn(host, docx([p('A|')], { settings: protection }));
    const kinds = [];
    for (const occasion of ['look', 'glance', 'glance']) kinds.push((await port.read(occasion)).cursor.kind);
    expect([kinds, word.fileReads]).toEqual([Array(3).fill('blocked'), 1]);
    await port.read('look');
    expect(word.fileReads).toBe(2);
  });
});

describe('a report of 300 pages with 500 pictures', () => {
  let report;

  async function makeReport() {
    const sentence = 'The wall on the north side shows damp patches up to a height of one metre. ';
    const text = Array.from({ length: 1400 }, (_, index) => p(`${index + 1}. ${sentence.repeat(6)}`));
    const document = EmbeddedDocument.open(docx([...text, p()]), 'end');
    const heavy = patchLibrary({ bytesOf: () => 20_000 });
    await send({ pictures: pictures(500), settings: settings(), document, library: heavy });
    await insertText(document, 'Summary');
    return document.toBytes();
  }

  test.each(PROFILES)(
    'is fetched once, and without its pictures, until a caption changes, on $name',
    async (host) => {
      report ??= await makeReport();
      const document = await openOn(host, report, 'end');
      const { word, port } = document;
      await document.insert(pictures(2, { from: 501 }));
      await word.placeCursor({ text: '700. The wall' });
      await word.type(' It was measured twice.\nA new paragraph.');
      await word.placeCursor('end');
      await insertText(port, 'Annex', 1);
      await document.insert(pictures(2, { from: 503 }));
      expect(word.fileReads).toBe(1);
      expect(word.fileBytesRead).toBeLessThan(report.length / 3);
      expect(document.facts().fields.slice(-4)).toEqual(
        [501, 502, 503, 504].map((number) => ({ code: 'SEQ Figure \\* ARABIC', result: String(number) })),
      );

      await word.placeCursor({ text: 'Figure 504' });
      await word.type(': Roof');
      await word.placeCursor('end');
      expect((await port.read('look')).pageFacts.fileIsCached).toBe(true);
      expect(word.fileReads).toBe(2);
      await port.read('reload');
      expect(word.fileReads).toBe(3);
    },
  );
});
