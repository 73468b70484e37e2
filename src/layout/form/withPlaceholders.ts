// Repeats a form's block, with each picture's values where its placeholders are.
import {
  buildCaption,
  captionText,
  plainFormat,
  type Caption,
  type FirstNumber,
} from '../../model/captions/caption';
import { PICTURE_SLOT } from '../../model/kept/carried';
import { givenHeight, type Form, type FormRow } from '../../model/kept/form';
import {
  keptNode,
  named,
  replaced,
  without,
  propertiesOf,
  type Kept,
  type KeptNode,
} from '../../model/kept/nodes';
import { runText, substituted, type Substitution } from '../../model/kept/placeholders';
import { listOf, t } from '../../model/language/translate';
import { twips } from '../../model/length';
import type { Picture } from '../../model/picture';
import type { Settings } from '../../model/settings';
import { valueOf } from '../../model/values';
import { captionHeight } from '../captionHeight';
import { asItIs, copyOf, copyOfParagraph, type DraftRow, type Filled, type Part } from './draft';
import { findPlaceholders, FORM_NAMES, placeholderBlock, type OwnedPlaceholder } from './placeholderBlock';
import { directed, fieldRuns, run, textRuns } from './runs';

const SEPARATORS = /^[\s\p{Pd},;:|/·•_]+$/u;
/** Word's Caption style has 10 points below it. */
const CAPTION_SPACING = 200;

type Runs = Substitution['runs'];

/** A control that still showed its prompt would be emptied at the first click. */
function asTyped(paragraph: KeptNode): KeptNode {
  const settled = (node: KeptNode): Kept | undefined =>
    node.name === 'w:sdtPr'
      ? [{ ...node, children: without(node.children, 'w:showingPlcHdr', 'w:dataBinding', 'w:text') }]
      : undefined;
  return { ...paragraph, children: replaced(paragraph.children, settled) };
}

class Filler {
  /** The value of the last number field, and the pictures that have one. */
  private last: number;
  private readonly numbered = new Set<number>();
  /** The names that no picture has a value for. They stay as typed. */
  readonly unknown = new Map<string, string>();

  constructor(
    private readonly pictures: readonly Picture[],
    private readonly settings: Settings,
    private readonly first: FirstNumber,
  ) {
    this.last = first.restart ? NaN : first.value - 1;
  }

  /** `base` is the place in the list of this block's first picture. */
  parts(paragraph: KeptNode, placeholders: OwnedPlaceholder[], base: number, width: number): Part[] {
    const text = runText(paragraph);
    const shown = placeholders.filter(({ key, owner }) => key === 'picture' && this.pictures[base + owner]);
    const [one, another] = shown;
    if (another) {
      // A paragraph holds one picture, so it is cut in front of the next.
      const head = substituted(paragraph, [{ start: another.start, end: text.length, runs: () => [] }]);
      const rest = copyOfParagraph(
        substituted(paragraph, [{ start: 0, end: another.start, runs: () => [] }]),
      );
      const at = placeholders.indexOf(another);
      const moved = placeholders
        .slice(at)
        .map((each) => ({ ...each, start: each.start - another.start, end: each.end - another.start }));
      return [
        ...this.parts(head, placeholders.slice(0, at), base, width),
        ...this.parts(rest, moved, base, width),
      ];
    }
    const [only] = placeholders;
    if (!only) return [{ kind: 'kept', kept: [paragraph] }];
    const properties = propertiesOf(paragraph);
    const isCaption = only.key === 'caption' && text.trim().length === only.end - only.start;
    const takesStyle = isCaption && !named(properties, 'w:pStyle');
    const filled = substituted(asTyped(paragraph), this.substitutions(text, placeholders, base, takesStyle));
    const picture = one && this.pictures[base + one.owner];
    if (picture) return [{ kind: 'picture', picture, paragraph: filled }];
    const caption = takesStyle && this.settings.captions ? this.caption(base + only.owner, true) : undefined;
    if (!caption) return [{ kind: 'kept', kept: [filled] }];
    const lead = without(filled.children, 'w:pPr');
    return [
      {
        kind: 'caption',
        format: { alignment: 'left', before: 0, after: 0, kept: properties, isKeptWhole: true },
        caption: { ...caption, style: caption.style ?? { id: 'Caption', name: 'caption' } },
        height: twips(captionHeight(caption, twips(width)) + CAPTION_SPACING),
        kept: { properties, lead, number: [], trail: [], separator: [], text: [], label: 'kept' },
      },
    ];
  }

  /** An absent value takes with it the brackets round it, and what only parted it from another value. */
  private substitutions(
    text: string,
    placeholders: OwnedPlaceholder[],
    base: number,
    isStyled: boolean,
  ): Substitution[] {
    const all: Substitution[] = [];
    let hasValueBefore = false;
    for (const [index, each] of placeholders.entries()) {
      const runs = this.value(each, base + each.owner, isStyled);
      const previous = placeholders[index - 1];
      const isJoined = previous !== undefined && SEPARATORS.test(text.slice(previous.end, each.start));
      const isBracketed = !runs && /^(\(\)|\[\])$/.test(text.charAt(each.start - 1) + text.charAt(each.end));
      const start = isJoined && !(runs && hasValueBefore) ? previous.end : each.start - Number(isBracketed);
      if (start < each.start) all.push({ start, end: each.start, runs: () => [] });
      all.push({ start: each.start, end: each.end + Number(isBracketed), runs: runs ?? (() => []) });
      hasValueBefore = (isJoined && hasValueBefore) || runs !== undefined;
    }
    return all;
  }

