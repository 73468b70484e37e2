// Compares a table of figures' stored entries with the captions that it lists.
import { hasSwitch, parseFieldCode, type FieldCode } from '../../model/captions/fieldCode';
import { entryOf } from '../../model/captions/history';
import { attribute, descendants } from './nodes';
import type { ParagraphField } from './paragraphs';
import type { SourcedPassage } from './passages';

export interface ListedCaption {
  /** In lower case. */
  bookmarks: string[];
  /** Its entry before and after its number is updated, and without label and number. */
  stored: string;
  updated: string;
  words: string;
}

interface StoredEntry {
  passage: SourcedPassage;
  /** Where the caption's text stands in it, before any page number. */
  start: number;
  end: number;
}

export interface StaleTable {
  field: ParagraphField;
  /** The `fldChar` that ends it. Undefined where the field is not of a kind whose entries can be rewritten. */
  endMark: Element | undefined;
  stored: StoredEntry[];
  /** What it should list, each with the entry that it has now. */
  wanted: { text: string; entry?: StoredEntry }[];
  hasPageNumbers: boolean;
}

/** Word changes the spaces and tabs of a caption as it lists it. */
export function entryKey(text: string): string {
  return entryOf({ text }).replace(/\s+/g, ' ');
}

/** The paragraphs from the field's beginning to its end. */
function extentOf(
  passages: SourcedPassage[],
  first: number,
  { marks: [begin] }: ParagraphField,
): { paragraphs: SourcedPassage[]; endMark?: Element } {
  const paragraphs: SourcedPassage[] = [];
  let depth = 0;
  for (const passage of passages.slice(first)) {
    paragraphs.push(passage);
    for (const mark of descendants(passage.element, 'fldChar')) {
      const type = attribute(mark, 'fldCharType');
      if (mark === begin || (depth > 0 && type === 'begin')) depth++;
      else if (depth > 0 && type === 'end' && --depth === 0) return { paragraphs, endMark: mark };
    }
    if (depth === 0) break;
  }
  return { paragraphs: paragraphs.slice(0, 1) };
}

/** Whether text comes after this element in the paragraph. */
function isFollowedByText({ element }: SourcedPassage, mark: Element): boolean {
  const all = descendants(element, '*');
  return all.slice(all.indexOf(mark)).some(({ localName, textContent }) => localName === 't' && textContent);
}

function anchorsOf({ passage: { element, fields } }: StoredEntry): string[] {
  const links = descendants(element, 'hyperlink').map((link) => attribute(link, 'anchor'));
  const pages = fields.map(({ code }) => parseFieldCode(code)).filter(({ type }) => type === 'PAGEREF');
  return [...links, ...pages.map(({ names }) => names[0])].flatMap((name) => name?.toLowerCase() ?? []);
}

function textOf({ passage, start, end }: StoredEntry): string {
  return entryKey(passage.text.slice(start, end));
}

/** By the bookmark that it leads to, or else by its text. Where a new caption reads like an old one, the old is later. */
function matchEntries(stored: StoredEntry[], captions: ListedCaption[]): Map<ListedCaption, StoredEntry> {
  const byBookmark = new Map(captions.flatMap((each) => each.bookmarks.map((name) => [name, each] as const)));
  const byText = new Map(captions.map((each) => [entryKey(each.stored), each]));
  const matches = new Map<ListedCaption, StoredEntry>();
  for (const entry of stored) {
    const caption =
      anchorsOf(entry)
        .map((name) => byBookmark.get(name))
        .find(Boolean) ?? byText.get(textOf(entry));
    if (caption && !matches.has(caption)) matches.set(caption, entry);
  }
  return matches;
}

/** `captionsOf` gives what a table with this code lists, or undefined for one that is of no concern. */
export function staleTablesOfFigures(
  passages: SourcedPassage[],
  captionsOf: (code: FieldCode) => ListedCaption[] | undefined,
): StaleTable[] {
  return passages.flatMap((passage, index) => {
    const field = passage.fields.find(({ code }) => /^\s*TOC\b/i.test(code));
    const code = parseFieldCode(field?.code ?? '');
    const captions = field && captionsOf(code);
    if (!captions) return [];
    const { paragraphs, endMark } = extentOf(passages, index, field);
    const last = paragraphs.at(-1) ?? passage;
    // The field mostly ends at the start of the paragraph after its entries, which may have text of its own.
    const endsBeforeText = endMark && last !== passage && isFollowedByText(last, endMark);
    const stored = (endsBeforeText ? paragraphs.slice(0, -1) : paragraphs)
      .filter((each) => each === passage || each.text !== '')
      .map((each) => ({
        passage: each,
        start: each === passage ? field.start : 0,
        end: /\t[\divxlcm–-]*$/i.exec(each.text)?.index ?? each.text.length,
      }));
    const matches = matchEntries(stored, captions);
    const wanted = captions
      // With `\b` it lists only a part of the document, which is known by the entries that it has.
      .filter((caption) => !hasSwitch(code, 'b') || matches.has(caption))
      .map((caption) => ({
        text: hasSwitch(code, 'a') ? caption.words : caption.updated,
        entry: matches.get(caption),
      }));
    // A table of contents that has captions among its headings is left to Word.
    const listsMore = hasSwitch(code, 'o', 'u', 'f', 'l');
    const isCurrent = listsMore
      ? wanted.every(({ text, entry }) => entry && textOf(entry) === entryKey(text))
      : wanted.length === stored.length &&
        stored.every((entry, place) => textOf(entry) === entryKey(wanted[place]?.text ?? ''));
    if (isCurrent || wanted.length === 0) return [];
    const sharesParagraph = field.start > 0 || (last === passage && field.end < passage.text.length);
    const hasPageNumbers = stored.some((entry) => entry.end < entry.passage.text.length);
    return [
      { field, endMark: sharesParagraph || listsMore ? undefined : endMark, stored, wanted, hasPageNumbers },
    ];
  });
}
