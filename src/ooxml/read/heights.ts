// Estimates how much of a page the user's paragraphs and tables take. It errs on the high side.
import { countLines, leadingOf } from '../../layout/captionHeight';
import { EMU_PER_TWIP, twips, TWIPS_PER_POINT } from '../../model/length';
import { NS } from '../namespaces';
import {
  ancestor,
  attribute,
  child,
  descendants,
  isOn,
  isTrue,
  isWord,
  numberAttribute,
  outermost,
} from './nodes';
import { readParagraph } from './paragraphs';
import type { StyleSheet } from './styles';
import { innerCellWidth } from './tables';

/** Word's size where nothing states one, and its "Auto" spacing. */
const DEFAULT_POINTS = 10;
const AUTOMATIC_SPACING = 280;
const SINGLE_SPACING = 240;
/** A row's borders, and the descent under a picture that stands on the baseline. */
const ALLOWANCE = 30;
const CSS_UNITS = new Map(Object.entries({ pt: 20, in: 1440, cm: 567, mm: 56.7, px: 15 }));

export interface TextSetting {
  styles: StyleSheet;
  /** Where the section has a line grid, lines take whole steps of it. */
  linePitch?: number;
}

export function drawingLength(element: Element | undefined, name: string): number {
  return Number(element?.getAttribute(name) ?? 0) / EMU_PER_TWIP || 0;
}

export function extentOf(drawing: Element): { width: number; height: number } {
  const [extent] = descendants(drawing, 'extent', NS.wp);
  return { width: drawingLength(extent, 'cx'), height: drawingLength(extent, 'cy') };
}

/** Pictures from before Word 2007, and embedded objects, have their size in a CSS style. */
function legacySize(holder: Element): { width: number; height: number }[] {
  const style = Array.from(holder.getElementsByTagName('*'), (each) => each.getAttribute('style')).find(
    Boolean,
  );
  const length = (name: string): number => {
    const [, digits, unit = ''] =
      new RegExp(`(?:^|;)\\s*${name}:\\s*([\\d.]+)([a-z]+)`).exec(style ?? '') ?? [];
    return Number(digits) * (CSS_UNITS.get(unit) ?? 0) || 0;
  };
  const floats =
    /position:\s*absolute/.test(style ?? '') || holder.parentNode?.parentNode?.nodeName === 'mc:Fallback';
  return floats ? [] : [{ width: length('width'), height: length('height') }];
}

/** The height of each line of pictures. */
function pictureLines(paragraph: Element, width: number): number[] {
  const sizes = [
    ...descendants(paragraph, 'inline', NS.wp)
      .filter((each) => ancestor(each, 'p') === paragraph)
      .map(extentOf),
    ...outermost(paragraph, 'pict', 'object').flatMap(legacySize),
  ];
  const lines: number[] = [];
  let used = Infinity;
  for (const size of sizes) {
    const fits = used + size.width <= width;
    lines.push(Math.max(size.height + ALLOWANCE, fits ? (lines.pop() ?? 0) : 0));
    used = size.width + (fits ? used : 0);
  }
  return lines;
}

/** A paragraph's own property, or else its style's. */
export function paragraphProperty(paragraph: Element, name: string, styles: StyleSheet): Element | undefined {
  const properties = child(paragraph, 'pPr');
  return child(properties, name) ?? styles.property(attribute(child(properties, 'pStyle')), 'pPr', name);
}