  /** Undefined where there is nothing to show. */
  private value({ key, name }: OwnedPlaceholder, index: number, isStyled: boolean): Runs | undefined {
    const { settings } = this;
    const picture = this.pictures[index];
    if (!picture) return undefined;
    if (key === 'picture') return (format) => [run(format, [keptNode(PICTURE_SLOT)])];
    if (key === 'caption' || key === 'number') {
      const caption = key === 'number' || settings.captions ? this.caption(index, isStyled) : undefined;
      if (!caption || (key === 'number' && !caption.number)) return undefined;
      if (key === 'number') return (format) => this.numberRuns(index, format);
      return (format) => [
        ...textRuns(caption.lead, format),
        ...(caption.number ? this.numberRuns(index, format) : []),
        ...textRuns((caption.number?.trail ?? '') + caption.tail, format),
      ];
    }
    const typed = this.unknown.has(key) ? `{${name}}` : undefined;
    const text =
      key === 'text' ? captionText(picture, settings) : (typed ?? valueOf(picture, name, settings));
    return text ? (format) => textRuns(text, directed(text, format)) : undefined;
  }

  /** A style's list can give the number only to a paragraph in that style. */
  private caption(index: number, isStyled: boolean): Caption | undefined {
    const [picture, value] = [this.pictures[index], this.first.value + index];
    const { format: own = plainFormat(this.settings) } = this.first;
    const format = isStyled ? own : { ...own, numberedByList: false };
    const number = { value, restart: value !== this.last + 1, format };
    return picture && buildCaption(picture, { ...this.settings, captions: true }, number);
  }

  /** A number that a block shows twice must count once, so that updating fields changes nothing. */
  private numberRuns(index: number, format: Kept): Kept {
    const number = this.caption(index, false)?.number;
    if (!number) return [];
    const { chapter, value, text } = number;
    const again = value === this.last ? `${number.code.replace(/ \\r \d+$/, '')} \\c` : undefined;
    const code = this.numbered.has(index) ? again : number.code;
    if (!this.numbered.has(index)) this.last = value;
    this.numbered.add(index);
    return [
      ...(chapter
        ? [...fieldRuns(chapter.code, chapter.text, format), ...textRuns(chapter.separator, format)]
        : []),
      ...fieldRuns(code, text, format),
    ];
  }
}

export function fillPlaceholders(
  form: Form,
  pictures: readonly Picture[],
  settings: Settings,
  first: FirstNumber,
): Filled {
  const isKnown = (name: string): boolean =>
    pictures.some((each) => valueOf(each, name, settings) !== undefined);
  const block = placeholderBlock(form, isKnown);
  const filler = new Filler(pictures, settings, first);
  for (const { key, name } of findPlaceholders(form))
    if (!FORM_NAMES.includes(key) && !isKnown(key)) filler.unknown.set(key, `{${name}}`);

  function filledRow(source: FormRow, row: number, base: number): DraftRow {
    const own = block.placeholders.filter(({ cell }) => cell.row === row);
    const cells = source.cells.map(({ paragraphs, ...cell }, column) => {
      const inCell = own.filter((each) => each.cell.column === column);
      const parts = paragraphs.flatMap((paragraph, at) => {
        const inParagraph = inCell.filter((each) => each.cell.paragraphs[at] === each.paragraph);
        return filler.parts(paragraph, inParagraph, base, cell.width - cell.margins.across);
      });
      return { ...cell, parts, givenHeight: inCell[0] && givenHeight(form.rows, inCell[0].cell) };
    });
    const isFilled = block.placeholders.some(({ cell }) => cell.row <= row && row < cell.row + cell.rowSpan);
    const properties = without(source.properties, 'w:tblHeader');
    return { properties, cells, isFilled, isWhole: true, keepWithNext: block.chained.has(row) };
  }

  const original = form.rows.slice(block.from, block.to);
  const copy = original.map(copyOf);
  const blocks = Array.from({ length: Math.ceil(pictures.length / block.pictures) }, (_, index) =>
    (index === 0 ? original : copy).map((row, at) => filledRow(row, block.from + at, index * block.pictures)),
  );
  const unknown = [...filler.unknown.values()];
  return {
    rows: [
      ...form.rows.slice(0, block.from).map(asItIs),
      ...blocks.flat(),
      ...form.rows.slice(block.to).map(asItIs),
    ],
    notices:
      unknown.length > 0
        ? [
            t(
              '{count, plural, one {No picture has a value for {names}, so it stays as typed.} other {No picture has values for {names}, so they stay as typed.}} Type the values, add them to the sheet, or correct the form.',
              { count: unknown.length, names: listOf(unknown) },
            ),
          ]
        : [],
  };
}
