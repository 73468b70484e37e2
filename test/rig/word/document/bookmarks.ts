import type { Span, Story } from './story';
import { offsetOf } from './text';
import type { Element } from './xml';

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
    return { name, marks: [start, end], span: { start: pointAt(start), end: pointAt(end) } };
  });
}

/** Bookmark names ignore case. */
export const findBookmark = (story: Story, name): Span | undefined =>
  bookmarksOf(story).find((each) => each.name.toLowerCase() === name.toLowerCase())?.span;
