import { describe, expect, test } from 'vitest';
import { photoLogFields } from '../../src/model/fields';
import { docx, p } from '../fixtures/documents';
import { names, patchLibrary, picture, pictures } from '../fixtures/pictures';
import { hasLibreOffice, renderPages } from '../rig/libreOffice';
import { ALL_CASES } from '../rig/sampling';
import { expectValid } from '../rig/validator';
import { EMBEDDED, HOSTS, openOn, PROFILES } from './hosts';

const BETWEEN = docx([p('A|'), p('B')]);
const ROOM = { name: 'Room', template: '' };
const BY_ROOM = { layout: 'log', fields: [ROOM], groupBy: { field: 'Room' } };
const inRooms = (...rooms) => rooms.map((Room, index) => picture(`p${index + 1}.png`, { fields: { Room } }));
/** Two pictures go in each request. */
const library = patchLibrary({ bytesOf: () => 15_000 });
const SMALL_BUDGET = 70_000;

/** Pieces that Word did not fuse read as one table. */
const joined = (outline) => outline.filter(Boolean).join('\n').replaceAll(']\n[', ' / ').split('\n');

describe.each(HOSTS)('on $name', (host) => {
  const HALL_AND_ROOF = [
    'A',
    'Hall',
    '[<p1> Figure 1, Room: Hall / <p3> Figure 2, Room: Hall / <p4> Figure 3, Room: hall]',
    'Roof <&>',
    '[<p2> Figure 4, Room: Roof <&>]',
    'No Room',
    '[<p5> Figure 5, Room: ]',
    'B',
  ];
  const list = inRooms('Hall', 'Roof <&>', 'Hall', 'hall', '');

  test('each group gets a heading and a table, and the numbers run on', async () => {
    const document = await openOn(host, BETWEEN);
    const { inserted } = await document.insert(list, BY_ROOM);
    expect(document.outline()).toEqual(HALL_AND_ROOF);
    expect(inserted.map(({ id }) => id[1])).toEqual(['1', '3', '4', '2', '5']);
    const { paragraphs, styles } = document.facts();
    const { style } = paragraphs.find(({ text }) => text === 'Hall');
    expect(styles.find(({ id }) => id === style).name).toBe('heading 2');
    await expectValid(document.toBytes());
  });

  test('Cancel leaves whole rows, and Resume repeats no heading', async () => {
    const document = await openOn(host, BETWEEN);
    document.port.requestBudget = SMALL_BUDGET;
    const stop = new AbortController();
    const onProgress = ({ stage, done }) => stage === 'inserting' && done > 0 && stop.abort();
    const stopped = await document.attempt(list, BY_ROOM, { library, signal: stop.signal, onProgress });
    expect([stopped.status, stopped.inserted.map(({ id }) => id)]).toEqual([
      'cancelled',
      ['p1.png', 'p3.png'],
    ]);
    expect((await stopped.resume()).status).toBe('done');
    expect(joined(document.outline())).toEqual(HALL_AND_ROOF);
  });

  test('a grouped grid goes into a section of its own, without empty rows', async () => {
    const document = await openOn(host, BETWEEN);
    await document.insert(inRooms('X', 'Y', 'X'), { groupBy: { field: 'Room' }, newSection: true });
    expect(
      document
        .outline()
        .map((line) => line.replace('§', ''))
        .filter(Boolean),
    ).toEqual(['A', 'X', '[<p1> Figure 1, <p3> Figure 2]', 'Y', '[<p2> Figure 3, -]', 'B']);
    expect(document.facts().sections).toHaveLength(3);
  });
});

describe.each(PROFILES)('on $name', (host) => {
  test('twenty groups cost as many syncs as one', async () => {
    const syncs = [];
    for (const list of [inRooms('X'), inRooms(...names(20), ...names(20))]) {
      const document = await openOn(host, BETWEEN);
      await document.insert(list, BY_ROOM);
      syncs.push(document.word.requests.length);
      document.word.stop();
    }
    expect(syncs[1]).toBe(syncs[0]);
  });

  test.each(['failsBefore', 'failsAfter', 'writesNothing'])(
    'a request that %s repeats no heading',
    async (kind) => {
      const document = await openOn(host, BETWEEN);
      document.port.requestBudget = SMALL_BUDGET;
      document.word.inject({ kind, insert: 2 });
      const result = await document.attempt(inRooms('X', 'X', 'Y', 'Z'), BY_ROOM, { library });
      expect(result.status).toBe(kind === 'failsAfter' ? 'done' : 'failed');
      await result.resume?.();
      expect(joined(document.outline()).map((line) => line.match(/^\w$|p\d/g).join())).toEqual([
        'A',
        'X',
        'p1,p2',
        'Y',
        'p3',
        'Z',
        'p4',
        'B',
      ]);
    },
  );
});

test.skipIf(!hasLibreOffice)('the pages of a log, by LibreOffice', { timeout: 300_000 }, async () => {
  const LOG = {
    layout: 'log',
    rows: 3,
    grid: true,
    fields: photoLogFields(),
    groupBy: { field: 'Location' },
  };
  const words = (count) => 'mortar has washed out '.repeat(count / 4);
  const long = pictures(ALL_CASES ? 500 : 30).map((each, index) => ({
    ...each,
    facts: index % 7 === 0 ? { ...each.facts, width: 1200, height: 1600 } : each.facts,
    fields: {
      Location: `Room${Math.floor(index / 11)}`,
      Description: `from${index} ${words(index % 100 === 11 ? 400 : index % 25 === 3 ? 100 : 8)}to${index}`,
    },
  }));
  const plain = pictures(12).map((each, index) => ({
    ...each,
    fields: { Location: `Room${'001222222334'[index]}` },
  }));
  const endless = [picture('p.png', { fields: { Description: `${words(2000)}finis` } })];
  const documents = [];
  for (const [list, changes] of [
    [long],
    [plain],
    [plain, { layout: 'grid', rows: 1, rowHeight: 'page' }],
    [endless],
  ]) {
    const document = await openOn(EMBEDDED, docx([p('|')]));
    await document.insert(list, { ...LOG, ...changes });
    documents.push(document.toBytes());
  }
  const [longPages, plainPages, gridPages, endlessPages] = await renderPages(documents);

  const found = (pages, pattern) => pages.map(({ text }) => [...text.matchAll(pattern)].map(([, n]) => +n));
  const starts = found(longPages, /from(\d+)/g);
  expect(starts.flat()).toEqual([...long.keys()]);
  expect(found(longPages, /\bto(\d+)/g)).toEqual(starts);
  expect(found(longPages, /Figure (\d+)/g)).toEqual(starts.map((page) => page.map((index) => index + 1)));
  expect(longPages.map(({ pictures: own }) => own.length)).toEqual(starts.map(({ length }) => length));
  for (const { text } of [...longPages, ...plainPages, ...gridPages])
    expect(text).not.toMatch(/(^|\n)Room\d+$|^$/);
  expect(plainPages.map(({ pictures: own }) => own.length)).toEqual([3, 3, 3, 3]);
  expect(gridPages.map(({ pictures: own }) => own.length)).toEqual([2, 1, 2, 2, 2, 2, 1]);
  const all = endlessPages.map(({ text }) => text).join('\n');
  expect([all.match(/mortar/g).length, all.includes('finis')]).toEqual([500, true]);
});
