// @vitest-environment jsdom
import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import { clearStorage, file, openList } from './listRig';

let list;
beforeEach(async () => {
  clearStorage();
  list = await openList();
  await list.add(...'abcde');
});
const chosen = () => list.names(list.chosenRows());

describe('selecting', () => {
  test('Shift selects from the anchor either way, and Ctrl toggles', () => {
    list.click('c');
    list.click('e', 'range');
    expect(chosen()).toBe('c d e');
    list.click('a', 'range');
    list.click('b', 'toggle');
    list.click('e', 'toggle');
    expect(chosen()).toBe('a c e');
  });

  test('after a removal the next row is selected, or else the last', () => {
    list.click('b');
    list.click('c', 'range');
    list.remove();
    expect([list.names(), chosen()]).toEqual(['a d e', 'd']);
    list.click('e');
    list.remove();
    expect(chosen()).toBe('d');
  });
});

describe('reordering', () => {
  test.each([
    [-1, 'b d a c e'],
    [1, 'a c e b d'],
    [-Infinity, 'b d a c e'],
    [Infinity, 'a c e b d'],
  ])('moving scattered rows by %d gathers them', (rows, order) => {
    list.click('b');
    list.click('d', 'toggle');
    list.moveBy(rows);
    expect([list.names(), chosen()]).toEqual([order, 'b d']);
  });

  test('a move that changes nothing is no step to undo', () => {
    list.click('a');
    list.moveBy(-1);
    list.moveBefore(list.row('a'));
    expect(list.state().past.map(({ label }) => label)).toEqual(['add']);
  });

  test('cut puts the names on the clipboard, and paste moves the rows with their text', () => {
    list.type('a', 'Roof');
    list.click('a');
    list.click('b', 'range');
    list.cutRows();
    expect([list.clipboard.text, list.names()]).toEqual(['a\nb', 'c d e']);
    list.click('d');
    list.pasteRows();
    expect([list.names(), list.row('a').text]).toEqual(['c d a b e', 'Roof']);
  });

  test('seeded edits keep ids distinct and the selection in view, and all undo and redo', () => {
    const edits = [
      () => list.stepBy(1, 'range'),
      () => list.stepBy(-2, 'only'),
      () => list.moveBy(1),
      () => list.remove(),
      () => list.cutRows(),
      () => list.copyRows(),
      () => list.pasteRows(),
      () => list.rotate(90),
      () => list.travel('past'),
      () => list.fillDown(),
      () => list.showBlanks(!list.state().hidden),
      () => list.typeInto(list.state().currentId, 'text', 'x'),
    ];
    const start = { ...list.state(), past: [] };
    const check = (steps) => {
      list.useList.setState(start, true);
      for (const step of steps) {
        edits[step]();
        const { rows, selected, currentId } = list.state();
        const shown = list.shownRows().map(({ id }) => id);
        expect(new Set(rows.map(({ id }) => id)).size).toBe(rows.length);
        expect([...selected].filter((id) => !shown.includes(id))).toEqual([]);
        expect(shown.length === 0 || shown.includes(currentId)).toBe(true);
      }
      const { rows, past } = list.state();
      past.forEach(() => list.travel('past'));
      expect(list.state().rows).toBe(start.rows);
      past.forEach(() => list.travel('future'));
      expect(list.state().rows).toBe(rows);
    };
    const steps = fc.array(fc.nat(edits.length - 1), { maxLength: 25, size: 'max' });
    fc.assert(fc.property(steps, check), { seed: 3, numRuns: 300 });
  });
});

describe('captioning', () => {
  test('captions stay with their pictures through a sort, and one caption is one step to undo', async () => {
    for (const text of ['R', 'Ro', 'Roof']) list.type('a', text);
    await list.sortList('name', true);
    expect(list.texts()).toEqual(['', '', '', '', 'Roof']);
    list.travel('past');
    list.travel('past');
    expect(list.texts()).toEqual(['', '', '', '', '']);
  });

  test.each([
    ['several rows take the first one’s text', ['a', 'd'], ['Roof', 'Roof', 'Roof', 'Roof', '']],
    ['a row with text fills the blanks below it', ['a'], ['Roof', 'Roof', 'Roof', 'Wall', '']],
    ['a blank row takes the text above it', ['e'], ['Roof', '', '', 'Wall', 'Wall']],
    ['a blank row under a blank row stays blank', ['c'], ['Roof', '', '', 'Wall', '']],
  ])('fill down: %s', (_, [first, last = first], texts) => {
    list.type('a', 'Roof');
    list.type('d', 'Wall');
    list.click(first);
    list.click(last, 'range');
    list.fillDown();
    expect(list.texts()).toEqual(texts);
  });

  test('show blanks keeps a row while it is typed in, and commands spare the hidden rows', () => {
    list.type('b', 'Roof');
    list.showBlanks(true);
    list.type('a', 'Gate');
    expect(list.names()).toBe('a c d e');
    list.selectAll();
    list.remove();
    expect(list.names()).toBe('b');
  });

  test('Enter and a pasted column pass over an unreadable row', () => {
    list.state().markFailed([{ picture: list.row('d'), cause: 'It is cut off.' }]);
    list.click('c');
    list.pasteCaptions(['One', 'Two', 'Three']);
    expect(list.texts()).toEqual(['', '', 'One', '', 'Two']);
    expect(list.message()).toMatch(/1 line was not used/);
    expect([list.stepCaption(1), chosen(), list.stepCaption(1)]).toEqual([true, 'e', false]);
  });

  test('rotation wraps round, and a metafile is left as it is with the reason', async () => {
    await list.add(file('plan.emf', { format: 'emf' }));
    list.selectAll();
    for (const degrees of [270, 270]) list.rotate(degrees);
    expect([list.row('a').edits.rotation, list.row('plan.emf').edits.rotation]).toEqual([180, 0]);
    expect(list.message()).toMatch(/EMF and WMF/);
  });

  test('a sheet leaves different pictures of one name alone, and captions one that is listed twice', async () => {
    await list.add(file('a', { modified: 5 }), 'b');
    await list.applySheet('a;Roof\nb;Wall');
    expect(list.texts()).toEqual(['', 'Wall', '', '', '', '', 'Wall']);
    expect(list.message()).toMatch(/^Captioned 2 of 7 pictures\. Different pictures are named a, so/);
  });

  test('a sheet captions the rows that it names, reports the others, and is one step to undo', async () => {
    list.type('a', 'Typed');
    await list.applySheet('B;Wall\nc;Door\nq;Gate');
    expect(list.texts()).toEqual(['Typed', 'Wall', 'Door', '', '']);
    expect(list.message()).toBe(
      'Captioned 2 of 5 pictures. 1 row of the sheet matched no picture: q (row 3).',
    );
    list.travel('past');
    expect(list.texts()).toEqual(['Typed', '', '', '', '']);
  });
});
