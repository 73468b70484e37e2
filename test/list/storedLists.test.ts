import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  filesThatFit,
  listsThatFit,
  printStoredLists,
  readStoredLists,
  rowsOf,
} from '../../src/pane/list/storage/storedLists';

const rowOf = (name, size = 1, text = '') => ({
  path: name,
  modified: 0,
  signature: `${name}/${size}/0/0`,
  text,
});
const listOf = (document, ...rows) => ({ document, rows });

test('version 1 of the format is read whole', () => {
  const text = readFileSync('test/list/fixtures/lists-version-1.json', 'utf8');
  expect(readStoredLists(text).map(rowsOf)).toEqual([JSON.parse(text).lists[0].rows]);
});

test('damage costs only the damaged rows, and a newer version is recognised', () => {
  const rows = [null, rowOf('a'), { ...rowOf('b'), edits: { rotation: 45 } }];
  expect(rowsOf(listOf('x', ...rows))).toEqual([rowOf('a')]);
  expect(['{', 'null', '{"version":2}'].map(readStoredLists)).toEqual(['damaged', 'damaged', 'newer']);
});

test('the oldest lists and pictures give way at the limits', () => {
  const lists = (text) => Array.from({ length: 30 }, (_, index) => listOf(`d${index}`, rowOf('a', 1, text)));
  expect(listsThatFit(lists(''))).toEqual(lists('').slice(0, 20));
  const long = listsThatFit(lists('x'.repeat(400_000)));
  expect(long.map(({ document }) => document)).toEqual(['d0', 'd1', 'd2']);
  expect(printStoredLists(long).length).toBeLessThan(1_500_000);
  const [a, b, c] = ['a', 'b', 'c'].map((name) => rowOf(name, 400e6));
  expect([...filesThatFit([listOf('new', a, a, b), listOf('old', c)])]).toEqual([
    'a/400000000/0',
    'b/400000000/0',
  ]);
});
