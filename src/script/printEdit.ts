import { turnedBy } from '../model/edits';
import { UserError } from '../model/errors';
import { t } from '../model/language/translate';
import { hasPages, type Picture } from '../model/picture';
import { withPicture } from '../model/replacing';
import type { Settings } from '../model/settings';
import { givenValue } from '../model/values';
import { editTable, move, pick, remove, replace } from './commands/editing';
import { pictureField } from './commands/fields';
import { pictureAlt, picturePage, pictureRotate, pictureText } from './commands/list';
import { joined, lineOf, pictureLines, settingLines, sharedPaths, markLines } from './print';

/** What makes row `row` this picture, where it is that one now. */
function changeLines(picture: Picture, was: Picture, row: number, { fields }: Settings): string[] {
  const { file, page, facts, edits, text, altText, placed } = picture;
  const isReplaced = file !== was.file;
  if (isReplaced && placed && Object.values(placed.crop).some(Boolean))
    throw new UserError(
      t(
        'A script cannot keep the crop of {name} when it replaces the picture with the original. Use Update table.',
        { name: was.file.name },
      ),
    );
  const base = isReplaced ? withPicture(was, picture) : was;
  const details = [
    isReplaced && hasPages(facts.format) && lineOf(picturePage, page + 1),
    edits.rotation !== base.edits.rotation &&
      lineOf(pictureRotate, turnedBy(edits, -base.edits.rotation).rotation),
    ...markLines(edits),
    text !== base.text && lineOf(pictureText, text),
    altText !== base.altText && lineOf(pictureAlt, altText),
    ...fields.map(({ name }) => {
      const value = givenValue(picture, name) ?? '';
      return value !== (givenValue(base, name) ?? '') && lineOf(pictureField, [name, value]);
    }),
  ].flatMap((line) => (line ? `  ${line}` : []));
  if (isReplaced) return [lineOf(replace, [row, file.path]), ...details];
  return details.length > 0 ? [lineOf(pick, row), ...details] : [];
}

/** The fewest moves: the longest run of rows that are in order already stays where it is. */
function moveLines(now: Picture[], wanted: readonly Picture[]): string[] {
  const places = new Map(now.map((picture, index) => [picture, index]));
  const ends: { place: number; picture: Picture; before?: (typeof ends)[number] }[] = [];
  for (const picture of wanted) {
    const place = places.get(picture) ?? 0;
    const length = ends.findLastIndex((end) => end.place < place) + 1;
    ends[length] = { place, picture, before: ends[length - 1] };
  }
  const staying = new Set<Picture>();
  for (let end = ends.at(-1); end; end = end.before) staying.add(end.picture);
  return wanted.flatMap((picture, index) => {
    if (staying.has(picture)) return [];
    const from = now.indexOf(picture);
    now.splice(from, 1);
    const to = index === 0 ? 0 : now.indexOf(wanted[index - 1] as Picture) + 1;
    now.splice(to, 0, picture);
    return lineOf(move, [from + 1, to + 1]);
  });
}

/**
 * A script that makes these changes to the table at the cursor, as it was when it was loaded.
 * Throws a `UserError` for a change that no command can make.
 */
export function printEditScript(
  loaded: { pictures: Picture[]; settings: Settings },
  settings: Settings,
  pictures: readonly Picture[],
): string {
  const own = new Map<number, Picture>();
  for (const picture of pictures) {
    if (!picture.carried) continue;
    if (own.has(picture.carried.index))
      throw new UserError(
        t('A script cannot copy a picture of the table, and {name} is in the list twice. Use Update table.', {
          name: picture.file.name,
        }),
      );
    own.set(picture.carried.index, picture);
  }
  const added = pictures.filter(({ carried }) => !carried);
  const shared = sharedPaths(added.map(({ file }) => file));
  const rows = [
    ...loaded.pictures.flatMap((was, index) => changeLines(own.get(index) ?? was, was, index + 1, settings)),
    ...loaded.pictures.flatMap((_, index) => (own.has(index) ? [] : lineOf(remove, index + 1))).reverse(),
    ...added.flatMap((picture) => pictureLines(picture, settings, shared.has(picture.file.path))),
    ...moveLines([...loaded.pictures.flatMap((_, index) => own.get(index) ?? []), ...added], pictures),
  ];
  const before = settingLines(loaded.settings);
  const changed = settingLines(settings).filter((lines, group) => lines.join() !== before[group]?.join());
  return joined([
    // Not translated: a printed script is English.
    ['# With the cursor in the table, or after "goto table <n>"', editTable.name],
    ...changed,
    [...rows, 'send'],
  ]);
}
