import { NS } from '../namespaces';
import { attribute, childElements, isWord } from './nodes';
import { readParagraph } from './paragraphs';

/** What a paragraph holds, from the least to the most. */
const HOLDINGS = [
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
export type Holding = (typeof HOLDINGS)[number];

// Not translated: element names.
const BY_NAME: Record<string, Holding> = {
  ...named('nothing', 'rPr proofErr lastRenderedPageBreak'),
  ...named('marks', 'commentRangeStart commentRangeEnd permStart permEnd'),
  ...named('unseen', 'del moveFrom instrText commentReference'),
  ...named('spaces', 'tab ptab cr'),
  ...named('content', 'sym noBreakHyphen ffData footnoteReference endnoteReference'),
  ...named('picture', 'drawing pict object contentPart'),
};

function named(holding: Holding, names: string): Record<string, Holding> {
  return Object.fromEntries(names.split(' ').map((name) => [name, holding]));
}

export function holdsAtMost(holding: Holding, limit: Holding): boolean {
  return HOLDINGS.indexOf(holding) <= HOLDINGS.indexOf(limit);
}

export function combinedHolding(holdings: Holding[]): Holding {
  const some = holdings.filter((each) => each !== 'nothing');
  const most = some.reduce<Holding>((a, b) => (holdsAtMost(a, b) ? b : a), 'nothing');
  return most === 'pageBreak' && some.filter((each) => each !== 'lastEdit').length > 1 ? 'content' : most;
}

export function holdingOfText(text: string): Holding {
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

function holdingOfPart(element: Element): Holding {
  const name = element.localName;
  const inner = (): Holding[] => childElements(element).map(holdingOfPart);
  // Equations, and drawings with a fallback.
  if (element.namespaceURI !== NS.w) return combinedHolding(['content', ...inner()]);
  if (name === 'pPr')
    return childElements(element).some((each) => isWord(each, 'sectPr')) ? 'unseen' : 'nothing';
  if (name === 't') return holdingOfText(element.textContent);
  if (name === 'br') return attribute(element, 'type') === 'page' ? 'pageBreak' : 'spaces';
  if (name.startsWith('bookmark')) return isLastEdit(element) ? 'lastEdit' : 'marks';
  if (name === 'sdtPr' || name === 'sdtEndPr') return 'unseen';
  return BY_NAME[name] ?? combinedHolding(['r', 'ins'].includes(name) ? inner() : ['unseen', ...inner()]);
}

export function holdingOf(paragraph: Element): Holding {
  return combinedHolding(childElements(paragraph).map(holdingOfPart));
}

export function showsNothing(holding: Holding): boolean {
  return holdsAtMost(holding, 'unseen');
}

/** It has no text, and one end of a bookmark whose other end is elsewhere. */
export function holdsOnlyHalfABookmark(paragraph: Element): boolean {
  const marks = childElements(paragraph).filter(({ localName }) => localName.startsWith('bookmark'));
  const ids = new Set(marks.map((mark) => attribute(mark, 'id')));
  return 2 * ids.size > marks.length && readParagraph(paragraph).text.trim() === '';
}
