import { remembered } from '../collections';
import { hasSwitch, isSameName, parseFieldCode, switchOf, type FieldCode } from './fieldCode';
import { numberFormatOf } from './numberFormats';
import { storedStyleName } from './styleNames';

/** What a document holds that captions depend on. */
export interface CaptionHistory {
  /** In order, up to the place where new pictures would go, and from there on. */
  before: Passage[];
  after: Passage[];
  styles: ParagraphStyle[];
}

/** A paragraph that may be a caption, a heading or the start of a table of figures. */
export interface Passage {
  /** As in Word, a line break is U+000B and a no-break hyphen U+001E. */
  text: string;
  /** Its style's name. Undefined for the document's default style. */
  style?: string;
  /** What a list puts in front of it, such as "Chapter 2". */
  listLabel?: string;
  /** The same without its words: "2". */
  listNumber?: string;
  /** The list was applied to the paragraph, and does not come with its style. */
  hasOwnList?: boolean;
  isInCell?: boolean;
  fields: ShownField[];
}

/** `start` and `end` are where its result stands in the paragraph's text. */
export interface ShownField {
  code: string;
  start: number;
  end: number;
}

export interface ParagraphStyle {
  id: string;
  name: string;
  points?: number;
  /** Set where the style numbers its paragraphs: the label that one at the cursor would get. */
  list?: { lead: string; value: number; format: string; trail: string };
}

export const NO_HISTORY: CaptionHistory = { before: [], after: [], styles: [] };

/** Built-in styles have their English names in the file, whatever Word's language. */
export function headingLevel({ style = '' }: Pick<Passage, 'style'>): number | undefined {
  return Number(/^heading ([1-9])$/i.exec(style)?.[1]) || undefined;
}

export function resultOf({ text }: Passage, { start, end }: ShownField): string {
  return text.slice(start, end);
}

const parsedCodes = new WeakMap<Pick<ShownField, 'code'>, FieldCode>();

/** Undefined for a field of another type. */
export function sequenceCode(field: Pick<ShownField, 'code'>): FieldCode | undefined {
  if (!/^\s*SEQ\b/i.test(field.code)) return undefined;
  const parsed = remembered(parsedCodes, field, ({ code }) => parseFieldCode(code));
  return parsed.names[0] ? parsed : undefined;
}

/** A number format overrides `\h`. */
export function isHidden(code: FieldCode): boolean {
  return hasSwitch(code, 'h') && numberFormatOf(code) === undefined;
}

/** `\c` repeats the last number, and a bookmark's name fetches the one at that place. */
export function repeatsNumber(code: FieldCode): boolean {
  return code.names.length > 1 || (hasSwitch(code, 'c') && !hasSwitch(code, 'r'));
}

/** Counts one sequence through a document, as Word does when it updates all fields. */
export class SequenceCounter {
  private value = 0;
  /** The highest level among the headings since the last number. */
  private heading = Infinity;

  constructor(private readonly sequence: string) {}

  /** The paragraph's fields of this sequence, each with its value. */
  pass<Field extends ShownField>(passage: {
    style?: string;
    fields: Field[];
  }): { field: Field; code: FieldCode; value: number }[] {
    this.heading = Math.min(this.heading, headingLevel(passage) ?? Infinity);
    return passage.fields.flatMap((field) => {
      const code = sequenceCode(field);
      if (!code || !isSameName(code.names[0], this.sequence)) return [];
      if (!repeatsNumber(code)) {
        const reset = parseInt(switchOf(code, 'r') ?? '');
        this.value = Number.isNaN(reset) ? this.next(Number(switchOf(code, 's'))) : reset;
        this.heading = Infinity;
      }
      return [{ field, code, value: this.value }];
    });
  }

  /** What one more field would get, if it restarts at headings of this level and above. */
  next(restartLevel = 0): number {
    return this.heading <= restartLevel ? 1 : this.value + 1;
  }
}

/** The styles whose paragraphs a table of contents takes in, by its `\t` switch. */
export function listedStyles(code: FieldCode, styles: ParagraphStyle[]): string[] {
  return (switchOf(code, 't')?.split(/[,;]/) ?? []).map((name) => storedStyleName(name.trim(), styles));
}

export function listsSequence(code: FieldCode, sequence: string): boolean {
  const name = [switchOf(code, 'c'), switchOf(code, 'a')].find(Boolean);
  return isSameName(name, sequence);
}

/** Whether this field is a table of figures for the sequence, or for captions in this style. */
export function listsCaptions(
  code: FieldCode,
  sequence: string,
  style: string | undefined,
  styles: ParagraphStyle[],
): boolean {
  return (
    code.type === 'TOC' &&
    (listsSequence(code, sequence) || listedStyles(code, styles).some((name) => isSameName(name, style)))
  );
}

/** A caption as a table of figures lists it. */
export function entryOf({ listLabel = '', text }: Pick<Passage, 'listLabel' | 'text'>): string {
  return `${listLabel} ${text}`
    .replaceAll('\u001e', '-')
    .replace(/\p{Cc}+/gu, ' ')
    .trim();
}
