import { NS } from '../namespaces';
import { attribute, childElements, isWord } from './nodes';
import { readParagraph } from './paragraphs';

/** What a paragraph holds, from the least to the most. */
const CONTENT_KINDS = [
  'nothing',
  /** Only Word's own bookmark, which lands in our paragraphs too. */
  'lastEdit',
  /** Such as a bookmark. They take no room, so the paragraph may shrink, but it must stay. */
  'marks',
  /** Such as a tracked deletion. It does not show now, but may again. */
  'unseen',
  'spaces',
  /** That and nothing else. */
  'pageBreak',
  'content',
  'picture',
] as const;
export type ContentKind = (typeof CONTENT_KINDS)[number];

// Not translated: element names.
const BY_NAME: Record<string, ContentKind> = {
  ...named('nothing', 'rPr proofErr lastRenderedPageBreak'),
  ...named('marks', 'commentRangeStart commentRangeEnd permStart permEnd'),
  ...named('unseen', 'del moveFrom instrText commentReference'),
  ...named('spaces', 'tab ptab cr'),
  ...named('content', 'sym noBreakHyphen ffData footnoteReference endnoteReference'),
  ...named('picture', 'drawing pict object contentPart'),
};

function named(contentKind: ContentKind, names: string): Record<string, ContentKind> {
  return Object.fromEntries(names.split(' ').map((name) => [name, contentKind]));
}

export function holdsAtMost(contentKind: ContentKind, limit: ContentKind): boolean {
  return CONTENT_KINDS.indexOf(contentKind) <= CONTENT_KINDS.indexOf(limit);
}

export function combinedKind(contentKinds: ContentKind[]): ContentKind {
  const some = contentKinds.filter((each) => each !== 'nothing');
  const most = some.reduce<ContentKind>((a, b) => (holdsAtMost(a, b) ? b : a), 'nothing');
  return most === 'pageBreak' && some.filter((each) => each !== 'lastEdit').length > 1 ? 'content' : most;
}

export function contentKindOfText(text: string): ContentKind {
  return text === '' ? 'nothing' : text.trim() === '' ? 'spaces' : 'content';
}

function isLastEdit(mark: Element): boolean {
  const start = isWord(mark, 'bookmarkEnd') ? (mark.previousSibling as Element | null) : mark;
  return (
    isWord(start, 'bookmarkStart') &&
    attribute(start ?? undefined, 'name') === '_GoBack' &&
    attribute(start ?? undefined, 'id') === attribute(mark, 'id')
  );
}

function contentKindOfPart(element: Element): ContentKind {
  const name = element.localName;
  const inner = (): ContentKind[] => childElements(element).map(contentKindOfPart);
  // Equations, and drawings with a fallback.
  if (element.namespaceURI !== NS.w) return combinedKind(['content', ...inner()]);
  if (name === 'pPr')
    return childElements(element).some((each) => isWord(each, 'sectPr')) ? 'unseen' : 'nothing';
  if (name === 't') return contentKindOfText(element.textContent);
  if (name === 'br') return attribute(element, 'type') === 'page' ? 'pageBreak' : 'spaces';
  if (name.startsWith('bookmark')) return isLastEdit(element) ? 'lastEdit' : 'marks';
  if (name === 'sdtPr' || name === 'sdtEndPr') return 'unseen';
  return BY_NAME[name] ?? combinedKind(['r', 'ins'].includes(name) ? inner() : ['unseen', ...inner()]);
}

export function contentKindOf(paragraph: Element): ContentKind {
  return combinedKind(childElements(paragraph).map(contentKindOfPart));
}

export function showsNothing(contentKind: ContentKind): boolean {
  return holdsAtMost(contentKind, 'unseen');
}

/** It has no text, and one end of a bookmark whose other end is elsewhere. */
export function holdsOnlyHalfABookmark(paragraph: Element): boolean {
  const marks = childElements(paragraph).filter(({ localName }) => localName.startsWith('bookmark'));
  const ids = new Set(marks.map((mark) => attribute(mark, 'id')));
  return 2 * ids.size > marks.length && readParagraph(paragraph).text.trim() === '';
}
