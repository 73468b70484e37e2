import { LEAST_PPI } from '../../layout/sharpness';
import { UserError } from '../../model/errors';
import { textOf } from '../../model/kept';
import { labelNodes } from '../../model/keptCaption';
import type { Picture } from '../../model/picture';
import { plural } from '../../model/plural';
import { TABLE_CHANGED } from '../../ooxml/read/table/fingerprint';

export const NOT_IN_A_TABLE = 'The cursor is not in a table. Click in the table of pictures, then try again.';
export const TRACKING_CHANGES =
  'Track Changes is on, and a table cannot be replaced while it is. Turn it off under Review > Track Changes, then try again.';

export function tableGone(): UserError {
  return new UserError('The table that was loaded can no longer be found in the document.', {
    code: TABLE_CHANGED,
  });
}

export function missingTable(number: number, count: number): string {
  return `The document has ${plural(count, 'table')}, so no table ${number}.${count > 0 ? ' Use a lower number.' : ''}`;
}

/** The picture as the document names it: "Figure 3", or else by its file. */
export function labelOf({ carried, file }: Picture): string {
  return (carried?.caption && textOf(labelNodes(carried.caption)).trim()) || file.name;
}

export function someLabels(pictures: readonly Picture[]): string {
  return pictures.slice(0, 5).map(labelOf).join(', ') + (pictures.length > 5 ? ', …' : '');
}

export function brokenReferencesNotice(removed: readonly Picture[]): string {
  return `The text refers to ${plural(removed.length, 'picture')} that the table no longer has (${someLabels(removed)} before the update). Word shows an error there when fields are updated, so change or delete those references.`;
}

export function blurredNotice(blurred: { picture: Picture }[]): string {
  const labels = someLabels(blurred.map(({ picture }) => picture));
  return `At the new size, ${plural(blurred.length, 'picture')} will print under ${LEAST_PPI} pixels an inch (${labels} before the update).`;
}
