import { turnedBy, type Rotation } from '../../model/edits';
import { UserError } from '../../model/errors';
import { t } from '../../model/language/translate';
import type { Entries, Picture } from '../../model/picture';
import type { SortKey } from '../../model/settings';
import { command, type Command } from '../command';
import {
  choice,
  keywords,
  nothing,
  pair,
  path,
  text,
  wholeNumber,
  type Argument,
} from '../language/arguments';
import { oneOf } from '../language/wording';
import { pictureField } from './fields';
import { MARK_COMMANDS } from './marks';

const sortKey = choice<SortKey>({ name: 'name', taken: 'taken', modified: 'modified', none: 'none' });
const sortOrder: Argument<[SortKey, boolean]> = {
  usage: `${sortKey.usage} [descending]`,
  takes: (name) =>
    t('"{name}" takes {words}, and may end in descending.', { name, words: oneOf(sortKey.words) }),
  words: ['name', 'taken', 'modified'].flatMap((key) => [key, `${key} descending`]).concat('none'),
  read(written) {
    const [, word = '', direction] = /^(\w+)(?: (descending|ascending))?$/.exec(keywords(written)) ?? [];
    const key = sortKey.read(word, false);
    return key && [key, direction === 'descending'];
  },
  write: ([key, descending]) => (descending ? `${key} descending` : key),
};

const moment: Argument<number> = {
  usage: '<time>',
  takes: (name) => t('"{name}" takes a time such as 2025-06-30T14:05:00.000Z, then a path.', { name }),
  words: [],
  read: (word) =>
    /^\d{4}-.*Z$/.test(word) && !Number.isNaN(Date.parse(word)) ? Date.parse(word) : undefined,
  write: (time) => new Date(time).toISOString(),
};

export const selection = command({
  name: 'selection',
  argument: path,
  summary: () => t('Adds a picture to the list, or the pictures of a folder or of a pattern with *.'),
  load: (inputs, written) => inputs.pictures(written),
  check: (check, written) => check.select(written),
  run: ({ list, statement }) => list.add(statement),
});

export const datedSelection = command({
  name: 'dated selection',
  added: true,
  argument: pair(moment, path, moment.takes),
  summary: () => t('Of several files with this same path, adds the one modified at that time.'),
  load: (inputs, [modified, written]) => inputs.pictures(written, modified),
  check: (check, [modified, written]) => check.select(written, modified),
  run: ({ list, statement }) => list.add(statement),
});

function pictureCommand<T>(
  name: string,
  argument: Argument<T>,
  summary: () => string,
  change: (value: T, picture: Picture) => Partial<Entries>,
): Command<T> {
  const refine = (pictures: Picture[], value: T): Picture[] =>
    pictures.map((picture) => ({ ...picture, ...change(value, picture) }));
  return { name, added: true, argument, summary, refine };
}

export const pictureText = pictureCommand(
  'picture text',
  text('string'),
  () => t('Its own caption text.'),
  (text) => ({ text }),
);
export const pictureAlt = pictureCommand(
  'picture alt',
  text('string'),
  () => t('Its own alt text.'),
  (altText) => ({
    altText,
  }),
);
export const pictureRotate = pictureCommand(
  'picture rotate',
  choice<Rotation>({ 0: 0, 90: 90, 180: 180, 270: 270 }),
  () => t('Turns it clockwise, in degrees.'),
  // A picture of the document's is turned from where it stands there.
  (degrees, { edits, placed }) => ({
    edits: turnedBy({ ...edits, rotation: placed?.edits.rotation ?? 0 }, degrees),
  }),
);

export const picturePage = command({
  name: 'picture page',
  added: true,
  argument: wholeNumber('n', 1, 9999),
  summary: () => t('Keeps only this page of a PDF or a TIFF.'),
  refine(pictures, number) {
    const kept = pictures.filter(({ page }) => page === number - 1);
    if (kept.length > 0) return kept;
    const pages = Math.max(...pictures.map(({ page }) => page + 1));
    throw new UserError(
      t(
        'The selection has {pages, plural, one {# page} other {# pages}}, so no page {number}. Use a lower number.',
        { pages, number },
      ),
    );
  },
});

export const LIST_COMMANDS: Command[] = [
  selection,
  pictureText,
  pictureAlt,
  pictureField,
  pictureRotate,
  ...Object.values(MARK_COMMANDS),
  picturePage,
  datedSelection,
  command({
    name: 'sort',
    added: true,
    argument: sortOrder,
    summary: () => t('Sorts the list. Given while the list is empty, it sorts at every later send.'),
    check({ list, ineffective, statement }) {
      list.sorted();
      ineffective.waits(statement);
    },
    run: (run, [key, descending]) => run.list.sort(key, descending),
  }),
  command({
    name: 'clear',
    argument: nothing,
    summary: () => t('Empties the list.'),
    check: (check) => check.list.clear(),
    run: (run) => run.list.clear(),
  }),
];
