import type { Line, Place } from '../insert/spot';
import { askIfBlank, cursorParagraph, isEqual } from './paragraphs';
import type { Context } from './run';
import { askSectionOf, askSections } from './sections';

const PAGE_BREAK = '\f';

/** Plain facts, since Word's objects do not outlive their run. */
export interface WordPlace extends Place {
  level: number;
  section: number;
  sectionCount: number;
  /** Whether the block after the cursor's paragraph is a paragraph too. */
  paragraphFollows: boolean;
  /** How deep in tables the first paragraph of the next section is. */
  nextSectionLevel: number;
}

/** With the paragraph's number, which shows whether the cursor is still there. */
export interface ExactPlace extends WordPlace {
  index: number;
}

/** Whether the selection is the very start of this paragraph. It uses `expandTo`: see `rangeUpTo`. */
export function askIfAtStart(context: Context, paragraph: Word.Paragraph): () => boolean {
  const lead = paragraph.getRange('Start').expandTo(context.document.getSelection()).load('isEmpty');
  return () => lead.isEmpty;
}

/** The cursor's paragraph with its neighbours, read in the same two steps as a `CursorReading`. */
export class PlaceReading {
  readonly own: Word.Paragraph;
  readonly previous: Word.Paragraph;
  readonly next: Word.Paragraph;
  private readonly sections: () => Word.Section[];

  constructor(private readonly context: Context) {
    this.own = cursorParagraph(context).load('text,tableNestingLevel,isLastParagraph');
    this.previous = this.own.getPreviousOrNullObject().load('text,tableNestingLevel');
    this.next = this.own.getNextOrNullObject().load('text,tableNestingLevel');
    this.sections = askSections(context);
  }

  /** Only for a cursor in the main text. Unless `exactly`, it leaves no entry in Undo. */
  askMore(exactly: boolean): () => WordPlace {
    const { context, own, previous, next } = this;
    const [sections, level] = [this.sections(), own.tableNestingLevel];
    const isBeside = (other: Word.Paragraph): boolean =>
      !other.isNullObject && other.tableNestingLevel === level;
    const paragraphFollows = isBeside(next) && !(level > 0 && own.isLastParagraph);
    const lines = {
      own: this.askLine(own),
      previous: isBeside(previous) ? this.askLine(previous) : undefined,
      next: paragraphFollows ? this.askLine(next) : undefined,
    };
    const starts = sections.map(({ body }) => body.paragraphs.getFirst().load('tableNestingLevel'));
    const relation = own.getRange('Start').compareLocationWith(context.document.getSelection());
    const atStart = exactly ? askIfAtStart(context, own) : () => isEqual(relation);
    return () => {
      const { section, ...line } = lines.own();
      const followsTable = !previous.isNullObject && previous.tableNestingLevel > level;
      return {
        side: !atStart() ? 'inside' : line.isBlank ? 'blank' : 'start',
        own: line,
        previous: followsTable ? 'table' : lines.previous?.(),
        next: lines.next?.(),
        level,
        section,
        sectionCount: sections.length,
        paragraphFollows,
        nextSectionLevel: starts[section + 1]?.tableNestingLevel ?? 0,
      };
    };
  }

  private askLine(paragraph: Word.Paragraph): () => Line & { section: number } {
    const sections = this.sections();
    const [showsNoText, sectionOf] = [askIfBlank(paragraph), askSectionOf(paragraph, sections)];
    return () => {
      const { index, isFirstParagraph, isLastParagraph } = sectionOf();
      const endsSection = isLastParagraph && index < sections.length - 1;
      // A section break may show as the same character.
      const hasPageBreak = !endsSection && paragraph.text.includes(PAGE_BREAK);
      return {
        isBlank: showsNoText() && !hasPageBreak,
        isOnlyPageBreak: showsNoText() && hasPageBreak,
        startsSection: isFirstParagraph,
        endsSection,
        section: index,
      };
    };
  }
}
