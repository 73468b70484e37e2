import { compareParagraphs, isEqual } from './paragraphs';
import type { Context } from './run';

export interface SectionPlace {
  index: number;
  isFirstParagraph: boolean;
  isLastParagraph: boolean;
}

export function askSections(context: Context): () => Word.Section[] {
  // A section has no plain property, and naming none would load the whole of each.
  const sections = context.document.sections.load('items/body/type');
  return () => sections.items;
}

/** Takes no sync. */
export function sectionAt(context: Context, index: number): Word.Section {
  let section = context.document.sections.getFirst();
  for (let passed = 0; passed < index; passed++) section = section.getNext();
  return section;
}

export function askSectionOf(paragraph: Word.Paragraph, sections: Word.Section[]): () => SectionPlace {
  const edges = sections.map(({ body: { paragraphs } }) => ({
    first: compareParagraphs(paragraphs.getFirst(), paragraph),
    last: compareParagraphs(paragraphs.getLast(), paragraph),
  }));
  return () => {
    const index = Math.max(
      edges.findLastIndex(({ first }) => !first.value.endsWith('After')),
      0,
    );
    const edge = edges[index];
    return {
      index,
      isFirstParagraph: isEqual(edge?.first),
      isLastParagraph: isEqual(edge?.last),
    };
  };
}