/** Of the part after its last page break, if it has one. */
function paragraphHeight(paragraph: Element, width: number, { styles, linePitch }: TextSetting): number {
  // A frame stands beside the text.
  if (paragraphProperty(paragraph, 'framePr', styles)) return 0;
  const styleId = attribute(child(paragraph, 'pPr', 'pStyle'));
  const stated = (name: string, key: string): Element | undefined =>
    [child(paragraph, 'pPr', name), ...styles.properties(styleId, 'pPr', name)].find((each) =>
      attribute(each, key),
    );
  const length = (name: string, key: string): number | undefined => numberAttribute(stated(name, key), key);
  const space = (side: string): number =>
    isTrue(attribute(stated('spacing', `${side}Autospacing`), `${side}Autospacing`))
      ? AUTOMATIC_SPACING
      : (length('spacing', side) ?? 0);

  const { exactText, pieces } = readParagraph(paragraph);
  const text = exactText.slice(exactText.lastIndexOf('\f') + 1);
  const runs =
    pieces.length > 0
      ? pieces.map(({ element }) => element.parentNode as Element)
      : [child(paragraph, 'pPr')];
  const ownPoints = 2 * (styles.points(styleId) ?? DEFAULT_POINTS);
  const halfPoints = runs.reduce(
    (most, run) => Math.max(most, numberAttribute(child(run, 'rPr', 'sz')) ?? ownPoints),
    1,
  );
  const em = (halfPoints / 2) * TWIPS_PER_POINT;
  const room = Math.max(width - (length('ind', 'left') ?? 0) - (length('ind', 'right') ?? 0), em);

  const [line = SINGLE_SPACING, rule] = [
    length('spacing', 'line'),
    attribute(stated('spacing', 'line'), 'lineRule'),
  ];
  const snap = paragraphProperty(paragraph, 'snapToGrid', styles);
  const pitch = !snap || isOn(snap) ? linePitch : undefined;
  const single = pitch ? Math.ceil((em * leadingOf(text)) / pitch) * pitch : em * leadingOf(text);
  const spaced =
    rule === 'exact' ? line : rule === 'atLeast' ? Math.max(line, single) : (single * line) / SINGLE_SPACING;
  const lines = Array<number>(countLines(text, room / em)).fill(spaced);
  const pictures = rule === 'exact' ? [] : pictureLines(paragraph, room);
  const heights = [
    ...pictures.map((height) => Math.max(height + Math.max(spaced - single, 0), spaced)),
    ...lines.slice(pictures.length > 0 ? 1 : 0),
  ];

  const borders = paragraphProperty(paragraph, 'pBdr', styles);
  const border = (side: string): number =>
    ((numberAttribute(child(borders, side), 'sz') ?? 0) / 8 +
      (numberAttribute(child(borders, side), 'space') ?? 0)) *
    TWIPS_PER_POINT;
  return heights.reduce(
    (sum, each) => sum + each,
    space('before') + space('after') + border('top') + border('bottom'),
  );
}

function rowHeight(row: Element, width: number, setting: TextSetting): number {
  const stated = child(row, 'trPr', 'trHeight');
  const least = numberAttribute(stated) ?? 0;
  if (attribute(stated, 'hRule') === 'exact') return least + ALLOWANCE;
  const tableMargins = child(ancestor(row, 'tbl'), 'tblPr', 'tblCellMar');
  const cells = outermost(row, 'tc').map((cell) => {
    const margin = (side: string): number =>
      numberAttribute(child(cell, 'tcPr', 'tcMar', side) ?? child(tableMargins, side), 'w') ?? 0;
    const inner = innerCellWidth(cell, undefined, twips(width));
    return blocksHeight(cell, inner, setting) + margin('top') + margin('bottom');
  });
  return Math.max(least, ...cells) + ALLOWANCE;
}

/** It stops counting once it is past `enough`. */
export function blockHeight(block: Element, width: number, setting: TextSetting, enough = Infinity): number {
  if (isWord(block, 'p')) return paragraphHeight(block, width, setting);
  return outermost(block, 'tr').reduce(
    (sum, row) => (sum > enough ? sum : sum + rowHeight(row, width, setting)),
    0,
  );
}

/** Of all that a header, a footer or a cell holds. */
export function blocksHeight(container: Element | undefined, width: number, setting: TextSetting): number {
  return outermost(container, 'p', 'tbl').reduce((sum, block) => sum + blockHeight(block, width, setting), 0);
}
