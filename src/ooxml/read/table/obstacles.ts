import { UserError } from '../../../model/errors';
import { sentences, t } from '../../../model/language/translate';
import { NS } from '../../namespaces';
import { childElements, descendants } from '../nodes';
import { type CellPlace } from './pieces';

/** What a table holds, and what the user can do about it. Each is a whole sentence. */
export type Obstacle = readonly [what: () => string, remedy: () => string];

const moveObject = (): string => t('Move the object out of the table, then try again.');
const moveNote = (): string => t('Move the note out of the table, then try again.');
export const COMMENT: Obstacle = [
  (): string => t('The table contains a comment.'),
  (): string => t('Delete the comment, then try again.'),
];
const TRACKED: Obstacle = [
  () => t('The table contains a tracked change.'),
  () => t('Accept or reject the change, then try again.'),
];
const FLOATING: Obstacle = [
  () => t('The table contains a floating picture or shape.'),
  () =>
    t(
      'Set Wrap Text to In Line with Text for that picture or shape, or move it out of the table, then try again.',
    ),
];
const SHAPE: Obstacle = [() => t('The table contains a shape, chart or text box.'), moveObject];
export const EMBEDDED_OBJECT: Obstacle = [
  (): string => t('The table contains an embedded object.'),
  moveObject,
];
export const MISSING_PICTURE: Obstacle = [
  (): string => t('The table contains a picture whose data is not in the document.'),
  (): string => t('Insert that picture again, then try again.'),
];

const BY_NAME: Record<string, Obstacle> = {
  commentRangeStart: COMMENT,
  commentRangeEnd: COMMENT,
  commentReference: COMMENT,
  tbl: [
    () => t('The table contains a nested table.'),
    () => t('Move the inner table out of the outer one, then try again.'),
  ],
  sdt: [
    () => t('The table contains a content control.'),
    () => t('Right-click the control and choose Remove Content Control, then try again.'),
  ],
  footnoteReference: [() => t('The table contains a footnote.'), moveNote],
  endnoteReference: [() => t('The table contains an endnote.'), moveNote],
  object: EMBEDDED_OBJECT,
  altChunk: EMBEDDED_OBJECT,
  permStart: [
    () => t('The table contains an exception to Restrict Editing.'),
    () => t('Remove the exception under Review > Restrict Editing, then try again.'),
  ],
};
const REVISION = /^(ins|del|move(From|To).*|cell(Ins|Del|Merge)|.*Change|customXml(Ins|Del|Move).*)$/;

function ownObstacle(element: Element): Obstacle | undefined {
  const name = element.localName;
  if (element.namespaceURI !== NS.w) return undefined;
  if (name === 'drawing') {
    const [placing] = childElements(element);
    if (placing?.localName === 'anchor') return FLOATING;
    if (descendants(element, 'graphicData', NS.a)[0]?.getAttribute('uri') !== NS.pic) return SHAPE;
    return descendants(element, 'blip', NS.a)[0]?.getAttributeNS(NS.r, 'embed') ? undefined : MISSING_PICTURE;
  }
  if (name === 'pict') {
    if (
      childElements(element).some((shape) => /position:\s*absolute/.test(shape.getAttribute('style') ?? ''))
    )
      return FLOATING;
    return descendants(element, 'imagedata', NS.v).length === 1 ? undefined : SHAPE;
  }
  return REVISION.test(name) ? TRACKED : Object.hasOwn(BY_NAME, name) ? BY_NAME[name] : undefined;
}

/** The first thing in this element that could not be written back as it is. */
export function obstacleIn(
  element: Element,
  isCarried?: (element: Element) => boolean,
): Obstacle | undefined {
  let found = isCarried?.(element) ? undefined : ownObstacle(element);
  if (element.localName === 'drawing') return found;
  for (const each of childElements(element)) found ??= obstacleIn(each, isCarried);
  return found;
}

export function deleteBookmark(): string {
  return t('Delete the bookmark under Insert > Bookmark, then try again.');
}

/** A bookmark with only this end in the table. */
export function crossingBookmark(name: string, end: 'start' | 'end'): Obstacle {
  return [
    () =>
      t('The table contains the {end, select, start {start} other {end}} of the bookmark "{name}".', {
        end,
        name,
      }),
    () =>
      t('Delete the bookmark under Insert > Bookmark, or set it again outside the table, then try again.'),
  ];
}

export function describeObstacle([what, remedy]: Obstacle, place?: CellPlace): string {
  const where =
    place && t('Look in row {row}, column {column}.', { row: place.row + 1, column: place.column + 1 });
  return sentences(what(), where, remedy());
}

export function refusal(place: CellPlace | undefined, obstacle: Obstacle): UserError {
  return new UserError(sentences(t('This table cannot be edited.'), describeObstacle(obstacle, place)));
}
