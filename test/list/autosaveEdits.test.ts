// @vitest-environment jsdom
import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { turnedBy } from '../../src/model/edits';
import { NO_ENTRIES } from '../../src/model/picture';
import { printStoredEdits, readStoredEdits } from '../../src/pane/list/store/storedEdits';
import { clearStorage, file, openList } from './listRig';

const KEY = 'wpi.captions';
const photo = (modified = 0) => file('IMG_0412.jpg', { taken: '2024-05-03T09:15:00', modified });

beforeEach(clearStorage);
afterEach(() => vi.restoreAllMocks());

async function typedEarlier(picture, text) {
  const list = await openList();
  await list.add(picture);
  list.type(picture.name, text);
}

async function addedAfterReload(...files) {
  const list = await openList();
  await list.add(...files);
  return list;
}

test('version 1 of the format is read', async () => {
  localStorage.setItem(KEY, readFileSync('test/list/fixtures/captions-version-1.json', 'utf8'));
  const list = await addedAfterReload(photo(), file('Survey.tif', { pages: 2, modified: 1714727700000 }));
  expect(list.state().rows).toMatchObject([
    { text: 'Slipped tiles, north side', altText: '', edits: { rotation: 90 } },
    { text: '', altText: '' },
    { text: '', altText: 'Second sheet of the survey' },
  ]);
  expect(list.message()).toMatch(/earlier edits to 2 pictures/);
});

test('a caption comes back for a copy of the photo, and not for another photo of that name', async () => {
  await typedEarlier(photo(1), 'Roof');
  const list = await addedAfterReload(photo(2), file('IMG_0412.jpg', { taken: '2025-01-01T08:00:00' }));
  expect(list.texts()).toEqual(['Roof', '']);
});

test('a caption that was erased stays erased', async () => {
  await typedEarlier(photo(), 'Roof');
  await typedEarlier(photo(), '');
  expect((await addedAfterReload(photo())).texts()).toEqual(['']);
  expect(JSON.parse(localStorage.getItem(KEY))).toEqual({ version: 1, pictures: [] });
});

test('the panes of two documents keep each other’s captions', async () => {
  const [first, second] = [await addedAfterReload('a'), await addedAfterReload('b')];
  first.type('a', 'Roof');
  second.type('b', 'Wall');
  expect((await addedAfterReload('a', 'b')).texts()).toEqual(['Roof', 'Wall']);
});

test.each(['{', 'null', '7', '{"version":1,"pictures":[null,["a",1,"",0],["a","","",45]]}'])(
  'damaged storage (%s) holds nothing',
  (text) => expect(readStoredEdits(text)).toEqual(new Map()),
);

test('fields come back too, and the first four parts stay as version 1 has them', () => {
  const entries = {
    ...NO_ENTRIES,
    text: 'Roof',
    edits: turnedBy(NO_ENTRIES.edits, 90),
    fields: { Place: 'North' },
  };
  const text = printStoredEdits(new Map([['a', entries]]));
  expect(readStoredEdits(text).get('a')).toEqual(entries);
  expect(JSON.parse(text).pictures[0].slice(0, 4)).toEqual(['a', 'Roof', '', 90]);
});

test('storage keeps the newest 5,000 pictures, within a million characters', () => {
  const edits = (text) =>
    new Map(
      Array.from({ length: 6000 }, (_, index) => [
        `p${index}`,
        { text, altText: '', edits: { rotation: 0 }, fields: {} },
      ]),
    );
  const short = [...readStoredEdits(printStoredEdits(edits('x'))).keys()];
  expect([short.length, short[0], short.at(-1)]).toEqual([5000, 'p1000', 'p5999']);
  const long = printStoredEdits(edits('x'.repeat(1000)));
  expect(long.length).toBeLessThanOrEqual(1_000_000);
  expect(readStoredEdits(long).has('p5999')).toBe(true);
});

// These two come last: their panes keep what they could not save, and would write it in a later test.
test('what a newer version stored is left alone, with a notice', async () => {
  localStorage.setItem(KEY, '{"version":2}');
  const list = await addedAfterReload('newer');
  list.type('newer', 'Roof');
  dispatchEvent(new Event('pagehide'));
  expect(localStorage.getItem(KEY)).toBe('{"version":2}');
  expect(list.keepingProblems().captions).toMatch(/newer version/);
});

test('with storage blocked the user is told, and captions last while the pane is open', async () => {
  const list = await addedAfterReload('blocked');
  vi.spyOn(Storage.prototype, 'setItem').mockImplementation(() => {
    throw new DOMException('Full', 'QuotaExceededError');
  });
  list.type('blocked', 'Roof');
  dispatchEvent(new Event('pagehide'));
  expect(list.keepingProblems().captions).toMatch(/Storage is blocked or full/);
  list.remove();
  await list.add('blocked');
  expect(list.texts()).toEqual(['Roof']);
});
