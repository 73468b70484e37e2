import { LEAST_PPI } from '../../layout/editing/sharpness';
import { UserError } from '../../model/errors';
import { labelNodes } from '../../model/kept/caption';
import { textOf } from '../../model/kept/nodes';
import { sentences, t } from '../../model/language/translate';
import type { Picture } from '../../model/picture';
import { firstFew } from '../../model/words';
import { TABLE_CHANGED } from '../../ooxml/read/table/fingerprint';

export function notInATable(): string {
  return t('The cursor is not in a table. Click in the table of pictures, then try again.');
}

export function trackChangesIsOn(): string {
  return t(
    'Track Changes is on, and a table cannot be replaced while it is. Turn it off under Review > Track Changes, then try again.',
  );
}

export function tableGone(): UserError {
  return new UserError(t('The table that was loaded can no longer be found in the document.'), {
    code: TABLE_CHANGED,
  });
}

export function missingTable(number: number, count: number): string {
  return sentences(
    t('The document has {count, plural, one {# table} other {# tables}}, so no table {number}.', {
      count,
      number,
    }),
    count > 0 && t('Use a lower number.'),
  );
}

/** The picture as the document names it: "Figure 3", or else by its file. */
export function labelOf({ carried, file }: Picture): string {
  return (carried?.caption && textOf(labelNodes(carried.caption)).trim()) || file.name;
}

export function someLabels(pictures: readonly Picture[]): string {
  return firstFew(pictures.map(labelOf));
}

export function brokenReferencesNotice(removed: readonly Picture[]): string {
  return t(
    'The text refers to {count, plural, one {# picture} other {# pictures}} that the table no longer has ({labels} before the update). Word shows an error there when fields are updated, so change or delete those references.',
    { count: removed.length, labels: someLabels(removed) },
  );
}

export function blurredNotice(blurred: { picture: Picture }[]): string {
  const labels = someLabels(blurred.map(({ picture }) => picture));
  return t(
    'At the new size, {count, plural, one {# picture} other {# pictures}} will print under {least} pixels an inch ({labels} before the update).',
    { count: blurred.length, least: LEAST_PPI, labels },
  );
}
