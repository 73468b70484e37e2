import { describe, expect, it } from 'vitest';
import { UserError } from '../../src/model/errors';
import { PAPERS } from '../../src/model/page';
import { defaultSettings } from '../../src/model/settings';
import { captionsSummary, geometrySummary, pageSummary } from '../../src/pane/groups/summaries';
import { resultMessage } from '../../src/pane/inserting/resultMessage';
import { formatBytes } from '../../src/pane/language/measures';

const settingsWith = (patch) => ({ ...defaultSettings(), ...patch });
const result = (status, count, rest = {}) => ({
  status,
  inserted: Array(count).fill({}),
  leftOut: [],
  ...rest,
});
const omissions = (...names) => names.map((name) => ({ name, cause: 'The file is empty.' }));

describe('a folded group', () => {
  it.each([
    [{}, '2 × 2, automatic size'],
    [{ rows: 3, columnWidth: 'page', rowHeight: 'page', grid: true }, '3 × 2, fills the page, grid lines'],
    [{ columnWidth: 2880, units: 'cm', fit: 'fill' }, '2 × 2, 5.08 cm wide, cropped'],
  ])('shows the geometry %j in one line', (patch, line) => {
    expect(geometrySummary(settingsWith(patch))).toBe(line);
  });

  it.each([
    [{}, 'Figure #, below, centred'],
    [{ captions: false }, 'Off'],
    [
      { prefix: 'Plate 2-', numbering: 'start', startAt: 4, appendFileName: true },
      'Plate 2-4, file name, below, centred',
    ],
    [{ prefix: '', numbering: 'none', template: '{date}', alignment: 'left' }, '{date}, below, left'],
  ])('shows the captions %j in one line', (patch, line) => {
    expect(captionsSummary(settingsWith(patch))).toBe(line);
  });
});

it('names a paper that Word has rounded, and measures one that has no name', () => {
  expect(pageSummary({ ...PAPERS.a4, width: 16840, height: 11907 }, 'cm')).toBe('A4 landscape');
  expect(pageSummary({ ...PAPERS.letter, height: 20160, columns: { count: 2 } }, 'inches')).toBe(
    '8.5 × 14 in, 2 text columns',
  );
});

it('gives sizes in the unit that suits them', () => {
  expect([20, 999_400, 999_600, 2_340_000, 48_700_000].map(formatBytes)).toEqual([
    '1 kB',
    '999 kB',
    '1.0 MB',
    '2.3 MB',
    '49 MB',
  ]);
});

describe('the result of an insertion', () => {
  it('gives the cause for one picture that was left out, and the names for several', () => {
    expect(resultMessage(result('done', 1), 1, omissions('a.jpg'), [])).toEqual({
      level: 'warning',
      text: 'Inserted 1 picture. Left out a.jpg: The file is empty.',
    });
    expect(resultMessage(result('done', 2), 2, omissions('a', 'b', 'c', 'd', 'e'), []).text).toBe(
      'Inserted 2 pictures. Left out a, b, c and 2 more. The list shows why.',
    );
  });

  it('says how far a job got', () => {
    expect(resultMessage(result('cancelled', 0), 9, [], []).text).toBe('Cancelled. Nothing was inserted.');
    expect(resultMessage(result('failed', 4, { error: new UserError('Word is busy.') }), 9, [], [])).toEqual({
      level: 'error',
      text: 'Word is busy. Inserted 4 of 9 pictures.',
    });
  });
});
