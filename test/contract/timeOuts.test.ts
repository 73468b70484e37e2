import { afterEach, describe, expect, test } from 'vitest';
import { readDocumentBytes } from '../../src/word/fileBytes';
import { TIME_LIMITS } from '../../src/word/timeLimits';
import { cell, docx, p, row, table } from '../fixtures/documents';
import { names, pictures } from '../fixtures/pictures';
import { openOn, PROFILES } from './hosts';

const USUAL = { ...TIME_LIMITS };
const [, volume, web] = PROFILES;
afterEach(() => Object.assign(TIME_LIMITS, USUAL));

/**
 * Holds the first call for which `isDue` holds. The limit is shortened for that one call alone, by running its
 * timer at once, so that a busy machine cannot make another run out.
 */
function holdOnce(word, hook, isDue = () => true) {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const timers = new Set();
  const { setTimeout: start, clearTimeout: stop } = globalThis;
  globalThis.setTimeout = (work, time) => {
    const timer = Object.assign(start(work, time), { work });
    if (time >= USUAL.file) timers.add(timer);
    return timer;
  };
  globalThis.clearTimeout = (timer) => (timers.delete(timer), stop(timer));
  word[hook] = (entry) => {
    if (!isDue(entry)) return undefined;
    word[hook] = undefined;
    Object.assign(globalThis, { setTimeout: start, clearTimeout: stop });
    [...timers].at(-1).work();
    return held;
  };
  return release;
}

describe.each(PROFILES)('on $name', (host) => {
  test('a reading that gets no answer ends with a remedy, and the next try works', async () => {
    const document = await openOn(host, docx([p('|')]));
    const release = holdOnce(document.word, 'beforeRequest');
    expect((await document.attempt(pictures(1))).error.message).toMatch(/did not answer in time.*try again/);
    await document.insert(pictures(1));
    release();
  });

  test.each([
    ['a new table', docx([p('A|'), p('B')])],
    ['cells', docx([table([4680, 4680], row(cell(p('|')), cell())), p()])],
  ])('a write into %s that was given up on and lands later is not doubled', async (_, bytes) => {
    TIME_LIMITS.earlierChange = 1;
    const document = await openOn(host, bytes);
    const release = holdOnce(document.word, 'beforeRequest', ({ inserts }) => inserts > 0);
    const failed = await document.attempt(pictures(2));
    expect(failed.error.message).toMatch(/did not answer in time/);
    expect((await failed.resume()).error.message).toMatch(/has not finished the last change/);
    expect((await document.attempt(pictures(2))).error.message).toMatch(/has not finished the last change/);
    TIME_LIMITS.earlierChange = USUAL.request;
    release();
    expect((await failed.resume()).status).toBe('done');
    expect(document.facts().pictures.map(({ altText }) => altText)).toEqual(names(2));
  });
});

test('a file that does not come is done without, with a notice, and not waited for again', async () => {
  const document = await openOn(volume, docx([p('|')]));
  const release = holdOnce(document.word, 'beforeFileCall');
  await document.insert(pictures(1));
  await document.insert(pictures(1));
  expect(document.notices).toEqual(Array(2).fill(expect.stringContaining('did not report the page size')));
  expect(document.word.fileReads).toBe(0);
  release();
});

test('a download whose file does not come ends with a remedy', async () => {
  const { word } = await openOn(web, docx([p('|')]));
  const release = holdOnce(word, 'beforeFileCall');
  await expect(readDocumentBytes()).rejects.toThrow(/in time.*Save As/);
  release();
});
