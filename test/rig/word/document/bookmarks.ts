import { WordError } from '../errors';
import type { OpenDocument } from './document';
import type { Point, Span, Story } from './story';
import { contentOf, lengthOf, offsetOf, takeHead } from './text';
import { parse, type Element } from './xml';

export function bookmarksOf(story: Story): { name: string; span: Span; marks: Element[] }[] {
  const pointAt = (mark) => {
    const paragraph = mark.closest('w:p');
    if (paragraph) return { paragraph, offset: paragraph === mark ? 0 : offsetOf(paragraph, mark) };
    const next = mark.sibling(1);
    const inner = next?.descendants('w:p')[0];
    return next && !inner ? pointAt(next) : { paragraph: inner ?? story.paragraphs.at(-1), offset: 0 };
  };
  const marks = (kind) =>
    story.root.descendants(`w:bookmark${kind}`).filter((mark) => !mark.closest('w:del'));
  const ends = new Map(marks('End').map((mark) => [mark.attributes['w:id'], mark]));
  return marks('Start').map((start) => {
    const end = ends.get(start.attributes['w:id']) ?? start;
    const name = start.attributes['w:name'];
    return {
      name,
      marks: [start, end],
      get span() {
        return { start: pointAt(start), end: pointAt(end) };
      },
    };
  });
}

/** Bookmark names ignore case. */
export const findBookmark = (story: Story, name) =>
  bookmarksOf(story).find((each) => each.name.toLowerCase() === name.toLowerCase());

export function deleteBookmark(story: Story, name) {
  for (const mark of findBookmark(story, name)?.marks ?? []) mark.remove();
}

/** For a package's body that is about to go in. */
export function settleBookmarkNames({ main, quirks }: OpenDocument, body: Element) {
  for (const start of body.descendants('w:bookmarkStart')) {
    const { 'w:name': name, 'w:id': id } = start.attributes;
    if (!main.root.content.toLowerCase().includes(`w:name="${name.toLowerCase()}"`)) continue;
    if (quirks.bookmarkKeptOfTwo === 'new') deleteBookmark(main, name);
    const end = body.descendants('w:bookmarkEnd').find(({ attributes }) => attributes['w:id'] === id);
    if (quirks.bookmarkKeptOfTwo === 'old') for (const mark of [start, end]) mark?.remove();
  }
}

/** A field that ends at the point is before the mark. */
function placeMark({ paragraph, offset }: Point, mark: Element) {
  const head = takeHead(paragraph, Math.min(offset, lengthOf(paragraph)));
  const [next] = contentOf(paragraph);
  if (offset > 0 && next?.content.includes('w:fldCharType="end"') && lengthOf(next) === 0) head.push(next);
  paragraph.insert(paragraph.child('w:pPr') ? 1 : 0, ...head, mark);
}

/** On a span, or beside the marks of the bookmark whose range it is. From the reference: a name in use moves. */
export function insertBookmark(doc: OpenDocument, name, span: Span, beside?: Element[]) {
  if (!/^[\p{L}_][\p{L}\d_]{0,39}$/u.test(name)) throw new WordError('InvalidArgument');
  doc.beginEdit(span.start.paragraph);
  deleteBookmark(doc.main, name);
  const id = doc.nextId();
  const [start, end] = [
    `<w:bookmarkStart w:id="${id}" w:name="${name}"/>`,
    `<w:bookmarkEnd w:id="${id}"/>`,
  ].map(parse);
  if (beside) {
    beside[1].after(end);
    beside[0].before(start);
  } else {
    placeMark(span.end, end);
    placeMark(span.start, start);
  }
}
