// @vitest-environment jsdom
import { beforeEach, expect, test, vi } from 'vitest';
import { clearStorage, file, openList } from './listRig';

beforeEach(clearStorage);

function gate() {
  let open;
  return Object.assign(new Promise((resolve) => (open = resolve)), { open });
}

test('each addition is sorted by itself, and goes after what is there', async () => {
  const list = await openList();
  await list.add('b10', 'b2');
  await list.add('a2', 'a1');
  expect(list.names()).toBe('b2 b10 a1 a2');
});

test.each([
  [{ sortBy: 'none' }, 'b c a'],
  [{ sortBy: 'name', sortDescending: true }, 'c b a'],
  [{ sortBy: 'modified' }, 'c a b'],
  [{ sortBy: 'taken' }, 'a c b'],
  [{ sortBy: 'taken', sortDescending: true }, 'b c a'],
])('%j orders an addition as %s', async (settings, order) => {
  const list = await openList(settings);
  await list.add(
    file('b', { modified: 3, taken: '2024-03-01T00:00:00' }),
    file('c', { modified: 1, taken: '2024-02-01T00:00:00' }),
    file('a', { modified: 2, taken: '2024-01-01T00:00:00' }),
  );
  expect(list.names()).toBe(order);
});

test('the picture that will head the list is decoded first, and a bad or slow one holds nothing up', async () => {
  const list = await openList();
  await list.startFirstThumbnail([file('b10'), file('b2')]);
  await list.startFirstThumbnail([file('a', { problem: 'Damaged' })]);
  await list.startFirstThumbnail([file('a', { gate: gate() })]);
  await expect.poll(() => list.thumbnail.mock.calls.map(([picture]) => picture.file.name)).toEqual(['b2']);
});

test('the list settles only when the last file is read and sorted by its date', async () => {
  const list = await openList({ sortBy: 'taken' });
  const slow = gate();
  void list.add(
    file('a', { taken: '2024-02-01T00:00:00' }),
    file('b', { taken: '2023-01-01T00:00:00', gate: slow }),
  );
  const pictures = list.listSettled().then(() => list.picturesOf(list.state().rows));
  await vi.waitFor(() => expect(list.names(list.picturesOf(list.state().rows))).toBe('a'));
  expect(list.insertableCount(list.state().rows)).toBe(2);
  slow.open();
  expect(list.names(await pictures)).toBe('b a');
});

test('an order that the user made while files were being read stands', async () => {
  const list = await openList({ sortBy: 'taken' });
  const slow = gate();
  const added = list.add(...['a', 'b'].map((name) => file(name, { gate: slow })));
  list.moveBy(1);
  slow.open();
  await added;
  expect(list.names()).toBe('b a');
});

test('a row removed while it was being read comes back read, with its text', async () => {
  const list = await openList();
  const slow = gate();
  const added = list.add(file('a', { gate: slow }), 'b');
  list.type('a', 'Roof');
  list.remove([list.row('a')]);
  slow.open();
  await added;
  expect(list.names()).toBe('b');
  list.travel('past');
  expect(list.picturesOf(list.state().rows).map(({ text }) => text)).toEqual(['Roof', '']);
});

test('each page of a TIFF gets a row, and one Undo takes them all out', async () => {
  const list = await openList();
  await list.add(file('scan.tif', { pages: 3 }), 'z');
  expect(list.state().rows.map(({ page }) => page)).toEqual([0, 1, 2, 0]);
  expect(new Set(list.state().rows.map(({ id }) => id)).size).toBe(4);
  list.travel('past');
  expect(list.names()).toBe('');
});

test('an unreadable file is marked with its cause and left out of the pictures', async () => {
  const list = await openList();
  await list.add('a', file('b', { problem: 'It is empty.' }));
  expect(list.names(list.picturesOf(list.state().rows))).toBe('a');
  expect(list.unreadableOf(list.state().rows)).toEqual([{ name: 'b', cause: 'It is empty.' }]);
  expect(list.message()).toMatch(/Added 1 picture\. 1 file could not be read/);
});

test('ticks and late failures outlast Undo, and a late failure can be tried again', async () => {
  const list = await openList();
  await list.add('a', 'b');
  await list.sortList('name', true);
  list.state().markInserted([list.row('a').id], false);
  list.state().markFailed([{ picture: list.row('b'), cause: 'It is cut off.' }]);
  list.travel('past');
  expect(list.state().rows).toMatchObject([
    { inserted: true },
    { inserted: false, problem: 'It is cut off.' },
  ]);
  list.retry(list.state().rows);
  expect(list.names(list.picturesOf(list.state().rows))).toBe('a b');
});

test('rows cleared by inserting come back ticked with Undo', async () => {
  const list = await openList();
  await list.add('a', 'b');
  list.state().markInserted([list.row('a').id], true);
  expect(list.names()).toBe('b');
  list.travel('past');
  expect(list.row('a').inserted).toBe(true);
});

test('a picture added twice is kept twice, with a remark', async () => {
  const list = await openList();
  await list.add('a');
  await list.add('a', 'b');
  expect(list.names()).toBe('a a b');
  expect(list.message()).toMatch(/1 of them was in the list already/);
});

test('no addition, page or paste takes the list past 5,000', async () => {
  const list = await openList({ sortBy: 'none' });
  await list.add(...Array.from({ length: 4999 }, (_, index) => `p${index}`));
  await list.add('a', 'b');
  expect(list.state().rows).toHaveLength(4999);
  expect(list.message()).toMatch(/at most 5,000 pictures/);
  await list.add(file('scan.tif', { pages: 2 }));
  expect(list.row('scan.tif').problem).toMatch(/2 pages of this file would make the list longer than 5,000/);
  list.copyRows();
  list.pasteRows();
  expect(list.state().rows).toHaveLength(5000);
});
