import { captionText } from '../model/captions/caption';
import { remembered } from '../model/collections';
import { about } from '../model/errors';
import { t } from '../model/language/translate';
import type { Picture } from '../model/picture';
import type { Settings } from '../model/settings';
import { firstFew } from '../model/words';
import type { Preparation } from './preparation';

function namesOf(pictures: Picture[]): string {
  return firstFew([...new Set(pictures.map(({ file }) => file.name))]);
}

function doubtOf(picture: Picture, settings: Settings): string | undefined {
  const { description = '', otherReadings } = picture.facts;
  const isUsed =
    otherReadings && !picture.text && captionText(picture, settings).includes(description.normalize());
  return isUsed
    ? t(
        'The description is in an old encoding, so some letters may be wrong. Check the caption, and correct it if needed.',
      )
    : undefined;
}

/** What the user should know about the pictures that go in. Those with the same note share a notice. */
export function pictureNotices(
  pictures: Picture[],
  { reduced, notes }: Preparation,
  settings: Settings,
): string[] {
  const byNote = new Map<string, Picture[]>();
  for (const picture of pictures) {
    for (const note of [notes.get(picture), doubtOf(picture, settings)]) {
      if (note) remembered(byNote, note, () => []).push(picture);
    }
  }
  const notices = [...byNote].map(([note, those]) => about(namesOf(those), note));
  if (reduced.size === 0) return notices;
  return [
    t(
      'Scaled down {count, plural, one {# picture} other {# pictures}} to the size that this Word takes at once: {names}.',
      { count: reduced.size, names: namesOf([...reduced]) },
    ),
    ...notices,
  ];
}
