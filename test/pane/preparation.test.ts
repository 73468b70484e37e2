// @vitest-environment jsdom
import { expect, it, vi } from 'vitest';
import { CACHE_BYTES } from '../../src/pictures/library';
import { openList } from '../list/listRig';

it('prepares ahead no more than the cache holds, and goes on when rows make room', async () => {
  await openList();
  const { pictureLibrary } = await import('../../src/pane/state/pictureLibrary');
  const { usePlan } = await import('../../src/pane/list/store/plan');
  const { prepareAhead } = await import('../../src/pane/list/store/preparation');
  vi.doMock('../../src/insert/send', () => ({}));
  const made = [];
  let queue = Promise.resolve();
  const pause = () => new Promise((resolve) => setTimeout(resolve));
  pictureLibrary.prepare = ({ id }, _, signal) => {
    const result = queue.then(() => {
      signal.throwIfAborted();
      made.push(id);
      return { media: { hash: id, data: { size: CACHE_BYTES / 3.5 } } };
    });
    queue = result.then(pause, () => undefined);
    return result;
  };
  async function plan(ids) {
    const blocks = [...ids].map((id) => ({
      kind: 'picture',
      picture: { id, edits: { rotation: 0 } },
      width: 9000,
      height: 9000,
      crop: { left: 0, top: 0, right: 0, bottom: 0 },
    }));
    usePlan.setState({ planned: { table: { rows: [{ cells: [{ blocks }] }] }, quality: 'original' } });
    await queue;
    return made.join('');
  }

  prepareAhead();
  expect(await plan('abcdef')).toBe('abc');
  expect(await plan('abcdefg')).toBe('abc');
  expect(await plan('cdefg')).toBe('abcde');
});
