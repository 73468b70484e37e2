import { describe, expect, test, vi } from 'vitest';
import { BoundedCache } from '../../src/pictures/boundedCache';
import { CachingLibrary } from '../../src/pictures/cachingLibrary';
import { Scheduler } from '../../src/pictures/scheduler';
import { driverOf } from './rig/driver';
import { sample } from './rig/made';

/** A scheduler whose tasks end when the test says so. */
function bench(slots: number) {
  const scheduler = new Scheduler(slots);
  const started: string[] = [];
  const ends = new Map();
  const settle = () => new Promise((resolve) => setImmediate(resolve));
  const work = (key: string) => () => new Promise((resolve) => ends.set(key, resolve) && started.push(key));
  const run = (key: string, options?: object) => scheduler.run(key, work(key), options);
  const end = (key: string) =>
    settle()
      .then(() => ends.get(key)(key))
      .then(settle);
  return { scheduler, started, run, end, settle };
}

describe('the scheduler', () => {
  test('runs as many tasks as it has slots, urgent ones first', async () => {
    const { started, run, end } = bench(2);
    for (const key of 'abcd') run(key);
    run('urgent', { urgent: true });
    await end('a');
    expect(started).toEqual(['a', 'b', 'urgent']);
  });

  test('drops a waiting task once all its callers have given up', async () => {
    const { started, run, end } = bench(1);
    const cancel = new AbortController();
    run('a');
    const abandoned = ['dropped', 'shared'].map((key) => run(key, { signal: cancel.signal }));
    const stillWanted = run('shared');
    cancel.abort();
    for (const result of abandoned) await expect(result).rejects.toMatchObject({ name: 'AbortError' });
    await end('a');
    await end('shared');
    expect([started, await stillWanted]).toEqual([['a', 'shared'], 'shared']);
  });

  test('runs nothing beside a task that needs the memory', async () => {
    const { started, run, end } = bench(2);
    run('a');
    run('huge', { alone: true });
    run('b');
    await end('a');
    expect(started).toEqual(['a', 'huge']);
    await end('huge');
    expect(started).toContain('b');
  });

  test('lets a running task take over one that waits, with no slot free', async () => {
    const { scheduler, run, end } = bench(1);
    run('a');
    const waiting = run('print');
    const taken = scheduler.takeOver('print');
    await end('print');
    expect([await waiting, await taken]).toEqual(['print', 'print']);
  });
});

test('the cache drops what was used least recently, and never holds more than its capacity', () => {
  const cache = new BoundedCache<string>(6, (value) => value.length);
  for (const key of 'abc') cache.set(key, key + key);
  cache.get('a');
  cache.set('d', 'dd');
  cache.set('e', 'too large');
  expect([...'abcde'].map((key) => cache.get(key))).toEqual(['aa', undefined, 'cc', 'dd', undefined]);
});

test('a picture is prepared once for each size, turn and quality, and never handed out at a stale one', async () => {
  const describeJob = ({ size, edits, original }) =>
    Buffer.from(`${size.width} ${edits.rotation} ${original}`);
  const renderRaster = vi.fn(async (job) => ({ format: 'jpeg', bytes: describeJob(job) }));
  const { library, pictureOf, renditionOf } = driverOf(new CachingLibrary({ slots: 2, renderRaster }));
  const picture = await pictureOf(sample('Front_elevation.jpg'));
  const prepare = async ({ rotation = 0, ...ask }) =>
    (
      await library.prepare({ ...picture, edits: { ...picture.edits, rotation } }, renditionOf(picture, ask))
    ).media.data.text();
  const asks = [{ side: 100 }, { side: 300 }, { side: 100, rotation: 180 }, { side: 100, original: true }];
  const expected = ['100 0 false', '300 0 false', '100 180 false', '100 0 true'];
  expect(await Promise.all([...asks, ...asks].map(prepare))).toEqual([...expected, ...expected]);
  expect(await Promise.all(asks.map(prepare))).toEqual(expected);
  expect(renderRaster).toHaveBeenCalledTimes(4);
});
