import { UserError } from '../../../model/errors';
import { NS } from '../../namespaces';
import { childElements, descendants } from '../nodes';
import { cellName, type CellPlace } from './pieces';

/** What a table holds, and what the user can do about it. */
export type Obstacle = readonly [what: string, remedy: string];

const MOVE_OUT = 'Move it out of the table';
const COMMENT: Obstacle = ['a comment', 'Delete the comment'];
const TRACKED: Obstacle = ['a tracked change', 'Accept or reject it'];
const FLOATING: Obstacle = [
  'a floating picture or shape',
  'Set its Wrap Text to In Line with Text, or move it out of the table',
];
const SHAPE: Obstacle = ['a shape, chart or text box', MOVE_OUT];
export const EMBEDDED_OBJECT: Obstacle = ['an embedded object', MOVE_OUT];
export const MISSING_PICTURE: Obstacle = [
  'a picture whose data is not in the document',
  'Insert that picture again',
];

const BY_NAME: Record<string, Obstacle> = {
  commentRangeStart: COMMENT,
  commentRangeEnd: COMMENT,
  commentReference: COMMENT,
  tbl: ['a nested table', MOVE_OUT],
  sdt: ['a content control', 'Right-click it and choose Remove Content Control'],
  footnoteReference: ['a footnote', MOVE_OUT],
  endnoteReference: ['an endnote', MOVE_OUT],
  object: EMBEDDED_OBJECT,
  altChunk: EMBEDDED_OBJECT,
  permStart: ['an exception to Restrict Editing', 'Remove it under Review > Restrict Editing'],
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

export function refusal(place: CellPlace, [what, remedy]: Obstacle): UserError {
  return new UserError(
    `This table cannot be edited: ${cellName(place)} holds ${what}. ${remedy}, then try again.`,
  );
}
